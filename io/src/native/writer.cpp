#include "common/ascii.hpp"
#include "common/json.hpp"
#include "common/writing.hpp"
#include "format.hpp"

#include <lamina/internal/tables.hpp>

#include <cmath>

namespace lamina {
namespace io {
namespace {

bool fits_version_1(const LayerInfo& layer) {
  const auto is_plain = [](const Property& one) {
    return one.place == Property::Place::properties;
  };
  return layer.units.empty() && layer.members.empty() && !layer.drawing && !layer.has_srid &&
         !layer.implies_degrees &&
         std::ranges::all_of(layer.properties, [&](const Properties& list) {
           return std::ranges::all_of(list, is_plain);
         });
}

class NativeWriter {
 public:
  explicit NativeWriter(std::ostream& stream) : out_(&stream) {}

  void write(const std::vector<LayerInfo>& layers, const detail::Tables& tables) && {
    const bool is_version_1 = std::ranges::all_of(layers, fits_version_1);
    out_ << native_magic << std::to_string(is_version_1 ? 1 : newest_native_version) << '\n';
    section("layers", tables.feature_counts.size(), [&](std::size_t i) {
      put(tables.feature_counts[i]);
      if (!layers.empty()) put(json_string(layers[i].name), json_string(layers[i].crs));
    });
    if (!is_version_1) write_details(layers);
    write_properties(layers);
    section("vertices", tables.vertices.size(),
            [&](std::size_t i) { put(tables.vertices[i].point, tables.vertices[i].label); });
    section("supports", tables.supports.size(),
            [&](std::size_t i) { put(tables.supports[i].from, tables.supports[i].to); });
    section("edges", tables.edges.size(), [&](std::size_t i) {
      const detail::Tables::EdgeRow& edge = tables.edges[i];
      put(edge.left, edge.right, edge.label);
      if (edge.support != detail::none) put("on", edge.support);
      if (edge.is_dummy) put("dummy");
    });
    section("faces", tables.faces.size(),
            [&](std::size_t i) { put(tables.faces[i].edge, tables.faces[i].label); });
    section("sources", tables.sources.size(), [&](std::size_t i) {
      const detail::Source& source = tables.sources[i].source;
      put(tables.sources[i].begin, tables.sources[i].end,
          source_kinds.at(static_cast<std::size_t>(source.kind)), source.origin.layer,
          source.origin.feature);
      if (source.is_edge())
        put(source.origin.ring, source.origin.edge, source.rightward ? "+" : "-");
    });
    out_.send();
  }

 private:
  void write_details(const std::vector<LayerInfo>& layers) {
    begin_section("details");
    for (std::uint32_t i = 0; i < layers.size(); ++i) {
      const LayerInfo& layer = layers[i];
      if (!layer.units.empty()) row(i, "units", json_string(layer.units));
      if (layer.has_srid) row(i, "srid");
      if (layer.implies_degrees) row(i, "degrees");
      for (const Property& member : layer.members) {
        put(i, "member");
        put_property(member);
        end_row();
      }
      if (layer.drawing) write_drawing(i, *layer.drawing);
    }
    end_section();
  }

  void write_drawing(std::uint32_t layer, const Drawing& drawing) {
    std::string deviation;
    append_double(deviation, drawing.deviation);
    put(layer, "drawing", deviation);
    if (drawing.is_metric) put(*drawing.is_metric ? "metric" : "imperial");
    end_row();
    for (const DrawingLayer& one : drawing.layers) {
      put(layer, "colour", json_string(one.name), static_cast<std::uint32_t>(one.colour));
      if (one.true_colour) put(*one.true_colour);
      end_row();
    }
  }

  void put_property(const Property& property) {
    put(json_string(property.name), property.kind == Property::Kind::text ? "text" : "json",
        json_string(property.value));
    if (property.place != Property::Place::properties) {
      put(property_places.at(static_cast<std::size_t>(property.place)));
    }
  }

  void write_properties(const std::vector<LayerInfo>& layers) {
    std::vector<FeatureId> rows;
    for (std::uint32_t layer = 0; layer < layers.size(); ++layer) {
      for (std::uint32_t i = 0; i < layers[layer].properties.size(); ++i)
        rows.push_back({layer, i});
    }
    section("properties", rows.size(), [&](std::size_t i) {
      put(rows[i].layer, rows[i].feature);
      for (const Property& property : layers[rows[i].layer].properties[rows[i].feature]) {
        put_property(property);
      }
    });
  }

  template <class PutRow>
  void section(std::string_view name, std::size_t rows, PutRow put_row) {
    begin_section(name);
    for (std::size_t i = 0; i < rows; ++i) {
      put_row(i);
      end_row();
    }
    end_section();
  }

  void begin_section(std::string_view name) {
    out_ << name << '\n';
    checksum_ = {};
  }

  void end_section() { out_ << "end " << std::to_string(checksum_.value()) << '\n'; }

  void end_row() {
    row_.pop_back();
    checksum_.add_row(row_);
    out_ << row_ << '\n';
    row_.clear();
  }

  template <class... Words>
  void row(const Words&... words) {
    put(words...);
    end_row();
  }

  template <class... Words>
  void put(const Words&... words) {
    ((append(words), row_ += ' '), ...);
  }
  void append(std::string_view word) { row_ += word; }
  void append(std::uint32_t number) { row_ += std::to_string(number); }
  void append(const Point& point) { append_point(row_, point, ' ', false); }

  Writing out_;
  std::string row_;
  Checksum checksum_;
};

}  // namespace
}  // namespace io

void write_map(std::ostream& stream, const Map& map) {
  io::require_consistent(map);
  for (const LayerInfo& layer : map.layers) {
    for (const Properties& list : layer.properties) io::require_json(list);
    io::require_json(layer.members);
    if (layer.drawing && !std::isfinite(layer.drawing->deviation)) {
      throw Error(Error::Code::invalid_argument, "a drawing's deviation must be finite");
    }
  }
  io::NativeWriter(stream).write(map.layers, detail::to_tables(map.subdivision));
}

}  // namespace lamina
