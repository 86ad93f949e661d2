#include "triangle_writer.hpp"

namespace lamina::detail {

TriangleWriter::TriangleWriter(Mesh&& mesh, Mesh::Edge outer,
                               std::span<const Constraint> constraints,
                               std::span<const Mesh::Edge> edges)
    : cycles_(std::move(mesh).finish()), is_constrained_(cycles_.next.size() / 2) {
  std::vector<Mesh::Edge> outside{outer};
  for (std::size_t i = 0; i < edges.size(); ++i) {
    is_constrained_[edges[i] / 2] = true;
    if (constraints[i].is_border) outside.push_back(Mesh::twin(edges[i]));
  }
  const bool has_area = outside.size() > 1;
  erase_faces(std::move(outside), has_area);
}

/// Erases the faces on the left of some half-edges, and if it spreads, all up to the constraints.
void TriangleWriter::erase_faces(std::vector<Mesh::Edge> pending, bool spreads) {
  while (!pending.empty()) {
    Mesh::Edge edge = pending.back();
    pending.pop_back();
    for (; cycles_.next[edge] != none; edge = std::exchange(cycles_.next[edge], none)) {
      cycles_.origin[edge] = none;
      if (spreads && !is_constrained_[edge / 2]) pending.push_back(Mesh::twin(edge));
    }
  }
}

/// Lists the triangles. Edge k of triangle t then has 3t + k in the place of its link.
void TriangleWriter::number_corners(Array<Triangulation::Triple>& triangles) {
  triangles.reserve(cycles_.next.size() / 3);
  std::uint32_t corner = 0;
  for (Mesh::Edge first = 0; first < cycles_.next.size(); ++first) {
    if (cycles_.origin[first] == none) continue;
    Mesh::Edge edge = first;
    for (std::uint32_t& vertex : triangles.emplace_back()) {
      vertex = std::exchange(cycles_.origin[edge], none);
      edge = std::exchange(cycles_.next[edge], corner++);
    }
  }
  cycles_.origin = Array<Mesh::Site>();
}

Triangulation TriangleWriter::write(StraightLineGraph&& graph) && {
  Triangulation result;
  Triangulation::Arrays& arrays = *result.arrays_;
  arrays.warnings = std::move(graph.warnings);
  number_corners(arrays.triangles);
  if (arrays.triangles.empty()) {
    arrays.warnings.emplace_back(
        "there are no triangles: that takes an area, or three points that are not on one line");
    return result;
  }

  arrays.vertices = std::move(graph.points);
  arrays.neighbours.resize(arrays.triangles.size());
  arrays.constrained.resize(arrays.triangles.size());
  const Array<std::uint32_t>& corner_of = cycles_.next;
  for (Mesh::Edge edge = 0; edge < corner_of.size(); ++edge) {
    const std::uint32_t corner = corner_of[edge];
    if (corner == none) continue;
    const std::uint32_t across = corner_of[Mesh::twin(edge)];
    arrays.neighbours[corner / 3][corner % 3] =
        across == none ? Triangulation::no_neighbour : across / 3;
    arrays.constrained[corner / 3][corner % 3] = is_constrained_[edge / 2];
  }
  return result;
}

}  // namespace lamina::detail
