#pragma once

#include "edge_kinds.hpp"
#include "features/valid_areas.hpp"

#include <lamina/internal/parts.hpp>
#include <lamina/internal/sorting.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace lamina::detail {

/// What features are cut by: valid areas that do not overlap, the *cells*. Each has a label that
/// stands for the set of zones that cover it, and the label 0 stands for none.
template <class Operand>
class Zones {
 public:
  /// All the polygons as one zone.
  static Zones as_one(const Operand& area, const Options& options) {
    Zones zones;
    zones.cells_ = dissolve(polygons_of(area), options);
    zones.labels_ = {1};
    return zones;
  }

  /// A zone for each feature.
  static Zones by_feature(const Operand& features, const Options& options) {
    Zones zones;
    // An edge within a zone would part two cells that have the same zones.
    const bool has_rule = options.fill != Fill::polygons;
    const auto& map = zones.overlay_.emplace(EdgeKind<Operand>::overlay_of(
        has_rule ? features : valid_areas(features, options), options));
    zones.count_ = map.feature_counts()[0];
    zones.cells_ = map.polygons();
    for (const Face& face : map.dcel().faces()) {
      if (face.is_unbounded()) continue;
      const std::vector<FeatureId> some = map.features(face, 2);
      zones.labels_.push_back(some.empty()       ? 0
                              : some.size() == 1 ? some[0].feature + 1
                                                 : zones.count_ + face.index());
    }
    return zones;
  }

  /// Each is a feature of this.
  [[nodiscard]] const Operand& cells() const { return cells_; }
  /// By cell.
  [[nodiscard]] std::span<const std::uint32_t> labels() const { return labels_; }

  /// The zones that any of the labels stand for, in ascending order.
  [[nodiscard]] std::vector<std::size_t> zones_of(std::vector<std::uint32_t> labels) const {
    sort_unique(labels);
    std::vector<std::size_t> zones;
    for (const std::uint32_t label : labels) {
      if (label > count_) {
        for (const FeatureId& id : overlay_->features(overlay_->dcel().face(label - count_))) {
          zones.push_back(id.feature);
        }
      } else if (label > 0) {
        zones.push_back(label - 1);
      }
    }
    sort_unique(zones);
    return zones;
  }

  /// How many corners to put in a batch. Sweeping the zones again for each then at most doubles the
  /// work, and features that lie on each other are mostly kept from meeting.
  [[nodiscard]] std::size_t batch_size() const {
    return std::max<std::size_t>(256, point_count(cells_));
  }

 private:
  Operand cells_;
  std::vector<std::uint32_t> labels_;
  // The labels from 1 to `count_` stand for one zone each. The others are `count_` plus the index
  // of a face of `overlay_`, where zones overlap.
  std::uint32_t count_ = 1;
  std::optional<typename EdgeKind<Operand>::Overlay> overlay_;
};

}  // namespace lamina::detail
