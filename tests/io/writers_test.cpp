#include "files.hpp"
#include "judges/dxf_entities.hpp"
#include "support/judged.hpp"
#include "support/refusal.hpp"

#include <lamina/shape_measure.hpp>

namespace lamina::test {
namespace {

std::vector<DxfEntity> entities_for(const Shape& shape) {
  return dxf_entities(written({.shapes = shape}, Format::dxf));
}

/// As "CUT HOLES CUT".
std::string layers_of_entities(const Layer& layer, const WriteOptions& options = {}) {
  std::string names;
  for (const DxfEntity& entity : dxf_entities(written(layer, Format::dxf, options))) {
    names += (names.empty() ? "" : " ") + entity.layer;
  }
  return names;
}

bool has_groups(const std::string& file, std::string_view groups) {
  return file.find(groups) != std::string::npos;
}

/// A line on the layer "Mark" and a part on "Cut" with a hole on "Holes", then a point on "Mark".
Layer drawing_on_three_layers() {
  Layer layer{
      read_wkt("GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (LINESTRING (0 9, 9 9), "
               "POLYGON ((0 0, 8 0, 0 8, 0 0), (1 1, 1 2, 2 1, 1 1))), POINT (7 7))")};
  layer.drawing = {.layers = {{"Cut", 1}, {"Holes", 5, 0x1020F0}, {"Mark", 3}},
                   .path_layers = {2, 0, 1, 2}};
  return layer;
}

}  // namespace

BOOST_AUTO_TEST_CASE(each_writer_keeps_the_point_set) { check_with_dice(200, judge_writers); }

BOOST_AUTO_TEST_CASE(a_thin_lens_is_no_circle_in_dxf) {
  // Both arcs lie within an ulp of the circle of radius 3 round the origin.
  const Point low(3, -3e-8);
  const Point high(3, 3e-8);
  const std::vector lens{Arc::with_bulge(low, high, 5e-9), Arc::with_bulge(high, low, 4e-9)};
  const DxfEntity entity = entities_for(Shape::polygon({lens})).at(0);
  BOOST_TEST(entity.type == "LWPOLYLINE");
  BOOST_CHECK(entity.edges == lens);
}

BOOST_AUTO_TEST_CASE(a_closed_line_keeps_its_start_and_direction_in_dxf) {
  const auto halves = [](const Point& start, const Point& opposite, double bulge, int count = 2) {
    std::vector<Arc> path;
    for (int i = 0; i < count; i += 2) {
      path.push_back(Arc::with_bulge(start, opposite, bulge));
      path.push_back(Arc::with_bulge(opposite, start, bulge));
    }
    return path;
  };
  BOOST_TEST(entities_for(Shape::curve(halves({7, 1}, {1, 1}, 1))).at(0).type == "CIRCLE");
  for (const std::vector<Arc>& path : {halves({7, 1}, {1, 1}, -1), halves({1, 1}, {7, 1}, 1),
                                       halves({4, 4}, {4, -2}, 1), halves({7, 1}, {1, 1}, 1, 4)}) {
    BOOST_CHECK(entities_for(Shape::curve(path)).at(0).edges == path);
  }
  BOOST_CHECK(entities_for(read_shape_wkt("CIRCULARSTRING (4 4, 4 -2, 4 4)")).at(0).edges ==
              halves({4, 4}, {4, -2}, 1));
  BOOST_TEST(entities_for(Shape::polygon({halves({4, 4}, {4, -2}, -1)})).at(0).type == "CIRCLE");
}

BOOST_AUTO_TEST_CASE(each_ring_is_written_on_its_own_layer) {
  Layer layer = drawing_on_three_layers();
  BOOST_TEST(layers_of_entities(layer) == "Cut Holes Mark Mark");
  const std::string file = written(layer, Format::dxf);
  BOOST_TEST(has_groups(file, "\nCut\n 70\n0\n 62\n1\n  6\n"));
  BOOST_TEST(has_groups(file, "\nHoles\n 70\n0\n 62\n5\n420\n1057008\n"));

  layer.properties = {{{"layer", "MARK"}}, {{"layer", "Cut"}}};
  BOOST_TEST(layers_of_entities(layer) == "Cut Holes Mark Cut");
  layer.properties[0][0].value = "Waste";
  BOOST_TEST(layers_of_entities(layer) == "Waste Waste Waste Cut");

  layer.properties.clear();
  layer.features = read_wkt("POINT (1 1)");
  BOOST_TEST(layers_of_entities(layer) == "0");
  layer.drawing->path_layers = {3};
  BOOST_TEST(refusal([&] { written(layer, Format::dxf); }).starts_with("a path is on layer 3"));
  layer.drawing->layers[0].colour = 256;
  BOOST_TEST(refusal([&] { written(layer, Format::dxf); }).starts_with("the layer 'Cut' needs"));
}

BOOST_AUTO_TEST_CASE(a_drawing_without_units_keeps_its_measurement) {
  Layer layer = drawing_on_three_layers();
  BOOST_TEST(!has_groups(written(layer, Format::dxf), "$MEASUREMENT"));
  layer.drawing->is_metric = false;
  BOOST_TEST(has_groups(written(layer, Format::dxf), "$MEASUREMENT\n 70\n0\n"));
  layer.units = "millimetres";
  BOOST_TEST(has_groups(written(layer, Format::dxf), "$MEASUREMENT\n 70\n1\n"));
}

BOOST_AUTO_TEST_CASE(layers_stay_apart_when_they_are_renamed) {
  const auto names_for = [](const std::vector<std::string>& names, bool is_r12) {
    Layer layer{Geometry::collect(std::vector(names.size(), Geometry::point({0, 0})))};
    for (const std::string& name : names) layer.properties.push_back({{"layer", name}});
    return layers_of_entities(layer, {.r12 = is_r12});
  };
  BOOST_TEST(names_for({"a<b", "a>b", "a_b", "A<B"}, false) == "a_b-2 a_b-3 a_b a_b-2");
  BOOST_TEST(names_for({"Cut 1.5", "Рез", "Низ", "$x-1"}, true) == "CUT_1_5 ___ ___-2 $X-1");
  BOOST_TEST(names_for({repeated("x", 40), repeated("x", 41)}, true) ==
             repeated("X", 31) + ' ' + repeated("X", 24) + "-2");
}

BOOST_AUTO_TEST_CASE(dxf_r12_holds_nothing_of_later_versions) {
  Layer layer = drawing_on_three_layers();
  layer.units = "inches";
  std::vector<std::string> warnings;
  const std::string file = written(layer, Format::dxf, {.warnings = &warnings, .r12 = true});
  BOOST_TEST(has_groups(file, "$ACADVER\n  1\nAC1009\n"));
  BOOST_TEST(has_groups(file, "\nHOLES\n 70\n0\n 62\n5\n  6\nCONTINUOUS\n"));
  BOOST_TEST(has_groups(file, "POLYLINE\n  8\nCUT\n 66\n1\n"));
  for (const char* later : {"LWPOLYLINE", "AcDb", "OBJECTS", "$INSUNITS", "\n330\n", "\n420\n"}) {
    BOOST_TEST(!has_groups(file, later), later);
  }
  BOOST_CHECK((warnings == std::vector<std::string>{
                               "layers whose true colour is left out of DXF R12: 1",
                               "the units 'inches' are left out, since DXF R12 has none"}));
  BOOST_TEST(area(read_layer(file).as_shapes()) == Rational(63, 2));
}

}  // namespace lamina::test
