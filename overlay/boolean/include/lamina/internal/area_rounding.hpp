// round_to_doubles() of areas with arcs, for callers that must know how far the boundary moves. An
// area is a Boolean result that has polygons alone. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/shape.hpp>

#include <optional>
#include <span>
#include <vector>

namespace lamina::detail {

/// The polygons of any shape, as those of a Boolean result.
std::vector<Shape> dissolved_polygons(const Shape& shape, const Options& options);

/// Polygons, lines and points that together have the form of a Boolean result, as one.
Shape as_one_result(std::span<const Shape> members);

/// Nothing if the area needs a repair, and then `counts` stays as it is. Else no point of the
/// boundary moves further than 7.25 ulps of the largest coordinate.
std::optional<Shape> round_without_repair(const Shape& area, Arc::Form form, const Options& options,
                                          RoundingCounts& counts);

/// How many passes rounding makes before it takes the last resort. A pass moves the boundary by
/// less than 32 ulps.
inline constexpr int most_passes = 16;

/// Rounds areas together. Boundaries move by less than 512 ulps, but for the chords of the last
/// resort. Those may go further, but only to the given `side` of an area.
std::vector<Shape> round_areas(std::span<const Shape> areas, Arc::Form form, const Options& options,
                               RoundingCounts& counts, Flattening side = Flattening::nearest,
                               int passes = most_passes);

/// The last step of the last resort: all arcs become chords, and the rounding of straight edges,
/// which cannot fail, takes over.
std::vector<Shape> round_as_polygons(std::span<const Shape> areas, Flattening side,
                                     const Options& options, RoundingCounts& counts);

}  // namespace lamina::detail
