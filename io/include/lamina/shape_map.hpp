// What map.hpp has for straight edges, for layers with arcs. A .lamina file cannot hold one.
#pragma once

#include <lamina/export.h>
#include <lamina/map.hpp>
#include <lamina/shape_overlay.hpp>

#include <span>
#include <string>
#include <vector>

namespace lamina {

/// A Map with arcs.
struct ShapeMap {
  ShapeOverlay subdivision;  ///< Its labels name the features.
  /// One for each layer of the subdivision, or none at all. Calls refuse any other map.
  std::vector<LayerInfo> layers{};
  std::vector<std::string> warnings{};  ///< As Map::warnings.
};

/// The ShapeOverlay of layers with or without arcs, keeping the properties. The layers pass through
/// a LayerMatcher first. It costs and throws what those do.
[[nodiscard]] LAMINA_API ShapeMap overlay_shape_layers(std::vector<Layer> layers,
                                                       const Options& options = {});

/// As for a Map.
[[nodiscard]] LAMINA_API Layer join_properties(const ShapeMap& map, std::span<const Cell> cells,
                                               Layer shapes, Joining joining = Joining::at_once);

}  // namespace lamina
