#pragma once

#include <lamina/internal/geometry_data.hpp>
#include <lamina/rounding.hpp>

namespace lamina::detail {

/// Counts the polygons, holes and lines of a result that have collapsed in `snapped`, its snapped
/// paths. Linear time, but for rings that may have fallen onto each other.
void count_losses(const GeometryData& snapped, RoundingCounts& counts);

}  // namespace lamina::detail
