#pragma once

#include "common/writing.hpp"

#include <string>
#include <vector>

namespace lamina::io {

/// DXF of R2000, or else of R12. It throws, if at all, before it writes a byte.
void put_dxf(Writing& out, const Layer& layer, bool is_r12, std::vector<std::string>& warnings);

}  // namespace lamina::io
