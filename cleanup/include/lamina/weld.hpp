// Loose lines and arcs, joined into parts with holes. docs/drawings.md is the manual.
#pragma once

#include <lamina/export.h>
#include <lamina/number_view.hpp>
#include <lamina/options.hpp>
#include <lamina/shape.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace lamina {

/// An end of a chain that did not close.
struct OpenEnd {
  Point place;  ///< Where the chain ends.
  /// A weld distance that would join it to another free end, and is the least such to within a few
  /// ulps. Nothing if no free end is left for it, or if it meets other strokes.
  std::optional<double> closing_distance{};
};

/// What weld() made, and all that it had to change.
struct Welding {
  /// A collection: the parts as valid polygons, and then the chains that stay open, as lines.
  Shape shape{};
  /// For each member, the first path of the input among those of its shell or its line. Polygons,
  /// and lines, are in this order, and a line has that path's direction.
  std::vector<std::size_t> sources{};

  std::vector<OpenEnd> open_ends{};  ///< In (x, y) order.
  /// Where a ring crosses the shell of a part, in the nearest doubles. Such rings fill even-odd.
  std::vector<Point> crossings{};
  std::size_t gaps = 0;       ///< How many were closed.
  double largest_gap = 0;     ///< The widest of them.
  std::size_t doubled = 0;    ///< Strokes and rings that repeat another, and count once.
  std::size_t collapsed = 0;  ///< Strokes of no length.
  /// Loops that were dropped from an outline that crosses itself, since they are as thin as a gap.
  std::size_t curls = 0;
  std::size_t trimmed = 0;  ///< Edges that run past a corner of their ring, and were cut back.
  /// For each path of the shape, the first path of the input among those that it is made of.
  std::vector<std::size_t> path_sources{};
  /// How far the shape may lie from the strokes that it follows, bridges over gaps aside.
  double deviation = 0;
};

/// Finds the rings that the paths of a shape form, in their exact arrangement, and closes gaps of
/// up to `distance` for that. So paths may overlap, run past a corner, or join one ring to another.
/// No path moves by more than 10⁻⁵ of its ring; a wider gap is bridged or trimmed. What repeats
/// another path or ring to within 10⁻⁴ of its size counts once, unless the distance is 0.
///
/// The rings nest even-odd, but holes that overlap are one hole, and parts that touch stay apart.
/// None of that depends on the order or the direction of the paths. With an Options::fill, each
/// ring runs as most of its paths do, and the parts are what that rule covers. Throws if the
/// distance is negative. O((n + k) log n) for n edges that cross k times.
[[nodiscard]] LAMINA_API Welding weld(const Shape& strokes, NumberView distance,
                                      const Options& options = {});

}  // namespace lamina
