// The edges of some features, each listed once. Whatever is done to an edge of the table is done
// alike in all the features that share it. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/shape_data.hpp>
#include <lamina/options.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace lamina::detail {

/// An edge of an EdgeTable, as one path runs along it.
struct EdgeUse {
  std::uint32_t edge;
  bool is_reversed;
};

/// The features must outlive the table.
class EdgeTable {
 public:
  /// The edges of one valid area, as they are. Linear time.
  explicit EdgeTable(const Shape& area);

  /// Nodes the features: an edge is split wherever a vertex lies on it or another edge touches it,
  /// but not where others merely cross it. Edges that then coincide are listed once. It takes one
  /// sweep of all features.
  EdgeTable(std::span<const Shape> features, const Options& options);

  // The edges point into nodes_.
  EdgeTable(const EdgeTable&) = delete;
  EdgeTable& operator=(const EdgeTable&) = delete;
  ~EdgeTable() = default;

  [[nodiscard]] std::span<const Nodes> edges() const { return edges_; }
  [[nodiscard]] std::span<const Shape> features() const { return features_; }

  /// The edges along a path of a feature. There are none if it has no length.
  [[nodiscard]] std::span<const EdgeUse> path(std::size_t feature, std::size_t index) const {
    const std::size_t number = first_path_[feature] + index;
    return std::span(uses_).subspan(first_use_[number],
                                    first_use_[number + 1] - first_use_[number]);
  }

  /// By feature: whether its area overlaps that of no other.
  [[nodiscard]] const std::vector<bool>& is_disjoint() const { return is_disjoint_; }

 private:
  std::span<const Shape> features_;
  std::vector<Node> nodes_;
  std::vector<Nodes> edges_;
  std::vector<EdgeUse> uses_;
  std::vector<std::size_t> first_use_;   // By path, and one more for the end.
  std::vector<std::size_t> first_path_;  // By feature.
  std::vector<bool> is_disjoint_;
};

}  // namespace lamina::detail
