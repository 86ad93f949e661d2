// Units and reference systems, where layers meet.
#include "files.hpp"

#include <lamina/layer_matcher.hpp>
#include <lamina/layer_operations.hpp>
#include <lamina/measure.hpp>
#include <lamina/shape_map.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/units.hpp>

#include <cmath>

namespace lamina::test {
namespace {

Layer layer_in(const std::string& units, std::string_view text) {
  return read_layer(text, {.name = units, .arcs = true, .units = units});
}

constexpr std::string_view unit_square_text = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))";
constexpr std::string_view sheet_text = "POLYGON ((0 0, 90 0, 90 70, 0 70, 0 0))";

BOOST_AUTO_TEST_SUITE(units_and_systems)

BOOST_AUTO_TEST_CASE(units_have_their_usual_spellings) {
  for (const char* name : {"mm", "MM", "millimeter", "Millimeters", "millimetre", "millimetres"}) {
    BOOST_TEST(units_named(name) == "millimetres");
  }
  for (const char* name : {"in", "inch", "Inches"}) BOOST_TEST(units_named(name) == "inches");
  for (const char* name : {"um", "µm", "microns"}) BOOST_TEST(units_named(name) == "micrometres");
  BOOST_TEST(units_named("mil") == "mils");
  BOOST_TEST(units_named("mile") == "miles");
  BOOST_TEST(units_named("US_survey_foot") == "US survey feet");
  for (const char* name : {"", " ", "ms", "cubits"}) {
    BOOST_CHECK_THROW((void)units_named(name), Error);
  }
}

