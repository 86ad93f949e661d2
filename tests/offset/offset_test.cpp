#include "support/cases.hpp"
#include "support/refusal.hpp"

#include <lamina/measure.hpp>
#include <lamina/offset.hpp>
#include <lamina/region.hpp>
#include <lamina/shape_offset.hpp>

#include <cmath>

namespace lamina::test {
namespace {

/// Checks the band, on the near and on the far side of the distance, and returns the first.
Geometry checked_offset(const Geometry& a, const Rational& distance, OffsetOptions style = {}) {
  if (!style.tolerance) style.tolerance = abs(distance) / 100;
  Geometry result;
  for (const bool within : {true, false}) {
    style.within = within;
    result = offset(a, distance, style);
    require_band(a, result, distance, style);
  }
  return result;
}

/// With its margin rounded away, so that a result of straight joins can be read.
std::string in_tenths(const Geometry& geometry) {
  return to_wkt(round_to_grid_in_doubles(geometry, Rational(1, 10)));
}

/// The number that ends a message, or that follows some words in it.
Rational named_value(const std::string& message, const std::string& after = " ") {
  const std::size_t start = message.rfind(after) + after.size();
  return read_rational(message.substr(start, message.find(' ', start) - start));
}

std::size_t vertices_in(const Geometry& geometry) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) count += geometry.path(i).size();
  return count;
}

/// A circle of radius 100, whose vertices are up to `roughness` further out.
std::vector<Point> rough_circle(int corners, double roughness) {
  std::vector<Point> points;
  for (int i = 0; i < corners; ++i) {
    const double radius = 100 + roughness * (i * i % 17) / 16;
    const double angle = 6.283185307179586 * i / corners;
    points.emplace_back(radius * std::cos(angle), radius * std::sin(angle));
  }
  return points;
}

/// A path that goes round and round, and crosses itself on each turn.
Geometry winding_path(int corners) {
  std::vector<Point> points;
  points.reserve(corners);
  for (int i = 0; i < corners; ++i) {
    points.emplace_back(std::cos(0.3 * i) + std::cos(0.01 * i), std::sin(0.3 * i));
  }
  return Geometry::line_string(points);
}

BOOST_AUTO_TEST_CASE(offsets_keep_their_band_on_degenerate_input) {
  check_with_dice(100, judge_offset);
}

BOOST_AUTO_TEST_CASE(sides_keep_their_band_on_degenerate_input) {
  check_with_dice(200, judge_offset_curve);
}

BOOST_AUTO_TEST_CASE(each_join_has_its_shape) {
  const Geometry square = box(0, 0, 10, 10);
  BOOST_TEST(in_tenths(offset(square, 1, {.join = Join::miter})) ==
             "POLYGON ((-1 -1, 11 -1, 11 11, -1 11, -1 -1))");
  BOOST_TEST(in_tenths(offset(square, -1)) == "POLYGON ((1 1, 9 1, 9 9, 1 9, 1 1))");
  BOOST_TEST(in_tenths(offset(square, 1, {.join = Join::bevel})) ==
             "POLYGON ((-1 0, 0 -1, 10 -1, 11 0, 11 10, 10 11, 0 11, -1 10, -1 0))");
  const std::string cut_at_1 =
      "POLYGON ((-1 -0.4, -0.4 -1, 10.4 -1, 11 -0.4, 11 10.4, 10.4 11, -0.4 11, -1 10.4, -1 -0.4))";
  BOOST_TEST(in_tenths(offset(square, 1, {.join = Join::square})) == cut_at_1);
  BOOST_TEST(in_tenths(offset(square, 1, {.join = Join::miter, .miter_limit = 1})) == cut_at_1);
}

