#include "approximations.hpp"

#include <lamina/internal/arc_numbers.hpp>
#include <lamina/internal/circumcircle.hpp>

namespace lamina::detail {

RationalCircle::RationalCircle(const Curve& curve) {
  const Arc& arc = curve.arc;
  const Coordinates from = exact_coordinates(arc.from());
  if (arc.from() == arc.to()) {
    const Coordinates opposite = exact_coordinates(arc.middle());
    centre = {(from.x + opposite.x) / 2, (from.y + opposite.y) / 2};
  } else {
    centre = exact_coordinates(circumcentre(arc.from(), arc.middle(), arc.to()));
  }
  const Rational x = from.x - centre.x;
  const Rational y = from.y - centre.y;
  squared_radius = x * x + y * y;
}

long whole_bits(const Rational& value) {
  return static_cast<long>(msb(numerator(value) / denominator(value) + 1)) + 1;
}

Rational coordinate_within(const ArcPoint& point, Axis axis, const Rational& error) {
  if (point.at[axis].is_double()) return to_rational(point.at[axis].value);
  const Node node{point};
  const std::array paths{Nodes(&node, 1)};
  const Rational size = 2 * abs(extent(paths, axis, 2)[0]);
  return extent(paths, axis, whole_bits(size / error) + 1)[0];
}

Rational root_within(const Rational& square, const Rational& error) {
  return square_root(square, whole_bits(square / (error * error)) / 2 + 1);
}

}  // namespace lamina::detail
