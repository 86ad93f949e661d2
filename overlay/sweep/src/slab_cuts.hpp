// Where to cut the plane into slabs, and what crosses a cut.
#pragma once

#include <lamina/internal/input.hpp>

#include <vector>

namespace lamina::detail {

/// A vertical line that passes through no site. Crossings on it belong to the slab on its left.
struct Cut {
  double x;
  std::uint32_t site;  ///< The first site to its right.
};

/// Up to `slabs` - 1 cuts, from left to right, with about as many sites between any two.
std::vector<Cut> choose_cuts(const Input& input, unsigned slabs);

struct CutSegment {
  std::uint32_t segment;
  bool overlaps_previous;
};

/// The segments that cross a cut, from the bottom up as they lie just right of it.
std::vector<CutSegment> segments_across(const Input& input, const Cut& cut);

}  // namespace lamina::detail
