#include "exact_forms.hpp"
#include "forms.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace lamina::detail {
namespace {

/// An Arc as circle_of() takes it. A whole circle is the half turn to its middle.
struct Ingredients {
  explicit Ingredients(const Arc& arc)
      : form(arc.form()), from(&arc.from()), to(&arc.to()), third(&ArcAccess::third(arc)) {
    if (form == Arc::Form::three_points && same(*from, *to)) {
      static const Point half_turn = PointAccess::make(1, 0);
      form = Arc::Form::bulge;
      to = std::exchange(third, &half_turn);
    }
  }

  /// The turn, by the predicates on points.
  [[nodiscard]] int turn() const {
    if (form == Arc::Form::segment) return 0;
    return form == Arc::Form::bulge ? compare(*third, Point(), x_axis) : side(*from, *third, *to);
  }

  /// f from the start of the edge, with the sign that Curve promises.
  template <class Convert>
  auto circle(int turn, const Convert& convert) const {
    const auto start = convert(*from);
    const auto f = circle_of(turn == 0 ? Arc::Form::segment : form, convert(*to) - start,
                             form == Arc::Form::bulge ? convert(*third) : convert(*third) - start,
                             convert(PointAccess::make(1, 0)).x);
    return (turn == 0 ? less(*to, *from) : turn < 0) ? -f : f;
  }

  [[nodiscard]] bool are_all_doubles() const { return are_doubles(*from, *to, *third); }

  Arc::Form form;
  const Point* from;
  const Point* to;
  const Point* third;
};

Circle<Dyadic> without_denominators(const Circle<Rational>& f) {
  Rational scale = 1;
  mpz_ptr multiple = mpq_numref(scale.backend().data());
  for (const Rational* value : {&f.a, &f.b.x, &f.b.y, &f.c}) {
    mpz_lcm(multiple, multiple, mpq_denref(value->backend().data()));
  }
  const auto whole = [&](const Rational& value) {
    const Rational product = value * scale;
    return Dyadic(mpq_numref(product.backend().data()));
  };
  return {whole(f.a), {whole(f.b.x), whole(f.b.y)}, whole(f.c)};
}

/// From the exact form, each coefficient to 2^-51 of itself.
Circle<Bounded> roughen(const Circle<Dyadic>& f) {
  int shift = std::numeric_limits<int>::min();
  for (const Dyadic* part : {&f.b.x, &f.b.y}) {
    const Scaled size = part->scaled();
    if (part->sign() != 0) shift = std::max(shift, size.exponent + std::ilogb(size.mantissa));
  }
  if (shift == std::numeric_limits<int>::min()) shift = 0;  // The anchor is the centre.
  const auto rough = [shift](const Dyadic& value) {
    if (value.sign() == 0) return Bounded{0, 0};
    const Scaled size = value.scaled();
    const double near = std::ldexp(size.mantissa, size.exponent - shift);
    return Bounded{near, 0x1p-51 * std::abs(near) + Bounded::tiny};
  };
  return {rough(f.a), {rough(f.b.x), rough(f.b.y)}, rough(f.c)};
}

/// Straight from doubles, unless that loses more than a few bits or leaves their range.
std::optional<Circle<Bounded>> rough_circle(const Ingredients& edge, int turn) {
  if (!edge.are_all_doubles()) return std::nullopt;
  const Circle<Bounded> f = edge.circle(turn, [](const Point& p) {
    return Vector<Bounded>{{p.x(), 0}, {p.y(), 0}};
  });
  const double size = std::abs(f.b.x.value) + std::abs(f.b.y.value);
  const bool is_good = size > 0x1p-900 && size < 0x1p900 &&
                       f.b.x.error + f.b.y.error < 0x1p-40 * size &&
                       f.a.error <= 0x1p-40 * f.a.value;
  if (!is_good) return std::nullopt;
  const Bounded scale{1 / size, 0};
  return Circle<Bounded>{turn == 0 ? f.a : scale * f.a, scale * f.b, f.c};
}

/// Sets the bounds of a circle, whose centre is -b / 2a and whose radius is |∇f| / 2a.
void bound_circle(CurveForms& circle) {
  const Circle<Bounded>& f = circle.rough;
  const Bounded scale = Bounded{0.5, 0} / f.a;
  const Bounded radius = square_root(gradient_product(f, f)) * scale;
  const Vector<Bounded> centre = -scale * f.b;
  const ArcPoint bottom = rough_point(circle, {centre.x, centre.y - radius});
  const ArcPoint top = rough_point(circle, {centre.x, centre.y + radius});
  circle.centre_x = top.at[x_axis].interval();
  circle.height = {bottom.at[y_axis].interval().low, top.at[y_axis].interval().high};
}

double finite(double value) {
  constexpr double largest = std::numeric_limits<double>::max();
  return std::clamp(value, -largest, largest);
}

}  // namespace

