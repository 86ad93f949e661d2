// A subdivision of the plane into vertices, straight edges and faces: a Dcel with exact points.
//
// Edges meet only at their ends, and the half-edge with the even index runs from the lesser end to
// the greater, in (x, y) order. References to records, and attributes on dcel(), last and follow
// edits as they do in a Dcel. A call that is given a record of another map throws.
//
// Searches and edits use an R-tree of the edges, which the first of them builds in O(n log n). A
// *search* then takes about log n, also among long diagonals, though an R-tree has no worst-case
// bound. Threads may share a const Subdivision.
//
// An edit that throws for any reason leaves the same records with the same links and values. Only
// a range may then start elsewhere or list holes in another order, and the R-tree may be gone.
#pragma once

#include <lamina/export.h>
#include <lamina/dcel.hpp>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/rounding.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace lamina {

namespace detail {
struct SubdivisionData;
struct SubdivisionAccess;
}  // namespace detail

/// A vertex, an edge without its ends, or a face without its border.
class Cell {
 public:
  // NOLINTBEGIN(google-explicit-constructor)
  /// Refers to the record, and lasts as long as that does.
  Cell(const Vertex& vertex) : record_(&vertex), dimension_(0) {}
  Cell(const HalfEdge& edge) : record_(&edge), dimension_(1) {}
  Cell(const Face& face) : record_(&face), dimension_(2) {}
  // NOLINTEND(google-explicit-constructor)

  /// Exactly one of the three is not null.
  [[nodiscard]] const Vertex* vertex() const { return as<Vertex>(0); }
  [[nodiscard]] const HalfEdge* edge() const { return as<HalfEdge>(1); }
  [[nodiscard]] const Face* face() const { return as<Face>(2); }

  /// Whether both are the same record. A half-edge is not its twin.
  friend bool operator==(const Cell&, const Cell&) = default;

 private:
  template <class Record>
  [[nodiscard]] const Record* as(int dimension) const {
    return dimension_ == dimension ? static_cast<const Record*>(record_) : nullptr;
  }

  const void* record_;
  int dimension_;
};

/// Names one feature of an overlay's input, as Origin does.
struct FeatureId {
  std::uint32_t layer = 0;    ///< Which input, from 0.
  std::uint32_t feature = 0;  ///< Which member, if the input is a collection; else 0.

  friend auto operator<=>(const FeatureId&, const FeatureId&) = default;
};

/// An input edge under a half-edge.
struct EdgeSource {
  Origin origin;               ///< Names the input edge.
  bool same_direction = true;  ///< Whether it runs the way of the half-edge.

  friend auto operator<=>(const EdgeSource&, const EdgeSource&) = default;
};

/// A planar map with exact points, to search and to edit. subdivision.hpp has its laws.
class Subdivision {
 public:
  /// The empty plane.
  LAMINA_API Subdivision();
  /// A deep copy, in which every record has the index of its original. Linear time.
  LAMINA_API Subdivision(const Subdivision& other);
  Subdivision& operator=(const Subdivision& other) { return *this = Subdivision(other); }
  /// What was moved from can only be assigned to or destroyed.
  LAMINA_API Subdivision(Subdivision&& other) noexcept;
  LAMINA_API Subdivision& operator=(Subdivision&& other) noexcept;
  LAMINA_API ~Subdivision();

  /// The topology, and its ranges for short.
  [[nodiscard]] LAMINA_API const Dcel& dcel() const&;
  [[nodiscard]] auto vertices() const& { return dcel().vertices(); }
  [[nodiscard]] auto edges() const& { return dcel().edges(); }
  [[nodiscard]] auto half_edges() const& { return dcel().half_edges(); }
  [[nodiscard]] auto faces() const& { return dcel().faces(); }
  [[nodiscard]] const Face& unbounded_face() const& { return dcel().unbounded_face(); }

  /// A temporary gives up its Dcel, so these keep the records alive.
  [[nodiscard]] LAMINA_API Dcel dcel() &&;
  [[nodiscard]] auto vertices() && { return std::move(*this).dcel().vertices(); }
  [[nodiscard]] auto faces() && { return std::move(*this).dcel().faces(); }
  [[nodiscard]] auto half_edges() && { return std::move(*this).dcel().half_edges(); }
  [[nodiscard]] auto edges() && { return std::move(*this).dcel().edges(); }

