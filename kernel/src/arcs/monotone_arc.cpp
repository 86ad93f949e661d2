#include "forms.hpp"

#include <lamina/internal/monotone_arc.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// The sign of ∇f × ∇g at a point.
int crossing_sign(const Curve& f, const Curve& g, const ArcPoint& point) {
  if (&f == &g) return 0;
  if (point.form && point.form->is_on(f) && point.form->is_on(g)) {
    return point.form->first.get() == &f ? point.form->branch : -point.form->branch;
  }
  const Bounded rough = cross(forms(f).rough.gradient(rough_beside(point, f)),
                              forms(g).rough.gradient(rough_beside(point, g)));
  if (const std::optional<int> sign = rough.sign()) return *sign;
  const Pencil pencil(exact_circle(f), exact_beside(g, f));
  return exact_sign({{}, twice(pencil.along()), pencil.m}, f, point);
}

/// The sign of formula(f, g).
template <class Formula>
int sign_of_pair(const Curve& f, const Curve& g, const Formula& formula) {
  if (const std::optional<int> sign = formula(forms(f).rough, rough_beside(g, f)).sign()) {
    return *sign;
  }
  return formula(exact_circle(f), exact_beside(g, f)).sign();
}

/// A coordinate on a line along an axis is that of its ends.
void copy_constant_coordinate(const Curve& curve, ArcPoint& point) {
  const Point& from = curve.arc.from();
  const Point& to = curve.arc.to();
  if (curve.turn != 0 || !are_doubles(from, to)) return;
  if (from.x() == to.x()) point.at[x_axis] = {from.x(), 0, 0};
  if (from.y() == to.y()) point.at[y_axis] = {from.y(), 0, 0};
}

/// Where two curves cross with this branch, or touch: a point that has no form yet.
struct Root {
  ArcPoint point;
  int branch;
};

std::optional<Root> root_of_lines(const Curve& f, const Curve& g, int branch) {
  const Pencil pencil(forms(f).rough, rough_beside(g, f));
  const std::optional<int> sign = pencil.m.sign();
  if ((sign ? *sign : cross(exact_circle(f).b, exact_circle(g).b).sign()) != branch) {
    return std::nullopt;
  }
  return Root{rough_point(f, Bounded{1, 0} / pencil.m * pencil.meeting_of_lines()), branch};
}

std::optional<Root> root_of(const Curve& f, const Curve& g, int branch) {
  if (f.turn == 0 && g.turn == 0) return root_of_lines(f, g, branch);
  const Pencil pencil(forms(f).rough, rough_beside(g, f));
  const Bounded discriminant = pencil.discriminant();
  std::optional<int> sign = discriminant.sign();
  if (!sign) {
    const Pencil exact(exact_circle(f), exact_beside(g, f));
    if (exact.n.x.sign() == 0 && exact.n.y.sign() == 0) return std::nullopt;  // Concentric.
    sign = exact.discriminant().sign();
  }
  if (*sign < 0) return std::nullopt;
  const Bounded size = *sign == 0 ? Bounded{0, 0} : square_root(discriminant);
  return Root{rough_point(f, pencil.root(branch > 0 ? size : -size, {1, 0})), branch * *sign};
}

}  // namespace

MonotoneArc::MonotoneArc(const CurveRef& curve, int half, const ArcPoint& left,
                         const ArcPoint& right)
    : curve_(&curve), left_(&left), right_(&right), half_(half) {
  const Interval first = left.at[y_axis].interval();
  const Interval last = right.at[y_axis].interval();
  height_ = {std::min(first.low, last.low), std::max(first.high, last.high)};
  if (curve->turn == 0 || curve->centre_x.high < left.at[x_axis].interval().low ||
      curve->centre_x.low > right.at[x_axis].interval().high) {
    return;
  }
  if (half > 0) height_.high = curve->height.high;
  if (half < 0) height_.low = curve->height.low;
}

bool MonotoneArc::is_on_its_half(const ArcPoint& point) const {
  return curve().turn == 0 || half_ * gradient_sign(curve(), point, y_axis) >= 0;
}

