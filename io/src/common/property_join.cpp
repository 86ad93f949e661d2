#include "property_join.hpp"

#include "names.hpp"
#include "native/format.hpp"
#include "writing.hpp"

#include <lamina/error.hpp>
#include <lamina/shape_map.hpp>

#include <iterator>
#include <map>
#include <set>

namespace lamina {
namespace io {
namespace {

/// Each takes 14 bytes or more.
constexpr std::uint64_t most_others_at_once = 100'000'000;

[[noreturn]] void refuse_others() {
  throw Error(Error::Code::limit,
              "the features of a layer lie on each other more than 100 million times, and their "
              "properties do not fit in memory; 'lamina overlay' and Joining::on_demand need not "
              "hold them all");
}

/// The features at each cell. Nested rings have quadratically many, so only the first lists are
/// kept, and the rest are found again whenever they are asked for.
template <class Overlay>
auto features_at(const Overlay& map, std::span<const Cell> cells) {
  const std::size_t room = (map.feature_counts().size() + 10) * cells.size();
  std::vector<std::vector<FeatureId>> kept;
  for (std::size_t held = 0; kept.size() < cells.size() && held <= room;) {
    held += kept.emplace_back(map.features(cells[kept.size()])).size();
  }
  std::vector<Cell> rest(cells.begin() + std::ssize(kept), cells.end());
  return [&map, kept = std::move(kept), rest = std::move(rest)](std::size_t i) {
    return i < kept.size() ? kept[i] : map.features(rest[i - kept.size()]);
  };
}

/// Adds a foreign member under a name that no other in its place has, unless one is equal to it.
class ForeignMembers {
 public:
  void add(Property member, const std::string& suffix) {
    while (true) {
      const auto [entry, is_new] = by_name_.try_emplace({member.place, member.name}, list_.size());
      if (is_new) return list_.push_back(std::move(member));
      if (list_[entry->second] == member) return;
      member.name += suffix;
    }
  }

  void move_to(Properties& row) && { std::ranges::move(list_, std::back_inserter(row)); }

 private:
  Properties list_;
  std::map<std::pair<Property::Place, std::string>, std::size_t> by_name_;
};

/// The properties of all layers side by side, under names that differ. It makes one row at a time.
class JoinedColumns {
 public:
  /// `own` has the names that the shapes have already.
  JoinedColumns(JoinSources sources, std::set<std::string> own, Joining joining)
      : sources_(std::move(sources)), layers_(sources_.layers.size()) {
    std::vector<bool> overlaps_itself(layers_.size());
    std::size_t overlapping = 0;
    std::uint64_t others = 0;
    for (std::size_t shape = 0; shape < sources_.shapes; ++shape) {
      const std::vector<FeatureId> features = sources_.features(shape);
      for (std::size_t i = 1; i < features.size(); ++i) {
        if (features[i].layer != features[i - 1].layer) continue;
        overlapping += overlaps_itself[features[i].layer] ? 0 : 1;
        overlaps_itself[features[i].layer] = true;
        ++others;
      }
      if (joining == Joining::at_once && others > most_others_at_once) refuse_others();
      if (joining == Joining::on_demand && overlapping == layers_.size()) break;
    }
    for (std::size_t i = 0; i < layers_.size(); ++i) add_layer(i, overlaps_itself[i]);
    tell_names_apart(std::move(own));
  }

  [[nodiscard]] Properties row(Properties own, std::size_t shape) const {
    ForeignMembers foreign;
    for (const Property& property : own) {
      if (property.is_foreign()) foreign.add(property, "_");
    }
    std::erase_if(own, [](const Property& property) { return property.is_foreign(); });
    std::map<std::size_t, Property> cells;
    for (const std::size_t column : in_every_row_) {
      cells.emplace_hint(cells.end(), column, Property{{}, "null", Property::Kind::json});
    }
    const std::vector<FeatureId> features = sources_.features(shape);
    for (std::size_t i = 0; i < features.size(); ++i) {
      const Columns& columns = layers_[features[i].layer];
      if (i > 0 && features[i].layer == features[i - 1].layer) {
        append_object(cells[columns.others].value, properties_of(features[i]));
        continue;
      }
      for (Property& given : properties_of(features[i])) {
        if (given.is_foreign()) {
          foreign.add(std::move(given), suffix(features[i].layer));
          continue;
        }
        if (!keeps_ids(features[i].layer)) given.place = Property::Place::properties;
        const std::size_t column = columns.by_name.at(given.name);
        cells[column] = std::move(given);
      }
    }
    own.reserve(own.size() + cells.size());
    for (auto& [column, cell] : cells) {
      own.push_back({names_[column], std::move(cell.value), cell.kind, cell.place});
    }
    std::move(foreign).move_to(own);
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

  [[nodiscard]] bool keeps_ids(std::size_t layer) const {
    return layer == 0 && sources_.keeps_first_ids;
  }

  void add_layer(std::size_t layer, bool overlaps_itself) {
    Columns& columns = layers_[layer];
    const std::size_t first = names_.size();
    std::vector<std::size_t> uses;
    const auto add = [&](const std::string& name, bool is_property) {
      const auto [entry, is_new] = columns.by_name.try_emplace(name, names_.size());
      if (is_new) names_.push_back(name);
      uses.resize(names_.size() - first);
      uses[entry->second - first] += is_property ? 1 : 0;
    };
    for (const Properties& list : sources_.layers[layer]) {
      for (const Property& property : list) {
        if (property.is_foreign()) continue;
        add(property.name, property.place != Property::Place::id || !keeps_ids(layer));
      }
    }
    columns.is_numbered = columns.by_name.empty();
    if (columns.is_numbered) add(number_column, true);
    for (std::size_t i = 0; i < uses.size(); ++i) {
      if (uses[i] == 0) continue;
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
    const std::span<const Properties> lists = sources_.layers[id.layer];
    Properties list = lists.empty() ? Properties() : lists[id.feature];
    if (layers_[id.layer].is_numbered) {
      list.push_back({number_column, std::to_string(id.feature), Property::Kind::json});
    }
    return list;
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
  describe_as_part_of(map.layers, shapes);
  const bool has_own = !shapes.properties.empty() || shapes.make_properties;
  JoinSources sources{.layers = {},
                      .shapes = cells.size(),
                      .features = features_at(map.subdivision, cells),
                      .keeps_first_ids = map.layers.size() == 1 && !has_own};
  for (const LayerInfo& layer : map.layers) sources.layers.emplace_back(layer.properties);
  sources.layers.resize(map.subdivision.feature_counts().size());
  join(std::move(sources), shapes, joining);
  return shapes;
}

}  // namespace

void join(JoinSources sources, Layer& shapes, Joining joining) {
  const std::size_t count = sources.shapes;
  const auto own = std::make_shared<Layer>();
  own->properties.swap(shapes.properties);
  own->make_properties.swap(shapes.make_properties);
  std::set<std::string> names;
  for (std::size_t i = 0; i < count; ++i) {
    for (const Property& property : own->properties_of(i)) {
      if (!property.is_foreign()) names.insert(property.name);
    }
  }
  const auto columns =
      std::make_shared<JoinedColumns>(std::move(sources), std::move(names), joining);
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
