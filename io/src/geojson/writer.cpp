#include "common/ascii.hpp"
#include "common/crs.hpp"
#include "common/json.hpp"
#include "common/numbers.hpp"
#include "common/writing.hpp"
#include "members.hpp"

#include <utility>

namespace lamina::io {

namespace {

void put_json_value(Writing& out, const Property& property) {
  if (property.kind == Property::Kind::text) {
    out << json_string(property.value);
  } else {
    out << property.value;
  }
}

void put_json_member(Writing& out, const Property& property) {
  put_json_value(out << json_string(property.name) << ':', property);
}

/// Those that have that place, each with a comma after it.
void put_foreign_members(Writing& out, const Properties& properties, Property::Place place) {
  for (const Property& property : properties) {
    if (property.place != place) continue;
    put_json_member(out, property);
    out << ',';
  }
}

void require_foreign(const Property& member, Property::Place place) {
  if (std::ranges::count(defined_members(place), member.name) == 0) return;
  throw Error(Error::Code::invalid_argument,
              "GeoJSON defines " + excerpt(member.name) + ", so no foreign member has that name");
}

void put_position(Writing& out, const Point& point) {
  append_point((out << '[').pending(), point, ',', false);
  out << ']';
}

void put_positions(Writing& out, std::span<const Point> path, bool is_ring) {
  out << '[';
  for (const Point& point : path) put_position(out << (&point == path.data() ? "" : ","), point);
  if (is_ring && !path.empty() && path.front() != path.back()) put_position(out << ',', path[0]);
  out << ']';
}

void put_coordinates(Writing& out, const Part& part) {
  if (part.type() == Type::polygon) {
    out << '[';
    for (std::uint32_t i = 0; i < part.path_count(); ++i) {
      put_positions(out << (i == 0 ? "" : ","), part.path(i), true);
    }
    out << ']';
  } else if (part.type() == Type::point && !part.is_bare()) {
    put_position(out, part.path(0).front());
  } else {
    put_positions(out, part.path(0), part.type() == Type::linear_ring);
  }
}

// A multi type leaves out its empty members, for which GeoJSON has no form.
void put_geojson_geometry(Writing& out, const Geometry& geometry, const Properties& properties) {
  bool is_whole = true;
  bool follows = false;
  const auto enter = [&](const Part& part) {
    if (!part.is_tagged() && part.is_bare()) return;
    if (follows) out << ',';
    if (part.is_tagged()) {
      out << R"({"type":")" << info(part.type()).geojson << "\",";
      if (std::exchange(is_whole, false)) {
        put_foreign_members(out, properties, Property::Place::geometry);
      }
      out << (part.type() == Type::collection ? R"("geometries":)" : R"("coordinates":)");
    }
    follows = !has_members(part.type());
    if (follows) {
      put_coordinates(out, part);
    } else {
      out << '[';
    }
  };
  walk(geometry, enter, [&](const Part& part) {
    if (has_members(part.type())) out << ']';
    if (!part.is_tagged()) return;
    out << '}';
    follows = true;
  });
}

// RFC 7946 knows only WGS 84. For any other system the older member is better than a false claim.
void put_crs(Writing& out, const std::string& crs) {
  if (crs.empty() || crs == wgs84) return;
  if (crs.starts_with('{') && is_json(crs)) {
    out << R"("crs":)" << crs << ',';
    return;
  }
  const std::string code(epsg_code(crs));
  const std::string name = code.empty() ? crs : "urn:ogc:def:crs:EPSG::" + code;
  out << R"("crs":{"type":"name","properties":{"name":)" << json_string(name) << "}},";
}

// A feature has one id. Any further one is written as a property.
void put_geojson_feature(Writing& out, const Geometry& geometry, const Properties& properties) {
  using Place = Property::Place;
  out << R"({"type":"Feature",)";
  const auto id = std::ranges::find_if(properties, [](const Property& property) {
    return property.place == Place::id || property.place == Place::id_and_properties;
  });
  if (id != properties.end()) {
    put_json_value(out << R"("id":)", *id);
    out << ',';
  }
  put_foreign_members(out, properties, Place::feature);
  out << R"("properties":{)";
  std::string_view separator;
  for (auto property = properties.begin(); property != properties.end(); ++property) {
    if (property->is_foreign() || (property == id && id->place == Place::id)) continue;
    put_json_member(out << std::exchange(separator, ","), *property);
  }
  out << R"(},"geometry":)";
  if (geometry == Geometry::collect({})) {
    out << "null";
  } else {
    put_geojson_geometry(out, geometry, properties);
  }
  out << '}';
}

}  // namespace

void put_properties(Writing& out, const Properties& properties) {
  for (const Property& property : properties) {
    if (&property != properties.data()) out << ',';
    put_json_member(out, property);
  }
}

void require_json(const Properties& properties) {
  for (const Property& property : properties) {
    if (property.is_foreign()) require_foreign(property, property.place);
    if (property.kind == Property::Kind::text || is_json(property.value)) continue;
    throw Error(Error::Code::invalid_argument,
                "the value of the property " + excerpt(property.name) + " is not JSON");
  }
}

void put_geojson(Writing& out, const Layer& layer) {
  require_doubles(layer.features, "GeoJSON");
  const std::vector<Geometry> features = features_of(layer);
  for (std::size_t i = 0; i < features.size(); ++i) require_json(layer.properties_of(i));
  require_json(layer.members);
  for (const Property& member : layer.members) require_foreign(member, Property::Place::properties);
  out << R"({"type":"FeatureCollection",)";
  if (!layer.name.empty() && std::ranges::count(layer.members, "name", &Property::name) == 0) {
    out << R"("name":)" << json_string(layer.name) << ',';
  }
  put_crs(out, layer.crs);
  for (const Property& member : layer.members) {
    put_json_member(out, member);
    out << ',';
  }
  out << R"("features":[)";
  for (std::size_t i = 0; i < features.size(); ++i) {
    put_geojson_feature(out << (i == 0 ? "\n" : ",\n"), features[i], layer.properties_of(i));
  }
  out << "\n]}\n";
}

}  // namespace lamina::io
