// What a GeoJSON object says beside its geometry.
#pragma once

#include "common/json.hpp"

#include <set>
#include <span>

namespace lamina::io {

/// The value of a crs member, in a form of Layer::crs; empty if it is null.
std::string crs_of(const Json& member);

/// The members of a feature or a geometry that GeoJSON defines, or else those of a collection.
/// Among them is the bbox, which no result may copy.
std::span<const std::string_view> defined_members(Property::Place place);

class PropertyReader {
 public:
  /// The id and then the properties of a feature, under names that differ. Either may be null.
  Properties read(const Json* values, const Json* id);

  /// Adds the foreign members of a feature or a geometry, as `place` says which it is. A geometry
  /// that stands alone may have an id and properties as a feature does.
  void add_foreign(Properties& list, const Json& object, Property::Place place, bool stands_alone);

  /// Adds those of a FeatureCollection, unless an earlier one had the same names.
  void add_foreign_of_collection(Properties& list, const Json& collection);

  void warn_of_changes(Reading& reading) const;

 private:
  Property to_property(const std::string& name, const Json& value);

  std::set<std::string> of_collections_;
  Tally mended_;
  Tally repeated_;
};

}  // namespace lamina::io
