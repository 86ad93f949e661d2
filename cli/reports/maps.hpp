// What the commands on subdivisions share.
#pragma once

#include "files/input.hpp"
#include "options/result_options.hpp"
#include "options/stats.hpp"
#include "options/sweep_options.hpp"

#include <lamina/shape_map.hpp>

#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace lamina::cli {

using AnyMap = std::variant<Map, ShapeMap>;

/// A ShapeMap if some layer has arcs.
[[nodiscard]] AnyMap overlay_of(std::vector<Layer> layers, const SweepOptions& sweep, Stats& stats);

/// The map in the bytes of a .lamina file, or the overlay of any other file alone.
[[nodiscard]] AnyMap load_map(const std::string& path, std::string_view bytes, Inputs& inputs,
                              const SweepOptions& sweep, Stats& stats);

/// The face of member `index` of polygons(), in a map that was not edited since it was made or
/// read.
template <class Overlay>
[[nodiscard]] const Face& bounded_face(const Overlay& map, std::size_t index) {
  return map.dcel().face(static_cast<std::uint32_t>(index + 1));
}

/// Shows the warnings of a join or a cut, and drops made-up properties that would be lost.
[[nodiscard]] Layer ready_to_write(Layer layer, const Inputs& inputs,
                                   const Destination& destination);

/// As in "1:0 2:17", where layers count from 1 and features from 0; or "-" for none.
[[nodiscard]] std::string feature_list(std::span<const FeatureId> features);

/// Vertices, edges, faces, components and isolated vertices, under their names in --stats.
[[nodiscard]] std::vector<std::pair<std::string, std::size_t>> record_counts(const Dcel& dcel);

}  // namespace lamina::cli
