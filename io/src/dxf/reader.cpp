// Records → document → strokes → lines and arcs → welded parts.
#include "reader.hpp"

#include "common/ascii.hpp"
#include "common/units.hpp"
#include "reports.hpp"
#include "strokes.hpp"

#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/welding.hpp>

#include <map>
#include <utility>

namespace lamina::io {
namespace dxf {
namespace {

void check_options(const ReadOptions& options) {
  if (options.weld && !(std::isfinite(*options.weld) && *options.weld >= 0)) {
    throw Error(Error::Code::invalid_argument, "a weld distance must be finite and not negative");
  }
  if (options.curve_tolerance &&
      !(std::isfinite(*options.curve_tolerance) && *options.curve_tolerance > 0)) {
    throw Error(Error::Code::invalid_argument, "a curve tolerance must be finite and positive");
  }
}

/// A drawing without units counts as millimetres.
detail::WeldTolerances tolerances_of(const Document& document, const ReadOptions& options) {
  const int units = options.units.empty() ? document.units : number_of_units(options.units);
  return detail::WeldTolerances(
      options.weld ? std::optional(to_rational(*options.weld)) : std::nullopt,
      has_exact_length(units) ? to_double(Rational(1, 1000) / metres_in(units)) : 1);
}

/// Lists the layers that have strokes, and returns the place of each stroke's among them.
std::vector<std::uint32_t> number_layers(const Strokes& strokes, Drawing& drawing) {
  std::map<std::string_view, std::pair<const DrawingLayer*, std::uint32_t>> used;
  for (const PlacedStroke* stroke : strokes.placed) used[stroke->layer->name].first = stroke->layer;
  for (auto& [name, entry] : used) {
    entry.second = static_cast<std::uint32_t>(drawing.layers.size());
    drawing.layers.push_back(*entry.first);
  }
  std::vector<std::uint32_t> places;
  places.reserve(strokes.placed.size());
  for (const PlacedStroke* stroke : strokes.placed)
    places.push_back(used[stroke->layer->name].second);
  return places;
}

std::vector<std::size_t> parts_within(const Shape& outlines, const Shape& members) {
  if (outlines.empty()) return {};
  std::vector<Point> points;
  for (const Shape& part : detail::SimpleMembers(members).polygons) {
    points.push_back(closest_point(detail::ShapeAccess::path(part, 0)[0].point));
  }
  const std::vector<Containment> places = locate(outlines, points, {.fill = Fill::even_odd});
  std::vector<std::size_t> parts;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (places[i] == Containment::inside) parts.push_back(i);
  }
  return parts;
}

/// The fill rule that made the parts covers them again, so under a negative one they run clockwise.
Shape as_filled(const Shape& members, Fill fill) {
  if (fill != Fill::negative) return members;
  std::vector<Shape> turned = members.members();
  for (Shape& member : turned) {
    if (member.type() == Shape::Type::polygon) member = detail::reversed(member);
  }
  return Shape::collect(turned);
}

Layer read_drawing(std::string_view bytes, const ReadOptions& options) {
  Reading reading(bytes, is_binary(bytes) ? Reading::Places::bytes : Reading::Places::lines,
                  options);
  check_options(options);
  Records records(reading, bytes);
  const Document document = read_document(reading, records);
  ModelSpace space = expand_model_space(reading, records, document, options);
  report_contents(reading, document, space, options);

  const detail::WeldTolerances tolerances = tolerances_of(document, options);
  drop_annotation(reading, space, options, tolerances);
  report_annotation(reading, space);
  const Strokes strokes = take_strokes(reading, space, options);

  Drawing drawing{.is_metric = document.is_metric, .is_open = options.open};
  const detail::WeldRules rules{tolerances, number_layers(strokes, drawing), true, options.open};
  const detail::DrawingWelding welded = detail::weld_drawing(
      strokes.paths, rules, {.fill = options.fill, .max_vertices = options.max_vertices});
  const Welding& welding = welded.welding;
  report_welding(reading, welded, options);
  if (welding.shape.has_arcs()) reading.require_arcs(bytes.data());
  for (const std::size_t source : welding.path_sources) {
    drawing.path_layers.push_back(rules.layers[source]);
    drawing.path_colours.push_back(strokes.placed[source]->colour);
  }
  drawing.deviation = std::min(strokes.deviation + welding.deviation, detail::Box::largest);
  drawing.holes_of_open_outlines = parts_within(welded.open_outlines, welding.shape);
  drawing.crossings = welding.crossings;

  Layer layer = std::move(reading).finish();
  set_features(layer, as_filled(welding.shape, options.fill));
  for (const std::size_t source :
       options.properties ? welding.sources : std::vector<std::size_t>{}) {
    layer.properties.push_back({{"layer", strokes.placed[source]->layer->name}});
  }
  layer.units = name_of_units(document.units);
  layer.drawing = std::move(drawing);
  for (const OpenEnd& end : welding.open_ends) layer.open_ends.push_back(end.place);
  return layer;
}

}  // namespace
}  // namespace dxf

// Only names are text, and the header tells their code page. So the bytes are read as they are,
// unless an editor has saved them as UTF-16.
std::optional<Layer> read_dxf(std::string_view bytes, const ReadOptions& options) {
  if (dxf::is_binary(bytes) || dxf::starts_text(bytes)) return dxf::read_drawing(bytes, options);
  if (!dxf::starts_text(ascii_of(bytes.substr(0, 4096)))) return std::nullopt;
  const Decoded file(bytes);
  if (!dxf::starts_text(file.text())) return std::nullopt;
  return dxf::read_drawing(file.text(), options);
}

}  // namespace lamina::io
