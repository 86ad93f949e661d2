#include "files.hpp"
#include "support/property.hpp"

#include <lamina/rational.hpp>
#include <lamina/wkb.hpp>

#include <bit>
#include <cfenv>
#include <cmath>

namespace lamina::test {

BOOST_AUTO_TEST_SUITE(wkt)

BOOST_AUTO_TEST_CASE(every_type_comes_back_as_it_was_written) {
  for (const char* text : {
           "POINT (1 -2.5)",
           "POINT EMPTY",
           "LINESTRING (0 0, 0 0)",
           "LINESTRING (7 7)",
           "LINEARRING (0 0, 1 0, 0 1, 0 0)",
           "POLYGON ((0 0, 4 0, 0 4), EMPTY, (1 1, 1 2, 2 1, 1 1))",
           "POLYGON (EMPTY)",
           "MULTIPOINT (EMPTY, (1/3 2))",
           "MULTILINESTRING ((0 0, 1 1), EMPTY)",
           "MULTIPOLYGON (EMPTY, ((0 0, 1 0, 0 1, 0 0)))",
           "GEOMETRYCOLLECTION EMPTY",
           "GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (POINT (1 2)), MULTIPOINT EMPTY, POINT (3 4))",
       }) {
    BOOST_TEST(to_wkt(read_wkt(text)) == text);
  }
}

BOOST_AUTO_TEST_CASE(several_geometries_make_a_collection) {
  const Geometry both = read_wkt("POINT(1 2)\nmultipoint(3 4,5 6)");
  BOOST_TEST(to_wkt(both) == "GEOMETRYCOLLECTION (POINT (1 2), MULTIPOINT ((3 4), (5 6)))");
  BOOST_TEST(to_wkt(both.members()[1].members()[1]) == "POINT (5 6)");
  BOOST_TEST(to_wkt(read_wkt(" ")) == "GEOMETRYCOLLECTION EMPTY");
}

BOOST_AUTO_TEST_CASE(integers_and_fractions_are_exact_and_decimals_are_doubles) {
  const auto point = [](const char* text, bool decimal = false) {
    return read_wkt(text, {.decimal = decimal}).path(0)[0];
  };
  BOOST_CHECK(point("POINT (9007199254740993 -2/6)") == Point(9007199254740993, Rational(-1, 3)));
  BOOST_CHECK(point("POINT (9007199254740993.0 0.1)") == Point(9007199254740992, 0.1));
  BOOST_CHECK(point("POINT (+.5 5.E-1)") == Point(0.5, 0.5));
  BOOST_CHECK(point("POINT (010 010/03)") == Point(10, Rational(10, 3)));
  BOOST_CHECK(point("POINT (1e-400 3e-324)") == Point(0, 0x1p-1074));
  BOOST_CHECK(point("POINT (0.1 -25e-3)", true) == Point(Rational(1, 10), Rational(-1, 40)));
  BOOST_TEST(to_decimal(exact_x(point("POINT (1e400 0)", true))) == "1e+400");
}

BOOST_AUTO_TEST_CASE(numbers_are_written_short_and_never_rounded) {
  const auto text = [](const Point& point, bool exact = false) {
    return to_wkt(Geometry::point(point), {.exact = exact});
  };
  BOOST_TEST(text({100000.0, 0.0005}) == "POINT (100000 0.0005)");
  BOOST_TEST(text({1e23, 5e-324}) == "POINT (1e+23 5e-324)");
  BOOST_TEST(text({-0.0, 0x1p60}) == "POINT (0 1.152921504606847e+18)");
  BOOST_TEST(text({0.1, Rational(1, 10)}) == "POINT (0.1 1/10)");
  BOOST_TEST(text({0.375, 1e23}, true) == "POINT (3/8 99999999999999991611392)");
}

BOOST_AUTO_TEST_CASE(any_point_survives_every_format_that_can_hold_it) {
  check_property(2000, [] {
    const auto bits = rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>());
    const auto x = std::bit_cast<double>(*bits);
    RC_PRE(std::isfinite(x));
    const double y = std::ldexp(static_cast<double>(*bits), *rc::gen::inRange(-90, 20));
    const Geometry doubles = Geometry::point({x, y});
    RC_ASSERT(read_wkb(to_wkb(doubles)) == doubles);
    RC_ASSERT(read_file(written({doubles}, Format::geojson)).features.members()[0] == doubles);
    for (const Geometry& point :
         {doubles, Geometry::point({x, *bits}), Geometry::point({to_rational(x) / 3, y})}) {
      RC_ASSERT(read_wkt(to_wkt(point)) == point);
      RC_ASSERT(read_wkt(to_wkt(point, {.exact = true}), {.decimal = true}) == point);
    }
  });
}

