#include <lamina/dcel.hpp>
#include <lamina/detail/links.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/sorting.hpp>

#include <string>

namespace lamina {
namespace {

void require_record(bool exists, const char* kind, std::uint32_t index) {
  if (exists) return;
  throw Error(Error::Code::invalid_argument,
              std::string("there is no ") + kind + " " + std::to_string(index));
}

}  // namespace

Dcel::Dcel(const Dcel& other)
    : vertices_(other.vertices_.blank_copy()),
      edges_(other.edges_.blank_copy()),
      boundaries_(other.boundaries_.blank_copy()),
      faces_(other.faces_.blank_copy()) {
  using detail::Boundary;
  using detail::Links;
  const auto own_edge = [&](const HalfEdge& edge) -> HalfEdge& {
    return edges_[edge.edge_index()].halves[edge.index() % 2];
  };
  const auto own_boundary = [&](const Boundary* boundary) {
    return boundary != nullptr ? &boundaries_[boundary->index] : nullptr;
  };

  for (const Face& face : other.faces()) {
    Face& copy = faces_[face.index()];
    Links::outer(copy) = own_boundary(Links::outer(face));
    Links::holes(copy) = own_boundary(Links::holes(face));
    Links::isolated(copy) = own_boundary(Links::isolated(face));
  }
  for (const Boundary& boundary : other.boundaries_) {
    Boundary& copy = boundaries_[boundary.index];
    copy.face = &faces_[boundary.face->index()];
    copy.next = own_boundary(boundary.next);
    copy.prev = own_boundary(boundary.prev);
  }
  for (const HalfEdge& edge : other.half_edges()) {
    HalfEdge& copy = own_edge(edge);
    Links::origin(copy) = &vertices_[edge.origin().index()];
    Links::chain(copy, own_edge(edge.next()));
    Links::boundary(copy) = own_boundary(Links::boundary(edge));
    if (Links::boundary(edge)->edge == &edge) Links::boundary(copy)->edge = &copy;
  }
  for (const Vertex& vertex : other.vertices()) {
    Vertex& copy = vertices_[vertex.index()];
    if (vertex.is_isolated()) {
      Links::set_isolated(copy, *own_boundary(Links::boundary(vertex)));
    } else {
      Links::set_edge(copy, own_edge(*vertex.edge()));
    }
  }
}

const Vertex& Dcel::vertex(std::uint32_t index) const& {
  require_record(vertices_.is_live(index), "vertex", index);
  return vertices_[index];
}

const HalfEdge& Dcel::half_edge(std::uint32_t index) const& {
  require_record(edges_.is_live(index / 2), "half-edge", index);
  return edges_[index / 2].halves[index % 2];
}

const Face& Dcel::face(std::uint32_t index) const& {
  require_record(faces_.is_live(index), "face", index);
  return faces_[index];
}

// Each component is one hole or one isolated vertex of the face round it.
std::size_t Dcel::component_count() const {
  std::size_t count = 0;
  for (const Face& each : faces_) count += each.holes().size() + each.isolated_vertices().size();
  return count;
}

std::vector<const Face*> Face::neighbours() const {
  std::vector<const Face*> faces;
  const auto look_across = [&](Cycle cycle) {
    for (const HalfEdge& edge : cycle) {
      if (&edge.twin().face() != this) faces.push_back(&edge.twin().face());
    }
  };
  look_across(boundary());
  for (const Cycle hole : holes()) look_across(hole);
  detail::sort_unique(faces, [](const Face* a, const Face* b) { return a->index() < b->index(); });
  return faces;
}

}  // namespace lamina
