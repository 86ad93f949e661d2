#pragma once

#include <lamina/geometry.hpp>
#include <lamina/rational.hpp>

#include <algorithm>
#include <cmath>

namespace lamina::detail {

/// The largest size of a coordinate: its nearest double, if it has one. The caller holds a
/// StandardFloatMode.
inline Rational largest_coordinate(const Geometry& geometry) {
  double largest = 0;
  Rational beyond_doubles;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    for (const Point& point : geometry.path(i)) {
      largest = std::max({largest, std::abs(point.x()), std::abs(point.y())});
      if (std::isfinite(point.x()) && std::isfinite(point.y())) continue;
      beyond_doubles = std::max({beyond_doubles, abs(exact_x(point)), abs(exact_y(point))});
    }
  }
  return std::isfinite(largest) ? to_rational(largest) : beyond_doubles;
}

}  // namespace lamina::detail
