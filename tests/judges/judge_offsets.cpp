#include "judges.hpp"

#include <lamina/affine.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/magnitude.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/minkowski.hpp>
#include <lamina/offset.hpp>
#include <lamina/verify_offset.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace lamina::test {
namespace {

/// The edges of a geometry, and its points as edges of no length.
std::vector<Segment> strokes_of(const Geometry& geometry) {
  std::vector<Segment> strokes;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    const std::span<const Point> path = geometry.path(i);
    if (path.size() == 1) strokes.push_back({path[0], path[0]});
    for (std::size_t j = 1; j < path.size(); ++j) strokes.push_back({path[j - 1], path[j]});
  }
  return strokes;
}

/// The operand as an offset or a sum sees it: its area, and its lines and points as they are.
Geometry with_dissolved_area(const Geometry& a, Fill fill) {
  std::vector<Geometry> members = a.members();
  std::erase_if(members, [](const Geometry& g) { return g.type() == Geometry::Type::polygon; });
  members.push_back(dissolve(detail::polygons_of(a), {.fill = fill}));
  return Geometry::collect(members);
}

/// A simple share of some steps of the sketcher's lattice, so that necks and holes just close.
Rational drawn_distance(Dice& dice, Sketcher& sketcher) {
  const Rational from = exact_x(sketcher.point());
  const Rational steps = abs(exact_x(sketcher.point()) - from);
  const std::array<Rational, 8> shares{Rational(1, 2), Rational(1, 4),    1,  Rational(1, 6),
                                       Rational(1, 8), Rational(1, 1000), 40, Rational(1, 2)};
  return (steps == 0 ? 1 : steps) * shares.at(dice.roll(8));
}

/// Tolerances are coarse, so that arcs have few sides, or are the least that can be kept.
OffsetOptions drawn_style(Dice& dice, const Geometry& a, const Rational& distance) {
  const std::array<Rational, 4> shares{Rational(1, 16), Rational(1, 3), Rational(1, 100), 3};
  const Rational tolerance = abs(distance) * shares.at(dice.roll(4));
  OffsetOptions style{.tolerance = tolerance};
  style.within = dice.roll(3) == 2;
  if (dice.roll(4) == 3) style.grid = tolerance / (dice.roll(2) == 0 ? 8 : 1);
  style.exact = dice.roll(6) == 5;
  if (dice.roll(2) == 1) {
    style.join = Join{dice.roll(4)};
    style.cap = Cap{dice.roll(3)};
    style.miter_limit = 1 + dice.roll(8) / 2.0;
  }
  try {
    static_cast<void>(offset(a, distance, style));
  } catch (const Error& error) {
    const std::string message = error.what();
    if (error.code() == Error::Code::invalid_argument) {
      style.tolerance = read_rational(message.substr(message.rfind(' ') + 1));
    }
  }
  return style;
}

/// Nothing if the result lies beyond the doubles, which only that of a huge operand may.
template <class Call>
std::optional<Geometry> unless_out_of_range(const Geometry& a, const Rational& distance,
                                            Call call) {
  try {
    return call();
  } catch (const Error& error) {
    const auto is_huge = [](const Segment& stroke) {
      return std::max(std::abs(stroke.from.x()), std::abs(stroke.from.y())) > 1e307;
    };
    if (error.code() != Error::Code::out_of_range) throw;
    REQUIRE(abs(distance) > to_rational(1e300) || std::ranges::any_of(strokes_of(a), is_huge));
    return std::nullopt;
  }
}

/// Upright squares that hold the discs round all vertices.
Geometry squares_round_vertices(const Geometry& a, const Rational& radius) {
  std::vector<Geometry> squares;
  for (std::size_t i = 0; i < a.path_count(); ++i) {
    for (const Point& vertex : a.path(i)) {
      const Rational x = exact_x(vertex);
      const Rational y = exact_y(vertex);
      squares.push_back(Geometry::polygon({{{x - radius, y - radius},
                                            {x + radius, y - radius},
                                            {x + radius, y + radius},
                                            {x - radius, y + radius}}}));
    }
  }
  return Geometry::collect(squares);
}

