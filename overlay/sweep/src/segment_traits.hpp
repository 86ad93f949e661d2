// The geometry of the sweep for straight edges. It also documents what event_loop.hpp asks of any
// traits; arc_traits.hpp has the other instance.
#pragma once

#include "crowded_vertices.hpp"
#include "strand.hpp"

#include <lamina/internal/corridor.hpp>
#include <lamina/internal/crossing_pool.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <limits>

namespace lamina::detail {

/// Positive if `second` rises more steeply than `first`. A vertical segment is the steepest.
inline int compare_slopes(const Support& first, const Support& second) {
  return cross_sign(*first.left, *first.right, *second.left, *second.right);
}

/// Each slab's sweep has one of these.
class SegmentTraits {
 public:
  using Input = detail::Input;
  using Point = lamina::Point;

  /// Whether two curves that meet, and both go on, always change sides and never meet again.
  static constexpr bool cross_once = true;
  /// What a vertex of an outline may come to cost, for the default of Options::max_vertices.
  static constexpr std::size_t outline_bytes = VertexLimit::outline_bytes;

  struct MonotoneCurve {
    /// Two filters, which may answer false when in doubt.
    [[nodiscard]] bool is_clearly_under(const Point& p) const { return corridor.is_under(p); }
    [[nodiscard]] bool is_clearly_over(const Point& p) const { return corridor.is_over(p); }
    /// Exactly: 1 if the point lies above, -1 if below, and 0 if on the curve.
    [[nodiscard]] int side_of(const Point& p) const {
      return side(*support.left, *support.right, p);
    }

    Corridor corridor;
    Support support;
  };

  /// What CrossingQueue keeps of a point. Keys that are not tied order their points.
  struct Keys {
    using Key = double;
    /// It is no point's, and for speed is not even tied with itself.
    static constexpr Key last = std::numeric_limits<double>::infinity();
    static Key of(const Point& point) {
      constexpr double largest = std::numeric_limits<double>::max();
      return std::max(std::min(point.x(), largest), -largest);
    }
    static bool are_tied(Key a, Key b) { return a - b == 0; }
    static bool is_less(Key a, Key b) { return a < b; }
    static Key lesser(Key a, Key b) { return b < a ? b : a; }
  };

  SegmentTraits(const Input& swept, Crowding& of_slab)
      : input(swept),
        crowding(of_slab),
        sites_(swept.sites.data()),
        width_(Corridor::width_for(swept.largest_coordinate)) {}

  static MonotoneCurve sentinel_at(double y) { return {Corridor(y), {}}; }

  [[nodiscard]] const Point& site(std::uint32_t index) const { return sites_[index]; }

  /// Sets a strand's curve to that of an input edge.
  void assign(MonotoneCurve& curve, const InputEdge& edge) {
    curve.corridor = Corridor(site(edge.left), site(edge.right), width_);
    curve.support = input.support(edge);
    if (curve.corridor.may_be_steep(width_)) {
      crowding.note_steep_edge(site(edge.left), site(edge.right));
    }
  }

  /// For two curves through a point: positive if `second` is the upper just after it, and 0 if
  /// they overlap there.
  static int compare_after(const MonotoneCurve& first, const MonotoneCurve& second,
                           const Point& /*point*/) {
    return compare_slopes(first.support, second.support);
  }

  /// The same for two input edges that start at one site.
  [[nodiscard]] int compare_starts(const InputEdge& first, const InputEdge& second) const {
    return compare_slopes(input.support(first), input.support(second));
  }

  /// Whether two neighbours meet after the point `now` and before either ends. If so, the first
  /// such point becomes `lower.crossing`.
  ///
  /// Two segments do so if they have changed sides where the first of them ends.
  bool find_crossing(Strand<SegmentTraits>& lower, const Strand<SegmentTraits>& upper,
                     const Point& /*now*/) {
    if (lower.right == upper.right) return false;
    const bool lower_ends_first = lower.right < upper.right;
    const Strand<SegmentTraits>& longer = lower_ends_first ? upper : lower;
    const Point& end = site(std::min(lower.right, upper.right));
    const int crossed = lower_ends_first ? 1 : -1;  // The side that the end must lie on.
    if (longer.curve.corridor.is_beyond(end, crossed) || longer.side_of(end) != crossed) {
      return false;
    }
    const Support& first = lower.curve.support;
    const Support& second = upper.curve.support;
    crossings_.assign_crossing(lower.crossing, *first.left, *first.right, *second.left,
                               *second.right);
    return true;
  }

  /// Where a curve crosses a vertical line that lies strictly between its ends.
  [[nodiscard]] Point point_at_x(const MonotoneCurve& curve, double x) const {
    const double height = 2 * input.largest_coordinate;
    return crossing(*curve.support.left, *curve.support.right, PointAccess::make(x, -height),
                    PointAccess::make(x, height));
  }

  const Input& input;
  Crowding& crowding;

 private:
  const Point* sites_;
  double width_;  // Of corridors.
  CrossingPool crossings_{{allocate_bytes, free_bytes}};
};

}  // namespace lamina::detail
