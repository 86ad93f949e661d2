// Offsets in arcs against exact Boolean operations with discs, which tell any distance from a
// point.
#include "arc_sketch.hpp"
#include "judges.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/xy.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_offset.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

Rational largest_in(const Bounds& box) {
  return std::max<Rational>(
      {-exact_x(box.low), -exact_y(box.low), exact_x(box.high), exact_y(box.high)});
}

/// The ends of the band, and whether a style keeps them.
class ArcBand {
 public:
  ArcBand(const Shape& a, const Rational& distance, const OffsetOptions& style, Fill fill)
      : a_(a), whole_(dissolve(a, {.fill = fill})), fill_(fill), distance_(distance) {
    const double reach = style.join == Join::miter ? style.miter_limit + 0.5 : 1.5;
    const Rational size = largest_in(bounds(a).value()) + to_rational(reach) * abs(distance);
    const Rational tolerance =
        2560 * to_rational(detail::ulp(to_double(size) * (1 + 0x1p-29) + 0x1p-1018));
    const Rational near = abs(distance) - (style.within ? tolerance : 0);
    reaches_across_ = near <= 0;
    if (style.join != Join::bevel && style.cap != Cap::flat && near > 0) near_ = near;
    if ((style.join == Join::round || style.join == Join::bevel) && style.cap != Cap::square) {
      far_ = near + tolerance;
    }
  }

  [[nodiscard]] bool reaches_across() const { return reaches_across_; }
  [[nodiscard]] bool is_too_near(const Point& point) const {
    return near_ && reaches(point, *near_);
  }
  [[nodiscard]] bool is_too_far(const Point& point) const { return far_ && !reaches(point, *far_); }

  void demand(bool condition, const std::string& claim, const Point& point) const {
    if (condition) return;
    throw std::logic_error(claim + " at " + to_wkt(Geometry::point(point)) + ", by " +
                           to_decimal(distance_) + " from " + to_wkt(a_) + " under fill rule " +
                           std::to_string(static_cast<int>(fill_)));
  }

  /// At the start and in the middle of each edge, or of some 50 that are evenly spread.
  void require_of_paths(const Shape& result) const {
    std::vector<Arc> edges;
    for (std::size_t i = 0; i < result.path_count(); ++i) {
      std::ranges::copy(result.path(i), std::back_inserter(edges));
    }
    for (std::size_t i = 0; i < edges.size(); i += 1 + edges.size() / 50) {
      for (const Point& point : {edges[i].from(), edges[i].middle()}) {
        demand(!is_too_near(point), "the boundary is too near", point);
        demand(!is_too_far(point), "the boundary is too far", point);
      }
    }
  }

 private:
  /// Whether a disc meets the operand, or for an inset its outside.
  [[nodiscard]] bool reaches(const Point& centre, const Rational& radius) const {
    const Shape disc = Shape::polygon({{Arc::circle(centre, radius)}});
    return !(distance_ > 0 ? intersection(disc, whole_) : difference(disc, whole_)).empty();
  }

  const Shape& a_;
  Shape whole_;
  Fill fill_;
  Rational distance_;
  bool reaches_across_;
  std::optional<Rational> near_;
  std::optional<Rational> far_;
};

/// A multiple of a step of the lattice, so that it often ties with a gap or a radius.
Rational sketch_radius(Dice& dice, Sketcher& sketcher) {
  const std::vector<Point> ends = sketcher.path(2);
  const Rational step = abs(exact_x(ends[0]) - exact_x(ends[1]));
  const std::array<Rational, 6> shares{
      Rational(1, 2), 1, Rational(1, 4), Rational(1, 1000), Rational(1, 1'000'000'000'000), 30};
  return (step == 0 ? 1 : step) * shares.at(dice.roll(shares.size()));
}

Shape sketch_curve(Dice& dice, Sketcher& sketcher) {
  std::vector<Arc> edges = sketch_ring(dice, sketcher);
  if (edges.size() > 1 && dice.roll(3) != 0) edges.pop_back();
  return Shape::curve(edges);
}

/// Nearly smooth, as drawings are: kinks and edges of every size, and radii at or near 1.
Shape sketch_fair_curve(Dice& dice) {
  using detail::Xy;
  const auto small = [&] {
    const double size = std::ldexp(1.0, -dice.roll(56));
    return dice.roll(2) == 0 ? size : -size;
  };
  // By twice the angle that has this tangent.
  const auto turned = [](Xy way, double slope) {
    return ((1 - slope * slope) * way + 2 * slope * way.left()) / (1 + slope * slope);
  };
  std::vector<Arc> edges;
  Xy at{dice.roll(4) == 3 ? 5412345.7 : 0.3, 0.1};
  Xy way = turned({1, 0}, dice.roll(5) / 5.0);
  for (int left = 2 + dice.roll(8); left > 0; --left) {
    const std::array radii{0.0, 1.0, 1 + small(), 0.5, 3.0};
    const double radius = radii.at(dice.roll(radii.size()));
    const double size = dice.roll(2) == 0 ? small() : (dice.roll(2) - 0.5) / 2;
    const double bulge = radius == 0 ? 0 : size;
    way = turned(turned(way, small()), bulge);
    const Xy to = at + std::abs(radius == 0 ? size : 4 * radius * size / (1 + size * size)) * way;
    edges.push_back(Arc::with_bulge(at.point(), to.point(), bulge));
    way = turned(way, bulge);
    at = to;
  }
  return Shape::curve(edges);
}

