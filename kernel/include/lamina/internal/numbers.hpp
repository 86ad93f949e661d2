// Arithmetic on rationals beyond the four operations.
#pragma once

#include <lamina/internal/vector.hpp>
#include <lamina/rational.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace lamina::detail {

using Coordinates = Vector<Rational>;

/// Both coordinates, for the price of one.
Coordinates exact_coordinates(const Point& point);

/// Subtracting the larger term from a rounded sum is exact (Dekker), and so gives back the other
/// only if nothing was lost.
inline bool adds_exactly(double a, double b) { return a + b - a == b && a + b - b == a; }

Rational floor(const Rational& value);

/// Off by less than 2^-bits of the true root.
Rational square_root(const Rational& value, std::int64_t bits);

/// For an angle of at most 70 degrees either way: off by less than `error`, which is below 1.
Rational tangent(const Rational& degrees, const Rational& error);

/// Adds fractions in a balanced tree, since each may lengthen the denominator of the sum.
class BalancedSum {
 public:
  void add(Rational term);
  [[nodiscard]] Rational total() const;

 private:
  std::vector<Rational> partial_;
  std::size_t count_ = 0;
};

}  // namespace lamina::detail
