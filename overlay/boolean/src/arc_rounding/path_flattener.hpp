// Replaces the arcs of paths by polylines. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/arc_paths.hpp>
#include <lamina/options.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

/// The least tolerance that the doubles can keep on an edge.
double least_tolerance(Nodes edge);

/// Turns the paths of one job into polylines, and reports its progress through all of them.
class PathFlattener {
 public:
  /// Throws if the polylines of all the paths would pass the limit on vertices.
  PathFlattener(std::span<const Nodes> paths, double tolerance, const Options& options);

  /// Appends the points of a polyline within the tolerance of one of the paths: on its left for a
  /// `side` of 1, on its right for -1, and with its vertices on the path for 0.
  void append(Nodes path, int side, std::vector<Point>& points);

 private:
  [[nodiscard]] double ulp_for(Nodes edge) const;

  double tolerance_;
  const Options& options_;
  std::size_t edges_ = 0;
  std::size_t edges_done_ = 0;
  std::size_t unreported_ = 0;  // Points.
};

}  // namespace lamina::detail
