// What the sweep starts from: the paths of all layers, their distinct vertices in (x, y) order,
// and their edges between those.
#pragma once

#include <lamina/detail/arena.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/internal/parallel.hpp>
#include <lamina/options.hpp>

#include <cstdint>
#include <span>

namespace lamina::detail {

/// An edge of the operands: from a point of one of their paths to the next.
struct SourceEdge {
  std::uint32_t path;
  std::uint32_t index;

  friend auto operator<=>(const SourceEdge&, const SourceEdge&) = default;
};

/// What a ring that bounds a union of some of the operands' polygons knows of one of its corners.
struct UnitedCorner {
  SourceEdge source;     ///< Under the edge that starts here.
  bool is_input_vertex;  ///< Or else just a crossing.
};

/// A ring, a line or a point. It refers to its geometry, and does not own it.
struct Path {
  /// A polygon's rings after the first start as holes, and ring_nesting.hpp may change that. The
  /// value of a ring's kind is the bit at which a RingCount counts it.
  enum class Kind : std::uint8_t { shell = 0, hole = 1, even_odd_ring = 31, line, point };

  const Point* points;
  const std::uint32_t* support_of;  ///< As in a Lineage, from this path on; or null.
  const Segment* supports;
  const UnitedCorner* united;  ///< For a ring of such a union, by corner; else null.
  std::uint32_t number;        ///< For any other path, its place among those of the operands.
  std::uint32_t corners;       ///< Its points, less the one that closes a ring.
  std::uint32_t shell;         ///< For a ring, the path that is its polygon's shell.
  std::uint32_t layer;
  std::uint32_t feature;
  std::uint32_t ring;
  Kind kind;
  bool is_oriented;  ///< Whether its polygon is known to wind once round what it covers, and no
                     ///< more.

  [[nodiscard]] bool is_ring() const { return kind <= Kind::even_odd_ring; }
  [[nodiscard]] bool is_listed_hole() const { return is_ring() && kind != Kind::shell; }
};

/// An edge of a path that has some length. A site is a distinct input vertex, named by its rank.
struct InputEdge {
  std::uint32_t left;   ///< The site of its lesser end.
  std::uint32_t right;  ///< The site of its greater end.
  std::uint32_t path;
  std::uint32_t index : 30;          ///< It runs from this point of the path to the next.
  std::uint32_t rightward : 1;       ///< Whether the path runs from `left` to `right`.
  std::uint32_t has_equal_next : 1;  ///< Whether the next edge has the same two ends.
};

/// A point, or a line that has collapsed to one.
struct InputPoint {
  std::uint32_t site;
  std::uint32_t path;
};

/// Two points on an edge's line, in (x, y) order, with the whole edge between them.
struct Support {
  const Point* left;
  const Point* right;
};

struct Input {
  /// With so many, a stage of prepare() takes long enough to report progress after it.
  static constexpr std::size_t many_corners = 100'000;

  explicit Input(Arena* memory = nullptr)
      : arena(memory),
        paths(memory),
        sites(memory),
        edges(memory),
        points(memory),
        is_input_vertex(memory) {}

  /// Adds the paths of a geometry as the next layer. The geometry must outlive this.
  void add_layer(const Geometry& geometry);

  /// Adds one edge, as a path of kind line. The three arguments must outlive this.
  void add_edge(const Segment& edge, const Segment& support, std::uint32_t layer,
                std::uint32_t feature);

  /// For an input that is derived from `operands`: adds one of their paths, or a ring of a union.
  /// A hole follows its shell.
  void add_path(Path path);

  /// Fills in the sites, edges and points. O(n log n).
  void prepare(const Workers& workers, const Options& options = {});

  /// The end of the edges from `edge` on that are equal to it. Together they are one *segment*,
  /// which is named by the first of them.
  [[nodiscard]] std::uint32_t end_of_segment(std::uint32_t edge) const {
    while (edges[edge].has_equal_next) ++edge;
    return edge + 1;
  }

  [[nodiscard]] SourceEdge source(const InputEdge& edge) const {
    if (operands == nullptr) return {edge.path, edge.index};
    const Path& path = paths[edge.path];
    return path.united != nullptr ? path.united[edge.index].source
                                  : SourceEdge{path.number, edge.index};
  }
  [[nodiscard]] const Array<Path>& source_paths() const {
    return operands != nullptr ? operands->paths : paths;
  }

  [[nodiscard]] bool are_rings_classified() const {
    return has_ring_classes || (operands != nullptr && operands->has_ring_classes);
  }

  /// Where an edge of the operands starts and ends, as its path runs.
  [[nodiscard]] std::pair<const Point&, const Point&> ends(SourceEdge edge) const {
    const Path& path = source_paths()[edge.path];
    return {path.points[edge.index],
            path.points[edge.index + 1 < path.corners ? edge.index + 1 : 0]};
  }

  /// The edge's own ends, unless one was constructed: then the input segment that it came from.
  [[nodiscard]] Support support(SourceEdge edge) const;
  [[nodiscard]] Support support(const InputEdge& edge) const {
    const Support own{&sites[edge.left], &sites[edge.right]};
    return are_doubles(*own.left, *own.right) ? own : support(source(edge));
  }

  [[nodiscard]] Origin origin(SourceEdge edge) const {
    const Path& path = source_paths()[edge.path];
    return {path.layer, path.feature, path.ring, edge.index};
  }
  [[nodiscard]] Origin origin(const InputEdge& edge) const { return origin(source(edge)); }

  /// Null, unless this stands for other input, some of whose polygons have been united.
  const Input* operands = nullptr;
  Arena* arena;  ///< For all that is built from this; null for the heap.
  std::uint32_t layers = 0;
  std::size_t corners = 0;  ///< Of all paths.
  std::size_t polygons = 0;
  bool has_only_rings = true;
  bool has_ring_classes = false;  ///< Whether classify_rings() has set the kinds of the paths.
  Array<Path> paths;

  Array<Point> sites;
  Array<InputEdge> edges;               ///< Sorted by left, right and source.
  Array<InputPoint> points;             ///< Sorted by site.
  Array<std::uint8_t> is_input_vertex;  ///< By site. Empty without `operands`, where all are.
  double largest_coordinate = 0;
};

}  // namespace lamina::detail
