// Features with their properties, as one value. layer.hpp reads and writes it.
#pragma once

#include <lamina/export.h>
#include <lamina/drawing.hpp>
#include <lamina/geometry.hpp>
#include <lamina/shape_value.hpp>

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace lamina {

/// A named value of a feature, in UTF-8.
struct Property {
  /// How a value is spelled.
  enum class Kind {
    text,  ///< The value is the text itself, with no quotes or escapes.
    json,  ///< The value is JSON, spelled as it was read: 1.50, true, null, [1,2].
  };

  /// Where GeoJSON holds a value. To a table, each is a column.
  enum class Place {
    properties,         ///< Among the feature's properties.
    id,                 ///< As the feature's id, whatever its name is here.
    id_and_properties,  ///< In both of those places.
    feature,            ///< As a foreign member of the feature (RFC 7946, section 6.1).
    geometry,           ///< As a foreign member of the feature's geometry.
  };

  std::string name;        ///< The key, or the header of the column.
  std::string value;       ///< Spelled as `kind` says.
  Kind kind = Kind::text;  ///< Cells of a table are always text.
  /// Reading puts the id first and the foreign members last.
  Place place = Place::properties;

  /// Whether it is a foreign member, which may have the same name as another property.
  [[nodiscard]] bool is_foreign() const {
    return place == Place::feature || place == Place::geometry;
  }

  friend bool operator==(const Property&, const Property&) = default;
};

/// Those of one feature, in their order.
using Properties = std::vector<Property>;

/// What one file holds.
struct Layer {
  /// A collection with one member for each feature. A null geometry is an empty collection.
  /// For writing, any other type counts as a single feature.
  Geometry features = Geometry::collect({});
  /// One list for each feature, in the file's order; or no lists, if the format has no properties.
  std::vector<Properties> properties{};
  /// The name that the file gives itself, or else the stem of ReadOptions::name.
  std::string name{};
  /// The declared reference system, or nothing: a code such as "EPSG:3857", any other name, or the
  /// JSON of a crs member that names none. It is never applied.
  std::string crs{};
  /// What reading dropped, skipped or had to assume.
  std::vector<std::string> warnings{};
  /// Whether coordinates are longitude and latitude unless `crs` says otherwise, as in GeoJSON.
  bool implies_degrees = false;
  /// If set, it stands in for `properties`, and makes the list of one feature. The library sets
  /// it only with Joining::on_demand, and all calls that take a layer heed it.
  std::function<Properties(std::size_t)> make_properties{};
  /// If set, it stands in for `features`, which is then empty. Reading sets it only with
  /// ReadOptions::arcs, and for a file that has an arc. A call that cannot take it throws.
  std::optional<Shape> shapes{};
  /// The units of the coordinates, such as "millimetres" or "inches", or nothing. A DXF file
  /// declares them, and ReadOptions::units gives them to any file. See units.hpp.
  std::string units{};
  /// Where the chains of a DXF file that did not close have their ends.
  std::vector<Point> open_ends{};
  /// What else is known of a drawing, and of what is made from one; or nothing.
  std::optional<Drawing> drawing{};
  /// The foreign members of a GeoJSON FeatureCollection, such as its licence.
  Properties members{};
  /// Whether `crs` was declared as an SRID. WKT and WKB then name even WGS 84.
  bool has_srid = false;

  /// What a result keeps of the layer as a whole: its name, reference system, units and members,
  /// and its drawing without what concerns single paths.
  [[nodiscard]] LAMINA_API Layer without_features() const;

  /// The features, whichever way the layer holds them. Linear time, unless `shapes` is set.
  [[nodiscard]] Shape as_shapes() const { return shapes ? *shapes : Shape(features); }

  /// A copy of one feature's list, whichever way the layer holds it. Throws if the layer has lists,
  /// and none for that feature.
  [[nodiscard]] LAMINA_API Properties properties_of(std::size_t feature) const;
};

/// Puts each path of a result on the layer of the paths of some drawings that it lies nearest to,
/// with their colour. So the result of any operation on them can keep their layers in DXF. Sources
/// that are no drawings play no part. O(n log n) for n edges in all.
[[nodiscard]] LAMINA_API Layer on_layers_of(Layer result, std::span<const Layer> sources);

namespace detail {
/// What Layer::properties_of() throws for a feature that the layer lacks.
[[noreturn]] void refuse_feature(std::size_t feature);
}  // namespace detail

}  // namespace lamina
