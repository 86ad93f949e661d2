// What a layer holds beside its features, as the tuples of lamina._context and back.
#include "module.hpp"

#include <lamina/layer_matcher.hpp>
#include <lamina/units.hpp>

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

using TrueColour = std::optional<std::uint32_t>;

Drawing to_drawing(nb::handle fields) {
  Drawing drawing;
  for (const nb::handle layer : nb::tuple(nb::object(fields[0]))) {
    drawing.layers.push_back(
        {to_text(layer[0]), nb::cast<int>(layer[1]), nb::cast<TrueColour>(layer[2])});
  }
  drawing.deviation = nb::cast<double>(fields[1]);
  drawing.is_metric = nb::cast<std::optional<bool>>(fields[2]);
  drawing.is_open = nb::cast<bool>(fields[3]);
  drawing.holes_of_open_outlines = nb::cast<std::vector<std::size_t>>(fields[4]);
  drawing.path_layers = nb::cast<std::vector<std::uint32_t>>(fields[5]);
  for (const nb::handle own : nb::tuple(nb::object(fields[6]))) {
    std::optional<DrawingColour>& colour = drawing.path_colours.emplace_back();
    if (!own.is_none()) colour = {nb::cast<int>(own[0]), nb::cast<TrueColour>(own[1])};
  }
  return drawing;
}

nb::tuple describe_drawing(const Drawing& drawing) {
  const nb::list layers = list_of(drawing.layers, [](const DrawingLayer& one) {
    return nb::make_tuple(text(one.name), one.colour, one.true_colour);
  });
  const nb::list colours =
      list_of(drawing.path_colours, [](const std::optional<DrawingColour>& own) -> nb::object {
        if (!own) return nb::none();
        return nb::make_tuple(own->colour, own->true_colour);
      });
  return nb::make_tuple(layers, drawing.deviation, drawing.is_metric, drawing.is_open,
                        nb::tuple(nb::cast(drawing.holes_of_open_outlines)),
                        nb::tuple(nb::cast(drawing.path_layers)), nb::tuple(colours));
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
  if (!fields[6].is_none()) layer.drawing = to_drawing(fields[6]);
  return layer;
}

nb::tuple describe_context(const Layer& layer) {
  nb::object drawing = nb::none();
  if (layer.drawing) drawing = describe_drawing(*layer.drawing);
  return nb::make_tuple(text(layer.name), text(layer.crs), text(layer.units), layer.has_srid,
                        layer.implies_degrees, describe_properties(layer.members), drawing);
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

/// The drawing of a result, with the layer of each path. Each argument is features and a context.
nb::tuple find_layers(nb::handle result, const nb::tuple& sources) {
  const Layer layer = to_feature_layer(result[0], result[1]);
  std::vector<Layer> drawings;
  for (const nb::handle source : sources)
    drawings.push_back(to_feature_layer(source[0], source[1]));
  return describe_drawing(
      Call().run([&] { return on_layers_of(layer, drawings); }).drawing.value());
}

}  // namespace

LayerInfo to_layer_info(nb::handle info) {
  LayerInfo result = LayerInfo::of(to_context(info[0]));
  result.properties = to_table(info[1]);
  return result;
}

Layer to_feature_layer(nb::handle features, nb::handle context, nb::handle properties) {
  Layer layer = to_context(context);
  if (properties.is_valid()) layer.properties = to_table(properties);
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
  return nb::make_tuple(features, info, list_of(layer.open_ends, pair),
                        layer.drawing ? list_of(layer.drawing->crossings, pair) : nb::list());
}

void bind_layers(nb::module_& module) {
  module.def("match", match_contexts);
  module.def("on_layers", find_layers);
}

}  // namespace lamina::python
