// What a sweep in (x, y) order asks of arcs. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/curves.hpp>

#include <optional>

namespace lamina::detail {

/// A stretch of a line, or of the upper or the lower half of a circle.
class MonotoneArc {
 public:
  MonotoneArc() = default;
  /// `half` is -1 on a lower half, and else 1. The curve must outlive this.
  MonotoneArc(const CurveRef& curve, int half, const ArcPoint& left, const ArcPoint& right);
  /// Under or over all points, for a `y` of minus or plus infinity. It meets nothing.
  explicit MonotoneArc(double y) : height_{y, y} {}

  /// Holds the y of all its points.
  [[nodiscard]] const Interval& height() const { return height_; }

  /// Two filters by its height, which answer false when in doubt.
  [[nodiscard]] bool is_clearly_under(const ArcPoint& point) const {
    return point.at[y_axis].interval().low > height_.high;
  }
  [[nodiscard]] bool is_clearly_over(const ArcPoint& point) const {
    return point.at[y_axis].interval().high < height_.low;
  }

  /// 1 if the point lies above, -1 if below, 0 if on it. It must lie between the ends.
  [[nodiscard]] int side_of(const ArcPoint& point) const {
    if (is_clearly_under(point)) return 1;
    if (is_clearly_over(point)) return -1;
    return side_of_near(point);
  }

  /// Where it crosses a vertical line that lies strictly between its ends.
  [[nodiscard]] ArcPoint point_at_x(double x) const;

  /// Of two arcs that go on from a point: positive if `second` runs above `first`, and 0 if they
  /// overlap. They are ordered by tangent, and then by curvature.
  friend int compare_leaving(const MonotoneArc& first, const MonotoneArc& second,
                             const ArcPoint& point);

  /// Whether the two can meet at all, by their heights.
  friend bool may_meet(const MonotoneArc& lower, const MonotoneArc& upper) {
    return lower.height_.high >= upper.height_.low && lower.curve_ != nullptr &&
           upper.curve_ != nullptr;
  }

  /// The first point strictly between `after` and `before` where two arcs cross or touch. Both span
  /// that range, and `lower` is the lower at its start.
  friend std::optional<ArcPoint> next_meeting(const MonotoneArc& lower, const MonotoneArc& upper,
                                              const ArcPoint& after, const ArcPoint& before);

 private:
  [[nodiscard]] int side_of_near(const ArcPoint& point) const;
  [[nodiscard]] const Curve& curve() const { return **curve_; }
  [[nodiscard]] bool is_on_its_half(const ArcPoint& point) const;

  Interval height_{};
  const CurveRef* curve_ = nullptr;
  const ArcPoint* left_ = nullptr;
  const ArcPoint* right_ = nullptr;
  int half_ = 1;  // So that half · f is positive just above the arc.
};

}  // namespace lamina::detail
