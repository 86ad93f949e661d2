#include "maps.hpp"

#include <algorithm>

namespace lamina::cli {

AnyMap overlay_of(std::vector<Layer> layers, const SweepOptions& sweep, Stats& stats) {
  return stats.measure(Stage::compute, [&]() -> AnyMap {
    const Options options = sweep.options("overlay");
    if (std::ranges::any_of(layers, [](const Layer& layer) { return layer.shapes.has_value(); })) {
      return overlay_shape_layers(std::move(layers), options);
    }
    return overlay_layers(std::move(layers), options);
  });
}

AnyMap load_map(const std::string& path, std::string_view bytes, Inputs& inputs,
                const SweepOptions& sweep, Stats& stats) {
  if (is_map(bytes)) {
    if (sweep.has_fill()) warn("--fill has no effect on a .lamina file, whose faces are labelled");
    return stats.measure(Stage::read, [&] { return inputs.parse_map(path, bytes); });
  }
  std::vector<Layer> layers;
  layers.push_back(stats.measure(Stage::read, [&] { return inputs.parse(path, bytes); }));
  return overlay_of(std::move(layers), sweep, stats);
}

Layer ready_to_write(Layer layer, const Inputs& inputs, const Destination& destination) {
  for (const std::string& warning : layer.warnings) warn(warning);
  // The numbers of features, which stand in for properties, are no loss.
  if (!inputs.had_properties() && !destination.holds_properties()) layer.make_properties = nullptr;
  return layer;
}

std::string feature_list(std::span<const FeatureId> features) {
  std::string list;
  for (const FeatureId& id : features) {
    if (!list.empty()) list += ' ';
    list += std::to_string(id.layer + 1) + ':' + std::to_string(id.feature);
  }
  return list.empty() ? "-" : list;
}

std::vector<std::pair<std::string, std::size_t>> record_counts(const Dcel& dcel) {
  std::size_t isolated = 0;
  for (const Face& face : dcel.faces()) isolated += face.isolated_vertices().size();
  return {{"vertices", dcel.vertices().size()},
          {"edges", dcel.edges().size()},
          {"faces", dcel.faces().size()},
          {"components", dcel.component_count()},
          {"isolated_vertices", isolated}};
}

}  // namespace lamina::cli
