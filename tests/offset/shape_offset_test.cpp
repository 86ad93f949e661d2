#include "curved/rounded_offset.hpp"
#include "support/cases.hpp"
#include "support/refusal.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_offset.hpp>

#include <cmath>
#include <numbers>

namespace lamina::test {
namespace {

/// The box from (0, 0) to (20, 10), with fillets of this radius.
Shape filleted_box(double r) {
  const auto fillet = [](Point from, Point to) {
    return Arc::with_bulge(std::move(from), std::move(to), std::numbers::sqrt2 - 1);
  };
  return Shape::polygon(
      {{Arc({r, 0}, {20 - r, 0}), fillet({20 - r, 0}, {20, r}), Arc({20, r}, {20, 10 - r}),
        fillet({20, 10 - r}, {20 - r, 10}), Arc({20 - r, 10}, {r, 10}),
        fillet({r, 10}, {0, 10 - r}), Arc({0, 10 - r}, {0, r}), fillet({0, r}, {r, 0})}});
}

/// Each path, with the margin rounded away. An arc shows as its middle in brackets.
std::string sketch_of(const Shape& shape) {
  const auto text = [](const Point& point) {
    const auto short_one = [](double value) {
      return to_decimal(Rational(std::llround(value * 100), 100));
    };
    return short_one(point.x()) + ' ' + short_one(point.y());
  };
  std::string all;
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    const std::vector<Arc> edges = shape.path(i);
    all += (i > 0 ? "; " : "") + text(edges.front().from());
    for (const Arc& edge : edges) {
      const bool is_arc = edge.turn() != Orientation::collinear;
      all += (is_arc ? " (" + text(edge.middle()) + ") " : ", ") + text(edge.to());
    }
  }
  return all;
}

/// Checks the band in both forms and on both sides, and the number of edges. Returns the default.
Shape checked_in_arcs(const Shape& a, const Rational& distance, std::size_t edges,
                      OffsetOptions style = {}) {
  Shape result;
  for (const bool is_default : {false, true}) {
    style.within = !is_default;
    style.form = is_default ? Arc::Form::three_points : Arc::Form::bulge;
    result = offset(a, distance, style);
    require_band(a, result, distance, style);
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < result.path_count(); ++i) count += result.path(i).size();
  BOOST_TEST(count == edges);
  return result;
}

bool has_about(const Shape& shape, double expected) {
  return std::abs(to_double(area(shape)) - expected) < 1e-10;
}

BOOST_AUTO_TEST_CASE(arc_offset_of_a_rounded_rectangle_has_eight_edges) {
  constexpr double cut = 4 - std::numbers::pi;
  BOOST_TEST(has_about(checked_in_arcs(filleted_box(2), 1, 8), 22 * 12 - 9 * cut));
  BOOST_TEST(has_about(checked_in_arcs(filleted_box(2), -1, 8), 18 * 8 - cut));
  BOOST_TEST(has_about(checked_in_arcs(Shape(box(0, 0, 20, 10)), 2, 8), 24 * 14 - 4 * cut));
  const Affine far_and_turned{.xx = Rational(3, 5),
                              .xy = Rational(-4, 5),
                              .yx = Rational(4, 5),
                              .yy = Rational(3, 5),
                              .dx = 512345,
                              .dy = 5412345};
  checked_in_arcs(round_to_doubles(far_and_turned(filleted_box(2))), 1, 8);
}

BOOST_AUTO_TEST_CASE(arc_offset_makes_a_corner_of_a_fillet_no_larger_than_the_inset) {
  BOOST_TEST(sketch_of(checked_in_arcs(filleted_box(2), -3, 4)) == "3 3, 17 3, 17 7, 3 7, 3 3");
  BOOST_TEST(has_about(checked_in_arcs(filleted_box(2), -2, 4), 16 * 6));
  BOOST_TEST(offset(filleted_box(2), -5).empty());
}

BOOST_AUTO_TEST_CASE(arc_offset_of_a_circle_is_a_circle) {
  const Shape disc = Shape::polygon({{Arc::circle({1, 2}, 5)}});
  BOOST_TEST(sketch_of(checked_in_arcs(disc, 1, 1)) == "7 2 (-5 2) 7 2");
  BOOST_TEST(sketch_of(checked_in_arcs(disc, -1, 1)) == "5 2 (-3 2) 5 2");
  BOOST_TEST(sketch_of(checked_in_arcs(Shape(Geometry::point({0, 0})), 2, 1)) == "2 0 (-2 0) 2 0");
  BOOST_TEST(offset(disc, -5).empty());
  const Shape washer = difference(disc, Shape::polygon({{Arc::circle({1, 2}, 2)}}));
  BOOST_TEST(has_about(offset(washer, 1), 35 * std::numbers::pi));
  BOOST_TEST(offset(washer, 2).path_count() == 1);
  for (const Arc& half : offset(disc, 1, {.form = Arc::Form::bulge}).path(0)) {
    BOOST_TEST((half.form() == Arc::Form::bulge && half.bulge() == 1));
  }
}

BOOST_AUTO_TEST_CASE(arc_offset_grows_what_is_too_thin_to_be_rounded) {
  const Rational hair(1, 1'000'000'000'000'000'000);
  const Shape lens =
      intersection(Shape::polygon({{Arc::circle({0, 1}, 1)}}),
                   Shape::polygon({{Arc::circle({0, 3}, Rational(1 + hair * hair))}}));
  BOOST_TEST(round_to_doubles(lens).empty());
  BOOST_TEST(has_about(offset(lens, 1), std::numbers::pi));
  const Shape speck = read_shape_wkt("CIRCULARSTRING (0 0, 5e-324 0, 0 0)");
  BOOST_TEST(has_about(offset(speck, 1), std::numbers::pi));
}

BOOST_AUTO_TEST_CASE(arc_offset_leaves_no_hole_at_the_centre_of_a_small_loop) {
  for (int i = 1; i <= 12; ++i) {
    const Point start(0.1 * i, 0.3);
    const Point opposite(0.7, 0.3 + 0.1 * i);
    const Point third(1.3 - 0.1 * i, 1.7);
    const std::vector<Arc> circle{Arc(start, opposite, start)};
    const std::vector<Arc> lens{Arc::with_bulge(start, third, 1 + i * 1e-15),
                                Arc::with_bulge(third, start, 1 - i * 3e-15)};
    BOOST_TEST(offset(Shape::curve(circle), 30).path_count() == 1U);
    BOOST_TEST(offset(Shape::curve(lens), 30).path_count() == 1U);
  }
  const Shape speck = read_shape_wkt(
      "CIRCULARSTRING (0.9999999999999998 0.9999999999999999, 0.9999999999999999 "
      "0.9999999999999998, 0.9999999999999998 0.9999999999999999)");
  BOOST_TEST(offset(speck, 1e-28).path_count() == 1U);
}

BOOST_AUTO_TEST_CASE(arc_offset_has_each_join_and_cap) {
  const Shape half_disc =
      read_shape_wkt("CURVEPOLYGON (COMPOUNDCURVE ((-2 0, 2 0), CIRCULARSTRING (2 0, 0 2, -2 0)))");
  BOOST_TEST(sketch_of(checked_in_arcs(half_disc, 1, 4, {.join = Join::miter})) ==
             "-3 -1, 3 -1, 3 0 (0 3) -3 0, -3 -1");
  BOOST_TEST(sketch_of(checked_in_arcs(half_disc, 1, 4, {.join = Join::bevel})) ==
             "-3 0, -2 -1, 2 -1, 3 0 (0 3) -3 0");
  BOOST_TEST(has_about(checked_in_arcs(half_disc, 1, 6, {.join = Join::square}),
                       4.5 * std::numbers::pi + 4 * std::numbers::sqrt2));

  const Shape bow = read_shape_wkt("CIRCULARSTRING (2 0, 0 2, -2 0)");
  BOOST_TEST(has_about(checked_in_arcs(bow, 1, 4), 5 * std::numbers::pi));
  BOOST_TEST(has_about(checked_in_arcs(bow, 1, 4, {.cap = Cap::flat}), 4 * std::numbers::pi));
  BOOST_TEST(has_about(checked_in_arcs(bow, 1, 8, {.cap = Cap::square}), 4 * std::numbers::pi + 4));
}

BOOST_AUTO_TEST_CASE(arc_offset_follows_one_side_in_the_direction_of_the_path) {
  const Shape hook = read_shape_wkt(
      "COMPOUNDCURVE ((0 0, 10 0), CIRCULARSTRING (10 0, 12 2, 10 4), (10 4, 5 4, 5 9))");
  BOOST_TEST(sketch_of(offset_curve(hook, -1)) == "0 -1, 10 -1 (13 2) 10 5, 6 5, 6 9");
  BOOST_TEST(sketch_of(offset_curve(hook, 1)) == "0 1, 10 1 (11 2) 10 3, 5 3 (4.29 3.29) 4 4, 4 9");
  BOOST_TEST(sketch_of(offset_curve(hook, 3)) == "0 3, 2.17 3 (2.04 3.49) 2 4, 2 9");
  BOOST_TEST(sketch_of(offset_curve(read_shape_wkt("LINESTRING (0 0, 5 0, 1 0)"), -1)) ==
             "0 -1, 5 -1 (6 0) 5 1, 1 1");
  BOOST_TEST(sketch_of(offset_curve(read_shape_wkt("CIRCULARSTRING (2 0, -2 0, 2 0)"), 1)) ==
             "1 0 (0 1) -1 0 (0 -1) 1 0");
}

BOOST_AUTO_TEST_CASE(arc_offset_follows_each_ring_from_its_start) {
  const Shape clockwise = read_shape_wkt("CIRCULARSTRING (1 4, 4 1, 1 -2, -2 1, 1 4)");
  BOOST_TEST(sketch_of(offset_curve(clockwise, 2)) == "1 6 (6 1) 1 -4 (-4 1) 1 6");
  BOOST_TEST(sketch_of(offset_curve(clockwise, -2)) == "1 2 (2 1) 1 0 (0 1) 1 2");
  BOOST_TEST(offset_curve(clockwise, -3).empty());

  const Shape open_ring = Shape::polygon({{Arc::with_bulge({-4, 0}, {4, 0}, -1)}});
  BOOST_TEST(sketch_of(offset_curve(open_ring, 1)) ==
             "-5 0 (0 5) 5 0 (4.71 -0.71) 4 -1, -4 -1 (-4.71 -0.71) -5 0");
  const Shape washer = read_shape_wkt(
      "CURVEPOLYGON (CIRCULARSTRING (0 9, 0 -9, 0 9), CIRCULARSTRING (3 0, 0 -3, -3 0, 0 3, 3 0))");
  BOOST_TEST(sketch_of(offset_curve(washer, -1)) ==
             "0 10 (-10 0) 0 -10 (10 0) 0 10; 2 0 (0 -2) -2 0 (0 2) 2 0");
  BOOST_TEST(sketch_of(offset_curve(washer, 0)) == sketch_of(washer));
}

BOOST_AUTO_TEST_CASE(arc_offset_keeps_its_side_in_the_last_resort) {
  const detail::StandardFloatMode mode;
  // Each offset of it has a convex and a concave arc that are cut, and so must be rounded.
  const Shape moon = difference(
      unite(Shape::polygon({{Arc::circle({0, 0}, 5)}}), Shape::polygon({{Arc::circle({0, 9}, 5)}})),
      unite(Shape::polygon({{Arc::circle({0, 1}, 2)}}),
            Shape::polygon({{Arc::circle({0, -1}, 2)}})));
  const detail::curved::Outline outline(moon, {});
  for (const Rational& distance : {Rational(1, 2), Rational(-1, 2)}) {
    for (const bool within : {false, true}) {
      RoundingCounts counts;
      const Shape chords = detail::curved::repaired_offset(
          outline, distance, {.within = within, .counts = &counts}, {}, 0);
      BOOST_TEST(counts.flattened > 0U);
      // This is beyond the true offset, on the side that must be kept.
      const Shape bound = offset(moon, distance, {.within = within, .exact = true});
      const bool may_gain = (distance > 0) != within;
      BOOST_TEST((may_gain ? difference(bound, chords) : difference(chords, bound)).empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(arc_offset_counts_the_rings_that_rounding_loses) {
  // The lens lies between two neighbouring doubles.
  const Rational third(1, 3);
  const Rational hair = to_rational(1e-40);
  const Shape speck =
      intersection(Shape::polygon({{Arc::circle({third, 1}, 5)}}),
                   Shape::polygon({{Arc::circle({Rational(third + 6 - hair), 9}, 5)}}));
  const detail::StandardFloatMode mode;
  RoundingCounts counts;
  BOOST_TEST(detail::round_without_repair(speck, Arc::Form::bulge, {}, counts).value().empty());
  const Shape plate = difference(Shape(box(-9, -9, 9, 9)), speck);
  BOOST_TEST(
      detail::round_without_repair(plate, Arc::Form::bulge, {}, counts).value().path_count() == 1U);
  BOOST_TEST((counts.vanished_parts == 1 && counts.vanished_holes == 1));
}

BOOST_AUTO_TEST_CASE(arc_offset_with_flat_caps_has_no_needles) {
  for (int i = 0; i < 10; ++i) {
    const Shape bow = Shape::curve(std::array{Arc({2 + i / 10.0, 0.3}, {1.5, 1.7}, {0.1, 2})});
    const Shape slice = offset(bow, 40, {.cap = Cap::flat});
    BOOST_TEST(to_double(length(slice)) < 2 * 42 + 42 * std::numbers::pi);
  }
}

BOOST_AUTO_TEST_CASE(arc_offsets_come_in_series) {
  const Shape square(box(0, 0, 10, 10));
  const std::vector<Shape> rings = insets(filleted_box(2), 0, 2);
  BOOST_TEST_REQUIRE(rings.size() == 3U);
  BOOST_TEST(has_about(rings[2], 12 * 2));
  const std::vector<Shape> both = offsets(square, {0, -1});
  BOOST_TEST((has_about(both.at(0), 100) && has_about(both.at(1), 64)));

  const Shape opened = opening(square, 1);
  BOOST_TEST(has_about(opened, 96 + std::numbers::pi));
  BOOST_TEST(difference(opened, square).empty());
  const Shape corner = difference(square, Shape(box(5, 5, 10, 10)));
  const Shape closed = closing(corner, 1);
  BOOST_TEST(has_about(closed, 76 - std::numbers::pi / 4));
  BOOST_TEST(difference(corner, closed).empty());
}

// At these distances the raw curve crosses itself thousands of times, and is swept in sections.
BOOST_AUTO_TEST_CASE(arc_offset_keeps_its_band_far_from_a_rough_outline) {
  std::vector<Arc> teeth;
  const auto corner = [](int i) {
    const double radius = 100 + (i * i % 17) / 8.0;
    return Point(radius * std::cos(i * std::numbers::pi / 100),
                 radius * std::sin(i * std::numbers::pi / 100));
  };
  teeth.reserve(200);
  for (int i = 0; i < 200; ++i) {
    teeth.push_back(Arc::with_bulge(corner(i), corner((i + 1) % 200), (i % 3 - 1) / 8.0));
  }
  const Shape cog = Shape::polygon({teeth});
  const Options few{.max_vertices = 6000};
  for (const int distance : {500, -90})
    require_band(cog, offset(cog, distance, {}, few), distance, {});
  teeth.pop_back();
  const Shape side = offset_curve(Shape::curve(teeth), -500, {}, few);
  BOOST_TEST(side.path_count() == 1U);
  BOOST_TEST(to_double(length(side)) > 3700);
}

BOOST_AUTO_TEST_CASE(arc_offset_refuses_what_it_cannot_keep) {
  const Shape a = filleted_box(2);
  BOOST_TEST(refusal([&] {
               return offset(a, 1, {.tolerance = read_rational("1e-12")});
             }).ends_with("the least that can is 9.6e-12"));
  BOOST_TEST(!offset(a, 1, {.tolerance = read_rational("9.6e-12")}).empty());
  BOOST_TEST(
      refusal([&] { return offset(a, 1, {.grid = 1}); }).ends_with("flatten the operand first"));
  BOOST_TEST(
      refusal([&] { return offset(a, 1, {.form = Arc::Form::segment}); }).starts_with("arcs are"));
  BOOST_TEST(refusal([&] {
               return offset_curve(Shape(Geometry::point({0, 0})), 1);
             }).starts_with("only a line"));
  BOOST_TEST(
      refusal([&] { return offset(a, 1e308); }, Error::Code::out_of_range).ends_with("doubles"));
  BOOST_TEST(offset(a, -1e308).empty());
  BOOST_TEST(offset(Shape(), 1).empty());
  BOOST_TEST(offset_curve(Shape(), 1).empty());
}

BOOST_AUTO_TEST_CASE(a_closed_line_of_a_few_ulps_grows_to_a_disc_with_no_hole) {
  const Shape loop = read_shape_wkt(
      "COMPOUNDCURVE ((5e-324 -5e-324, 5e-324 0), CIRCULARSTRING (5e-324 0, 0 5e-324, -5e-324 "
      "-1e-323), (-5e-324 -1e-323, 5e-324 -5e-324))");
  const Shape disc = offset(loop, 0.25);
  BOOST_TEST(disc.path_count() == 1);
  require_band(loop, disc, Rational(1, 4), {});
}

// The union leaves an arc of 1e-40 in line with the side of the needle.
BOOST_AUTO_TEST_CASE(a_needle_that_leaves_an_arc_of_no_bulge_gets_its_cap) {
  const Shape a = read_shape_wkt(
      "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (1e-40 -1e-40, -1 1e-40, -1 0), "
      "(-1 0, 1e-40 -1e-40))), CURVEPOLYGON (CIRCULARSTRING (1 -1, -1e-40 -1, 1 -1e-40, 1e-40 "
      "1e-40, -1 1, 1 -1e-40, -1e-40 0, 1e-40 1, 1 -1)), CURVEPOLYGON (COMPOUNDCURVE ((1e-40 -1, "
      "-1e-40 -1), CIRCULARSTRING (-1e-40 -1, 1e-40 -1, -1 0), (-1 0, -1 -1e30, 1e-40 -1))))");
  require_band(a, offset(a, 1), 1, {});
}

BOOST_AUTO_TEST_CASE(arc_offsets_keep_their_band) { check_with_dice(200, judge_arc_offset); }

BOOST_AUTO_TEST_CASE(arc_offset_sides_keep_their_band) {
  check_with_dice(100, judge_arc_offset_curve);
}

}  // namespace
}  // namespace lamina::test
