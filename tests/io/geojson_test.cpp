#include "files.hpp"

namespace lamina::test {

namespace {

const std::string json_point = R"({"type":"Point","coordinates":[1,2]})";

std::string json_feature(const std::string& properties) {
  return R"({"type":"Feature","properties":)" + properties + R"(,"geometry":)" + json_point + "}";
}

}  // namespace

BOOST_AUTO_TEST_SUITE(geojson)

BOOST_AUTO_TEST_CASE(a_geometry_a_feature_and_a_collection_read_alike) {
  const std::string feature = json_feature("null");
  for (const std::string& text : {
           json_point,
           feature,
           R"({"features":[)" + feature + R"(],"bbox":[1,2,1,2],"type":"FeatureCollection"})",
           "[" + feature + "]",
           "\xEF\xBB\xBF// points\r\n" + json_point,
           std::string(R"({ "coordinates" : [ 1.0 , 2e0 , 3 ] , "type" : "POINT" })"),
       }) {
    BOOST_TEST(features_in(text) == "POINT (1 2)");
  }
}

BOOST_AUTO_TEST_CASE(a_foreign_member_may_resemble_a_defined_one_but_not_be_one) {
  Layer layer = read_file(R"({"Type":"foreign","type":"Point","coordinates":[1,2]})");
  BOOST_TEST(written(layer, Format::geojson).find(R"("Point","Type":"foreign",)") !=
             std::string::npos);
  layer.properties.at(0).at(0).name = "type";
  BOOST_CHECK_THROW(written(layer, Format::geojson), Error);
}

BOOST_AUTO_TEST_CASE(sequences_give_a_feature_for_each_text) {
  const std::string expected = "POINT (1 2) {n: 1}; POINT (1 2)";
  BOOST_TEST(features_in(json_feature(R"({"n":1})") + "\r\n\r\n" + json_point) == expected);
  BOOST_TEST(features_in("\x1E" + json_feature(R"({"n":1})") + "\n\x1E" + json_point) == expected);
}

BOOST_AUTO_TEST_CASE(a_null_geometry_keeps_its_place_and_its_id) {
  BOOST_TEST(features_in(R"({"type":"Feature","id":7,"geometry":null,"properties":{"a":"b"}})") ==
             "GEOMETRYCOLLECTION EMPTY {id: 7, a: 'b'}");
  // As PostGIS's ST_AsGeoJSON writes a row without one.
  BOOST_TEST(
      features_in(R"({"type": "Feature", "geometry": {"type": null}, "properties": {"a": 3}})") ==
      "GEOMETRYCOLLECTION EMPTY {a: 3}");
}

BOOST_AUTO_TEST_CASE(properties_come_through_unchanged) {
  const std::string properties =
      R"({"z":123456789012345678901234567890,"a":1.50,"m":-0,"e":1E+2,"t":true,"n":null,)"
      R"("\"\\":"Köln\n<&>","type":{"b":[1.0,"x \" y\\"],"a":{}}})";
  const std::string text = written(read_file(json_feature(properties)), Format::geojson);
  BOOST_TEST(text == "{\"type\":\"FeatureCollection\",\"name\":\"f\",\"features\":[\n" +
                         json_feature(properties) + "\n]}\n");
  BOOST_TEST(features_in(json_feature("{\"a\": [1,\n 2], \"b\": \"\\u00e9\"}")) ==
             "POINT (1 2) {a: [1,2], b: 'é'}");
}

BOOST_AUTO_TEST_CASE(coordinates_follow_the_rules_for_numbers) {
  const char* text = R"({"type":"Point","coordinates":[0.1,18446744073709551617]})";
  BOOST_TEST(features_in(text) == "POINT (0.1 18446744073709551617)");
  BOOST_TEST(written(read_layer(text, {.decimal = true}), Format::wkt) ==
             "POINT (1/10 18446744073709551617)\n");
}

BOOST_AUTO_TEST_CASE(exact_decimals_may_lie_beyond_doubles) {
  const Layer layer =
      read_layer(R"({"type":"Point","coordinates":[1e400,-1E-400]})", {.decimal = true});
  BOOST_CHECK(layer.features.members()[0] == read_wkt("POINT (1e400 -1e-400)", {.decimal = true}));
  const std::string feature = json_feature(R"({"a":[1e400]})");
  BOOST_TEST(written(read_file(feature), Format::geojson).find(feature) != std::string::npos);
}

