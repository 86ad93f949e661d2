// The arrangement of lines and arcs. Its edges are monotone pieces, so the labels, the selection
// and the rings read it just as they read that of straight edges. The caller holds a
// StandardFloatMode.
#pragma once

#include <lamina/internal/arrangement.hpp>
#include <lamina/internal/shape_data.hpp>

#include <vector>

namespace lamina::detail {

/// The curves and points behind an Input, whose edges are their pieces.
struct CurvedPaths {
  explicit CurvedPaths(Arena* arena) : paths(arena), first_node(arena), halves(arena) {}

  [[nodiscard]] const Node& node(SourceEdge piece) const { return paths[piece.path][piece.index]; }
  /// The place of a piece's node among those of all paths.
  [[nodiscard]] std::uint32_t number(SourceEdge piece) const {
    return first_node[piece.path] + piece.index;
  }
  /// Which way a piece bends, for one who runs along it rightward or leftward.
  [[nodiscard]] int turn(SourceEdge piece, bool rightward) const {
    if (node(piece).turn == 0) return 0;
    return rightward ? -halves[number(piece)] : halves[number(piece)];
  }

  Array<Nodes> paths;
  Array<std::uint32_t> first_node;  ///< By path.
  Array<std::int8_t> halves;        ///< By node: -1 for a piece of a lower half, and else 1.
};

struct CurvedInput {
  explicit CurvedInput(Arena* arena = nullptr) : input(arena), curves(arena), sites(arena) {}

  /// Adds the paths of a shape to a layer. The shape must outlive all that is built from this.
  void add(const Shape& shape, std::uint32_t layer);
  /// The same for a line or a point, or for any stretch of a path as a line.
  void add(Nodes path, std::uint32_t layer, std::uint32_t feature);

  /// Fills in the sites, edges and points. O(n log n).
  void prepare(const Workers& workers, const Options& options = {});

  Input input;  ///< Its paths have no points, and its sites only stand in for the true ones.
  CurvedPaths curves;
  /// A node at each site: one that is no cut, if there is such a one.
  Array<const Node*> sites;
};

struct CurvedArrangement {
  /// Its points are doubles near the true ones, and decide nothing.
  Arrangement map;
  CurvedPaths curves;
  Array<const Node*> sites;
  Array<ArcPoint> points;  ///< By vertex.

  /// The first input piece under an edge.
  [[nodiscard]] SourceEdge source(const HalfEdge& edge) const {
    return map.input.source(map.first_input_edge(map.cover(edge)));
  }
};

/// O((n + k) log n) time and O(n + k) memory.
CurvedArrangement sweep(CurvedInput&& input, const Options& options, const Workers& workers);

/// The same, with the workers that the options allow. They share the input's arena, so one from a
/// Workspace must have been asked for all of its points.
inline CurvedArrangement sweep(CurvedInput&& input, const Options& options) {
  const Workers workers(options.threads, input.input.corners);
  return sweep(std::move(input), options, workers);
}

/// What stands in for a point in an Arrangement.
inline Point stand_in(const ArcPoint& point) {
  return PointAccess::make(point.at[x_axis].value + 0.0, point.at[y_axis].value + 0.0);
}

}  // namespace lamina::detail
