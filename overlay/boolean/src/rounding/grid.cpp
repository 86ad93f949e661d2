#include "grid.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/numbers.hpp>

#include <cmath>
#include <optional>

namespace lamina::detail {
namespace {

/// With a step that is a power of two, and no finer than the doubles at a coordinate, the nearest
/// double and the excess say which cell it is in.
std::optional<double> binary_centre(double nearest, Excess excess, double step) {
  const double steps = nearest / step;
  if (!(std::abs(steps) < 0x1p53)) return std::nullopt;
  double whole = std::nearbyint(steps);
  const double rest = steps - whole;
  if (rest == 0.5 && excess >= Excess::none) ++whole;
  if (rest == -0.5 && excess < Excess::none) --whole;
  if (excess == Excess::halfway_above && std::nextafter(nearest, HUGE_VAL) - nearest == step) {
    ++whole;
  }
  if (!std::isfinite(whole * step)) return std::nullopt;
  return whole * step + 0.0;
}

Rational nearest_multiple(const Rational& value, const Rational& step) {
  return floor(value / step + Rational(1, 2)) * step;
}

}  // namespace

Grid::Grid(NumberView step) : step_(step, step) {
  const Rational half = to_rational(step) / 2;
  if (half.sign() <= 0)
    throw Error(Error::Code::invalid_argument, "a grid's step must be positive");
  int exponent = 0;
  is_power_of_two_ = step_.is_double() && std::frexp(step_.x(), &exponent) == 0.5;
  step_at_most_ = step_.is_double() ? step_.x() : std::nextafter(step_.x(), HUGE_VAL);
  bottom_left_ = {-half, -half};
  bottom_right_ = {half, -half};
  top_left_ = {-half, half};
  top_right_ = {half, half};
}

Point Grid::centre_of(const Point& point) const {
  if (is_power_of_two_) {
    const auto x = binary_centre(point.x(), excess(point, x_axis), step_.x());
    const auto y = binary_centre(point.y(), excess(point, y_axis), step_.x());
    if (x && y) return PointAccess::make(*x, *y);
  }
  const Rational step = exact_x(step_);
  const Coordinates value = exact_coordinates(point);
  return {nearest_multiple(value.x, step), nearest_multiple(value.y, step)};
}

// The line runs rightward or straight up. It must have one corner on its left and the opposite
// one on its right; of these corners, the block holds only the bottom left.
bool Grid::line_meets(const Support& line, const Block& block) const {
  const auto side_of = [&](const Point& centre, const Point& corner) {
    return side_of_sum(*line.left, *line.right, centre, corner);
  };
  if (compare(*line.left, *line.right, x_axis) == 0) {
    return side_of(block.bottom_left, bottom_left_) >= 0 &&
           side_of(block.top_right, top_right_) < 0;
  }
  if (compare(*line.left, *line.right, y_axis) < 0) {
    return side_of(block.top_left, top_left_) > 0 && side_of(block.bottom_right, bottom_right_) < 0;
  }
  return side_of(block.top_right, top_right_) > 0 && side_of(block.bottom_left, bottom_left_) <= 0;
}

}  // namespace lamina::detail
