#include "drawn_shapes.hpp"

#include <lamina/layer_matcher.hpp>

#include <algorithm>

namespace lamina::c_api {

Layer layer_of(const lamina_shape& shape) {
  Layer layer = shape.source ? shape.source->about : Layer();
  layer.shapes = shape.value;
  return layer;
}

lamina_shape derived_from(const lamina_shape& shape, Shape value) {
  if (!shape.source) return {std::move(value)};
  const Source& source = *shape.source;
  return {std::move(value), std::make_shared<Source>(Source{source.about.without_features(),
                                                            source.files, source.strokes})};
}

std::pair<std::vector<Shape>, std::shared_ptr<const Source>> matched(
    std::span<const lamina_shape* const> shapes) {
  std::vector<Shape> values = values_of(shapes.data(), shapes.size());
  if (std::ranges::none_of(shapes,
                           [](const lamina_shape* one) { return one->source != nullptr; })) {
    return {std::move(values), nullptr};
  }
  LayerMatcher matcher;
  const auto common = std::make_shared<Source>();
  std::vector<const std::vector<Layer>*> lists;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    if (!shapes[i]->source) continue;
    values[i] = matcher.match(layer_of(*shapes[i])).as_shapes();
    if (std::ranges::count(lists, shapes[i]->source->files.get()) > 0) continue;
    common->files = shapes[i]->source->files;
    lists.push_back(common->files.get());
  }
  if (lists.size() > 1) {
    std::vector<Layer> files;
    for (const std::vector<Layer>* list : lists) {
      for (const Layer& file : *list) files.push_back(matcher.match(file));
    }
    common->files = std::make_shared<std::vector<Layer>>(std::move(files));
  }
  common->about = matcher.common();
  return {std::move(values), common};
}

}  // namespace lamina::c_api
