#include <lamina/affine.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/internal/numbers.hpp>

#include <utility>

namespace lamina {
namespace {

/// The fraction with the least denominator in [low, high], by their continued fractions.
Rational simplest_between(Rational low, Rational high) {
  if (low <= 0 && high >= 0) return 0;
  if (high < 0) return -simplest_between(-high, -low);
  // The answer is (a t + b) / (c t + d) for the simplest t in what is left of the interval.
  Rational a = 1;
  Rational b = 0;
  Rational c = 0;
  Rational d = 1;
  while (-detail::floor(-low) > high) {
    const Rational whole = detail::floor(low);
    b = std::exchange(a, a * whole + b);
    d = std::exchange(c, c * whole + d);
    high = 1 / (std::exchange(low, 1 / (high - whole)) - whole);
  }
  const Rational t = -detail::floor(-low);
  return (a * t + b) / (c * t + d);
}

}  // namespace

Affine Affine::translation(const Scalar& x, const Scalar& y) { return {.dx = x, .dy = y}; }

Affine Affine::scaling(const Scalar& factor) { return {.xx = factor, .yy = factor}; }

// Each rational t gives the rotation by 2 atan t a rational sine and cosine.
Affine Affine::rotation(const Scalar& degrees, const Scalar& tolerance) {
  if (tolerance <= 0) {
    throw Error(Error::Code::invalid_argument, "a rotation's tolerance must be positive");
  }
  const Rational half_turns = detail::floor(degrees / 180 + Rational(1, 2));
  const Rational angle = degrees - 180 * half_turns;
  // An error e in t moves the angle by at most 2e radians, which is under 128e degrees. With t
  // good to slack / 2^14, that is within the 128th of the slack that is held back.
  const Rational slack = std::min<Rational>(tolerance, 45);
  const auto t_for = [&](int end) {
    return detail::tangent((angle + end * slack * 127 / 128) / 2, slack / 16384);
  };
  const Rational t = simplest_between(t_for(-1), t_for(1));
  const int sign = detail::floor(half_turns / 2) * 2 == half_turns ? 1 : -1;
  const Rational cosine = sign * (1 - t * t) / (1 + t * t);
  const Rational sine = sign * 2 * t / (1 + t * t);
  return {.xx = cosine, .xy = -sine, .yx = sine, .yy = cosine};
}

Point Affine::operator()(const Point& point) const {
  const detail::Coordinates p = detail::exact_coordinates(point);
  return {xx * p.x + xy * p.y + dx, yx * p.x + yy * p.y + dy};
}

Geometry Affine::operator()(const Geometry& geometry) const {
  const detail::StandardFloatMode mode;
  detail::GeometryBuilder builder;
  builder.add_member(geometry);
  for (Point& point : builder.data().points) point = (*this)(point);
  for (Segment& support : builder.lineage().supports) {
    support = {(*this)(support.from), (*this)(support.to)};
    if (detail::less(support.to, support.from)) std::swap(support.from, support.to);
  }
  return std::move(builder).finish();
}

Affine operator*(const Affine& after, const Affine& before) {
  return {after.xx * before.xx + after.xy * before.yx,
          after.xx * before.xy + after.xy * before.yy,
          after.yx * before.xx + after.yy * before.yx,
          after.yx * before.xy + after.yy * before.yy,
          after.xx * before.dx + after.xy * before.dy + after.dx,
          after.yx * before.dx + after.yy * before.dy + after.dy};
}

}  // namespace lamina
