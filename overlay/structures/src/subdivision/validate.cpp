// A subdivision is valid if the sweep of its edges and points gives it back.
#include "resweep.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>

#include <string>

namespace lamina {
namespace detail {
namespace {

void insist(bool condition, Cell cell, const char* fault) {
  if (condition) return;
  const std::string name =
      cell.vertex() != nullptr ? "vertex " + std::to_string(cell.vertex()->index())
      : cell.edge() != nullptr ? "half-edge " + std::to_string(cell.edge()->index())
                               : "face " + std::to_string(cell.face()->index());
  throw Error(Error::Code::broken_invariant, name + " " + fault);
}

void validate_edges(const SubdivisionData& map) {
  for (const HalfEdge& edge : map.dcel.edges()) {
    const Support ends = map.ends(edge);
    insist(less(*ends.left, *ends.right), edge, "does not run rightward");
    insist(holds(map.support(edge), ends), edge, "does not lie on its support");
  }
}

/// Each edge must come back as one edge, and each vertex as a vertex of its own.
void validate_cells(const SubdivisionData& map, const Renumbering& fresh) {
  std::vector<std::uint32_t> pieces(map.edges.size());
  for (const Cell edge : fresh.old.edges) ++pieces[edge.edge()->edge_index()];
  for (const HalfEdge& edge : map.dcel.edges()) {
    insist(pieces[edge.edge_index()] == 1, edge, "meets another edge or a vertex between its ends");
  }
  std::vector<bool> is_found(map.points.size());
  for (const Cell vertex : fresh.old.vertices) {
    insist(vertex.vertex() != nullptr, vertex, "meets another edge between its ends");
    is_found[vertex.vertex()->index()] = true;
  }
  for (const Vertex& vertex : map.dcel.vertices()) {
    insist(is_found[vertex.index()], vertex, "lies on another vertex");
  }
}

void validate_links(const Renumbering& fresh) {
  const auto old_half = [&](const HalfEdge& edge) -> const HalfEdge& {
    const HalfEdge& old = *fresh.old.edges[edge.edge_index()].edge();
    return is_rightward(edge) ? old : old.twin();
  };
  const auto old_face = [&](const Face& face) { return fresh.old.faces[face.index()].face(); };
  for (const HalfEdge& edge : fresh.swept.dcel.half_edges()) {
    const HalfEdge& old = old_half(edge);
    insist(&old.next() == &old_half(edge.next()), old.target(), "has its edges out of order");
  }
  for (const HalfEdge& edge : fresh.swept.dcel.half_edges()) {
    const HalfEdge& old = old_half(edge);
    insist(old.is_on_hole() == edge.is_on_hole(), old, "is on the wrong kind of boundary");
    insist(&old.face() == old_face(edge.face()), old, "is on a hole of the wrong face");
  }
  for (const Vertex& vertex : fresh.swept.dcel.vertices()) {
    if (!vertex.is_isolated()) continue;
    const Vertex& old = *fresh.old.vertices[vertex.index()].vertex();
    insist(old.face() == old_face(*vertex.face()), old, "is in the wrong face");
  }
}

}  // namespace
}  // namespace detail

void validate(const Subdivision& map) {
  const detail::StandardFloatMode mode;
  const detail::SubdivisionData& data = detail::SubdivisionAccess::data(map);
  validate(data.dcel);
  detail::validate_edges(data);
  const detail::Renumbering fresh(data);
  detail::validate_cells(data, fresh);
  detail::validate_links(fresh);
}

}  // namespace lamina
