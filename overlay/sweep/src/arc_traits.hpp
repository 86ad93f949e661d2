// The geometry of the sweep for lines and circular arcs. segment_traits.hpp says what each member
// is for.
#pragma once

#include "crowded_vertices.hpp"
#include "strand.hpp"

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/monotone_arc.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <limits>

namespace lamina::detail {

class ArcTraits {
 public:
  using Input = CurvedInput;
  using Point = ArcPoint;

  /// Two circles can cross twice, or touch and keep their sides.
  static constexpr bool cross_once = false;
  /// Rounding an outline of arcs builds its whole arrangement.
  static constexpr std::size_t outline_bytes = VertexLimit::arrangement_bytes;

  using MonotoneCurve = MonotoneArc;

  /// An interval that holds the point's x.
  struct Keys {
    using Key = Interval;
    static constexpr Key last{std::numeric_limits<double>::infinity(),
                              std::numeric_limits<double>::infinity()};
    static Key of(const Point& point) { return point.at[x_axis].interval(); }
    static bool are_tied(const Key& a, const Key& b) { return a.low <= b.high && b.low <= a.high; }
    static bool is_less(const Key& a, const Key& b) { return a.high < b.low; }
    static Key lesser(const Key& a, const Key& b) { return is_less(a, b) ? a : b; }
  };

  /// Only snap rounding asks for crowded vertices, and that is not for arcs.
  struct NoCrowding {
    void reach(const Point& /*point*/, bool /*is_site*/) {}
    void name(std::uint32_t /*vertex*/) {}
    void note_edge_nearby() {}
  };

  ArcTraits(const Input& swept, Crowding& /*of_slab*/) : input(swept.input), curved_(swept) {}

  static MonotoneArc sentinel_at(double y) { return MonotoneArc(y); }

  [[nodiscard]] const Point& site(std::uint32_t index) const { return curved_.sites[index]->point; }

  void assign(MonotoneArc& curve, const InputEdge& edge) const { curve = arc_of(edge); }

  static int compare_after(const MonotoneArc& first, const MonotoneArc& second,
                           const Point& point) {
    return compare_leaving(first, second, point);
  }

  [[nodiscard]] int compare_starts(const InputEdge& first, const InputEdge& second) const {
    return compare_leaving(arc_of(first), arc_of(second), site(first.left));
  }

  bool find_crossing(Strand<ArcTraits>& lower, const Strand<ArcTraits>& upper,
                     const Point& now) const {
    if (!may_meet(lower.curve, upper.curve)) return false;
    std::optional<Point> meeting =
        next_meeting(lower.curve, upper.curve, now, site(std::min(lower.right, upper.right)));
    if (meeting) lower.crossing = std::move(*meeting);
    return meeting.has_value();
  }

  static Point point_at_x(const MonotoneArc& curve, double x) { return curve.point_at_x(x); }

  const detail::Input& input;
  NoCrowding crowding;

 private:
  [[nodiscard]] MonotoneArc arc_of(const InputEdge& edge) const {
    const SourceEdge piece{edge.path, edge.index};
    const CurvedPaths& curves = curved_.curves;
    return {curves.node(piece).curve, curves.halves[curves.number(piece)], site(edge.left),
            site(edge.right)};
  }

  const Input& curved_;
};

}  // namespace lamina::detail