BOOST_AUTO_TEST_CASE(each_cap_has_its_shape) {
  const Geometry line = read_wkt("LINESTRING (0 0, 10 0)");
  const Geometry point = read_wkt("POINT (0 0)");
  BOOST_TEST(in_tenths(offset(line, 1, {.cap = Cap::flat})) ==
             "POLYGON ((0 -1, 10 -1, 10 1, 0 1, 0 -1))");
  BOOST_CHECK(
      same_point_set(round_to_grid(offset(line, 1, {.cap = Cap::square}), 1), box(-1, -1, 11, 1)));
  BOOST_TEST(in_tenths(offset(point, 1, {.cap = Cap::square})) ==
             "POLYGON ((-1 -1, 1 -1, 1 1, -1 1, -1 -1))");
  BOOST_CHECK(offset(point, 1, {.cap = Cap::flat}).empty());
  BOOST_CHECK(offset(line, -1).empty());
  BOOST_TEST(vertices_in(offset(point, 1)) <= 73U);  // The least for a thousandth is 71 sides.
}

BOOST_AUTO_TEST_CASE(an_offset_by_zero_is_the_union) {
  const Geometry a =
      read_wkt("GEOMETRYCOLLECTION (POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)), LINESTRING (1 0, 1 5))");
  BOOST_CHECK(offset(a, 0) == dissolve(a));
  BOOST_CHECK(offset(Geometry(), 1).empty());
}

BOOST_AUTO_TEST_CASE(a_neck_of_twice_the_distance_parts_or_stays_as_asked) {
  const Geometry dumbbell = dissolve(
      Geometry::collect(std::vector{box(0, 0, 6, 6), box(6, 2, 10, 4), box(10, 0, 16, 6)}));
  BOOST_TEST(checked_offset(dumbbell, -1).path_count() == 2U);
  BOOST_TEST(offset(dumbbell, -1, {.within = true}).path_count() == 1U);
}

BOOST_AUTO_TEST_CASE(a_hole_that_just_closes_is_gone_or_stays_as_asked) {
  // The circle in this triangle has the radius 1.
  const Geometry plate = difference(box(-5, -5, 9, 9), read_wkt("POLYGON ((0 0, 4 0, 0 3, 0 0))"));
  BOOST_TEST(checked_offset(plate, 1).path_count() == 1U);
  BOOST_TEST(offset(plate, 1, {.within = true}).path_count() == 2U);
  BOOST_TEST(checked_offset(plate, Rational(98, 100)).path_count() == 2U);
}

BOOST_AUTO_TEST_CASE(nearly_straight_corners_leave_no_crack) {
  for (const double origin : {0.0, 5412345.7, 1e12}) {
    std::vector<Point> ring;
    for (int k = -20; k <= 20; ++k) ring.emplace_back(origin + k * 0.3, origin + k * 0.3 * 0.37);
    ring.emplace_back(origin - 6, origin + 9);
    for (const int distance : {1, -1, 300}) {
      BOOST_TEST(checked_offset(Geometry::polygon({ring}), distance).path_count() == 1U);
    }
    BOOST_TEST(checked_offset(Geometry::line_string(ring), 1).path_count() == 1U);
  }
}

BOOST_AUTO_TEST_CASE(edges_of_one_ulp_leave_no_spike) {
  const double up = 1 + 0x1p-52;
  const std::vector<Point> ring{{-8, -8}, {1, -8}, {1, 1}, {up, 1}, {up, up}, {1, up}, {-8, 1}};
  for (const Join join : {Join::round, Join::miter, Join::bevel, Join::square}) {
    for (const int distance : {1, -1}) {
      BOOST_TEST(checked_offset(Geometry::polygon({ring}), distance, {.join = join}).path_count() ==
                 1U);
    }
    checked_offset(Geometry::line_string(ring), 1, {.join = join});
  }
}

