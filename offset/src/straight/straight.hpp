// Offsets of straight edges, before they are rounded. The distance is not 0, the style has been
// checked, and the caller holds a StandardFloatMode.
#pragma once

#include "band.hpp"
#include "operand.hpp"

#include <vector>

namespace lamina::detail {

/// With `has_paths`, the lines and points grow too.
Geometry offset_area(const Operand& operand, bool has_paths, const Band& band,
                     const Options& options);

/// The stretches of one side of a path's offset that keep the band, in its order and direction. A
/// closed stretch starts beside the first edge of the path that it follows.
std::vector<std::vector<Point>> one_side(ChainView path, bool is_left, const Band& band,
                                         const Options& options);

}  // namespace lamina::detail
