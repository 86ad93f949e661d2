#include "conflicts.hpp"

#include <lamina/internal/box_tree.hpp>

namespace lamina::detail {
namespace {

/// No less than how far a coordinate moves.
double drift(const Point& point, Axis axis) {
  if (excess(point, axis) == Excess::none) return 0;
  return std::max(ulp(std::abs(nearest(point, axis))) / 2, 0x1p-1074);
}

/// Holds the point's way to its doubles. A sum with half an ulp could round back, so it takes one.
Box way_of(const Point& point) {
  const double x = 2 * drift(point, x_axis);
  const double y = 2 * drift(point, y_axis);
  return {std::max(point.x() - x, -Box::largest), std::max(point.y() - y, -Box::largest),
          std::min(point.x() + x, Box::largest), std::min(point.y() + y, Box::largest)};
}

}  // namespace

// If a vertex ever meets an edge, then at the end they are no further apart than both have moved.
// Only a crowded vertex is near enough to any edge for that.
std::vector<PathEdge> endangered_edges(const GeometryData& data, const Workers& workers) {
  const Array<Point>& points = data.points;
  // Many paths may share a vertex, which is wanted once.
  Array<std::uint32_t> vertices(data.crowded().begin(), data.crowded().end());
  std::sort(vertices.begin(), vertices.end(),
            [&](std::uint32_t a, std::uint32_t b) { return less(points[a], points[b]); });
  std::vector<BoxTree::Entry> ways;
  for (std::uint32_t i = 0; i < vertices.size(); ++i) {
    if (i > 0 && same(points[vertices[i - 1]], points[vertices[i]])) continue;
    ways.push_back({way_of(points[vertices[i]]), i});
  }
  const BoxTree tree(std::move(ways));

  const auto look_at = [&](PathEdge edge, std::vector<PathEdge>& endangered) {
    const Point& from = points[edge.from];
    const Point& to = points[edge.to];
    const Probe probe(from, to, std::max(drift(from, x_axis), drift(to, x_axis)),
                      std::max(drift(from, y_axis), drift(to, y_axis)));
    const auto is_harmless = [&](std::uint32_t item) {
      const Point& vertex = points[vertices[item]];
      return are_doubles(from, to, vertex) || same(vertex, from) || same(vertex, to);
    };
    if (!tree.search(probe, is_harmless)) {
      endangered.push_back(edge);
    }
  };
  return search_edges_near<PathEdge>(tree, 0, data, workers, look_at);
}

}  // namespace lamina::detail
