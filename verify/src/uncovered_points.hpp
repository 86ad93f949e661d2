#pragma once

#include "adjacent_areas.hpp"
#include "cell_geometry.hpp"
#include "swept.hpp"

#include <optional>
#include <vector>

namespace lamina::detail {

/// For each of some cells that share no point, a point that the cover lacks, if it has one.
template <class Value>
std::vector<std::optional<Point>> uncovered_points(const std::vector<Value>& cells,
                                                   const Value& cover, const Options& options) {
  const Value all = Value::collect(cells);
  const Swept<Value> swept = sweep_layers({&all, &cover}, nullptr, options);
  const Arrangement& map = topology(swept);
  const Array<LayerSet> layers = label_faces(map, Fill::polygons);
  const auto is_covered = [&](const Face& face) { return (layers[face.index()] & 2) != 0; };
  // The numbers, from 1, of the faces or else the edges that run along an edge, combined by
  // exclusive or.
  const auto cells_along = [&](const HalfEdge& edge, bool of_rings) {
    std::uint32_t numbers = 0;
    map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
      const Path& path = map.input.paths[under.path];
      if (path.layer == 0 && path.is_ring() == of_rings) numbers ^= path.feature + 1;
    });
    return numbers;
  };

  std::vector<std::optional<Point>> points(cells.size());
  const auto note = [&](std::uint32_t number, ReadCell part) {
    if (number != 0 && !points[number - 1]) points[number - 1] = inner_point(swept, part);
  };
  std::vector<std::uint32_t> cell_of(layers.size());  // By face. An earlier face lies below it.
  for (const Face& face : map.dcel.faces()) {
    if (face.is_unbounded()) continue;
    const HalfEdge& first = face.boundary().front();
    cell_of[face.index()] = cell_of[first.twin().face().index()] ^ cells_along(first, true);
    if (!is_covered(face)) note(cell_of[face.index()], {ReadCell::Kind::face, face.index()});
  }
  for (const HalfEdge& edge : map.dcel.edges()) {
    if (is_covered(edge.face()) || is_covered(edge.twin().face())) continue;
    note(cells_along(edge, false), {ReadCell::Kind::edge, edge.edge_index()});
  }
  const Array<std::uint32_t> vertex_at = map.vertices_of_sites();
  for (const InputPoint& point : map.input.points) {
    const Vertex& vertex = map.dcel.vertex(vertex_at[point.site]);
    if ((areas_around(vertex, layers).some & 2) != 0) continue;
    note(map.input.paths[point.path].feature + 1, {ReadCell::Kind::vertex, vertex.index()});
  }
  return points;
}

}  // namespace lamina::detail
