// What flattening shares with the last resort of rounding. The caller holds a StandardFloatMode.
#pragma once

#include "edge_table.hpp"

#include <lamina/shape.hpp>

#include <vector>

namespace lamina::detail {

/// The `side` of PathFlattener::append() for the rings of an area, which lies on their left. Throws
/// if there is no such Flattening.
int side_of_rings(Flattening side);

/// That `side` for each edge of a table, if rings are to be flattened to `ring_side`. It is 0 for
/// an edge that has rings on both sides, or none.
std::vector<int> sides_of_edges(const EdgeTable& table, int ring_side);

/// Valid areas from the flattened rings of some features, as winding_faults.hpp describes.
std::vector<Geometry> areas_of_polylines(std::span<const Geometry> rings,
                                         const std::vector<bool>& is_disjoint,
                                         const Options& options);

}  // namespace lamina::detail
