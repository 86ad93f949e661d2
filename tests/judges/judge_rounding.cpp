#include "judges.hpp"

#include <lamina/internal/corridor.hpp>
#include <lamina/rounding.hpp>

#include <functional>

namespace lamina::test {
namespace {

std::vector<Segment> edges_of(const Geometry& geometry) {
  std::vector<Segment> edges;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    const std::span<const Point> path = geometry.path(i);
    for (std::size_t j = path.size() > 1 ? 1 : 0; j < path.size(); ++j) {
      edges.push_back({path[j > 0 ? j - 1 : 0], path[j]});
    }
  }
  return edges;
}

/// All points within `reach` of an edge or point: a square at each end, and what joins them.
Geometry neighbourhood(const Geometry& geometry, const Rational& reach) {
  std::vector<Geometry> parts;
  for (const Segment& edge : edges_of(geometry)) {
    const auto corner = [&](const Point& end, int x, int y) {
      return Point(exact_x(end) + x * reach, exact_y(end) + y * reach);
    };
    for (const Point& p : {edge.from, edge.to}) {
      parts.push_back(Geometry::polygon(
          {{corner(p, -1, -1), corner(p, 1, -1), corner(p, 1, 1), corner(p, -1, 1)}}));
    }
    for (const int y : {-1, 1}) {
      parts.push_back(Geometry::polygon({{corner(edge.from, 1, y), corner(edge.from, -1, -y),
                                          corner(edge.to, -1, -y), corner(edge.to, 1, y)}}));
    }
  }
  return Geometry::collect(parts);
}

Geometry outline(const Geometry& geometry) {
  std::vector<Geometry> lines;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    lines.push_back(Geometry::line_string(geometry.path(i)));
  }
  return Geometry::collect(lines);
}

template <class Predicate>
bool all_points(const Geometry& geometry, Predicate predicate) {
  return std::ranges::all_of(edges_of(geometry), [&](const Segment& edge) {
    return predicate(edge.from) && predicate(edge.to);
  });
}

}  // namespace

void require_faithful(const Geometry& exact, const Geometry& rounded, const Rational& reach) {
  const std::vector<Geometry> shown{exact, rounded};
  require(is_valid_result(rounded), "the rounded result is valid", shown);
  require_sound_subdivision(rounded);
  if (rounded == exact) return;
  const Geometry change = Geometry::collect(
      std::vector{outline(rounded), difference(exact, rounded), difference(rounded, exact)});
  require(difference(change, neighbourhood(exact, reach)).empty(),
          "the boundary, and all that changed, is near the exact boundary", shown);
}

void judge_rounding(Dice& dice) {
  Sketcher sketcher(dice);
  const Operation operation{dice.roll(4)};
  const bool is_mixed = dice.roll(4) == 3;
  const int coarseness = dice.roll(8);
  const Geometry a = is_mixed ? sketcher.mixture() : sketcher.polygons();
  const Geometry exact = combine(operation, a, sketcher.polygons());
  if (exact.empty()) return;
  double largest = 0;
  Rational extent;
  for (const Segment& edge : edges_of(exact)) {
    for (const Point& end : {edge.from, edge.to}) {
      largest = std::max({largest, std::abs(end.x()), std::abs(end.y())});
    }
    extent = std::max<Rational>(extent, abs(to_rational(edge.to.x()) - to_rational(edge.from.x())));
  }

  if (coarseness >= 4 && extent != 0) {
    const Rational step = extent / (coarseness * coarseness - 12);
    const Geometry rounded = round_to_grid(exact, step);
    const auto is_on_grid = [&](const Point& point) {
      return denominator(exact_x(point) / step) == 1 && denominator(exact_y(point) / step) == 1;
    };
    require(all_points(rounded, is_on_grid), "each vertex is on the grid", {exact, rounded});
    require(round_to_grid(rounded, step) == rounded, "a second rounding changes nothing", {exact});
    return require_faithful(exact, rounded, step / 2);
  }
  const Geometry rounded = round_to_doubles(exact);
  require(all_points(rounded, std::mem_fn(&Point::is_double)), "each vertex is in doubles",
          {exact});
  require_faithful(exact, rounded, to_rational(detail::ulp(largest)) / 2);
}

}  // namespace lamina::test
