// The exact sweep that tells whether moved edges still bound valid areas, and makes valid areas of
// them if they do not. It does not matter why or how the edges moved. The caller holds a
// StandardFloatMode.
#pragma once

#include "edge_table.hpp"
#include "winding_faults.hpp"

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/workspace.hpp>

#include <functional>
#include <vector>

namespace lamina::detail {

struct RingCounts {
  std::size_t shells = 0;
  std::size_t holes = 0;

  RingCounts& operator+=(const RingCounts& more) {
    shells += more.shells;
    holes += more.holes;
    return *this;
  }
};

RingCounts count_rings(std::span<const Shape> areas);

/// The rings of the areas of an EdgeTable, after its edges have moved. They need not be valid.
struct MovedRings {
  /// add_edge(use, builder) adds what an edge has become to the open path, or nothing.
  MovedRings(const EdgeTable& table, const std::function<void(EdgeUse, ShapeBuilder&)>& add_edge);

  std::vector<Shape> by_feature;     ///< One polygon each, with a path for each of the area's.
  std::vector<EdgeUse> use_of_node;  ///< Through all of those.
};

/// An edge of the table on the boundary of a faulty face.
struct FaultyEdge {
  std::uint32_t edge;
  int side;       ///< 1 if the face is on its right, and -1 if on its left.
  bool can_mend;  ///< Whether moving it into the face would shrink the fault.
};

struct ValidAreas {
  std::vector<Shape> areas;  ///< By feature, each in the form of a Boolean result.
  RingCounts vanished;
};

class Certificate {
 public:
  /// The table and the options must outlive this.
  Certificate(const EdgeTable& table, MovedRings rings, const Options& options);

  [[nodiscard]] std::span<const WindingFault> faults() const { return windings_.faults; }
  [[nodiscard]] std::vector<FaultyEdge> edges_round(const WindingFault& fault) const;

  /// For each feature, the exact area round which its rings wind positively, less the faces where
  /// it gives way. Faults leave new vertices in it, where the rings cross.
  [[nodiscard]] ValidAreas extract_areas() const;

 private:
  const EdgeTable& table_;
  const Options& options_;
  MovedRings rings_;
  Workspace workspace_;
  CurvedArrangement curved_;
  Windings windings_;
};

}  // namespace lamina::detail
