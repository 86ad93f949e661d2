// The offset of a line to one of its sides.
#pragma once

#include "outline.hpp"
#include "parameters.hpp"

#include <vector>

namespace lamina::detail::curved {

/// The paths on one side of a line, in its order and direction, and not yet rounded.
std::vector<Shape> one_side(const Outline::Chain& path, bool is_left,
                            const OffsetParameters& parameters, const Options& options);

}  // namespace lamina::detail::curved
