// Rounds an area together with the lines and points in it: cut at their meetings, they are the
// cells of one subdivision, and are rounded as those are.
#include "operand.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/face_rounding.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/triangulation.hpp>

#include <algorithm>
#include <vector>

namespace lamina {
namespace detail {
namespace {

/// One polygon with all cycles of the border, in no order. It winds once round the area.
void add_border(const NodedOperand& noded, GeometryBuilder& builder) {
  builder.open(Geometry::Type::polygon);
  std::vector<bool> is_written(noded.map.covers.size());
  for (const HalfEdge& first : noded.map.dcel.half_edges()) {
    if (is_written[first.edge_index()] || !noded.is_border(first)) continue;
    builder.add(noded.map.point(first.origin()));
    for (const HalfEdge* edge = &first; !is_written[edge->edge_index()];) {
      is_written[edge->edge_index()] = true;
      builder.add(noded.map.point(edge->target()));
      edge = &edge->next();
      while (!noded.is_border(*edge)) edge = &edge->twin().next();
    }
    builder.end_path();
  }
  builder.close();
}

/// A collection of the border, each edge of a line, and each point.
Geometry cut_at_meetings(const SplitOperand& operand, const Options& options) {
  const NodedOperand noded(operand, options);
  GeometryBuilder builder;
  const auto add = [&](Geometry::Type type, const auto&... vertices) {
    builder.open(type);
    (builder.add(noded.map.point(vertices)), ...);
    builder.end_path();
    builder.close();
  };
  builder.open(Geometry::Type::collection);
  add_border(noded, builder);
  for (const HalfEdge& edge : noded.map.dcel.edges()) {
    if (noded.labels.edges_on_lines[edge.edge_index()] == 0) continue;
    add(Geometry::Type::line_string, edge.origin(), edge.target());
  }
  for (const Vertex& vertex : noded.map.dcel.vertices()) {
    if (noded.labels.vertices_at_points[vertex.index()] != 0) add(Geometry::Type::point, vertex);
  }
  builder.close();
  return std::move(builder).finish();
}

/// Turns the rounded border into polygons again.
Geometry reassembled(const Geometry& rounded, const SplitOperand& operand, const Options& options) {
  std::vector<Geometry> members = rounded.members();
  members[0] = dissolve(members[0], with_fill(options, Fill::positive));
  if (members[0].empty() && !operand.area.empty()) return {};
  std::erase_if(members, [](const Geometry& member) { return member.empty(); });
  return Geometry::collect(members);
}

}  // namespace
}  // namespace detail

Geometry round_constraints_to_doubles(const Geometry& geometry, const Options& options,
                                      RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const detail::SplitOperand operand(geometry, options);
  if (operand.rest.empty()) {
    return round_to_doubles(operand.area, detail::with_fill(options, Fill::polygons), counts);
  }
  if (operand.is_only_points() &&
      std::ranges::all_of(detail::all_points(operand.rest), &Point::is_double)) {
    return operand.rest;
  }
  const Geometry cells = detail::with_all_crowded(detail::cut_at_meetings(operand, options));
  return detail::reassembled(detail::round_faces_to_doubles(cells, options, counts), operand,
                             options);
}

Geometry round_constraints_to_grid(const Geometry& geometry, NumberView step,
                                   const Options& options, RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const detail::SplitOperand operand(geometry, options);
  if (operand.rest.empty()) {
    return round_to_grid(operand.area, step, detail::with_fill(options, Fill::polygons), counts);
  }
  const Geometry cells = detail::cut_at_meetings(operand, options);
  return detail::reassembled(detail::round_faces_to_grid(cells, step, options, counts), operand,
                             options);
}

}  // namespace lamina
