// A subdivision together with the names and properties of its layers, and lamina's own file format
// for that. docs/reference/formats.md describes the format.
#pragma once

#include <lamina/export.h>
#include <lamina/layer.hpp>
#include <lamina/subdivision.hpp>

#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lamina {

/// What a Layer holds beside its geometry.
struct LayerInfo {
  std::string name{};                    ///< As Layer::name.
  std::string crs{};                     ///< As Layer::crs.
  std::vector<Properties> properties{};  ///< One list for each feature, or no lists.
  std::string units{};                   ///< As Layer::units.
  Properties members{};                  ///< As Layer::members.
  std::optional<Drawing> drawing{};      ///< As Layer::drawing, without Drawing::path_layers.
  bool has_srid = false;                 ///< As Layer::has_srid.
  bool implies_degrees = false;          ///< As Layer::implies_degrees.

  /// All of a layer but its features and their properties.
  [[nodiscard]] LAMINA_API static LayerInfo of(const Layer& layer);
  /// The way back, as Layer::without_features().
  [[nodiscard]] LAMINA_API Layer without_features() const;

  friend bool operator==(const LayerInfo&, const LayerInfo&) = default;
};

/// An overlay that knows the properties of its features.
struct Map {
  Subdivision subdivision{};  ///< Its labels name the features.
  /// One for each layer of the subdivision, or none at all. Calls refuse any other map.
  std::vector<LayerInfo> layers{};
  /// Which layers were converted to the units of an earlier one. A file does not keep these.
  std::vector<std::string> warnings{};
};

/// overlay(), keeping the properties. The layers pass through a LayerMatcher first. It costs and
/// throws what those do, and throws if a layer has arcs: see shape_map.hpp.
[[nodiscard]] LAMINA_API Map overlay_layers(std::vector<Layer> layers, const Options& options = {});

/// Adds to feature i of `shapes` the properties of the features that hold cells[i]. Throws unless
/// there is a shape for each cell. Costs Subdivision::features() of each, and the copies.
///
/// A name that several layers have gets the layer's number, from 1: name_1, name_2. A layer without
/// properties gives the feature's number, as `feature`. Where a layer is absent, its properties are
/// null; but of more than 64 names, those that most of its features lack are left out instead.
/// Of several features of layer 1, the first gives the properties, and `others_1` is an array
/// with those of the rest. Nested features have quadratically many others: beyond 100 million, this
/// throws unless the join is on demand.
///
/// Foreign members stay such. An id becomes a property, unless the map has one layer and the shapes
/// have no properties of their own. The shapes also get the layers' reference system, units,
/// members and drawing, where they have none.
[[nodiscard]] LAMINA_API Layer join_properties(const Map& map, std::span<const Cell> cells,
                                               Layer shapes);

/// The same. With Joining::on_demand, the map must outlive the result, and stay as it is.
[[nodiscard]] LAMINA_API Layer join_properties(const Map& map, std::span<const Cell> cells,
                                               Layer shapes, Joining joining);

/// The point set of a map's features, with their properties: each covered face, and each edge and
/// vertex that is part of a feature and on the border of no other of these. In a subdivision with
/// no layers, all but the unbounded face counts as covered. read_layer() gives this for a map.
/// Costs Subdivision::features() of each cell, and the copies.
[[nodiscard]] LAMINA_API Layer to_layer(const Map& map);

/// Whether the bytes start as a .lamina file of any version does.
[[nodiscard]] LAMINA_API bool is_map(std::string_view bytes);

/// Reads a .lamina file, and checks all of it. Throws with line and column. Its numbers mean the
/// same whatever `options.decimal` says. O(n log n).
[[nodiscard]] LAMINA_API Map read_map(std::string_view bytes, const ReadOptions& options = {});

/// Writes a .lamina file, which loses nothing but the indices of an edited map's records: they are
/// numbered as overlay() would. Throws if the stream fails. O(n log n).
LAMINA_API void write_map(std::ostream& stream, const Map& map);

}  // namespace lamina
