#include "files.hpp"

#include <lamina/map.hpp>
#include <lamina/measure.hpp>

#include <fstream>

namespace lamina::test {
namespace {

std::string text_of(const Map& map) {
  std::ostringstream stream;
  write_map(stream, map);
  return stream.str();
}

/// Every later lamina must read this file, so it never changes.
std::string version_1_file() {
  std::ostringstream bytes;
  bytes << std::ifstream("io/version1.lamina", std::ios::binary).rdbuf();
  return bytes.str();
}

/// With a crossing, a hole, a dummy edge, an inserted edge, a line and a point.
Map sample_map() {
  Map map = overlay_layers(
      {{read_wkt("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (0.5 2, 0.5 3, 1 3, 0.5 2)) POINT (0.1 9)"),
        {{{"name", "Zoë \"Z\"\n"}, {"id", "9007199254740993", Property::Kind::json}}, {}},
        "parcels",
        "EPSG:3857"},
       {read_wkt("POLYGON ((2 1, 5 2, 2 3, 2 1)) LINESTRING (6 0, 3 0)")}});
  map.subdivision.join_holes(*map.subdivision.locate({1, 1}).face());
  map.subdivision.insert(Segment{{4, 4}, {5, 2}});
  return map;
}

std::string with_change(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

std::string joined_at(const std::vector<Layer>& layers, const Point& point, Properties own = {}) {
  const Map map = overlay_layers(layers);
  const Layer joined = join_properties(map, std::vector{map.subdivision.locate(point)},
                                       {Geometry::point(point), {std::move(own)}});
  return features_in(written(joined, Format::geojson));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(maps)

BOOST_AUTO_TEST_CASE(the_file_of_version_1_is_read_with_all_its_labels) {
  const Map expected = sample_map();
  const Map read = read_map(version_1_file());
  const Subdivision& map = read.subdivision;
  validate(map);
  BOOST_TEST((read.layers == expected.layers));
  BOOST_TEST(map.vertices().size() == expected.subdivision.vertices().size());
  BOOST_TEST(map.edges().size() == expected.subdivision.edges().size());
  for (const Vertex& vertex : map.vertices()) {
    const Cell old = expected.subdivision.locate(map.point(vertex));
    BOOST_TEST(
        (old.vertex() != nullptr && map.features(vertex) == expected.subdivision.features(old)));
  }
  for (const HalfEdge& edge : map.half_edges()) {
    const std::vector<Cell> along = expected.subdivision.cells_along(map.segment(edge));
    BOOST_REQUIRE(along.size() == 3U && along[1].edge() != nullptr);
    const HalfEdge& old = *along[1].edge();
    BOOST_TEST((map.input_edges(edge) == expected.subdivision.input_edges(old)));
    BOOST_TEST((map.features(edge.face()) == expected.subdivision.features(old.face())));
    BOOST_TEST(map.is_dummy(edge) == expected.subdivision.is_dummy(old));
  }
}

BOOST_AUTO_TEST_CASE(a_map_that_is_read_back_is_written_the_same) {
  for (const Map& map : {sample_map(), Map(), Map{sample_map().subdivision}}) {
    const std::string text = text_of(map);
    BOOST_TEST(text_of(read_map(text, {.decimal = true})) == text);
  }
  std::string windows = "\xEF\xBB\xBF";
  for (const char c : version_1_file()) windows += c == '\n' ? "\r\n" : std::string(1, c);
  BOOST_TEST(text_of(read_map(windows)) == version_1_file());
}

BOOST_AUTO_TEST_CASE(a_map_survives_an_editor) {
  const std::string text = text_of(overlay_layers({{read_wkt("POLYGON ((0 0, 4 0, 0 4, 0 0))")}}));
  std::string padded;
  for (const char c : text) padded += c == '\n' ? " \n" : std::string(1, c);
  for (const std::string& saved : {as_utf16(text), padded, text.substr(0, text.size() - 1)}) {
    BOOST_TEST(is_map(saved));
    BOOST_TEST(text_of(read_map(saved)) == text);
  }
}

BOOST_AUTO_TEST_CASE(a_map_that_is_cut_off_or_changed_anywhere_is_refused) {
  const std::string text = version_1_file();
  BOOST_REQUIRE(!text.empty());
  for (std::size_t i = 0; i + 1 < text.size(); ++i) {  // The last line end may go.
    BOOST_CHECK_THROW((void)read_map(text.substr(0, i)), Error);
    for (const char c : {'0', '7', ' '}) {
      std::string changed = text;
      if (std::exchange(changed[i], c) != c) BOOST_CHECK_THROW((void)read_map(changed), Error);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_refused_map_names_the_place) {
  const std::string text =
      text_of(overlay_layers({{read_wkt("POLYGON ((0 0, 4 0, 0 4, 0 0)) LINESTRING (1 1, 2 1)")}}));
  check_refused(with_change(text, "sion 1", "sion 3"), "f:1:20:", "version 3");
  check_refused(text.substr(0, text.find("4 0 0") + 2), "f:12:3:", "cut off");
  check_refused(with_change(text, "2 1 0", "2 x 0"), "f:11:3:", "expected a coordinate");
  check_refused(with_change(text, "2 1 0", "2 1/0 0"), "f:11:", "zero");
  check_refused(with_change(text, "2 1 0", "5 1 0"), "f:12:1:", "not after the one before");
  check_refused(with_change(text, "2 1 0", "3 3 0"), "f:19:1:", "between its ends");
  check_refused(with_change(text, "2 1 0", "2 1.5 0"), "f:7:1:", "checksum");
  check_refused(with_change(text, "\n2 3 ", "\n2 9 "), "f:20:1:", "from a vertex to a later one");
  check_refused(with_change(text, "faces\n0", "faces\n1"),
                "f:23:1:", "does not start at this edge");
  check_refused(with_change(text, "area 0 0", "area 0 2"), "f:30:1:", "no such feature");
}

BOOST_AUTO_TEST_CASE(a_map_as_a_layer_is_the_point_set_of_its_features) {
  const Layer layer = read_file(version_1_file());
  BOOST_TEST(layer.crs == "EPSG:3857");
  BOOST_TEST(area(layer.features) == 16 - Rational(1, 4) + Rational(1, 3));
  const std::string all = to_wkt(layer.features);
  BOOST_TEST(all.ends_with(")), LINESTRING (4 0, 6 0), POINT (0.1 9))"), all);

  Map drawn;
  drawn.subdivision.insert_polyline(std::vector<Point>{{0, 0}, {1, 0}, {0, 1}, {0, 0}, {-1, 0}});
  BOOST_TEST(features_in(text_of(drawn)) ==
             "POLYGON ((0 0, 1 0, 0 1, 0 0)); LINESTRING (-1 0, 0 0)");
}

BOOST_AUTO_TEST_CASE(joined_properties_are_named_as_geopandas_names_them) {
  const Geometry two = read_wkt("POLYGON ((0 0, 4 0, 0 4, 0 0)) POLYGON ((0 0, 2 0, 0 2, 0 0))");
  const Layer zones{two, {{{"name", "big"}, {"rank", "1"}}, {{"name", "small"}}}};
  const Layer well{read_wkt("POINT (3 0)"), {{{"name", "well"}}}};
  BOOST_TEST(joined_at({zones, well}, {3, 0}) ==
             "POINT (3 0) {name_1: 'big', rank: '1', name_2: 'well'}");
  BOOST_TEST(
      joined_at({zones, well}, {1, 1}) ==
      R"(POINT (1 1) {name_1: 'big', rank: '1', others_1: [{"name":"small"}], name_2: null})");
  BOOST_TEST(joined_at({well, {two}}, {3, 0}, {{"name", "own"}, {"name_1", "taken"}}) ==
             "POINT (3 0) {name: 'own', name_1: 'taken', name_1_1: 'well', feature: 0}");
}

BOOST_AUTO_TEST_CASE(deeply_nested_features_keep_their_properties) {
  std::vector<Geometry> nested;
  for (int i = 1; i <= 1500; ++i)
    nested.push_back(Geometry::polygon({{{-i, -i}, {i, -i}, {0, i}}}));
  const Layer layer = to_layer(overlay_layers({{Geometry::collect(nested)}}));
  BOOST_TEST(layer.features.members().size() == 1500U);
  BOOST_TEST(layer.warnings.empty());
  for (std::size_t face = 0; face < 1500; ++face) {  // From the outside in.
    const Properties& row = layer.properties.at(face);
    BOOST_TEST(row.at(0).value == std::to_string(1499 - face));
    BOOST_TEST(std::ranges::count(row.at(1).value, '{') == static_cast<std::ptrdiff_t>(face));
  }
}

BOOST_AUTO_TEST_CASE(a_map_whose_layers_do_not_fit_is_refused) {
  Map map = sample_map();
  map.layers[0].properties.pop_back();
  BOOST_CHECK_THROW(text_of(map), Error);
  BOOST_CHECK_THROW((void)to_layer(map), Error);
  BOOST_CHECK_THROW((void)join_properties(sample_map(), {}, {read_wkt("POINT (0 0)")}), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace lamina::test
