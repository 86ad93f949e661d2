#include "slab_cuts.hpp"
#include "strategy.hpp"
#include "support/cases.hpp"

#include <lamina/error.hpp>
#include <lamina/rounding.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

detail::Input input_of(const Geometry& a, const Geometry& b = {}) {
  detail::Input input;
  input.add_layer(a);
  input.add_layer(b);
  return input;
}

/// Side by side, and each as long as `length` of them are wide.
Geometry slanted_strips(int count, int length) {
  std::vector<Geometry> strips;
  for (int x = 0; x < 4 * count; x += 4) {
    const int top = x + 4 * length;
    strips.push_back(Geometry::polygon({{{x, 0}, {x + 2, 0}, {top + 2, 9}, {top, 9}}}));
  }
  return Geometry::collect(strips);
}

}  // namespace

// Nested rings make a deep tour, and the plate a polygon with holes in every share.
BOOST_AUTO_TEST_CASE(any_number_of_shares_gives_the_same_result) {
  std::vector<Geometry> rings(90);
  for (int i = 0; i < 90; ++i) rings[i] = box(i, i, 400 - 2 * i, 200 - i);
  const Geometry a = Geometry::collect(rings);
  std::vector<Geometry> marks{slanted_strips(100, 3)};
  for (int i = 0; i < 200; ++i) marks.push_back(box(2 * i, 100, 2 * i + 1, 101 + i % 7));
  const Geometry b = Geometry::collect(marks);

  for (const Fill fill : {Fill::polygons, Fill::even_odd}) {
    for (const Operation operation : {Operation::difference, Operation::symmetric_difference}) {
      const Geometry alone = detail::combine(operation, sweep(input_of(a, b)), {.fill = fill}, {});
      BOOST_TEST(alone.path_count() > 200);
      for (const unsigned shares : {2, 3, 7, 40}) {
        const auto workers = detail::Workers::exactly(shares);
        BOOST_CHECK(alone == detail::combine(operation, sweep(input_of(a, b), {}, workers),
                                             {.fill = fill}, workers));
        BOOST_CHECK(alone == detail::combine(operation, input_of(a, b), {.fill = fill}, workers,
                                             {.fewest_polygons = 1000}));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(no_cut_is_made_where_most_edges_cross) {
  const auto cuts_of = [](const Geometry& strips) {
    detail::Input input = input_of(strips);
    input.prepare({});
    return choose_cuts(input, 2).size();
  };
  BOOST_TEST(cuts_of(slanted_strips(5000, 10)) == 1);
  BOOST_TEST(cuts_of(slanted_strips(5000, 5000)) == 0);
}

BOOST_AUTO_TEST_CASE(sites_are_in_order_whatever_their_number_and_range) {
  const Rational beyond = to_rational(0x1p1023) * 4;
  const std::vector<Point> odd{{beyond, 0},      {-beyond, 1}, {beyond, -beyond}, {beyond + 1, 0},
                               {1e300, 0},       {-1e300, 0},  {0x1p-1074, 0},    {0, beyond},
                               {1 + 0x1p-52, 0}, {1, 1}};
  for (int count = 0; count < 30; ++count) {
    for (std::size_t first = 0; first < odd.size(); ++first) {
      std::vector<Point> points = odd;
      std::swap(points[0], points[first]);
      for (int i = 0; i < count; ++i) points.emplace_back(i * 7 % 11 + 2, -i);
      const Geometry line = Geometry::line_string(points);
      detail::Input input = input_of(line);
      input.prepare({});
      std::ranges::sort(points);
      BOOST_REQUIRE(std::ranges::equal(input.sites, points));
    }
  }
}

BOOST_AUTO_TEST_CASE(points_beyond_the_doubles_lie_between_the_floor_and_the_ceiling) {
  const Rational far = to_rational(0x1p1023) * 4;
  const Geometry a = Geometry::polygon({{{-far, 0}, {0, -far}, {far, 0}, {0, far}}});
  const Geometry both = intersection(a, box(0, 0, far, far));
  BOOST_CHECK(both == Geometry::polygon({{{0, 0}, {far, 0}, {0, far}}}));
  BOOST_CHECK_THROW((void)round_to_doubles(both), Error);
  BOOST_CHECK_THROW((void)round_to_doubles(dissolve(Geometry::point({far, 0}))), Error);
}

}  // namespace lamina::test
