// The exact questions that location and the edits ask of a map. The caller holds a
// StandardFloatMode.
#pragma once

#include "data.hpp"

#include <array>
#include <vector>

namespace lamina::detail {

/// The ends of an edge, or a vertex twice.
inline std::array<const Vertex*, 2> ends_of(Cell cell) {
  if (cell.vertex() != nullptr) return {cell.vertex(), cell.vertex()};
  return {&cell.edge()->origin(), &cell.edge()->target()};
}

/// Adds to `steps` the edges that it had to look at.
Cell locate(const SubdivisionData& map, const Point& point, std::size_t* steps = nullptr);

/// The first edge beyond a point on a leaning ray (see ray.hpp), or null. `way` is 1 for up and -1
/// for down.
const HalfEdge* edge_beyond(const SubdivisionData& map, const Point& from, int way);

/// The same on a ray that is truly vertical, and so meets vertices too; or the unbounded face.
Cell cell_beyond(const SubdivisionData& map, const Point& from, int way);

/// Where a direction leaves a vertex.
struct Exit {
  const HalfEdge* corner = nullptr;  ///< The last edge before it, counter-clockwise, or along it.
  bool is_along = false;
};

/// Takes a step for each edge at the vertex.
Exit exit_from(const SubdivisionData& map, const Vertex& vertex, const Direction& direction);

/// A point of a segment, and the cell that holds it.
struct Stop {
  Point point;
  Cell cell;
};

/// The ends of a segment of some length, and each vertex and crossing between them, ascending.
std::vector<Stop> stops_along(const SubdivisionData& map, const Support& segment);

}  // namespace lamina::detail
