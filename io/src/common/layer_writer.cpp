#include "ascii.hpp"
#include "crs.hpp"
#include "dxf/writer.hpp"
#include "property_join.hpp"
#include "writing.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/layer.hpp>
#include <lamina/printable.hpp>

#include <array>

namespace lamina {
namespace io {
namespace {

void warn_of_unwritten(const Layer& layer, std::size_t features, Format format,
                       const WriteOptions& options, std::vector<std::string>& warnings) {
  const std::string name =
      std::array{"WKT", "WKB", "GeoJSON", "CSV", "DXF"}.at(static_cast<std::size_t>(format));
  if (format != Format::dxf && !layer.units.empty()) {
    warnings.push_back("the units, " + layer.units + ", are left out of " + name +
                       "; write DXF to keep them");
  }
  if (format == Format::geojson) return;
  if (!layer.members.empty()) {
    warnings.push_back("members of the collection that are left out of " + name + ": " +
                       std::to_string(layer.members.size()) + ", the first " +
                       excerpt(layer.members[0].name) + "; write GeoJSON to keep them");
  }
  const bool is_settled = (format == Format::wkt || format == Format::wkb) &&
                          (!options.srid || srid_of(layer).has_value());
  if (!layer.crs.empty() && (layer.crs != wgs84 || layer.has_srid) && !is_settled) {
    warnings.push_back("the reference system " + excerpt(layer.crs) + " is left out of " + name +
                       "; write GeoJSON to keep it");
  }
  const std::size_t lists =
      layer.make_properties
          ? features
          : layer.properties.size() - std::ranges::count(layer.properties, Properties());
  if (format != Format::csv && format != Format::dxf && lists > 0) {
    warnings.push_back("features whose properties are left out of " + name + ": " +
                       std::to_string(lists) + "; write GeoJSON or CSV to keep them");
  }
}

void write_features(std::ostream& stream, const Layer& layer, const Middles& middles, Format format,
                    const WriteOptions& options) {
  const auto features = format == Format::dxf ? std::vector<Geometry>() : features_of(layer);
  std::vector<std::string> warnings;
  const std::optional<std::int32_t> srid = options.srid ? srid_of(layer) : std::nullopt;
  const std::string prefix = options.srid ? lamina::srid_prefix(layer) : "";
  Writing out(&stream);
  switch (format) {
    case Format::wkt:
      for (const Geometry& feature : features) {
        out << prefix;
        put_wkt(out, feature, options.exact, middles);
        out << '\n';
      }
      break;
    case Format::wkb:
      put_wkb(out, features.size() == 1 ? features[0] : layer.features, middles, srid);
      break;
    case Format::geojson:
      put_geojson(out, layer);
      break;
    case Format::csv:
      put_csv(out, layer, middles, options, warnings);
      break;
    case Format::dxf:
      put_dxf(out, layer, options.r12, warnings);
      break;
  }
  out.send();
  if (options.warnings == nullptr) return;
  warn_of_unwritten(layer, features.size(), format, options, warnings);
  for (const std::string& warning : warnings) options.warnings->push_back(printable(warning));
}

}  // namespace
}  // namespace io

std::string srid_prefix(const Layer& layer) {
  const std::optional<std::int32_t> srid = io::srid_of(layer);
  return srid ? "SRID=" + std::to_string(*srid) + ';' : "";
}

void write_layer(std::ostream& stream, const Layer& layer, Format format,
                 const WriteOptions& options) {
  if (!layer.shapes || format == Format::dxf)
    return io::write_features(stream, layer, {}, format, options);
  if (format == Format::geojson && layer.shapes->has_arcs()) {
    throw Error(
        Error::Code::out_of_range,
        "GeoJSON has no arcs; flatten them with --flatten T, or write WKT, WKB, CSV or DXF");
  }
  const detail::StandardFloatMode mode;
  const detail::ControlPoints control = detail::control_points(*layer.shapes);
  Layer points = layer;
  points.features = control.geometry;
  points.shapes.reset();
  io::write_features(stream, points, io::Middles(control), format, options);
}

}  // namespace lamina