  /// Constant time. A segment runs the way of its half-edge.
  [[nodiscard]] LAMINA_API Point point(const Vertex& vertex) const;
  [[nodiscard]] LAMINA_API Segment segment(const HalfEdge& edge) const;
  /// A bounded face as a valid polygon, without the edges that have the face on both sides. Linear
  /// in its border. Throws for the unbounded face.
  [[nodiscard]] LAMINA_API Geometry polygon(const Face& face) const;
  /// A collection of those, one for each bounded face, in the order of faces(). Linear time. Of
  /// the options, only `progress` counts.
  [[nodiscard]] LAMINA_API Geometry polygons(const Options& options = {}) const;

  // Labels. The parts of a face or an edge that is split keep its label.

  /// How many features each layer of the overlay had.
  [[nodiscard]] LAMINA_API std::span<const std::uint32_t> feature_counts() const&;
  [[nodiscard]] std::vector<std::uint32_t> feature_counts() const&& {
    return {feature_counts().begin(), feature_counts().end()};
  }
  /// The features that cover a face, or that hold an edge or a vertex as closed point sets, in
  /// ascending order. Of more than `most`, it gives some `most`. O(log n) for each one that is
  /// found in the cell or in a cell around it, and O(n log n) once for edges and vertices.
  [[nodiscard]] LAMINA_API std::vector<FeatureId> features(
      Cell cell, std::size_t most = std::numeric_limits<std::size_t>::max()) const;
  /// The layers of those features, in ascending order. The first call takes O(n log n). A layer
  /// then costs what one feature does, however many it has there.
  [[nodiscard]] LAMINA_API std::vector<std::uint32_t> layers(Cell cell) const;
  /// The input edges under a half-edge, in ascending order; none for an inserted one. O(log n)
  /// each.
  [[nodiscard]] LAMINA_API std::vector<EdgeSource> input_edges(const HalfEdge& edge) const;

  // Location. An edge is given as its half-edge with the even index, unless said otherwise.

  /// The cell that holds a point. One search.
  [[nodiscard]] LAMINA_API Cell locate(const Point& point) const&;
  /// The same for many points, and faster, since those near each other share their searches.
  /// Where many boxes are in their way, one sweep takes over, in O((n + q) log(n + q)) for q
  /// points.
  [[nodiscard]] LAMINA_API std::vector<Cell> locate(std::span<const Point> points) const&;
  /// The nearest vertex, or edge that is not vertical, straight above or below a point and not at
  /// it; the unbounded face if there is none. One search.
  [[nodiscard]] LAMINA_API Cell above(const Point& point) const&;
  [[nodiscard]] LAMINA_API Cell below(const Point& point) const&;
  /// The cells that a closed segment passes through, from its start to its end. An edge that it
  /// runs along is given in its direction. A search, and O(log n) for each cell.
  [[nodiscard]] LAMINA_API std::vector<Cell> cells_along(const Segment& segment) const&;

  // Edits. For each edge that it adds or removes, an edit costs a search, the shorter of the two
  // boundaries that the edge separates or joins, and the holes within that one's bounding box.

  /// The vertex at a point, which is made if there is none.
  LAMINA_API const Vertex& insert(const Point& point) &;
  /// Adds what is missing of a segment, with a vertex wherever it meets the map. Returns the
  /// half-edges from its start to its end.
  LAMINA_API std::vector<const HalfEdge*> insert(const Segment& segment) &;
  /// Inserts the segment from each point to the next, or the only point.
  LAMINA_API void insert_polyline(std::span<const Point> points);

  /// Removes an edge, keeps its ends, and returns the face where it was. Two faces that merge get
  /// the label and the attributes of the unbounded face, if it is one of them, and else of that on
  /// the right.
  LAMINA_API const Face& remove(const HalfEdge& edge) &;
  /// Removes a vertex with all its edges, and returns the face where it was.
  LAMINA_API const Face& remove(const Vertex& vertex) &;
  /// Undoes the insertion of a point into an edge, and returns the whole edge. Throws unless just
  /// two edges meet at the vertex, in a straight line and over the same input edges.
  LAMINA_API const HalfEdge& join_edges(const Vertex& vertex) &;

