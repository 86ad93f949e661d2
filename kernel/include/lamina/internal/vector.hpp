// The one vector of the plane, over any number type: doubles, rationals, and the numbers of a
// filter. Each operation rounds as its number type does.
#pragma once

#include <lamina/internal/box.hpp>
#include <lamina/point.hpp>

#include <algorithm>
#include <cmath>
#include <compare>

namespace lamina::detail {

template <class Number>
struct Vector {
  Number x{};
  Number y{};

  /// Turned counter-clockwise by a right angle.
  [[nodiscard]] Vector left() const { return {-y, x}; }

  friend Vector operator+(const Vector& p, const Vector& q) { return {p.x + q.x, p.y + q.y}; }
  friend Vector operator-(const Vector& p, const Vector& q) { return {p.x - q.x, p.y - q.y}; }
  friend Vector operator*(const Number& factor, const Vector& p) {
    return {factor * p.x, factor * p.y};
  }
  friend Vector operator/(const Vector& p, const Number& divisor) {
    return {p.x / divisor, p.y / divisor};
  }
  friend auto operator<=>(const Vector&, const Vector&) = default;

  // The rest is for doubles alone.

  /// The nearest doubles of a point.
  static Vector of(const Point& point) { return {point.x(), point.y()}; }
  /// Throws unless it is finite.
  [[nodiscard]] Point point() const { return {x, y}; }
  [[nodiscard]] Box box() const { return {x, y, x, y}; }
  [[nodiscard]] bool is_finite() const { return std::isfinite(x) && std::isfinite(y); }
  /// The 1-norm.
  [[nodiscard]] double norm() const { return std::abs(x) + std::abs(y); }
  /// Off by less than 2^-51 of itself, plus 2^-1074. No square overflows.
  [[nodiscard]] double length() const {
    const double longer = std::max(std::abs(x), std::abs(y));
    if (longer == 0 || std::isinf(longer)) return longer;
    const double slope = std::min(std::abs(x), std::abs(y)) / longer;
    return longer * std::sqrt(1 + slope * slope);
  }
};

/// The two factors may have different number types, as integers of two widths have.
auto cross(const auto& p, const auto& q) { return p.x * q.y - p.y * q.x; }
auto dot(const auto& p, const auto& q) { return p.x * q.x + p.y * q.y; }

using Xy = Vector<double>;

}  // namespace lamina::detail
