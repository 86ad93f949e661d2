#include "support/cases.hpp"
#include "support/refusal.hpp"

#include <lamina/clip.hpp>
#include <lamina/features.hpp>
#include <lamina/measure.hpp>
#include <lamina/repair.hpp>

#include <array>

namespace lamina::test {

BOOST_AUTO_TEST_SUITE(features_kept_apart)

std::string clipped(const char* feature, const Geometry& area, Keep keep = Keep::inside) {
  return to_wkt(clip(read_wkt(feature), area, keep).members().at(0));
}

std::string losses_on_integers(const char* text) {
  RoundingCounts counts;
  static_cast<void>(round_to_grid(read_wkt(text), 1, {}, &counts));
  return std::to_string(counts.vanished_parts) + " " + std::to_string(counts.vanished_holes) + " " +
         std::to_string(counts.collapsed_lines);
}

BOOST_AUTO_TEST_CASE(pieces_inside_and_outside_make_the_input_in_its_order) {
  check_with_dice(60, judge_clipping);
}

BOOST_AUTO_TEST_CASE(a_path_keeps_its_direction_and_is_not_cut_where_it_crosses_itself) {
  const char* loop = "LINESTRING (9 1, 1 1, 3 3, 3 -1)";
  BOOST_TEST(clipped(loop, box(0, 0, 4, 4)) == "LINESTRING (4 1, 1 1, 3 3, 3 0)");
  BOOST_TEST(clipped(loop, box(0, 0, 4, 4), Keep::outside) ==
             "MULTILINESTRING ((9 1, 4 1), (3 0, 3 -1))");
}

BOOST_AUTO_TEST_CASE(the_boundary_is_inside_and_a_touch_gives_no_piece) {
  BOOST_TEST(clipped("LINESTRING (-1 0, 5 0)", box(0, 0, 4, 4)) == "LINESTRING (0 0, 4 0)");
  BOOST_TEST(clipped("LINESTRING (-1 1, 1 -1)", box(0, 0, 4, 4)) == "LINESTRING EMPTY");
  BOOST_TEST(clipped("MULTIPOINT (5 5, 4 4)", box(0, 0, 4, 4)) == "POINT (4 4)");
}

BOOST_AUTO_TEST_CASE(a_path_longer_than_a_batch_stays_one_piece) {
  std::vector<Point> zigzag;
  zigzag.reserve(1000);
  for (int i = 0; i < 1000; ++i) zigzag.emplace_back(i, i % 2);
  const Geometry line = Geometry::line_string(zigzag);
  BOOST_CHECK(clip(line, box(-1, -1, 1000, 2)).members().at(0) == line);
}

BOOST_AUTO_TEST_CASE(groups_that_meet_at_a_t_still_share_their_border_when_rounded) {
  // The corner (1 1/3) of the two upper parts lies within an edge of the lower one.
  const Geometry parts = read_wkt(
      "POLYGON ((0 0, 3 0, 3 1, 0 0)) POLYGON ((0 0, 1 1/3, 1 1, 0 1, 0 0))"
      "POLYGON ((1 1/3, 3 1, 1 1, 1 1/3))");
  const Geometry groups = dissolve_groups(parts, std::array<std::size_t, 3>{0, 1, 2});
  for (const Geometry& rounded :
       {round_features_to_doubles(groups), round_features_to_grid(groups, Rational(1, 4))}) {
    Rational sum = 0;
    for (const Geometry& group : rounded.members()) sum += area(group);
    BOOST_TEST(sum == 3);
    BOOST_CHECK(same_point_set(rounded, box(0, 0, 3, 1)));
  }
  BOOST_TEST(refusal([&] { return dissolve_groups(parts, {}); }).starts_with("each feature"));
}

BOOST_AUTO_TEST_CASE(a_repair_nests_rings_even_odd_in_any_order) {
  const auto check = [](const char* text, std::size_t stray, int before, int after) {
    const Geometry polygon = read_wkt(text);
    BOOST_TEST(count_stray_rings(polygon) == stray);
    BOOST_TEST(area(dissolve(polygon)) == before);
    BOOST_TEST(area(dissolve(repair(polygon))) == after);
    BOOST_TEST(count_stray_rings(repair(polygon)) == 0);
  };
  check("POLYGON ((0 0, 1 0, 1 1, 0 1), (5 0, 15 0, 15 10, 5 10))", 1, 101, 101);
  check("POLYGON ((6 1, 7 1, 7 2, 6 2), (5 0, 15 0, 15 10, 5 10))", 1, 99, 99);
  check("POLYGON ((0 0, 9 0, 9 9, 0 9), (1 1, 8 1, 8 8, 1 8), (2 2, 3 2, 3 3, 2 3))", 1, 33, 33);
  check("POLYGON ((0 0, 4 0, 4 4, 0 4), (3 1, 5 1, 5 2, 3 2))", 1, 15, 16);
  check("POLYGON ((0 0, 4 0, 4 4, 0 4), (0 2, 2 1, 2 3))", 0, 14, 14);
  check("MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2)), ((1 0, 3 0, 3 2, 1 2), (5 0, 6 0, 6 1, 5 1)))", 1, 7,
        7);
}

BOOST_AUTO_TEST_CASE(without_stray_rings_a_repair_finds_nothing_outside_the_shell) {
  check_with_dice(300, [](Dice& dice) {
    Sketcher sketcher(dice);
    const std::vector<Point> shell = sketcher.path(3);
    const std::vector<Point> hole = sketcher.path(3);
    const Geometry polygon = Geometry::polygon({shell, hole});
    const Geometry outer = Geometry::polygon({shell});
    const Geometry inner = Geometry::polygon({hole});
    require(count_stray_rings(polygon) == (difference(inner, outer).empty() ? 0 : 1),
            "a ring strays if it has area outside its shell", {polygon});
    require(same_point_set(repair(polygon), symmetric_difference(outer, inner)),
            "a repair is the symmetric difference", {polygon});
  });
}

BOOST_AUTO_TEST_CASE(rounding_counts_the_parts_holes_and_lines_that_vanish) {
  BOOST_TEST(losses_on_integers("POLYGON ((0 0, 9 0, 9 0.25))") == "1 0 0");
  BOOST_TEST(losses_on_integers("POLYGON ((0 0, 9 0, 9 9), (5 1, 7 1, 7 1.25))") == "0 1 0");
  BOOST_TEST(losses_on_integers("POLYGON ((0 0, 9 0, 9 9), (0.4 0.1, 8.9 0.1, 8.9 8.6))") ==
             "1 1 0");
  BOOST_TEST(losses_on_integers("LINESTRING (0 0, 0.25 0)") == "0 0 1");
  BOOST_TEST(losses_on_integers("POLYGON ((0 0.25, 9 0, 9 9))") == "0 0 0");

  const Geometry hair = box(0, 1, 1, 1 + read_rational("1e-30"));
  RoundingCounts counts;
  BOOST_TEST(round_to_doubles(hair, {}, &counts).empty());
  BOOST_TEST(counts.vanished_parts == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