  /// Gives a bounded face one boundary cycle, by a dummy edge from each hole and isolated vertex to
  /// another vertex. Returns those edges. A dummy edge is like any other, but for its mark, which
  /// it loses where a segment is inserted along it.
  LAMINA_API std::vector<const HalfEdge*> join_holes(const Face& face) &;
  /// Removes the dummy edges on a face's border. Linear in that border, plus the removals.
  LAMINA_API void remove_dummy_edges(const Face& face);
  [[nodiscard]] LAMINA_API bool is_dummy(const HalfEdge& edge) const;

  /// Refused, since the records would be gone before they are used: name the map first.
  void dcel() const&& = delete;
  void vertices() const&& = delete;
  void faces() const&& = delete;
  void half_edges() const&& = delete;
  void edges() const&& = delete;
  void unbounded_face() const&& = delete;
  void locate(const Point&) const&& = delete;
  void locate(std::span<const Point>) const&& = delete;
  void above(const Point&) const&& = delete;
  void below(const Point&) const&& = delete;
  void cells_along(const Segment&) const&& = delete;

 private:
  friend struct detail::SubdivisionAccess;
  explicit Subdivision(std::unique_ptr<detail::SubdivisionData> data);

  std::unique_ptr<detail::SubdivisionData> data_;
};

/// The subdivision by all edges and points of some layers, labelled with their features. Each
/// member of a collection is a feature, and any other layer is one. A fill rule applies to a layer
/// as a whole, and gives each face that it covers to the last feature that winds round it. Vertices
/// are numbered in (x, y) order, and edges and faces by their least vertices, from the bottom up.
/// O((n + k) log n) for n edges and k crossings.
[[nodiscard]] LAMINA_API Subdivision overlay(const std::vector<Geometry>& layers,
                                             const Options& options = {});

/// The overlay of subdivisions, which knows where each of its cells lies in each of them. It keeps
/// references to their records, and no copies.
class SubdivisionOverlay {
 public:
  /// O((n + k) log n), plus the size of the result for each input.
  LAMINA_API explicit SubdivisionOverlay(
      const std::vector<std::reference_wrapper<const Subdivision>>& inputs,
      const Options& options = {});

  /// It has no labels and no dummy edges: ask the inputs about source().
  [[nodiscard]] const Subdivision& map() const& { return map_; }
  /// A temporary gives up its map, or if it is const, a copy.
  [[nodiscard]] Subdivision map() && { return std::move(map_); }
  [[nodiscard]] Subdivision map() const&& { return map_; }
  /// The cell of an input that holds a cell of map(), as the input was then. A half-edge that lies
  /// on an edge gets the half with its direction. Constant time.
  [[nodiscard]] LAMINA_API Cell source(std::size_t input, Cell cell) const;

 private:
  Subdivision map_;
  std::vector<std::vector<Cell>> sources_;  // By input: for the faces, the edges, the vertices.
};

/// The polygons() of the faces, rounded by the calls below.
[[nodiscard]] LAMINA_API Rounded<Geometry> rounded(const Subdivision& map,
                                                   const RoundingOptions& target = {},
                                                   const Options& options = {});

/// polygons(), rounded together as rounding.hpp describes: neighbours still share their borders
/// exactly, with no gap and no overlap. A member may become several polygons, or POLYGON EMPTY.
/// Rounding the collection instead would take it as one point set, and unite the faces.
[[nodiscard]] LAMINA_API Geometry round_to_doubles(const Subdivision& map,
                                                   const Options& options = {},
                                                   RoundingCounts* counts = nullptr);
[[nodiscard]] LAMINA_API Geometry round_to_grid(const Subdivision& map, NumberView step,
                                                const Options& options = {});
[[nodiscard]] LAMINA_API Geometry round_to_grid(const Subdivision& map, NumberView step,
                                                const Options& options, RoundingCounts* counts);
[[nodiscard]] LAMINA_API Geometry round_to_grid_in_doubles(const Subdivision& map, NumberView step,
                                                           const Options& options = {},
                                                           RoundingCounts* counts = nullptr);

/// Checks the Dcel, and its geometry against a fresh sweep: edges meet only at their ends, stars
/// are in angular order, and each hole and isolated vertex is in its face. Throws
/// Error::Code::broken_invariant and names the first broken record. O(n log n).
LAMINA_API void validate(const Subdivision& map);

}  // namespace lamina
