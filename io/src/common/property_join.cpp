#include "property_join.hpp"

#include "names.hpp"
#include "native/format.hpp"
#include "writing.hpp"

#include <lamina/error.hpp>
#include <lamina/shape_map.hpp>

#include <map>
#include <optional>
#include <set>

namespace lamina {
namespace io {
namespace {

using FeatureLists = std::vector<std::vector<FeatureId>>;

/// The features at each cell, or nothing if they are too many: nested rings have quadratically
/// many.
template <class Overlay>
std::optional<FeatureLists> features_at(const Overlay& map, std::span<const Cell> cells) {
  std::size_t room = 1'000'000 + (map.feature_counts().size() + 10) * cells.size();
  FeatureLists lists;
  for (const Cell cell : cells) {
    const std::size_t size = lists.emplace_back(map.features(cell)).size();
    if (size > room) return std::nullopt;
    room -= size;
  }
  return lists;
}

/// The properties of all layers side by side, under names that differ. It makes one row at a time.
class JoinedColumns {
 public:
  /// `own` has the names that the shapes have already.
  JoinedColumns(JoinSources sources, std::set<std::string> own)
      : sources_(std::move(sources)), layers_(sources_.layers.size()) {
    std::vector<bool> overlaps_itself(layers_.size());
    for (const std::vector<FeatureId>& features : sources_.features) {
      for (std::size_t i = 1; i < features.size(); ++i) {
        if (features[i].layer == features[i - 1].layer) overlaps_itself[features[i].layer] = true;
      }
    }
    for (std::size_t i = 0; i < layers_.size(); ++i) add_layer(i, overlaps_itself[i]);
    tell_names_apart(std::move(own));
  }

  [[nodiscard]] Properties row(Properties own, std::size_t shape) const {
    std::map<std::size_t, Property> cells;
    for (const std::size_t column : in_every_row_) {
      cells.emplace_hint(cells.end(), column, Property{{}, "null", Property::Kind::json});
    }
    const std::vector<FeatureId>& features = sources_.features[shape];
    for (std::size_t i = 0; i < features.size(); ++i) {
      const Columns& columns = layers_[features[i].layer];
      if (i > 0 && features[i].layer == features[i - 1].layer) {
        append_object(cells[columns.others].value, properties_of(features[i]));
        continue;
      }
      for (Property& given : properties_of(features[i])) {
        const std::size_t column = columns.by_name.at(given.name);
        cells[column] = std::move(given);
      }
    }
    own.reserve(own.size() + cells.size());
    for (auto& [column, cell] : cells) {
      own.push_back({names_[column], std::move(cell.value), cell.kind});
    }
    return own;
  }

 private:
  struct Columns {
    std::map<std::string, std::size_t> by_name;
    std::size_t others = 0;
    bool is_numbered = false;
  };

  static constexpr const char* number_column = "feature";
  static constexpr std::size_t most_padded = 64;

  void add_layer(std::size_t layer, bool overlaps_itself) {
    Columns& columns = layers_[layer];
    const std::size_t first = names_.size();
    std::vector<std::size_t> uses;
    const auto add = [&](const std::string& name) {
      const auto [entry, is_new] = columns.by_name.try_emplace(name, names_.size());
      if (is_new) names_.push_back(name);
      uses.resize(names_.size() - first);
      ++uses[entry->second - first];
    };
    for (const Properties& list : sources_.layers[layer]) {
      for (const Property& property : list) add(property.name);
    }
    columns.is_numbered = columns.by_name.empty();
    if (columns.is_numbered) add(number_column);
    for (std::size_t i = 0; i < uses.size(); ++i) {
      if (uses.size() <= most_padded || 2 * uses[i] >= sources_.layers[layer].size()) {
        in_every_row_.push_back(first + i);
      }
    }
    if (overlaps_itself) {
      in_every_row_.push_back(columns.others = names_.size());
      names_.push_back("others" + suffix(layer));
    }
    layer_of_.resize(names_.size(), layer);
  }

