// From contours to the exact area that their pieces cover.
#pragma once

#include "outline.hpp"
#include "raw_curve.hpp"

#include <span>
#include <unordered_map>

namespace lamina::detail::curved {

/// Move::rank for the curve of each raw edge that is in front.
using Ranks = std::unordered_map<CurveRef, std::uint32_t>;

/// Both sides of a line or a point: one contour, or two for a closed line, with its right side
/// last. With a setback, the left side and the caps are round, and lose ties with the right side.
void add_contours(const Outline::Chain& path, const Gauge& gauge, std::vector<Contour>& contours);

/// The area that the contours bound and what their pieces cover; or, unless `is_outward`, the area
/// that they bound clockwise, less what the pieces cover. `ranks` may be null.
Shape cover(std::span<const Contour> contours, bool is_outward, const Gauge& gauge,
            const Options& options, Ranks* ranks = nullptr);

/// The exact offset of the area, and of the lines and points too with `has_paths`.
Shape offset_area(const Outline& outline, bool has_paths, const Gauge& gauge,
                  const Options& options);

/// The paths on one side of a line, in its order and direction, and not yet rounded.
std::vector<Shape> one_side(const Outline::Chain& path, bool is_left, const Gauge& gauge,
                            const Options& options);

}  // namespace lamina::detail::curved
