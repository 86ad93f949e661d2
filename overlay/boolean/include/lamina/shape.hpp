// Areas and paths whose edges are straight or circular arcs. docs/arcs.md is the manual.
//
// A Shape is to arcs what a Geometry is to straight edges, and its operands, fill rules and Boolean
// operations mean the same. It keeps what it was given, valid or not. It is an immutable value: a
// copy takes constant time, and threads may share one. Making one, members(), path() and
// has_arcs() take linear time, and the other members constant time.
//
// A result is exact, though its vertices may be irrational, and can be fed back in any number of
// times without its numbers growing. For n edges that meet k times, a call that takes Options costs
// O((n + k) log n).
#pragma once

#include <lamina/export.h>
#include <lamina/boolean.hpp>
#include <lamina/rounding.hpp>
#include <lamina/shape_value.hpp>

#include <span>
#include <vector>

namespace lamina {

/// The operation that is named; the four calls below are short for it. The result is valid, with
/// shells counter-clockwise, and the pieces of one edge that end up side by side are one edge.
[[nodiscard]] LAMINA_API Shape combine(Operation operation, const Shape& a, const Shape& b,
                                       const Options& options = {});

/// What either covers.
[[nodiscard]] inline Shape unite(const Shape& a, const Shape& b, const Options& options = {}) {
  return combine(Operation::unite, a, b, options);
}

/// What both cover.
[[nodiscard]] inline Shape intersection(const Shape& a, const Shape& b,
                                        const Options& options = {}) {
  return combine(Operation::intersection, a, b, options);
}

/// What a covers and b does not.
[[nodiscard]] inline Shape difference(const Shape& a, const Shape& b, const Options& options = {}) {
  return combine(Operation::difference, a, b, options);
}

/// What just one covers.
[[nodiscard]] inline Shape symmetric_difference(const Shape& a, const Shape& b,
                                                const Options& options = {}) {
  return combine(Operation::symmetric_difference, a, b, options);
}

/// The union of one operand's own parts, which also repairs it.
[[nodiscard]] inline Shape dissolve(const Shape& a, const Options& options = {}) {
  return combine(Operation::unite, a, Shape(), options);
}

/// Where each point lies: inside the area, on its boundary, or outside. A point that is on a line
/// or a point of the shape, and not inside the area, counts as on the boundary.
[[nodiscard]] LAMINA_API std::vector<Containment> locate(const Shape& shape,
                                                         std::span<const Point> points,
                                                         const Options& options = {});

/// A valid shape in doubles, whose arcs have the form that is asked for: `three_points` for WKT and
/// WKB, or `bulge` for DXF. Its boundary, and all that is gained or lost, is within 8 ulps of the
/// largest coordinate from the exact boundary, and within 512 where it needs a repair. Only a last
/// resort, which counts in RoundingCounts::flattened, goes further. The polygons of a shape that is
/// no result are dissolved first, and lines keep their order. Throws beyond the range of doubles.
/// It takes one sweep, and a few more if it repairs. rounded() does the same by named options.
[[nodiscard]] LAMINA_API Shape round_to_doubles(const Shape& shape, const Options& options = {},
                                                RoundingCounts* counts = nullptr,
                                                Arc::Form form = Arc::Form::three_points);

/// Where the straight edges that stand for an area's arcs run.
enum class Flattening {
  nearest,  ///< Their vertices are on the arcs.
  inside,   ///< In the area, so that nothing is gained.
  outside,  ///< Out of it, so that nothing is lost.
};

/// Valid geometry within `tolerance` of the shape. An irrational vertex goes to its nearest
/// doubles, so the edges at it keep their side only to within an ulp. Polygons are dissolved, and
/// lines keep their order and are flattened to `nearest`. Throws unless the tolerance is positive,
/// and names the least one if the doubles cannot keep it.
[[nodiscard]] LAMINA_API Geometry flatten(const Shape& shape, NumberView tolerance,
                                          Flattening side = Flattening::nearest,
                                          const Options& options = {});

}  // namespace lamina
