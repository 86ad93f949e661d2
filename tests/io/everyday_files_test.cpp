// Files as other programs write them: each is read whole, or says what was left out.
#include "files.hpp"
#include "support/refusal.hpp"

#include <lamina/layer_operations.hpp>
#include <lamina/off.hpp>
#include <lamina/printable.hpp>

namespace lamina::test {

BOOST_AUTO_TEST_SUITE(everyday_files)

std::string lines_of(const std::vector<std::string>& warnings) {
  std::string all;
  for (const std::string& warning : warnings) all += warning + '\n';
  return all;
}

/// Without words, there must be no warning.
void check_read(const std::string& bytes, const std::string& features,
                const char* words = nullptr) {
  BOOST_TEST(refusal_of(bytes) == "read as " + features);
  if (!refusal_of(bytes).starts_with("read as")) return;
  const std::string said = lines_of(read_file(bytes).warnings);
  BOOST_TEST((words == nullptr ? said.empty() : said.find(words) != std::string::npos),
             bytes << " gave: " << said);
}

std::string feature_with(const std::string& members) {
  return R"({"type":"Feature",)" + members + R"(,"geometry":{"type":"Point","coordinates":[1,2]}})";
}

BOOST_AUTO_TEST_CASE(a_stray_quote_swallows_no_rows) {
  check_read("WKT,a\nPOINT (1 2),\"Old\nPOINT (3 4),b\nPOINT (5 6),12\"\n",
             "POINT (1 2) {a: '\"Old'}; POINT (3 4) {a: 'b'}; POINT (5 6) {a: '12\"'}", "quote");
  check_read("a\tWKT\n\"Old\tPOINT (1 2)\n12\"\tPOINT (3 4)\n",
             "POINT (1 2) {a: '\"Old'}; POINT (3 4) {a: '12\"'}", "quote");
  check_read("a,x,y\n\"Old,1,2\n12\",3,4\n", "POINT (1 2) {a: '\"Old'}; POINT (3 4) {a: '12\"'}",
             "quote");
  check_read("WKT,a\nPOINT (1 2),\"two\nlines\"\n", "POINT (1 2) {a: 'two\nlines'}");
}

BOOST_AUTO_TEST_CASE(a_header_or_a_row_may_start_like_a_comment) {
  check_read("#,WKT\n1,POINT (1 2)\n", "POINT (1 2) {#: '1'}");
  for (const std::string name : {"#7", "--", "//a"}) {
    check_read("a,WKT\n" + name + ",\nb,POINT (1 2)\n",
               "GEOMETRYCOLLECTION EMPTY {a: '" + name + "'}; POINT (1 2) {a: 'b'}",
               "rows without a geometry: 1");
  }
  check_read("a,WKT\n# checked, mostly\nb,POINT (1 2)\n", "POINT (1 2) {a: 'b'}", "comments");
}

BOOST_AUTO_TEST_CASE(columns_of_x_and_y_are_points) {
  for (const char* text : {"a,x,y\nb,1,2", "Y;a;X\n2;b;1", "a,lat,lon\nb,2,1",
                           "Lng\tLat\ta\n1\t2\tb", "a,Latitude,Longitude\nb,2,1",
                           "stop_lat,stop_lon,a\n2,1,b", "a x y\nb 1 2", "a,long,lat\nb,1,2"}) {
    check_read(text, "POINT (1 2) {a: 'b'}");
  }
  check_refused("x,y\n1,NaN\n", "f:2:3:", "NaN");
}

BOOST_AUTO_TEST_CASE(the_marks_in_a_coordinate_mean_what_the_table_shows) {
  check_read("x;y\n1,5;−2\n", "POINT (1.5 -2)");
  check_read("x;y\n431,250;7\n", "POINT (431.25 7)");
  check_read("x,y\n431.250,7.125\n", "POINT (431.25 7.125)");
  check_read("lon,lat\n\"13,405\",\"52,520\"\n", "POINT (13.405 52.52)");
  check_read("x\ty\n431,250\t0,125\n", "POINT (431.25 0.125)");
  check_read("x\ty\n431,250\t5,411,000\n", "POINT (431250 5411000)");
  check_read("x\ty\n431,250\t-1,411.5\n", "POINT (431250 -1411.5)");
  check_read("x;y\n431.250;5.411.000,5\n", "POINT (431250 5411000.5)");
  check_read("x;y\n431 250,5;5\u202F411\u202F000\n", "POINT (431250.5 5411000)");
  check_read("x;y\n2'600'000.5;4,31,250\n", "POINT (2600000.5 431250)");
  check_refused("x,y\n7,\"431,250\"\n", "f:2:4:", "'431,250' could be 431250 or 431.250; save");
  check_refused("x\ty\n431,250\t7.5\n", "f:2:1:", "could be");
  check_refused("x;y\n7,5;1.250\n", "f:2:5:", "could be 1250 or 1.250");
  for (const std::string cell : {"1,2,3", "1 2", "1.234.56", "1,234 567,8", "+-1", "1,5,"}) {
    check_refused("x;y\n" + cell + ";2\n", "f:2:1:", "expected a coordinate");
  }
}

BOOST_AUTO_TEST_CASE(a_row_that_sums_up_the_others_is_no_feature) {
  const std::string rows = "a,2,7\nb,4.5,1\n";
  const std::string points = "POINT (2 7) {n: 'a'}; POINT (4.5 1) {n: 'b'}";
  for (const char* total : {"Total,6.5,8", "SUMME:,6.50,8.00", "Kent total,6.5,8", ",6.5,8",
                            "Total,,", "Total,6.5,", "Sum,6.5,8\nMean,3.3,4", "合計,6.5,8"}) {
    check_read("n,x,y\n" + rows + total, points, "sum up the others");
  }
  check_read("n,x,y\nTotal,6.5,8\n" + rows, points, "1, at 2:1");
  check_read("n,x,y\na,2,7\nSubtotal,2,7\nb,4.5,1\nSubtotal,4.5,1\nGrand Total,6.5,8", points,
             "3,");
  check_read("x,y,n\n2,7,a\n4.5,1,b\nTotal,,9", points, "sum up");
  check_read("WKT,n\nPOINT (2 7),a\nPOINT (4.5 1),b\nTotal,9\n,Mean", points, "sum up");
  check_refused("n,x,y\n" + rows + "Total,7.5,9", "f:4:1:", "move it up");
}

BOOST_AUTO_TEST_CASE(a_place_may_be_called_total_or_lie_at_the_sum) {
  check_read("n,x,y\nTotal,2,7\nEsso,4,1", "POINT (2 7) {n: 'Total'}; POINT (4 1) {n: 'Esso'}");
  check_read("n,x,y\na,8,47\nb,9,48\nTotal,7,46",
             "POINT (8 47) {n: 'a'}; POINT (9 48) {n: 'b'}; POINT (7 46) {n: 'Total'}");
  check_read("n,x,y\nTotal,2,7\nTotal,4,1", "POINT (2 7) {n: 'Total'}; POINT (4 1) {n: 'Total'}");
  check_read("x,y\n1,0\n0,1\n1,1", "POINT (1 0); POINT (0 1); POINT (1 1)");
  check_read(
      "WKT,n\nPOINT (1 1),a\n,Total\nPOINT (2 2),Total",
      "POINT (1 1) {n: 'a'}; GEOMETRYCOLLECTION EMPTY {n: 'Total'}; POINT (2 2) {n: 'Total'}",
      "without a geometry");
}

BOOST_AUTO_TEST_CASE(a_cell_may_hold_geojson) {
  check_read(R"(a,shape
b,"{""type"": ""Point"", ""coordinates"": [1, 2]}")",
             "POINT (1 2) {a: 'b'}");
  check_read("a\tshape\nb\t{\"coordinates\":[1,2],\"type\":\"Point\"}", "POINT (1 2) {a: 'b'}");
}

