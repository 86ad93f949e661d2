// Each polynomial of lines and circles, written once over a number type: Bounded for the filter,
// DoubleDouble for rounding, Dyadic or Rational for the exact answer, and Ball for measures.
//
// X is measured from an *anchor*, a point in doubles where the input edge starts. So the filter
// loses nothing to a drawing that lies far from the origin.
#pragma once

#include "formulas.hpp"

#include <lamina/arc.hpp>

namespace lamina::detail {

template <class Number>
Number twice(const Number& value) {
  return value + value;
}

/// f(X) = a X·X + b·X + c: a circle, or a line if a is 0.
template <class Number>
struct Circle {
  Number a;
  Vector<Number> b;
  Number c;

  Number operator()(const Vector<Number>& p) const { return dot(a * p + b, p) + c; }
  [[nodiscard]] Vector<Number> gradient(const Vector<Number>& p) const { return twice(a) * p + b; }
  /// The same curve, from an anchor that lies at `p`.
  [[nodiscard]] Circle seen_from(const Vector<Number>& p) const {
    return {a, gradient(p), (*this)(p)};
  }
  Circle operator-() const { return {-a, {-b.x, -b.y}, -c}; }
};

/// The curve of an edge from 0 to `end`: u X·(X - end) - v end × X, where u : v is the tangent of
/// half the swept angle. So a is positive if it runs counter-clockwise. `third` is a middle point,
/// or has the bulge as its x.
template <class Number>
Circle<Number> circle_of(Arc::Form form, const Vector<Number>& end, const Vector<Number>& third,
                         const Number& one) {
  const Number zero{};
  if (form == Arc::Form::segment) return {zero, {-end.y, end.x}, zero};
  const bool has_bulge = form == Arc::Form::bulge;
  const Number u = has_bulge ? twice(third.x) : cross(third, end);
  const Number v = has_bulge ? one - third.x * third.x : dot(third, end - third);
  return {u, {v * end.y - u * end.x, -(u * end.y + v * end.x)}, zero};
}

/// ∇f·∇g wherever both are 0. For g = f it is (2 a r)², with the radius r.
template <class Number>
Number gradient_product(const Circle<Number>& f, const Circle<Number>& g) {
  return dot(f.b, g.b) - twice(f.a * g.c + g.a * f.c);
}

/// For a filter's numbers: a circle's leftmost point for a `side` of -1, and its rightmost for 1.
/// The x is (side |∇f| - b.x) / 2a, and where that cancels, its conjugate form.
template <class Number>
Vector<Number> extreme_of(const Circle<Number>& f, int side, const Number& one) {
  const Number size = square_root(gradient_product(f, f));
  const Number reach = side > 0 ? size : -size;
  const Number x = side * f.b.x.value > 0
                       ? (f.b.y * f.b.y - twice(twice(f.a * f.c))) / (reach + f.b.x)
                       : reach - f.b.x;
  return one / twice(f.a) * Vector<Number>{x, -f.b.y};
}

/// What two curves with one anchor have in common: the minors of their coefficients, or Plücker
/// coordinates. n·X + k = 0 is their radical line, and ∇f × ∇g = m + 2 X × n everywhere.
template <class Number>
struct Pencil {
  Pencil(const Circle<Number>& f, const Circle<Number>& g)
      : n(f.a * g.b - g.a * f.b),
        l(f.c * g.b - g.c * f.b),
        k(f.a * g.c - g.a * f.c),
        m(cross(f.b, g.b)) {}

  /// m² less the discriminant.
  [[nodiscard]] Number defect() const { return twice(twice(dot(n, l) + k * k)); }
  /// (∇f × ∇g)² where they meet: 0 if they touch or are the same, and negative if they miss. The
  /// sign of ∇f × ∇g, the *branch*, tells the two roots apart.
  [[nodiscard]] Number discriminant() const { return m * m - defect(); }

  /// Unless both are lines, a root is (foot() + (∇f × ∇g - m) along()) / weight().
  [[nodiscard]] Vector<Number> foot() const { return -twice(k) * n; }
  [[nodiscard]] Vector<Number> along() const { return {n.y, -n.x}; }
  [[nodiscard]] Number weight() const { return twice(dot(n, n)); }
  /// Two lines meet at this over m.
  [[nodiscard]] Vector<Number> meeting_of_lines() const { return {-l.y, l.x}; }

  /// For a filter's numbers: the root at which ∇f × ∇g is `crossing`. Where crossing - m cancels,
  /// as it does on a nearly straight arc, its conjugate form does not.
  [[nodiscard]] Vector<Number> root(const Number& crossing, const Number& one) const {
    const Number slide = crossing.value * m.value > 0 ? -defect() / (crossing + m) : crossing - m;
    return one / weight() * (foot() + slide * along());
  }

  Vector<Number> n;
  Vector<Number> l;
  Number k;
  Number m;
};

}  // namespace lamina::detail
