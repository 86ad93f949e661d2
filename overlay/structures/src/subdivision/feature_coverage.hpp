#pragma once

#include <lamina/internal/labels.hpp>
#include <lamina/subdivision.hpp>

#include <numeric>
#include <set>
#include <vector>

namespace lamina::detail {

/// Which features cover the face that a tour is in, numbered through all layers.
///
/// A fill rule speaks of a layer as a whole. Where it holds, the face goes to the last feature of
/// the layer that winds round it; there is one, since the sum is not 0.
class FeatureCoverage {
 public:
  FeatureCoverage(const Arrangement& map, const std::vector<std::uint32_t>& counts, Fill fill)
      : has_rule_(fill != Fill::polygons),
        first_(first_numbers(counts)),
        features_(map, has_rule_ ? Fill::non_zero : fill, size()),
        layers_(map, has_rule_ ? fill : Fill::non_zero, counts.size()),
        winding_(counts.size()),
        credited_(counts.size(), none) {}

  [[nodiscard]] std::uint32_t size() const { return first_.back(); }

  [[nodiscard]] FeatureId id(std::uint32_t feature) const {
    const auto layer = std::ranges::upper_bound(first_, feature) - first_.begin() - 1;
    return {static_cast<std::uint32_t>(layer), feature - first_[layer]};
  }

  /// Steps over an edge, and calls changed(feature, covers) at each change.
  template <class Changed>
  void cross(const TourStep& step, Changed&& changed) {
    const auto feature_of = [&](const Path& path) { return first_[path.layer] + path.feature; };
    const auto credit = [&](std::uint32_t layer) {
      const bool is_covered = layers_.covers(layer) && !winding_[layer].empty();
      const std::uint32_t now = is_covered ? *winding_[layer].rbegin() : none;
      const std::uint32_t before = std::exchange(credited_[layer], now);
      if (before != now && before != none) changed(before, false);
      if (before != now && now != none) changed(now, true);
    };
    features_.cross(step, feature_of, [&](std::uint32_t feature) {
      if (!has_rule_) return changed(feature, features_.covers(feature));
      const std::uint32_t layer = id(feature).layer;
      if (winding_[layer].erase(feature) == 0) winding_[layer].insert(feature);
      credit(layer);
    });
    if (!has_rule_) return;
    layers_.cross(
        step, [](const Path& path) { return path.layer; }, credit);
  }

 private:
  static std::vector<std::uint32_t> first_numbers(const std::vector<std::uint32_t>& counts) {
    std::vector<std::uint32_t> first(counts.size() + 1, 0);
    std::partial_sum(counts.begin(), counts.end(), first.begin() + 1);
    return first;
  }

  bool has_rule_;
  std::vector<std::uint32_t> first_;  // By layer, and then the total.
  Coverage features_;
  // Only under a fill rule, and by layer.
  Coverage layers_;
  std::vector<std::set<std::uint32_t>> winding_;
  std::vector<std::uint32_t> credited_;
};

}  // namespace lamina::detail
