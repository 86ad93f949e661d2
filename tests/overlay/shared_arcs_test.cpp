// Features with arcs that are rounded or flattened together.
#include "judges/arc_sketch.hpp"
#include "support/cases.hpp"
#include "support/judged.hpp"
#include "support/refusal.hpp"

#include <lamina/affine.hpp>
#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/corridor.hpp>
#include <lamina/shape_features.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_overlay.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>
#include <array>

namespace lamina::test {
namespace {

constexpr std::array both_forms{Arc::Form::three_points, Arc::Form::bulge};
constexpr std::array all_sides{Flattening::nearest, Flattening::inside, Flattening::outside};

Shape disc_at(const Point& centre, double radius) {
  return Shape::polygon({{Arc::circle(centre, radius)}});
}

Shape features_of(const std::vector<Shape>& features) { return Shape::collect(features); }

std::size_t bounded_faces(const Shape& features) {
  return ShapeOverlay({features}).dcel().faces().size() - 1;
}

bool are_disjoint(const std::vector<Shape>& areas) {
  const ShapeOverlay map({features_of(areas)});
  const auto& faces = map.dcel().faces();
  return std::all_of(faces.begin(), faces.end(),
                     [&](const Face& face) { return map.features(face).size() < 2; });
}

/// A disc, and a block that sits on a part of its circle which no vertex of the disc marks.
Shape disc_and_saddle() {
  return features_of({disc_at({0, 0}, 13),
                      read_shape_wkt("CURVEPOLYGON (COMPOUNDCURVE ((12 5, 12 20, -5 20, -5 12), "
                                     "CIRCULARSTRING (-5 12, 5 12, 12 5)))")});
}

/// Circles that touch at one point, where none of them has a vertex.
Shape tangent_discs(int count, const Point& touch) {
  std::vector<Shape> discs;
  for (int i = 1; i <= count; ++i) {
    discs.push_back(disc_at({touch.x() + 5 * i, touch.y() + 12 * i}, 13 * i));
  }
  return features_of(discs);
}

/// The faces of a random overlay, of which some are united, so that an edge has several neighbours.
/// The last one frames the others, so that together they fill its box.
std::vector<Shape> sketch_tiling(Dice& dice, Rational& size) {
  Sketcher sketcher(dice);
  const Shape rings = features_of({sketch_shape(dice, sketcher), sketch_shape(dice, sketcher)});
  const std::optional<Bounds> extent = bounds(rings, 5);
  if (!extent) return {};
  const double reach =
      2 * std::max({-extent->low.x(), -extent->low.y(), extent->high.x(), extent->high.y()});
  if (!(reach > 0 && reach < 0x1p1000)) return {};
  size = to_rational(reach);
  std::vector<Shape> tiles;
  for (const Shape& face : ShapeOverlay({rings}).polygons().members()) {
    if (tiles.empty() || dice.roll(3) > 0) tiles.emplace_back();
    tiles.back() = unite(tiles.back(), face);
  }
  const Shape frame(box(-reach, -reach, reach, reach));
  tiles.push_back(difference(frame, features_of(tiles)));
  return tiles;
}

/// The moved tiles neither overlap nor part, and each is valid and near its exact one.
void require_same_tiling(const std::vector<Shape>& exact, const std::vector<Shape>& moved,
                         const Rational& reach) {
  REQUIRE(moved.size() == exact.size() && are_disjoint(moved));
  REQUIRE(symmetric_difference(features_of(exact), features_of(moved)).empty());
  for (std::size_t i = 0; i < exact.size(); ++i) {
    REQUIRE(is_valid(moved[i]));
    REQUIRE(changes_stay_within(exact[i], moved[i], reach));
  }
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_tiling_with_arcs_is_still_one_when_rounded) {
  check_with_dice(25, [](Dice& dice) {
    const Arc::Form form = both_forms.at(dice.roll(2));
    Rational size;
    const std::vector<Shape> tiles = sketch_tiling(dice, size);
    const auto [moved, losses] = rounded_features(features_of(tiles), {.form = form});
    REQUIRE(losses.flattened == 0);
    for (std::size_t i = 0; i < moved.path_count(); ++i) {
      for (const Arc& edge : moved.path(i)) {
        REQUIRE(edge.from().is_double() &&
                (edge.form() == form || edge.form() == Arc::Form::segment));
      }
    }
    require_same_tiling(tiles, moved.members(), 512 * to_rational(detail::ulp(to_double(size))));
  });
}

BOOST_AUTO_TEST_CASE(a_tiling_with_arcs_is_still_one_when_flattened) {
  check_with_dice(25, [](Dice& dice) {
    const Flattening side = all_sides.at(dice.roll(3));
    Rational size;
    const std::vector<Shape> tiles = sketch_tiling(dice, size);
    const Rational tolerance =
        std::max<Rational>(size / 256, 1024 * to_rational(detail::ulp(to_double(size))));
    const Shape flat(flatten_features(features_of(tiles), tolerance, side));
    require_same_tiling(tiles, flat.members(), tolerance);
  });
}

BOOST_AUTO_TEST_CASE(a_shared_arc_is_flattened_once_and_the_others_keep_their_side) {
  const Shape exact = disc_and_saddle();
  for (const Flattening side : all_sides) {
    const Shape flat(flatten_features(exact, 0.2, side));
    BOOST_CHECK(bounded_faces(flat) == 2 && are_disjoint(flat.members()));
    BOOST_TEST(dissolve(flat).path_count() == 1U);
    BOOST_CHECK(side != Flattening::inside || difference(flat, exact).empty());
    BOOST_CHECK(side != Flattening::outside || difference(exact, flat).empty());
  }
  const Geometry filled =
      flatten_features(exact, 0.2, Flattening::nearest, {.fill = Fill::non_zero});
  BOOST_TEST(bounded_faces(Shape(filled)) == 2U);
}

BOOST_AUTO_TEST_CASE(a_line_along_an_arc_is_flattened_with_it) {
  const Shape line = read_shape_wkt("CIRCULARSTRING (-5 12, 5 12, 12 5)");
  const Shape flat(flatten_features(features_of({disc_at({0, 0}, 13), line}), 0.2));
  BOOST_TEST(bounded_faces(flat) == 1U);
}

BOOST_AUTO_TEST_CASE(a_shared_arc_is_rounded_once_even_by_the_last_resort) {
  const Shape plate = difference(Shape(box(-30, -30, 30, 30)), disc_at({0.1, 0.2}, 7.3));
  const Shape plug = dissolve(disc_at({0.1, 0.2}, 7.3));
  for (const Arc::Form form : both_forms) {
    BOOST_TEST(bounded_faces(rounded_features(disc_and_saddle(), {.form = form}).value) == 2U);
    BOOST_TEST(bounded_faces(rounded_features(features_of({plug, plate}), {.form = form}).value) ==
               2U);
  }
  const Shape cap = intersection(disc_at({0, 0}, 1000), Shape(box(-9, 990, 9, 1010)));
  const std::array areas{cap, difference(Shape(box(-20, 980, 20, 1020)), cap)};
  RoundingCounts counts;
  for (const std::vector<Shape>& moved :
       {detail::round_areas(areas, Arc::Form::bulge, {}, counts, Flattening::nearest, 0),
        detail::round_as_polygons(areas, Flattening::nearest, {}, counts)}) {
    BOOST_CHECK(bounded_faces(features_of(moved)) == 2 && are_disjoint(moved));
  }
  BOOST_TEST(counts.flattened == 2U);
}

BOOST_AUTO_TEST_CASE(a_peg_with_a_small_clearance_does_not_come_to_overlap_its_hole) {
  const Shape plate = difference(Shape(box(-9, -9, 9, 9)), disc_at({0, 0}, 5.001));
  const Shape peg = read_shape_wkt("POLYGON ((3 4, -4 3, -3 -4, 4 -3, 3 4))");
  for (const Flattening side : all_sides) {
    const Geometry flat = flatten_features(features_of({plate, peg}), 0.5, side);
    BOOST_CHECK(are_disjoint(Shape(flat).members()));
    BOOST_TEST(to_wkt(flat.members()[1]) == to_wkt(peg));
  }
}

BOOST_AUTO_TEST_CASE(features_that_only_cross_are_moved_as_if_alone) {
  const std::vector<Shape> discs{disc_at({0, 0}, 5), disc_at({3, 1}, 4)};
  const Geometry flat = flatten_features(features_of(discs), 0.1, Flattening::outside);
  const Shape bulges = rounded_features(features_of(discs), {.form = Arc::Form::bulge}).value;
  for (std::size_t i = 0; i < discs.size(); ++i) {
    BOOST_TEST(to_wkt(flat.members()[i]) == to_wkt(flatten(discs[i], 0.1, Flattening::outside)));
    BOOST_CHECK(bulges.path(i) == rounded(discs[i], {.form = Arc::Form::bulge}).value.path(0));
  }
}

// The circles cross about 40,000 times.
BOOST_AUTO_TEST_CASE(a_heap_of_features_is_not_overlaid_but_keeps_its_shared_arcs) {
  std::vector<Shape> heap = disc_and_saddle().members();
  for (int i = 0; i < 200; ++i)
    heap.push_back(disc_at({i * 37 % 101 / 8.0, i * 53 % 97 / 8.0}, 11));
  const Options few{.max_vertices = 10'000};
  const Shape flat(flatten_features(features_of(heap), 0.5, Flattening::nearest, few));
  const Shape bulges = rounded_features(features_of(heap), {.form = Arc::Form::bulge}, few).value;
  for (const std::vector<Shape>& moved : {flat.members(), bulges.members()}) {
    BOOST_TEST(bounded_faces(features_of({moved[0], moved[1]})) == 2U);
  }
}

// Rounded to nearest, the arcs would cross about 1,800 times.
BOOST_AUTO_TEST_CASE(arcs_that_touch_at_one_point_keep_their_order) {
  for (const Point& touch : {Point(0, 0), Point(1e6, -3e5)}) {
    const Shape discs = tangent_discs(60, touch);
    const Shape crescents = dissolve(discs, {.fill = Fill::even_odd});
    const Shape faces = ShapeOverlay({discs}).polygons();
    for (const Arc::Form form : both_forms) {
      const auto [area, losses] = rounded(crescents, {.form = form});
      BOOST_CHECK(losses.repairs == 1 && area.members().size() == 30 && is_valid(area));
      const Rounded<Shape> map = rounded_features(faces, {.form = form});
      BOOST_CHECK(map.losses.repairs == 1 && bounded_faces(map.value) == 60);
      const Rational band = 16 * to_rational(detail::ulp(touch.x() + 1500)) * length(discs, 3);
      BOOST_CHECK(lamina::area(symmetric_difference(crescents, area), 3) < band);
    }
  }
}

BOOST_AUTO_TEST_CASE(arcs_that_touch_a_line_from_both_sides_keep_their_order) {
  std::vector<Shape> parts{read_shape_wkt("POLYGON ((-12 5, 24 -10, 3 -40, -12 5))")};
  for (int i = -20; i <= 20; ++i) {
    if (i != 0) parts.push_back(disc_at({5 * i, 12 * i}, 13 * std::abs(i)));
  }
  const Affine move = Affine::translation(Rational(100, 3), Rational(1, 7));
  const Shape exact = move(dissolve(features_of(parts), {.fill = Fill::even_odd}));
  for (const Arc::Form form : both_forms) {
    const auto [area, losses] = rounded(exact, {.form = form});
    BOOST_CHECK(losses.repairs < 5 && area.members().size() == exact.members().size());
  }
}

BOOST_AUTO_TEST_CASE(rounding_by_named_options_returns_its_losses) {
  const Geometry parts = read_wkt(
      "GEOMETRYCOLLECTION (POLYGON ((0 0, 4.2 0, 4.2 3.1, 0 0)), POLYGON ((9 9, 9.1 9, 9 9.1, 9 "
      "9)))");
  const auto [whole, losses] = rounded(parts, {.grid = 1});
  BOOST_TEST(to_wkt(whole) == "POLYGON ((0 0, 4 0, 4 3, 0 0))");
  BOOST_TEST(losses.vanished_parts == 1U);
  BOOST_TEST(to_wkt(rounded(Shape(parts), {.grid = 1}).value) == to_wkt(whole));

  const RoundingOptions thirds{.grid = Rational(1, 3), .exact = true};
  const Rounded<Geometry> each = rounded_features(parts, thirds);
  BOOST_TEST(to_wkt(each.value, {.exact = true}) ==
             "GEOMETRYCOLLECTION (POLYGON ((0 0, 13/3 0, 13/3 3, 0 0)), POLYGON EMPTY)");
  BOOST_TEST(each.losses.vanished_parts == 1U);
  BOOST_TEST(refusal([] {
               return rounded(disc_at({0, 0}, 1), {.grid = 1});
             }).starts_with("arcs cannot lie on a grid"));
}

}  // namespace lamina::test
