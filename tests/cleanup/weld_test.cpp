#include "support/judged.hpp"
#include "support/refusal.hpp"
#include "support/whole_doubles.hpp"
#include "weld/nearest_joints.hpp"

#include <lamina/shape_measure.hpp>
#include <lamina/weld.hpp>
#include <lamina/wkt.hpp>

namespace lamina::test {
namespace {

Welding welded(const std::string& curves, double distance = 0, Fill fill = Fill::polygons) {
  return weld(read_shape_wkt("MULTICURVE (" + curves + ")"), distance, {.fill = fill});
}

std::string members_of(const Welding& welding) {
  std::string text;
  for (const Shape& member : welding.shape.members()) {
    text += (text.empty() ? "" : "; ") + to_wkt(member);
  }
  return text;
}

bool joints_are_within(const Point& from, const Point& to, const Rational& limit) {
  const detail::Joints joints(std::vector{detail::StrokeChain{{detail::ChainEdge{Arc(from, to)}}}});
  const detail::NearestJoints all(joints, [](std::uint32_t) { return true; });
  return all.nearest(0, detail::none, &limit) == 1;
}

const std::string welded_square = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

}  // namespace

BOOST_AUTO_TEST_CASE(welded_rings_nest_even_odd) {
  const Welding welding = welded(
      "(3 3, 5 3, 5 5, 3 3), (9 9, 0 9, 0 0), (9 9, 9 0), (0 0, 9 0), (1 1, 8 1, 8 8, 1 8, 1 1)");
  BOOST_TEST(members_of(welding) ==
             "POLYGON ((3 3, 5 3, 5 5, 3 3)); "
             "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (8 1, 1 1, 1 8, 8 8, 8 1))");
  BOOST_CHECK((welding.sources == std::vector<std::size_t>{0, 1}));
  BOOST_TEST(welding.gaps + welding.open_ends.size() + welding.crossings.size() == 0);
}

BOOST_AUTO_TEST_CASE(a_gap_closes_at_just_the_distance_that_is_named) {
  const std::string strokes = "(4 4, 0 4, 0 0), (0.375 -0.5, 4 0, 4 4)";
  const Welding open = welded(strokes, std::nextafter(0.625, 0));
  BOOST_TEST(members_of(open) == "LINESTRING (0.375 -0.5, 4 0, 4 4, 0 4, 0 0)");
  BOOST_TEST_REQUIRE(open.open_ends.size() == 2);
  BOOST_CHECK(open.open_ends[0].place == Point(0, 0));
  BOOST_TEST(open.open_ends[0].closing_distance.value() == 0.625);
  const Welding closed = welded(strokes, 0.625);
  BOOST_TEST(members_of(closed) == "POLYGON ((0 0, 0.375 -0.5, 4 0, 4 4, 0 4, 0 0))");
  BOOST_TEST(closed.largest_gap == 0.625);
  BOOST_TEST(refusal([&] { welded(strokes, -1); }) == "a weld distance cannot be negative");
}

BOOST_AUTO_TEST_CASE(strokes_shorter_than_the_weld_distance_stay) {
  BOOST_TEST(members_of(welded("(0 0, 1 0), (1 0, 2 1), (2 1, 2 2), (2 2, 0 9), (0 9, 0 0)", 3)) ==
             "POLYGON ((0 0, 1 0, 2 1, 2 2, 0 9, 0 0))");
  BOOST_TEST(welded("(0 0, 1 0), (1 0, 2 0), (2 0, 3 0)", 2).gaps == 0);
  BOOST_TEST(welded("(0 0, 1 0)", 2).open_ends.size() == 2);
}

BOOST_AUTO_TEST_CASE(closed_paths_and_narrow_slits_are_not_welded) {
  const Welding washer =
      welded("CIRCULARSTRING (-9 0, 9 0, -9 0), CIRCULARSTRING (-8.5 0, 8.5 0, -8.5 0)", 1);
  BOOST_TEST(washer.shape.path_count() == 2);
  const Welding slit = welded("(0 0, 99 0), (99 0, 99 1), (99 1, 0 1), (0 1, 0 0)", 2);
  BOOST_TEST(area(slit.shape) == 99);
  // These have the same nearest doubles.
  BOOST_TEST(welded("(9007199254740992000 0, 9007199254740992000 99), (9007199254740992009 0, "
                    "9007199254740992009 99)",
                    1)
                 .doubled == 0);
}

BOOST_AUTO_TEST_CASE(doubled_strokes_count_once) {
  const std::string sides = "(0 0, 4 0), (4 0, 4 4), (4 4, 0 4), (0 4, 0 0), ";
  for (const char* copy : {"(4 0, 0 0)", "(4.0001 0, 0 0.0001)", "(4 4, 4 0, 0 0, 0 4, 4 4)",
                           "(0 0, 4 0), (4 0, 4 4), (4 4, 0 4), (0 4, 0 0), (0 0, 4 0)"}) {
    const Welding welding = welded(sides + copy, 0.01);
    BOOST_TEST(members_of(welding) == welded_square);
    BOOST_TEST(welding.doubled > 0);
  }
  const std::string circle = "CIRCULARSTRING (-1 0, 1 0, -1 0), ";
  for (const char* copy : {"CIRCULARSTRING (-1 1e-13, 1 0, -1 1e-13)",
                           "CIRCULARSTRING (0 1, 1 0, 0 -1), CIRCULARSTRING (0 1, -1 0, 0 -1)"}) {
    const Welding welding = welded(circle + copy, 0.01);
    BOOST_TEST(to_decimal(area(welding.shape), 9) == "3.14159265");
    BOOST_TEST(welding.doubled == 1);
  }
}

BOOST_AUTO_TEST_CASE(the_outline_is_the_ring_where_strokes_branch) {
  const std::string sides = "(0 0, 4 0), (4 0, 4 4), (4 4, 0 4), ";
  BOOST_TEST(members_of(welded(sides + "(0 4, 0 0), (4 4, 0 0)")) ==
             welded_square + "; LINESTRING (4 4, 0 0)");
  // The tail takes the end that the last side should have met.
  BOOST_TEST(members_of(welded(sides + "(0 4, 0 0.001), (0 0, -1 -1)", 0.01)) ==
             welded_square + "; LINESTRING (0 0, -1 -1)");
}

BOOST_AUTO_TEST_CASE(strokes_may_overlap_and_run_past_a_corner) {
  for (const char* strokes :
       {"(0 0, 3 0), (1 0, 4 0), (4 0, 4 4, 0 4, 0 0)", "(0 0, 4 0, 4 4, 0 4, 0 0, 4 0, 4 4)",
        "(-1 0, 5 0), (4 -1, 4 5), (5 4, -1 4), (0 5, 0 -1)",
        "(-0.01 0, 4.01 0), (4 -0.01, 4 4.01), (4.01 4, -0.01 4), (0 4.01, 0 -0.01)",
        "(0 0, 5 0), (4 0.01, 4 4, 0 4, 0 0)", "(0 0, 4.01 0), (4 0, 4 4, 0 4, 0 0)",
        "(0 0, 4 0, 4 4, 0 4, 0 0, 4 0, 4 4, 0 4, 0 0)"}) {
    BOOST_TEST_CONTEXT(strokes) {
      const Welding welding = welded(strokes, 0.02);
      BOOST_TEST(welding.shape.members().size() == 1);
      BOOST_TEST(symmetric_difference(welding.shape, read_shape_wkt(welded_square)).empty());
      BOOST_TEST(welding.crossings.empty());
    }
  }
  BOOST_TEST(welded("(-1 0, 4 0), (4 0, 4 4, 0 4, 0 0)").trimmed == 1);
  // The second lap is a hair off, and so are the ends that overlap on a slant.
  BOOST_TEST(welded("(0 0, 4 0, 4 4, 0 4, 0 1e-7, 4 -1e-7, 4.0000001 4, 1e-7 4, 0 0)", 0.01)
                 .shape.path_count() == 1);
  const Welding slant = welded("(0 0, 2 0.6666667), (1 0.3333333, 3 1, 0 4, 0 0)", 0.01);
  BOOST_TEST((slant.shape.path_count() == 1 && to_decimal(area(slant.shape), 5) == "6"));
}

BOOST_AUTO_TEST_CASE(bend_lines_bound_nothing) {
  const std::string sheet = "(0 0, 9 0), (9 0, 9 9), (9 9, 0 9), (0 9, 0 0), ";
  const std::string hole = "(3 3, 6 3), (6 3, 6 6), (6 6, 3 6), (3 6, 3 3), ";
  for (const char* bends : {"(0 0, 3 3)", "(0 0, 3 3), (6 6, 9 9)", "(0 4, 3 4), (6 4, 9 4)",
                            "(0 1, 9 1), (0 8, 9 8), (1 0, 1 9), (8 0, 8 9)",
                            "(-1 4, 10 4), (4 -1, 4 10), (-1 -0.9, 10 10.1)"}) {
    BOOST_TEST_CONTEXT(bends) {
      const Welding welding = welded(sheet + hole + bends, 0.01);
      BOOST_TEST(area(welding.shape) == 72);
      BOOST_TEST(welding.shape.members().at(0).path_count() == 2);
      BOOST_CHECK(welding.shape.members().at(1).type() == Shape::Type::line_string);
    }
  }
  // Two long lines to the corners of a small hole cross, and enclose more with it.
  BOOST_TEST(
      area(welded("(0 0, 90 0), (90 0, 90 9), (90 9, 0 9), (0 9, 0 0), (3 3, 4 3), (4 3, 4 4), "
                  "(4 4, 3 4), (3 4, 3 3), (4 3, 90 9), (4 4, 90 0)",
                  0.01)
               .shape) == 809);
  const Welding tray = welded(
      "(1 0, 4 0, 4 1, 5 1, 5 4, 4 4, 4 5, 1 5, 1 4, 0 4, 0 1, 1 1, 1 0), (1 1, 4 1), (4 1, 4 4), "
      "(4 4, 1 4), (1 4, 1 1)",
      0.01);
  BOOST_TEST(area(tray.shape) == 21);
  // Neither a square between four larger ones nor an island that touches its hole is such a tray.
  BOOST_TEST(area(welded("(0 0, 1 0), (1 0, 1 1), (1 1, 0 1), (0 1, 0 0), (1 1, 3 1, 3 3, 1 1), (1 "
                         "0, 3 -2, 3 0, 1 0), "
                         "(0 0, -2 0, -2 -2, 0 0), (0 1, -2 3, -2 1, 0 1)",
                         0.01)
                      .shape) == 9);
  BOOST_TEST(
      area(welded(sheet + "(1 1, 5 1, 5 5, 1 5, 1 1), (3 1, 5 3, 3 5, 1 3, 3 1)", 0.01).shape) ==
      73);
  // A line across a notch does not fill it, but a keyway widens its bore.
  BOOST_TEST(
      area(welded("(0 0, 3 0, 3 3, 2 3, 2 1, 1 1, 1 3, 0 3, 0 0), (1 2, 2 2)", 0.01).shape) == 7);
  BOOST_TEST(area(welded(sheet + "(3 3, 6 3, 6 6, 3 6, 3 3), (4 6, 4 7, 5 7, 5 6)", 0.01).shape) ==
             71);
}

BOOST_AUTO_TEST_CASE(holes_that_overlap_are_one_and_parts_that_touch_are_two) {
  const std::string sheet = "(0 0, 9 0, 9 9, 0 9, 0 0), ";
  const Welding holes = welded(sheet +
                               "(1 1, 5 1, 5 5, 1 5, 1 1), (2 2, 7 2, 7 7, 2 7, 2 2), "
                               "(3 3, 4 3, 4 4, 3 4, 3 3)");
  BOOST_TEST(area(holes.shape) == 81 - 32 + 1);
  BOOST_TEST((holes.shape.path_count() == 3 && holes.crossings.empty()));
  for (const char* neighbour :
       {"(9 0, 12 0, 12 9, 9 9, 9 0)", "(9 0, 12 0, 12 9, 8.9999999 9, 9 0)"}) {
    const Welding touching = welded(sheet + neighbour, 0.01);
    BOOST_TEST((touching.shape.members().size() == 2 && touching.crossings.empty()));
    BOOST_CHECK((touching.path_sources == std::vector<std::size_t>{0, 1}));
  }
  BOOST_TEST(members_of(welded("(0 0, 4 0), (4 0, 4 4), (4 4, 0 4), (0 4, 0 0), (4 0, 6 0), "
                               "(6 0, 4 4), (4 4, 4 0)")) ==
             welded_square + "; POLYGON ((4 0, 6 0, 4 4, 4 0))");
  BOOST_CHECK((welded(sheet + "(8 1, 10 1, 10 2, 8 2, 8 1)").crossings ==
               std::vector<Point>{{9, 1}, {9, 2}}));
}

BOOST_AUTO_TEST_CASE(welding_obeys_a_fill_rule) {
  // Two bodies of a sliced mesh that overlap, one with a cavity, and a third that shares a side.
  const std::string slice =
      "(0 0, 4 0), (4 0, 4 4), (4 4, 0 4), (0 4, 0 0), (3 1, 6 1), (6 1, 6 3), (6 3, 3 3), "
      "(3 3, 3 1.0000001), (1 1, 1 2), (1 2, 2 2), (2 2, 2 1), (2 1, 1 1), (0 0, 0 4), (0 4, -1 "
      "4), "
      "(-1 4, -1 0), (-1 0, 0 0)";
  const auto area_under = [&](Fill fill) {
    return to_decimal(area(welded(slice, 0.01, fill).shape), 5);
  };
  BOOST_TEST(area_under(Fill::non_zero) == "23");
  BOOST_TEST(area_under(Fill::even_odd) == "21");
  BOOST_TEST(area_under(Fill::negative) == "0");
  BOOST_TEST(welded(slice, 0.01, Fill::positive).shape.path_count() == 2);
}

BOOST_AUTO_TEST_CASE(a_stroke_moves_only_by_a_share_of_its_ring) {
  const Welding moved = welded("(0 0, 100 0), (100 0.0005, 100 100, 0 0)", 1);
  BOOST_TEST((moved.deviation == 0.0005 && moved.shape.path(0).size() == 3));
  const Welding bridged = welded("(0 0, 99.5 0), (100 0.5, 100 100, 0 0)", 1);
  BOOST_TEST((bridged.deviation == 0 && bridged.shape.path(0).size() == 4));
  const Welding doubled = welded("(0 0, 100 0, 0 100, 0 0), (0 0, 100.004 0, 0 100, 0 0)", 1);
  BOOST_TEST(
      (doubled.shape.path_count() == 1 && doubled.deviation >= 0.004 && doubled.deviation < 0.01));
}

BOOST_AUTO_TEST_CASE(a_wide_weld_distance_takes_no_stroke_for_a_double) {
  const Welding welding =
      welded("(0 0, 90 0, 90 50, 0 50, 0 2), (20 1, 70 1), (20 20, 70 20), (20 21, 70 21)", 2);
  BOOST_TEST(area(welding.shape) == 4500);
  BOOST_TEST((welding.doubled == 0 && welding.deviation < 1e-9));
}

BOOST_AUTO_TEST_CASE(a_nearly_whole_arc_keeps_its_circle_when_welded) {
  const Welding welding = welded("CIRCULARSTRING (1 1e-6, -1 0, 1 -1e-6)", 1e-5);
  BOOST_TEST(to_decimal(area(welding.shape), 5) == "3.1416");
}

BOOST_AUTO_TEST_CASE(welding_reports_crossings_and_what_collapsed) {
  const Welding welding = welded("(0 0, 2 2, 2 0, 0 2, 0 0), (5 5, 6 6, 5 5), (7 7, 7 7)");
  BOOST_TEST(area(welding.shape) == 2);
  BOOST_CHECK(welding.crossings == std::vector{Point(1, 1)});
  BOOST_TEST(welding.collapsed == 1);
  BOOST_TEST(members_of(welding).ends_with("; LINESTRING (5 5, 6 6)"));
  BOOST_TEST(welded("(0 0, 1 0, 1 1, 0 0), (1 1, 2 1, 2 2, 1 1)").crossings.empty());
}

BOOST_AUTO_TEST_CASE(a_cusp_that_crosses_itself_leaves_no_sliver) {
  // The arc should touch the x axis at the origin, and dips a little below it.
  const std::string cusp = "CIRCULARSTRING (0 0, 3.0001 1, 5 5), ";
  for (const char* rest : {"(5 5, 9 5, 9 0, 0 0)", "(5 5, -9 5, -9 -5, 9 -5, 9 0, 0 0)"}) {
    const Welding exact = welded(cusp + rest, 0);
    BOOST_TEST(exact.shape.path_count() == 2);
    BOOST_TEST(exact.crossings.size() == 1);
    const Welding welding = welded(cusp + rest, 1e-4);
    BOOST_TEST(welding.shape.path_count() == 1);
    BOOST_TEST((welding.curls == 1 && welding.crossings.empty()));
  }
  BOOST_TEST(welded("(0 0, 2 2, 2 0, 0 2, 0 0)", 0.1).curls == 0);
}

BOOST_AUTO_TEST_CASE(welding_drops_nothing_that_only_looks_thin) {
  // The corners of this loop lie on a line, but its arc does not.
  BOOST_TEST(welded("CIRCULARSTRING (0 0, 3 1, 6 -2), (6 -2, 9 -2, 9 0, 0 0)", 0.1).curls == 0);

  // This loop is 0.2 wide, and these strokes are 0.25 apart. Their nearest doubles are not.
  const auto at = among_whole_doubles;
  const auto line = [](const std::vector<Point>& points) {
    return Shape(Geometry::line_string(points));
  };
  const Shape ring = line({at(25, 1), at(50, 0), at(60, 0), at(10, 1), at(10, 50), at(25, 1)});
  BOOST_TEST(weld(ring, 0.001).curls == 0);
  const std::vector strokes{line({at(0, 0), at(99, 0)}), line({at(0, 0.25), at(99, 0.25)})};
  BOOST_TEST(weld(Shape::collect(strokes), 0.001).doubled == 0);
}

BOOST_AUTO_TEST_CASE(a_joint_at_the_limit_is_found_though_doubles_put_it_beyond) {
  BOOST_TEST(joints_are_within({0, 0}, {21, 220}, 221));
  BOOST_TEST(joints_are_within(among_whole_doubles(0.5, 0), among_whole_doubles(0.625, 0),
                               Rational(1, 8)));
  // For m = 5802, the length of (m², m) is just under m² + 1/2, and is rounded up as a subnormal.
  constexpr double least = 0x1p-1074;
  BOOST_TEST(joints_are_within({0, 0}, {5802 * 5802 * least, 5802 * least},
                               (5802 * 5802 + Rational(1, 2)) * to_rational(least)));
}

BOOST_AUTO_TEST_CASE(welding_does_not_depend_on_order_or_direction) {
  check_with_dice(400, judge_welding);
}

}  // namespace lamina::test
