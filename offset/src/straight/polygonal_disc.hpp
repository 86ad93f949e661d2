// The shapes round one vertex: arcs, miters and bevels, as vectors from it.
//
//        circumscribed                inscribed
//     ----------+.                 --------+..
//                 '+                          '+          A circumscribed disc runs along the near
//     --------v     \              --------v    \         end of the band, and an inscribed one
//             |      +                     |     +        along the far end. The arcs of both use
//             |      |                     |     |        its whole width.
#pragma once

#include "frame.hpp"

#include <vector>

namespace lamina::detail {

/// The tangent of half the angle between two directions; infinite if they are opposite.
inline double half_tangent(Displacement from, Displacement to) {
  return std::sqrt((to - from).square() / (to + from).square());
}

class PolygonalDisc {
 public:
  /// A circumscribed one.
  PolygonalDisc(const Frame& frame, const OffsetOptions& style);

  [[nodiscard]] PolygonalDisc inscribed() const;
  /// With round joins, and just narrow enough to lose every tie with this disc.
  [[nodiscard]] PolygonalDisc narrower() const;

  /// The longest chord between two points of the operand whose offset stays in the band, if the
  /// disc is circumscribed.
  [[nodiscard]] double longest_chord() const { return longest_chord_; }
  /// The angle of one side of an arc.
  [[nodiscard]] double step() const { return step_; }

  /// On the offset line to the right of a direction, `slope` radii ahead of the vertex.
  [[nodiscard]] Displacement beside(Displacement direction, double slope = 0) const {
    return radius_ * (direction.right() + slope * direction);
  }
  [[nodiscard]] double radius() const { return radius_; }
  [[nodiscard]] bool has_round_joins() const { return join_ == Join::round; }
  [[nodiscard]] bool is_inscribed() const { return is_inscribed_; }

  /// Adds what leads from the offset line of one direction to that of the next, after a left turn
  /// of at most 180 degrees.
  void add_join(Displacement from, Displacement to, std::vector<Displacement>& points) const;
  /// Adds the points of an arc, strictly between beside(from) and beside(to).
  void add_arc(Displacement from, Displacement to, std::vector<Displacement>& points) const;

 private:
  void add_miter(Displacement from, Displacement to, double limit,
                 std::vector<Displacement>& points) const;

  double error_;
  double radius_;
  double inscribed_radius_;
  bool is_inscribed_ = false;
  Join join_;
  double miter_limit_;
  double longest_chord_;
  double step_;
  double half_tangent_;  // These three are of the step.
  double cosine_;
  double sine_;
};

}  // namespace lamina::detail
