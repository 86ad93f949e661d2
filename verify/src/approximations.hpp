// Fractions that are as near as asked to the irrational numbers of arcs.
#pragma once

#include <lamina/internal/curves.hpp>
#include <lamina/internal/numbers.hpp>

namespace lamina::detail {

/// The centre of an input circle is rational, and so is the square of its radius.
struct RationalCircle {
  explicit RationalCircle(const Curve& curve);

  Coordinates centre;
  Rational squared_radius;
};

/// At least the number of bits in the whole part of a value that is not negative.
long whole_bits(const Rational& value);

/// Both are off by less than `error`.
Rational coordinate_within(const ArcPoint& point, Axis axis, const Rational& error);
Rational root_within(const Rational& square, const Rational& error);

}  // namespace lamina::detail