BOOST_AUTO_TEST_CASE(units_have_their_defined_lengths) {
  BOOST_TEST(units_ratio("in", "mm") == Rational(127, 5));
  BOOST_TEST(units_ratio("mi", "yd") == 1760);
  BOOST_TEST(units_ratio("yd", "ft") == 3);
  BOOST_TEST(units_ratio("ft", "mil") == 12'000);
  BOOST_TEST(units_ratio("mil", "microinches") == 1000);
  BOOST_TEST(units_ratio("ft", "us-ft") == Rational(499'999, 500'000));
  BOOST_TEST(units_ratio("us-mi", "us-yd") == 1760);
  BOOST_TEST(units_ratio("us-yd", "us-in") == 36);
  BOOST_TEST(units_ratio("ly", "m") == Rational(299'792'458) * 31'557'600);
  BOOST_TEST(units_ratio("pc", "parsecs") == 1);
  BOOST_CHECK_THROW((void)units_ratio("pc", "m"), Error);
}

BOOST_AUTO_TEST_CASE(a_converted_layer_takes_its_open_ends_and_deviation_along) {
  Layer layer = layer_in("in", "CURVEPOLYGON (CIRCULARSTRING (-5 0, 5 0, -5 0))");
  layer.open_ends = {{5, 10}};
  layer.drawing = Drawing{.deviation = 1, .is_metric = false};
  layer = converted(layer, "mm");
  BOOST_TEST(layer.units == "millimetres");
  BOOST_TEST(to_decimal(area(*layer.shapes), 10) == "50670.74791");  // π 127²
  BOOST_CHECK(layer.open_ends.at(0) == Point(127, 254));
  // The double that is nearest to 25.4 lies below it.
  BOOST_TEST(layer.drawing->deviation == std::nextafter(25.4, 26.0));
  BOOST_CHECK(layer.drawing->is_metric == true);
  BOOST_CHECK_THROW((void)converted(read_file("POINT (1 1)"), "mm"), Error);
}

BOOST_AUTO_TEST_CASE(operands_get_the_units_of_the_first_that_has_any) {
  LayerMatcher matcher;
  BOOST_TEST(matcher.match(read_file("POINT (1 2)")).warnings.empty());
  BOOST_TEST(matcher.match(layer_in("cm", "POINT (1 2)")).warnings.empty());
  const Layer third = matcher.match(layer_in("m", "POINT (1 2)"));
  BOOST_TEST(to_wkt(third.features) == "GEOMETRYCOLLECTION (POINT (100 200))");
  BOOST_TEST(third.warnings.at(0).starts_with("cm is in centimetres and m in metres"));
  BOOST_TEST(matcher.common().units == "centimetres");
}

BOOST_AUTO_TEST_CASE(layer_operations_convert_and_keep_units_and_colours) {
  Layer sheet = layer_in("mm", sheet_text);
  sheet.properties = {{{"layer", "cut"}}};
  sheet.drawing = Drawing{.layers = {{"cut", 3, 0x102030}}, .path_layers = {0}, .is_metric = true};
  const Layer tool = layer_in("in", unit_square_text);
  const Rational square_inch(16'129, 25);
  for (const Layer& cut : {clip_layer(sheet, tool), split_layer(sheet, tool)}) {
    BOOST_TEST(area(cut.features) == square_inch);
    BOOST_TEST(cut.warnings.size() == 1U);
  }
  const Map map = overlay_layers({sheet, tool});
  BOOST_TEST(map.warnings.size() == 1U);
  BOOST_TEST(overlay_shape_layers({sheet, tool}).warnings.size() == 1U);
  BOOST_TEST(area(to_layer(map).features.members().at(0)) == square_inch);

  std::ostringstream stored;
  write_map(stored, map);
  BOOST_CHECK(read_map(stored.str()).layers == map.layers);
  for (const Layer& result :
       {clip_layer(sheet, tool), split_layer(sheet, tool), dissolve_by(sheet, "layer"),
        read_file(stored.str()), read_layer(stored.str(), {.properties = false})}) {
    BOOST_TEST(result.units == "millimetres");
    BOOST_CHECK(result.drawing == sheet.without_features().drawing);
  }
  BOOST_TEST(read_layer(stored.str(), {.units = "ft"}).units == "feet");
}

BOOST_AUTO_TEST_CASE(different_reference_systems_are_refused_unless_ignored) {
  const Layer lambert = read_file("SRID=2154;" + std::string(sheet_text));
  const Layer swiss = read_file("SRID=2056;" + std::string(unit_square_text));
  const Layer degrees = read_file(R"({"type":"Point","coordinates":[1,1]})");
  BOOST_CHECK_THROW((void)clip_layer(lambert, swiss), Error);
  BOOST_CHECK_THROW((void)split_layer(degrees, swiss), Error);
  BOOST_CHECK_THROW((void)overlay_layers({lambert, read_file("POINT (1 1)"), degrees}), Error);
  BOOST_CHECK_THROW((void)overlay_shape_layers({lambert, swiss}), Error);
  BOOST_TEST(
      clip_layer(read_file("SRID=900913;POINT (1 1)"), read_file("SRID=3857;POLYGON EMPTY")).crs ==
      "EPSG:900913");

  LayerMatcher matcher({.ignore_crs = true});
  std::vector<Layer> layers;
  for (const Layer& layer : {degrees, lambert, swiss}) layers.push_back(matcher.match(layer));
  BOOST_TEST(to_layer(overlay_layers(layers)).crs == "EPSG:2154");
}

BOOST_AUTO_TEST_CASE(an_srid_is_written_back) {
  const std::string text = "SRID=4326;MULTIPOINT ((1 2))\nSRID=4326;LINESTRING (0 0, 1 1)\n";
  Layer layer = read_file(text);
  BOOST_TEST(written(layer, Format::wkt) == text);
  BOOST_TEST(
      written(read_file(written(layer, Format::wkb)), Format::wkt).starts_with("SRID=4326;"));
  BOOST_TEST(written(read_file("SRID=2154;LINESTRING EMPTY"), Format::wkb) ==
             bytes_of_hex("01020000206A08000000000000"));
  BOOST_TEST(written(layer, Format::wkt, {.srid = false}).starts_with("MULTIPOINT"));
  layer.has_srid = false;
  BOOST_TEST(written(layer, Format::wkt).starts_with("MULTIPOINT"));

  std::vector<std::string> warnings;
  layer.crs = "site grid";
  BOOST_TEST(written(layer, Format::wkt, {.warnings = &warnings}).starts_with("MULTIPOINT"));
  BOOST_TEST(warnings.size() == 1U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace lamina::test
