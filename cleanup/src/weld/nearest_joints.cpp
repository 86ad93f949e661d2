#include "nearest_joints.hpp"

#include <lamina/internal/kernel.hpp>
#include <lamina/internal/numbers.hpp>

namespace lamina::detail {

// A distance in doubles is off by less than 2^-50 of itself and half the slack. So this is above
// the true distance, and above what doubles give for any true distance that is no greater.
double NearestJoints::widened(double distance) const {
  return distance * (1 + 0x1p-48) + 2 * slack_;
}

double NearestJoints::rough_distance(std::uint32_t a, std::uint32_t b) const {
  const Box box = Box::of(points_[a], points_[b]);
  return std::min(Xy{box.right - box.left, box.top - box.bottom}.length(), Box::largest);
}

double NearestJoints::distance(std::uint32_t a, std::uint32_t b) const {
  if (are_doubles(points_[a], points_[b])) return rough_distance(a, b);
  return Box::of(Point(square_root(squared_distance(a, b), 64), 0)).left;
}

double NearestJoints::distance_rounded_up(std::uint32_t a, std::uint32_t b) const {
  const Rational square = squared_distance(a, b);
  double up = distance(a, b);
  while (up < Box::largest && to_rational(up) * to_rational(up) < square)
    up = std::nextafter(up, HUGE_VAL);
  return up;
}

Rational NearestJoints::squared_distance(std::uint32_t a, std::uint32_t b) const {
  const Coordinates p = exact_coordinates(points_[a]);
  const Coordinates q = exact_coordinates(points_[b]);
  return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
}

std::uint32_t NearestJoints::nearest(std::uint32_t joint, std::uint32_t barred,
                                     const Rational* limit) const {
  const Box at = Box::of(points_[joint]);
  const double rough_limit = limit != nullptr ? Box::of(Point(*limit, 0)).left : Box::largest;
  std::uint32_t best = none;
  double least = rough_limit;
  const auto is_nearer = [&](std::uint32_t other, double away) {
    if (widened(away) < least) return true;
    const Rational square = squared_distance(joint, other);
    if (best == none) return limit == nullptr || square <= *limit * *limit;
    const Rational record = squared_distance(joint, best);
    return square < record || (square == record && other < best);
  };
  tree_.search_nearest(
      {Box::everything()},
      [&](const Box& box) {
        const double away = std::min(detail::distance(box, {at.left, at.top}), Box::largest);
        return away <= widened(least) ? away : HUGE_VAL;
      },
      [&](std::uint32_t other) {
        const double away = rough_distance(joint, other);
        if (other != joint && other != barred && is_nearer(other, away)) {
          best = other;
          least = away;
        }
        return widened(least);
      });
  return best;
}

}  // namespace lamina::detail
