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
#include <lamina/arc.hpp>
#include <lamina/geometry.hpp>
#include <lamina/number.hpp>
#include <lamina/number_view.hpp>
#include <lamina/options.hpp>

#include <cstddef>
#include <optional>

namespace lamina {

class Shape;

/// What a rounding lost, and what it had to do beyond taking the nearest doubles. A call that is
/// given counts adds to them.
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

  /// Adds each count of another rounding.
  RoundingCounts& operator+=(const RoundingCounts& more) {
    repairs += more.repairs;
    fallback_vertices += more.fallback_vertices;
    flattened += more.flattened;
    vanished_parts += more.vanished_parts;
    vanished_holes += more.vanished_holes;
    collapsed_lines += more.collapsed_lines;
    return *this;
  }
};

/// What to round to, as in `rounded(part, {.form = Arc::Form::bulge})`. By default that is the
/// doubles. Set fields by name, since later versions may add some.
struct RoundingOptions {
  /// Rounds to the multiples of this step first. Write Rational(1, 1000), since 0.001 is not that.
  /// Arcs cannot lie on a grid, and are refused.
  std::optional<Number> grid{};
  /// Leaves out the last rounding, to doubles. With a grid, the result then lies exactly on it.
  bool exact = false;
  /// What arcs are rounded to: `three_points` for WKT and WKB, `bulge` for DXF.
  Arc::Form form = Arc::Form::three_points;
};

/// A Geometry or a Shape after rounding.
template <class Value>
struct Rounded {
  /// Valid in just these numbers.
  Value value;
  /// What vanished on the way, and how many repairs it took.
  RoundingCounts losses;
};

/// Rounds a value as one point set. The calls that it takes, round_to_grid() and then
/// round_to_doubles(), give the bounds and the cost.
[[nodiscard]] LAMINA_API Rounded<Geometry> rounded(const Geometry& geometry,
                                                   const RoundingOptions& target = {},
                                                   const Options& options = {});
[[nodiscard]] LAMINA_API Rounded<Shape> rounded(const Shape& shape,
                                                const RoundingOptions& target = {},
                                                const Options& options = {});

/// The same for each member of a collection. They are rounded together, so those that share a
/// border still do: see round_features_to_doubles().
[[nodiscard]] LAMINA_API Rounded<Geometry> rounded_features(const Geometry& features,
                                                            const RoundingOptions& target = {},
                                                            const Options& options = {});
[[nodiscard]] LAMINA_API Rounded<Shape> rounded_features(const Shape& features,
                                                         const RoundingOptions& target = {},
                                                         const Options& options = {});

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
