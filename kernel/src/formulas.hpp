// Each polynomial that the kernel decides by, written once over a number type.
//
// They serve Bounded (the filter), Wide (the lattice stage), Integer and Rational. The sizes in the
// comments are for lattice coordinates below 2^61, and show that Wide's limbs never overflow.
#pragma once

#include <lamina/internal/vector.hpp>

namespace lamina::detail {

/// Below 2^125.
struct CrossFormula {
  static constexpr bool is_affine = true;  // Scaling one axis alone keeps the sign.
  auto operator()(const auto& a, const auto& b, const auto& c, const auto& d) const {
    return cross(b - a, d - c);
  }
};

/// Below 2^126.
struct SideOfSumFormula {
  static constexpr bool is_affine = true;
  auto operator()(const auto& a, const auto& b, const auto& p, const auto& offset) const {
    return cross(b - a, p - a + offset);
  }
};

/// Positive if p is inside the circle of a counter-clockwise a, b, c. Below 3 · 2^250.
struct InCircleFormula {
  static constexpr bool is_affine = false;
  auto operator()(const auto& a, const auto& b, const auto& c, const auto& p) const {
    const auto u = a - p;
    const auto v = b - p;
    const auto w = c - p;
    return dot(u, u) * cross(v, w) + dot(v, v) * cross(w, u) + dot(w, w) * cross(u, v);
  }
};

/// The point (x / w, y / w).
template <class Numerator, class Denominator>
struct Homogeneous {
  Numerator x;
  Numerator y;
  Denominator w;
};

/// Where the lines ab and cd meet: a + t (b - a). Here x and y are below 2^188, and w below 2^125.
auto meet(const auto& a, const auto& b, const auto& c, const auto& d) {
  const auto along = b - a;
  const auto w = cross(along, d - c);
  const auto tw = cross(c - a, d - c);
  using Result = Homogeneous<decltype(a.x * w), decltype(a.x * a.x)>;
  return Result{a.x * w + along.x * tw, a.y * w + along.y * tw, w};
}

/// The centre of the circle through a, b and c. Only for numbers of any size.
template <class Number>
Homogeneous<Number, Number> centre_of_circle(const Vector<Number>& a, const Vector<Number>& b,
                                             const Vector<Number>& c) {
  const Vector<Number> u = b - a;
  const Vector<Number> v = c - a;
  const Number uu = dot(u, u);
  const Number vv = dot(v, v);
  const Number w = 2 * cross(u, v);
  return {a.x * w + uu * v.y - vv * u.y, a.y * w + vv * u.x - uu * v.x, w};
}

/// (b - a) × (p - a), times p.w. Below 2^252.
auto scaled_side(const auto& a, const auto& b, const auto& p) {
  return cross(b - a, Vector<decltype(p.x)>{p.x - a.x * p.w, p.y - a.y * p.w});
}

}  // namespace lamina::detail
