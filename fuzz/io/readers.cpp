#include "readers.hpp"

#include "judges/judges.hpp"

#include <lamina/error.hpp>
#include <lamina/graph.hpp>
#include <lamina/internal/sorting.hpp>
#include <lamina/map.hpp>
#include <lamina/off.hpp>
#include <lamina/svg.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkb.hpp>
#include <lamina/wkt.hpp>

#include <boost/crc.hpp>

#include <algorithm>
#include <optional>
#include <sstream>

namespace lamina::test {
namespace {

/// What the call returns, or nothing if it refuses its input.
template <class Call>
auto unless_refused(Call call) -> std::optional<decltype(call())> {
  try {
    return call();
  } catch (const Error& error) {
    if (error.code() == Error::Code::broken_invariant) throw;
    return std::nullopt;
  }
}

/// A format may nest deeper than the one that was read, and so pass the limit on nesting.
template <class Check>
void within_limits(Check check) {
  try {
    check();
  } catch (const Error& error) {
    if (error.code() != Error::Code::limit) throw;
  }
}

/// Half of all inputs are read with exact decimals.
ReadOptions options_for(std::string_view bytes) { return {.decimal = bytes.size() % 2 == 1}; }

/// Each distinct point once, which not even GeoJSON's closing of rings changes.
std::vector<Point> points_of(const Geometry& geometry) {
  std::vector<Point> points;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    points.insert(points.end(), geometry.path(i).begin(), geometry.path(i).end());
  }
  detail::sort_unique(points);
  return points;
}

bool can_hold(Format format, const Layer& layer) {
  if (format == Format::wkb || format == Format::geojson) {
    return std::ranges::all_of(points_of(layer.features), &Point::is_double);
  }
  std::string words;
  for (const Properties& properties : layer.properties) {
    for (const Property& property : properties) words += property.name + property.value;
  }
  return format == Format::wkt || words.find('\0') == std::string::npos;
}

std::string text_of(const Layer& layer, Format format) {
  std::ostringstream stream;
  write_layer(stream, layer, format);
  return stream.str();
}

std::string text_of(const Map& map) {
  std::ostringstream stream;
  write_map(stream, map);
  return stream.str();
}

std::string text_of(const FaceLists& surface) {
  std::ostringstream stream;
  stream << "OFF\n" << surface.vertex_count << ' ' << surface.faces.size() << " 0\n";
  for (std::size_t i = 0; i < surface.vertex_count; ++i) stream << "0 0 0\n";
  for (const auto& face : surface.faces) {
    stream << face.size();
    for (const std::uint32_t vertex : face) stream << ' ' << vertex;
    stream << '\n';
  }
  return stream.str();
}

std::string with_true_checksums(std::string_view bytes) {
  std::istringstream lines{std::string(bytes)};
  std::string text;
  boost::crc_32_type sum;
  int titles = 2;  // The lines before the next row: the file's first, and a section's name.
  for (std::string line; std::getline(lines, line);) {
    line += '\n';
    if (titles > 0) {
      --titles;
    } else if (line.starts_with("end ")) {
      line = "end " + std::to_string(sum.checksum()) + '\n';
      sum.reset();
      titles = 1;
    } else {
      sum.process_bytes(line.data(), line.size());
    }
    text += line;
  }
  return text;
}

/// What a format holds of a layer with arcs reads back as the same text, and the rest is refused.
void judge_curved_layer(std::string_view bytes) {
  ReadOptions options = options_for(bytes);
  options.arcs = true;
  const auto layer = unless_refused([&] { return read_layer(bytes, options); });
  if (!layer) return;
  REQUIRE(layer->shapes && layer->shapes->has_arcs() && layer->features.empty());
  REQUIRE(!unless_refused([&] { return text_of(*layer, Format::geojson); }));
  const std::string wkt = text_of({.shapes = layer->shapes}, Format::wkt);  // CSV holds no SRID.
  for (const Format format : {Format::wkt, Format::csv, Format::wkb}) {
    const auto text = unless_refused([&] { return text_of(*layer, format); });
    if (!text) continue;
    within_limits([&] {
      const Layer again = read_layer(*text, {.arcs = true});
      REQUIRE(format == Format::wkb ? text_of(again, format) == *text
                                    : text_of({.shapes = again.shapes}, Format::wkt) == wkt);
    });
  }
  std::ostringstream picture;
  const Figure figure{.items = {{.geometry = {}, .shape = layer->shapes}}, .half_edges = true};
  if (unless_refused([&] { return write_svg(picture, figure), true; })) {
    REQUIRE(picture.str().find("nan") == std::string::npos);
    REQUIRE(picture.str().find("inf") == std::string::npos);
  }
}

}  // namespace

