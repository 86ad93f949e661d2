// From the steps that the rings and lines of a result take, to a Shape.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/selection.hpp>

#include <span>

namespace lamina::detail {

/// Writes paths along the edges of an arrangement. Between two steps on one curve there is no
/// vertex, unless it is a junction or an end of the input edge under either.
class ShapeWriter {
 public:
  ShapeWriter(const CurvedArrangement& curved, ShapeBuilder& builder)
      : curved_(curved), builder_(builder) {}

  /// As members of what is open: each shell with the holes that follow it, a line, or a point.
  void write_polygons(std::span<const TracedPath> rings);
  void write_line(const TracedPath& line);
  void write_point(std::uint32_t vertex);

 private:
  void write_path(const TracedPath& path);
  [[nodiscard]] bool is_vertex_between(const Step& before, const Step& step) const;

  const CurvedArrangement& curved_;
  ShapeBuilder& builder_;
};

/// The polygons, lines and points of a selection.
Shape extract(const CurvedArrangement& curved, Selection&& selection);

/// The Boolean operation on the layers 0 and 1, by one sweep.
Shape combine(Operation operation, CurvedInput&& input, const Options& options);

}  // namespace lamina::detail
