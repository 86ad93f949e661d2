// Gives shapes the properties of the features that they came from.
#pragma once

#include <lamina/map.hpp>

#include <memory>
#include <span>
#include <vector>

namespace lamina::io {

struct JoinSources {
  /// The properties of each layer's features, or no lists.
  std::vector<std::span<const Properties>> layers;
  /// For each shape, in ascending order.
  std::vector<std::vector<FeatureId>> features;
  /// What `layers` points into, unless the caller keeps that.
  std::shared_ptr<const void> owner{};
};

/// Names and fills the properties as join_properties() says.
void join(JoinSources sources, Layer& shapes, Joining joining);

}  // namespace lamina::io
