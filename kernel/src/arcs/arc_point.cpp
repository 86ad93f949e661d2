#include "exact_forms.hpp"
#include "forms.hpp"
#include "rationals.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/corridor.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace lamina::detail {
namespace {

constexpr Coordinate unknown_coordinate{0, 0, std::numeric_limits<double>::infinity()};

Coordinate coordinate_at(double anchor, const Bounded& offset) {
  const DoubleDouble sum = DoubleDouble::sum(anchor, offset.value, offset.error);
  return std::isfinite(sum.bound()) ? Coordinate{sum.value, sum.rest, sum.bound()}
                                    : unknown_coordinate;
}

/// The nearest double, if all numbers within the error have the same one. Twice the error covers
/// the rounding of the inner sums, unless it is far below the rest.
std::optional<double> try_nearest(const Coordinate& place) {
  const double reach = 2 * place.error + 0x1p-50 * std::abs(place.rest);
  const double low = place.value + (place.rest - reach) + 0.0;
  const double high = place.value + (place.rest + reach);
  return low == high && std::isfinite(low) ? std::optional(low) : std::nullopt;
}

Vector<DoubleDouble> fine_anchor(const Curve& curve) {
  return {DoubleDouble(forms(curve).anchor.x), DoubleDouble(forms(curve).anchor.y)};
}

/// From the anchor of the first curve.
Vector<DoubleDouble> fine_root(const ArcPointForm& form) {
  const DoubleDouble one(1);
  const Circle<DoubleDouble> f = fine_circle(*form.first);
  if (!form.second) return extreme_of(f, form.branch, one);
  const Pencil pencil(
      f, fine_circle(*form.second).seen_from(fine_anchor(*form.first) - fine_anchor(*form.second)));
  if (form.first->turn == 0 && form.second->turn == 0)
    return one / pencil.m * pencil.meeting_of_lines();
  const DoubleDouble size = form.branch == 0 ? DoubleDouble() : square_root(pencil.discriminant());
  return pencil.root(form.branch > 0 ? size : -size, one);
}

ExactPoint exact_given(const Point& point) {
  const Vector<Rational> value = exact(point);
  const auto top = [](const Rational& r) { return Dyadic(mpq_numref(r.backend().data())); };
  const auto bottom = [](const Rational& r) { return Dyadic(mpq_denref(r.backend().data())); };
  return {{top(value.x) * bottom(value.y), top(value.y) * bottom(value.x)},
          {},
          {},
          bottom(value.x) * bottom(value.y)};
}

/// From the anchor of the first curve.
ExactPoint exact_root(const ArcPointForm& form) {
  const Circle<Dyadic>& f = exact_circle(*form.first);
  const Dyadic branch(form.branch);
  if (!form.second) return {{-f.b.x, -f.b.y}, {branch, {}}, gradient_product(f, f), twice(f.a)};
  const Pencil pencil(f, exact_beside(*form.second, *form.first));
  if (form.first->turn == 0 && form.second->turn == 0) {
    return {branch * pencil.meeting_of_lines(), {}, {}, branch * pencil.m};
  }
  return {pencil.foot() - pencil.m * pencil.along(), branch * pencil.along(), pencil.discriminant(),
          pencil.weight()};
}

ExactPoint exact_of(const ArcPointForm& form) {
  if (!form.first) return exact_given(form.given);
  ExactPoint root = exact_root(form);
  const Vector<double>& anchor = forms(*form.first).anchor;
  root.base = root.base + root.weight * Vector<Dyadic>{Dyadic(anchor.x), Dyadic(anchor.y)};
  return root;
}

bool are_one_root(const ArcPointForm& p, const ArcPointForm& q) {
  return p.first && ((p.first == q.first && p.second == q.second && p.branch == q.branch) ||
                     (p.first == q.second && p.second == q.first && p.branch == -q.branch));
}

/// One coordinate of a point, (p + q √r) / w.
class ExactCoordinate {
 public:
  ExactCoordinate(const ExactPoint& point, Axis axis)
      : p_(along_axis(point.base, axis)), w_(point.weight) {
    const Dyadic& q = along_axis(point.step, axis);
    square_ = q * q * point.radicand;
    const Scaled size = square_.scaled();
    root_ = {q.sign() * std::sqrt(size.mantissa), size.exponent / 2};
  }

  /// The sign of the coordinate less a number.
  [[nodiscard]] int compare_with(const Dyadic& value) const {
    return sign_of_root(p_ - value * w_, Dyadic(root_.mantissa > 0 ? 1.0 : -1.0), square_);
  }

