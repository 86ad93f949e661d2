// The closed contours that an offset runs along, on their right.
#pragma once

#include "outline.hpp"
#include "raw_curve.hpp"

#include <vector>

namespace lamina::detail::curved {

/// The contour of a ring of the area. An inset is the offset of the complement, so there it runs
/// backwards.
Contour contour_of_ring(const Outline::Chain& ring, const OffsetParameters& parameters);

/// Appends the contours for both sides of a line or a point. An open line has one, which goes there
/// and back. A closed line has one for each side, with the right side last. If the left side is set
/// back, it and the caps are round.
void add_contours(const Outline::Chain& path, const OffsetParameters& parameters,
                  std::vector<Contour>& contours);

}  // namespace lamina::detail::curved
