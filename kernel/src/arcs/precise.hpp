// Points and arcs at a chosen precision: in Balls of some bits, or in DoubleDoubles.
#pragma once

#include "ball.hpp"
#include "forms.hpp"
#include "mpfr_scope.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/arc_paths.hpp>

namespace lamina::detail {

/// Returns the first value that attempt(bits) gives, at ever greater precisions.
template <class Attempt>
auto with_enough_bits(long bits, const Attempt& attempt) {
  struct Scope : MpfrScope {
    ~Scope() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }  // Of π, for angles.
  } const scope;
  for (;; bits *= 2) {
    if (auto result = attempt(bits)) return *std::move(result);
  }
}

inline Vector<Ball> precise(const ArcPoint& point, long bits) {
  if (point.is_double()) {
    return {Ball(Dyadic(point.at[x_axis].value), bits), Ball(Dyadic(point.at[y_axis].value), bits)};
  }
  const Exactly exact(point);
  const Ball root = square_root(Ball(exact->radicand, bits));
  const auto coordinate = [&](Axis axis) {
    return (Ball(along_axis(exact->base, axis), bits) +
            Ball(along_axis(exact->step, axis), bits) * root) /
           Ball(exact->weight, bits);
  };
  return {coordinate(x_axis), coordinate(y_axis)};
}

inline Circle<Ball> precise(const Curve& curve, long bits) {
  const Circle<Dyadic>& f = exact_circle(curve);
  return {Ball(f.a, bits), {Ball(f.b.x, bits), Ball(f.b.y, bits)}, Ball(f.c, bits)};
}

/// Stands in place of the bits, for the numbers that a sharpened() point has.
struct TwoDoubles {};

inline Vector<DoubleDouble> precise(const ArcPoint& point, TwoDoubles /*precision*/) {
  const auto& [x, y] = point.at;
  return {DoubleDouble(x.value, x.rest, x.error), DoubleDouble(y.value, y.rest, y.error)};
}

inline Circle<DoubleDouble> precise(const Curve& curve, TwoDoubles /*precision*/) {
  return fine_circle(curve);
}

/// The product of two vectors as complex numbers.
template <class Number>
Vector<Number> turned(const Vector<Number>& p, const Vector<Number>& q) {
  return {p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x};
}

template <class Number>
struct PreciseCircle {
  PreciseCircle(const Curve& circle, auto precision) {
    const Circle<Number> f = precise(circle, precision);
    const Number scale = Number(0.5) / f.a;
    centre = Vector<Number>{Number(forms(circle).anchor.x), Number(forms(circle).anchor.y)} -
             scale * f.b;
    radius = square_root(gradient_product(f, f)) * scale;
  }

  /// The cosine and the sine of half the angle of an arc of at most 180°: the distance of its
  /// chord from the centre, and half that chord, over the radius. Neither loses digits at any
  /// angle.
  [[nodiscard]] Vector<Number> half_turn(const Vector<Number>& from,
                                         const Vector<Number>& to) const {
    const Vector<Number> chord = to - from;
    const Vector<Number> sum = (from - centre) + (to - centre);
    return Number(0.5) / radius *
           Vector<Number>{hypotenuse(sum.x, sum.y), hypotenuse(chord.x, chord.y)};
  }

  Vector<Number> centre{Number(), Number()};
  Number radius;
};

/// A curved edge, as its start seen from the centre, and the turn that takes that to its apex.
template <class Number>
struct PreciseEdge {
  PreciseEdge(Nodes edge, auto precision)
      : circle(*edge.front().curve, precision),
        turn(edge.front().turn),
        half{Number(1), Number(0)} {
    Vector<Number> from = precise(edge.front().point, precision);
    start = from - circle.centre;
    for (const Node& node : edge.subspan(1)) {
      const Vector<Number> to = precise(node.point, precision);
      const Vector<Number> piece = circle.half_turn(from, to);
      half = &node == &edge[1] ? piece : turned(half, piece);
      from = to;
    }
  }

  /// The cosine and the sine of half of an angle from 0° to 180°.
  static Vector<Number> halved(const Vector<Number>& angle) {
    const Number one(1);
    return Number(0.5) *
           Vector<Number>{hypotenuse(angle.x + one, angle.y), hypotenuse(angle.x - one, angle.y)};
  }

  /// Turns a vector onward by an angle.
  [[nodiscard]] Vector<Number> onward(const Vector<Number>& radial,
                                      const Vector<Number>& angle) const {
    return turned(radial, {angle.x, turn > 0 ? angle.y : -angle.y});
  }

  /// The doubles of centre + radial, unless it is less accurate than 2^exponent.
  [[nodiscard]] std::optional<Point> point_at(const Vector<Number>& radial, int exponent) const {
    const Vector<Number> place = circle.centre + radial;
    if (!place.x.is_within(exponent) || !place.y.is_within(exponent)) return std::nullopt;
    const double x = place.x.to_double();
    const double y = place.y.to_double();
    if (std::isinf(x) || std::isinf(y)) {
      throw Error(Error::Code::out_of_range, "an arc reaches beyond the range of doubles");
    }
    return PointAccess::make(x, y);
  }

  PreciseCircle<Number> circle;
  int turn;
  Vector<Number> start;
  Vector<Number> half;  // The cosine and the sine of half the swept angle.
};

/// A curved edge with sharpened() points, which PreciseEdge needs for DoubleDoubles.
class SharpEdge {
 public:
  explicit SharpEdge(Nodes edge)
      : nodes_{Node{{}, edge.front().curve, edge.front().turn}}, size_(edge.size()) {
    for (std::size_t i = 0; i < size_; ++i) nodes_.at(i).point = sharpened(edge[i].point);
  }

  [[nodiscard]] Nodes nodes() const { return {nodes_.data(), size_}; }

 private:
  std::array<Node, 4> nodes_;  // With both cuts.
  std::size_t size_;
};

/// An angle of at most 90°, from its cosine and its sine.
inline Ball angle_of(const Vector<Ball>& turn) {
  return twice(arctangent(turn.y / (Ball(1) + turn.x)));
}

}  // namespace lamina::detail
