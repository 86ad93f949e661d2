// A drawing becomes the part that a person sees when it is plotted.
#include "dxf_files.hpp"
#include "files.hpp"
#include "support/refusal.hpp"

#include <lamina/layer_offset.hpp>
#include <lamina/shape_measure.hpp>

namespace lamina::test {
namespace {

std::string dxf_box(double left, double bottom, double right, double top,
                    const std::string& more = "") {
  std::ostringstream text;
  text.precision(17);
  text << " 0 LWPOLYLINE " << more << " 70 1 10 " << left << " 20 " << bottom << " 10 " << right
       << " 20 " << bottom << " 10 " << right << " 20 " << top << " 10 " << left << " 20 " << top
       << ' ';
  return text.str();
}

/// A square from the origin, whose last side is short by a gap.
std::string dxf_open_square(double side, double gap, const std::string& more = "") {
  std::ostringstream text;
  text.precision(17);
  text << " 0 LWPOLYLINE " << more << " 10 0 20 0 10 " << side << " 20 0 10 " << side << " 20 "
       << side << " 10 0 20 " << side << " 10 0 20 " << gap << ' ';
  return text.str();
}

std::string dxf_tables(const std::string& entries) {
  return "0 SECTION 2 TABLES " + entries + " 0 ENDSEC";
}

double area_drawn(const std::string& file, const ReadOptions& options = {}) {
  return to_double(area(read_dxf_file(file, options).as_shapes()));
}

std::string doubt_in(const std::string& file, const ReadOptions& options = {}) {
  return refusal([&] { read_dxf_file(file, options); }, Error::Code::bad_input);
}

const std::string washer_plate = dxf_box(0, 0, 80, 50) + dxf_box(10, 10, 20, 20);

}  // namespace

BOOST_AUTO_TEST_CASE(a_gap_closes_by_the_size_of_its_own_ring) {
  const std::string far_circle = "0 CIRCLE 10 1e6 20 0 40 1e-9";
  for (const std::string& rest : {std::string(), far_circle}) {
    BOOST_TEST(area_drawn(dxf_of(dxf_open_square(10, 0.05) + rest)) == 100);
    BOOST_TEST(area_drawn(dxf_of(dxf_open_square(2, 0.02) + rest)) == 4);
    BOOST_TEST(area_drawn(dxf_of(dxf_open_square(5000, 0.5) + rest)) == 25e6);
    for (const auto& [side, gap] : {std::pair(10.0, 0.06), {2.0, 0.03}, {5000.0, 0.6}}) {
      BOOST_TEST(
          doubt_in(dxf_of(dxf_open_square(side, gap) + rest)).starts_with("f: an outline may"));
    }
  }
  const std::string in_inches = "9 $INSUNITS 70 1";
  BOOST_TEST(area_drawn(dxf_of(dxf_open_square(4, 0.0019), "", in_inches)) == 16);
  BOOST_TEST(!doubt_in(dxf_of(dxf_open_square(4, 0.0021), "", in_inches)).empty());
  BOOST_TEST(area_drawn(dxf_of(dxf_open_square(4, 0.0021), "", in_inches), {.units = "mm"}) == 16);
}

BOOST_AUTO_TEST_CASE(what_is_in_doubt_is_refused_with_its_places_and_options) {
  const std::string open = dxf_of(dxf_open_square(40, 1.5) + dxf_box(10, 10, 20, 20));
  BOOST_TEST(
      doubt_in(open) ==
      "f: an outline may or may not be meant to close: it is open from (0 0) to (0 1.5); --weld "
      "1.5 closes it, and --open takes the chains as open paths; an SVG picture marks the places");
  BOOST_TEST(area_drawn(open, {.weld = 1.5}) == 1500);
  BOOST_TEST(area_drawn(open, {.open = true}) == 100);
  BOOST_TEST(read_dxf_file(open, {.marks_doubts = true}).open_ends.size() == 2);
  // A bend line at a corner, a stray line and a tail change nothing.
  BOOST_TEST(
      !doubt_in(dxf_of("0 LINE 10 0 20 0 11 40 21 0 0 LINE 10 40 20 0 11 40 21 40 0 LINE 10 40 20 "
                       "40 11 0 21 40 0 LINE 10 0 20 45 11 0 21 2 0 LINE 10 40 20 0 11 20 21 20"))
           .empty());
  // A wide opening, and the slits of a living hinge, are open beyond doubt.
  BOOST_TEST(area_drawn(dxf_of(dxf_open_square(40, 20))) == 0);
  BOOST_TEST(area_drawn(dxf_of(washer_plate +
                               "0 LINE 10 40 20 2 11 40 21 48 0 LINE 10 41 20 2 11 41 21 48")) ==
             3900);

  const std::string crossed = dxf_of(dxf_box(0, 0, 80, 50) + dxf_box(70, 10, 90, 20));
  BOOST_TEST(doubt_in(crossed).starts_with(
      "f: a ring crosses the outline of a part at (80 10) and (80 20); --fill"));
  BOOST_TEST(area_drawn(crossed, {.fill = Fill::non_zero}) == 4100);
  BOOST_TEST(area_drawn(crossed, {.fill = Fill::even_odd}) == 4000);
}

BOOST_AUTO_TEST_CASE(a_ring_that_was_drawn_twice_counts_once) {
  const std::string twice = dxf_of(washer_plate + dxf_box(10.0005, 10.0005, 19.9995, 19.9995));
  BOOST_TEST(read_dxf_file(twice).features.path_count() == 2);
  BOOST_TEST(read_dxf_file(twice, {.weld = 0}).features.path_count() == 3);
  const std::string halves =
      "0 ARC 10 40 20 25.0001 40 5 50 30 51 210 0 ARC 10 40 20 25.0001 40 5 50 210 51 30";
  const Layer circles = read_dxf_file(dxf_of(washer_plate + halves + " 0 CIRCLE 10 40 20 25 40 5"));
  BOOST_TEST(circles.as_shapes().path_count() == 3);
  BOOST_TEST(circles.drawing.value().deviation >= 0.0001);
}

BOOST_AUTO_TEST_CASE(what_is_not_plotted_bounds_nothing) {
  const std::string tables = dxf_tables(
      "0 LAYER 2 frozen 70 1 0 LAYER 2 off 62 -3 0 LAYER 2 draft 290 0 0 LAYER 2 axes 6 Strich "
      "0 LTYPE 2 STRICH 49 5 49 -2 0 LTYPE 2 DASHED 49 1");
  const std::string block = "0 BLOCK 2 B" + dxf_box(-5, -5, 85, 55, "8 cut") +
                            "0 ENDBLK 0 BLOCK 2 C" + dxf_box(-5, -5, 85, 55, "6 ByBlock") +
                            "0 ENDBLK";
  const auto area_with = [&](const std::string& frame, const ReadOptions& options = {}) {
    return area_drawn(dxf_of(washer_plate + frame, block, "", tables), options);
  };
  for (const char* style :
       {"8 frozen", "8 OFF", "8 draft", "8 Defpoints", "60 1", "8 axes", "6 CENTER2"}) {
    BOOST_TEST(area_with(dxf_box(-5, -5, 85, 55, style)) == 3900, style);
  }
  BOOST_TEST(area_with("0 INSERT 8 frozen 2 B") == 3900);
  BOOST_TEST(area_with("0 INSERT 6 strich 2 C") == 3900);
  BOOST_TEST(area_with("0 INSERT 2 C") == 1500);
  BOOST_TEST(area_with(dxf_box(-5, -5, 85, 55, "6 DASHED")) == 1500);  // Its pattern has no gap.
  BOOST_TEST(area_with(dxf_box(-5, -5, 85, 55, "8 off"), {.layers = {"off"}}) == 5400);
  BOOST_TEST(area_with(dxf_box(-5, -5, 85, 55, "8 axes"), {.broken_lines = true}) == 1500);
  BOOST_TEST(area_drawn(dxf_of(dxf_box(0, 0, 2, 2, "6 HIDDEN"))) == 4);
  BOOST_TEST(doubt_in(dxf_of(dxf_box(0, 0, 2, 2, "8 off"), "", "", tables)).find("--layer") !=
             std::string::npos);

  const Layer stray = read_dxf_file(dxf_of(washer_plate + "0 LINE 10 5 20 5 11 6 21 6 31 9"));
  BOOST_TEST(warnings_of(stray) == "f: skipped 1 LINE out of the XY plane\n");
  BOOST_TEST(stray.features.path_count() == 2);
}

BOOST_AUTO_TEST_CASE(a_blocks_clipping_boundary_is_applied) {
  const std::string block = "0 BLOCK 2 B" + dxf_box(1, 1, 3, 3) + dxf_box(11, 1, 14, 4) +
                            "0 LINE 10 0 20 5 11 20 21 5 0 ENDBLK";
  // The block was clipped while it stood at (100, 0), and has since been moved and scaled.
  const auto clipped = [&](const std::string& is_on) {
    std::string matrices;
    for (const int number :
         {1, 0, 0, -100, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}) {
      matrices += " 40 " + std::to_string(number);
    }
    return read_dxf_file(
        dxf_of("0 INSERT 102 {ACAD_XDICTIONARY 360 a1 102 } 2 B 10 30 20 0 41 2 42 2", block, "",
               "0 SECTION 2 OBJECTS 0 DICTIONARY 5 A1 3 ACAD_FILTER 360 A2 0 DICTIONARY 5 A2 3 "
               "SPATIAL 350 A3 "
               "0 SPATIAL_FILTER 5 A3 70 2 10 100 20 0 10 108 20 9 71 " +
                   is_on + matrices + " 0 ENDSEC"));
  };
  BOOST_TEST(
      to_wkt(clipped("1").features) ==
      "GEOMETRYCOLLECTION (POLYGON ((32 2, 36 2, 36 6, 32 6, 32 2)), LINESTRING (30 10, 46 10))");
  BOOST_TEST(clipped("0").features.path_count() == 3);
}

BOOST_AUTO_TEST_CASE(each_layer_closes_its_own_rings_first) {
  const Layer adjacent =
      read_dxf_file(dxf_of(dxf_box(0, 0, 7, 4, "8 left") + dxf_box(7, 0, 9, 4, "8 right")));
  BOOST_TEST(adjacent.features.members().size() == 2);
  BOOST_TEST(adjacent.properties.at(1).at(0).value == "right");
  const std::string across =
      "0 LWPOLYLINE 8 a 10 0 20 0 10 4 20 0 10 4 20 4 0 LWPOLYLINE 8 b 10 4 20 4 10 0 20 4 10 0 20 "
      "0";
  BOOST_TEST(area_drawn(dxf_of(across)) == 16);
  const std::string bracket = " 0 LWPOLYLINE 8 notes 10 0 20 0 10 0 20 -2 10 4 20 -2 10 4 20 0";
  BOOST_TEST(area_drawn(dxf_of(dxf_open_square(4, 0.01, "8 cut") + bracket)) == 16);
}

BOOST_AUTO_TEST_CASE(a_cut_keeps_layers_colours_units_and_open_strokes) {
  const Layer drawing = read_dxf_file(dxf_of(
      dxf_box(0, 0, 80, 50, "8 rim") + dxf_box(10, 10, 20, 20, "8 bore") +
          dxf_box(30, 10, 40, 20, "8 bore 62 6") + "0 LINE 8 etch 10 50 20 10 11 70 21 10",
      "", "9 $MEASUREMENT 70 0", dxf_tables("0 LAYER 2 rim 62 1 0 LAYER 2 bore 62 3 420 65280")));
  const Layer cut = read_dxf_file(written(offset(drawing, 1), Format::dxf));
  const Drawing found = cut.drawing.value();
  BOOST_CHECK(
      (found.layers == std::vector<DrawingLayer>{{"bore", 3, 65280}, {"etch", 7}, {"rim", 1}}));
  BOOST_CHECK((found.path_layers == std::vector<std::uint32_t>{2, 0, 0, 1}));
  BOOST_CHECK((found.path_colours.at(2) == DrawingColour{6} && !found.path_colours.at(1)));
  BOOST_CHECK(found.is_metric == false && cut.units.empty());
  BOOST_TEST(to_wkt(cut.as_shapes().members().at(1)) == "LINESTRING (50 10, 70 10)");
}

BOOST_AUTO_TEST_CASE(a_cut_is_never_nearer_than_asked_to_a_curve_as_drawn) {
  const Layer drawing =
      read_dxf_file(dxf_of("0 ELLIPSE 10 0 20 0 11 50 21 0 40 0.6 0 CIRCLE 10 9e5 20 0 40 1"));
  BOOST_TEST(drawing.drawing.value().deviation <= 0.001);
  const Shape cut = offset(drawing, 0.5).as_shapes();
  std::vector<Point> at_distance;
  std::vector<Point> beyond;
  for (int step = 0; step < 700; ++step) {
    const double x = std::cos(step * 0.009);
    const double y = std::sin(step * 0.009);
    const double normal = std::hypot(30 * x, 50 * y);
    at_distance.emplace_back(50 * x + 0.5 * 30 * x / normal, 30 * y + 0.5 * 50 * y / normal);
    beyond.emplace_back(50 * x + 0.503 * 30 * x / normal, 30 * y + 0.503 * 50 * y / normal);
  }
  BOOST_TEST(std::ranges::count(locate(cut, at_distance), Containment::outside) == 0);
  BOOST_TEST(std::ranges::count(locate(cut, beyond), Containment::inside) == 0);
}

}  // namespace lamina::test
