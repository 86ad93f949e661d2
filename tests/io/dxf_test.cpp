#include "dxf_files.hpp"
#include "files.hpp"
#include "support/refusal.hpp"

#include <lamina/shape_measure.hpp>
#include <lamina/validity.hpp>

#include <bit>

namespace lamina::test {
namespace {

/// Its extents and its area.
std::string measures_of(const std::string& bytes, int digits = 6) {
  const Shape shape = read_dxf_file(bytes).as_shapes();
  const Bounds box = bounds(shape).value();
  std::string text;
  for (const Rational& side :
       {exact_x(box.low), exact_y(box.low), exact_x(box.high), exact_y(box.high)}) {
    text += to_decimal(to_rational(std::round(to_double(side) * 1000) / 1000), 6) + ' ';
  }
  return text + "area " + to_decimal(area(shape), digits);
}

std::string dxf_written(const Shape& shape) {
  Layer layer;
  layer.shapes = rounded(shape, {.form = Arc::Form::bulge}).value;
  return written(layer, Format::dxf);
}

const std::string dxf_triangle = " 0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 10 0 20 1 ";
/// The quarter of a disc of radius 2 in the first quadrant.
const std::string dxf_quadrant =
    " 0 LINE 10 0 20 0 11 2 21 0 0 LINE 10 0 20 0 11 0 21 2 0 ARC 10 0 20 0 40 2 50 0 51 90 ";

}  // namespace

BOOST_AUTO_TEST_CASE(dxf_entities_have_their_shapes) {
  const auto check = [](const std::string& entities, const std::string& expected, int digits = 6) {
    BOOST_TEST(measures_of(dxf_of(entities), digits) == expected);
  };
  check(dxf_quadrant, "0 0 2 2 area 3.14159265358979", 15);
  check("0 CIRCLE 10 1 20 2 40 1", "0 1 2 3 area 3.14159");
  check("0 ARC 10 1 20 2 40 1 50 30 51 390", "0 1 2 3 area 3.14159");
  check("0 ARC 10 0 20 0 40 1 50 90 51 0 0 LINE 10 1 20 0 11 0 21 1", "-1 -1 1 1 area 2.85619");
  check("0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1", "0 0 2 1 area 1.5708");
  check(
      "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 2 20 0 0 "
      "SEQEND",
      "0 -1 2 0 area 1.5708");
  check("0 ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 6.28319", "-2 -4 2 4 area 25.133", 5);
  check(
      "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 2 20 0 41 1 10 2 20 2 41 0.7071067811865476 "
      "10 0 20 2 41 1 0 LWPOLYLINE 10 2 20 0 10 0 20 0 10 0 20 2",
      "0 0 2 2 area 3.14159");
  check("0 SPLINE 10 0 20 0 10 0 20 4 10 4 20 4 10 4 20 0 0 LINE 10 0 20 0 11 4 21 0",
        "0 0 4 3 area 9.6", 4);
  check("0 SPLINE 11 0 21 0 11 1 21 1 11 2 21 0 0 LINE 10 0 20 0 11 2 21 0", "0 0 2 1 area 1.25",
        4);
  check("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1", "-1 -1 1 1 area 3.05", 4);
}

BOOST_AUTO_TEST_CASE(dxf_extrusion_of_minus_z_mirrors) {
  BOOST_TEST(
      measures_of(dxf_of(
          "0 ARC 10 5 20 0 40 1 50 270 51 90 230 -1 0 LINE 10 -5 20 1 11 -5 21 -1 230 -1")) ==
      "-6 -1 -5 1 area 1.5708");
  BOOST_TEST(measures_of(dxf_of("0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1 230 -1")) ==
             "-2 0 0 1 area 1.5708");
  BOOST_TEST(
      measures_of(dxf_of("0 ELLIPSE 10 5 20 0 11 2 21 0 40 0.5 41 0 42 3.141592653589793 230 -1 "
                         "0 LINE 10 3 20 0 11 7 21 0"),
                  4) == "3 -1 7 0 area 3.142");
}

BOOST_AUTO_TEST_CASE(dxf_blocks_are_placed) {
  const std::string blocks =
      "0 BLOCK 2 Q 10 0 20 0" + dxf_quadrant +
      "0 ENDBLK 0 BLOCK 2 outer 10 1 20 0 0 INSERT 2 q 10 1 20 5 50 90 0 ENDBLK";
  const auto check = [&](const std::string& insert, const std::string& expected) {
    BOOST_TEST(measures_of(dxf_of("0 INSERT " + insert, blocks), 4) == expected);
  };
  check("2 Q 10 10 20 20 41 2 42 2", "10 20 14 24 area 12.57");
  check("2 Q 41 -1", "-2 0 0 2 area 3.142");
  check("2 Q 10 3 20 0 230 -1", "-5 0 -3 2 area 3.142");
  check("2 Q 41 3 50 90", "-2 0 0 6 area 9.425");
  check("2 Q 50 90 41 0.5 42 0.5 70 3 71 2 44 10 45 5", "-6 0 0 21 area 4.712");
  check("2 OUTER 42 -1", "-2 -7 0 -5 area 3.142");
  BOOST_TEST(measures_of(dxf_of("", "0 BLOCK 2 *Model_Space" + dxf_triangle + "0 ENDBLK")) ==
             "0 0 2 1 area 1");
}

BOOST_AUTO_TEST_CASE(dxf_blocks_are_told_apart_by_characters_and_not_bytes) {
  const auto inserted = [](const std::string& name, const std::string& other,
                           const std::string& wanted, const std::string& header) {
    const std::string blocks = "0 BLOCK 2 " + name + dxf_triangle + "0 ENDBLK 0 BLOCK 2 " + other +
                               dxf_quadrant + "0 ENDBLK";
    return measures_of(dxf_of("0 INSERT 2 " + wanted, blocks, header));
  };
  // In Shift JIS, イ and ツ end with the bytes of C and c.
  for (const char* header : {"9 $DWGCODEPAGE 3 ANSI_932", ""})
    BOOST_TEST(inserted("\x83\x43", "\x83\x63", "\x83\x43", header) == "0 0 2 1 area 1");
  BOOST_TEST(inserted("T\xFCr", "Tor", "t\\U+00FCr", "") == "0 0 2 1 area 1");
}

BOOST_AUTO_TEST_CASE(dxf_blocks_without_end_are_refused_at_once) {
  check_refused(
      dxf_of("0 INSERT 2 A", "0 BLOCK 2 A 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK"),
      "f:", "the block 'A' holds itself");
  const auto tower = [](int height, const std::string& top) {
    std::string blocks = "0 BLOCK 2 B0 " + top + " 0 ENDBLK";
    for (int i = 1; i <= height; ++i) {
      blocks += " 0 BLOCK 2 B" + std::to_string(i) + " 0 INSERT 70 999 2 B" +
                std::to_string(i - 1) + " 0 ENDBLK";
    }
    return dxf_of(dxf_triangle + "0 INSERT 2 B" + std::to_string(height), blocks);
  };
  check_refused(tower(150, dxf_triangle), "f:", "the drawing expands to 1e+300 vertices");
  check_refused(tower(999, dxf_triangle), "f:", "nested more than 200 levels");
  BOOST_TEST(measures_of(tower(150, "0 TEXT")) == "0 0 2 1 area 1");
}

BOOST_AUTO_TEST_CASE(dxf_layers_are_picked_and_become_a_property) {
  const std::string file =
      dxf_of("0 INSERT 8 Cut 2 T 0 LINE 8 notes 10 5 20 5 11 6 21 5 0 TEXT 8 notes",
             "0 BLOCK 2 T" + dxf_triangle + "0 ENDBLK", "9 $INSUNITS 70 4");
  BOOST_TEST(
      features_in(file) ==
      "POLYGON ((0 0, 2 0, 0 1, 0 0)) {layer: 'Cut'}; LINESTRING (5 5, 6 5) {layer: 'notes'}");
  const Layer cut = read_dxf_file(file, {.layers = {"CUT"}});
  BOOST_TEST(cut.features.path_count() == 1);
  BOOST_TEST(cut.warnings.empty());
  BOOST_TEST(cut.units == "millimetres");
  BOOST_TEST(refusal([&] { read_dxf_file(file, {.layers = {"x"}}); }, Error::Code::bad_input) ==
             "f: there is nothing on the layers that were picked; the drawing uses '0', 'Cut' and "
             "'notes'");
}

BOOST_AUTO_TEST_CASE(dxf_names_are_the_same_in_either_case_beyond_ascii) {
  const std::string file = dxf_of(dxf_triangle + "8 FRÄSEN_ŁŽ_ΤΟΜΉΣ_РЁЗ");
  BOOST_TEST(read_dxf_file(file, {.layers = {"fräsen_łž_τομής_рёз"}}).features.path_count() == 1);

  const Layer both{read_wkt("GEOMETRYCOLLECTION (POINT (0 0), POINT (1 1))"),
                   {{{"layer", "Tür"}}, {{"layer", "TÜR"}}}};
  const std::string text = written(both, Format::dxf);
  BOOST_TEST(text.find("\nT\xFCr\n") != std::string::npos);
  BOOST_TEST(text.find("\nT\xDCR\n") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(dxf_names_are_decoded) {
  const auto name = [](const std::string& raw, const std::string& header) {
    return read_dxf_file(dxf_of(dxf_triangle + "8 " + raw, "", header))
        .properties.at(0)
        .at(0)
        .value;
  };
  BOOST_TEST(name("Fr\xE4sen", "") == "Fräsen");
  BOOST_TEST(name("Fräsen", "9 $ACADVER 1 AC1021") == "Fräsen");
  BOOST_TEST(name("\\U+0420\\U+D83D\\U+DE00\\x", "") == "Р😀\\x");
  BOOST_TEST(name("\xD0\xE5\xE7", "9 $DWGCODEPAGE 3 ANSI_1251") == "Рез");
  BOOST_TEST(name("\x95\x5C\\M+1955C", "9 $DWGCODEPAGE 3 ANSI_932") == "表表");
  BOOST_TEST(name("\xE0\xE1", "9 $DWGCODEPAGE 3 ANSI_1255") == "\u05D0\u05D1");
  BOOST_TEST(name("\xD0inh", "9 $DWGCODEPAGE 3 ANSI_1258") == "Đinh");
  BOOST_TEST(name("\xA9roub", "9 $DWGCODEPAGE 3 iso8859-2") == "Šroub");
  BOOST_TEST(name("Fr\x8Asen", "9 $DWGCODEPAGE 3 mac-roman") == "Fräsen");
  BOOST_TEST(name("\x88\x61", "9 $DWGCODEPAGE 3 JOHAB") == "가");
}

BOOST_AUTO_TEST_CASE(dxf_is_read_as_any_program_saves_it) {
  const std::string file = dxf_of("0 LINE 8 a 10 0.5 20 0 11 1 21 +2.0E0");
  const std::string expected = "LINESTRING (0.5 0, 1 2) {layer: 'a'}";
  const auto replaced = [&](char from, const std::string& to) {
    std::string text;
    for (const char c : file) text += c == from ? to : std::string(1, c);
    return text;
  };
  for (const std::string& form :
       {replaced('\n', "\r\n"), replaced('\n', "\r"), replaced('\n', "\r\r\n"),
        replaced('\n', " \n  "), replaced('.', ","), as_utf16(file), "\xEF\xBB\xBF" + file,
        "999\nby hand\n" + file + "\x1A", file.substr(0, file.size() - 6)}) {
    BOOST_TEST(features_in(form) == expected);
  }
  for (const std::size_t width : {1, 2}) {
    std::string binary("AutoCAD Binary DXF\r\n\x1A\0", 22);
    std::istringstream words(
        "0 SECTION 2 ENTITIES 0 LINE 8 a 10 0.5 20 0 11 1 21 2 0 ENDSEC 0 EOF");
    std::string value;
    for (int code = 0; words >> code >> value;) {
      binary += static_cast<char>(code) + std::string(width - 1, '\0');
      if (code < 10) binary += value + '\0';
      for (int i = 0; code >= 10 && i < 8; ++i) {
        binary += static_cast<char>(std::bit_cast<std::uint64_t>(std::stod(value)) >> 8 * i);
      }
    }
    BOOST_TEST(features_in(binary) == expected);
    check_refused(binary.substr(0, binary.size() - 20), "f: byte", "cut off");
  }
  BOOST_TEST(
      to_wkt(read_dxf_file(dxf_of("0 LINE 10 0.1 20 0 11 1 21 0"), {.decimal = true}).features) ==
      "GEOMETRYCOLLECTION (LINESTRING (1/10 0, 1 0))");
}

BOOST_AUTO_TEST_CASE(dxf_warnings_say_what_was_changed_and_where) {
  const Layer layer = read_dxf_file(
      dxf_of("0 LWPOLYLINE 10 0 20 0 10 100 20 0 10 0 20 50 0 LINE 10 0 20 50.0005 11 0 21 40.1234 "
             "0 TEXT 0 TEXT 0 HATCH 0 INSERT 2 lost"));
  BOOST_TEST(
      warnings_of(layer) ==
      "f: skipped 1 HATCH, 1 INSERT of the missing block 'lost' and 2 TEXT; only lines, arcs and "
      "curves are read\n"
      "f: closed 1 gap of at most 0.0005\n"
      "f: 1 chain did not close, and is read as a path; an SVG picture marks the 2 open ends\n"
      "f: open ends at (0 0) and (0 40.1234): --weld 40.4 would join them\n");
  BOOST_CHECK((layer.open_ends == std::vector<Point>{{0, 0}, {0, 40.1234}}));
}

BOOST_AUTO_TEST_CASE(dxf_faults_name_their_cause) {
  check_refused(std::string("AC1032\0\0\0\0", 10), "f:", "a DWG drawing");
  check_refused(dxf_of("0 CIRCLE 67 1 0 VIEWPORT 67 1", "0 BLOCK 2 *Paper_Space0 0 LINE 0 ENDBLK"),
                "f:", "paper space holds 2 objects");
  check_refused(dxf_of("0 TEXT"), "f:", "only 1 TEXT");
  check_refused(dxf_of("", "0 BLOCK 2 T" + dxf_triangle + "0 ENDBLK"),
                "f:", "the block 'T' is not");
  check_refused(dxf_of("0 CIRCLE 10 0 20 0 40 1 220 1 230 0"), "f:18:1",
                "not parallel to the XY plane");
  check_refused(dxf_of("0 LINE 10 0 20 0 11 1 21 0 31 1"), "f:18:1",
                "not parallel to the XY plane");
  check_refused(dxf_of("0 LINE 10 0 20 nan 11 1 21 0"), "f:22:1", "expected a finite number");
  check_refused(dxf_of("0 LINE 10 0 20 0 11 1"), "f:18:1", "lacks the group 21");
  check_refused(dxf_of("0 LINE 10 20 0 11 1 21 0"), "f:", "a line before it may be missing");
  check_refused(dxf_of("0 LWPOLYLINE 10 0 10 1 20 0"), "f:22:1", "needs an x (10) and then a y");
  check_refused(dxf_of("0 SPLINE 71 1 40 0 40 1 40 2 10 0 20 0 10 1 20 1"), "f:18:1",
                "has 3 knots");
  check_refused(dxf_of("0 ARC 10 1e308 20 0 40 1e308 50 0 51 9"), "f:18:1", "beyond the range");
  check_refused(dxf_of(dxf_triangle).substr(0, 100), "f:", "cut off");
  BOOST_TEST(warnings_of(read_dxf_file(dxf_of(""))) == "f: the model space is empty\n");
  BOOST_TEST(refusal([] {
               read_dxf_file(dxf_of("0 SPLINE 11 0 21 0 11 9 21 9"), {.curve_tolerance = 1e-20});
             }).ends_with("the least --curve-tolerance that doubles can keep here is 2.62e-10"));
}

BOOST_AUTO_TEST_CASE(dxf_output_keeps_bulges_and_circles) {
  const std::string entities =
      "0 LWPOLYLINE 70 1 10 0 20 0 42 0.3 10 30.7 20 0 10 30.7 20 30 10 0 20 30 0 CIRCLE 10 10.1 "
      "20 7.3 40 2.55";
  const Shape part = read_dxf_file(dxf_of(entities)).as_shapes();
  const std::string file = dxf_written(part);
  BOOST_TEST(file.find("AcDbCircle\n 10\n10.1\n 20\n7.3\n 30\n0\n 40\n2.55\n") !=
             std::string::npos);
  BOOST_TEST(file.find(" 90\n4\n 70\n1\n 10\n0\n 20\n0\n 42\n0.3\n") != std::string::npos);
  BOOST_TEST(symmetric_difference(part, read_dxf_file(file).as_shapes()).empty());

  Layer exact;
  exact.shapes = read_shape_wkt("CIRCULARSTRING (0 0, 1 1, 3 0)");
  BOOST_TEST(refusal([&] { written(exact, Format::dxf); }, Error::Code::out_of_range)
                 .starts_with("DXF holds only"));
}

BOOST_AUTO_TEST_CASE(dxf_output_of_a_circle_that_nearly_touches_is_valid) {
  // The radius 1 is within an ulp of the hole's, and would cross the shell.
  const double edge = std::nextafter(1.0, 0);
  const Point top(0, edge);
  const Point bottom(0, -top.y());
  for (const double side : {edge, 2.0}) {
    const Shape part =
        Shape::polygon({{{{-3, -3}, {side, -3}}, {{side, -3}, {side, 3}}, {{side, 3}, {-3, 3}}},
                        {Arc::with_bulge(top, bottom, -1), Arc::with_bulge(bottom, top, -1)}});
    const std::string file = dxf_written(part);
    BOOST_TEST((file.find("\nCIRCLE\n") != std::string::npos) == (side == 2));
    const Layer again = read_dxf_file(file);
    BOOST_TEST(warnings_of(again) == "");
    BOOST_TEST(again.as_shapes().path_count() == 2);
  }
}

BOOST_AUTO_TEST_CASE(dxf_output_says_whether_its_units_are_metric) {
  const auto is_metric = [](const std::string& units) {
    Layer layer{read_wkt("POINT (0 0)")};
    layer.units = units;
    return written(layer, Format::dxf).find("$MEASUREMENT\n 70\n1\n") != std::string::npos;
  };
  for (const char* units : {"millimetres", "angstroms", "parsecs"}) BOOST_TEST(is_metric(units));
  for (const char* units : {"yards", "US survey feet"}) BOOST_TEST(!is_metric(units));
}

BOOST_AUTO_TEST_CASE(dxf_output_is_safe_from_any_name) {
  const auto round_trip = [](const std::string& name) {
    Layer layer{read_wkt("POLYGON ((0 0, 1 0, 0 1, 0 0))"), {{{"Layer", name}}}};
    layer.units = "inches";
    const Layer again = read_dxf_file(written(layer, Format::dxf));
    BOOST_TEST(again.units == "inches");
    BOOST_TEST(again.properties.size() == 1);
    return again.properties.at(0).at(0).value;
  };
  BOOST_TEST(round_trip("a\n  0\nEOF\r") == "a_  0_EOF");
  BOOST_TEST(round_trip("\\U+0041<*>") == "_U+0041___");
  BOOST_TEST(round_trip(" ") == "0");
  BOOST_TEST(round_trip(repeated("x", 999)).size() == 255);
  for (const std::string name : {"EOF", "Fräsen", "Рез", "切割", "é😀"})
    BOOST_TEST(round_trip(name) == name);
  const Layer hebrew{read_wkt("POINT (0 0)"), {{{"layer", "\u05D0\u05D1"}}}};
  BOOST_TEST(written(hebrew, Format::dxf).find("\n\xE0\xE1\n") != std::string::npos);
}

}  // namespace lamina::test
