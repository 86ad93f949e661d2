// Finds what a file is from its content, and hands it to that format's reader.
#include "csv/format_detection.hpp"
#include "ascii.hpp"
#include "csv/reader.hpp"
#include "dxf/reader.hpp"
#include "geojson/reader.hpp"
#include "geometry_text.hpp"
#include "native/format.hpp"
#include "units.hpp"
#include "unsupported_formats.hpp"
#include "wkb/reader.hpp"
#include "wkt/reader.hpp"

#include <lamina/map.hpp>
#include <lamina/units.hpp>

#include <filesystem>
#include <utility>

namespace lamina {

namespace io {

namespace {

constexpr int max_title_lines = 100;

void skip_titles(Reading& reading, std::string_view text, const char* end) {
  for (text = {text.data(), end}; !text.empty();) skip_title(reading, take_line(text));
}

// JSON quotes its names, so "{id},WKT" is a header. And a table may start its rows with GeoJSON.
bool starts_geojson_file(std::string_view data, std::string_view line,
                         std::string_view line_before) {
  take_script_prefix(data);
  if (!starts_geojson(data)) return false;
  if (line.find('"') == std::string_view::npos && header_delimiter(line)) return false;
  return line_before.empty() || !starts_geometry(line) || !row_delimiter(line, line_before);
}

// A row or a header that starts like a comment, with a mark between its cells.
std::optional<char> delimiter_in_comment(std::string_view line) {
  const std::optional<char> of_row = row_delimiter(line, {});
  return of_row && of_row != ' ' ? of_row : header_delimiter(line);
}

// The first line with data in it shows the format. What comes before is titles and comments. If
// there is no such line, they may yet be a table: of x and y, or with a # before each row.
void read_text(Reading& reading, const std::string_view text) {
  std::string_view rest = text;
  std::string_view line_before;
  std::optional<char> last_resort;
  for (int titles = 0; !rest.empty() && titles <= max_title_lines;) {
    std::string_view data = rest;
    const std::string_view line = take_line(rest);
    if (trimmed(line).empty()) continue;
    if (starts_comment(trimmed(line))) {
      if (!last_resort) last_resort = delimiter_in_comment(line);
      if (!last_resort) last_resort = coordinate_delimiter(line);
      continue;
    }
    skip_space(data);
    if (starts_geojson_file(data, line, line_before)) {
      skip_titles(reading, text, data.data());
      return read_geojson_features(reading, data);
    }
    if (const auto delimiter = row_delimiter(line, line_before)) {
      return read_table(reading, text, *delimiter);
    }
    if (starts_geometry(data) || trimmed(line) == psql_null) {
      if (ends_with_row_count(text)) return read_table(reading, text, '|');
      skip_titles(reading, text, names_geometry(line_before) ? line_before.data() : data.data());
      reserve_points(reading, data);
      return read_geometry_list(reading, data);
    }
    if (const auto delimiter = header_delimiter(line)) return read_table(reading, text, *delimiter);
    if (const auto delimiter = coordinate_delimiter(line)) last_resort = delimiter;
    line_before = line;
    ++titles;
  }
  if (last_resort) return read_table(reading, text, *last_resort);

  std::string_view first = text;
  skip_space_and_comments(first);
  if (first.empty()) return reading.warn("there is no geometry in it");
  refuse_foreign_format(reading, first);
  if (text.find('(') != std::string_view::npos) skip_titles(reading, text, rest.data());
  refuse_unknown_text(reading, first);
}

Layer read_any_text(std::string_view bytes, const ReadOptions& options) {
  const Decoded file(bytes);
  Reading reading(file, options);
  const std::string_view text = file.text();
  // A header may start with '<' too, but then the text seldom ends with '>'.
  if (std::string_view markup = trimmed(text); markup.starts_with('<') && markup.ends_with('>')) {
    if (const std::string_view whole = markup; !header_delimiter(take_line(markup))) {
      refuse_foreign_format(reading, whole);
    }
  }
  read_text(reading, text);
  return std::move(reading).finish();
}

Layer read_any_bytes(std::string_view bytes, const ReadOptions& options) {
  if (std::optional<Layer> drawing = read_dxf(bytes, options)) return *std::move(drawing);
  Reading reading(bytes, Reading::Places::bytes, options);
  refuse_unmistakable_format(reading, bytes);
  if (!starts_wkb(bytes)) return read_any_text(bytes, options);
  read_wkb_features(reading, bytes);
  return std::move(reading).finish();
}

Layer read_map_as_layer(std::string_view bytes, const ReadOptions& options) {
  const Map map = read_map(bytes, options);
  return options.properties ? to_layer(map) : to_layer_without_properties(map);
}

}  // namespace

}  // namespace io

Layer read_layer(std::string_view bytes, const ReadOptions& options) {
  ReadOptions checked = options;
  if (!options.units.empty()) checked.units = units_named(options.units);
  Layer layer =
      is_map(bytes) ? io::read_map_as_layer(bytes, checked) : io::read_any_bytes(bytes, checked);
  if (layer.name.empty()) layer.name = std::filesystem::path(options.name).stem().string();
  if (!checked.units.empty()) io::declare_units(layer, checked.units);
  return layer;
}

}  // namespace lamina
