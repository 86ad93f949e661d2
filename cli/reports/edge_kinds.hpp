// The same words for a Geometry and a Shape, so that a command is written once for both.
#pragma once

#include <lamina/layer.hpp>
#include <lamina/svg.hpp>

#include <string>
#include <utility>

namespace lamina::cli {

[[nodiscard]] inline Layer layer_of(Geometry features) { return {.features = std::move(features)}; }
[[nodiscard]] inline Layer layer_of(Shape features) { return {.shapes = std::move(features)}; }

/// Calls `visit` with the features, whichever way the layer holds them.
template <class Visit>
auto with_features(const Layer& layer, Visit visit) {
  return layer.shapes ? visit(*layer.shapes) : visit(layer.features);
}

/// Calls `visit` with the features of all the layers, as shapes if any of them holds those.
template <class Visit, class... Layers>
auto with_alike_features(Visit visit, const Layers&... layers) {
  if ((layers.shapes || ...))
    return visit(layers.shapes ? *layers.shapes : Shape(layers.features)...);
  return visit(layers.features...);
}

[[nodiscard]] inline Figure::Item item_of(const Layer& layer, std::string label,
                                          Figure::Style style = Figure::Style::solid) {
  return {layer.features, std::move(label), style, layer.shapes};
}

}  // namespace lamina::cli
