// Offsetting by winding numbers. The raw offset curve of a contour crosses itself wherever the true
// offset has to be trimmed, and the offset is the area round which it winds positively.
#pragma once

#include "raw_curve.hpp"

#include <lamina/shape.hpp>

#include <span>
#include <unordered_map>

namespace lamina::detail::curved {

/// The Move::rank of each raw edge that is not set back, by the curve that it lies on. An edge of
/// the result keeps that curve, so this tells where along the contour it belongs.
using Ranks = std::unordered_map<CurveRef, std::uint32_t>;

/// If `is_outward`, the area inside the contours and all within the radius to their right. If not,
/// the contours run clockwise round an area, and this is what remains of it further than the radius
/// from them. It fills in `ranks`, unless that is null.
Shape cover(std::span<const Contour> contours, bool is_outward, const OffsetParameters& parameters,
            const Options& options, Ranks* ranks = nullptr);

}  // namespace lamina::detail::curved
