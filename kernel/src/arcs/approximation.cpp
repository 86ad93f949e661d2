#include "precise.hpp"
#include "rationals.hpp"

#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/corridor.hpp>

#include <algorithm>
#include <cmath>

namespace lamina::detail {
namespace {

double size_of(const Point& point) { return std::max(std::abs(point.x()), std::abs(point.y())); }

/// Returns false, and appends nothing, if the error could pass 2^exponent.
template <class Number>
bool try_minor_arcs(Nodes edge, auto precision, int exponent, std::vector<MinorArc>& arcs) {
  const PreciseEdge<Number> arc(edge, precision);
  if (!arc.half.x.is_within(-64) || !arc.half.y.is_within(-64)) return false;
  const bool is_major = arc.half.x.to_double() < -0x1p-20;
  const Vector<Number> step = is_major ? PreciseEdge<Number>::halved(arc.half) : arc.half;
  const Number bulge = step.y / (Number(1) + step.x);
  if (!bulge.is_within(-60)) return false;
  std::array<Point, 3> points;
  Vector<Number> radial = arc.start;
  for (int i = 0; i < (is_major ? 3 : 1); ++i) {
    radial = arc.onward(radial, step);
    const std::optional<Point> point = arc.point_at(radial, exponent);
    if (!point) return false;
    points[i] = *point;
  }
  const Point to = nearest_point(edge.back().point);
  arcs.push_back({nearest_point(edge.front().point), points[0], is_major ? points[1] : to,
                  arc.turn * bulge.to_double()});
  if (is_major) arcs.push_back({points[1], points[2], to, arcs.back().bulge});
  return true;
}

struct ChordSteps {
  std::size_t count;
  Ball half_angle;  ///< Of one step.
  Ball margin;
};

// The arc is cut into equal steps of an angle 2t, and the margin m is 4 ulps. With the tolerance
// less two margins as d, t² / 2 <= d / (r + m + d) keeps r (1 - cos t) and (r + m) (1 / cos t - 1)
// below d. Returns nothing if the precision is too low.
std::optional<ChordSteps> chord_steps(const PreciseEdge<Ball>& arc, double tolerance, double ulp) {
  const Ball half = twice(angle_of(PreciseEdge<Ball>::halved(arc.half)));
  const Ball margin(4 * ulp);
  const Ball depth = Ball(tolerance) - twice(margin);
  const Ball widest = square_root(twice(depth) / (arc.circle.radius + margin + depth));
  const Ball needed = half / widest;
  if (!needed.is_within(-20) || !half.is_within(-20)) return std::nullopt;
  // No step is wider than 120°, so that a circle stays a polygon.
  const double steps =
      std::floor(std::max(to_double(needed.to_rational(1)), half.to_double() * 0.95)) + 1;
  return ChordSteps{static_cast<std::size_t>(std::min(steps, 0x1p60)), half / Ball(steps), margin};
}

}  // namespace

void append_minor_arcs(Nodes edge, std::vector<MinorArc>& arcs) {
  const SharpEdge sharpened_edge(edge);
  const Nodes sharp = sharpened_edge.nodes();
  double size = 0;  // No more than the largest coordinate.
  for (const Node& node : sharp) {
    for (const Coordinate& place : node.point.at)
      size = std::max(size, std::abs(place.value) - place.error);
  }
  const int exponent = std::ilogb(ulp(size)) - 22;
  if (try_minor_arcs<DoubleDouble>(sharp, TwoDoubles(), exponent, arcs)) return;
  with_enough_bits(128, [&](long bits) {
    return try_minor_arcs<Ball>(sharp, bits, exponent, arcs) ? std::optional(true) : std::nullopt;
  });
}

CurveKey key_of(const Curve& curve) {
  const Vector<double>& anchor = forms(curve).anchor;
  const Circle<Dyadic> f = exact_circle(curve).seen_from({Dyadic(-anchor.x), Dyadic(-anchor.y)});
  const Rational leading = as_rational(f.a.sign() != 0 ? f.a : f.b.x.sign() != 0 ? f.b.x : f.b.y);
  const Rational largest = to_rational(Box::largest);
  const auto normalised = [&](const Dyadic& value) {
    return to_double(std::clamp<Rational>(as_rational(value) / leading, -largest, largest));
  };
  return {normalised(f.a), normalised(f.b.x), normalised(f.b.y), normalised(f.c)};
}

// A minor arc lies in the disc on its chord, which reaches less than 3 times as far as its ends.
double magnitude(Nodes edge) {
  double size = 0;
  for (const Node& node : edge) size = std::max(size, size_of(nearest_point(node.point)));
  return edge.front().turn == 0 ? size : std::min(3 * size, std::numeric_limits<double>::max());
}

std::size_t count_chords(Nodes edge, double tolerance, double ulp) {
  return with_enough_bits(
             128,
             [&](long bits) { return chord_steps(PreciseEdge<Ball>(edge, bits), tolerance, ulp); })
      .count;
}

// With the steps and the margin m of chord_steps(): points on the side of the centre lie at the
// ends of the steps, at the radius r - m. Those on the other side lie at their middles, where the
// tangents of the circle r + m meet.
void append_chords(Nodes edge, double tolerance, double ulp, int side,
                   const std::function<void(double)>& report, std::vector<Point>& points) {
  const std::size_t before = points.size();
  const int outward = -side * edge.front().turn;
  with_enough_bits(128, [&](long bits) -> std::optional<bool> {
    points.resize(before);
    const PreciseEdge<Ball> arc(edge, bits);
    const std::optional<ChordSteps> steps = chord_steps(arc, tolerance, ulp);
    if (!steps) return std::nullopt;
    const Ball& margin = steps->margin;
    const Ball& angle = steps->half_angle;
    const Vector<Ball> half_step{cosine(angle), sine(angle)};
    const Vector<Ball> step = turned(half_step, half_step);
    const Ball stretch = Ball(1) + Ball(outward) * margin / arc.circle.radius;
    if (outward < 0 && !arc.circle.radius.is_larger_than(margin)) return true;
    Vector<Ball> radial = outward > 0 ? stretch / half_step.x * arc.onward(arc.start, half_step)
                                      : stretch * arc.onward(arc.start, step);
    for (auto left = steps->count - (outward > 0 ? 0 : 1); left > 0; --left) {
      if (left % 1024 == 0)
        report(1 - static_cast<double>(left) / static_cast<double>(steps->count));
      const std::optional<Point> point = arc.point_at(radial, std::ilogb(ulp) - 22);
      if (!point) return std::nullopt;
      points.push_back(*point);
      radial = arc.onward(radial, step);
    }
    return true;
  });
}

}  // namespace lamina::detail
