#include "frame.hpp"

#include "common/numbers.hpp"
#include "names.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>
#include <vector>

namespace lamina::io::dxf {
namespace {

/// The handles that are pointed to before they are written.
enum Handle : std::size_t {
  no_owner,
  root_dictionary,
  group_dictionary,
  plot_styles,
  normal_plot_style,
  model_space,
  paper_space,
  first_free_handle,
};

/// More than the tables, their fixed entries and the two blocks take.
constexpr std::size_t handles_of_frame = 40;

constexpr std::array<std::pair<std::string_view, Handle>, 2> spaces{
    {{"*Model_Space", model_space}, {"*Paper_Space", paper_space}}};

std::string hexadecimal(std::size_t handle) {
  std::array<char, 16> digits{};
  return folded({digits.data(), std::to_chars(digits.data(), digits.data() + 16, handle, 16).ptr});
}

}  // namespace

FrameWriter::FrameWriter(Writing& out, const Contents& contents)
    : out_(out), is_r12_(contents.is_r12), next_handle_(first_free_handle) {
  put_header(contents);
  if (!is_r12_) put_classes();
  put_tables(contents);
  if (!is_r12_) put_blocks();
  section("ENTITIES");
}

void FrameWriter::finish() {
  if (!is_r12_) put_objects();
  text(0, "ENDSEC");
  text(0, "EOF");
}

void FrameWriter::text(int code, std::string_view value) {
  out_ << (code < 10    ? "  "
           : code < 100 ? " "
                        : "")
       << std::to_string(code) << '\n'
       << value << '\n';
}

void FrameWriter::real(int code, double value) {
  std::string digits;
  append_double(digits, value);
  text(code, digits);
}

void FrameWriter::xy(int code, detail::Xy point) {
  real(code, point.x);
  real(code + 10, point.y);
}

void FrameWriter::xyz(int code, detail::Xy point) {
  xy(code, point);
  real(code + 20, 0);
}

void FrameWriter::section(std::string_view name) {
  if (name != "HEADER") text(0, "ENDSEC");
  text(0, "SECTION");
  text(2, name);
}

void FrameWriter::object(std::string_view type, std::size_t handle, std::size_t owner) {
  text(0, type);
  if (is_r12_) return;
  text(type == "DIMSTYLE" ? 105 : 5, hexadecimal(handle));
  text(330, hexadecimal(owner));
}

void FrameWriter::entity(std::string_view type, const EntityStyle& style,
                         std::string_view subclass) {
  object(type, next_handle_++, model_space);
  if (!is_r12_) text(100, "AcDbEntity");
  text(8, style.layer);
  if (style.colour) integer(62, style.colour->colour);
  if (is_r12_) return;
  if (style.colour && style.colour->true_colour) integer(420, *style.colour->true_colour);
  text(100, subclass);
}

void FrameWriter::table(std::string_view name, std::size_t entries) {
  if (!std::exchange(table_, name).empty()) text(0, "ENDTAB");
  table_handle_ = next_handle_++;
  text(0, "TABLE");
  text(2, name);
  if (!is_r12_) {
    text(5, hexadecimal(table_handle_));
    text(330, hexadecimal(no_owner));
    text(100, "AcDbSymbolTable");
  }
  integer(70, std::min<std::size_t>(entries, 32767));
}

void FrameWriter::entry(std::string_view subclass, std::string_view name, std::size_t handle) {
  object(table_, handle != 0 ? handle : next_handle_++, table_handle_);
  if (!is_r12_) {
    text(100, "AcDbSymbolTableRecord");
    text(100, subclass);
  }
  text(2, name);
  if (table_ != "BLOCK_RECORD") integer(70, 0);
}

void FrameWriter::put_header(const Contents& contents) {
  section("HEADER");
  text(9, "$ACADVER");
  text(1, is_r12_ ? "AC1009" : "AC1015");
  if (!is_r12_) {
    text(9, "$DWGCODEPAGE");
    text(3, contents.code_page);
  }
  text(9, "$INSBASE");
  xyz(10, {});
  text(9, "$EXTMIN");
  xyz(10, {contents.extents.left, contents.extents.bottom});
  text(9, "$EXTMAX");
  xyz(10, {contents.extents.right, contents.extents.top});
  if (is_r12_) return;
  text(9, "$INSUNITS");
  integer(70, contents.units);
  if (contents.is_metric) {
    text(9, "$MEASUREMENT");
    integer(70, *contents.is_metric ? 1 : 0);
  }
  text(9, "$HANDSEED");
  text(5, hexadecimal(handles_of_frame + contents.layers.size() + contents.entities));
}

void FrameWriter::put_classes() {
  section("CLASSES");
  for (const auto& [name, type] : {std::pair("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                                   std::pair("ACDBPLACEHOLDER", "AcDbPlaceHolder")}) {
    text(0, "CLASS");
    text(1, name);
    text(2, type);
    text(3, "ObjectDBX Classes");
    for (const int code : {90, 280, 281}) integer(code, 0);
  }
}

/// The view in which the drawing opens, which shows all of it.
void FrameWriter::put_viewport(const detail::Box& extents) {
  table("VPORT", 1);
  entry("AcDbViewportTableRecord", "*Active");
  xy(10, {0, 0});
  xy(11, {1, 1});
  xy(12, {extents.left / 2 + extents.right / 2, extents.bottom / 2 + extents.top / 2});
  xy(16, {0, 0});
  real(36, 1);
  const double side = larger_side(extents);
  real(40, side > 0 ? std::min(1.1 * side, detail::Box::largest) : 1);
  real(41, 1);
}

/// The table of layers, after that of the linetypes, which it refers to.
void FrameWriter::put_layers(std::span<const DrawingLayer> layers) {
  const std::vector<std::string_view> linetypes =
      is_r12_ ? std::vector<std::string_view>{"CONTINUOUS"}
              : std::vector<std::string_view>{"ByBlock", "ByLayer", "Continuous"};
  table("LTYPE", linetypes.size());
  for (const std::string_view name : linetypes) {
    entry("AcDbLinetypeTableRecord", name);
    text(3, "");
    integer(72, 'A');
    integer(73, 0);
    real(40, 0);
  }
  table("LAYER", layers.size());
  for (const DrawingLayer& layer : layers) {
    entry("AcDbLayerTableRecord", layer.name);
    integer(62, layer.colour);
    // True colours came with R2004. A program that does not know them has the index above.
    if (layer.true_colour && !is_r12_) integer(420, *layer.true_colour);
    text(6, linetypes.back());
    if (!is_r12_) text(390, hexadecimal(normal_plot_style));
  }
}

void FrameWriter::put_tables(const Contents& contents) {
  section("TABLES");
  if (!is_r12_) put_viewport(contents.extents);
  put_layers(contents.layers);
  if (is_r12_) return text(0, "ENDTAB");
  table("STYLE", 1);
  entry("AcDbTextStyleTableRecord", "Standard");
  real(40, 0);
  real(41, 1);
  real(50, 0);
  integer(71, 0);
  real(42, 2.5);
  text(3, "txt");
  text(4, "");
  table("VIEW", 0);
  table("UCS", 0);
  table("APPID", 1);
  entry("AcDbRegAppTableRecord", "ACAD");
  table("DIMSTYLE", 1);
  text(100, "AcDbDimStyleTable");
  entry("AcDbDimStyleTableRecord", "Standard");
  table("BLOCK_RECORD", spaces.size());
  for (const auto& [name, handle] : spaces) entry("AcDbBlockTableRecord", name, handle);
  text(0, "ENDTAB");
}

void FrameWriter::put_blocks() {
  section("BLOCKS");
  for (const auto& space : spaces) {
    const auto put = [&](std::string_view type, std::string_view subclass) {
      object(type, next_handle_++, space.second);
      text(100, "AcDbEntity");
      if (space.second == paper_space) integer(67, 1);
      text(8, "0");
      text(100, subclass);
    };
    put("BLOCK", "AcDbBlockBegin");
    text(2, space.first);
    integer(70, 0);
    xyz(10, {});
    text(3, space.first);
    text(1, "");
    put("ENDBLK", "AcDbBlockEnd");
  }
}

void FrameWriter::put_objects() {
  const auto dictionary = [&](std::string_view type, Handle handle, Handle owner) {
    object(type, handle, owner);
    text(100, "AcDbDictionary");
    integer(281, 1);
  };
  const auto member = [&](std::string_view name, Handle handle) {
    text(3, name);
    text(350, hexadecimal(handle));
  };
  section("OBJECTS");
  dictionary("DICTIONARY", root_dictionary, no_owner);
  member("ACAD_GROUP", group_dictionary);
  member("ACAD_PLOTSTYLENAME", plot_styles);
  dictionary("DICTIONARY", group_dictionary, root_dictionary);
  dictionary("ACDBDICTIONARYWDFLT", plot_styles, root_dictionary);
  member("Normal", normal_plot_style);
  text(100, "AcDbDictionaryWithDefault");
  text(340, hexadecimal(normal_plot_style));
  object("ACDBPLACEHOLDER", normal_plot_style, plot_styles);
}

}  // namespace lamina::io::dxf