BOOST_AUTO_TEST_CASE(a_table_is_not_taken_for_another_format) {
  check_read("id,g\n0100000000000000012345,POINT (1 2)",
             "POINT (1 2) {id: '0100000000000000012345'}");
  check_read("010100000012345678,POINT (1 2)", "POINT (1 2) {field_1: '010100000012345678'}");
  check_read("PAR1,WKT\nb,POINT (1 2)", "POINT (1 2) {PAR1: 'b'}");
  check_read("<5 years,WKT\nb,POINT (1 2)", "POINT (1 2) {<5 years: 'b'}");
  check_read("{id},WKT\nb,POINT (1 2)", "POINT (1 2) {{id}: 'b'}");
  check_read("id WKT\n7 POINT (1 2)\n8   LINESTRING (0 0, 1 1)\n",
             "POINT (1 2) {id: '7'}; LINESTRING (0 0, 1 1) {id: '8'}");
}

BOOST_AUTO_TEST_CASE(empty_parentheses_are_empty) {
  for (const std::string type : {"POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING",
                                 "MULTIPOLYGON", "GEOMETRYCOLLECTION"}) {
    check_read(type + "()", type + " EMPTY");
  }
  BOOST_TEST(read_wkt("POLYGON(())").empty());
}

BOOST_AUTO_TEST_CASE(json_is_read_as_python_and_scripts_write_it) {
  check_read(feature_with(R"("properties":{"a":NaN,"b":[-Infinity],"c":"x\ud800"})"),
             "POINT (1 2) {a: null, b: [null], c: 'x\xEF\xBF\xBD'}", "3");
  check_read("var d = " + feature_with(R"("properties":null)") + ";", "POINT (1 2)");
  check_refused(R"({"type":"Point","coordinates":[1,Infinity]})", "f:1:34:", "infinity");
}

