// Strokes and rings that were drawn twice. The caller holds a StandardFloatMode.
#pragma once

#include "ring.hpp"

#include <lamina/options.hpp>

#include <vector>

namespace lamina::detail {

/// What was dropped as a double.
struct Doubles {
  /// Notes one that lies a measured distance from what it repeats, among edges in a box.
  void add(double distance, const Box& box);

  std::size_t count = 0;
  std::vector<std::uint32_t> edges;  ///< Of the strokes.
  double deviation = 0;              ///< How far any lies from what stands for it.
};

/// Turns and sorts the strokes by their numbers alone, so that nothing later depends on their order
/// or direction. Drops those that repeat another, and counts them in the copies of its edges.
void drop_doubled_strokes(std::vector<Chain>& strokes, const WeldTolerances& tolerances,
                          Doubles& doubles);

/// Drops the rings that repeat another, with whatever vertices. Under a fill rule that heeds their
/// directions, those must agree too.
void drop_doubled_rings(std::vector<WeldedRing>& rings, const WeldTolerances& tolerances, Fill fill,
                        Doubles& doubles);

}  // namespace lamina::detail
