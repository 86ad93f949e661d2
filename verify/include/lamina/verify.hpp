// An exact referee for the result of a Boolean operation, whoever computed it.
//
// *Near* means within the tolerance in the max norm, the bound included. A result is right if
//  - its polygons are valid;
//  - wherever its area differs from the exact one, that is near an edge of an operand; and
//  - a line or point that only one of the two has is near the other, or near edges or points of
//    both operands.
// A tolerance of 0 demands the same point set, with all the contacts of an intersection or none.
// Nothing is sampled: a fault is found however small it is.
#pragma once

#include <lamina/export.h>
#include <lamina/boolean.hpp>
#include <lamina/number.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape.hpp>
#include <lamina/validity.hpp>

#include <optional>

namespace lamina {

/// A point that proves a result wrong. It is not excused by the tolerance.
struct Witness {
  Point point;                ///< Exact, so it need not be in doubles.
  bool should_be_in = false;  ///< The exact result has it and the other lacks it, or the reverse.
};

/// What verify() and verify_offset() find, for a Geometry or a Shape.
template <class Value>
struct BasicVerdict {
  Rational tolerance;  ///< That was applied.

  std::optional<Defect> defect;    ///< If the polygons are invalid. Then nothing else is judged.
  std::optional<Witness> witness;  ///< If the point set is wrong.

  /// What the result lacks: each face, edge and vertex of its overlay with the exact result that
  /// differs beyond the tolerance, taken whole.
  Value missing;
  /// What it has too much, in the same way.
  Value extra;

  /// Whether there is neither a defect nor a witness.
  [[nodiscard]] bool is_right() const { return !defect && !witness; }
};

/// For straight edges.
using Verdict = BasicVerdict<Geometry>;
/// For arcs.
using ShapeVerdict = BasicVerdict<Shape>;

/// Judges `result`. The tolerance is by default 4 ulps of the largest coordinate
/// of a and b. These may be invalid, and options.fill applies to them alone. With options.contacts,
/// a tolerance of 0 insists on the contacts. Throws if the tolerance is negative or not finite.
///
/// It costs the operation and an overlay of the two results. If they cross more often than they
/// have vertices, as where rounding has moved a vertex of many edges, the result's edges that are
/// near exact ones are first put onto those. That changes `missing` and `extra` only within the
/// tolerance, and leaves the crossings of edges that stray further. Differences that are neither
/// near a single edge nor plainly far from all add one union of the neighbourhoods of the m edges
/// round them, in about m log² m.
[[nodiscard]] LAMINA_API Verdict verify(Operation operation, const Geometry& a, const Geometry& b,
                                        const Geometry& result,
                                        const std::optional<Number>& tolerance = std::nullopt,
                                        const Options& options = {});

/// The same for arcs. If a or b has one, the tolerance is by default 512 ulps of their largest
/// coordinate, which is what round_to_doubles() keeps.
///
/// A result that is called wrong is wrong, and at a tolerance of 0 the converse holds too. Beside
/// an arc or an irrational vertex, a fault that exceeds the tolerance by less than 2^-60 of it may
/// be excused. A witness is exact, unless the fault is a single irrational point: that comes as its
/// nearest doubles.
///
/// It costs the operation, an overlay of the two results, and one of their differences with the
/// neighbourhoods of the edges round them.
[[nodiscard]] LAMINA_API ShapeVerdict verify(Operation operation, const Shape& a, const Shape& b,
                                             const Shape& result,
                                             const std::optional<Number>& tolerance = std::nullopt,
                                             const Options& options = {});

}  // namespace lamina
