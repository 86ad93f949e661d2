// An operand with its area apart from its lines and points, which a union would swallow.
#pragma once

#include <lamina/internal/labels.hpp>
#include <lamina/internal/with_fill.hpp>

#include <span>

namespace lamina::detail {

/// All points of all paths, in written order.
inline std::span<const Point> all_points(const Geometry& geometry) {
  const GeometryData& data = GeometryAccess::data(geometry);
  const std::uint32_t first_path = data.parts[GeometryAccess::part(geometry)].first_path;
  return {data.points.data() + data.path_begin(first_path), point_count(geometry)};
}

struct SplitOperand {
  SplitOperand(const Geometry& geometry, const Options& options);

  [[nodiscard]] bool is_only_points() const { return area.empty() && !has_lines; }

  Geometry area;  ///< The union of the polygons.
  Geometry rest;  ///< The lines and the points.
  bool has_lines = false;
};

/// The overlay of those two. It refers to the operand. The caller holds a StandardFloatMode.
struct NodedOperand {
  NodedOperand(const SplitOperand& operand, const Options& options);

  [[nodiscard]] static bool is_in_area(LayerSet label) { return (label & 1) != 0; }
  [[nodiscard]] bool has_area_on_left(const HalfEdge& edge) const {
    return is_in_area(faces[edge.face().index()]);
  }
  [[nodiscard]] bool is_border(const HalfEdge& edge) const {
    return has_area_on_left(edge) && !has_area_on_left(edge.twin());
  }

  Arrangement map;
  Array<LayerSet> faces;
  CellLabels labels;
};

}  // namespace lamina::detail
