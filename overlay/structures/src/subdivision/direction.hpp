// Questions about the lines that edges lie on.
#pragma once

#include <lamina/internal/input.hpp>

namespace lamina::detail {

/// A way along a line, which is known by two points in (x, y) order.
struct Direction {
  Support line;
  bool rightward;

  [[nodiscard]] Direction reversed() const { return {line, !rightward}; }
};

/// Of a segment of some length, which must outlive it.
inline Direction direction_of(const Segment& segment) {
  if (less(segment.from, segment.to)) return {{&segment.from, &segment.to}, true};
  return {{&segment.to, &segment.from}, false};
}

/// 1 if `b` points to the left of `a`, -1 if to the right, 0 if they are parallel.
inline int turn(const Direction& a, const Direction& b) {
  const int sign = cross_sign(*a.line.left, *a.line.right, *b.line.left, *b.line.right);
  return a.rightward == b.rightward ? sign : -sign;
}

/// Finds whether a boundary cycle runs counter-clockwise. It makes one full turn, so of its half
/// turns, between leftward and rightward, two more go its way than the other. Turning back at the
/// tip of an edge is a turn to the right.
class Turning {
 public:
  /// Takes the direction of the last step. add() then takes that of each step, from the first.
  explicit Turning(const Direction& last) : before_(last) {}

  void add(const Direction& after) {
    if (before_.rightward != after.rightward) half_turns_ += turn(before_, after) > 0 ? 1 : -1;
    before_ = after;
  }
  [[nodiscard]] bool is_left() const { return half_turns_ > 0; }

 private:
  Direction before_;
  int half_turns_ = 0;
};

/// The same for a range of steps, where direction(step) gives the way of each.
template <class Steps, class DirectionOf>
bool turns_left(const Steps& cycle, DirectionOf direction) {
  Turning turning(direction(cycle.back()));
  for (const auto& step : cycle) turning.add(direction(step));
  return turning.is_left();
}

/// 1 above the line, -1 below it. The left of a vertical line counts as above.
inline int side(const Support& line, const Point& point) {
  return side(*line.left, *line.right, point);
}

/// Whether the second segment lies on the first.
inline bool holds(const Support& whole, const Support& part) {
  return !less(*part.left, *whole.left) && !less(*whole.right, *part.right) &&
         side(whole, *part.left) == 0 && side(whole, *part.right) == 0;
}

}  // namespace lamina::detail
