#include "members.hpp"

#include "common/ascii.hpp"
#include "common/crs.hpp"
#include "common/names.hpp"

#include <array>

namespace lamina::io {

namespace {

const Json* member_named(const Json* object, std::string_view wanted) {
  const Json* found = nullptr;
  if (object == nullptr) return found;
  object->for_each_member([&](const std::string& name, const Json& value) {
    if (same_letters(name, wanted)) found = &value;
  });
  return found;
}

std::set<std::string> names_of(const Properties& properties) {
  std::set<std::string> names;
  for (const Property& property : properties) names.insert(property.name);
  return names;
}

/// As the reader finds it: a name in other letters counts, unless the object also has the true one.
/// A bbox or a crs always counts, since without the true one it would be read as that.
bool is_one_of(const Json& object, const std::string& name,
               std::span<const std::string_view> defined) {
  const auto found =
      std::ranges::find_if(defined, [&](auto known) { return same_letters(known, name); });
  if (found == defined.end()) return false;
  if (*found == name || *found == "bbox" || *found == "crs") return true;
  bool has_true_one = false;
  object.for_each_member(
      [&](const std::string& other, const Json& /*value*/) { has_true_one |= other == *found; });
  return !has_true_one;
}

}  // namespace

std::span<const std::string_view> defined_members(Property::Place place) {
  using namespace std::string_view_literals;
  static constexpr std::array of_feature{"type"sv, "geometry"sv, "properties"sv,
                                         "id"sv,   "bbox"sv,     "crs"sv};
  static constexpr std::array of_geometry{"type"sv, "coordinates"sv, "geometries"sv, "bbox"sv,
                                          "crs"sv};
  static constexpr std::array of_collection{"type"sv, "features"sv, "bbox"sv, "crs"sv};
  if (place == Property::Place::feature) return of_feature;
  if (place == Property::Place::geometry) return of_geometry;
  return of_collection;
}

// The forms are those of GeoJSON's 2008 text and of its drafts.
std::string crs_of(const Json& member) {
  if (member.text != nullptr) return plain_crs(*member.text);
  if (member.kind == Json::Kind::number) return "EPSG:" + member.compact();
  if (member.kind != Json::Kind::object || member.empty()) return {};
  const Json* const details = member_named(&member, "properties");
  for (const std::string_view key : {"name", "urn"}) {
    const Json* const name = member_named(details, key);
    if (name != nullptr && name->text != nullptr) return plain_crs(*name->text);
  }
  const Json* const type = member_named(&member, "type");
  const Json* const code = member_named(details, "code");
  if (code != nullptr && (type == nullptr || same_letters(type->source, "\"EPSG\""))) {
    return "EPSG:" + (code->text != nullptr ? *code->text : code->compact());
  }
  return standard_json(member.compact());
}

Property PropertyReader::to_property(const std::string& name, const Json& value) {
  const bool is_text = value.kind == Json::Kind::string;
  const bool may_need_mending =
      value.source.find_first_of(is_text ? "\\" : "\\NI") != std::string_view::npos;
  const bool is_mended = may_need_mending && standard_json(value.source) != value.source;
  if (is_mended) mended_.add(value.source);
  if (is_text) return {name, *value.text};
  return {name, is_mended ? standard_json(value.compact()) : value.compact(), Property::Kind::json};
}

Properties PropertyReader::read(const Json* values, const Json* id) {
  Properties properties;
  if (values != nullptr) {
    values->for_each_member([&](const std::string& name, const Json& value) {
      properties.push_back(to_property(name, value));
    });
  }
  std::set<std::string> taken = names_of(properties);
  if (taken.size() < properties.size()) {
    repeated_.add(values->source);
    std::set<std::string> seen;
    for (std::size_t i = 0; i < properties.size(); ++i) {
      std::string& name = properties[i].name;
      if (!seen.insert(name).second) name = unused_name(name, "_" + std::to_string(i + 1), taken);
    }
  }
  if (id == nullptr) return properties;
  Property own = to_property("id", *id);
  if (const auto same = std::ranges::find(properties, own); same != properties.end()) {
    same->place = Property::Place::id_and_properties;
    return properties;
  }
  own.place = Property::Place::id;
  if (taken.contains("id")) own.name = unused_name("feature", "_id", taken);
  properties.insert(properties.begin(), std::move(own));
  return properties;
}

void PropertyReader::add_foreign(Properties& list, const Json& object, Property::Place place,
                                 bool stands_alone) {
  constexpr std::array<std::string_view, 2> as_of_feature{"id", "properties"};
  object.for_each_member([&](const std::string& name, const Json& value) {
    if (is_one_of(object, name, defined_members(place))) return;
    if (stands_alone && is_one_of(object, name, as_of_feature)) return;
    list.emplace_back(to_property(name, value)).place = place;
  });
}

void PropertyReader::add_foreign_of_collection(Properties& list, const Json& collection) {
  constexpr std::array<std::string_view, 1> layer_name{"name"};
  collection.for_each_member([&](const std::string& name, const Json& value) {
    if (is_one_of(collection, name, defined_members(Property::Place::properties))) return;
    if (value.text != nullptr && is_one_of(collection, name, layer_name)) return;
    if (of_collections_.insert(name).second) list.push_back(to_property(name, value));
  });
}

void PropertyReader::warn_of_changes(Reading& reading) const {
  reading.warn_of(mended_,
                  "properties with NaN, Infinity or a lone surrogate, which JSON cannot hold and "
                  "which are read as null or U+FFFD");
  reading.warn_of(repeated_,
                  "features with a property name that is repeated, and then gets its position as "
                  "in name_3");
}

}  // namespace lamina::io
