// Filters on the nearest doubles of a sum's points.
#pragma once

#include "summand.hpp"

#include <lamina/internal/vector.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace lamina::detail {

/// Let M be the sum of the largest coordinates of the two summands, and U its ulp. A vertex, or a
/// point of the sum, is off by U / 2. A vector between sums of these has passed at most five such
/// errors and three roundings of values below 4M, so it is off by less than 16U in each coordinate.
struct Slack {
  Slack(const Summand& a, const Summand& b) {
    const double size =
        std::max(a.tree.bounds().magnitude(), 0.0) + std::max(b.tree.bounds().magnitude(), 0.0);
    if (size > 0x1p-400 && size < 0x1p400) length = 16 * ulp(size);
  }

  [[nodiscard]] bool can_filter() const { return length < std::numeric_limits<double>::infinity(); }

  /// For the cross product of two such vectors, from their norms. The errors of the factors come
  /// to length (p + q + 2 length), and its own roundings to less than as much again.
  [[nodiscard]] double of_cross(double p, double q) const {
    return 2 * length * (p + q + 2 * length);
  }

  /// Infinite where products could leave the range, so that no filter answers.
  double length = std::numeric_limits<double>::infinity();
};

}  // namespace lamina::detail
