// round_to_doubles() of a result that has polygons alone, for callers that must know how far its
// boundary moves. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/shape.hpp>

#include <optional>

namespace lamina::detail {

/// Nothing if the area needs a repair, and then `counts` stays as it is. Else no point of the
/// boundary moves further than 7.25 ulps of the largest coordinate.
std::optional<Shape> round_without_repair(const Shape& area, Arc::Form form, const Options& options,
                                          RoundingCounts& counts);

/// How often rounding starts again from the area that it got, before it takes the last resort. A
/// round moves the boundary by less than 32 ulps.
inline constexpr int most_rounds = 16;

/// The boundary moves by less than 512 ulps, but for the chords of the last resort. Those may go
/// further, but only to the `side` of the area that is given.
Shape round_area(const Shape& area, Arc::Form form, const Options& options, RoundingCounts& counts,
                 Flattening side = Flattening::nearest, int rounds = most_rounds);

}  // namespace lamina::detail