  /// The coordinate less a double, or nothing if that is 0. No sum here cancels, so it has passed
  /// three conversions of 3u and four roundings of u = 2^-53: it is off by less than 2^-49 of
  /// itself, plus 2^-1075 if it underflows.
  [[nodiscard]] std::optional<double> less(double value) const {
    const Dyadic p = p_ - Dyadic(value) * w_;
    Scaled top = p.sign() == 0 ? root_ : p.scaled();
    if (p.sign() != 0 && root_.mantissa != 0) {
      const int exponent = std::max(top.exponent, root_.exponent);
      const double sum = std::abs(std::ldexp(top.mantissa, top.exponent - exponent)) +
                         std::abs(std::ldexp(root_.mantissa, root_.exponent - exponent));
      top = {p.sign() * sum, exponent};
      if (p.sign() * root_.mantissa < 0) {
        const Scaled norm = (p * p - square_).scaled();
        top = {norm.mantissa / top.mantissa, norm.exponent - exponent};
      }
    }
    if (top.mantissa == 0) return std::nullopt;
    const Scaled bottom = w_.scaled();
    return std::ldexp(top.mantissa / bottom.mantissa, top.exponent - bottom.exponent);
  }

  /// From any guess. Each step gains 49 bits.
  [[nodiscard]] Coordinate refined(double value) const {
    while (const std::optional<double> rest = less(value)) {
      // A little over half an ulp, so that a tie does not go back and forth.
      if (std::abs(*rest) <= 0.625 * ulp(std::abs(value))) {
        return {value, *rest, 0x1p-48 * std::abs(*rest) + 0x1p-1074};
      }
      value += *rest;
      if (!std::isfinite(value)) return unknown_coordinate;
    }
    return {value + 0.0, 0, 0};
  }

  /// Rounding is monotone, so the nearest double lies between those of the bounds.
  [[nodiscard]] double nearest(double guess) const {
    const Coordinate near = refined(guess);
    const double high = near.value + (near.rest + near.error);
    double low = near.value + (near.rest - near.error);
    if (!std::isfinite(high - low)) {
      throw Error(Error::Code::out_of_range, "a coordinate lies beyond the range of doubles");
    }
    while (low < high) {
      const double next = std::nextafter(low, high);
      const int order = compare_with((Dyadic(low) + Dyadic(next)) * Dyadic(0.5));
      if (order < 0 || (order == 0 && std::bit_cast<std::uint64_t>(low) % 2 == 0)) break;
      low = next;
    }
    return low + 0.0;
  }

 private:
  const Dyadic& p_;
  const Dyadic& w_;
  Dyadic square_;  // q² r.
  Scaled root_{};  // q √r.
};

}  // namespace

ArcPoint::ArcPoint(const Point& point) {
  for (const Axis axis : {x_axis, y_axis}) {
    const double value = nearest(point, axis);
    at[axis] = {value, 0, excess(point, axis) == Excess::none ? 0 : ulp(std::abs(value))};
    if (std::isinf(value)) at[axis] = unknown_coordinate;
  }
  if (point.is_double()) return;
  auto made = std::make_shared<ArcPointForm>();
  made->given = point;
  form = std::move(made);
}

Exactly::Exactly(const ArcPoint& point) {
  if (point.is_double()) {
    own_.base.x = Dyadic(point.at[x_axis].value);
    own_.base.y = Dyadic(point.at[y_axis].value);
    own_.weight = Dyadic(1.0);
  } else {
    point_ = &point.form->exact.get([&] { return exact_of(*point.form); });
  }
}

int sign_of_root(const Dyadic& p, const Dyadic& q, const Dyadic& radicand) {
  const int second = q.sign() * radicand.sign();
  if (p.sign() * second >= 0) return p.sign() != 0 ? p.sign() : second;
  return p.sign() * (p * p - q * q * radicand).sign();
}

// At X = (p + q √r) / w, the function times w² is
// a (p·p + r q·q) + w (b·p + c w) + (2a p + w b)·q √r.
int exact_sign(const Circle<Dyadic>& function, const Curve& frame, const ArcPoint& point) {
  const Vector<Dyadic> anchor{Dyadic(forms(frame).anchor.x), Dyadic(forms(frame).anchor.y)};
  if (point.is_double()) {
    const Vector<Dyadic> place{Dyadic(point.at[x_axis].value), Dyadic(point.at[y_axis].value)};
    return function(place - anchor).sign();
  }
  const Exactly exact(point);
  const auto& [base, q, r, w] = *exact;
  const auto& [a, b, c] = function;
  const Vector<Dyadic> p = base - w * anchor;
  if (a.sign() == 0) return sign_of_root(dot(b, p) + c * w, dot(b, q), r);
  return sign_of_root(a * (dot(p, p) + r * dot(q, q)) + w * (dot(b, p) + c * w),
                      dot(twice(a) * p + w * b, q), r);
}

