// Small DXF files, written as their groups.
#pragma once

#include <lamina/layer.hpp>

#include <algorithm>
#include <sstream>
#include <string>

namespace lamina::test {

/// Groups as "0 LINE 10 1.5", with ~ for a space in a value.
inline std::string dxf_groups(const std::string& words) {
  std::istringstream stream(words);
  std::string text;
  for (std::string word; stream >> word;) text += word + '\n';
  std::ranges::replace(text, '~', ' ');
  return text;
}

/// The other sections follow the header, and are given whole.
inline std::string dxf_of(const std::string& entities, const std::string& blocks = "",
                          const std::string& header = "", const std::string& sections = "") {
  return dxf_groups("0 SECTION 2 HEADER " + header + " 0 ENDSEC " + sections +
                    " 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities +
                    " 0 ENDSEC 0 EOF");
}

inline Layer read_dxf_file(const std::string& bytes, ReadOptions options = {}) {
  options.name = "f";
  options.arcs = true;
  return read_layer(bytes, options);
}

inline std::string warnings_of(const Layer& layer) {
  std::string all;
  for (const std::string& warning : layer.warnings) all += warning + '\n';
  return all;
}

}  // namespace lamina::test
