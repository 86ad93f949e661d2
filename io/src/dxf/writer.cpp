#include "writer.hpp"

#include "common/ascii.hpp"
#include "frame.hpp"
#include "layer_table.hpp"
#include "names.hpp"
#include "outlines.hpp"

#include <lamina/internal/parts.hpp>

namespace lamina::io {
namespace dxf {
namespace {

/// An LWPOLYLINE. R12 has none, and takes a POLYLINE, an entity for each VERTEX, and a SEQEND.
void put_polyline(FrameWriter& file, std::span<const Arc> edges, const EntityStyle& style,
                  bool is_r12) {
  const bool is_closed = edges.size() > 1 && edges.front().from() == edges.back().to();
  if (is_r12) {
    file.entity("POLYLINE", style);
    file.integer(66, 1);  // Vertices follow.
    file.xyz(10, {});
  } else {
    file.entity("LWPOLYLINE", style, "AcDbPolyline");
    file.integer(90, edges.size() + (is_closed ? 0 : 1));
  }
  file.integer(70, is_closed ? 1 : 0);
  const auto put_vertex = [&](const Point& point, double bulge) {
    if (is_r12) file.entity("VERTEX", style);
    file.xy(10, detail::Xy::of(point));
    if (is_r12) file.real(30, 0);
    if (bulge != 0) file.real(42, bulge);
  };
  for (const Arc& edge : edges) put_vertex(edge.from(), edge.bulge());
  if (!is_closed) put_vertex(edges.back().to(), 0);
  if (is_r12) file.entity("SEQEND", style);
}

void put_outline(FrameWriter& file, const Outline& outline, const EntityStyle& style, bool is_r12) {
  if (outline.is_point) {
    file.entity("POINT", style, "AcDbPoint");
    file.xyz(10, detail::Xy::of(outline.edges[0].from()));
  } else if (outline.circle) {
    file.entity("CIRCLE", style, "AcDbCircle");
    file.xyz(10, outline.circle->centre);
    file.real(40, outline.circle->radius);
  } else {
    put_polyline(file, outline.edges, style, is_r12);
  }
}

/// What $MEASUREMENT should say: what the units imply, or else what the drawing said.
std::optional<bool> measurement_of(const Layer& layer) {
  if (const int units = number_of_units(layer.units); units != 0) return are_metric(units);
  return layer.drawing ? layer.drawing->is_metric : std::nullopt;
}

void warn_of_units(const Layer& layer, bool is_r12, std::vector<std::string>& warnings) {
  if (!layer.units.empty() && (is_r12 || number_of_units(layer.units) == 0)) {
    warnings.push_back("the units " + excerpt(layer.units) + " are left out, since " +
                       (is_r12 ? "DXF R12 has none" : "DXF has no such"));
  } else if (is_r12 && measurement_of(layer)) {
    warnings.emplace_back("whether the drawing is metric is left out, since DXF R12 has no units");
  }
}

}  // namespace
}  // namespace dxf

void put_dxf(Writing& out, const Layer& layer, bool is_r12, std::vector<std::string>& warnings) {
  require_property_lists(layer);
  const std::vector<Shape> features = detail::list_features(layer.as_shapes());
  std::vector<dxf::Outline> outlines;
  detail::Box extents;
  std::size_t first_path = 0;
  for (const Shape& feature : features) {
    for (dxf::Outline& outline : dxf::outlines_of(feature)) {
      outline.path += first_path;
      extents = extents | detail::rough_box(outline.edges);
      outlines.push_back(std::move(outline));
    }
    first_path += feature.path_count();
  }

  dxf::LayerTable table = dxf::layer_table(layer, features, is_r12, warnings);
  std::vector<std::string> names;
  names.reserve(table.layers.size());
  for (const DrawingLayer& one : table.layers) names.push_back(one.name);
  const dxf::NameEncoder encoder(names);
  for (DrawingLayer& one : table.layers) one.name = encoder.encode(one.name);
  dxf::warn_of_units(layer, is_r12, warnings);

  dxf::FrameWriter file(out, {.is_r12 = is_r12,
                              .extents = outlines.empty() ? detail::Xy{}.box() : extents,
                              .units = number_of_units(layer.units),
                              .is_metric = dxf::measurement_of(layer),
                              .code_page = encoder.code_page(),
                              .layers = table.layers,
                              .entities = outlines.size()});
  for (const dxf::Outline& outline : outlines) {
    dxf::put_outline(file, outline,
                     {table.layers[table.of_path[outline.path]].name, table.colours[outline.path]},
                     is_r12);
  }
  file.finish();
}

}  // namespace lamina::io
