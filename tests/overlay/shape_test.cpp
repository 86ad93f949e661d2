#include "support/judged.hpp"
#include "support/refusal.hpp"

#include <lamina/clip.hpp>
#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/shape.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_overlay.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace lamina::test {
namespace {

Shape curved(const std::string& text) { return read_shape_wkt(text); }

Shape round_part(const Point& centre, double radius) {
  return Shape::polygon({{Arc::circle(centre, radius)}});
}

std::size_t edge_count(const Shape& shape) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < shape.path_count(); ++i) count += shape.path(i).size();
  return count;
}

/// The vertices, edges and faces of an overlay, which are the same mirrored and turned.
std::string counts_of(const Shape& shape) {
  std::vector<std::string> all;
  for (const Affine& map :
       {Affine(), Affine{.xx = -1}, Affine{.xx = 3, .xy = -4, .yx = 4, .yy = 3}}) {
    const ShapeOverlay overlay({map(shape)});
    const Dcel& dcel = overlay.dcel();
    all.push_back(std::to_string(dcel.vertices().size()) + " " +
                  std::to_string(dcel.edges().size()) + " " + std::to_string(dcel.faces().size()));
    BOOST_TEST(all.back() == all.front());
  }
  return all.front();
}

std::string counts_of(const std::vector<Shape>& shapes) {
  return counts_of(Shape::collect(shapes));
}

/// Discs that would touch their six neighbours, but for the rounding of their coordinates.
Shape packed_discs(int side) {
  std::vector<Shape> discs;
  for (int i = 0; i < side; ++i) {
    for (int j = 0; j < side; ++j) {
      const double x = 0.2 * i + 0.1 * (j % 2);
      const double y = 0.1 * std::sqrt(3.0) * j;
      discs.push_back(Shape::polygon({{Arc({x + 0.1, y}, {x - 0.1, y}, {x + 0.1, y})}}));
    }
  }
  return Shape::collect(discs);
}

}  // namespace

BOOST_AUTO_TEST_CASE(arc_predicates_agree_with_square_roots) {
  check_with_dice(500, judge_arc_predicates);
}

BOOST_AUTO_TEST_CASE(shapes_agree_with_the_naive_overlay) {
  check_with_dice(60, judge_arc_overlay);
}

BOOST_AUTO_TEST_CASE(shapes_clip_as_they_intersect) { check_with_dice(80, judge_arc_mixtures); }

BOOST_AUTO_TEST_CASE(shapes_round_to_valid_ones_nearby) {
  check_with_dice(150, judge_arc_rounding);
}

BOOST_AUTO_TEST_CASE(arcs_that_touch_meet_in_one_vertex) {
  const Shape five = round_part({0, 0}, 5);
  BOOST_TEST(counts_of(five) == "1 1 2");
  BOOST_TEST(counts_of({five, round_part({6, 8}, 5)}) == "3 4 3");
  BOOST_TEST(counts_of({five, round_part({0, 2}, 3)}) == "3 4 3");
  BOOST_TEST(counts_of({five, round_part({-2, 0}, 3)}) == "3 4 3");  // Where both turn back in x.
  BOOST_TEST(counts_of({five, curved("LINESTRING (7 1, -1 7)")}) == "4 4 2");
  BOOST_TEST(counts_of({five, curved("LINESTRING (-5 -1, -5 1)")}) == "4 4 2");
  // An ulp apart, and an ulp too close.
  BOOST_TEST(counts_of({five, round_part({6, 8}, std::nextafter(5.0, 0.0))}) == "2 2 3");
  BOOST_TEST(counts_of({five, round_part({6, 8}, std::nextafter(5.0, 9.0))}) == "4 6 4");
}