BOOST_AUTO_TEST_CASE(a_distance_far_larger_than_the_edges_needs_few_vertices) {
  const Geometry coast = Geometry::polygon({rough_circle(400, 4)});
  for (const int distance : {50, -50, 5000}) {
    for (const Join join : {Join::round, Join::miter}) {
      const OffsetOptions style{.tolerance = Rational(std::abs(distance), 1000), .join = join};
      const Geometry result = offset(coast, distance, style, {.max_vertices = 20'000});
      BOOST_TEST(result.path_count() == 1U);
      if (join == Join::round) require_band(coast, result, distance, style);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_path_that_winds_over_itself_needs_few_vertices) {
  BOOST_TEST(offset(winding_path(4000), 0.5, {}, {.max_vertices = 40'000}).path_count() == 1U);
  checked_offset(winding_path(400), Rational(1, 2));
}

BOOST_AUTO_TEST_CASE(eight_steps_of_a_grid_suffice) {
  const Geometry a = read_wkt("POLYGON ((0 0, 9 1, 4 3, 5 8, 0 0))");
  for (const Rational& distance : {Rational(1), Rational(-1), Rational(1, 1000)}) {
    const Rational step(1, 100);
    const Geometry result =
        checked_offset(a, distance, {.tolerance = 8 * step, .grid = step, .exact = true});
    BOOST_CHECK(round_to_grid(result, step) == result);
  }
}

BOOST_AUTO_TEST_CASE(each_ring_of_a_pocket_is_made_from_the_original) {
  const Geometry pocket = difference(box(0, 0, 40, 20), box(8, 8, 12, 12));
  const std::vector<Geometry> rings = insets(pocket, 3, 2);
  BOOST_CHECK(rings == offsets(pocket, {-3, -5.0, Rational(-7), -9.0F}));
  BOOST_CHECK(rings.back() == offset(pocket, -9));
  BOOST_CHECK(insets(pocket, 11, 1).empty());
  BOOST_CHECK(insets(pocket, 0, 11) == std::vector{pocket});
}

BOOST_AUTO_TEST_CASE(opening_and_closing_show_what_a_disc_cannot_reach) {
  const Geometry pocket = unite(box(0, 0, 10, 10), box(10, 4, 20, 5));
  const Geometry reached = opening(pocket, 1);
  BOOST_CHECK(difference(reached, pocket).empty());
  // Four corners, and the slot.
  const Geometry left = difference(pocket, opening(pocket, 1, {.within = true}));
  BOOST_TEST(left.path_count() == 5U);
  BOOST_TEST(to_double(area(left)) == 10 + 4 - 3.14159 - 0.0906,
             boost::test_tools::tolerance(2e-3));

  const Geometry plate = difference(box(0, 0, 10, 10), box(4, 4, 5, 10));
  BOOST_CHECK(difference(unite(plate, box(4, 4, 5, 9)), closing(plate, 1)).empty());
  BOOST_CHECK(difference(closing(plate, 1, {.within = true}), box(0, 0, 10, 10)).empty());
  BOOST_CHECK(opening(Region(pocket), 1) == Region(reached));
  BOOST_CHECK(closing(~Region(pocket), 1) == ~Region(reached));
}

BOOST_AUTO_TEST_CASE(an_unbounded_region_grows_into_its_hole) {
  const Region square(box(0, 0, 10, 10));
  BOOST_CHECK(offset(~square, 2) == ~Region(offset(square.geometry(), -2)));
  BOOST_CHECK(offset(~square, 6) == ~Region());
}

BOOST_AUTO_TEST_CASE(a_side_runs_in_the_direction_of_its_path) {
  const auto side = [](const char* wkt, int distance) {
    return to_wkt(offset_curve(read_wkt(wkt), distance * 100,
                               {.tolerance = 8, .join = Join::miter, .grid = Rational(1, 2)}));
  };
  const char* const corner = "LINESTRING (0 0, 1000 0, 1000 1000)";
  BOOST_TEST(side(corner, 1) == "LINESTRING (0 100.5, 899.5 100.5, 899.5 1000)");
  BOOST_TEST(side(corner, -1) == "LINESTRING (0 -100.5, 1100.5 -100.5, 1100.5 1000)");
  BOOST_TEST(side("LINESTRING (0 0, 1000 0, 1000 1000, 0 1000, 0 0)", 1) ==
             "LINESTRING (100.5 100.5, 899.5 100.5, 899.5 899.5, 100.5 899.5, 100.5 100.5)");
  // The cutter passes over a notch that it does not fit, and finds no room inside a hairpin.
  BOOST_TEST(
      offset_curve(read_wkt("LINESTRING (0 0, 5 0, 5 -4, 6 -4, 6 0, 11 0)"), 1).path_count() == 1U);
  BOOST_CHECK(offset_curve(read_wkt("LINESTRING (0 0, 9 0, 9 1, 0 1)"), 1).empty());
  BOOST_TEST(refusal([] {
               return offset_curve(Geometry::point({0, 0}), 1);
             }) == "only a line or a ring has a left and a right side, not a point");
}

BOOST_AUTO_TEST_CASE(a_long_side_comes_in_one_piece) {
  std::vector<Point> arc = rough_circle(3000, 2);
  arc.resize(1500);
  for (const int distance : {30, -30}) {
    const Geometry side = offset_curve(Geometry::line_string(arc), distance);
    BOOST_REQUIRE(side.path_count() == 1U);
    BOOST_TEST(side.path(0).front().x() > 50);
    BOOST_TEST(side.path(0).back().x() < -50);
  }
}

BOOST_AUTO_TEST_CASE(a_refusal_names_a_value_that_works) {
  const Geometry square = box(0, 0, 10, 10);
  OffsetOptions style{.tolerance = Rational(1, 1000), .grid = Rational(1, 100)};
  style.tolerance = named_value(refusal([&] { return offset(square, 1, style); }));
  BOOST_TEST(to_rational(*style.tolerance) < Rational(3, 100));
  checked_offset(square, 1, style);

  const Options small{.max_vertices = 1000};
  const auto too_many = Error::Code::too_many_vertices;
  style = {.tolerance = Rational(1, 100'000'000)};
  style.tolerance =
      named_value(refusal([&] { return offset(square, 1, style, small); }, too_many), "; at ");
  BOOST_TEST(vertices_in(offset(square, 1, style, small)) > 100U);

  const Rational step = named_value(
      refusal([&] { return insets(square, 0, 1e-9, {}, small); }, too_many), "a step of ");
  BOOST_TEST(insets(square, 0, step, {}, small).size() > 10U);
}

BOOST_AUTO_TEST_CASE(a_length_that_is_not_finite_is_refused_by_its_name) {
  const auto check_refusals = [](const auto& a, double bad) {
    const std::string cause = " must be a finite number, such as 1";
    BOOST_TEST(refusal([&] { return offset(a, bad); }) == "the distance" + cause);
    BOOST_TEST(refusal([&] { return offsets(a, {1, bad}); }) == "the distance" + cause);
    BOOST_TEST(refusal([&] { return offset(a, 0, {.tolerance = bad}); }) ==
               "the tolerance" + cause);
  };
  const Geometry square = box(0, 0, 10, 10);
  for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
    check_refusals(square, bad);
    check_refusals(Shape(square), bad);
    BOOST_TEST(refusal([&] { return offset(square, 1, {.grid = bad}); }).starts_with("the grid's"));
  }
}

BOOST_AUTO_TEST_CASE(senseless_requests_are_refused) {
  const Geometry square = box(0, 0, 10, 10);
  BOOST_TEST(refusal([&] { return insets(square, 1, 0); }) == "the step must be positive");
  BOOST_TEST(refusal([&] { return opening(square, -1); }) == "the radius must not be negative");
  BOOST_TEST(refusal([&] { return offset(square, 1, {.miter_limit = 0.5}); }) ==
             "the miter limit must be from 1 to 1000");
  BOOST_TEST(refusal([&] { return offset(square, 1, {.grid = 0}); }) ==
             "a grid's step must be positive");
}

BOOST_AUTO_TEST_CASE(an_offset_can_be_cancelled_and_ignores_the_threads) {
  const Options cancel{.progress = [](double) { return false; }};
  const Geometry path = winding_path(600);
  BOOST_TEST(refusal([&] { return offset(path, 1, {}, cancel); }, Error::Code::cancelled) ==
             "the operation was cancelled");
  BOOST_CHECK(offset(path, 0.25, {}, {.threads = 4}) == offset(path, 0.25));
}

}  // namespace
}  // namespace lamina::test
