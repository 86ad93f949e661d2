// An offset in arcs, drawn with just the room that its rounding turns out to need.
#pragma once

#include "outline.hpp"

#include <lamina/internal/area_rounding.hpp>
#include <lamina/offset.hpp>

namespace lamina::detail::curved {

/// The distance is not 0, and the style has been checked.
Shape rounded_offset(const Outline& outline, const Rational& distance, const OffsetOptions& style,
                     const Options& options);

/// The same with room for any repair. `passes` is that of round_areas().
Shape repaired_offset(const Outline& outline, const Rational& distance, const OffsetOptions& style,
                      const Options& options, int passes = most_passes);

}  // namespace lamina::detail::curved
