// A doubly connected edge list: the topology of a plane graph, with no coordinates.
//
// Loops and parallel edges are allowed. V - E + F = 1 + C always holds, for C components.
// Records never move: a reference stays good until its record is removed, also through a move of
// the whole. A range or an iterator lasts until the next edit.
//
// An edit that is illegal, or is given a record that is not this Dcel's, throws
// Error::Code::invalid_argument. An edit that throws for any reason changes nothing. Edits take
// amortised constant time, plus a step for each attribute, unless they say otherwise.
#pragma once

#include <lamina/export.h>
#include <lamina/detail/columns.hpp>
#include <lamina/detail/owning_view.hpp>
#include <lamina/detail/pool.hpp>
#include <lamina/detail/ranges.hpp>
#include <lamina/records.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace lamina {

namespace detail {
class Editor;
}

/// A side of a half-edge.
enum class Side { left, right };

/// A place at a vertex where an edge can be attached.
class Corner {
 public:
  // NOLINTBEGIN(google-explicit-constructor)
  /// The corner of edge.face() at edge.origin(), between edge.prev() and edge.
  Corner(const HalfEdge& edge) : edge_(&edge) {}
  /// The only corner of a vertex that is isolated or has one edge.
  Corner(const Vertex& vertex) : vertex_(&vertex) {}
  // NOLINTEND(google-explicit-constructor)

 private:
  friend class detail::Editor;
  const Vertex* vertex_ = nullptr;
  const HalfEdge* edge_ = nullptr;
};

/// A doubly connected edge list, which owns its records. dcel.hpp has its laws.
class Dcel {
 public:
  /// The empty plane: one unbounded face.
  Dcel() : Dcel(nullptr) {}
  /// A deep copy, in which every record has the index of its original. Linear time.
  LAMINA_API Dcel(const Dcel& other);
  Dcel& operator=(const Dcel& other) { return *this = Dcel(other); }
  /// What was moved from can only be assigned to or destroyed.
  Dcel(Dcel&& other) noexcept
      : vertices_(std::move(other.vertices_)),
        edges_(std::move(other.edges_)),
        boundaries_(std::move(other.boundaries_)),
        faces_(std::move(other.faces_)) {
    columns_.take_over(other.columns_, *this);
  }
  Dcel& operator=(Dcel&& other) noexcept {
    vertices_ = std::move(other.vertices_);
    edges_ = std::move(other.edges_);
    boundaries_ = std::move(other.boundaries_);
    faces_ = std::move(other.faces_);
    columns_.take_over(other.columns_, *this);
    return *this;
  }

  /// The records in order of index, as forward ranges whose size() and empty() take constant time.
  [[nodiscard]] auto vertices() const& { return detail::RecordRange<Vertex>(vertices_); }
  [[nodiscard]] auto faces() const& { return detail::RecordRange<Face>(faces_); }
  [[nodiscard]] auto half_edges() const& { return detail::EdgeRange<2>(edges_); }
  /// One half-edge of each edge: that with the even index.
  [[nodiscard]] auto edges() const& { return detail::EdgeRange<1>(edges_); }
  [[nodiscard]] const Face& unbounded_face() const& { return faces_[0]; }

  /// A range of a temporary Dcel takes it over, and so keeps its records alive.
  [[nodiscard]] auto vertices() && {
    return detail::view_that_owns(std::move(*this), [](const Dcel& own) { return own.vertices(); });
  }
  [[nodiscard]] auto faces() && {
    return detail::view_that_owns(std::move(*this), [](const Dcel& own) { return own.faces(); });
  }
  [[nodiscard]] auto half_edges() && {
    return detail::view_that_owns(std::move(*this),
                                  [](const Dcel& own) { return own.half_edges(); });
  }
  [[nodiscard]] auto edges() && {
    return detail::view_that_owns(std::move(*this), [](const Dcel& own) { return own.edges(); });
  }

  /// The record with this index(), in constant time on average. Throws if there is none.
  [[nodiscard]] LAMINA_API const Vertex& vertex(std::uint32_t index) const&;
  [[nodiscard]] LAMINA_API const HalfEdge& half_edge(std::uint32_t index) const&;
  [[nodiscard]] LAMINA_API const Face& face(std::uint32_t index) const&;

  /// Refused, since the records would be gone before they are used: name the Dcel first.
  void vertices() const&& = delete;
  void faces() const&& = delete;
  void half_edges() const&& = delete;
  void edges() const&& = delete;
  void unbounded_face() const&& = delete;
  void vertex(std::uint32_t) const&& = delete;
  void half_edge(std::uint32_t) const&& = delete;
  void face(std::uint32_t) const&& = delete;

