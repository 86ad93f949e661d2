#include "circle_formulas.hpp"
#include "exact_forms.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/curves.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/numbers.hpp>

namespace lamina {

Arc Arc::with_bulge(Point from, Point to, NumberView bulge) {
  Arc arc(std::move(from), Point(bulge, 0), std::move(to));
  arc.form_ = Form::bulge;
  return arc;
}

Arc Arc::circle(const Point& centre, NumberView radius) {
  const Rational reach = to_rational(radius);
  if (reach <= 0) throw Error(Error::Code::invalid_argument, "a radius must be positive");
  const auto [x, y] = detail::exact(centre);
  const Point start(x + reach, y);
  return {start, Point(x - reach, y), start};
}

Orientation Arc::turn() const {
  const detail::StandardFloatMode mode;
  const detail::CurveRef curve = detail::make_curve(*this);
  return static_cast<Orientation>(curve ? curve->turn : 0);
}

Point Arc::middle() const {
  if (form_ == Form::three_points) return third_;
  const auto start = detail::exact(from_);
  const auto half = Rational(1, 2) * (detail::exact(to_) - start);
  return detail::make_point(start + half + exact_x(third_) * detail::Coordinates{half.y, -half.x});
}

// The bulge is u / (v + √(u² + v²)) for a counter-clockwise arc, or its conjugate form.
double Arc::bulge() const {
  if (form_ != Form::three_points) return third_.x();
  if (turn() == Orientation::collinear) return 0;
  if (from_ == to_) throw Error(Error::Code::invalid_argument, "a whole circle has no bulge");
  const auto end = detail::exact(to_) - detail::exact(from_);
  const auto middle = detail::exact(third_) - detail::exact(from_);
  const Rational u = cross(middle, end);
  const Rational v = dot(middle, end - middle);
  const Rational size = detail::square_root(u * u + v * v, 80);
  return to_double(v > 0 ? u / (v + size) : (size - v) / u);
}

}  // namespace lamina
