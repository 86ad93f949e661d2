// The inside of a Subdivision.
#pragma once

#include "direction.hpp"
#include "lazy_index.hpp"
#include "provenance.hpp"

#include <lamina/internal/arrangement.hpp>
#include <lamina/internal/box_tree.hpp>
#include <lamina/subdivision.hpp>

#include <memory>
#include <vector>

namespace lamina::detail {

struct EdgeData {
  /// The segment that the edge was cut from, in (x, y) order, so that nothing is built on a
  /// constructed point. Where it is null, the edge's own ends serve.
  std::shared_ptr<const Segment> support;
  std::uint32_t label = no_label;
  bool is_dummy = false;
};

inline bool is_rightward(const HalfEdge& edge) { return Arrangement::is_rightward(edge); }
inline const HalfEdge& rightward_half(const HalfEdge& edge) {
  return is_rightward(edge) ? edge : edge.twin();
}

struct SubdivisionData {
  Dcel dcel;
  Array<Point> points;                       ///< By vertex.
  std::vector<std::uint32_t> vertex_labels;  ///< By vertex.
  std::vector<EdgeData> edges;               ///< By edge.
  std::vector<std::uint32_t> face_labels{no_label};
  std::shared_ptr<const Sources> sources = std::make_shared<Sources>();
  /// The sweep's marks, by vertex. An insertion clears them, and then any vertex may be crowded.
  Array<std::uint8_t> marks;
  mutable LazyIndex<BoxTree> lazy_tree;

  SubdivisionData() = default;
  /// Without labels.
  explicit SubdivisionData(Arrangement map);

  [[nodiscard]] const Point& point(const Vertex& vertex) const { return points[vertex.index()]; }
  [[nodiscard]] const EdgeData& of(const HalfEdge& edge) const { return edges[edge.edge_index()]; }
  [[nodiscard]] EdgeData& of(const HalfEdge& edge) { return edges[edge.edge_index()]; }

  [[nodiscard]] Support ends(const HalfEdge& edge) const {
    const HalfEdge& half = rightward_half(edge);
    return {&point(half.origin()), &point(half.target())};
  }
  [[nodiscard]] Support support(const HalfEdge& edge) const {
    const Support own = ends(edge);
    if (are_doubles(*own.left, *own.right)) return own;
    const Segment* inherited = of(edge).support.get();
    return inherited != nullptr ? Support{&inherited->from, &inherited->to} : own;
  }
  [[nodiscard]] Direction direction(const HalfEdge& edge) const {
    return {support(edge), is_rightward(edge)};
  }

  /// Throws unless the cell is a live record of this map.
  void require(Cell cell) const;

  /// The edges, with even items, and the isolated vertices, with odd ones.
  [[nodiscard]] BoxTree& tree() const;
  [[nodiscard]] BoxTree::Entry entry(const HalfEdge& edge) const {
    return BoxTree::Entry::of(point(edge.origin()), point(edge.target()), 2 * edge.edge_index());
  }
  [[nodiscard]] BoxTree::Entry entry(const Vertex& vertex) const {
    return {Box::of(point(vertex)), 2 * vertex.index() + 1};
  }
  [[nodiscard]] Strip strip(const HalfEdge& edge) const {
    return Strip::along(point(edge.origin()), point(edge.target()));
  }
  [[nodiscard]] Cell cell_of_item(std::uint32_t item) const;
  /// Above the item of every record.
  [[nodiscard]] std::uint32_t item_limit() const;
};

struct SubdivisionAccess {
  static const SubdivisionData& data(const Subdivision& map) { return *map.data_; }
  static SubdivisionData& data(Subdivision& map) { return *map.data_; }
  static Subdivision make(Arrangement map) {
    return Subdivision(std::make_unique<SubdivisionData>(std::move(map)));
  }
};

/// The subdivision of the arrangement of these layers, with a label for each cell.
Subdivision label_cells(Arrangement swept, const std::vector<Geometry>& layers,
                        const Options& options);

}  // namespace lamina::detail
