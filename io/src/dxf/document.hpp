// The sections of a DXF file, as far as they bear on its outlines.
#pragma once

#include "names.hpp"
#include "records.hpp"

#include <lamina/drawing.hpp>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lamina::io::dxf {

struct Block {
  Record head;
  std::vector<Record> records;
};

/// What the table of layers says of one.
struct LayerEntry {
  DrawingColour colour{};
  std::string linetype{};  ///< Folded.
  bool is_hidden = false;  ///< Off, frozen or not plotted.
};

struct Document {
  TextEncoding encoding;
  int units = 0;
  std::optional<bool> is_metric;
  std::map<std::string, LayerEntry> layers;  ///< By their folded names.
  std::map<std::string, bool> linetypes;     ///< The same, and whether each has gaps.
  std::map<std::string, Record> objects;     ///< Dictionaries and filters, by their folded handles.
  std::map<std::string_view, Block> blocks;  ///< By their names as they are in the file.
  Block entities;                            ///< Of the model space and of one paper space.

  /// Whether a linetype leaves gaps, by its folded name. One that the file lacks is judged by that.
  [[nodiscard]] bool is_broken(const std::string& linetype) const;
};

/// The colour of a layer or an entity, unless it takes that of its layer or its block.
std::optional<DrawingColour> colour_of(const Records& records, const Record& record);

/// Fails if the file is cut off.
Document read_document(Reading& reading, Records& records);

}  // namespace lamina::io::dxf
