// From the steps that the rings and lines of a result take, to a Shape.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/selection.hpp>

#include <span>

namespace lamina::detail {

/// Turns traced paths into nodes. Between two steps on one curve there is no vertex, unless it is a
/// junction or an end of the input edge under either.
class NodeWriter {
 public:
  /// The vertices are numbered through both spans of points, each of which is in (x, y) order.
  NodeWriter(const CurvedPaths& curves, std::span<const ArcPoint> first,
             std::span<const ArcPoint> others = {})
      : curves_(curves), first_(first), others_(others) {}

  [[nodiscard]] const ArcPoint& point(std::uint32_t vertex) const {
    return vertex < first_.size() ? first_[vertex] : others_[vertex - first_.size()];
  }
  void append(const TracedPath& path, std::vector<Node>& nodes) const;

 private:
  [[nodiscard]] bool is_rightward(std::uint32_t from, std::uint32_t to) const;
  [[nodiscard]] bool is_vertex_between(const Step& before, const Step& step) const;

  const CurvedPaths& curves_;
  std::span<const ArcPoint> first_;
  std::span<const ArcPoint> others_;
};

/// Writes traced paths as the members of a shape.
class ShapeWriter {
 public:
  ShapeWriter(const NodeWriter& nodes, ShapeBuilder& builder) : nodes_(nodes), builder_(builder) {}
  ShapeWriter(const CurvedArrangement& curved, ShapeBuilder& builder)
      : ShapeWriter(NodeWriter(curved.curves, curved.points), builder) {}

  /// As members of what is open: each shell with the holes that follow it, a line, or a point.
  void write_polygons(std::span<const TracedPath> rings);
  void write_line(const TracedPath& line);
  void write_point(std::uint32_t vertex);

 private:
  void write_path(const TracedPath& path);

  NodeWriter nodes_;
  ShapeBuilder& builder_;
};

/// The polygons, lines and points that were traced, in the simplest type.
Shape write_shape(const NodeWriter& nodes, const Traced& traced);

/// Traces and writes a selection.
Shape extract(const CurvedArrangement& curved, Selection&& selection, const Workers& workers = {});

/// The Boolean operation on the layers 0 and 1, with the workers that the options allow.
Shape combine(Operation operation, CurvedInput&& input, const Options& options);

}  // namespace lamina::detail
