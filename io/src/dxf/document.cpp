#include "document.hpp"

#include "common/ascii.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace lamina::io::dxf {
namespace {

/// A variable is its name, with the code 9, and the group after that.
void read_header(const Records& records, const Record& header, Document& document) {
  for (std::size_t i = 1; i < header.groups.size(); ++i) {
    if (header.groups[i - 1].code != 9) continue;
    const std::string_view name = header.groups[i - 1].value;
    const Group& group = header.groups[i];
    if (same_letters(name, "$ACADVER")) document.encoding.version = group.value;
    if (same_letters(name, "$DWGCODEPAGE")) document.encoding.code_page = group.value;
    if (same_letters(name, "$INSUNITS") && group.code == 70)
      document.units = records.integer(group);
    if (same_letters(name, "$MEASUREMENT") && group.code == 70)
      document.is_metric = records.integer(group) != 0;
  }
}

void read_layer_entry(const Records& records, const Record& layer, Document& document) {
  const bool is_hidden = (records.integer(layer, 70, 0) & 1) != 0 ||
                         records.integer(layer, 62, 0) < 0 || records.integer(layer, 290, 1) == 0;
  document.layers[folded(document.encoding.decode(layer.text(2)))] = {
      colour_of(records, layer).value_or(DrawingColour{}),
      folded(document.encoding.decode(layer.text(6))), is_hidden};
}

/// The pattern is a list of lengths, and those of its gaps are negative.
void read_linetype(const Records& records, const Record& linetype, Document& document) {
  document.linetypes[folded(document.encoding.decode(linetype.text(2)))] = std::ranges::any_of(
      linetype.groups,
      [&](const Group& group) { return group.code == 49 && records.real(group) < 0; });
}

/// Some programs put the entities of the model space in its block, which should be empty.
Block& begin_block(Record head, Document& document) {
  const std::string_view name = head.text(2);
  if (same_letters(name, "*Model_Space") || same_letters(name, "$Model_Space")) {
    return document.entities;
  }
  return document.blocks[name] = {std::move(head), {}};
}

}  // namespace

bool Document::is_broken(const std::string& linetype) const {
  if (const auto known = linetypes.find(linetype); known != linetypes.end()) return known->second;
  constexpr std::array words{"ACAD_ISO", "BORDER", "CENTER", "DASH",
                             "DIVIDE",   "DOT",    "HIDDEN", "PHANTOM"};
  return std::ranges::any_of(words, [&](const char* word) { return linetype.starts_with(word); });
}

// A layer that is off has its number negated. 0 and 256 stand for the block's and the layer's.
std::optional<DrawingColour> colour_of(const Records& records, const Record& record) {
  const long long number = std::abs(static_cast<long long>(records.integer(record, 62, 256)));
  const bool has_number = number >= 1 && number <= 255;
  const Group* const exact = record.find(420);
  if (!has_number && exact == nullptr) return std::nullopt;
  DrawingColour colour{has_number ? static_cast<int>(number) : 7};
  if (exact != nullptr) {
    colour.true_colour = static_cast<std::uint32_t>(records.integer(*exact)) & 0xFFFFFFU;
  }
  return colour;
}

Document read_document(Reading& reading, Records& records) {
  Document document;
  std::string section;
  Block* open = nullptr;  // Where entities go.
  bool has_entities = false;
  bool has_end = false;
  while (std::optional<Record> record = records.next()) {
    if (record->is("SECTION")) {
      section = folded(record->text(2));
      open = section == "ENTITIES" ? &document.entities : nullptr;
      has_entities |= open != nullptr;
      if (section == "HEADER") read_header(records, *record, document);
    } else if (record->is("ENDSEC") || record->is("EOF")) {
      has_end = record->is("EOF");
      section.clear();
      open = nullptr;
    } else if (section == "TABLES" && record->is("LAYER")) {
      read_layer_entry(records, *record, document);
    } else if (section == "TABLES" && record->is("LTYPE")) {
      read_linetype(records, *record, document);
    } else if (section == "OBJECTS" && (record->is("DICTIONARY") || record->is("SPATIAL_FILTER"))) {
      const std::string handle = folded(record->text(5));
      document.objects.try_emplace(handle, std::move(*record));
    } else if (section == "BLOCKS" && record->is("BLOCK")) {
      open = &begin_block(std::move(*record), document);
    } else if (section == "BLOCKS" && record->is("ENDBLK")) {
      open = nullptr;
    } else if (open != nullptr) {
      open->records.push_back(std::move(*record));
    } else if (section.empty()) {
      reading.fail(record->place(),
                   "expected a SECTION or EOF, but found " + excerpt(record->type));
    }
  }
  if (!has_end && (!has_entities || !section.empty())) {
    reading.fail(records.end(), "the DXF file is cut off " +
                                    (section.empty() ? "before its entities"
                                                     : "in its section " + excerpt(section)) +
                                    "; save or copy it again");
  }
  return document;
}

}  // namespace lamina::io::dxf
