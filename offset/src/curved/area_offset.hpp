// The offset of a whole operand, before it is rounded.
#pragma once

#include "outline.hpp"
#include "parameters.hpp"

namespace lamina::detail::curved {

/// The offset of the area, and of the lines and points too with `has_paths`.
Shape offset_area(const Outline& outline, bool has_paths, const OffsetParameters& parameters,
                  const Options& options);

}  // namespace lamina::detail::curved
