#include "straight_line_graph.hpp"

#include "operand.hpp"
#include "point_order.hpp"

namespace lamina::detail {
namespace {

/// The edges of a result meet at their ends alone, so ranking its vertices is enough.
StraightLineGraph graph_of_area(const Geometry& area, const Options& options) {
  Input input;
  input.add_layer(area);
  input.prepare(Workers(options.threads, input.corners), options);
  StraightLineGraph graph;
  graph.points = std::move(input.sites);
  graph.constraints.reserve(input.edges.size());
  for (const InputEdge& edge : input.edges) {
    graph.constraints.push_back(edge.rightward ? Constraint{edge.left, edge.right, true}
                                               : Constraint{edge.right, edge.left, true});
  }
  return graph;
}

StraightLineGraph graph_of_overlay(const SplitOperand& operand, const Options& options) {
  const NodedOperand noded(operand, options);
  const bool keeps_all = operand.area.empty();
  const auto is_kept = [&](LayerSet label) { return keeps_all || NodedOperand::is_in_area(label); };
  StraightLineGraph graph;

  std::size_t lost_points = 0;
  Array<std::uint32_t> rank(noded.map.points.size());
  for (std::size_t vertex = 0; vertex < rank.size(); ++vertex) {
    rank[vertex] = static_cast<std::uint32_t>(graph.points.size());
    if (is_kept(noded.labels.vertices[vertex])) {
      graph.points.push_back(noded.map.points[vertex]);
    } else if (noded.labels.vertices_at_points[vertex] != 0) {
      ++lost_points;
    }
  }

  std::size_t lost_edges = 0;
  for (const HalfEdge& edge : noded.map.dcel.edges()) {
    if (is_kept(noded.labels.edges[edge.edge_index()])) {
      const HalfEdge& half = noded.is_border(edge.twin()) ? edge.twin() : edge;
      graph.constraints.push_back(
          {rank[half.origin().index()], rank[half.target().index()], noded.is_border(half)});
    } else {
      ++lost_edges;
    }
  }

  if (lost_points + lost_edges > 0) {
    graph.warnings.push_back(
        "left out what lies outside the area (points: " + std::to_string(lost_points) +
        ", edges of lines: " + std::to_string(lost_edges) +
        "); to tile the convex hull instead, give the rings as lines");
  }
  return graph;
}

}  // namespace

StraightLineGraph graph_of(std::span<const Point> points, const Options& options) {
  return {distinct_points(points, Workers(options.threads, points.size())), {}, {}};
}

StraightLineGraph graph_of(const Geometry& geometry, const Options& options) {
  const SplitOperand operand(geometry, options);
  if (operand.is_only_points()) return graph_of(all_points(operand.rest), options);
  if (operand.rest.empty()) return graph_of_area(operand.area, options);
  return graph_of_overlay(operand, options);
}

}  // namespace lamina::detail
