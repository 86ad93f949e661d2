// The names of layers, to and from their forms in a DXF file.
#pragma once

#include "common/units.hpp"

#include <map>
#include <span>
#include <string>
#include <string_view>

namespace lamina::io::dxf {

/// What the header says of the file's text.
struct TextEncoding {
  std::string_view version;    ///< $ACADVER, such as AC1015.
  std::string_view code_page;  ///< $DWGCODEPAGE, such as ANSI_1252.

  /// A name as UTF-8, with its \U+ and \M+ escapes resolved. What cannot be read becomes U+FFFD.
  [[nodiscard]] std::string decode(std::string_view name) const;
};

/// Names in DXF are the same in either case, so this is what they are compared by. It takes
/// UTF-8, so decode a name first.
std::string folded(std::string_view name);

/// A name in UTF-8 that a layer may have: what DXF forbids becomes '_', and it is cut to length.
std::string legal_layer_name(std::string_view name);

/// Writes names in the first Windows code page that holds them all, or else with \U+ escapes.
class NameEncoder {
 public:
  explicit NameEncoder(std::span<const std::string> names);

  [[nodiscard]] std::string code_page() const { return "ANSI_" + std::to_string(page_); }
  [[nodiscard]] std::string encode(std::string_view name) const;

 private:
  int page_ = 1252;
  std::map<char32_t, std::string> bytes_;  // For the characters beyond ASCII.
};

}  // namespace lamina::io::dxf
