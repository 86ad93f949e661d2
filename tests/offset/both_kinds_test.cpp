// What must hold alike for an offset in straight edges and for one in arcs.
#include "support/cases.hpp"
#include "support/judged.hpp"

#include <lamina/internal/xy.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_offset.hpp>

#include <array>
#include <cmath>
#include <numbers>

namespace lamina::test {
namespace {

using detail::Xy;

std::array<Shape, 2> flat_capped(const Geometry& line, double distance) {
  return {Shape(offset(line, distance, {.cap = Cap::flat})),
          offset(Shape(line), distance, {.cap = Cap::flat})};
}

std::array<Shape, 2> sides_of_both_kinds(const Geometry& paths, double distance) {
  return {Shape(offset_curve(paths, distance, {.tolerance = 1e-3})),
          offset_curve(Shape(paths), distance)};
}

/// Whether an area stays in front of the cut across an end, but for rounding. `next` shows which
/// way the line leaves that end.
bool is_in_front(const Shape& area, const Point& end, const Point& next) {
  const Xy ahead = 1000 * (Xy::of(next) - Xy::of(end));
  const Xy at = Xy::of(end) - 1e-12 * ahead;
  const Geometry behind =
      Geometry::polygon({{(at + ahead.left()).point(), (at + ahead.left() - ahead).point(),
                          (at - ahead.left() - ahead).point(), (at - ahead.left()).point()}});
  return intersection(area, Shape(behind)).empty();
}

bool is_between_cuts(const Shape& area, std::span<const Point> line) {
  return is_in_front(area, line[0], line[1]) && is_in_front(area, line.back(), line.end()[-2]);
}

bool covers_point(const Shape& area, const Point& point) {
  return locate(area, {&point, 1})[0] == Containment::inside;
}

BOOST_AUTO_TEST_CASE(flat_caps_leave_no_prongs_on_a_short_line) {
  for (const char* wkt : {"LINESTRING (1 1, 7 0, 13 2, 16 5)", "LINESTRING (0 0, 3 0, 5 3, 8 3)",
                          "LINESTRING (0 0, 10 0, 10 5)", "LINESTRING (0 0, 0.5 0, 12 7)"}) {
    const Geometry line = read_wkt(wkt);
    for (const Shape& area : flat_capped(line, 40)) {
      BOOST_TEST(is_between_cuts(area, line.path(0)), wkt);
      BOOST_TEST(area.path_count() == 1U, wkt);
      BOOST_TEST(to_double(length(difference(Shape(line), area))) < 1e-9, wkt);
    }
  }
  // Two rectangles that overlap in 10 by 5, each cut off there, and a quarter of a disc.
  for (const Shape& corner : flat_capped(read_wkt("LINESTRING (0 0, 10 0, 10 5)"), 40)) {
    BOOST_TEST(std::abs(to_double(area(corner)) - (400 + 200 + 50 + 400 * std::numbers::pi)) < 2);
  }
}

BOOST_AUTO_TEST_CASE(flat_caps_leave_no_prongs_beside_arcs) {
  const Shape s_bend = Shape::curve(
      std::array{Arc({-1, 0}, {0, 0}), Arc::with_bulge({0, 0}, {4, 2}, std::sqrt(5.0) - 2),
                 Arc::with_bulge({4, 2}, {8, 4}, 2 - std::sqrt(5.0)), Arc({8, 4}, {9, 4})});
  const Shape strip = offset(s_bend, 30, {.cap = Cap::flat});
  BOOST_TEST((is_in_front(strip, {-1, 0}, {0, 0}) && is_in_front(strip, {9, 4}, {8, 4})));
  BOOST_TEST((covers_point(strip, {4, 33}) && covers_point(strip, {4, -29})));
}

BOOST_AUTO_TEST_CASE(flat_caps_leave_no_prongs_on_any_short_line_that_heads_one_way) {
  check_with_dice(40, [](Dice& dice) {
    std::vector<Point> points{{0.3, 0.1}};
    for (int left = 2 + dice.roll(6); left > 0; --left) {
      const Xy step = (1 + dice.roll(4)) / 7.0 * Xy{10, dice.roll(19) - 9.0};
      points.push_back((Xy::of(points.back()) + step).point());
    }
    for (const Shape& area : flat_capped(Geometry::line_string(points), 60 + dice.roll(99))) {
      REQUIRE(is_between_cuts(area, points) && area.path_count() == 1);
    }
  });
}

BOOST_AUTO_TEST_CASE(flat_caps_trim_a_hook_at_the_end_of_a_long_line) {
  const Geometry hook = read_wkt("LINESTRING (0 0, 1 0, 2 0.5, 2.5 1.5, 2.5 90)");
  for (const Shape& area : flat_capped(hook, 20)) {
    BOOST_TEST(!covers_point(area, {-12, 1.4}));
    BOOST_TEST((covers_point(area, {-17, 2}) && covers_point(area, {22, 2})));
    BOOST_TEST(area.path_count() == 1U);
  }
  const Geometry fan =
      read_wkt("LINESTRING (0 0, 1 0, 2 0.5, 2.5 1.5, 2.5 2.5, 2 3.5, 1 4, -90 4)");
  for (const Shape& area : flat_capped(fan, 20)) {
    BOOST_TEST(
        covers_point(area, {-12, -12}));  // The line comes back, and passes behind its start.
  }
}

BOOST_AUTO_TEST_CASE(flat_caps_on_three_quarters_of_a_small_circle_leave_the_fourth_free) {
  std::vector<Point> points;
  for (int i = 0; i <= 27; ++i) {
    points.emplace_back(3 * std::cos(i * std::numbers::pi / 18),
                        3 * std::sin(i * std::numbers::pi / 18));
  }
  for (const Shape& area : flat_capped(Geometry::line_string(points), 20)) {
    BOOST_TEST(intersection(area, Shape(box(2, -30, 30, -2))).empty());
    BOOST_TEST(area.path_count() == 1U);
    BOOST_TEST(to_double(lamina::area(area)) > 0.72 * std::numbers::pi * 23 * 23);
  }
}

BOOST_AUTO_TEST_CASE(the_side_of_a_ring_is_closed_and_starts_beside_its_first_edge) {
  struct Case {
    const char* wkt;
    double distance;
    Xy start;
    Xy heading;
  };
  const char* const square = "POLYGON ((9 0, 9 9, 0 9, 0 0, 9 0))";
  const char* const clockwise = "LINESTRING (9 9, 9 0, 0 0, 0 9, 9 9)";
  const char* const from_middle = "POLYGON ((4 0, 9 0, 9 9, 0 9, 0 0, 4 0))";
  for (const Case& one :
       {Case{square, 1, {8, 1}, {0, 1}}, Case{square, -1, {10, 0}, {0, 1}},
        Case{clockwise, 1, {10, 9}, {0, -1}}, Case{clockwise, -1, {8, 8}, {0, -1}},
        Case{from_middle, 1, {4, 1}, {1, 0}}, Case{from_middle, -1, {4, -1}, {1, 0}}}) {
    for (const Shape& side : sides_of_both_kinds(read_wkt(one.wkt), one.distance)) {
      BOOST_TEST_REQUIRE((side.type() == Shape::Type::line_string), one.wkt);
      const std::vector<Arc> edges = side.path(0);
      BOOST_CHECK(edges.front().from() == edges.back().to());
      const Xy start = Xy::of(edges.front().from());
      BOOST_TEST((start - one.start).length() < 0.05, one.wkt << " by " << one.distance);
      BOOST_TEST(dot(Xy::of(edges.front().to()) - start, one.heading) > 3);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_side_of_a_rough_ring_keeps_its_start) {
  std::vector<Point> ring{{101, -40}, {101, 40}};
  for (int i = 40; i <= 560; ++i) {
    const double radius = 100 + (i * i % 17) / 8.0;
    ring.emplace_back(radius * std::cos(i * std::numbers::pi / 300),
                      radius * std::sin(i * std::numbers::pi / 300));
  }
  for (const bool is_reversed : {false, true}) {
    if (is_reversed) {
      for (Point& point : ring) point = {point.x(), -point.y()};
    }
    const Geometry polygon = Geometry::polygon({ring});
    for (const Shape& side : sides_of_both_kinds(polygon, is_reversed ? 300 : -300)) {
      BOOST_TEST_REQUIRE(side.path_count() == 1U);
      const std::vector<Arc> edges = side.path(0);
      BOOST_CHECK(edges.front().from() == edges.back().to());
      BOOST_TEST((Xy::of(edges.front().from()) - Xy{401, is_reversed ? 40.0 : -40.0}).length() < 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_fill_rule_reads_a_result_as_it_reads_the_same_rings_from_a_file) {
  const Geometry written =
      read_wkt("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 3 6, 6 6, 6 3, 3 3))");
  for (const Fill fill : {Fill::even_odd, Fill::non_zero, Fill::positive, Fill::negative}) {
    for (const int distance : {1, 0, -1}) {
      const OffsetOptions style{.join = Join::miter};
      const double expected =
          to_double(area(Shape(offset(written, distance, style, {.fill = fill}))));
      const Shape straight(offset(dissolve(written), distance, style, {.fill = fill}));
      const Shape curved = offset(dissolve(Shape(written)), distance, style, {.fill = fill});
      BOOST_TEST(std::abs(to_double(area(straight)) - expected) < 1e-6);
      BOOST_TEST(std::abs(to_double(area(curved)) - expected) < 1e-6);
    }
  }
}

}  // namespace
}  // namespace lamina::test
