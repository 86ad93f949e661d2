// What a Layer knows of the drawing that it was read from. docs/drawings.md is the manual.
#pragma once

#include <lamina/point.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace lamina {

/// A layer in the sense of a CAD program.
struct DrawingLayer {
  std::string name;  ///< In UTF-8.
  int colour = 7;    ///< Its number in the AutoCAD Color Index, from 1 to 255.
  /// As 0xRRGGBB, where the file gives that too.
  std::optional<std::uint32_t> true_colour{};

  friend bool operator==(const DrawingLayer&, const DrawingLayer&) = default;
};

/// A colour that a stroke has in place of its layer's.
struct DrawingColour {
  int colour = 7;                              ///< As in a DrawingLayer.
  std::optional<std::uint32_t> true_colour{};  ///< The same.

  friend bool operator==(const DrawingColour&, const DrawingColour&) = default;
};

/// What a drawing holds beside its features.
struct Drawing {
  /// The layers that have strokes, in the order of their names.
  std::vector<DrawingLayer> layers{};
  /// For each path of the features, its place in `layers`; or no entries. A feature's property
  /// "layer" names that of its first path. DXF puts all paths of the feature on the layer of the
  /// property if it names another.
  std::vector<std::uint32_t> path_layers{};
  /// How far the rings may lie from the strokes as they were drawn. An offset adds it.
  double deviation = 0;
  /// What $MEASUREMENT says, if the file has it.
  std::optional<bool> is_metric{};
  /// For each path of the features, the colour that it has in place of its layer's; or no entries.
  std::vector<std::optional<DrawingColour>> path_colours{};
  /// Whether its open chains are meant to be open, as ReadOptions::open says.
  bool is_open = false;
  /// The parts that lie in a counter-clockwise outline which is open, as one with holding tabs is.
  /// Cutter compensation takes them for its holes.
  std::vector<std::size_t> holes_of_open_outlines{};
  /// With ReadOptions::marks_doubts, the places where a ring crosses the shell of a part.
  std::vector<Point> crossings{};

  friend bool operator==(const Drawing&, const Drawing&) = default;
};

}  // namespace lamina