// Above an upper half lies what is outside the circle and not below its centre.
int MonotoneArc::side_of_near(const ArcPoint& point) const {
  if (curve_ == nullptr) return height_.low < 0 ? 1 : -1;
  std::optional<int> sign = 0;
  if (!point.form || !point.form->is_on(curve())) {
    sign = forms(curve()).rough(rough_beside(point, curve())).sign();
  }
  if (curve().turn != 0 && (sign == -1 || !is_on_its_half(point))) return -half_;
  return half_ * (sign ? *sign : exact_sign(exact_circle(curve()), curve(), point));
}

// A vertical line's g has the gradient (-1, 0), so ∇f × ∇g is ∂f/∂y, which has the sign of the
// half.
ArcPoint MonotoneArc::point_at_x(double x) const {
  const CurveRef vertical = make_curve(Arc(PointAccess::make(x, 0), PointAccess::make(x, 1)));
  ArcPoint point = root_of(curve(), *vertical, half_).value().point;
  copy_constant_coordinate(curve(), point);
  copy_constant_coordinate(*vertical, point);
  point.form = root_form(*curve_, vertical, half_);
  return point;
}

// With F = half · f, an arc runs along ∇F turned clockwise, and bends down by A / |∇F|, where A is
// F's own a. If the tangents are alike, ∇F = λ ∇G for some λ > 0, and the second arc is the upper
// if A - λ B is positive. That has the sign of A ∇G·∇G - B ∇F·∇G.
int compare_leaving(const MonotoneArc& first, const MonotoneArc& second, const ArcPoint& point) {
  const Curve& f = first.curve();
  const Curve& g = second.curve();
  const int halves = first.half_ * second.half_;
  if (const int turn = crossing_sign(f, g, point); turn != 0) return halves * turn;
  const auto product = [](const auto& p, const auto& q) { return gradient_product(p, q); };
  // Tangents can only be opposite straight up and straight down, and a lower half goes down.
  if (halves * (&f == &g ? 1 : sign_of_pair(f, g, product)) < 0) return second.half_;
  if (&f == &g || (f.turn == 0 && g.turn == 0)) return 0;
  return first.half_ * sign_of_pair(f, g, [](const auto& p, const auto& q) {
           return p.a * gradient_product(q, q) - q.a * gradient_product(p, q);
         });
}

// Of the two roots, only that at which `lower` rises through `upper` can come first.
std::optional<ArcPoint> next_meeting(const MonotoneArc& lower, const MonotoneArc& upper,
                                     const ArcPoint& after, const ArcPoint& before) {
  const Curve& f = lower.curve();
  const Curve& g = upper.curve();
  if (&f == &g) return std::nullopt;
  const int branch = -lower.half_ * upper.half_;
  // An end that they share is a root. That leaves no other for lines or where they touch.
  for (const ArcPoint* end : {lower.left_, lower.right_}) {
    if (end != upper.left_ && end != upper.right_) continue;
    if ((f.turn == 0 && g.turn == 0) || crossing_sign(f, g, *end) != -branch) return std::nullopt;
  }
  std::optional<Root> root = root_of(f, g, branch);
  if (!root) return std::nullopt;

  ArcPoint& point = root->point;
  copy_constant_coordinate(f, point);
  copy_constant_coordinate(g, point);
  const Interval y = point.at[y_axis].interval();
  if (try_compare(point.at[x_axis], after.at[x_axis]) == -1 ||
      try_compare(point.at[x_axis], before.at[x_axis]) == 1 ||
      y.low > std::min(lower.height_.high, upper.height_.high) ||
      y.high < std::max(lower.height_.low, upper.height_.low)) {
    return std::nullopt;
  }
  point.form = root_form(*lower.curve_, *upper.curve_, root->branch);
  // Near a tangency half the digits are lost, and each later question would need them.
  const Vector<Bounded> offset = rough_beside(point, f);
  if (!(offset.x.error + offset.y.error <
        0x1p-32 * (std::abs(offset.x.value) + std::abs(offset.y.value)))) {
    refine(point);
  }
  if (!lower.is_on_its_half(point) || !upper.is_on_its_half(point) || !less(after, point) ||
      !less(point, before)) {
    return std::nullopt;
  }
  return std::move(point);
}

}  // namespace lamina::detail
