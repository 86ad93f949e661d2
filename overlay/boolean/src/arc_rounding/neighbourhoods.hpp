// Which features must be moved together. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/shape.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace lamina::detail {

/// Groups of features, by their numbers in rising order. If no edge moves further than `reach`, or
/// than rounding can move it, each group can be moved by itself: no border between two groups is
/// shared, and no feature that overlaps no other can come to overlap another group. O(n log n).
std::vector<std::vector<std::uint32_t>> neighbourhoods(std::span<const Shape> features,
                                                       double reach, const Options& options);

}  // namespace lamina::detail
