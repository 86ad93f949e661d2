// Each public call that takes a number throws on NaN and infinity.
#include <lamina/affine.hpp>
#include <lamina/error.hpp>
#include <lamina/extrusion.hpp>
#include <lamina/features.hpp>
#include <lamina/shape_features.hpp>
#include <lamina/shape_offset.hpp>
#include <lamina/subdivision.hpp>
#include <lamina/verify_offset.hpp>

#include <boost/test/unit_test.hpp>

#include <functional>
#include <limits>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(a_number_that_is_not_finite_is_refused) {
  const Geometry a = Geometry::polygon({{{0, 0}, {9, 0}, {0, 4}}});
  const Geometry line = Geometry::line_string(a.path(0).first(2));
  const Shape disc = Shape::polygon({{Arc::circle({0, 0}, 3)}});
  using Limits = std::numeric_limits<double>;
  for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
    const std::vector<std::function<void()>> calls{
        [&] { (void)Point(0, bad); },
        [&] { (void)to_rational(bad); },
        [&] { (void)to_double(bad); },
        [&] { (void)to_decimal(bad); },
        [&] { (void)to_decimal(static_cast<long double>(bad)); },
        [&] {
          (void)Arc::with_bulge({0, 0}, {1, 0}, bad);
        },
        [&] {
          (void)Arc::circle({0, 0}, bad);
        },
        [&] { (void)Affine::translation(1, bad); },
        [&] { (void)Affine::scaling(static_cast<float>(bad)); },
        [&] { (void)Affine::rotation(bad, 1); },
        [&] { (void)Affine::rotation(30, bad); },
        [&] { (void)Affine{.xy = bad}; },
        [&] { (void)(Affine().dx = bad); },
        [&] { (void)round_to_grid(a, bad); },
        [&] { (void)round_to_grid(overlay({a}), bad); },
        [&] { (void)round_features_to_grid(a, bad); },
        [&] { (void)round_constraints_to_grid(a, bad); },
        [&] { (void)flatten(disc, bad); },
        [&] { (void)flatten_features(disc, bad); },
        [&] { (void)extrude(triangulate(a), bad); },
        [&] { (void)verify(Operation::unite, a, a, a, bad); },
        [&] { (void)verify_offset(a, a, bad, 1); },
        [&] { (void)verify_offset(a, a, 0, bad); },
        [&] { (void)verify_offset(a, a, 0, 1, bad); },
        [&] { (void)offset(a, bad); },
        [&] { (void)offset(a, 1, {.tolerance = bad}); },
        [&] { (void)offset(a, 1, {.grid = bad}); },
        [&] { (void)offset(a, 1, {.join = Join::miter, .miter_limit = bad}); },
        [&] {
          (void)offsets(a, {1, bad});
        },
        [&] { (void)insets(a, 1, bad); },
        [&] { (void)opening(a, bad); },
        [&] { (void)closing(a, bad); },
        [&] { (void)offset_curve(line, bad); },
        [&] { (void)offset(disc, bad); },
        [&] { (void)offset(disc, 1, {.tolerance = bad}); },
        [&] { (void)offset(disc, 1, {.join = Join::miter, .miter_limit = bad}); },
        [&] { (void)insets(disc, bad, 1); },
    };
    for (std::size_t i = 0; i < calls.size(); ++i) {
      BOOST_TEST_CONTEXT("call " << i << " with " << bad) { BOOST_CHECK_THROW(calls[i](), Error); }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_numbers_of_an_affine_map_serve_as_rationals) {
  Affine map{.xx = 0.5, .xy = {1, 3}, .dx = Rational(7, 2), .dy = 2.25L};
  Rational sum = map.xx * map.dx - map.xy / map.yy + 2 * map.dy;
  BOOST_TEST(sum == Rational(71, 12));
  sum = map.xx;
  sum += map.dx;
  map.dy *= map.xy;
  map.yx = -sum;
  BOOST_CHECK(map.xy < map.xx && map.yx == -4 && sum > map.dx && abs(map.yx) == sum);
  BOOST_CHECK(Point(map.xx, map.dy) == Point(0.5, 0.75));
  BOOST_TEST(to_double(map.dx) == 3.5);
  BOOST_TEST(to_decimal(0.1, 20) == "0.10000000000000000555");
}

}  // namespace lamina::test
