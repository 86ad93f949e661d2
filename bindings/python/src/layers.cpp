// What a layer holds beside its features, as the tuples of lamina._context and back.
#include "module.hpp"

#include <lamina/layer_matcher.hpp>
#include <lamina/units.hpp>

#include <map>

namespace lamina::python {
namespace {

Properties to_properties(nb::handle entries) {
  Properties properties;
  for (const nb::handle one : nb::tuple(entries)) {
    properties.push_back({to_text(one[0]), to_text(one[1]),
                          nb::cast<bool>(one[2]) ? Property::Kind::json : Property::Kind::text,
                          static_cast<Property::Place>(nb::cast<int>(one[3]))});
  }
  return properties;
}

nb::list describe_properties(const Properties& properties) {
  return list_of(properties, [](const Property& one) {
    return nb::make_tuple(text(one.name), text(one.value), one.kind == Property::Kind::json,
                          static_cast<int>(one.place));
  });
}

Drawing to_drawing(nb::handle fields, nb::handle path_layers) {
  Drawing drawing{.deviation = nb::cast<double>(fields[1]),
                  .is_metric = nb::cast<std::optional<bool>>(fields[2])};
  std::map<std::string, std::uint32_t> places;
  for (const nb::handle layer : nb::tuple(nb::object(fields[0]))) {
    places.emplace(to_text(layer[0]), drawing.layers.size());
    drawing.layers.push_back({to_text(layer[0]), nb::cast<int>(layer[1]),
                              nb::cast<std::optional<std::uint32_t>>(layer[2])});
  }
  for (const nb::handle name : nb::tuple(path_layers)) {
    drawing.path_layers.push_back(places.at(to_text(name)));
  }
  return drawing;
}

/// A layer without features.
Layer to_context(nb::handle fields) {
  Layer layer;
  layer.name = to_text(fields[0]);
  layer.crs = to_text(fields[1]);
  layer.units = to_text(fields[2]);
  layer.has_srid = nb::cast<bool>(fields[3]);
  layer.implies_degrees = nb::cast<bool>(fields[4]);
  layer.members = to_properties(fields[5]);
  if (!fields[6].is_none()) layer.drawing = to_drawing(fields[6], fields[7]);
  return layer;
}

nb::tuple describe_context(const Layer& layer) {
  nb::object drawing = nb::none();
  nb::list path_layers;
  if (layer.drawing) {
    const nb::list layers = list_of(layer.drawing->layers, [](const DrawingLayer& one) {
      return nb::make_tuple(text(one.name), one.colour, one.true_colour);
    });
    drawing = nb::make_tuple(layers, layer.drawing->deviation, layer.drawing->is_metric);
    for (const std::uint32_t place : layer.drawing->path_layers) {
      path_layers.append(layers[place][0]);
    }
  }
  return nb::make_tuple(text(layer.name), text(layer.crs), text(layer.units), layer.has_srid,
                        layer.implies_degrees, describe_properties(layer.members), drawing,
                        path_layers);
}

std::vector<Properties> to_table(nb::handle features) {
  std::vector<Properties> table;
  for (const nb::handle entries : nb::tuple(features)) table.push_back(to_properties(entries));
  return table;
}

/// The common context, and the factor that takes each operand to its units.
nb::tuple match_contexts(const nb::tuple& contexts, bool ignore_crs) {
  LayerMatcher matcher({.ignore_crs = ignore_crs});
  nb::list factors;
  for (const nb::handle context : contexts) {
    const Layer before = to_context(context);
    const Layer after = matcher.match(before);
    warn(after.warnings);
    factors.append(
        fraction(before.units == after.units ? 1 : units_ratio(before.units, after.units)));
  }
  return nb::make_tuple(describe_context(matcher.common()), factors);
}

}  // namespace

LayerInfo to_layer_info(nb::handle info) {
  LayerInfo result = LayerInfo::of(to_context(info[0]));
  result.properties = to_table(info[1]);
  return result;
}

Layer to_feature_layer(nb::handle features, nb::handle info) {
  Layer layer = to_context(info[0]);
  layer.properties = to_table(info[1]);
  if (nb::isinstance<Shape>(features)) {
    layer.shapes = nb::cast<Shape>(features);
  } else {
    layer.features = nb::cast<Geometry>(features);
  }
  return layer;
}

nb::tuple describe(const LayerInfo& info) {
  return nb::make_tuple(describe_context(info.without_features()),
                        list_of(info.properties, describe_properties));
}

nb::tuple describe(Layer layer) {
  warn(layer.warnings);
  const nb::tuple info =
      nb::make_tuple(describe_context(layer), list_of(layer.properties, describe_properties));
  const nb::object features =
      layer.shapes ? nb::cast(std::move(*layer.shapes)) : nb::cast(std::move(layer.features));
  return nb::make_tuple(features, info, list_of(layer.open_ends, pair));
}

void bind_layers(nb::module_& module) { module.def("match", match_contexts); }

}  // namespace lamina::python
