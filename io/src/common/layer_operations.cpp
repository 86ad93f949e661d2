#include "ascii.hpp"
#include "property_join.hpp"
#include "writing.hpp"

#include <lamina/error.hpp>
#include <lamina/layer_matcher.hpp>
#include <lamina/layer_operations.hpp>
#include <lamina/shape_features.hpp>

#include <array>
#include <charconv>
#include <iterator>
#include <map>
#include <set>
#include <tuple>

namespace lamina {
namespace io {
namespace {

/// A JSON number as its significant digits and their exponent, so that equal numbers have one form.
std::string normal_number(const std::string& json) {
  std::string_view rest = json;
  const std::string sign = take(rest, '-') ? "-" : "";
  std::string digits(take_while(rest, is_digit));
  if (digits.empty()) return json;
  long long exponent = std::ssize(digits);
  if (take(rest, '.')) digits += take_while(rest, is_digit);
  if (take(rest, 'e') || take(rest, 'E')) {
    take(rest, '+');
    int power = 0;
    if (std::from_chars(rest.data(), rest.data() + rest.size(), power).ec != std::errc())
      return json;
    exponent += power;
  }
  const std::size_t first = digits.find_first_not_of('0');
  if (first == std::string::npos) return "0";
  digits.erase(digits.find_last_not_of('0') + 1);
  return sign + digits.substr(first) + 'e' +
         std::to_string(exponent - static_cast<long long>(first));
}

[[noreturn]] void refuse_unknown_property(const Layer& layer, const std::string& name) {
  constexpr std::size_t most_shown = 20;
  const Properties first = layer.properties_of(0);
  std::string message = "no feature has the property " + excerpt(name) + "; the first has";
  for (std::size_t i = 0; i < std::min(first.size(), most_shown); ++i) {
    message += (i == 0 ? " " : ", ") + excerpt(first[i].name);
  }
  message += first.empty() ? " none" : first.size() > most_shown ? " and more" : "";
  throw Error(Error::Code::invalid_argument, message);
}

/// Keeps of `kept` the id and the foreign members that `more` has too.
void keep_shared(Properties& kept, const Properties& more) {
  const auto key = [](const Property& one) {
    return std::tie(one.name, one.value, one.kind, one.place);
  };
  std::set<decltype(key(more[0]))> others;
  for (const Property& one : more) others.insert(key(one));
  std::erase_if(kept, [&](const Property& one) { return !others.contains(key(one)); });
}

/// The id and the foreign members of a feature.
Properties beside_properties(Properties all) {
  std::erase_if(all, [](const Property& one) { return one.place == Property::Place::properties; });
  for (Property& one : all) {
    if (!one.is_foreign()) one.place = Property::Place::id;
  }
  return all;
}

/// A result of cutting, so far without features. Both layers get the same units.
Layer begin_cut(Layer& layer, Layer& area) {
  require_property_lists(layer);
  require_property_lists(area);
  LayerMatcher matcher;
  layer = matcher.match(std::move(layer));
  area.warnings.clear();
  area = matcher.match(std::move(area));
  Layer cut = matcher.common();
  cut.warnings = std::move(area.warnings);
  std::size_t unused = 0;
  bool has_area = false;
  walk(structure_of(area), [&](const Part& part) {
    if (part.is_bare()) return;
    unused += part.type() < Type::polygon ? 1 : 0;
    has_area |= part.type() == Type::polygon;
  });
  if (unused > 0 && !has_area) {
    throw Error(Error::Code::invalid_argument,
                "the clipping layer has only lines and points, which have no area; it comes "
                "second, and an outline must be written as a polygon");
  }
  if (unused > 0) {
    cut.warnings.push_back(
        "lines and points in the clipping layer, which have no area and cut "
        "nothing: " +
        std::to_string(unused) + "; write an outline as a polygon");
  }
  return cut;
}

}  // namespace
}  // namespace io

Layer dissolve_by(const Layer& layer, const std::string& name, const Options& options) {
  io::require_property_lists(layer);
  Layer result = layer.without_features();
  std::vector<Properties> shared;  // By group.
  std::vector<std::size_t> groups(io::feature_count(layer));
  std::map<std::pair<Property::Kind, std::string>, std::size_t> group_of;
  bool is_known = groups.empty();
  for (std::size_t i = 0; i < groups.size(); ++i) {
    Properties properties = layer.properties_of(i);
    const auto found = std::ranges::find(properties, name, &Property::name);
    is_known |= found != properties.end();
    const Property own =
        found != properties.end() ? *found : Property{name, "null", Property::Kind::json};
    const std::string value =
        own.kind == Property::Kind::json ? io::normal_number(own.value) : own.value;
    const auto [group, is_new] = group_of.try_emplace({own.kind, value}, group_of.size());
    if (found != properties.end()) properties.erase(found);
    if (is_new) {
      result.properties.push_back({own});
      shared.push_back(io::beside_properties(std::move(properties)));
    } else if (!shared[group->second].empty()) {
      io::keep_shared(shared[group->second], io::beside_properties(std::move(properties)));
    }
    groups[i] = group->second;
  }
  if (!is_known) io::refuse_unknown_property(layer, name);
  for (std::size_t i = 0; i < shared.size(); ++i) {
    std::ranges::move(shared[i], std::back_inserter(result.properties[i]));
  }
  if (layer.shapes) {
    result.shapes = dissolve_groups(*layer.shapes, groups, options);
  } else {
    result.features = dissolve_groups(layer.features, groups, options);
  }
  return result;
}

Layer clip_layer(Layer layer, const Layer& area, Keep keep, const Options& options) {
  io::require_property_lists(area);
  Layer outline = area.without_features();
  outline.features = area.features;
  outline.shapes = area.shapes;
  outline.members.clear();  // They speak of features that the result does not hold.
  Layer result = io::begin_cut(layer, outline);
  if (layer.shapes || outline.shapes) {
    result.shapes = clip(layer.as_shapes(), outline.as_shapes(), keep, options);
  } else {
    result.features = clip(layer.features, outline.features, keep, options);
  }
  result.properties = std::move(layer.properties);
  result.make_properties = std::move(layer.make_properties);
  return result;
}

Layer split_layer(Layer layer, Layer zones, Keep keep, const Options& options, Joining joining) {
  Layer result = io::begin_cut(layer, zones);
  std::vector<Pieces::Source> origins;
  if (layer.shapes || zones.shapes) {
    ShapePieces pieces = split(layer.as_shapes(), zones.as_shapes(), keep, options);
    result.shapes = pieces.shapes;
    origins = std::move(pieces.sources);
  } else {
    Pieces pieces = split(layer.features, zones.features, keep, options);
    result.features = pieces.shapes;
    origins = std::move(pieces.sources);
  }
  const auto lists = std::make_shared<std::array<std::vector<Properties>, 2>>();
  *lists = {io::take_properties(layer), io::take_properties(zones)};
  io::JoinSources sources{.layers = {lists->front(), lists->back()},
                          .shapes = origins.size(),
                          .keeps_first_ids = true,
                          .owner = lists};
  sources.features = [origins = std::move(origins)](std::size_t piece) {
    std::vector<FeatureId> features{{0, static_cast<std::uint32_t>(origins[piece].feature)}};
    for (const std::size_t zone : origins[piece].zones) {
      features.push_back({1, static_cast<std::uint32_t>(zone)});
    }
    return features;
  };
  io::join(std::move(sources), result, joining);
  return result;
}

}  // namespace lamina
