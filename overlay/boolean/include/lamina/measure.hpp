// Exact measures.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/rational.hpp>

namespace lamina {

/// The area that the geometry covers, counting overlaps once. Geometry that is not the result of
/// an operation is dissolved first. Each crossing on the boundary adds to the denominator, so the
/// time is O(n log² n) in the length of the answer.
[[nodiscard]] LAMINA_API Rational area(const Geometry& geometry);

}  // namespace lamina
