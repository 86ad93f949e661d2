#include "unsupported_formats.hpp"

#include "ascii.hpp"

#include <lamina/off.hpp>

#include <array>

namespace lamina::io {

namespace {

struct ForeignFormat {
  std::string_view magic;
  std::string_view what;
  std::string_view advice = gdal_advice;
};

[[noreturn]] void refuse_format(const Reading& reading, std::string_view bytes,
                                const ForeignFormat& format) {
  reading.fail(bytes.data(), "this is " + std::string(format.what) +
                                 ", which is not read as a layer; " + std::string(format.advice));
}

/// Each is known by a mark near its start. GDAL reads only the SVG of one map service.
ForeignFormat format_of_xml(std::string_view text) {
  constexpr std::array<ForeignFormat, 5> formats{{
      {"<svg", "an SVG picture", "export it as DXF from the drawing program"},
      {"<kml", "KML"},
      {"<gpx", "GPX",
       "convert it with 'ogr2ogr -f GeoJSON out.geojson FILE tracks', or with routes or waypoints "
       "for the last word"},
      {"<osm", "OpenStreetMap XML",
       "convert it with 'ogr2ogr -f GeoJSON out.geojson FILE multipolygons', or with lines or "
       "points for the last word"},
      {"opengis.net/gml", "GML"},
  }};
  text = text.substr(0, 8192);
  for (const ForeignFormat& format : formats) {
    if (text.find(format.magic) != std::string_view::npos) return format;
  }
  return {"", "XML", "export it as GeoJSON or DXF from the program that wrote it"};
}

}  // namespace

void refuse_foreign_format(const Reading& reading, std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr std::string_view unpack = "unpack it first";
  constexpr std::array<ForeignFormat, 13> formats{{
      {"\0\0\x27\x0A"sv, "a shapefile"},
      {"SQLite format 3", "a GeoPackage or another SQLite database"},
      {"fgb\x03", "FlatGeobuf"},
      {"PAR1", "Parquet", "export it as GeoJSON from the program that wrote it"},
      {"AC10", "a DWG drawing", "save it as DXF in the CAD program"},
      {"PK\x03\x04", "a zip archive, such as a KMZ or a spreadsheet", "unpack it or export CSV"},
      {"\x1F\x8B", "compressed with gzip", unpack},
      {"\xFD\x37zXZ", "compressed with xz", unpack},
      {"\x28\xB5\x2F\xFD", "compressed with zstd", unpack},
      {"BZh91AY", "compressed with bzip2", unpack},
      {"-[ RECORD 1 ]", "psql's expanded display", "run the query with 'psql --csv'"},
      {"PROJCS[", "a projection file", "give the file with the geometry instead"},
      {"GEOGCS[", "a projection file", "give the file with the geometry instead"},
  }};
  if (bytes.starts_with('<')) refuse_format(reading, bytes, format_of_xml(bytes));
  if (is_off(bytes))
    refuse_format(reading, bytes, {"", "an OFF surface", "give it to 'lamina info'"});
  for (const ForeignFormat& format : formats) {
    if (bytes.starts_with(format.magic)) refuse_format(reading, bytes, format);
  }
}

void refuse_unmistakable_format(const Reading& reading, std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 256);
  const auto is_binary = [](char c) { return static_cast<unsigned char>(c) < ' ' && !is_space(c); };
  // With a zero after it, '<' is UTF-16.
  const bool is_no_text = std::ranges::any_of(start, is_binary) && !start.starts_with('<');
  if (is_no_text || is_off(bytes) || start.starts_with("<?xml") || start.starts_with("-[ RECORD")) {
    refuse_foreign_format(reading, bytes);
  }
}

void refuse_unknown_text(const Reading& reading, std::string_view text) {
  const bool is_table = excerpt(text).find_first_of(",;") != std::string::npos;
  reading.fail(text.data(),
               "found no WKT, WKB, GeoJSON, DXF or table with a geometry column in " +
                   excerpt(text) + " or after it; " +
                   (is_table ? "columns of coordinates need a header that names them x and y"
                             : "if GDAL reads it, " + std::string(gdal_advice)));
}

}  // namespace lamina::io
