// What happens to a face when a new edge cuts one of its boundary cycles in two.
#pragma once

#include "data.hpp"

#include <vector>

namespace lamina::detail {

struct Split {
  /// Whether the cycle that was examined bounds the new face. If not, the other one does.
  bool bounds_new_face = false;
  /// The isolated vertices, and a half-edge of each hole, that end up in the new face.
  std::vector<Cell> moving;
};

/// Examines the cycle from `first` up to but without `stop`, which the new edge will close with
/// this direction. The other cycle is not visited.
Split plan_split(const SubdivisionData& map, const HalfEdge& first, const HalfEdge& stop,
                 const Direction& closing);

}  // namespace lamina::detail
