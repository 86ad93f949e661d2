// A ring that meets the shell in at most one point lies on one side of it, so any other of its
// vertices tells which.
#include "clear_holes.hpp"

#include <lamina/internal/box_tree.hpp>
#include <lamina/internal/kernel.hpp>

#include <algorithm>
#include <optional>

namespace lamina::detail {
namespace {

/// Calls visit(from, to) for each edge of a ring, until that returns false.
template <class Visit>
bool all_ring_edges(std::span<const Point> ring, Visit visit) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (!visit(ring[i], ring[i + 1 < ring.size() ? i + 1 : 0])) return false;
  }
  return true;
}

class HoleFilter {
 public:
  explicit HoleFilter(const Geometry& polygon)
      : shell_(polygon.path(0)), steps_left_(steps_a_point * point_count(polygon)) {
    std::vector<BoxTree::Entry> entries;
    for (std::size_t i = 1; i < polygon.path_count(); ++i) {
      if (polygon.path(i).empty()) continue;
      Hole& hole = holes_.emplace_back(Hole{polygon.path(i)});
      for (const Point& point : hole.ring) hole.box = hole.box | Box::of(point);
      entries.push_back({hole.box, static_cast<std::uint32_t>(entries.size())});
    }
    tree_ = BoxTree(std::move(entries));
  }

  bool passes() { return at_most_touch_shell() && lie_in_shell() && lie_apart(); }

 private:
  struct Hole {
    std::span<const Point> ring;
    Box box{};
    std::optional<Point> contact{};  // With the shell.
  };

  // A step takes about a hundredth of what a sweep spends on a point.
  static constexpr std::size_t steps_a_point = 64;

  bool afford(std::size_t steps) { return (steps_left_ -= std::min(steps, steps_left_)) > 0; }

  bool at_most_touch_shell() {
    return all_ring_edges(shell_, [&](const Point& a, const Point& b) {
      const Box window = Box::of(a, b);
      return tree_.search(window, [&](std::uint32_t index) {
        Hole& hole = holes_[index];
        const auto at_most_touches = [&](const Point& c, const Point& d) {
          if (!window.overlaps(Box::of(c, d))) return true;
          const auto shared = intersection(Segment{a, b}, Segment{c, d});
          const Point* point = std::get_if<Point>(&shared);
          if (point == nullptr) return std::holds_alternative<std::monostate>(shared);
          if (!hole.contact) hole.contact = *point;
          return same(*hole.contact, *point);
        };
        return afford(hole.ring.size()) && all_ring_edges(hole.ring, at_most_touches);
      });
    });
  }

  /// The shell's winding numbers at a vertex of each hole, by rays to the right.
  bool lie_in_shell() {
    std::vector<std::pair<const Point*, int>> rays;
    for (const Hole& hole : holes_) {
      const auto is_free = [&](const Point& p) { return !hole.contact || !same(p, *hole.contact); };
      const auto start = std::ranges::find_if(hole.ring, is_free);
      if (start != hole.ring.end()) rays.emplace_back(&*start, 0);
    }
    const auto is_below = [](const auto& ray, const Point& point) {
      return compare(*ray.first, point, y_axis) < 0;
    };
    std::ranges::sort(rays, [&](const auto& a, const auto& b) { return is_below(a, *b.first); });
    const auto cross = [&](const Point& a, const Point& b) {
      const bool rises = compare(a, b, y_axis) < 0;
      const Point& low = rises ? a : b;
      const Point& high = rises ? b : a;
      auto ray = std::lower_bound(rays.begin(), rays.end(), low, is_below);
      for (; ray != rays.end() && is_below(*ray, high); ++ray) {
        if (!afford(1)) return false;
        if (side(low, high, *ray->first) > 0) ray->second += rises ? 1 : -1;
      }
      return true;
    };
    return all_ring_edges(shell_, cross) &&
           std::ranges::all_of(rays, [](const auto& ray) { return ray.second != 0; });
  }

  bool lie_apart() {
    return std::ranges::all_of(holes_, [&](const Hole& hole) {
      const auto holds_it = [&](const BoxTree::Branch& at) { return at.box().holds(hole.box); };
      return tree_.search(hole.box, holds_it, [&](std::uint32_t index) {
        const Hole& other = holes_[index];
        return &other == &hole || std::ranges::any_of(hole.ring, [&](const Point& point) {
          return afford(other.ring.size()) && in_ring(point, other.ring) == Containment::outside;
        });
      });
    });
  }

  std::span<const Point> shell_;
  std::vector<Hole> holes_;
  BoxTree tree_;
  std::size_t steps_left_;
};

}  // namespace

bool has_clear_holes(const Geometry& polygon) { return HoleFilter(polygon).passes(); }

}  // namespace lamina::detail
