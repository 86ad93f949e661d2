#include "polygonal_disc.hpp"

#include <lamina/internal/numbers.hpp>

#include <numbers>

namespace lamina::detail {
namespace {

/// The last side of an arc may be this much longer than the others, so that none is far shorter.
constexpr double longest_side = 1 + 0x1p-9;

}  // namespace

PolygonalDisc::PolygonalDisc(const Frame& frame, const OffsetOptions& style)
    : error_(frame.error()),
      radius_(1 + frame.margin()),
      inscribed_radius_(1 + frame.room() - frame.margin()),
      join_(style.join),
      miter_limit_(style.miter_limit) {
  // Half of a chord of the far circle that touches the near one.
  const double half_chord =
      std::sqrt((frame.room() - 2 * frame.margin()) * (inscribed_radius_ + radius_));
  longest_chord_ = 2 * half_chord - error_;

  // A whole number of steps makes a right angle. An arctangent is above t - t³ / 3, and the step is
  // at most 45 degrees, where 2^-7 covers what longest_side adds to its half tangent.
  const double most = half_chord / radius_ * (1 - 0x1p-7);
  const double steps = std::ceil(std::numbers::pi / 4 / (most - most * most * most / 3));
  step_ = std::numbers::pi / 2 / steps;
  half_tangent_ = to_double(tangent(45 / to_rational(steps), to_rational(0x1p-80)));
  const double square = half_tangent_ * half_tangent_;
  cosine_ = (1 - square) / (1 + square);
  sine_ = 2 * half_tangent_ / (1 + square);
}

PolygonalDisc PolygonalDisc::inscribed() const {
  PolygonalDisc disc = *this;
  disc.radius_ = inscribed_radius_;
  disc.is_inscribed_ = true;
  return disc;
}

PolygonalDisc PolygonalDisc::narrower() const {
  PolygonalDisc disc = *this;
  disc.radius_ -= 6 * error_;
  disc.join_ = Join::round;
  return disc;
}

void PolygonalDisc::add_join(Displacement from, Displacement to,
                             std::vector<Displacement>& points) const {
  // So flat a miter is within δ of every other join, whose two ends rounding could swap.
  if (const double slope = half_tangent(from, to); slope * slope <= error_) {
    return points.push_back(beside(from, slope));
  }
  if (join_ == Join::miter) return add_miter(from, to, miter_limit_, points);
  if (join_ == Join::square) return add_miter(from, to, 1, points);
  const bool has_ends = is_inscribed_ || join_ == Join::bevel;
  if (has_ends) points.push_back(beside(from));
  if (join_ == Join::round) add_arc(from, to, points);
  if (has_ends) points.push_back(beside(to));
}

// Each direction is brought back to length 1, so only its angle drifts, and that does no harm:
// each point is placed by the direction before it.
void PolygonalDisc::add_arc(Displacement from, Displacement to,
                            std::vector<Displacement>& points) const {
  while (from.dot(to) <= 0 || from.cross(to) > sine_ * longest_side) {
    if (!is_inscribed_) points.push_back(beside(from, half_tangent_));
    from = cosine_ * from - sine_ * from.right();
    from = (1.5 - 0.5 * from.square()) * from;
    if (is_inscribed_) points.push_back(beside(from));
  }
  if (!is_inscribed_) points.push_back(beside(from, half_tangent(from, to)));
}

void PolygonalDisc::add_miter(Displacement from, Displacement to, double limit,
                              std::vector<Displacement>& points) const {
  const double sine = (to - from).length() / 2;  // These two are of half the turn.
  const double cosine = (to + from).length() / 2;
  const double slope = (limit - cosine) / sine;
  // A cut whose ends rounding could swap is left out.
  if (sine - slope * cosine <= 4 * error_) return points.push_back(beside(from, sine / cosine));
  points.push_back(beside(from, slope));
  points.push_back(beside(to, -slope));
}

}  // namespace lamina::detail
