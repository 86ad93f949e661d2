// relate() and verify() on arcs.
#include "support/judged.hpp"

#include <lamina/relate.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/verify.hpp>
#include <lamina/wkt.hpp>

#include <cmath>
#include <numbers>

namespace lamina::test {
namespace {

Shape judged_disc(const Point& centre, const Rational& radius) {
  return Shape::polygon({{Arc::circle(centre, radius)}});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verdicts_on_arcs)

BOOST_AUTO_TEST_CASE(they_agree_with_straight_and_naive_ones) {
  check_with_dice(100, judge_arc_verdicts);
}

BOOST_AUTO_TEST_CASE(two_discs_relate_as_their_radii_say) {
  const Rational hair = to_rational(0x1p-200);
  const auto matrix = [](const Rational& radius) {  // The centres are 5 apart.
    return relate(judged_disc({0, 0}, 2), judged_disc({3, 4}, radius)).matrix();
  };
  BOOST_TEST(matrix(3 - hair) == "FF2FF1212");
  BOOST_TEST(matrix(3) == "FF2F01212");
  BOOST_TEST(matrix(3 + hair) == "212101212");
  BOOST_TEST(matrix(7 - hair) == "212101212");
  BOOST_TEST(matrix(7) == "2FF10F212");
  BOOST_TEST(matrix(7 + hair) == "2FF1FF212");
}

BOOST_AUTO_TEST_CASE(only_the_ends_of_an_arc_are_its_boundary) {
  const auto matrix = [](const char* a, const char* b) {
    return relate(read_shape_wkt(a), read_shape_wkt(b)).matrix();
  };
  const char* hook = "CIRCULARSTRING (3 4, -5 0, 3 -4)";
  const char* circle = "CIRCULARSTRING (0 5, 0 -5, 0 5)";
  BOOST_TEST(matrix("POINT (-5 0)", hook) == "0FFFFF102");
  BOOST_TEST(matrix("POINT (3 4)", hook) == "F0FFFF102");
  BOOST_TEST(matrix("POINT (5 0)", hook) == "FF0FFF102");
  BOOST_TEST(matrix("POINT (0 5)", circle) == "0FFFFF1F2");
  BOOST_TEST(matrix(hook, circle) == "1FF0FF1F2");
  BOOST_TEST(matrix("LINESTRING (-9 1, 0 1)", hook) == "0F1FF0102");
  BOOST_TEST(matrix(hook, "CURVEPOLYGON (CIRCULARSTRING (4 3, -4 -3, 4 3))") == "F1FF0F212");
}

BOOST_AUTO_TEST_CASE(a_rounded_result_is_right_by_default_and_wrong_at_zero) {
  const Shape a = judged_disc({0, 0}, 3);
  const Shape b = judged_disc({2, 1}, 2);
  for (const Operation operation : {Operation::unite, Operation::difference}) {
    const Shape exact = combine(operation, a, b);
    BOOST_TEST(verify(operation, a, b, exact, 0).is_right());
    const Shape rounded = round_to_doubles(exact);
    const ShapeVerdict verdict = verify(operation, a, b, rounded);
    BOOST_TEST(verdict.is_right());
    BOOST_TEST((verdict.tolerance == to_rational(0x1p-41)));

    const Witness witness = verify(operation, a, b, rounded, 0).witness.value();
    const auto has_it = [&](const Shape& shape) {
      return locate(shape, {&witness.point, 1})[0] == Containment::inside;
    };
    BOOST_TEST((has_it(exact) == witness.should_be_in && has_it(rounded) != witness.should_be_in));
  }
}

BOOST_AUTO_TEST_CASE(the_tolerance_is_kept_to_the_last_bits) {
  // The radius is the root of 2, so the circle's top is irrational.
  const Shape a = read_shape_wkt("CURVEPOLYGON (CIRCULARSTRING (1 1, -1 -1, 1 1))");
  const auto with_spike = [&](const Point& tip) {
    return unite(a, Shape(Geometry::polygon({{{0, 0}, {0x1p-70, 0}, tip}})));
  };
  const auto passes = [&](const Point& tip, const Rational& tolerance) {
    return verify(Operation::unite, a, Shape(), with_spike(tip), tolerance).is_right();
  };
  const Rational less = 1 - to_rational(0x1p-59);
  BOOST_TEST(passes({1.25, 1.25}, Rational(1, 4)));
  BOOST_TEST(!passes({1.25, 1.25}, less / 4));
  BOOST_TEST(passes({0, 2}, read_rational("0.585786437626904951198312")));  // 2 - √2, rounded up.
  BOOST_TEST(!passes({0, 2}, read_rational("0.58578643762690495")));
}

BOOST_AUTO_TEST_CASE(a_forgotten_hole_comes_back_as_a_disc) {
  const Shape plate = judged_disc({0, 0}, 9);
  const Shape hole = judged_disc({3, 1}, 2);
  const ShapeVerdict verdict = verify(Operation::difference, plate, hole, plate);
  BOOST_TEST((verdict.missing.empty() && relate(verdict.extra, hole).equals()));
  BOOST_TEST(to_double(area(verdict.extra)) == 4 * std::numbers::pi);
  BOOST_TEST(!verdict.witness.value().should_be_in);
  BOOST_TEST(verify(Operation::difference, plate, hole, plate, 2).is_right());

  const Shape both = Shape::collect(std::array{plate, hole}, Shape::Type::multi_polygon);
  BOOST_TEST(verify(Operation::unite, plate, hole, both).defect.has_value());
}

BOOST_AUTO_TEST_CASE(an_irrational_point_that_is_missing_comes_rounded) {
  const Shape arc = read_shape_wkt("CIRCULARSTRING (0 2, 2 0, 0 -2)");
  const Shape line = read_shape_wkt("LINESTRING (0 0, 3 3)");
  const Point near(std::sqrt(2.0), std::sqrt(2.0));
  const Shape result(Geometry::point(near));
  BOOST_TEST(verify(Operation::intersection, arc, line, result).is_right());
  BOOST_TEST(!verify(Operation::intersection, arc, line, result, 0).is_right());
  BOOST_TEST(
      (verify(Operation::intersection, arc, line, Shape(), 0).witness.value().point == near));
  BOOST_TEST(!verify(Operation::intersection, arc, line, read_shape_wkt("POINT (1 1)")).is_right());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