  /// The number of connected components, isolated vertices included. O(F + C).
  [[nodiscard]] LAMINA_API std::size_t component_count() const;

  /// Adds an isolated vertex.
  LAMINA_API const Vertex& add_vertex(const Face& face);
  /// Removes an isolated vertex.
  LAMINA_API void remove_vertex(const Vertex& vertex);

  /// Adds an edge to a new vertex, and returns the half-edge that points there.
  LAMINA_API const HalfEdge& grow_edge(Corner corner);
  /// Cuts a vertex apart through the corners of two half-edges that start at it, and puts an edge
  /// between the parts. The half-edges counter-clockwise after `a`, up to and including `b`, go to
  /// a new vertex, in a step each. Returns the half-edge that points to the new vertex.
  LAMINA_API const HalfEdge& split_vertex(const HalfEdge& a, const HalfEdge& b);
  /// Undoes either: removes an edge that is no loop, and its target, whose other edges go to its
  /// origin, in a step each.
  LAMINA_API void contract_edge(const HalfEdge& edge);

  /// Makes `edge` end at a new vertex, and returns the new half-edge from there to the old target.
  /// The two have indices of the same parity.
  LAMINA_API const HalfEdge& split_edge(const HalfEdge& edge);
  /// Undoes that: removes `edge` and its origin, where exactly two edges must meet. Returns what
  /// was edge.prev(), which now reaches the target.
  LAMINA_API const HalfEdge& join_edges(const HalfEdge& edge);

  /// Adds an edge between two corners of one face, and returns its half-edge from `from` to `to`,
  /// whose index is even. Corners on two boundaries merge those. Corners on one boundary split the
  /// face: the new face lies on the given side, and has no holes or isolated vertices until some
  /// are moved there. A loop at one corner has nothing on its left.
  /// Takes a step for each half-edge of the shorter of the two cycles joined or separated.
  LAMINA_API const HalfEdge& connect(Corner from, Corner to, Side new_face = Side::left);
  /// The side on which connect(from, to) would close the shorter cycle, found in a step for each of
  /// its half-edges; nothing if it would merge two boundaries. The left cycle runs from `to` up to
  /// `from`, and wins a tie.
  [[nodiscard]] LAMINA_API std::optional<Side> shorter_side(Corner from, Corner to) const;
  /// Undoes connect(): removes an edge, keeps its vertices, and returns the face where it was.
  /// Of two faces, the record that stays is the unbounded one, or else that with more holes and
  /// isolated vertices, or else that on the right. Takes a step for each half-edge of the shorter
  /// cycle, and for each hole and isolated vertex of the face that goes. A bridge on an outer
  /// boundary also costs a search of the smaller part that it joins, to see which becomes a hole.
  LAMINA_API const Face& remove_edge(const HalfEdge& edge);

  /// Moves the hole whose cycle holds `hole`, with all that is inside it, from across.face() to
  /// across.twin().face(). `across` must be on another cycle of the hole's face; that is what keeps
  /// a hole from being moved into itself.
  LAMINA_API void move_hole(const HalfEdge& hole, const HalfEdge& across);
  /// Moves an isolated vertex to any face.
  LAMINA_API void move_vertex(const Vertex& vertex, const Face& face);

  /// Exchanges a.prev() and b.prev(), as Guibas and Stolfi's splice does; it undoes itself.
  /// If they start at one vertex, that comes apart, and `b` starts at a new one. If not, they must
  /// border one face, and b.origin() merges into a.origin(). A face that splits off is that of `b`.
  /// Costs what split_vertex() and remove_edge(), or connect() and contract_edge(), cost.
  LAMINA_API void splice(const HalfEdge& a, const HalfEdge& b);
  /// Turns an edge between two triangles counter-clockwise, to be the other diagonal of their
  /// quadrilateral. A second flip brings it back, reversed.
  LAMINA_API void flip_edge(const HalfEdge& edge);

 private:
  friend struct detail::Links;
  explicit Dcel(detail::Arena* arena)
      : vertices_(arena), edges_(arena), boundaries_(arena), faces_(arena) {
    faces_.add();
  }

  detail::Pool<Vertex> vertices_;
  detail::Pool<detail::EdgeRecord> edges_;
  detail::Pool<detail::Boundary> boundaries_;
  detail::Pool<Face> faces_;
  detail::Columns columns_;
};

/// Checks every link, the boundary lists, the stars, the nesting of the components and Euler's
/// formula. Throws Error::Code::broken_invariant and names the first broken record. Linear time.
LAMINA_API void validate(const Dcel& dcel);

}  // namespace lamina
