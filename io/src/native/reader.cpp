// Reads the rows, has them checked as a subdivision, and looks at the checksums last: they catch
// every edit, but can name only its section.
#include "common/ascii.hpp"
#include "common/json.hpp"
#include "common/units.hpp"
#include "format.hpp"

#include <lamina/internal/tables.hpp>
#include <lamina/units.hpp>

#include <charconv>

namespace lamina {
namespace io {
namespace {

using detail::Tables;
using Table = detail::TableFault::Table;

class NativeReader {
 public:
  NativeReader(const Decoded& file, const ReadOptions& options)
      : reading_(file, options), rest_(file.text()) {}

  Map read() && {
    const std::uint32_t version = read_header();
    section("layers", [&] { read_layer_row(); });
    if (version > 1) section("details", [&] { read_detail_row(); });
    check_property_rows(section("properties", [&] { read_property_row(); }).back());
    places(Table::vertices) = section("vertices", [&] {
      tables_.vertices.push_back({take_point(), take_index("a label")});
    });
    places(Table::supports) = section("supports", [&] {
      tables_.supports.push_back({take_point(), take_point()});
    });
    places(Table::edges) = section("edges", [&] { read_edge_row(); });
    places(Table::faces) = section("faces", [&] {
      tables_.faces.push_back({take_index("an edge"), take_index("a label")});
    });
    places(Table::sources) = section("sources", [&] { read_source_row(); });
    if (skip_space(rest_); !rest_.empty()) reading_.fail_expecting(rest_, "the end of the file");

    try {
      map_.subdivision = detail::from_tables(tables_);
    } catch (const detail::TableFault& fault) {
      reading_.fail(places(fault.table).at(fault.row), fault.cause);
    }
    if (changed_section_.data() != nullptr) {
      reading_.fail(changed_section_.data(),
                    "the section " + excerpt(changed_section_) +
                        " does not match its checksum: it was edited or cut off");
    }
    return std::move(map_);
  }

 private:
  /// Returns the version.
  std::uint32_t read_header() {
    if (!rest_.starts_with(native_magic)) reading_.fail_expecting(rest_, "'lamina subdivision'");
    rest_.remove_prefix(native_magic.size());
    next_line();
    const char* place = line_.data();
    const std::uint32_t version = take_index("a version");
    if (version == 0 || version > newest_native_version) {
      reading_.fail(place, "this is version " + std::to_string(version) +
                               " of the format, and this lamina reads versions 1 to " +
                               std::to_string(newest_native_version));
    }
    end_line();
    return version;
  }

  /// Returns the place of each row, and then that of the section's end.
  template <class ReadRow>
  std::vector<const char*> section(std::string_view name, ReadRow read_row) {
    const std::string_view title = next_line();
    if (title != name) expected("'" + std::string(name) + "'");
    std::vector<const char*> rows;
    Checksum checksum;
    while (rows.push_back(next_line().data()), !take_word("end")) {
      checksum.add_row(line_);
      read_row();
      end_line();
    }
    if (take_index("a checksum") != checksum.value() && changed_section_.data() == nullptr) {
      changed_section_ = title;
    }
    end_line();
    return rows;
  }

  void read_layer_row() {
    tables_.feature_counts.push_back(take_index("the number of features"));
    const bool has_names =
        tables_.feature_counts.size() == 1 ? !line_.empty() : !map_.layers.empty();
    if (has_names) map_.layers.push_back({take_string(), take_string()});
  }

  void read_detail_row() {
    const char* place = line_.data();
    const std::uint32_t index = take_index("a layer");
    if (index >= map_.layers.size()) reading_.fail(place, "there is no such layer");
    LayerInfo& layer = map_.layers[index];
    if (take_word("units")) {
      layer.units = take_string();
    } else if (take_word("srid")) {
      layer.has_srid = true;
    } else if (take_word("degrees")) {
      layer.implies_degrees = true;
    } else if (take_word("member")) {
      layer.members.push_back(take_property());
    } else if (take_word("drawing")) {
      layer.drawing = take_drawing();
    } else if (layer.drawing && take_word("colour")) {
      DrawingLayer& one = layer.drawing->layers.emplace_back(DrawingLayer{take_string()});
      one.colour = static_cast<int>(take_index("a colour"));
      if (!line_.empty()) one.true_colour = take_index("a true colour");
    } else {
      expected("'units', 'srid', 'degrees', 'member' or 'drawing'");
    }
  }

  Drawing take_drawing() {
    Numeral deviation;
    if (!take_number(line_, false, deviation) || !deviation.literal.empty())
      expected("a deviation");
    end_word();
    Drawing drawing{.deviation = deviation.value};
    if (take_word("metric")) {
      drawing.is_metric = true;
    } else if (take_word("imperial")) {
      drawing.is_metric = false;
    }
    return drawing;
  }

  void read_property_row() {
    const char* place = line_.data();
    const FeatureId id{take_index("a layer"), take_index("a feature")};
    if (id.layer >= map_.layers.size() || id.feature >= tables_.feature_counts[id.layer] ||
        id.feature != map_.layers[id.layer].properties.size()) {
      reading_.fail(place, "this is not the next feature of a layer");
    }
    Properties& properties = map_.layers[id.layer].properties.emplace_back();
    while (!line_.empty()) properties.push_back(take_property());
  }

