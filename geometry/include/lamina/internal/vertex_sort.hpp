#pragma once

#include <lamina/detail/arena.hpp>
#include <lamina/internal/parallel.hpp>

#include <algorithm>
#include <cstdint>
#include <span>

namespace lamina::detail {

/// One point of one path, by its nearest doubles.
struct Corner {
  double x;
  double y;
  std::uint32_t number;  ///< Counted through all paths.
  std::uint32_t path : 30;
  std::uint32_t is_double : 1;
  std::uint32_t starts_site : 1;  ///< Set after the sort.
};

/// Sorts by (x, y). Linear time on most data, and O(n log n) on any.
void sort_corners(Array<Corner>& corners, const Workers& workers);

/// After that, corners with the same nearest x are in order only if they are all doubles.
template <class Less>
void settle_ties(std::span<Corner> corners, Less exactly_before) {
  for (auto begin = corners.begin(), end = begin; begin != corners.end(); begin = end) {
    bool doubles = true;
    for (; end != corners.end() && end->x == begin->x; ++end) doubles &= end->is_double != 0;
    if (!doubles && !std::is_sorted(begin, end, exactly_before)) {
      std::sort(begin, end, exactly_before);
    }
  }
}

}  // namespace lamina::detail