/// Up to four corners, each of which is a run of edges and arcs of a few ulps or units of error.
Shape sketch_frayed_shape(Dice& dice, bool is_area) {
  using detail::Xy;
  const double step = std::array{0x1p-52, 0x1p-50, 0x1p-48, 0x1p-46}.at(dice.roll(4));
  const std::array corners{Xy{1, 1}, Xy{1.5, 1}, Xy{1.25, 1.75}, Xy{1.25, 1}};
  std::vector<Point> points;
  for (const Xy corner : std::span(corners).first(1 + dice.roll(4))) {
    for (int left = 1 + dice.roll(6); left > 0; --left) {
      const Xy steps{1.0 * dice.roll(6), 1.0 * dice.roll(6)};
      points.push_back((corner + step * steps).point());
    }
  }
  points.push_back(is_area || dice.roll(2) == 0 ? points.front() : Point(1, 1));
  std::vector<Arc> edges;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double bulge = dice.roll(4) == 3 ? (dice.roll(7) - 3) / 2.0 : 0;
    edges.push_back(points[i - 1] == points[i] ? Arc(points[i], points[i])
                                               : Arc::with_bulge(points[i - 1], points[i], bulge));
  }
  return is_area ? Shape::polygon({edges}) : Shape::curve(edges);
}

OffsetOptions sketch_arc_style(Dice& dice) {
  OffsetOptions style{.within = dice.roll(3) == 2};
  if (dice.roll(3) == 2) style.join = static_cast<Join>(dice.roll(4));
  if (dice.roll(4) == 3) style.cap = static_cast<Cap>(dice.roll(3));
  return style;
}

bool is_beyond_arc_offsets(const Shape& a, const Rational& distance) {
  return largest_in(bounds(a).value()) + 3 * abs(distance) > to_rational(0x1p1020);
}

}  // namespace

void require_band(const Shape& a, const Shape& result, const Rational& distance,
                  const OffsetOptions& style, Fill fill) {
  const ArcBand band(a, distance, style, fill);
  band.demand(is_valid(result), "the result is not valid", Point());
  require_sound_subdivision(result);
  band.require_of_paths(result);

  // A part that is missing as a whole has no boundary, so probe round the operand too.
  std::vector<Point> probes;
  for (std::size_t i = 0; i < std::min<std::size_t>(a.path_count(), 4); ++i) {
    const std::vector<Arc> edges = a.path(i);
    for (const Arc& edge : std::span(edges).first(std::min<std::size_t>(edges.size(), 4))) {
      const Rational way = distance * Rational(7 + 3 * static_cast<int>(probes.size() % 3), 13);
      probes.push_back(edge.from());
      probes.emplace_back(exact_x(edge.middle()) + way, exact_y(edge.middle()) - way / 2);
    }
  }
  const std::vector<Containment> places = locate(result, probes);
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const bool is_covered = (places[i] == Containment::inside) == (distance > 0);
    band.demand(is_covered ? !band.is_too_far(probes[i]) : !band.is_too_near(probes[i]),
                "a point is on the wrong side", probes[i]);
  }
}

void judge_arc_offset(Dice& dice) {
  Sketcher sketcher(dice);
  OffsetOptions style = sketch_arc_style(dice);
  style.form = dice.roll(2) == 0 ? Arc::Form::three_points : Arc::Form::bulge;
  const auto require_offset = [&](const Shape& a, const Rational& distance) {
    const Fill fill = sketcher.fill();
    require_band(a, offset(a, distance, style, {.fill = fill}), distance, style, fill);
  };
  const int kind = dice.roll(10);
  if (kind > 6) {
    const double size = std::array{0x1p-52, 0x1p-44, 0x1p-30, 0.125, 3.0}.at(dice.roll(5));
    const Rational distance = to_rational(kind == 7 ? -size : size);
    return require_offset(sketch_frayed_shape(dice, kind < 9), distance);
  }
  if (kind > 4) return require_offset(sketch_fair_curve(dice), 1);
  const Rational distance = (kind < 2 ? -1 : 1) * sketch_radius(dice, sketcher);
  const Shape a = kind == 4 ? sketch_curve(dice, sketcher) : sketch_shape(dice, sketcher);
  if (is_beyond_arc_offsets(a, distance)) return;
  require_offset(a, distance);
}

void judge_arc_offset_curve(Dice& dice) {
  Sketcher sketcher(dice);
  OffsetOptions style = sketch_arc_style(dice);
  style.cap = Cap::round;
  const Rational distance = sketch_radius(dice, sketcher);
  const Shape a = sketch_curve(dice, sketcher);
  if (is_beyond_arc_offsets(a, distance)) return;
  const Rational signed_distance = dice.roll(2) == 0 ? distance : -distance;
  const Fill fill = sketcher.fill();
  const Shape side = offset_curve(a, signed_distance, style, {.fill = fill});
  require_sound_subdivision(side);
  // A band that reaches across the line lets the result lie on its other side.
  const ArcBand band(a, distance, style, fill);
  if (!band.reaches_across()) band.require_of_paths(side);
}

}  // namespace lamina::test
