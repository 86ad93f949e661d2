// The point in question is p = start + ε t + ε² n, for the segment's direction t, its left normal n
// and an infinitely small ε. It lies on no line, so no question below has a tie.
#include "collision.hpp"

#include <lamina/internal/numbers.hpp>

namespace lamina::detail {
namespace {

class Placement {
 public:
  Placement(const Point& start, const Point& end, const Slack& slack)
      : start_(start), end_(end), slack_(slack) {}

  /// Whether an edge of `fixed` crosses one of p - `moved`.
  [[nodiscard]] bool have_crossing(const Summand& fixed, const Summand& moved) const {
    return std::ranges::any_of(moved.edges, [&](const Summand::Edge& f) {
      if (f.from == f.to) return false;
      return !fixed.tree.search(window(Box::of(*f.from, *f.to)), [&](std::uint32_t i) {
        const Summand::Edge& e = fixed.edges[i];
        return e.from == e.to || is_left(e, *f.from) == is_left(e, *f.to) ||
               is_left(f, *e.from) == is_left(f, *e.to);
      });
    });
  }

  /// Whether the area of `fixed` holds the first vertex of a chain of p - `moved`.
  [[nodiscard]] bool holds_chain(const Summand& fixed, const Summand& moved) const {
    return !fixed.operand.rings.empty() &&
           !moved.tree.search(window(fixed.tree.bounds()), [&](std::uint32_t i) {
             return !moved.edges[i].starts_chain || !holds(fixed, *moved.edges[i].from);
           });
  }

 private:
  /// A box that holds p less each point of a box.
  [[nodiscard]] Box window(const Box& box) const {
    if (!slack_.can_filter()) return Box::everything();
    return {start_.x() - box.right - slack_.length, start_.y() - box.top - slack_.length,
            start_.x() - box.left + slack_.length, start_.y() - box.bottom + slack_.length};
  }

  /// start - vertex
  [[nodiscard]] Point exact_image(const Point& vertex) const {
    const Coordinates p = exact_coordinates(start_);
    const Coordinates q = exact_coordinates(vertex);
    return {p.x - q.x, p.y - q.y};
  }

  /// Whether the nudge from `start` to p goes to the left of a direction.
  [[nodiscard]] bool nudges_left_of(const Point& from, const Point& to) const {
    const int turn = cross_sign(from, to, start_, end_);
    return turn != 0 ? turn > 0 : less(from, to) == less(start_, end_);
  }

  /// Whether p - vertex lies to the left of an edge.
  [[nodiscard]] bool is_left(const Summand::Edge& edge, const Point& vertex) const {
    const Xy along = Xy::of(*edge.to) - Xy::of(*edge.from);
    const Xy offset = Xy::of(start_) - Xy::of(vertex) - Xy::of(*edge.from);
    const double turn = cross(along, offset);
    if (std::abs(turn) > slack_.of_cross(along.norm(), offset.norm())) return turn > 0;
    const int exact = side(*edge.from, *edge.to, exact_image(vertex));
    return exact != 0 ? exact > 0 : nudges_left_of(*edge.from, *edge.to);
  }

  /// Whether p - vertex is higher than a point.
  [[nodiscard]] bool is_above(const Point& point, const Point& vertex) const {
    const double height = start_.y() - vertex.y() - point.y();
    if (std::abs(height) > slack_.length) return height > 0;
    const int exact = compare(exact_image(vertex), point, y_axis);
    return exact != 0 ? exact > 0 : nudges_left_of(Point(), PointAccess::make(1, 0));
  }

  /// Whether p - vertex lies in the area: whether a ray to the right crosses an odd number of
  /// edges.
  [[nodiscard]] bool holds(const Summand& fixed, const Point& vertex) const {
    Box ray = window(Box::of(vertex));
    ray.right = Box::largest;
    bool is_inside = false;
    fixed.tree.search(ray, [&](std::uint32_t i) {
      const Summand::Edge& edge = fixed.edges[i];
      if (!edge.bounds_area) return true;
      const bool rises = is_above(*edge.from, vertex);
      if (rises != is_above(*edge.to, vertex) && rises == is_left(edge, vertex)) {
        is_inside = !is_inside;
      }
      return true;
    });
    return is_inside;
  }

  const Point& start_;
  const Point& end_;
  const Slack& slack_;
};

}  // namespace

bool sum_holds_left_of(const Summand& a, const Summand& b, const Point& start, const Point& end,
                       const Slack& slack) {
  const Placement placement(start, end, slack);
  const bool a_is_larger = a.edges.size() > b.edges.size();
  return placement.have_crossing(a_is_larger ? a : b, a_is_larger ? b : a) ||
         placement.holds_chain(a, b) || placement.holds_chain(b, a);
}

}  // namespace lamina::detail
