#include "layer_table.hpp"

#include "common/ascii.hpp"
#include "names.hpp"

#include <lamina/error.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace lamina::io::dxf {
namespace {

/// R12 allows 31 characters: capitals, digits, '$', '_' and '-'.
std::string r12_layer_name(std::string_view name) {
  std::string legal;
  for (const char c : legal_layer_name(name)) {
    if ((c & 0xC0) == 0x80) continue;  // It continues a character of UTF-8.
    const bool is_legal = is_digit(c) || is_letter(c) || c == '$' || c == '-';
    legal += is_legal ? to_upper(c) : '_';
  }
  return legal.substr(0, 31);
}

/// Makes the names legal, and returns which have changed in more than their case. Layers stay
/// apart: where a new name is taken, it gets a number.
std::vector<bool> make_names_legal(std::span<DrawingLayer> layers, bool is_r12) {
  std::vector<bool> is_renamed;
  std::set<std::string> taken;
  for (DrawingLayer& layer : layers) {
    std::string legal = is_r12 ? r12_layer_name(layer.name) : legal_layer_name(layer.name);
    is_renamed.push_back(!same_letters(legal, layer.name));
    if (!is_renamed.back()) taken.insert(folded(legal));
    layer.name = std::move(legal);
  }
  std::size_t number = 1;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    if (!is_renamed[i]) continue;
    // Cut a name to 24 characters, which leaves room for the number in either version.
    std::string& name = layers[i].name;
    std::size_t length = std::min<std::size_t>(name.size(), 24);
    while ((name[length] & 0xC0) == 0x80) --length;
    const std::string stem = name.substr(0, length);
    while (!taken.insert(folded(name)).second) name = stem + '-' + std::to_string(++number);
  }
  return is_renamed;
}

void require_valid(const Drawing& drawing) {
  const auto require_colour = [](const auto& owner, const std::string& name) {
    if (owner.colour >= 1 && owner.colour <= 255 && owner.true_colour.value_or(0) <= 0xFFFFFF)
      return;
    throw Error(Error::Code::invalid_argument,
                name + " needs a colour from 1 to 255, and a true colour of at most 0xFFFFFF");
  };
  for (const DrawingLayer& layer : drawing.layers) {
    require_colour(layer, "the layer " + excerpt(layer.name));
  }
  for (const std::optional<DrawingColour>& colour : drawing.path_colours) {
    if (colour) require_colour(*colour, "a path");
  }
  for (const std::size_t place : drawing.path_layers) {
    if (place < drawing.layers.size()) continue;
    throw Error(Error::Code::invalid_argument, "a path is on layer " + std::to_string(place) +
                                                   " of a drawing that has " +
                                                   std::to_string(drawing.layers.size()));
  }
}

/// Numbers layers in the order of their first use, and gives them the colours of the drawing.
class UsedLayers {
 public:
  explicit UsedLayers(const Drawing& drawing) {
    for (const DrawingLayer& layer : drawing.layers) known_.try_emplace(folded(layer.name), &layer);
    place_of("0");
  }

  std::size_t place_of(const std::string& given) {
    const std::string name = trimmed(given).empty() ? "0" : given;
    const auto [entry, is_new] = places_.try_emplace(folded(name), layers_.size());
    if (is_new) {
      const auto known = known_.find(entry->first);
      layers_.push_back(known == known_.end() ? DrawingLayer{} : *known->second);
      layers_.back().name = name;
    }
    return entry->second;
  }

  [[nodiscard]] std::vector<DrawingLayer> layers() && { return std::move(layers_); }

 private:
  std::map<std::string, const DrawingLayer*> known_;  // Both maps are by folded name.
  std::map<std::string, std::size_t> places_;
  std::vector<DrawingLayer> layers_;
};

bool is_layer_property(const Property& property) { return same_letters(property.name, "layer"); }

std::optional<std::string> named_layer(const Properties& properties) {
  const auto found = std::ranges::find_if(properties, is_layer_property);
  if (found == properties.end() || found->value.empty() ||
      (found->kind == Property::Kind::json && found->value == "null")) {
    return std::nullopt;
  }
  return found->value;
}

void warn_of_changes(std::vector<std::string>& warnings, const std::string& what, std::size_t count,
                     const std::string& advice = "") {
  if (count > 0) warnings.push_back(what + ": " + std::to_string(count) + advice);
}

}  // namespace

LayerTable layer_table(const Layer& source, std::span<const Shape> features, bool is_r12,
                       std::vector<std::string>& warnings) {
  const Drawing no_drawing;
  const Drawing& drawing = source.drawing ? *source.drawing : no_drawing;
  require_valid(drawing);
  std::size_t paths = 0;
  for (const Shape& feature : features) paths += feature.path_count();
  // A list of another length is of features that have since been replaced.
  const bool has_path_layers = drawing.path_layers.size() == paths;

  LayerTable table;
  UsedLayers used(drawing);
  std::size_t with_others = 0;
  for (std::size_t i = 0; i < features.size(); ++i) {
    const Properties properties = source.properties_of(i);
    with_others +=
        properties.size() > (std::ranges::any_of(properties, is_layer_property) ? 1U : 0U) ? 1 : 0;
    const std::size_t first = table.of_path.size();
    const std::size_t end = first + features[i].path_count();
    if (first == end) continue;
    const auto drawn_on = [&](std::size_t path) -> const std::string& {
      return drawing.layers[drawing.path_layers[path]].name;
    };
    const std::optional<std::string> named = named_layer(properties);
    if (has_path_layers && (!named || folded(*named) == folded(drawn_on(first)))) {
      for (std::size_t path = first; path < end; ++path) {
        table.of_path.push_back(used.place_of(drawn_on(path)));
      }
    } else {
      table.of_path.resize(end, used.place_of(named.value_or("0")));
    }
  }
  table.layers = std::move(used).layers();
  if (drawing.path_colours.size() == paths) table.colours = drawing.path_colours;
  table.colours.resize(paths);

  const std::vector<bool> is_renamed = make_names_legal(table.layers, is_r12);
  std::size_t renamed = 0;
  std::span<const std::size_t> rest = table.of_path;
  for (const Shape& feature : features) {
    const auto is_on_renamed = [&](std::size_t place) { return is_renamed[place]; };
    renamed += std::ranges::any_of(rest.first(feature.path_count()), is_on_renamed) ? 1 : 0;
    rest = rest.subspan(feature.path_count());
  }
  const std::string version = is_r12 ? "DXF R12" : "DXF";
  warn_of_changes(
      warnings, "features whose layer is renamed, since " + version + " forbids its name", renamed);
  warn_of_changes(warnings, "features whose properties but 'layer' are left out of DXF",
                  with_others, "; write CSV to keep them");
  if (is_r12) {
    const auto has_true_colour = [](const DrawingLayer& one) {
      return one.true_colour.has_value();
    };
    warn_of_changes(warnings, "layers whose true colour is left out of DXF R12",
                    std::ranges::count_if(table.layers, has_true_colour));
  }
  return table;
}

}  // namespace lamina::io::dxf
