// Between layers with properties and a labelled subdivision.
#include "native/format.hpp"
#include "writing.hpp"

#include <lamina/error.hpp>
#include <lamina/layer_matcher.hpp>
#include <lamina/shape_map.hpp>

#include <algorithm>
#include <array>

namespace lamina {
namespace io {
namespace {

/// The shapes of to_layer(), and their cells.
Layer covered_cells(const Map& map, std::vector<Cell>& cells) {
  const Subdivision& plane = map.subdivision;
  const auto is_covered = [&](Cell cell) {
    return plane.feature_counts().empty() ? cell != plane.unbounded_face()
                                          : !plane.features(cell, 1).empty();
  };
  std::vector<Geometry> shapes;
  const std::vector<Geometry> polygons = plane.polygons().members();
  auto polygon = polygons.begin();
  for (const Face& face : plane.faces()) {
    if (is_covered(face)) {
      cells.emplace_back(face);
      shapes.push_back(*polygon);
    }
    if (!face.is_unbounded()) ++polygon;
  }
  for (const HalfEdge& edge : plane.edges()) {
    if (is_covered(edge.face()) || is_covered(edge.twin().face()) || !is_covered(edge)) continue;
    cells.emplace_back(edge);
    shapes.push_back(
        Geometry::line_string(std::array{plane.point(edge.origin()), plane.point(edge.target())}));
  }
  for (const Vertex& vertex : plane.vertices()) {
    const auto star = vertex.star();
    const bool is_on_border = vertex.is_isolated()
                                  ? is_covered(*vertex.face())
                                  : std::any_of(star.begin(), star.end(), is_covered);
    if (is_on_border || !is_covered(vertex)) continue;
    cells.emplace_back(vertex);
    shapes.push_back(Geometry::point(plane.point(vertex)));
  }
  Layer layer{.features = Geometry::collect(shapes)};
  // A stored map may have been made of layers that did not fit, and must still open.
  const auto first =
      std::ranges::find_if(map.layers, [](const auto& one) { return !one.crs.empty(); });
  for (auto other = first; other != map.layers.end(); ++other) {
    const std::string conflict = crs_conflict({.name = first->name, .crs = first->crs},
                                              {.name = other->name, .crs = other->crs});
    if (!conflict.empty()) layer.warnings.push_back(conflict);
  }
  return layer;
}

/// Brings the layers into the same units, and takes from them all but their features.
std::vector<LayerInfo> match_and_describe(std::vector<Layer>& layers,
                                          std::vector<std::string>& warnings) {
  LayerMatcher matcher;
  std::vector<LayerInfo> infos;
  for (Layer& layer : layers) {
    require_property_lists(layer);
    layer.warnings.clear();
    layer = matcher.match(std::move(layer));
    warnings.insert(warnings.end(), layer.warnings.begin(), layer.warnings.end());
    infos.emplace_back(LayerInfo::of(layer)).properties = take_properties(layer);
  }
  return infos;
}

}  // namespace

void require_consistent(std::span<const LayerInfo> layers,
                        std::span<const std::uint32_t> feature_counts) {
  const auto fits = [](const LayerInfo& layer, std::uint32_t features) {
    return layer.properties.empty() || layer.properties.size() == features;
  };
  if (layers.empty() || std::ranges::equal(layers, feature_counts, fits)) return;
  throw Error(Error::Code::invalid_argument,
              "the map's layers or their properties are not as many as its subdivision has");
}

void describe_as_part_of(std::span<const LayerInfo> layers, Layer& shapes) {
  // The overlay has been made, so nothing is left to convert or to refuse.
  LayerMatcher matcher({.ignore_crs = true});
  const auto add = [&](Layer layer) {
    if (shapes.units.empty()) shapes.units = layer.units;
    shapes.implies_degrees |= layer.implies_degrees;
    layer.units.clear();
    (void)matcher.match(std::move(layer));
  };
  add(shapes.without_features());
  for (const LayerInfo& layer : layers) add(layer.without_features());
  shapes.crs = matcher.common().crs;
  shapes.has_srid = matcher.common().has_srid;
  shapes.members = matcher.common().members;
  if (!shapes.drawing) shapes.drawing = matcher.common().drawing;
}

Layer to_layer_without_properties(const Map& map) {
  std::vector<Cell> cells;
  Layer layer = covered_cells(map, cells);
  describe_as_part_of(map.layers, layer);
  return layer;
}

}  // namespace io

LayerInfo LayerInfo::of(const Layer& layer) {
  Layer rest = layer.without_features();
  return {.name = std::move(rest.name),
          .crs = std::move(rest.crs),
          .units = std::move(rest.units),
          .members = std::move(rest.members),
          .drawing = std::move(rest.drawing),
          .has_srid = rest.has_srid,
          .implies_degrees = rest.implies_degrees};
}

Layer LayerInfo::without_features() const {
  return {.name = name,
          .crs = crs,
          .implies_degrees = implies_degrees,
          .units = units,
          .drawing = drawing,
          .members = members,
          .has_srid = has_srid};
}

Map overlay_layers(std::vector<Layer> layers, const Options& options) {
  Map map;
  map.layers = io::match_and_describe(layers, map.warnings);
  std::vector<Geometry> features;
  for (const Layer& layer : layers) {
    io::require_straight(layer);
    features.push_back(layer.features);
  }
  map.subdivision = overlay(features, options);
  return map;
}

ShapeMap overlay_shape_layers(std::vector<Layer> layers, const Options& options) {
  std::vector<std::string> warnings;
  std::vector<LayerInfo> infos = io::match_and_describe(layers, warnings);
  std::vector<Shape> features;
  features.reserve(layers.size());
  for (const Layer& layer : layers) features.push_back(layer.as_shapes());
  return {ShapeOverlay(features, options), std::move(infos), std::move(warnings)};
}

Layer to_layer(const Map& map) {
  std::vector<Cell> cells;
  Layer shapes = io::covered_cells(map, cells);
  return join_properties(map, cells, std::move(shapes));
}

}  // namespace lamina
