#include <lamina/feature_layer.hpp>

#include <lamina/error.hpp>

namespace lamina {

void detail::refuse_feature(std::size_t feature) {
  throw Error(Error::Code::invalid_argument, "the layer has no feature " + std::to_string(feature));
}

Layer Layer::without_features() const {
  Layer rest{.name = name,
             .crs = crs,
             .implies_degrees = implies_degrees,
             .units = units,
             .members = members,
             .has_srid = has_srid};
  if (drawing) {
    rest.drawing = Drawing{.layers = drawing->layers,
                           .deviation = drawing->deviation,
                           .is_metric = drawing->is_metric,
                           .is_open = drawing->is_open};
  }
  return rest;
}

Properties Layer::properties_of(std::size_t feature) const {
  if (make_properties) return make_properties(feature);
  if (properties.empty()) return {};
  if (feature >= properties.size()) detail::refuse_feature(feature);
  return properties[feature];
}

}  // namespace lamina