BOOST_AUTO_TEST_CASE(arcs_overlap_on_one_circle_and_meet_in_one_point) {
  BOOST_TEST(
      counts_of(curved(
          "MULTICURVE (CIRCULARSTRING (5 0, 0 5, -4 3), CIRCULARSTRING (-3 -4, -5 0, 3 4))")) ==
      "4 3 1");
  // Twelve circles through the origin. Opposite ones touch there, and each other pair meets again.
  std::vector<Shape> pencil;
  for (const auto& [x, y] : {std::pair(5, 0), {4, 3}, {3, 4}}) {
    for (const Point& far : {Point(x, y), Point(-y, x), Point(-x, -y), Point(y, -x)}) {
      pencil.push_back(Shape::curve(std::array{Arc({0, 0}, far, {0, 0})}));
    }
  }
  BOOST_TEST(counts_of(pencil) == "61 132 73");
}

BOOST_AUTO_TEST_CASE(arcs_of_huge_radius_stay_arcs) {
  const Shape lens = Shape::polygon({{Arc::with_bulge({0, 0}, {1, 0}, 1e-300)}});
  BOOST_CHECK(is_valid(lens));
  BOOST_TEST(to_decimal(area(lens) * 3 / to_rational(1e-300), 10) == to_decimal(1, 10));
  const Shape half = intersection(lens, curved("POLYGON ((0.5 -1, 2 -1, 2 1, 0.5 1, 0.5 -1))"));
  BOOST_TEST(to_decimal(area(half) * 6 / to_rational(1e-300), 10) == to_decimal(1, 10));
  BOOST_CHECK(is_valid(round_to_doubles(half)));
}

BOOST_AUTO_TEST_CASE(shapes_are_measured_to_any_precision) {
  const Shape unit = round_part({3, 1}, 1);
  BOOST_TEST(to_decimal(area(unit, 45), 40) == "3.141592653589793238462643383279502884197");
  BOOST_TEST(to_decimal(length(unit, 35), 30) == "6.28318530717958647692528676656");
  // 2π/3 - √3/2.
  const Shape lens = intersection(unit, round_part({4, 1}, 1));
  BOOST_TEST(to_decimal(area(lens, 25), 20) == "1.2283696986087568455");
  const Bounds box = bounds(lens, 25).value();
  BOOST_CHECK(exact_x(box.low) == 3 && exact_x(box.high) == 4);
  BOOST_TEST(to_decimal(exact_y(box.high), 20) == "1.8660254037844386468");
  BOOST_TEST(refusal([&] { return lens.path(0); }, Error::Code::out_of_range) ==
             "the shape has a vertex that is irrational, and can only be written rounded");
  BOOST_TEST(refusal([&] { return Affine{.xx = 2}(lens); }).starts_with("a shape can be moved"));
  BOOST_CHECK(locate(lens, std::array<Point, 3>{{{3.5, 1}, {3, 1}, {2.5, 1}}}) ==
              std::vector({Containment::inside, Containment::boundary, Containment::outside}));
}

BOOST_AUTO_TEST_CASE(arcs_that_were_cut_are_one_again_and_keep_their_numbers) {
  const std::string text =
      "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0.1 0, 1.3 -0.7, 2.9 0.2), (2.9 0.2, 0.1 0)))";
  const Shape part = curved(text);
  const Shape cutter = round_part({1.4, -0.7}, 0.3);
  const Shape whole = unite(difference(part, cutter), intersection(part, cutter));
  BOOST_TEST(to_wkt(round_to_doubles(whole)) == text);
}

BOOST_AUTO_TEST_CASE(shapes_cut_in_a_row_keep_their_input_circles,
                     *boost::unit_test::label("long")) {
  std::vector<Arc> circles{Arc::circle({0, 0}, 20)};
  Shape stock = Shape::polygon({circles});
  for (int i = 0; i < 1000; ++i) {
    const int row = i / 100;
    // Each cut crosses the edges that earlier ones left.
    circles.push_back(Arc::circle({i % 100 / 4.0, row / 8.0}, 0.625));
    stock = difference(stock, Shape::polygon({{circles.back()}}));
  }
  const detail::Nodes nodes = detail::ShapeAccess::nodes(stock);
  BOOST_CHECK(nodes.size() > 150 && is_valid(stock));
  for (const detail::Node& node : nodes) {
    if (node.curve) BOOST_CHECK(std::ranges::count(circles, node.curve->arc) == 1);
  }
}