// The sign of (a + b √r) - c √s, by squaring both if they have one sign.
int compare_exactly(const ArcPoint& p, const ArcPoint& q, Axis axis) {
  if (p.form && q.form && (p.form == q.form || are_one_root(*p.form, *q.form))) return 0;
  const Exactly left(p);
  const Exactly right(q);
  const Dyadic a =
      along_axis(left->base, axis) * right->weight - along_axis(right->base, axis) * left->weight;
  const Dyadic b = along_axis(left->step, axis) * right->weight;
  const Dyadic c = along_axis(right->step, axis) * left->weight;
  const Dyadic& r = left->radicand;
  const Dyadic& s = right->radicand;
  if (b.sign() * r.sign() == 0) return sign_of_root(a, -c, s);
  const int first = sign_of_root(a, b, r);
  const int second = c.sign() * s.sign();
  if (first * second <= 0) return first != 0 ? first : -second;
  return first * sign_of_root(a * a + b * b * r - c * c * s, twice(a * b), r);
}

ArcPoint rough_point(const Curve& frame, const Vector<Bounded>& offset) {
  ArcPoint point;
  point.at = {coordinate_at(forms(frame).anchor.x, offset.x),
              coordinate_at(forms(frame).anchor.y, offset.y)};
  return point;
}

// The exact form is not kept: it is large, and the new coordinates make it all but needless.
void refine(ArcPoint& point) {
  const ExactPoint exact = exact_of(*point.form);
  for (const Axis axis : {x_axis, y_axis}) {
    Coordinate& place = point.at[axis];
    if (!place.is_double()) place = ExactCoordinate(exact, axis).refined(place.value);
  }
}

std::shared_ptr<const ArcPointForm> root_form(const CurveRef& first, const CurveRef& second,
                                              int branch) {
  auto form = std::make_shared<ArcPointForm>();
  form->first = first;
  form->second = second;
  form->branch = branch;
  return form;
}

ArcPoint extreme(const CurveRef& circle, int side) {
  ArcPoint point = rough_point(*circle, extreme_of(forms(*circle).rough, side, {1, 0}));
  point.form = root_form(circle, nullptr, side);
  return point;
}

ArcPoint sharpened(ArcPoint point) {
  const auto is_sharp = [](const Coordinate& place) {
    return place.error <= 0x1p-90 * std::abs(place.value);
  };
  if (!point.form || !point.form->first || std::ranges::all_of(point.at, is_sharp)) return point;
  const Vector<DoubleDouble> root = fine_root(*point.form) + fine_anchor(*point.form->first);
  for (const Axis axis : {x_axis, y_axis}) {
    const DoubleDouble& place = along_axis(root, axis);
    if (place.bound() < point.at[axis].error)
      point.at[axis] = {place.value, place.rest, place.bound()};
  }
  return point;
}

Point nearest_point(const ArcPoint& point) {
  std::array<std::optional<double>, 2> near{try_nearest(point.at[x_axis]),
                                            try_nearest(point.at[y_axis])};
  if (!near[x_axis] || !near[y_axis]) {
    const ArcPoint sharp = sharpened(point);
    for (const Axis axis : {x_axis, y_axis}) {
      if (!near[axis]) near[axis] = try_nearest(sharp.at[axis]);
      if (!near[axis])
        near[axis] = ExactCoordinate(*Exactly(point), axis).nearest(sharp.at[axis].value);
    }
  }
  return PointAccess::make(*near[x_axis], *near[y_axis]);
}

std::optional<Point> rational_point(const ArcPoint& point) {
  if (point.is_double())
    return PointAccess::make(point.at[x_axis].value + 0.0, point.at[y_axis].value + 0.0);
  if (!point.form->first) return point.form->given;
  const Exactly exact(point);
  const std::optional<Rational> root = rational_root(as_rational(exact->radicand));
  if (!root) return std::nullopt;
  const auto coordinate = [&](Axis axis) {
    return (as_rational(along_axis(exact->base, axis)) +
            as_rational(along_axis(exact->step, axis)) * *root) /
           as_rational(exact->weight);
  };
  return make_point({coordinate(x_axis), coordinate(y_axis)});
}

}  // namespace lamina::detail
