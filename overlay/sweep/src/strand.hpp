#pragma once

#include <lamina/internal/corridor.hpp>
#include <lamina/internal/input.hpp>
#include <lamina/records.hpp>

#include <algorithm>
#include <limits>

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

/// What crosses the sweep line in one place: one segment, or several that overlap. Two more, the
/// floor and the ceiling, have no segment and never end; so every true strand has two neighbours.
struct Strand {
  // Of the segment that reaches furthest.
  Corridor corridor;
  Support support;
  std::uint32_t right;  ///< The site where it ends.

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
  Point crossing;  ///< With the strand above, while it has a place.

  /// The floor or the ceiling.
  static Strand limit_at(double y) {
    return {Corridor(y), {}, none, none, {}, nullptr, nullptr, nullptr, none, {}};
  }

  // What CrossingQueue keeps of a point. Keys that are not tied order their points. The last key
  // is no point's, and for speed is not even tied with itself.
  static constexpr double last_key = std::numeric_limits<double>::infinity();
  static double key_of(const Point& point) {
    constexpr double largest = std::numeric_limits<double>::max();
    return std::max(std::min(point.x(), largest), -largest);
  }
  static bool are_tied(double a, double b) { return a - b == 0; }
  static bool is_less(double a, double b) { return a < b; }
  static double lesser(double a, double b) { return b < a ? b : a; }

  /// 1 if the point lies above, -1 if below, 0 if on it. The strand must span the point.
  [[nodiscard]] int side_of(const Point& point) const {
    if (corridor.is_under(point)) return 1;
    if (corridor.is_over(point)) return -1;
    return exact_side_of(point);
  }
  [[nodiscard]] int exact_side_of(const Point& point) const {
    if (right == none) return below == nullptr ? 1 : -1;
    return side(*support.left, *support.right, point);
  }
};

/// Positive if `second` rises more steeply than `first`. A vertical strand is the steepest.
inline int compare_slopes(const Support& first, const Support& second) {
  return cross_sign(*first.left, *first.right, *second.left, *second.right);
}

}  // namespace lamina::detail
