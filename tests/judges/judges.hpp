// Checks of the engine that the property tests and the fuzzers share. Each draws its own input, and
// throws a std::logic_error that shows the input if lamina is wrong.
#pragma once

#include "dice.hpp"

#include <lamina/boolean.hpp>
#include <lamina/offset.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape.hpp>
#include <lamina/shape_overlay.hpp>

#include <stdexcept>
#include <string>
#include <vector>

namespace lamina::test {

/// Each predicate, and each of its stages that answers, against plain rationals.
void judge_predicates(Dice& dice);

/// Edits of a bare DCEL, legal and not: the validator, the counts, and references that must last.
void judge_dcel_edits(Dice& dice);

/// Edits of a subdivision: the validator, the labels, and point location.
void judge_subdivision_edits(Dice& dice);

/// The sweep, in one slab and in several, against the naive overlay.
void judge_overlay(Dice& dice);

/// A Boolean operation against the naive overlay, cell by cell, and the form of its result.
void judge_boolean(Dice& dice);

/// Each way to a Boolean result against the whole arrangement, with the origins of the edges.
void judge_strategies(Dice& dice);

/// The same for two small rings. Returns whether they were fit for the way through all pairs.
bool judge_ring_pair(Dice& dice);

/// Rounding to doubles and to a grid: validity, and the distance bound, exactly.
void judge_rounding(Dice& dice);

/// Clipping and splitting against the Boolean operations, and the order of a path's pieces.
void judge_clipping(Dice& dice);

/// A sequence of in-place operations against the same sequence on plain geometry.
void judge_region(Dice& dice);

/// Each question that a sweep asks of arcs, against plain rationals and square roots.
void judge_arc_predicates(Dice& dice);

/// The overlay of shapes against all pairs of edges, its links, and the Boolean identities.
void judge_arc_overlay(Dice& dice);

/// Shapes with lines and points, and their clipping: straight ones against a Geometry, and curved
/// ones against the Boolean operations.
void judge_arc_mixtures(Dice& dice);

/// Each way to a Boolean result of arcs, and any number of slabs, against one whole arrangement.
void judge_arc_strategies(Dice& dice);

/// Rounding of arcs to either form, and flattening: validity as written, the distance, and the
/// side.
void judge_arc_rounding(Dice& dice);

/// relate() and verify() on shapes: straight ones against a Geometry, and curved ones against the
/// Boolean operations, and against naive winding numbers and distances.
void judge_arc_verdicts(Dice& dice);

/// An offset in any style: validity, and both sides of its band, exactly.
void judge_offset(Dice& dice);

/// One side of a path: its distance from that path, exactly.
void judge_offset_curve(Dice& dice);

/// The same two in arcs, at points of the result and round the operand.
void judge_arc_offset(Dice& dice);
void judge_arc_offset_curve(Dice& dice);

/// A Minkowski sum against the union of the sums of all pairs of edges.
void judge_minkowski(Dice& dice);

/// Welding against all pairs of ends, and against the same strokes shuffled, turned and doubled.
void judge_welding(Dice& dice);

/// The file of each format against the shape that was written: the point set, and the start and the
/// direction of each path.
void judge_writers(Dice& dice);

/// Throws unless the condition holds.
void require(bool condition, const char* claim, const std::vector<Geometry>& shown = {});

/// The same, for a condition that speaks for itself.
#define REQUIRE(...) ::lamina::test::require((__VA_ARGS__), #__VA_ARGS__)

/// The truth table of an operation.
bool truth(Operation operation, bool a, bool b);

/// Whether a fill rule covers a winding number. Fill::polygons is taken as for a single ring.
bool is_filled(Fill fill, int winding);

bool same_point_set(const Geometry& a, const Geometry& b);

/// Valid by the OGC rules, with shells counter-clockwise and holes clockwise.
bool is_valid_result(const Geometry& geometry);

/// Requires Euler's formula, the laws of twin, next and prev, and a valid polygon for each face.
void require_sound(const ShapeOverlay& map);

/// Builds the subdivision of a result, and requires that it is sound and that each polygon is one
/// face, on the left of its rings. That of a Geometry must also pass validate().
void require_sound_subdivision(const Geometry& result);
void require_sound_subdivision(const Shape& result);

/// Whether the boundary of `written`, and all that it gained or lost, lie near the exact boundary.
/// True if they are within `reach`, and false if any point is beyond 33/32 of it. The vertices of
/// `written` are rational, and the reach is at least an ulp of the largest coordinate.
bool changes_stay_within(const Shape& exact, const Shape& written, const Rational& reach);

/// Requires that `rounded` is valid, and that its boundary and all that it gained or lost lie
/// within `reach` of the exact boundary.
void require_faithful(const Geometry& exact, const Geometry& rounded, const Rational& reach);

/// Requires what docs/offsets.md promises of an offset. The style states its tolerance.
void require_band(const Geometry& a, const Geometry& result, const Rational& distance,
                  const OffsetOptions& style);

/// The same for docs/arc-offsets.md, at sample points. The operand's vertices are rational.
void require_band(const Shape& a, const Shape& result, const Rational& distance,
                  const OffsetOptions& style, Fill fill = Fill::polygons);

/// Requires that `sum` is the Minkowski sum of two operands whose polygons are valid.
void require_sum(const Geometry& a, const Geometry& b, const Geometry& sum);

}  // namespace lamina::test