BOOST_AUTO_TEST_CASE(shapes_that_overlap_heavily_unite_in_a_cascade) {
  std::vector<Shape> crowd;
  crowd.reserve(200);
  for (int i = 0; i < 200; ++i)
    crowd.push_back(round_part({i * 37 % 101 / 64.0, i * 53 % 97 / 64.0}, 2));
  const Shape all = Shape::collect(crowd);
  // One sweep would meet about 40,000 crossings.
  const Shape cascaded = dissolve(all, {.max_vertices = 3000});
  for (const Shape& disc : std::span(crowd).first(20))
    BOOST_CHECK(difference(disc, cascaded).empty());
  Shape in_turn;
  for (const Shape& disc : crowd) in_turn = unite(in_turn, disc);
  BOOST_CHECK(symmetric_difference(cascaded, in_turn).empty());
}

BOOST_AUTO_TEST_CASE(shapes_full_of_cusps_round_without_the_last_resort) {
  const Shape exact = dissolve(packed_discs(6));
  for (const Arc::Form form : {Arc::Form::three_points, Arc::Form::bulge}) {
    RoundingCounts counts;
    const Shape rounded = round_to_doubles(exact, {}, &counts, form);
    BOOST_CHECK(counts.repairs > 0 && counts.flattened == 0);
    BOOST_CHECK(is_valid(form == Arc::Form::bulge ? rounded : curved(to_wkt(rounded))));
    BOOST_CHECK(area(symmetric_difference(exact, rounded), 3) < to_rational(1e-13));
  }
}

BOOST_AUTO_TEST_CASE(three_edges_that_round_to_one_middle_need_no_last_resort) {
  // They fan out from the tip by far less than an ulp, but have distinct ends by the origin.
  const Point tip(1, 1);
  const Point above(-1e-40, 1e-40);
  const Point below(1e-40, -1e-40);
  for (const double bulge : {1e-60, 0.25}) {
    const Shape sliver = Shape::polygon({{Arc::with_bulge(tip, above, bulge), Arc(above, {0, 0}),
                                          Arc::with_bulge({0, 0}, tip, -bulge)}});
    const Shape body = Shape::polygon({{Arc::with_bulge(tip, below, bulge), Arc(below, {1, -1})}});
    RoundingCounts counts;
    BOOST_CHECK(is_valid(round_to_doubles(unite(sliver, body), {}, &counts)));
    BOOST_TEST(counts.flattened == 0U);
  }
}

BOOST_AUTO_TEST_CASE(shapes_can_always_take_the_last_resort) {
  const Shape exact = difference(curved("CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 50 -1, "
                                        "100 0), CIRCULARSTRING (100 0, 50 1, 0 0)))"),
                                 curved("POLYGON ((30 0.1, 60 0.2, 45 3, 30 0.1))"));
  RoundingCounts counts;
  const Shape rounded = detail::round_areas({&exact, 1}, Arc::Form::three_points, {}, counts,
                                            Flattening::nearest, 0)[0];
  BOOST_TEST(counts.flattened == 2);
  BOOST_CHECK(rounded.has_arcs() && is_valid(curved(to_wkt(rounded))));
  BOOST_CHECK(area(symmetric_difference(exact, rounded), 3) < to_rational(0.01));

  // With no round left after that, all arcs go.
  counts = {};
  const Shape flat = detail::round_as_polygons({&exact, 1}, Flattening::nearest, {}, counts)[0];
  BOOST_CHECK(counts.flattened == 3 && !flat.has_arcs() && is_valid(curved(to_wkt(flat))));
  BOOST_CHECK(area(symmetric_difference(exact, flat), 3) < to_rational(0.02));

  // The ends of the chords are rounded, so a few ulps along the edges may go either way.
  const Shape inner = detail::round_as_polygons({&exact, 1}, Flattening::inside, {}, counts)[0];
  const Shape outer = detail::round_as_polygons({&exact, 1}, Flattening::outside, {}, counts)[0];
  BOOST_CHECK(area(difference(inner, exact), 3) < to_rational(1e-11));
  BOOST_CHECK(area(difference(exact, outer), 3) < to_rational(1e-11));
}

