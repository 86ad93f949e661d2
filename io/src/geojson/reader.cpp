// GeoJSON as in RFC 7946, its sequences (RFC 8142 or one to a line), and the crs member of 2008.
#include "reader.hpp"

#include "common/ascii.hpp"
#include "common/json.hpp"
#include "common/unsupported_formats.hpp"
#include "members.hpp"

#include <array>
#include <utility>

namespace lamina::io {

namespace {

constexpr char record_separator = '\x1E';

// [1,5, 2,25] is JSON for four numbers, but its spacing tells of two with decimal commas.
bool has_decimal_commas(const Json& position) {
  if (position.extent != 5) return false;
  const Json* const numbers = &*position.begin();
  const auto gap = [&](int i) { return numbers[i + 1].place() - numbers[i].source.end(); };
  return position.source.find('.') == std::string_view::npos && gap(0) == 1 && gap(1) > 1 &&
         gap(2) == 1;
}

class GeojsonReader {
 public:
  explicit GeojsonReader(Reading& reading) : reading_(reading), builder_(reading.builder()) {}

  void text(const Json& root) {
    if (root.kind == Json::Kind::array) {
      for (const Json& item : root) feature(item);
    } else if (find(root, "geometryType") != nullptr && find(root, "type") == nullptr) {
      reading_.fail(root.place(), "this is Esri JSON; " + std::string(gdal_advice));
    } else if (same_letters(type_of(root), "FeatureCollection")) {
      crs(root);
      const Json* const name = find(root, "name");
      if (name != nullptr && name->text != nullptr) reading_.layer().name = *name->text;
      properties_.add_foreign_of_collection(reading_.layer().members, root);
      for (const Json& item : array(member(root, "features"), "an array of features")) {
        feature(item);
      }
    } else {
      feature(root);
    }
  }

  void warn_of_changes() { properties_.warn_of_changes(reading_); }

  void geometry(const Json& object) {
    const std::string& name = type_of(object);
    const auto is_named = [&](const TypeInfo& row) { return same_letters(row.geojson, name); };
    const auto* const type = std::ranges::find_if(types, is_named);
    if (type == types.end()) refuse_type(object, name);
    crs(object);
    if (type->type != Type::collection) {
      return coordinates(type->type, member(object, "coordinates"));
    }
    builder_.open(Type::collection);
    for (const Json& item : array(member(object, "geometries"), "an array of geometries")) {
      geometry(item);
    }
    builder_.close();
  }

 private:
  // A Feature or a bare geometry.
  void feature(const Json& object) {
    const bool is_bare = !same_letters(type_of(object), "Feature");
    if (!is_bare) crs(object);
    const Json& shape = is_bare ? object : member(object, "geometry");
    if (!is_bare && is_null_geometry(shape)) {
      reading_.add_null_geometry();
    } else {
      geometry(shape);
    }
    if (reading_.wants_properties()) {
      reading_.layer().properties.push_back(properties_of(object, shape));
    }
  }

  // PostGIS writes {"type": null}.
  static bool is_null_geometry(const Json& shape) {
    return shape.kind == Json::Kind::null ||
           (shape.extent == 3 && shape.compact() == R"({"type":null})");
  }

  Properties properties_of(const Json& feature, const Json& shape) {
    const Json* const values = find(feature, "properties");
    // PHP writes an empty object as [].
    if (values != nullptr && values->kind != Json::Kind::object &&
        values->kind != Json::Kind::null && values->compact() != "[]") {
      reading_.fail_expecting(values->source, "an object of properties, or null");
    }
    Properties list = properties_.read(values, find(feature, "id"));
    if (&shape != &feature) properties_.add_foreign(list, feature, Property::Place::feature, false);
    properties_.add_foreign(list, shape, Property::Place::geometry, &shape == &feature);
    return list;
  }

  void crs(const Json& object) {
    const Json* const system = find(object, "crs");
    const std::string name = system == nullptr ? "" : crs_of(*system);
    if (!name.empty()) reading_.declare_crs(system->place(), name);
  }

  [[noreturn]] void refuse_type(const Json& object, const std::string& name) const {
    const Json& type = member(object, "type");
    for (const ForeignType& foreign : foreign_types) {
      if (same_letters(foreign.wkt, name)) reading_.refuse(type.place(), foreign);
    }
    if (name == "Topology") {
      reading_.fail(type.place(), "this is TopoJSON; " + std::string(gdal_advice));
    }
    reading_.fail_expecting(type.source, "a type of geometry, such as \"Polygon\"");
  }

  void coordinates(Type type, const Json& value) {
    builder_.open(type);
    if (has_members(type)) {
      for (const Json& item : array(value, "an array")) coordinates(info(type).member, item);
    } else if (type == Type::polygon) {
      for (const Json& ring : array(value, "an array of rings")) path(ring);
    } else if (!array(value, "an array").empty()) {
      type == Type::point ? lone_position(value) : path(value);
    }
    builder_.close();
  }

