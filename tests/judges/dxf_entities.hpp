// The entities of a DXF file that lamina wrote, just as they stand there. The library's reader
// welds them, and so could hide a fault of the writer.
#pragma once

#include <lamina/arc.hpp>

#include <string>
#include <vector>

namespace lamina::test {

struct DxfEntity {
  std::string type;
  std::string layer;
  std::vector<Arc> edges;  ///< A POINT has one of no length.
};

std::vector<DxfEntity> dxf_entities(const std::string& file);

}  // namespace lamina::test