CurveForms::CurveForms(const Arc& given)
    : Curve{given, 0}, anchor{finite(given.from().x()), finite(given.from().y())} {
  const Ingredients edge(arc);
  turn = edge.turn();
  const std::optional<Circle<Bounded>> quick = rough_circle(edge, turn);
  rough = quick ? *quick : roughen(exact_circle(*this));
  if (turn != 0) bound_circle(*this);
}

CurveRef make_curve(const Arc& arc) {
  const Ingredients edge(arc);
  if (same(*edge.from, *edge.to)) return nullptr;
  return std::make_shared<const CurveForms>(arc);
}

const Circle<Dyadic>& exact_circle(const Curve& curve) {
  return forms(curve).exact.get([&] {
    const Ingredients edge(curve.arc);
    if (edge.are_all_doubles()) {
      return edge.circle(curve.turn, [](const Point& p) {
        return Vector<Dyadic>{Dyadic(p.x()), Dyadic(p.y())};
      });
    }
    const Vector<double>& anchor = forms(curve).anchor;
    const auto f = edge.circle(curve.turn, [](const Point& p) { return exact(p); });
    return without_denominators(f.seen_from(
        Vector<Rational>{to_rational(anchor.x), to_rational(anchor.y)} - exact(*edge.from)));
  });
}

Circle<DoubleDouble> fine_circle(const Curve& curve) {
  const Ingredients edge(curve.arc);
  const Circle<DoubleDouble> f = edge.circle(curve.turn, [](const Point& p) {
    return Vector<DoubleDouble>{DoubleDouble(p.x()), DoubleDouble(p.y())};
  });
  const double size = std::abs(f.b.x.value) + std::abs(f.b.y.value);
  const bool is_good = edge.are_all_doubles() && size > 0x1p-900 && size < 0x1p900;
  const DoubleDouble scale = is_good ? DoubleDouble(1 / size)
                                     : DoubleDouble(1, 0, std::numeric_limits<double>::infinity());
  return {scale * f.a, scale * f.b, f.c};
}

Circle<Dyadic> exact_beside(const Curve& g, const Curve& f) {
  const Vector<double>& from = forms(g).anchor;
  const Vector<double>& to = forms(f).anchor;
  return exact_circle(g).seen_from({Dyadic(to.x) - Dyadic(from.x), Dyadic(to.y) - Dyadic(from.y)});
}

bool same_curve(const Curve& f, const Curve& g) {
  if (&f == &g) return true;
  if ((f.turn == 0) != (g.turn == 0)) return false;
  const auto has_minor = [](const auto& pencil, const auto& is_not_zero) {
    return is_not_zero(pencil.m) || is_not_zero(pencil.k) || is_not_zero(pencil.n.x) ||
           is_not_zero(pencil.n.y) || is_not_zero(pencil.l.x) || is_not_zero(pencil.l.y);
  };
  return !has_minor(Pencil(forms(f).rough, rough_beside(g, f)), [](const Bounded& minor) {
    return minor.sign().has_value();
  }) && !has_minor(Pencil(exact_circle(f), exact_beside(g, f)), [](const Dyadic& minor) {
    return minor.sign() != 0;
  });
}

int gradient_sign(const Curve& curve, const ArcPoint& point, Axis axis) {
  const Vector<Bounded> rough = forms(curve).rough.gradient(rough_beside(point, curve));
  if (const std::optional<int> sign = along_axis(rough, axis).sign()) return *sign;
  const Circle<Dyadic>& f = exact_circle(curve);
  Circle<Dyadic> derivative{{}, {}, along_axis(f.b, axis)};
  (axis == x_axis ? derivative.b.x : derivative.b.y) = twice(f.a);
  return exact_sign(derivative, curve, point);
}

}  // namespace lamina::detail
