// From faces that are labelled with their parts, to polygons.
#pragma once

#include "nesting.hpp"

#include <lamina/internal/curved_arrangement.hpp>

#include <vector>

namespace lamina::detail {

struct PartLabels {
  std::vector<std::uint32_t> of_face;  ///< `none` outside the parts.
  /// The part that each ring bounds, named by its shell. Empty under a fill rule.
  std::vector<std::uint32_t> of_ring;
};

/// Path i of the arrangement is ring i. A part that falls into pieces gives a polygon for each.
std::vector<WeldedPart> extract_parts(const CurvedArrangement& curved, const PartLabels& labels);

}  // namespace lamina::detail
