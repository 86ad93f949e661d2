#include "path_flattener.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <cmath>
#include <string>

namespace lamina::detail {
namespace {

/// No less than the number of points that flattening adds for an edge, and much quicker to find.
///
/// Each piece of an arc is at most half a circle, so the arc's length L is at most π/2 times the
/// sum C of their chords. For its angle A <= 2π and the tolerance T, chord_steps() has d >= 3T/4,
/// and takes fewer than sqrt(A L / 8d) + 4 < sqrt(2C / T) + 4 steps.
double bound_on_points(Nodes edge, double tolerance) {
  if (edge.front().turn == 0) return 1;
  double chords = 0;
  for (std::size_t i = 1; i < edge.size(); ++i) {
    for (const Axis axis : {x_axis, y_axis}) {
      const Interval from = edge[i - 1].point.at[axis].interval();
      const Interval to = edge[i].point.at[axis].interval();
      chords += std::max(from.high, to.high) - std::min(from.low, to.low);
    }
  }
  return std::sqrt(2 * (chords / tolerance)) + 6;
}

void refuse_if_too_many(const VertexLimit& limit, std::size_t points) {
  try {
    limit.check(points);
  } catch (const Error& error) {
    throw Error(error.code(),
                std::string("the tolerance is too fine to flatten to: ") + error.what());
  }
}

}  // namespace

double least_tolerance(Nodes edge) { return 32 * ulp(magnitude(edge)); }

PathFlattener::PathFlattener(std::span<const Nodes> paths, double tolerance, const Options& options)
    : tolerance_(tolerance), options_(options) {
  auto bound = static_cast<double>(paths.size());
  for (const Nodes path : paths) {
    for_each_edge(path, [&](Nodes edge) {
      bound += bound_on_points(edge, tolerance);
      ++edges_;
    });
  }
  const VertexLimit limit(options, VertexLimit::outline_bytes);
  if (bound < 0x1p31 && limit.allows(static_cast<std::size_t>(bound))) return;

  std::size_t points = paths.size();
  std::size_t counted = 0;
  for (const Nodes path : paths) {
    for_each_edge(path, [&](Nodes edge) {
      report_now_and_then(options, counted++, edges_);
      points += edge.front().turn == 0 ? 1 : count_chords(edge, tolerance, ulp_for(edge));
      refuse_if_too_many(limit, points);
    });
  }
}

void PathFlattener::append(Nodes path, int side, std::vector<Point>& points) {
  const auto report = [&](double share_of_edge) {
    constexpr std::size_t parts = 1024;
    const auto done = static_cast<std::size_t>(share_of_edge * parts);
    report_share(options_, edges_done_ * parts + done, edges_ * parts);
    unreported_ = 0;
  };
  points.push_back(closest_point(path.front().point));
  for_each_edge(path, [&](Nodes edge) {
    const std::size_t before = points.size();
    if (edge.front().turn != 0) {
      append_chords(edge, tolerance_, ulp_for(edge), side, report, points);
    }
    points.push_back(closest_point(edge.back().point));
    ++edges_done_;
    if ((unreported_ += points.size() - before) >= steps_between_reports) report(0);
  });
}

double PathFlattener::ulp_for(Nodes edge) const {
  return std::min(ulp(magnitude(edge)), tolerance_ / 32);
}

}  // namespace lamina::detail
