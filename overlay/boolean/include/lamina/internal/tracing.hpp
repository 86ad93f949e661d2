// From selected edges to the paths of a result.
#pragma once

#include <lamina/internal/outline.hpp>

#include <span>

namespace lamina::detail {

struct TracedPath {
  Step* steps;
  std::uint32_t size;
  std::uint32_t last_vertex;
  std::uint32_t polygon;  ///< For a ring.
  bool is_shell;
};

struct Traced {
  explicit Traced(Arena* arena)
      : rings(arena), lines(arena), ring_steps(arena), line_steps(arena) {}

  Array<TracedPath> rings;  ///< Polygon by polygon, each with its shell first.
  Array<TracedPath> lines;
  std::vector<std::uint32_t> points;  ///< Vertices.
  // What the paths point into.
  Array<Array<Step>> ring_steps;
  Array<Step> line_steps;
};

/// Simple rings: a boundary that pinches at a vertex is split there. Linear time.
void trace_rings(Outline outline, std::size_t vertices, const Workers& workers, Traced& traced);

/// For input with `operands`: leaves out the corners of united polygons that were crossings, and
/// have ended up in the middle of a straight run.
void straighten(const Input& input, OutlineVertices& vertices, Traced& traced);

}  // namespace lamina::detail