  Property take_property() {
    Property property{take_string(), {}};
    if (take_word("json")) {
      property.kind = Property::Kind::json;
    } else if (!take_word("text")) {
      expected("'text' or 'json'");
    }
    const char* place = line_.data();
    property.value = take_string();
    if (property.kind == Property::Kind::json && !is_json(property.value)) {
      reading_.fail(place, "this value is not JSON");
    }
    for (std::size_t i = 1; i < property_places.size(); ++i) {
      if (take_word(property_places[i])) property.place = static_cast<Property::Place>(i);
    }
    return property;
  }

  void check_property_rows(const char* end) const {
    for (std::size_t i = 0; i < map_.layers.size(); ++i) {
      const std::size_t rows = map_.layers[i].properties.size();
      if (rows == 0 || rows == tables_.feature_counts[i]) continue;
      reading_.fail(end, "a feature of layer " + std::to_string(i) + " has no row");
    }
  }

  void read_edge_row() {
    Tables::EdgeRow& edge = tables_.edges.emplace_back();
    edge.left = take_index("a vertex");
    edge.right = take_index("a vertex");
    edge.label = take_index("a label");
    if (take_word("on")) edge.support = take_index("a support");
    edge.is_dummy = take_word("dummy");
  }

  void read_source_row() {
    detail::SourceRange& range = tables_.sources.emplace_back();
    range.begin = take_index("a label");
    range.end = take_index("a label");
    std::size_t kind = 0;
    while (!take_word(source_kinds.at(kind))) {
      if (++kind == source_kinds.size()) expected("'area', 'ring', 'line' or 'point'");
    }
    detail::Source& source = range.source;
    source.kind = static_cast<detail::Source::Kind>(kind);
    source.origin = {take_index("a layer"), take_index("a feature")};
    if (!source.is_edge()) return;
    source.origin.ring = take_index("a path");
    source.origin.edge = take_index("an edge");
    source.rightward = take_word("+");
    if (!source.rightward && !take_word("-")) expected("'+' or '-'");
  }

  // Only the last line of all, an `end`, may lack its line end. Its checksum shows it to be whole.
  std::string_view next_line() {
    line_ = take_line(rest_);
    if (line_.data() + line_.size() == rest_.data() && !line_.starts_with("end ")) {
      reading_.fail(rest_.data(), "the file is cut off");
    }
    while (!line_.empty() && is_space(line_.back())) line_.remove_suffix(1);
    return line_;
  }

  [[noreturn]] void expected(const std::string& what) const {
    if (line_.empty()) reading_.fail(line_.data(), "expected " + what + ", but the line ends");
    reading_.fail_expecting(line_, what);
  }

  void end_line() const {
    if (!line_.empty()) expected("the end of the line");
  }

  void end_word() {
    if (!line_.empty() && !take(line_, ' ')) expected("a space");
  }

  bool take_word(std::string_view word) {
    if (line_.substr(0, line_.find(' ')) != word) return false;
    line_.remove_prefix(word.size());
    end_word();
    return true;
  }

  std::uint32_t take_index(const char* what) {
    std::uint32_t value = 0;
    const auto [end, error] = std::from_chars(line_.data(), line_.data() + line_.size(), value);
    if (error != std::errc()) expected(what);
    line_.remove_prefix(end - line_.data());
    end_word();
    return value;
  }

  std::string take_string() {
    if (!line_.starts_with('"')) expected("a string");
    std::string text = *JsonDocument(reading_, line_).root().text;
    end_word();
    return text;
  }

  Point take_point() {
    const char* place = line_.data();
    std::array<Numeral, 2> numbers;
    for (Numeral& number : numbers) {
      if (!take_number(line_, false, number)) expected("a coordinate");
      end_word();
    }
    try {
      return make_point(numbers[0], numbers[1], false);
    } catch (const Error& error) {
      reading_.fail(place, error.what());
    }
  }

  std::vector<const char*>& places(Table table) {
    return places_.at(static_cast<std::size_t>(table));
  }

  Reading reading_;
  std::string_view rest_;
  std::string_view line_;
  Map map_;
  Tables tables_;
  std::array<std::vector<const char*>, 5> places_;
  std::string_view changed_section_;  // The title of the first whose checksum is wrong.
};

}  // namespace
}  // namespace io

bool is_map(std::string_view bytes) {
  return io::ascii_of(bytes.substr(0, 128)).starts_with(io::native_magic);
}

Map read_map(std::string_view bytes, const ReadOptions& options) {
  const io::Decoded file(bytes);
  Map map = io::NativeReader(file, options).read();
  if (options.units.empty()) return map;
  const std::string units = units_named(options.units);
  if (map.layers.empty()) map.layers.resize(map.subdivision.feature_counts().size());
  for (LayerInfo& layer : map.layers) io::declare_units(layer, units);
  return map;
}

}  // namespace lamina