void judge_wkt(std::string_view bytes) {
  if (const auto geometry = unless_refused([&] { return read_wkt(bytes, options_for(bytes)); })) {
    within_limits([&] {
      REQUIRE(read_wkt(to_wkt(*geometry)) == *geometry);
      REQUIRE(read_wkt(to_wkt(*geometry, {.exact = true}), {.decimal = true}) == *geometry);
    });
  }
  judge_layer(bytes);
}

void judge_wkb(std::string_view bytes) {
  if (const auto geometry = unless_refused([&] { return read_wkb(bytes); })) {
    within_limits([&] { REQUIRE(read_wkb(to_wkb(*geometry)) == *geometry); });
  }
  judge_layer(bytes);
}

void judge_layer(std::string_view bytes) {
  const auto layer = unless_refused([&] { return read_layer(bytes, options_for(bytes)); });
  if (!layer) return judge_curved_layer(bytes);
  for (const Format format : {Format::wkt, Format::csv, Format::wkb, Format::geojson}) {
    const auto text = unless_refused([&] { return text_of(*layer, format); });
    REQUIRE(text.has_value() == can_hold(format, *layer));
    if (!text) continue;
    within_limits([&] {
      const Layer again = read_layer(*text);
      if (format == Format::wkt || format == Format::csv) {
        REQUIRE(again.features == layer->features);
      } else {
        REQUIRE(points_of(again.features) == points_of(layer->features));
        REQUIRE(text_of(again, format) == *text);
      }
    });
  }
}

void judge_dxf(std::string_view bytes) {
  if (!bytes.starts_with("0\nSECTION\n") && !bytes.starts_with("AutoCAD Binary DXF")) return;
  ReadOptions options = options_for(bytes);
  options.arcs = true;
  options.max_vertices = 3000;
  options.marks_doubts = true;
  const auto layer = unless_refused([&] { return read_layer(bytes, options); });
  if (!layer) return;
  std::vector<Shape> parts = layer->as_shapes().members();
  std::erase_if(parts, [](const Shape& part) { return part.type() != Shape::Type::polygon; });
  for (const Shape& part : parts) REQUIRE(is_valid(part));
  const Shape area = Shape::collect(parts, Shape::Type::multi_polygon);
  const auto in_bulges =
      unless_refused([&] { return rounded(area, {.form = Arc::Form::bulge}).value; });
  if (!in_bulges || in_bulges->empty()) return;

  const Layer result{
      .properties = {layer->properties[0]}, .shapes = in_bulges, .units = layer->units};
  const Layer again =
      read_layer(text_of(result, Format::dxf), {.arcs = true, .weld = 0, .fill = Fill::even_odd});
  REQUIRE(again.warnings.empty() && again.units == layer->units);
  REQUIRE(again.as_shapes().path_count() == in_bulges->path_count());
}

void judge_off(std::string_view bytes) {
  const auto surface = unless_refused([&] { return read_off(bytes); });
  if (!surface) return;
  const FaceLists again = read_off(text_of(*surface));
  REQUIRE(again.vertex_count == surface->vertex_count && again.faces == surface->faces);

  const auto sphere = unless_refused([&] { return from_face_lists(*surface); });
  if (!sphere) return;
  validate(*sphere);
  validate(dual(*sphere));
  REQUIRE(sphere->vertices().size() + sphere->faces().size() == sphere->edges().size() + 2);
  REQUIRE(connectivity(*sphere).level >= 2);  // Each face is a simple cycle.
}

void judge_native(std::string_view bytes) {
  const auto map = unless_refused([&] { return read_map(with_true_checksums(bytes)); });
  if (!map) return;
  validate(map->subdivision);
  const std::string text = text_of(*map);
  const Map again = read_map(text);
  REQUIRE(text_of(again) == text && again.layers == map->layers);
  REQUIRE(to_layer(again).features == to_layer(*map).features);
}

}  // namespace lamina::test
