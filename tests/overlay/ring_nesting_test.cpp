#include "judges/judges.hpp"
#include "judges/naive.hpp"
#include "strategy.hpp"
#include "support/judged.hpp"

#include <lamina/clip.hpp>
#include <lamina/features.hpp>
#include <lamina/measure.hpp>
#include <lamina/minkowski.hpp>
#include <lamina/offset.hpp>
#include <lamina/region.hpp>
#include <lamina/relate.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_overlay.hpp>
#include <lamina/triangulation.hpp>
#include <lamina/validity.hpp>

#include <boost/test/unit_test.hpp>

namespace lamina::test {
namespace {

using Rings = std::vector<std::vector<Point>>;

std::vector<Point> rectangle_ring(int left, int bottom, int right, int top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

/// In every way that a Boolean operation can take, and as a Shape.
void require_area_in_every_way(const Geometry& operand, const Geometry& expected) {
  const auto by = [&](const detail::Strategy& strategy, unsigned slabs) {
    detail::Input input;
    input.add_layer(operand);
    input.add_layer(expected);
    return detail::combine(Operation::symmetric_difference, std::move(input), {},
                           detail::Workers::exactly(slabs), strategy);
  };
  const detail::Strategy cascade{0, {detail::ExcessWork::any / 2, 0}, {}, 0};
  const detail::Strategy no_detours{1000, {0, 0}, {}};
  for (const unsigned slabs : {1, 3}) {
    require(by({}, slabs).empty(), "one sweep nests rings", {operand, expected});
    require(by(cascade, slabs).empty(), "a cascade nests rings", {operand, expected});
    require(by(no_detours, slabs).empty(), "an arrangement nests rings", {operand, expected});
  }
  require(relate(operand, expected).equals(), "relate() nests rings", {operand, expected});
  require(symmetric_difference(Shape(operand), Shape(expected)).empty(), "a Shape nests rings",
          {operand, expected});
}

void check_nested_area(const Rings& rings, int expected) {
  const Geometry polygon = Geometry::polygon(rings);
  const Geometry united = dissolve(polygon);
  BOOST_TEST(area(united) == expected);
  require_area_in_every_way(polygon, united);
}

/// Two rectangles as one ring, which runs from the first to the second and back.
std::vector<Point> joined_rings(std::vector<Point> first, const std::vector<Point>& second) {
  first.push_back(first.front());
  first.insert(first.end(), second.begin(), second.end());
  first.push_back(second.front());
  return first;
}

}  // namespace

BOOST_AUTO_TEST_CASE(rings_that_do_not_overlap_nest_in_any_order) {
  Rings rings{rectangle_ring(0, 0, 9, 9), rectangle_ring(1, 1, 8, 8), rectangle_ring(1, 3, 4, 5),
              rectangle_ring(9, 0, 12, 1)};
  do check_nested_area(rings, 81 - 49 + 6 + 3);
  while (std::ranges::next_permutation(rings).found);
}

BOOST_AUTO_TEST_CASE(holes_that_overlap_or_repeat_stay_holes) {
  const std::vector<Point> shell = rectangle_ring(0, 0, 12, 10);
  const std::vector<Point> hole = rectangle_ring(1, 1, 6, 6);
  const std::vector<Point> overlapping = rectangle_ring(3, 3, 9, 9);
  check_nested_area({shell, hole, overlapping}, 120 - 52);
  check_nested_area({shell, hole, overlapping, rectangle_ring(4, 4, 5, 5)}, 120 - 52 + 1);
  check_nested_area({shell, hole, {hole.rbegin(), hole.rend()}}, 120 - 25);
  check_nested_area({shell, rectangle_ring(10, 2, 15, 4)}, 120 - 4);
  check_nested_area({shell, shell}, 0);
  // A ring whose area has two parts, of which one lies outside.
  check_nested_area({shell, joined_rings(hole, rectangle_ring(20, 0, 22, 2))}, 120 - 25);
  // A spike has no area, and so overlaps nothing.
  check_nested_area({shell, hole, joined_rings(rectangle_ring(2, 2, 4, 4), {{30, 7}})}, 99);
}

BOOST_AUTO_TEST_CASE(any_rings_cover_what_the_naive_rule_says) {
  check_with_dice(300, [](Dice& dice) {
    const auto rectangle = [&] {
      const int left = dice.roll(6);
      const int bottom = dice.roll(4);
      const int reach = dice.roll(2) == 0 ? 2 : 7;
      const int right = left + 1 + dice.roll(reach);
      return rectangle_ring(left, bottom, right, bottom + 1 + dice.roll(reach));
    };
    Rings rings(2 + dice.roll(5));
    for (std::vector<Point>& ring : rings) {
      ring = rectangle();
      if (dice.roll(4) == 3) ring = joined_rings(ring, rectangle());
    }
    // The two others give a cascade buried crossings, and cut the faces of the first.
    const Geometry operand =
        Geometry::collect(std::array{Geometry::polygon(rings), Geometry::polygon({rectangle()}),
                                     Geometry::polygon({rectangle(), rectangle()})});
    // All areas are made of unit squares, since the line between two rectangles has none.
    const NaiveShape naive(operand);
    std::vector<Geometry> squares;
    for (int x = 0; x < 12; ++x) {
      for (int y = 0; y < 10; ++y) {
        if (!naive.area_covers({x + Rational(1, 101), y + Rational(1, 103)})) continue;
        squares.push_back(Geometry::polygon({rectangle_ring(x, y, x + 1, y + 1)}));
      }
    }
    require_area_in_every_way(operand, dissolve(Geometry::collect(squares)));
  });
}

BOOST_AUTO_TEST_CASE(every_operation_nests_rings) {
  const Geometry hole_first =
      Geometry::polygon({rectangle_ring(2, 3, 5, 6), rectangle_ring(0, 0, 11, 8)});
  const Geometry meant =
      Geometry::polygon({rectangle_ring(0, 0, 11, 8), rectangle_ring(2, 3, 5, 6)});
  const Geometry window = Geometry::polygon({rectangle_ring(0, 0, 4, 8)});
  BOOST_TEST(area(hole_first) == 79);
  BOOST_TEST(Region(hole_first).area() == 79);
  BOOST_TEST(area(clip(hole_first, window)) == 26);
  BOOST_TEST(area(clip(window, hole_first)) == 26);
  BOOST_TEST(area(split(window, hole_first).shapes) == 26);
  BOOST_TEST(area(round_to_doubles(hole_first)) == 79);
  BOOST_TEST(area(round_features_to_grid(hole_first, 1)) == 79);
  BOOST_TEST(area(triangulate(hole_first).polygons()) == 79);
  BOOST_TEST(area(offset(hole_first, 1)) == area(offset(meant, 1)));
  BOOST_TEST(area(minkowski_sum(hole_first, window)) == 15 * 16);
  BOOST_CHECK(check(hole_first).value().reason == Defect::Reason::hole_outside_shell);
  BOOST_CHECK(dissolve(hole_first).origin(0, 0) == (Origin{0, 0, 1, 0}));

  const Subdivision map = overlay({hole_first});
  BOOST_TEST(map.features(map.locate(Point(1, 1))).size() == 1U);
  BOOST_TEST(map.features(map.locate(Point(3, 4))).empty());
}

BOOST_AUTO_TEST_CASE(circles_nest_as_straight_rings_do) {
  const auto circle = [](int x, int radius) { return std::vector{Arc::circle({x, 0}, radius)}; };
  // A hole before its shell, an island outside the shell, and one in the hole.
  const Shape shape = Shape::polygon({circle(0, 2), circle(0, 9), circle(20, 3), circle(0, 1)});
  const std::vector<Point> points{{0, 0}, {1.5, 0}, {5, 0}, {12, 0}, {20, 0}};
  using enum Containment;
  BOOST_CHECK(locate(shape, points) == (std::vector{inside, outside, inside, outside, inside}));
  BOOST_TEST(to_decimal(area(shape, 8), 6) == "273.319");  // 87π
  BOOST_TEST(flatten(shape, 0.1).path_count() == 4U);
  const ShapeOverlay map({shape});
  BOOST_TEST(map.features(map.locate(points)[2]).size() == 1U);

  const Shape lens = Shape::polygon({circle(0, 9), circle(-1, 3), circle(1, 3)});
  BOOST_CHECK(locate(lens, points) == (std::vector{outside, outside, inside, outside, outside}));
}

BOOST_AUTO_TEST_CASE(thousands_of_rings_nest_in_each_other) {
  constexpr int count = 3000;
  Rings rings;
  for (int i = 1; i <= count; ++i) rings.push_back(rectangle_ring(-i, -i, i, i));
  BOOST_TEST(area(Geometry::polygon(rings)) == 2 * count * (count + 1));
}

}  // namespace lamina::test
