// How other strokes lie to the rings that were found. The caller holds a StandardFloatMode.
#pragma once

#include "ring.hpp"

#include <lamina/internal/edge_index.hpp>

#include <optional>

namespace lamina::detail {

class RingIndex {
 public:
  /// Both must outlive this.
  RingIndex(std::span<const WeldedRing> rings, const WeldTolerances& tolerances);

  /// Whether a point is no more than a gap away from a ring, other than the one that is named.
  [[nodiscard]] bool is_on_a_ring(Xy point, std::uint32_t except = none) const;

  /// How far a stroke strays from the rings, if it only repeats a stretch of them.
  [[nodiscard]] std::optional<double> distance_of_double(StrokeChain stroke) const;

  /// If a ring is made of straight lines that each run across one larger ring, as the bend lines
  /// round the base of a tray do: that ring. Else `none`.
  [[nodiscard]] std::uint32_t ring_round_bend_lines(std::uint32_t ring) const;

 private:
  std::span<const WeldedRing> rings_;
  const WeldTolerances& tolerances_;
  EdgeIndex edges_;
  double largest_size_ = 0;
};

}  // namespace lamina::detail