BOOST_AUTO_TEST_CASE(shapes_count_what_rounding_loses) {
  const Shape speck = intersection(
      round_part({0, 0}, 5),
      Affine::translation(-Rational(1, 3) / to_rational(1e40), 0)(round_part({6, 8}, 5)));
  RoundingCounts counts;
  BOOST_CHECK(!speck.empty() && round_to_doubles(speck, {}, &counts).empty());
  BOOST_CHECK(counts.vanished_parts == 1 && counts.vanished_holes == 0);
  BOOST_TEST(round_to_doubles(difference(round_part({0, 0}, 9), speck), {}, &counts).path_count() ==
             1);
  BOOST_CHECK(counts.vanished_parts == 1 && counts.vanished_holes == 1);
}

BOOST_AUTO_TEST_CASE(shapes_flatten_to_the_side_that_is_asked_for) {
  const Shape washer = difference(round_part({0, 0}, 5), round_part({1, 0}, 2));
  const Shape inner(flatten(washer, 0.01, Flattening::inside));
  const Shape outer(flatten(washer, 0.01, Flattening::outside));
  BOOST_CHECK(difference(inner, washer).empty() && difference(washer, outer).empty());
  BOOST_CHECK(
      difference(difference(round_part({0, 0}, 4.99), round_part({1, 0}, 2.01)), inner).empty());
  BOOST_CHECK(
      difference(outer, difference(round_part({0, 0}, 5.01), round_part({1, 0}, 1.99))).empty());
  BOOST_TEST(edge_count(inner) < 90);
  BOOST_TEST(
      refusal([&] { return flatten(washer, 1e-20); }).starts_with("the doubles cannot keep"));
  BOOST_TEST(
      refusal([&] { return flatten(washer, 1e-9, Flattening::nearest, {.max_vertices = 999}); },
              Error::Code::too_many_vertices)
          .starts_with("the tolerance is too fine"));
}

BOOST_AUTO_TEST_CASE(a_flattened_circle_keeps_a_tolerance_near_its_radius_or_its_ulp) {
  const auto require_within = [](double centre, double radius, double tolerance) {
    const Geometry outer = flatten(round_part({centre, 0}, radius), tolerance, Flattening::outside);
    const Rational far = to_rational(radius) + to_rational(tolerance);
    for (const Point& corner : outer.path(0)) {
      const Rational x = exact_x(corner) - to_rational(centre);
      BOOST_TEST_REQUIRE(x * x + exact_y(corner) * exact_y(corner) <= far * far);
    }
  };
  for (int i = 1; i < 40; ++i) {
    require_within(0, 1, i / 40.0);
    require_within(0x1.2p52, 1000 * i, 128);
  }
}

BOOST_AUTO_TEST_CASE(shapes_are_clipped_in_their_own_direction) {
  const Shape paths = curved(
      "CIRCULARSTRING (-5 0, 0 5, 0 -5)\nLINESTRING (9 9, 8 8)\nCIRCULARSTRING (4 0, 5 1, 4 2)");
  const Shape strip = curved("POLYGON ((3 -9, 7 -9, 7 9, 3 9, 3 -9))");
  BOOST_TEST(to_wkt(round_to_doubles(clip(paths, strip).members()[0])) ==
             "CIRCULARSTRING (3 4, 5 0, 3 -4)");
  BOOST_CHECK(clip(paths, strip).members()[1].empty());
  BOOST_TEST(to_wkt(clip(paths, strip).members()[2]) == "CIRCULARSTRING (4 0, 5 1, 4 2)");
  BOOST_TEST(split(paths, strip, Keep::outside).sources.size() == 3);

  // A line that is longer than a batch comes through in one piece.
  std::vector<Arc> wave;
  wave.reserve(400);
  for (int i = 0; i < 400; ++i)
    wave.push_back(Arc::with_bulge({0, i}, {0, i + 1}, i % 2 == 0 ? 0.5 : -2));
  const Shape kept = clip(Shape::curve(wave), round_part({0, 0}, 999)).members()[0];
  BOOST_CHECK(kept.path_count() == 1 && kept.path(0) == wave);
}

}  // namespace lamina::test
