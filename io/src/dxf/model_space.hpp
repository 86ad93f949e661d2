// The strokes of a drawing: its model space, with the blocks expanded and the layers picked.
// Only what is plotted is read.
#pragma once

#include "document.hpp"
#include "entities.hpp"

#include <lamina/internal/weld_tolerances.hpp>

#include <deque>
#include <map>
#include <set>
#include <string>
#include <variant>
#include <vector>

namespace lamina::io::dxf {

/// About what a vertex takes at the peak of reading, for the limit on vertices.
inline constexpr std::size_t bytes_for_a_vertex = 1300;

/// The area of a block that is plotted, where it was placed.
struct ClipBoundary {
  Shape area;
  const ClipBoundary* outer;  ///< That of a block round it, or null.
};

struct PlacedStroke {
  std::variant<std::vector<Arc>, detail::Spline> path;
  const Record* record;
  const DrawingLayer* layer;
  std::optional<DrawingColour> colour;  ///< Unless it has its layer's.
  bool is_broken;                       ///< Whether its linetype leaves gaps.
  const ClipBoundary* clip;
  double least_z;
  double greatest_z;  ///< Infinite if its plane is tilted.
};

struct ModelSpace {
  std::vector<PlacedStroke> strokes;
  std::deque<ClipBoundary> clips;

  std::map<std::string, DrawingLayer> layers;  ///< All that hold an entity, by their folded names.
  std::set<std::string> hidden_layers;         ///< The names of those that were skipped.
  /// The strokes that bound nothing, by the reason and then by their type.
  std::map<std::string, std::map<std::string, std::size_t>> left_out;
  /// By what they are. One in a block counts once, however often that is inserted.
  std::map<std::string, std::size_t> skipped;
  std::size_t in_paper_space = 0;
  std::size_t with_width = 0;
};

/// Fails if a block holds itself, or before it expands past the limit on vertices.
ModelSpace expand_model_space(Reading& reading, const Records& values, const Document& document,
                              const ReadOptions& options);

}  // namespace lamina::io::dxf