  void path(const Json& positions) {
    for (const Json& item : array(positions, "an array of positions")) position(item);
    builder_.end_path();
  }

  void lone_position(const Json& value) {
    position(value);
    builder_.end_path();
  }

  void position(const Json& value) {
    std::array<Numeral, 2> xy;
    std::size_t count = 0;
    for (const Json& item : array(value, "a position, such as [1.5, 2]")) {
      std::string_view literal = item.source;
      const bool fits = count < 2
                            ? take_number(literal, reading_.decimal(), xy.at(count))
                            : item.kind == Json::Kind::number || item.kind == Json::Kind::null;
      if (!fits) reading_.fail_expecting(item.source, "a number");
      ++count;
    }
    if (count < 2) reading_.fail_expecting(value.source, "a position of two numbers");
    if (has_decimal_commas(value)) {
      reading_.fail(value.place(),
                    excerpt(value.source) + " seems to have decimal commas; write them as points");
    }
    if (count > 2) reading_.note_dropped_ordinates();
    reading_.add_point(value.place(), xy[0], xy[1]);
  }

  [[nodiscard]] const std::string& type_of(const Json& object) const {
    if (object.kind != Json::Kind::object) reading_.fail_expecting(object.source, "an object");
    const Json& type = member(object, "type");
    if (type.text == nullptr) reading_.fail_expecting(type.source, "the name of a type");
    return *type.text;
  }

  [[nodiscard]] const Json& array(const Json& value, std::string_view expected) const {
    if (value.kind != Json::Kind::array) reading_.fail_expecting(value.source, expected);
    return value;
  }

  [[nodiscard]] const Json& member(const Json& object, const std::string& name) const {
    const Json* const value = find(object, name);
    if (value == nullptr) {
      reading_.fail(object.place(), "this object has no \"" + name + "\", which GeoJSON requires");
    }
    return *value;
  }

  /// Beside the member itself, one in other letters is a foreign member (RFC 7946, section 6.1).
  [[nodiscard]] const Json* find(const Json& object, std::string_view wanted) const {
    for (const bool exactly : {true, false}) {
      const Json* found = nullptr;
      object.for_each_member([&](const std::string& name, const Json& value) {
        if (exactly ? name != wanted : !same_letters(name, wanted)) return;
        if (found != nullptr) reading_.fail(value.place(), "a second member \"" + name + "\"");
        found = &value;
      });
      if (found != nullptr) return found;
    }
    return nullptr;
  }

  Reading& reading_;
  detail::GeometryBuilder& builder_;
  PropertyReader properties_;
};

}  // namespace

bool starts_geojson(std::string_view text) {
  if (take(text, '[')) {
    skip_space(text);
    if (text.starts_with(']')) return true;
  }
  return text.starts_with('{') || text.starts_with(record_separator);
}

void take_script_prefix(std::string_view& text) {
  std::string_view rest = text;
  const std::string_view words = take_while(rest, [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '$' || c == '.' || c == ' ';
  });
  if (words.empty() || !(take(rest, '=') || take(rest, '(') || words == "export default ")) return;
  skip_space(rest);
  if (starts_geojson(rest)) text = rest;
}

// Only a crs or a bbox, with its type, comes before the member that all geometries have.
bool starts_geojson_geometry(std::string_view text) {
  if (!take(text, '{')) return false;
  text = text.substr(0, 400);
  if (const std::size_t end = text.find('}'); text.find("\"crs\"") > end)
    text = text.substr(0, end);
  return text.find("\"coordinates\"") != std::string_view::npos ||
         text.find("\"geometries\"") != std::string_view::npos;
}

void take_geojson_geometry(Reading& reading, std::string_view& text) {
  reading.layer().implies_degrees = true;
  GeojsonReader(reading).geometry(
      JsonDocument(reading, text, JsonDocument::Dialect::python).root());
}

void read_geojson_features(Reading& reading, std::string_view text) {
  // Growing these arrays would cost more than parsing. The first text is most often the only one.
  reading.builder().data().points.reserve(std::min(occurrences(text, "["), text.size() / 6));
  std::size_t room = std::min(1 + occurrences(text, "[{,:"), text.size() / 4);
  GeojsonReader reader(reading);
  for (skip_space_and_comments(text); !text.empty(); skip_space_and_comments(text)) {
    if (take(text, record_separator)) continue;
    const char* const start = text.data();
    take_script_prefix(text);
    const std::string_view prefix(start, text.data());
    if (!starts_geojson(text)) reading.fail_expecting(text, "a GeoJSON object");
    reader.text(
        JsonDocument(reading, text, JsonDocument::Dialect::python, std::exchange(room, 0)).root());
    skip_space(text);
    if (prefix.find('(') != std::string_view::npos) take(text, ')');
    if (!prefix.empty()) take(text, ';');
  }
  reader.warn_of_changes();
  reading.layer().implies_degrees = true;
}

}  // namespace lamina::io