BOOST_AUTO_TEST_CASE(the_callers_rounding_mode_changes_nothing) {
  const std::string text = "LINESTRING (0.1 0.3, 0.7 5e-324)";
  for (const int mode : {FE_UPWARD, FE_DOWNWARD}) {
    std::fesetround(mode);
    const std::string again = to_wkt(read_wkt(text));
    const int mode_after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    BOOST_TEST(again == text);
    BOOST_TEST(mode_after == mode);
  }
}

BOOST_AUTO_TEST_CASE(z_and_m_are_dropped_with_one_warning) {
  const char* text =
      "POINT Z (1 2 3) POINTM(1 2 NaN) point zm (1 2 3 4) POINT (1 2 3) POINT Z EMPTY";
  BOOST_TEST(features_in(text) == repeated("POINT (1 2); ", 4) + "POINT EMPTY");
  BOOST_CHECK(read_file(text).warnings ==
              std::vector<std::string>{"f: Z and M values are dropped"});
}

BOOST_AUTO_TEST_CASE(an_srid_is_the_reference_system) {
  BOOST_TEST(features_in("SRID=3857;POINT(1 2)") == "POINT (1 2)");
  BOOST_TEST(read_file("srid = 3857 ; POINT(1 2)").crs == "EPSG:3857");
  BOOST_TEST(read_file("SRID=0;POINT(1 2)").crs == "");
  const std::string mixed = "SRID=1;POINT(1 2)\nSRID=2;POINT(1 2)";
  check_refused(mixed, "f:2:6:", "--ignore-crs");
  BOOST_TEST(read_layer(mixed, {.ignore_crs = true}).crs == "EPSG:1");
}

BOOST_AUTO_TEST_CASE(a_fault_has_a_place_and_a_cause) {
  check_refused("POINT (1 2)\r\nPOLYGON ((0 0, 1 1)", "f:2:20:", "')' after the ring");
  check_refused("LINESTRING (0 0, 1 1 2 2)", "f:1:18:", "comma missing");
  check_refused("POINT Z (1 2)", "f:1:10:", "3 numbers");
  check_refused("POINT (1 2 3 4 5)", "f:1:8:", "found 5");
  check_refused("POINT (1,5 2,5)", "f:1:8:", "decimal comma");
  check_refused("POINT (1 2,5)", "f:1:11:", "decimal comma");
  check_refused("POINT (1.5.2)", "f:1:8:", "expected a number");
  check_refused("POINT (1-2)", "f:1:8:", "expected a number");
  check_refused("POINT (1 NaN)", "f:1:10:", "NaN");
  check_refused("POINT (-inf 1)", "f:1:8:", "infinity");
  check_refused("POINT (1e999 1)", "f:1:8:", "--decimal");
  check_refused("POINT (1/0 1)", "f:1:8:", "zero");
  check_refused("POINT (1 2))", "f:1:12:", "type of geometry");
  check_refused("CIRCULARSTRING (0 0, 1 1, 2 0)", "f:1:16:", "arc");
}

BOOST_AUTO_TEST_CASE(limits_are_kept) {
  const auto nested = [](std::size_t depth) {
    return repeated("GEOMETRYCOLLECTION (", depth) + "POINT (1 2)" + repeated(")", depth);
  };
  BOOST_TEST(to_wkt(read_wkt(nested(199))) == nested(199));
  check_refused(nested(100'000), "f:1:4001:", "200 levels");
  check_refused("POINT (1 " + repeated("7", 100'001) + ")", "f:1:8:", "characters");
  check_refused("POINT (1 1e-99999999999)", "f:1:8:", "exponent");
}

BOOST_AUTO_TEST_CASE(a_failed_stream_throws) {
  std::ostream nowhere(nullptr);
  BOOST_CHECK_THROW(write_wkt(nowhere, Geometry()), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
