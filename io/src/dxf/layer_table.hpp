// The layers of a DXF file that is written, and the one that each path goes on.
#pragma once

#include <lamina/feature_layer.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace lamina::io::dxf {

struct LayerTable {
  /// Layer 0, and those that hold a path. Their names are legal, distinct and in UTF-8.
  std::vector<DrawingLayer> layers;
  /// For each path of the features, its place in `layers`.
  std::vector<std::size_t> of_path;
  /// For each path, the colour that it has in place of its layer's.
  std::vector<std::optional<DrawingColour>> colours;
};

/// Puts the paths of `features`, which are those of `source`, where their property "layer" and
/// Drawing::path_layers say. Throws on a colour or a place in Drawing::layers that does not exist.
LayerTable layer_table(const Layer& source, std::span<const Shape> features, bool is_r12,
                       std::vector<std::string>& warnings);

}  // namespace lamina::io::dxf
