// The judges must fail on results that are wrong on purpose.
#include "support/judged.hpp"

#include <lamina/shape_measure.hpp>
#include <lamina/wkt.hpp>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(a_thin_spike_fails_the_distance_bound) {
  const Shape dome =
      read_shape_wkt("CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (5 0, 0 5, -5 0), (-5 0, 5 0)))");
  const Rational reach = to_rational(0x1p-47);  // 8 ulps.
  const auto spike = [](double tip) {
    return Shape(Geometry::polygon({{{0, 2}, {0x1p-60, 2}, {0, tip}}}));
  };
  for (const Shape& wrong :
       {unite(dome, spike(-3)), difference(dome, spike(1)), unite(dome, spike(-0x1.2p-47))}) {
    BOOST_TEST((area(symmetric_difference(dome, wrong)) < reach));  // So no area would show it.
    BOOST_TEST(!changes_stay_within(dome, wrong, reach));
  }
  BOOST_TEST(changes_stay_within(dome, unite(dome, spike(-0x1p-47)), reach));
  BOOST_TEST(!changes_stay_within(dome, Shape(), reach));
}

BOOST_AUTO_TEST_CASE(the_distance_bound_is_tight_along_an_arc) {
  const auto disc = [](const Rational& radius) {
    return Shape::polygon({{Arc::circle({3, 1}, radius)}});
  };
  const Rational reach = to_rational(0x1p-47);
  const auto bulging = [](const Rational& by) {
    return Shape::polygon(
        {{Arc({5, 1}, Point(Rational(3), 3 + by), {1, 1}), Arc({1, 1}, {3, -1}, {5, 1})}});
  };
  for (const int side : {-1, 1}) {
    BOOST_TEST(changes_stay_within(disc(2), disc(2 + side * reach), reach));
    BOOST_TEST(!changes_stay_within(disc(2), bulging(side * reach * 17 / 16), reach));
  }
}

BOOST_AUTO_TEST_CASE(what_is_no_result_has_no_sound_subdivision) {
  for (const char* text : {"POLYGON ((0 0, 0 3, 3 0, 0 0))", "POLYGON ((0 0, 3 3, 3 0, 0 3, 0 0))",
                           "MULTIPOLYGON (((0 0, 3 0, 0 3, 0 0)), ((3 0, 3 3, 0 3, 3 0)))"}) {
    BOOST_CHECK_THROW(require_sound_subdivision(read_wkt(text)), std::logic_error);
    BOOST_CHECK_THROW(require_sound_subdivision(read_shape_wkt(text)), std::logic_error);
  }
}

}  // namespace lamina::test
