// An entry of the sweep-line status.
#pragma once

#include <lamina/internal/input.hpp>
#include <lamina/records.hpp>

namespace lamina::detail {

struct ActiveEdge;
template <class Strand>
struct Slot;

/// An edge that the sweep has begun and not yet ended.
struct OpenEdge {
  HalfEdge* rightward;
  std::uint32_t upper_cycle;  ///< The piece of boundary that its rightward half belongs to.
  std::uint32_t lower_cycle;  ///< And that of its twin.
};

/// For each of two operands, how many polygons cover a place, or its summed winding number.
struct Depth {
  std::int32_t of[2];

  friend Depth operator+(Depth a, Depth b) { return {{a.of[0] + b.of[0], a.of[1] + b.of[1]}}; }
};

/// What a sweep that labels as it goes knows of a strand.
struct StrandLabel {
  ActiveEdge* edges;  ///< A list of the input edges under it.
  Depth step;         ///< The depth above it, less that below.
  Depth above;
  std::uint32_t link;     ///< Its link of the outline, or `none` if it bounds no kept face.
  std::uint32_t polygon;  ///< If the face above is kept, some link of its polygon; else `none`.
};

/// What crosses the sweep line in one place: one x-monotone curve, or several that overlap. Two
/// sentinels, the floor and the ceiling, never end; so every true strand has two neighbours.
template <class Traits>
struct Strand {
  using Point = typename Traits::Point;

  typename Traits::MonotoneCurve curve;  ///< Of those that overlap, the first to reach furthest.
  std::uint32_t right;                   ///< The site where that ends, or `none` for a sentinel.

  std::uint32_t run;  ///< The first segment that was in this strand.
  union {             // Kept by the sink.
    OpenEdge edge;
    StrandLabel label;
  };

  // Kept by Status.
  Strand* below;
  Strand* above;
  Slot<Strand>* slot;

  // Kept by CrossingQueue.
  std::uint32_t place_in_queue = none;
  Point crossing;  ///< Where it next crosses or touches the strand above, while it has a place.

  /// The floor or the ceiling, for a `y` of minus or plus infinity.
  static Strand sentinel_at(double y) {
    return {Traits::sentinel_at(y), none, none, {}, nullptr, nullptr, nullptr, none, {}};
  }

  /// 1 if the point lies above, -1 if below, 0 if on it. The strand must span the point.
  [[nodiscard]] int side_of(const Point& point) const {
    if (curve.is_clearly_under(point)) return 1;
    if (curve.is_clearly_over(point)) return -1;
    if (right == none) return below == nullptr ? 1 : -1;
    return curve.side_of(point);
  }
};

/// The part of the sweep line between two strands.
template <class Traits>
struct StatusGap {
  Strand<Traits>* below;
  Strand<Traits>* above;
};

}  // namespace lamina::detail