Geometry ends_of_lines(const Geometry& a) {
  std::vector<Geometry> ends;
  for (const Geometry& part : detail::simple_parts(a)) {
    if (part.type() != Geometry::Type::line_string) continue;
    ends.push_back(Geometry::point(part.path(0).front()));
    ends.push_back(Geometry::point(part.path(0).back()));
  }
  return Geometry::collect(ends);
}

Rational squared_distance_to(const Point& point, const Segment& stroke) {
  const Rational x = exact_x(point) - exact_x(stroke.from);
  const Rational y = exact_y(point) - exact_y(stroke.from);
  const Rational u = exact_x(stroke.to) - exact_x(stroke.from);
  const Rational v = exact_y(stroke.to) - exact_y(stroke.from);
  const Rational along = x * u + y * v;
  const Rational t = along <= 0 ? 0 : std::min<Rational>(along / (u * u + v * v), 1);
  return (x - t * u) * (x - t * u) + (y - t * v) * (y - t * v);
}

Point plus(const Point& p, const Point& q) {
  return {exact_x(p) + exact_x(q), exact_y(p) + exact_y(q)};
}

}  // namespace

void require_band(const Geometry& a, const Geometry& result, const Rational& distance,
                  const OffsetOptions& style) {
  const int sign = distance.sign();
  const Rational tolerance = to_rational(style.tolerance.value());
  const Rational near = abs(distance) - (style.within ? tolerance : 0);
  // The referee may overlook 2^-60 of the far distance, so it gets a little less.
  const Rational far = (near + tolerance) * (1 - to_rational(0x1p-59));
  const auto require_between = [&](const Geometry& area, const Rational& from, const Rational& to) {
    const Verdict verdict = verify_offset(a, area, std::min(sign * from, sign * to),
                                          std::max(sign * from, sign * to), 0);
    const Point place = verdict.witness ? verdict.witness->point : Point();
    require(verdict.is_right(), "the offset keeps its band; a witness, the distance and tolerance",
            {a, result, Geometry::point(place), Geometry::point({distance, tolerance})});
  };
  require(is_valid_result(result), "the offset is valid", {a, result});
  require_sound_subdivision(result);

  // Other joins and caps leave the band on one side each, and only near a vertex.
  const bool comes_nearer = style.join == Join::bevel || style.cap == Cap::flat;
  const bool goes_further =
      style.join == Join::miter || style.join == Join::square || style.cap == Cap::square;
  if (!comes_nearer && !goes_further) return require_between(result, near, far);
  const double limit = style.join == Join::miter ? style.miter_limit : 1;
  const Rational reach = far * to_rational(std::sqrt(1 + limit * limit) * (1 + 0x1p-50));
  Geometry corners = squares_round_vertices(a, goes_further ? reach : far);
  if (style.cap == Cap::flat && sign > 0) {
    corners = unite(corners, squares_round_vertices(ends_of_lines(a), 3 * far));
  }
  const auto changed = [&](bool outward) {
    return combine(outward == (sign > 0) ? Operation::unite : Operation::difference, result,
                   corners);
  };
  const Rational anywhere = 2 * (reach + 3 * far + detail::largest_coordinate(a)) + abs(near);
  require_between(comes_nearer ? changed(true) : result, near, anywhere);
  require_between(goes_further ? changed(false) : result, -anywhere, far);
}

void judge_offset(Dice& dice) {
  Sketcher sketcher(dice);
  const Rational distance = drawn_distance(dice, sketcher) * (dice.roll(3) == 2 ? -1 : 1);
  const Geometry a = dice.roll(2) == 0 ? sketcher.polygons() : sketcher.mixture();
  const OffsetOptions style = drawn_style(dice, a, distance);
  const Fill fill = sketcher.fill();
  const auto result =
      unless_out_of_range(a, distance, [&] { return offset(a, distance, style, {.fill = fill}); });
  if (result) require_band(with_dissolved_area(a, fill), *result, distance, style);
}