BOOST_AUTO_TEST_CASE(an_array_of_numbers_is_held_to_the_grammar_of_json) {
  for (const std::string array : {"[0]", "[-0.5e+3,1E2]", "[]", "[1,true]", "[1,[2,3],4]"}) {
    BOOST_TEST(features_in(json_feature("{\"a\":" + array + "}")) ==
               "POINT (1 2) {a: " + array + "}");
  }
  for (const std::string array : {"[01]", "[1.]", "[.5]", "[+1]", "[-]", "[1e]", "[1/2]", "[1,]",
                                  "[,1]", "[1 2]", "[1,\f2]", "[1}"}) {
    check_refused(json_feature("{\"a\":" + array + "}"), "f:1:", "not JSON");
  }
}

BOOST_AUTO_TEST_CASE(all_types_come_back) {
  const Layer layer = read_file(
      "POINT EMPTY MULTIPOINT (1 2, 3 4) LINESTRING (0 0, 1 1) MULTILINESTRING ((0 0, 1 1), (2 2, "
      "3 3)) GEOMETRYCOLLECTION (MULTIPOINT EMPTY, GEOMETRYCOLLECTION (POINT (1 2)), POLYGON EMPTY)"
      "GEOMETRYCOLLECTION EMPTY MULTIPOLYGON (((0 0, 0 4, 4 0, 0 0), (1 1, 2 1, 1 2, 1 1)))");
  BOOST_CHECK(read_file(written(layer, Format::geojson)).features == layer.features);
}

BOOST_AUTO_TEST_CASE(what_geojson_has_no_form_for_is_closed_or_left_out) {
  const Layer layer = read_file("POLYGON ((0 0, 1 0, 0 1)) MULTIPOINT (EMPTY, (1 2), EMPTY)");
  BOOST_TEST(features_in(written(layer, Format::geojson)) ==
             "POLYGON ((0 0, 1 0, 0 1, 0 0)); MULTIPOINT ((1 2))");
}

BOOST_AUTO_TEST_CASE(the_crs_member_is_kept) {
  const auto with_crs = [](const std::string& name) {
    return read_file(R"({"type":"FeatureCollection","features":[],"crs":{"type":"name",)"
                     R"("properties":{"name":")" +
                     name + R"("}}})");
  };
  BOOST_TEST(with_crs("urn:ogc:def:crs:OGC:1.3:CRS84").crs == "EPSG:4326");
  BOOST_TEST(with_crs("urn:ogc:def:crs:EPSG:6.6:3857").crs == "EPSG:3857");
  BOOST_TEST(read_file(written(with_crs("epsg:3857"), Format::geojson)).crs == "EPSG:3857");
  BOOST_TEST(read_file(written(with_crs("EPSG:4326"), Format::geojson)).crs == "");
}

BOOST_AUTO_TEST_CASE(a_fault_has_a_place_and_a_cause) {
  const std::string point = "{\"type\":\"Point\",\n\"coordinates\":";
  check_refused(point + "[1,NaN]}", "f:2:18:", "NaN");
  check_refused(point + "[1,\"2\"]}", "f:2:18:", "expected a number");
  check_refused(point + "[1]}", "f:2:15:", "two numbers");
  check_refused(point + "[1,5, 2,5]}", "f:2:15:", "decimal commas");
  check_refused(point + "[1,1e999]}", "f:2:15:", "--decimal");
  check_refused(point + "[1,2", "f:2:19:", "end of input");
  check_refused(point + "[1,2],\"coordinates\":[3,4]}", "f:2:35:", "a second member");
  check_refused(point + "[1,2]}}", "f:2:21:", "a GeoJSON object");
  check_refused(point + repeated("[", 100'000), "f:2:214:", "200 levels");
  check_refused(R"({"type":"Polygon","coordinates":[[1,2]]})", "f:1:35:", "a position");
  check_refused(R"({"type":"Polygn","coordinates":[]})", "f:1:9:", "Polygn");
  check_refused(R"({"type":"Feature"})", "f:1:1:", "no \"geometry\"");
  check_refused(R"({"type":"Topology"})", "f:1:9:", "TopoJSON");
  check_refused(R"({"geometryType":"esriGeometryPoint","features":[]})", "f:1:1:", "Esri JSON");
}

BOOST_AUTO_TEST_CASE(a_layer_that_cannot_be_written_writes_nothing) {
  const Geometry point = read_wkt("POINT (1 2)");
  for (const Layer& layer : {Layer{read_wkt("POINT (1 2) POINT (1/3 0)")},
                             Layer{point, {{{"a", "{", Property::Kind::json}}}},
                             Layer{point, {{{"a", "1 2", Property::Kind::json}}}},
                             Layer{point, {Properties(), Properties()}}}) {
    std::ostringstream stream;
    BOOST_CHECK_THROW(write_layer(stream, layer, Format::geojson), Error);
    BOOST_TEST(stream.str() == "");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
