// The boundary outside which a block is not plotted, as AutoCAD's XCLIP sets it.
#pragma once

#include "document.hpp"

#include <vector>

namespace lamina::io::dxf {

/// The corners of an INSERT's clipping boundary, in the coordinates of its block; or none.
std::vector<Xy> clip_boundary(const Records& values, const Document& document,
                              const Record& insert);

}  // namespace lamina::io::dxf
