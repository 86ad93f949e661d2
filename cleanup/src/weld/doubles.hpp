// Strokes and rings that were drawn twice. The caller holds a StandardFloatMode.
#pragma once

#include "ring.hpp"

#include <lamina/options.hpp>

#include <utility>
#include <vector>

namespace lamina::detail {

/// What was dropped as a double.
struct Doubles {
  std::size_t count = 0;
  std::vector<std::uint32_t> edges;  ///< Of the strokes.
  /// Edges that stand for such ones too, and how far they may lie from those.
  std::vector<std::pair<std::uint32_t, double>> shifts;
};

/// A bound on the distance between two paths in a box, from what EdgeIndex has measured.
double deviation_of_double(double measured, const Box& box);

/// Turns and sorts the strokes by their numbers alone, so that nothing later depends on their order
/// or direction. Drops those that repeat another, and counts them in the copies of its edges.
void drop_doubled_strokes(std::vector<StrokeChain>& strokes, const WeldTolerances& tolerances,
                          Doubles& doubles);

/// Drops the rings that repeat another, with whatever vertices. Under a fill rule that heeds their
/// directions, those must agree too.
void drop_doubled_rings(std::vector<WeldedRing>& rings, const WeldTolerances& tolerances, Fill fill,
                        Doubles& doubles);

}  // namespace lamina::detail
