// Snap rounding where many edges pass many of the same hot cells.
//
// Bend by bend that is quadratic, although the edges then lie on each other and leave little. So
// they share their routes. The *route* between two cells is a straight link, or else two
// routes that meet in its HotCells::pivot. The pivot does not depend on the edge, so, as in a
// treap, two routes that share a stretch share all but O(log n) of its subroutes.
#pragma once

#include "hot_cells.hpp"
#include "ray_shooting.hpp"

#include <map>
#include <utility>

namespace lamina::detail {

/// Two cells.
using CellPair = std::pair<std::uint32_t, std::uint32_t>;

class Bundles {
 public:
  /// It runs from the lesser cell to the greater.
  struct Route {
    std::uint32_t from;
    std::uint32_t to;
    std::uint32_t first = none;  ///< Its two parts, which have lesser numbers, or `none`.
    std::uint32_t second = none;

    friend auto operator<=>(const Route&, const Route&) = default;
  };

  /// The number of the route that an edge takes between two of its cells. The edges meet only at
  /// their ends or coincide. In random order, each takes about log² n steps.
  std::uint32_t find_route(const HotCells& cells, const RayTarget& edge, std::uint32_t a,
                           std::uint32_t b);

  [[nodiscard]] bool empty() const { return routes_.empty(); }
  [[nodiscard]] const Route& operator[](std::uint32_t route) const { return routes_[route]; }

 private:
  struct IsLower {
    bool operator()(const RayTarget& a, const RayTarget& b) const {
      return compare_heights(a, b) < 0;
    }
  };
  using Known = std::map<RayTarget, std::uint32_t, IsLower>;

  std::vector<Route> routes_;
  std::map<Route, std::uint32_t> numbers_;
  std::map<CellPair, Known> known_;  // By the cells at the ends.
};

/// The sum of some snapped paths. Steps of rings that run against each other cancel.
class PathSum {
 public:
  explicit PathSum(const Bundles& bundles) : bundles_(bundles) {}

  /// The next step of a ring or a line, by a route, or straight for `none`.
  void add(std::uint32_t from, std::uint32_t to, std::uint32_t route, bool is_ring);

  /// Adds rings that have the summed winding number of those given, and then each link of the lines
  /// once, in the order and direction in which it was first taken.
  void write(const HotCells& cells, GeometryBuilder& builder) &&;

 private:
  struct Use {
    std::int64_t rings = 0;     // Forward, less backward.
    std::uint32_t line = none;  // When a line first took it,
    bool is_forward = true;     // and which way.
  };

  void add(std::uint32_t from, std::uint32_t to, std::uint32_t route, Use use);
  static void write_rings(std::vector<CellPair> steps, const HotCells& cells,
                          GeometryBuilder& builder);

  const Bundles& bundles_;
  std::map<std::uint32_t, Use, std::greater<>> routes_;
  std::map<CellPair, Use> links_;
  std::uint32_t steps_ = 0;
};

}  // namespace lamina::detail
