// Gives shapes the properties of the features that they came from.
#pragma once

#include <lamina/map.hpp>

#include <functional>
#include <memory>
#include <span>
#include <vector>

namespace lamina::io {

struct JoinSources {
  /// The properties of each layer's features, or no lists.
  std::vector<std::span<const Properties>> layers;
  std::size_t shapes = 0;
  /// Those at a shape, in ascending order.
  std::function<std::vector<FeatureId>(std::size_t)> features{};
  /// Whether a shape has the id of its feature in the first layer. Other ids become properties.
  bool keeps_first_ids = false;
  /// What `layers` points into, unless the caller keeps that.
  std::shared_ptr<const void> owner{};
};

/// Names and fills the properties as join_properties() says.
void join(JoinSources sources, Layer& shapes, Joining joining);

}  // namespace lamina::io
