#include "support/judged.hpp"

#include <lamina/shape.hpp>
#include <lamina/wkt.hpp>

#include <array>

namespace lamina::test {
namespace {

/// Discs of radius 2 with their centres in a square of side 2, so that any two cross.
Shape heap_of_discs(int count, double bulge) {
  std::vector<Shape> discs;
  discs.reserve(count);
  for (int i = 0; i < count; ++i) {
    const double x = i * 41 % 127 / 64.0;
    const double y = i * 59 % 113 / 64.0;
    const Point left(x - 2, y);
    const Point right(x + 2, y);
    discs.push_back(Shape::polygon(
        {{Arc::with_bulge(left, right, bulge), Arc::with_bulge(right, left, bulge)}}));
  }
  return Shape::collect(discs);
}

BOOST_AUTO_TEST_CASE(each_way_gives_the_same_shape) { check_with_dice(200, judge_arc_strategies); }

BOOST_AUTO_TEST_CASE(arcs_cascade_under_each_rule_that_buries_crossings) {
  // The whole arrangement has about 160,000 vertices.
  const Shape expected = dissolve(heap_of_discs(400, 1));
  for (const auto& [fill, bulge] : {std::pair(Fill::non_zero, 1), std::pair(Fill::non_zero, -1),
                                    std::pair(Fill::positive, 1), std::pair(Fill::negative, -1)}) {
    // A line calls for the whole arrangement, so only a cascade stays within the limit.
    const Shape line = Shape::curve(std::array{Arc({1, 1}, {2, 1})});
    const Shape discs = heap_of_discs(400, bulge);
    const Options options{.fill = fill, .max_vertices = 5000};
    BOOST_CHECK(symmetric_difference(unite(discs, line, options), expected).empty());
    BOOST_CHECK(symmetric_difference(dissolve(discs, options), expected).empty());
    const std::array points{Point(1, 1), Point(5, 1)};
    BOOST_CHECK(locate(discs, points, options) ==
                (std::vector{Containment::inside, Containment::outside}));
  }
}

BOOST_AUTO_TEST_CASE(discs_that_wind_both_ways_still_cancel) {
  const Shape both = Shape::collect(std::array{heap_of_discs(40, 1), heap_of_discs(40, -1)});
  BOOST_CHECK(dissolve(both, {.fill = Fill::non_zero}).empty());
}

BOOST_AUTO_TEST_CASE(threads_change_no_shape, *boost::unit_test::label("long")) {
  std::vector<Shape> discs;  // Enough to be worth sharing, in pairs that cross.
  discs.reserve(10'200);
  for (int i = 0; i < 10'200; ++i) {
    const int column = i / 100;
    const Point centre(3 * column + i % 7 / 8.0, 2.5 * (i % 100) - i % 2);
    discs.push_back(Shape::polygon({{Arc::circle(centre, 1)}}));
  }
  const Shape all = Shape::collect(discs);
  const Shape alone = dissolve(all);
  BOOST_TEST(alone.path_count() == 5100);
  BOOST_CHECK(to_wkt(round_to_doubles(dissolve(all, {.threads = 3}), {.threads = 3})) ==
              to_wkt(round_to_doubles(alone)));
}

}  // namespace
}  // namespace lamina::test
