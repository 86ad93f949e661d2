#include "delaunay.hpp"
#include "operand.hpp"
#include "segment_insertion.hpp"
#include "triangle_writer.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/progress.hpp>
#include <lamina/subdivision.hpp>

namespace lamina {
namespace detail {
namespace {

TriangleWriter mesh_graph(const StraightLineGraph& graph, const Options& options) {
  const std::size_t size = graph.points.size();
  Monitor(options, size).check_size(size);
  if (size < 3) return {};
  Mesh mesh(graph.points);
  const Mesh::Edge outer =
      add_delaunay_edges(mesh, KdTree(graph.points, Workers(options.threads, size)), options);
  const Array<Mesh::Edge> edges = insert_segments(mesh, graph.constraints, options);
  return {std::move(mesh), outer, graph.constraints, edges};
}

Triangulation triangulate_graph(StraightLineGraph graph, const Options& options) {
  TriangleWriter writer = mesh_graph(graph, options);
  graph.constraints = Array<Constraint>();
  return std::move(writer).write(std::move(graph));
}

/// Each once, as a MULTILINESTRING.
Geometry constrained_edges(const Triangulation& mesh) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::multi_line_string);
  for (std::size_t t = 0; t < mesh.triangles().size(); ++t) {
    for (std::size_t k = 0; k < 3; ++k) {
      if (!mesh.constrained()[t][k] || mesh.neighbours()[t][k] < t) continue;
      builder.open(Geometry::Type::line_string);
      builder.add(mesh.vertices()[mesh.triangles()[t][k]]);
      builder.add(mesh.vertices()[mesh.triangles()[t][(k + 1) % 3]]);
      builder.end_path();
      builder.close();
    }
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace
}  // namespace detail

Triangulation triangulate(const Geometry& geometry, const Options& options) {
  const detail::StandardFloatMode mode;
  return detail::triangulate_graph(detail::graph_of(geometry, options), options);
}

Triangulation triangulate(std::span<const Point> points, const Options& options) {
  const detail::StandardFloatMode mode;
  return detail::triangulate_graph(detail::graph_of(points, options), options);
}

Geometry Triangulation::polygons() const {
  const std::size_t count = triangles().size();
  detail::GeometryBuilder builder({count + 1, count, 4 * count});
  builder.open(Geometry::Type::collection);
  for (const Triple& triangle : triangles()) {
    builder.open(Geometry::Type::polygon);
    for (const std::size_t k : {0, 1, 2, 0}) builder.add(vertices()[triangle[k]]);
    builder.end_path();
    builder.close();
  }
  builder.close();
  return std::move(builder).finish();
}

Subdivision Triangulation::subdivision(const Options& options) const {
  return overlay({polygons(), detail::constrained_edges(*this)},
                 detail::with_fill(options, Fill::polygons));
}

}  // namespace lamina