void judge_offset_curve(Dice& dice) {
  Sketcher sketcher(dice);
  const Rational distance = drawn_distance(dice, sketcher) * (dice.roll(2) == 1 ? -1 : 1);
  std::vector<Point> points = sketcher.path(2);
  if (dice.roll(4) == 3) points.push_back(points[0]);
  const Geometry path = Geometry::line_string(points);
  OffsetOptions style = drawn_style(dice, path, distance);
  if (style.join == Join::bevel) style.join = Join::round;
  const auto result =
      unless_out_of_range(path, distance, [&] { return offset_curve(path, distance, style); });
  if (!result) return;
  require_sound_subdivision(*result);

  const Rational tolerance = to_rational(style.tolerance.value());
  const Rational near = abs(distance) - (style.within ? tolerance : 0);
  const Rational far = std::max(near + tolerance, -near);
  const Rational stretch = style.join == Join::round ? 1
                           : style.join == Join::square
                               ? 2
                               : to_rational(1 + style.miter_limit * style.miter_limit);
  const std::vector<Segment> given = strokes_of(path);
  const std::vector<Geometry> shown{path, *result, Geometry::point({distance, tolerance})};
  require(near <= 0 || intersection(path, *result, {.contacts = true}).empty(),
          "a side does not meet its path", shown);
  for (const Segment& edge : strokes_of(*result)) {
    for (const Segment& stroke : given) {
      const Rational least =
          std::min({squared_distance_to(edge.from, stroke), squared_distance_to(edge.to, stroke),
                    squared_distance_to(stroke.from, edge), squared_distance_to(stroke.to, edge)});
      require(near <= 0 || least >= near * near, "a side is never too near", shown);
    }
    const Point twice = plus(edge.from, edge.to);
    for (const Point& point : {edge.from, Point(exact_x(twice) / 2, exact_y(twice) / 2)}) {
      const auto is_near = [&](const Segment& stroke) {
        return squared_distance_to(point, stroke) <= stretch * far * far;
      };
      require(std::ranges::any_of(given, is_near), "a side is never too far", shown);
    }
  }
}

void require_sum(const Geometry& a, const Geometry& b, const Geometry& sum) {
  // Where one operand, turned and moved, overlaps the other, their edges meet, or a whole path of
  // one lies in the other's area.
  std::vector<Geometry> pieces;
  for (const Segment& e : strokes_of(a)) {
    for (const Segment& f : strokes_of(b)) {
      pieces.push_back(Geometry::polygon(
          {{plus(e.from, f.from), plus(e.to, f.from), plus(e.to, f.to), plus(e.from, f.to)}}));
    }
  }
  for (const auto& [area, other] : {std::pair(a, b), std::pair(b, a)}) {
    for (std::size_t i = 0; i < other.path_count(); ++i) {
      const Point& by = other.path(i)[0];
      pieces.push_back(Affine::translation(exact_x(by), exact_y(by))(detail::polygons_of(area)));
    }
  }
  require(is_valid_result(sum) && same_point_set(sum, dissolve(Geometry::collect(pieces))),
          "the sum is the union of the sums of the parts", {a, b, sum});
  require_sound_subdivision(sum);
}

void judge_minkowski(Dice& dice) {
  Sketcher sketcher(dice);
  const Fill fill = sketcher.fill();
  const Geometry a = dice.roll(2) == 0 ? sketcher.polygons() : sketcher.mixture();
  const Geometry b = dice.roll(2) == 0 ? sketcher.polygons() : sketcher.mixture();
  require_sum(with_dissolved_area(a, fill), with_dissolved_area(b, fill),
              minkowski_sum(a, b, {.fill = fill}));
}

}  // namespace lamina::test
