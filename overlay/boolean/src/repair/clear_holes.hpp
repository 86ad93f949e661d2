#pragma once

#include <lamina/geometry.hpp>

namespace lamina::detail {

/// A test without a sweep that no hole of a polygon reaches outside the shell or lies in another
/// hole. It says no when in doubt, which it is only for invalid polygons, or after O(n log n) time.
bool has_clear_holes(const Geometry& polygon);

}  // namespace lamina::detail
