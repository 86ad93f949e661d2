// Rounding that keeps geometry valid. docs/internals/rounding.md says why it is right and why it
// ends.
//
// The boundary of what comes back, and every point gained or lost, lies within the stated distance
// of the exact boundary, in the max norm. Parts of polygons that collapse are dropped, and a line
// that collapses becomes a point. Geometry that is not the result of an operation is dissolved
// first, unless it is valid and representable, in which case it comes back unchanged.
//
// For n edges, a call takes O(n log n), plus a step for each pair of an edge and a vertex that lie
// within that distance of each other.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/number_view.hpp>
#include <lamina/options.hpp>

#include <cstddef>

namespace lamina {

/// What a rounding had to do beyond taking the nearest doubles. Calls add to the counts.
struct RoundingCounts {
  /// Places where an edge and a vertex came too close for that.
  std::size_t repairs = 0;
  /// Vertices there that fell back on the uniform grid of the largest coordinate's ulp.
  std::size_t fallback_vertices = 0;
  /// Arcs that could not be rounded as arcs, and became chords as a last resort.
  std::size_t flattened = 0;
  /// Polygons of which nothing is left.
  std::size_t vanished_parts = 0;
  /// Holes that have closed.
  std::size_t vanished_holes = 0;
  /// Lines that have shrunk to a point.
  std::size_t collapsed_lines = 0;
};

/// Valid geometry in doubles, within 2 ulps of its largest coordinate. Outside a repair, each
/// vertex goes to its nearest doubles. Throws if a coordinate lies beyond their range.
[[nodiscard]] LAMINA_API Geometry round_to_doubles(const Geometry& geometry,
                                                   const Options& options = {},
                                                   RoundingCounts* counts = nullptr);

/// Valid geometry on the multiples of `step`, within half a step. The step is a positive integer,
/// double or Rational, taken exactly: write Rational(1, 1000), since the double 0.001 is not that.
[[nodiscard]] LAMINA_API Geometry round_to_grid(const Geometry& geometry, NumberView step,
                                                const Options& options = {});

/// The same, which counts what vanishes.
[[nodiscard]] LAMINA_API Geometry round_to_grid(const Geometry& geometry, NumberView step,
                                                const Options& options, RoundingCounts* counts);

/// One after the other, for a grid whose points are not all doubles.
[[nodiscard]] inline Geometry round_to_grid_in_doubles(const Geometry& geometry, NumberView step,
                                                       const Options& options = {},
                                                       RoundingCounts* counts = nullptr) {
  return round_to_doubles(round_to_grid(geometry, step, options, counts), options, counts);
}

}  // namespace lamina