BOOST_AUTO_TEST_CASE(names_that_collide_are_all_kept) {
  check_read(feature_with(R"("id":7,"properties":{"id":8})"), "POINT (1 2) {feature_id: 7, id: 8}");
  check_read(feature_with(R"("properties":{"id":7,"id":8})"), "POINT (1 2) {id: 7, id_2: 8}",
             "repeated");
  std::vector<std::string> warnings;
  const Layer layer = read_file(feature_with(R"("properties":{"WKT":"a","b":null,"c":""})"));
  check_read(written(layer, Format::csv, {.warnings = &warnings}),
             "POINT (1 2) {WKT_1: 'a', b: null, c: ''}");
  BOOST_TEST(warnings.size() == 1);
}

BOOST_AUTO_TEST_CASE(any_reference_system_is_carried_through) {
  for (const std::string crs :
       {R"({"type":"name","properties":{"name":"urn:ogc:def:crs,crs:EPSG::27700,crs:EPSG::5701"}})",
        R"({"type":"link","properties":{"href":"data.prj","type":"esriwkt"}})"}) {
    const Layer layer =
        read_file(R"({"type":"FeatureCollection","features":[],"crs":)" + crs + "}");
    BOOST_TEST(written(layer, Format::geojson).find(crs) != std::string::npos);
    BOOST_TEST(!crs_conflict(layer, read_file(feature_with(R"("id":1)"))).empty());
    BOOST_TEST(crs_conflict(layer, read_file("POINT (1 2)")).empty());
  }
  BOOST_TEST(crs_conflict({.crs = "EPSG:4269"}, {.implies_degrees = true}).empty());
}

BOOST_AUTO_TEST_CASE(a_spreadsheet_runs_no_cell) {
  const auto cell = [](const std::string& text, const WriteOptions& options = {}) {
    const Layer layer{read_wkt("POINT (1 2)"), {{{"a", text}}}};
    return read_file(written(layer, Format::csv, options)).properties.at(0).at(0).value;
  };
  for (const std::string text : {"=1", " =1", "+SUM(A1)", "-2+3|x", "-1 (SUM(A1))", "@a!b"}) {
    BOOST_TEST(cell(text) == "'" + text);
    BOOST_TEST(cell(text, {.keep_formulas = true}) == text);
  }
  for (const std::string text : {"-1.5", "+1 (555) 010-9999", "-12.5 (est.)", "@name", "a=b"}) {
    BOOST_TEST(cell(text) == text);
  }
}

BOOST_AUTO_TEST_CASE(messages_hold_no_control_codes) {
  BOOST_TEST(printable("a\x1B[2J\xC2\x9B\xFF\xC3\xA9") == "a\\x1b[2J\\xc2\\x9b\\xff\xC3\xA9");
  BOOST_TEST(refusal_of("POINT (1 \xC2\x9B)").find('\x9B') == std::string::npos);
}

BOOST_AUTO_TEST_CASE(off_may_have_several_records_on_a_line) {
  const FaceLists surface = read_off("OFF\n4 2 0\n0 0 0 1 0 0\n0 1 0 0 0 1\n3 0 1 2\n3 0 2 3\n");
  BOOST_TEST(surface.vertex_count == 4);
  BOOST_CHECK((surface.faces == decltype(surface.faces){{0, 1, 2}, {0, 2, 3}}));
}

BOOST_AUTO_TEST_CASE(a_coordinate_has_a_limit_that_bounds_its_cost) {
  BOOST_TEST(!read_wkt("POINT (1e999 1e-999)", {.decimal = true}).empty());
  BOOST_CHECK_THROW(static_cast<void>(read_wkt("POINT (0 1e-1000)", {.decimal = true})), Error);
  check_refused("POINT (0 1/" + repeated("7", 4000) + ")", "f:1:8:", "4,000");
}

BOOST_AUTO_TEST_CASE(joined_properties_do_not_grow_with_the_names_of_other_features) {
  std::string text;
  for (int i = 0; i < 100; ++i)
    text += feature_with(R"("properties":{"k)" + std::to_string(i) + "\":1}");
  const Layer pieces = split_layer(read_file(text), read_file("POLYGON ((0 0, 9 0, 0 9))"),
                                   Keep::inside, {}, Joining::on_demand);
  BOOST_TEST(pieces.properties.empty());
  BOOST_CHECK((pieces.properties_of(7) == Properties{{"k7", "1", Property::Kind::json},
                                                     {"feature", "0", Property::Kind::json}}));
  BOOST_TEST(refusal([&] { return pieces.properties_of(100); }) == "the layer has no feature 100");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
