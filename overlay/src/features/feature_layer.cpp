#include <lamina/feature_layer.hpp>

#include <lamina/error.hpp>

namespace lamina {

void detail::refuse_feature(std::size_t feature) {
  throw Error(Error::Code::invalid_argument, "the layer has no feature " + std::to_string(feature));
}

Properties Layer::properties_of(std::size_t feature) const {
  if (make_properties) return make_properties(feature);
  if (properties.empty()) return {};
  if (feature >= properties.size()) detail::refuse_feature(feature);
  return properties[feature];
}

}  // namespace lamina
