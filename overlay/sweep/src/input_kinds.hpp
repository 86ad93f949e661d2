// One name for each thing that is done alike to an Input and to a CurvedInput, so that a stage can
// be a template over the two.
#pragma once

#include <lamina/internal/box.hpp>
#include <lamina/internal/curved_arrangement.hpp>

namespace lamina::detail {

/// The paths, edges and cells, which are the same for both kinds of edge.
inline Input& topology(Input& input) { return input; }
inline Input& topology(CurvedInput& curved) { return curved.input; }
inline const Input& topology(const Input& input) { return input; }
inline const Input& topology(const CurvedInput& curved) { return curved.input; }
inline const Arrangement& topology(const Arrangement& map) { return map; }
inline const Arrangement& topology(const CurvedArrangement& curved) { return curved.map; }

/// An empty input, for some of the operands' paths or unions of them. The operands must outlive it.
inline Input derived_input(const Input& operands, Arena* arena) {
  Input input(arena);
  input.operands = &operands;
  return input;
}
/// A piece of an arc holds its own curve, so it need not refer to the operands.
inline CurvedInput derived_input(const CurvedInput& operands, Arena* arena) {
  CurvedInput curved(arena);
  curved.input.has_ring_classes = operands.input.has_ring_classes;
  return curved;
}

/// Adds a path of one input to another. A hole must follow its shell.
inline void copy_path(const Input& from, std::size_t path, Input& to) {
  to.add_path(from.paths[path]);
}
inline void copy_path(const CurvedInput& from, std::size_t path, CurvedInput& to) {
  to.input.add_path(from.input.paths[path]);
  to.curves.paths.push_back(from.curves.paths[path]);
}

inline Box box_of_path(const Input& input, std::size_t index) {
  const Path& path = input.paths[index];
  Box box;
  for (const Point& point : std::span(path.points, path.corners)) box = box | Box::of(point);
  return box;
}
inline Box box_of_path(const CurvedInput& curved, std::size_t index) {
  return box_of(curved.curves.paths[index]);
}

/// The points of the sites. The input has to be prepared again before another sweep.
inline Array<Point> take_sites(Input& input) { return std::move(input.sites); }
inline Array<ArcPoint> take_sites(CurvedInput& curved) {
  Array<ArcPoint> points(curved.input.arena);
  points.reserve(curved.sites.size());
  for (const Node* site : curved.sites) points.push_back(site->point);
  return points;
}

}  // namespace lamina::detail
