#include "files.hpp"
#include "support/refusal.hpp"

#include <lamina/layer_operations.hpp>
#include <lamina/shape_features.hpp>
#include <lamina/shape_map.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/svg.hpp>
#include <lamina/wkb.hpp>

#include <boost/test/unit_test.hpp>

namespace lamina::test {
namespace {

constexpr std::string_view unit_disc = "CURVEPOLYGON (CIRCULARSTRING (-1 0, 1 0, -1 0))";

std::string rewritten_curve(std::string_view wkt) { return to_wkt(read_shape_wkt(wkt)); }

Layer read_curved_file(std::string_view bytes) {
  return read_layer(bytes, {.name = "f", .arcs = true});
}

std::string curve_refusal(std::string_view bytes) {
  return refusal([&] { return read_curved_file(bytes); }, Error::Code::bad_input);
}

std::string drawn(const Shape& shape, bool half_edges = false) {
  std::ostringstream stream;
  write_svg(stream, {.items = {{.geometry = {}, .shape = shape}}, .half_edges = half_edges});
  return stream.str();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(curved_formats)

BOOST_AUTO_TEST_CASE(each_curved_type_survives_wkt_and_wkb) {
  for (const std::string_view wkt : {
           "CIRCULARSTRING (0 0, 1 1, 2 0, 3 -1, 4 0)",
           "CIRCULARSTRING (0 0, 0.1 0, 0 0)",
           "COMPOUNDCURVE ((-2 1, -1 0, 0 0), CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 3 0))",
           "CURVEPOLYGON ((0 0, 9 0, 9 9, 0 0), CIRCULARSTRING (5 2, 6 2, 5 2))",
           "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)), EMPTY)",
           "CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 2 0))",
           "MULTICURVE ((0 0, 1 1), EMPTY, CIRCULARSTRING (0 0, 1 1, 2 0))",
           "MULTISURFACE (((0 0, 1 0, 1 1, 0 0)), CURVEPOLYGON (CIRCULARSTRING (5 0, 6 0, 5 0)))",
           "GEOMETRYCOLLECTION (POINT (1 2), MULTIPOLYGON EMPTY, CIRCULARSTRING (0 0, 1 1, 2 0))",
       }) {
    BOOST_TEST(rewritten_curve(wkt) == wkt);
    BOOST_TEST(to_wkt(read_shape_wkb(to_wkb(read_shape_wkt(wkt)))) == wkt);
  }
}

BOOST_AUTO_TEST_CASE(other_spellings_of_curves_are_read) {
  const std::string half =
      "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)))";
  for (const std::string_view wkt : {
           "curvepolygon(compoundcurve(circularstring(0 0,1 1,2 0),linestring(2 0,0 0)))",
           "CURVEPOLYGON Z (COMPOUNDCURVE Z (CIRCULARSTRING Z (0 0 5,1 1 5,2 0 5),(2 0 5,0 0 5)))",
           "SRID=4326;CURVEPOLYGONM(COMPOUNDCURVEM(CIRCULARSTRINGM(0 0 5,1 1 5,2 0 5),(2 0 5,0 0 "
           "5)))",
           "CURVEPOLYGON (COMPOUNDCURVE (EMPTY, CIRCULARSTRING (0 0, 1 1, 2 0, 1 0, 0 0)))",
       }) {
    BOOST_TEST(rewritten_curve(wkt) == half);
  }
  BOOST_TEST(to_wkt(read_shape_wkt("CIRCULARSTRING (0 0, 0.1 1, 2 0)", {.decimal = true})) ==
             "CIRCULARSTRING (0 0, 1/10 1, 2 0)");
}

BOOST_AUTO_TEST_CASE(curved_types_without_an_arc_are_straight) {
  BOOST_TEST(features_in("CIRCULARSTRING (0 0, 1 1, 2 2, 2 2, 3 0)") ==
             "LINESTRING (0 0, 2 2, 3 0)");
  BOOST_TEST(
      features_in("MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 1 0), (1 0, 1 1, 0 0))))") ==
      "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))");
  BOOST_TEST(features_in("CURVEPOLYGON EMPTY MULTICURVE EMPTY") ==
             "POLYGON EMPTY; MULTILINESTRING EMPTY");
  // In decimals these three are on a line, and in doubles they are not.
  const std::string_view slight = "CIRCULARSTRING (0 0, 0.1 0.3, 1 3)";
  BOOST_TEST(read_curved_file(slight).shapes.has_value());
  BOOST_TEST(!read_layer(slight, {.decimal = true, .arcs = true}).shapes.has_value());
}

BOOST_AUTO_TEST_CASE(curved_wkb_has_the_layout_of_the_standard) {
  const std::string zero = "0000000000000000";
  const std::string one = "000000000000F03F";
  const std::string two = "0000000000000040";
  const std::string arc = "03000000" + zero + zero + one + one + two + zero;
  const std::string hex =
      "010A00000001000000"
      "010900000002000000"
      "0108000000" +
      arc + "010200000002000000" + two + zero + zero + zero;
  const std::string wkt =
      "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)))";
  BOOST_TEST(to_wkb(read_shape_wkt(wkt)) == bytes_of_hex(hex));
  BOOST_TEST(written(read_curved_file(hex), Format::wkt) == wkt + '\n');

  const std::string with_z = "03000000" + zero + zero + one + one + one + one + two + zero + one;
  for (const std::string header : {"01F0030000", "01080000A0110F0000"}) {  // ISO, and EWKB.
    const Layer layer = read_curved_file(header + with_z);
    BOOST_TEST(written(layer, Format::wkt, {.srid = false}) == "CIRCULARSTRING (0 0, 1 1, 2 0)\n");
    BOOST_TEST(layer.crs == (header.size() > 10 ? "EPSG:3857" : ""));
  }
}

BOOST_AUTO_TEST_CASE(malformed_curves_are_refused_with_their_place) {
  const std::pair<const char*, const char*> cases[] = {
      {"CIRCULARSTRING (0 0, 1 1, 2 0, 3 0)", "f:1:16: a CIRCULARSTRING needs 3, 5, 7"},
      {"CIRCULARSTRING (0 0)", "f:1:16: a CIRCULARSTRING needs"},
      {"COMPOUNDCURVE ((0 0, 1 1),\n(1 2, 3 3))",
       "f:2:1: this piece of a COMPOUNDCURVE starts at (1 2), but the one before it ends at (1 1)"},
      {"COMPOUNDCURVE (COMPOUNDCURVE ((0 0, 1 1)))", "f:1:16: a COMPOUNDCURVE cannot hold a COMP"},
      {"CURVEPOLYGON (POINT (0 0))", "f:1:15: a CURVEPOLYGON cannot hold a POINT"},
      {"MULTISURFACE (CIRCULARSTRING EMPTY)", "f:1:15: a MULTISURFACE cannot hold a CIRC"},
      {"POLYGON (CIRCULARSTRING (0 0, 1 0, 0 0))", "f:1:10: expected '(' or EMPTY"},
      {"010500000001000000010800000000000000", "f:1:19: a MULTILINESTRING cannot hold a CIRC"},
      {"010A000000FFFFFFFF", "f:1:19: the WKB ends"},
  };
  for (const auto& [text, start] : cases) {
    BOOST_TEST(curve_refusal(text).starts_with(start), curve_refusal(text));
  }
}

BOOST_AUTO_TEST_CASE(no_call_takes_an_arc_for_its_chord) {
  check_refused("POINT (1 2)\n" + std::string(unit_disc), "f:2:30:", "found a circular arc");
  const std::string wkb = to_wkb(read_shape_wkt(unit_disc));
  BOOST_CHECK_THROW((void)read_wkt(unit_disc, {.arcs = true}), Error);
  BOOST_CHECK_THROW((void)read_wkb(wkb, {.arcs = true}), Error);
  const Layer layer = read_curved_file(wkb);
  BOOST_TEST(layer.features.empty());
  BOOST_CHECK_THROW((void)overlay_layers({layer}), Error);
  BOOST_TEST(refusal([&] { return written(layer, Format::geojson); }, Error::Code::out_of_range)
                 .find("--flatten") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(only_numbers_that_a_format_holds_are_written) {
  const Shape lens = intersection(read_shape_wkt(unit_disc),
                                  read_shape_wkt("CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))"));
  BOOST_CHECK_THROW((void)to_wkt(lens), Error);
  BOOST_TEST(to_wkt(round_to_doubles(lens)).find("0.5 0.8660254037844386") != std::string::npos);
  BOOST_CHECK_THROW((void)to_wkb(read_shape_wkt("CIRCULARSTRING (0 0, 1/3 1, 2 0)")), Error);
  BOOST_TEST(written({.shapes = read_shape_wkt("POINT (1 2)")}, Format::geojson) ==
             written({.features = read_wkt("POINT (1 2)")}, Format::geojson));
}

BOOST_AUTO_TEST_CASE(curved_features_keep_their_properties) {
  const std::string table = "WKT,\"kind\"\n\"" + std::string(unit_disc) +
                            "\",\"a\"\n\"POINT (5 5)\",\"b\"\n"
                            "\"POLYGON ((0 -1, 2 -1, 2 1, 0 1, 0 -1))\",\"a\"\n";
  const Layer layer = read_curved_file(table);
  BOOST_TEST(written(layer, Format::csv) == table);

  const Layer kinds = dissolve_by(layer, "kind");
  BOOST_TEST_REQUIRE(kinds.properties.size() == 2);
  BOOST_TEST(to_decimal(area(kinds.as_shapes().members().at(0)), 10) == "5.570796327");

  const ShapeMap map = overlay_shape_layers({layer});
  const std::array wells{Point(5, 5), Point(-0.9, 0)};
  const Layer joined =
      join_properties(map, map.subdivision.locate(wells), {read_wkt("POINT (5 5) POINT (-0.9 0)")});
  BOOST_TEST(written(joined, Format::csv) ==
             "WKT,\"kind\"\n\"POINT (5 5)\",\"b\"\n\"POINT (-0.9 0)\",\"a\"\n");
}

BOOST_AUTO_TEST_CASE(pictures_have_true_arcs) {
  BOOST_TEST(drawn(read_shape_wkt(unit_disc))
                 .find("M0 360A360 360 0 0 0 360 720A360 360 0 0 0 720 360"
                       "A360 360 0 0 0 360 0A360 360 0 0 0 0 360Z") != std::string::npos);
  BOOST_TEST(drawn(read_shape_wkt("CIRCULARSTRING (0 0, 1e300 1e300, 2e300 0)"))
                 .find("M0 360A360 360 0 0 1 360 0A360 360 0 0 1 720 360\"") != std::string::npos);
  BOOST_TEST(drawn(read_shape_wkt("CIRCULARSTRING (0 0, 1 1e-200, 2 0)")).find("M0 0L720 0\"") !=
             std::string::npos);
  const Geometry square = read_wkt("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))");
  std::ostringstream straight;
  write_svg(straight, {.items = {{square}}, .half_edges = true});
  BOOST_TEST(drawn(Shape(square), true) == straight.str());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
