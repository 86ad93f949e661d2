// A ring that was found among the strokes. The caller holds a StandardFloatMode.
#pragma once

#include "chains.hpp"

#include <vector>

namespace lamina::detail {

struct WeldedRing {
  /// How much of an edge of the strokes the ring runs along.
  struct Use {
    std::uint32_t edge;
    double length;
  };

  WeldedRing() = default;
  /// All of a closed chain.
  explicit WeldedRing(const StrokeChain& chain);

  /// Notes that the ring runs along an edge for some length.
  void add_use(const ChainEdge& edge, double length, bool runs_along);
  /// Fills in `arcs` and `measures` from the nodes.
  void measure();

  /// 1 if most of its strokes were drawn in the direction of its nodes, and else -1.
  [[nodiscard]] int direction() const { return length_as_drawn < 0 ? -1 : 1; }
  [[nodiscard]] bool was_drawn_clockwise() const { return direction() * measures.root_of_area < 0; }
  [[nodiscard]] double widest_gap() const;

  std::vector<Node> nodes;  ///< The last repeats the first.
  std::vector<BulgeArc> arcs;
  PathMeasures measures;

  std::vector<Use> uses;
  std::uint32_t first_edge = none;  ///< The least of those edges.
  double length_as_drawn = 0;       ///< Less the length that runs against its strokes.
  std::vector<Gap> gaps;
  double shift = 0;           ///< How far it may lie from its strokes.
  std::vector<Xy> crossings;  ///< Its corners at which two strokes cross, and go on.
};

}  // namespace lamina::detail
