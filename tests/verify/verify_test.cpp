#include <lamina/error.hpp>
#include <lamina/generate.hpp>
#include <lamina/measure.hpp>
#include <lamina/relate.hpp>
#include <lamina/rounding.hpp>
#include <lamina/verify.hpp>
#include <lamina/wkt.hpp>

#include <boost/test/unit_test.hpp>

#include <string>

namespace lamina::test {
namespace {

/// The verdict in a word, after a check that its witness is true.
std::string refereed(Operation operation, const std::string& a, const std::string& b,
                     const std::string& result, const std::optional<Rational>& tolerance = {},
                     const Options& options = {}) {
  const Verdict verdict =
      verify(operation, read_wkt(a), read_wkt(b), read_wkt(result), tolerance, options);
  if (!verdict.witness) return verdict.defect ? "invalid" : "right";
  Options closed = options;
  closed.contacts = true;
  const Geometry exact = combine(operation, read_wkt(a), read_wkt(b), closed);
  const Geometry witness = Geometry::point(verdict.witness->point);
  BOOST_TEST(relate(exact, witness).intersects() == verdict.witness->should_be_in);
  BOOST_TEST(relate(read_wkt(result), witness).intersects() != verdict.witness->should_be_in);
  return (verdict.witness->should_be_in ? "missing " : "extra ") +
         to_decimal(area(verdict.missing) + area(verdict.extra));
}

constexpr const char* judged_square = "POLYGON ((0 0, 8 0, 8 8, 0 8, 0 0))";
constexpr const char* judged_nothing = "POLYGON EMPTY";

std::string refereed_copy(const std::string& a, const std::string& result,
                          const std::optional<Rational>& tolerance = {}) {
  return refereed(Operation::unite, a, judged_nothing, result, tolerance);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verdicts)

BOOST_AUTO_TEST_CASE(laminas_own_rounded_results_are_right) {
  for (const Family family : all_families()) {
    for (std::uint64_t seed = 0; seed < 90; ++seed) {
      const Case input = generate(family, seed, static_cast<Shapes>(seed % 3));
      const Geometry exact = combine(input.operation, input.a, input.b);
      const auto accepts = [&](const Geometry& result, const std::optional<Rational>& tolerance) {
        return verify(input.operation, input.a, input.b, result, tolerance).is_right();
      };
      BOOST_TEST_CONTEXT(to_string(family) << " " << seed) {
        BOOST_TEST(accepts(exact, Rational(0)));
        BOOST_TEST(accepts(round_to_doubles(exact), std::nullopt));
        if (family != Family::exponents)
          BOOST_TEST(accepts(round_to_grid(exact, 1), Rational(1, 2)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_dropped_hole_and_a_missing_island_are_wrong) {
  const char* small = "POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))";
  BOOST_TEST(refereed(Operation::difference, judged_square, small, judged_square) == "extra 4");
  BOOST_TEST(refereed(Operation::difference, judged_square, small, judged_square, 1) == "right");
  BOOST_TEST(refereed(Operation::unite, small, "POLYGON ((5 5, 6 5, 5 6, 5 5))", small) ==
             "missing 0.5");
}

BOOST_AUTO_TEST_CASE(a_vertex_may_move_by_the_tolerance_and_no_further) {
  const auto with_corner = [](const std::string& corner) {
    return refereed_copy(judged_square, "POLYGON ((0 0, 8 0, " + corner + ", 0 8, 0 0))", 1);
  };
  BOOST_TEST(with_corner("9 9") == "right");
  BOOST_TEST(with_corner("7 7") == "right");
  BOOST_TEST(with_corner("9 9.000000000000002").starts_with("extra"));
  BOOST_TEST(with_corner("6.999999999999999 6.999999999999999").starts_with("missing"));
}

BOOST_AUTO_TEST_CASE(a_fault_along_many_short_edges_is_judged_by_all_of_them) {
  std::string saw = "POLYGON ((0 0";  // Teeth of height 1 along the bottom.
  for (int x = 1; x <= 100; ++x) saw += ", " + std::to_string(x) + (x % 2 == 0 ? " 0" : " 1");
  saw += ", 100 40, 0 40, 0 0))";
  const auto with_bottom = [&](const std::string& middle) {
    return refereed_copy(saw, "POLYGON ((0 9, " + middle + ", 100 9, 100 40, 0 40, 0 9))", 8);
  };
  BOOST_TEST(with_bottom("50 9") == "right");
  BOOST_TEST(with_bottom("70 9, 71 9.000001, 72 9").starts_with("missing"));
}

BOOST_AUTO_TEST_CASE(the_default_tolerance_is_four_ulps_of_the_largest_coordinate) {
  const auto tolerance_at = [](const Point& point) {
    return verify(Operation::unite, Geometry::point(point), {}, {}).tolerance;
  };
  BOOST_TEST(tolerance_at({1, -12}) == to_rational(0x1p-47));
  BOOST_TEST(tolerance_at({3 * to_rational(0x1p1023), 0}) == to_rational(0x1p974));
  BOOST_CHECK_THROW(static_cast<void>(verify(Operation::unite, Geometry(), {}, {}, -1)), Error);
}

BOOST_AUTO_TEST_CASE(a_line_or_point_must_be_near_the_other_or_near_both_operands) {
  const char* line = "LINESTRING (4 4, 12 4)";
  const auto clipped = [&](const char* result) {
    return refereed(Operation::intersection, line, judged_square, result, 1);
  };
  BOOST_TEST(refereed(Operation::unite, judged_square, line, judged_square) == "missing 0");
  BOOST_TEST(clipped("LINESTRING (3 5, 9 3)") == "right");
  BOOST_TEST(clipped("LINESTRING (4 4, 9.001 4)") == "extra 0");
  BOOST_TEST(clipped("LINESTRING (5.001 4, 8 4)") == "missing 0");
  BOOST_TEST(refereed(Operation::intersection, line, "LINESTRING (5 0, 5 9)", judged_nothing) ==
             "right");
  BOOST_TEST(refereed_copy("POINT (1 1)", judged_nothing) == "missing 0");
  BOOST_TEST(refereed_copy("LINESTRING (0 0, 1 0)", "POINT (0 0)", 1) == "right");
}

BOOST_AUTO_TEST_CASE(no_tolerance_takes_all_contacts_or_none) {
  const auto touching = [](const char* result, bool contacts = false) {
    return refereed(Operation::intersection, judged_square, "POLYGON ((8 0, 9 0, 8 8, 8 0))",
                    result, 0, {.contacts = contacts});
  };
  BOOST_TEST(touching(judged_nothing) == "right");
  BOOST_TEST(touching("LINESTRING (8 8, 8 3, 8 0)") == "right");
  BOOST_TEST(touching("LINESTRING (8 8, 8 3)") == "missing 0");
  BOOST_TEST(touching("POINT (7 7)") == "extra 0");
  BOOST_TEST(touching(judged_nothing, true) == "missing 0");
}

BOOST_AUTO_TEST_CASE(only_the_result_has_to_be_valid_and_only_the_operands_are_filled) {
  const char* bow_tie = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
  BOOST_TEST(refereed_copy(bow_tie, bow_tie) == "invalid");
  BOOST_TEST(refereed(Operation::unite, bow_tie, judged_nothing, "POLYGON ((0 0, 0 2, 1 1, 0 0))",
                      0, {.fill = Fill::positive}) == "right");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
