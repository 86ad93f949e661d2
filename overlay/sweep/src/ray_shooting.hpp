#pragma once

#include <lamina/internal/box_tree.hpp>
#include <lamina/internal/input.hpp>

#include <limits>

namespace lamina::detail {

/// An edge as a ray sees it: its ends in (x, y) order, and the line to ask about sides.
struct RayTarget {
  const Point* left;
  const Point* right;
  Support line;
};

/// 1 if `a` is above `b`, and 0 if they coincide. They span one point in (x, y) order, and do not
/// cross, so the later start shows it.
inline int compare_heights(const RayTarget& a, const RayTarget& b) {
  const int start = compare(*a.left, *b.left);
  if (start == 0) return cross_sign(*b.line.left, *b.line.right, *a.line.left, *a.line.right);
  return start > 0 ? side(*b.line.left, *b.line.right, *a.left)
                   : -side(*a.line.left, *a.line.right, *b.left);
}

struct RayHit {
  std::uint32_t item = none;
  bool holds_point = false;
  std::uint32_t steps = 0;  ///< The edges that the tree could not rule out.
};

/// The vertical line from a point, as a BoxTree sees it. A height y is at the distance way * y,
/// which no rounding touches.
struct Ray {
  static constexpr double nowhere = std::numeric_limits<double>::infinity();

  Ray(const Point& from, int direction) : at(Box::of(from)), way(direction) {}

  [[nodiscard]] double far_side(const Box& box) const { return way > 0 ? box.top : -box.bottom; }
  /// Of an edge, as closely as the tree can tell edges apart.
  [[nodiscard]] double far_side(const BoxTree& tree, const Point& from, const Point& to) const {
    return far_side(tree.has_strips() ? Strip::along(from, to).over(at) : Box::of(from, to));
  }
  [[nodiscard]] Strip line() const { return {{at.left, -Box::largest, at.left, Box::largest}}; }
  [[nodiscard]] double operator()(const Box& box) const {
    if (box.left > at.left || box.right < at.left || far_side(box) < far_side(at)) return nowhere;
    return way > 0 ? box.bottom : -box.top;
  }

  Box at;
  int way;  ///< 1 for up, -1 for down.
};

/// What a ray does about the edges that hold its start.
enum class Holders { stop, pass };

/// Of edges that meet only at their ends, one that holds the point, or else the first straight
/// above or below it. The ray leans by an infinitesimal angle, as the sweep line does, so it meets
/// no vertex. `target_of` makes a RayTarget of an item in the tree, whose ends may be equal.
template <class TargetOf>
RayHit shoot(const BoxTree& tree, const Point& point, int way, Holders holders,
             TargetOf&& target_of) {
  const Ray ray(point, way);
  RayHit hit;
  RayTarget nearest{};
  tree.search_nearest(ray.line(), ray, [&](std::uint32_t item) {
    ++hit.steps;
    const RayTarget edge = target_of(item);
    const int span = compare(*edge.left, point) * compare(*edge.right, point);
    if (span > 0) return Ray::nowhere;
    const int turn = span == 0 ? 0 : side(*edge.line.left, *edge.line.right, point);
    if (turn == 0 && holders == Holders::stop) {
      hit.item = item;
      hit.holds_point = true;
      return -Ray::nowhere;
    }
    if (turn != -way || (hit.item != none && compare_heights(nearest, edge) != way))
      return Ray::nowhere;
    hit.item = item;
    nearest = edge;
    return ray.far_side(tree, *edge.left, *edge.right);
  });
  return hit;
}

}  // namespace lamina::detail