  void tell_names_apart(std::set<std::string> taken) {
    std::multiset<std::string> wanted(taken.begin(), taken.end());
    wanted.insert(names_.begin(), names_.end());
    taken.insert(names_.begin(), names_.end());
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (wanted.count(names_[i]) > 1)
        names_[i] = unused_name(names_[i], suffix(layer_of_[i]), taken);
    }
  }

  [[nodiscard]] Properties properties_of(const FeatureId& id) const {
    if (!layers_[id.layer].is_numbered) return sources_.layers[id.layer][id.feature];
    return {{number_column, std::to_string(id.feature), Property::Kind::json}};
  }

  static std::string suffix(std::size_t layer) { return "_" + std::to_string(layer + 1); }

  /// To a JSON array, for which null stands while it is empty.
  static void append_object(std::string& array, const Properties& properties) {
    if (array == "null") {
      array = "[";
    } else {
      array.back() = ',';
    }
    Writing out;
    put_properties(out << '{', properties);
    array += std::move(out << "}]").text();
  }

  JoinSources sources_;
  std::vector<Columns> layers_;
  std::vector<std::string> names_;         // By column.
  std::vector<std::size_t> layer_of_;      // By column.
  std::vector<std::size_t> in_every_row_;  // The columns that are null where they have no value.
};

template <class AnyMap>
Layer joined_at(const AnyMap& map, std::span<const Cell> cells, Layer shapes, Joining joining) {
  require_consistent(map.layers, map.subdivision.feature_counts());
  require_property_lists(shapes);
  if (feature_count(shapes) != cells.size()) {
    throw Error(Error::Code::invalid_argument, "each cell needs one shape");
  }
  for (const LayerInfo& layer : map.layers) {
    if (shapes.crs.empty()) shapes.crs = layer.crs;
  }
  std::optional<FeatureLists> found = features_at(map.subdivision, cells);
  if (!found) {
    shapes.warnings.emplace_back(
        "the properties are left out: the features of a layer lie on each other more than a "
        "million times");
    return shapes;
  }
  JoinSources sources{{}, std::move(*found)};
  for (const LayerInfo& layer : map.layers) sources.layers.emplace_back(layer.properties);
  sources.layers.resize(map.subdivision.feature_counts().size());
  join(std::move(sources), shapes, joining);
  return shapes;
}

}  // namespace

void join(JoinSources sources, Layer& shapes, Joining joining) {
  const std::size_t count = sources.features.size();
  const auto own = std::make_shared<Layer>();
  own->properties.swap(shapes.properties);
  own->make_properties.swap(shapes.make_properties);
  std::set<std::string> names;
  for (std::size_t i = 0; i < count; ++i) {
    for (const Property& property : own->properties_of(i)) names.insert(property.name);
  }
  const auto columns = std::make_shared<JoinedColumns>(std::move(sources), std::move(names));
  const auto row = [own, columns, count](std::size_t i) {
    if (i >= count) detail::refuse_feature(i);
    return columns->row(own->properties_of(i), i);
  };
  if (joining == Joining::on_demand) {
    shapes.make_properties = row;
  } else {
    for (std::size_t i = 0; i < count; ++i) shapes.properties.push_back(row(i));
  }
}

}  // namespace io

Layer join_properties(const Map& map, std::span<const Cell> cells, Layer shapes) {
  return join_properties(map, cells, std::move(shapes), Joining::at_once);
}

Layer join_properties(const Map& map, std::span<const Cell> cells, Layer shapes, Joining joining) {
  return io::joined_at(map, cells, std::move(shapes), joining);
}

Layer join_properties(const ShapeMap& map, std::span<const Cell> cells, Layer shapes,
                      Joining joining) {
  return io::joined_at(map, cells, std::move(shapes), joining);
}

}  // namespace lamina
