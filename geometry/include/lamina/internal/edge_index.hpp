// Finds the nearest of many edges, in doubles. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/box_tree.hpp>
#include <lamina/internal/bulge_arc.hpp>

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace lamina::detail {

/// The edges of some paths, in an R-tree. Those that reach beyond the doubles are never found.
class EdgeIndex {
 public:
  /// The point of an edge that is nearest to another.
  struct Foot {
    std::uint32_t edge;  ///< Counted through all paths.
    std::uint32_t path;
    double parameter;
    Xy point;
    double distance;
  };

  /// path(i) gives the edges of path i, for each i below the count.
  template <class PathOf>
  EdgeIndex(std::size_t count, const PathOf& path) {
    for (std::uint32_t i = 0; i < count; ++i) {
      for (const BulgeArc& arc : path(i)) arcs_.push_back(arc);
      paths_.resize(arcs_.size(), i);
    }
    build_tree();
  }

  [[nodiscard]] const BulgeArc& edge(std::uint32_t index) const { return arcs_[index]; }

  /// The nearest foot within reach, among those that are accepted. Ties go to the first edge.
  [[nodiscard]] std::optional<Foot> nearest(
      Xy point, double reach, const std::function<bool(const Foot&)>& accept = nullptr) const;

  /// How far a path strays from these edges, if that is within reach: the directed Hausdorff
  /// distance, as measured at the ends and the middle of each stretch that runs beside one edge.
  ///
  /// Along such a stretch the signed distance is a + b cos φ + c sin φ to first order, or a line.
  /// Interpolation at three evenly spaced angles over at most 180° has a Lebesgue constant below
  /// 1.5, so the true distance is less than twice the measured one.
  [[nodiscard]] std::optional<double> greatest_distance(std::span<const BulgeArc> path,
                                                        double reach) const;

 private:
  void build_tree();

  std::vector<BulgeArc> arcs_;
  std::vector<std::uint32_t> paths_;  // By edge.
  BoxTree tree_;
};

}  // namespace lamina::detail
