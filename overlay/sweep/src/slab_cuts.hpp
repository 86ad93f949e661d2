// Where to cut the plane into slabs, which threads sweep side by side.
#pragma once

#include <lamina/internal/input.hpp>

#include <vector>

namespace lamina::detail {

struct CurvedInput;

/// A vertical line that passes through no site. Crossings on it belong to the slab on its left.
struct Cut {
  double x;
  std::uint32_t site;  ///< The first site to its right.
};

/// Up to `slabs` - 1 cuts, from left to right, with about as many sites between any two.
std::vector<Cut> choose_cuts(const Input& input, unsigned slabs);
std::vector<Cut> choose_cuts(const CurvedInput& curved, unsigned slabs);

}  // namespace lamina::detail
