#include "judges.hpp"
#include "naive.hpp"
#include "ring_pair.hpp"
#include "strategy.hpp"

#include <lamina/region.hpp>
#include <lamina/rounding.hpp>

#include <algorithm>
#include <cmath>

namespace lamina::test {
namespace {

using detail::Strategy;
using detail::Workers;

detail::Input input_of(const Geometry& a, const Geometry& b) {
  detail::Input input;
  input.add_layer(a);
  input.add_layer(b);
  return input;
}

/// Polygons of which some overlap along lines and all wind one way, or any at all.
Geometry crowd(Sketcher& sketcher, Dice& dice) {
  const int kind = dice.roll(4);
  std::vector<Geometry> members;
  for (int i = 1 + dice.roll(3); i > 0; --i) {
    const Geometry some = kind == 0 && dice.roll(4) == 0 ? sketcher.mixture() : sketcher.polygons();
    if (kind < 2) {
      members.push_back(some);
      continue;
    }
    for (const Geometry& polygon : some.members()) {
      std::vector<Point> triangle(polygon.path(0).begin(), polygon.path(0).begin() + 3);
      const bool is_left =
          naive_cross(exact(triangle[0]), exact(triangle[1]), exact(triangle[2])) > 0;
      if (is_left != (kind == 2)) std::swap(triangle[0], triangle[1]);
      members.push_back(Geometry::polygon({triangle}));
    }
  }
  return Geometry::collect(members);
}

bool same_with_origins(const Geometry& a, const Geometry& b) {
  if (a != b) return false;
  for (std::size_t path = 0; path < a.path_count(); ++path) {
    for (std::size_t edge = 0; edge + 1 < a.path(path).size(); ++edge) {
      if (a.origin(path, edge) != b.origin(path, edge)) return false;
    }
  }
  return true;
}

bool lies_on_its_origins(const Geometry& result, const std::vector<Geometry>& operands) {
  for (std::size_t path = 0; path < result.path_count(); ++path) {
    const std::span<const Point> points = result.path(path);
    for (std::size_t edge = 0; edge + 1 < points.size(); ++edge) {
      const Origin origin = result.origin(path, edge).value();
      const Geometry feature = operands[origin.layer].members()[origin.feature];
      const std::span<const Point> ring = feature.path(origin.ring);
      const ExactEdge source{exact(ring[origin.edge]), exact(ring[origin.edge + 1])};
      if (!naive_on_segment(exact(points[edge]), source) ||
          !naive_on_segment(exact(points[edge + 1]), source)) {
        return false;
      }
    }
  }
  return true;
}

/// The area of an operand.
Region area_of(const Geometry& operand, Fill fill) {
  const Geometry all = dissolve(operand, {.fill = fill});
  std::vector<Geometry> polygons;
  for (const Geometry& member : all.members()) {
    if (member.type() == Geometry::Type::polygon) polygons.push_back(member);
  }
  return Region(all.type() == Geometry::Type::polygon ? all : Geometry::collect(polygons));
}

/// Whether the cascade has added no vertex, and lost only those inside an operand.
bool differ_only_where_buried(const Geometry& full, const Geometry& cascaded,
                              const std::vector<Geometry>& operands, Fill fill) {
  const auto vertices_of = [](const Geometry& geometry) {
    std::set<Point> vertices;
    for (std::size_t i = 0; i < geometry.path_count(); ++i) {
      vertices.insert(geometry.path(i).begin(), geometry.path(i).end());
    }
    return vertices;
  };
  const std::set<Point> kept = vertices_of(cascaded);
  const std::set<Point> all = vertices_of(full);
  const std::vector areas{area_of(operands[0], fill), area_of(operands[1], fill)};
  const auto is_kept_or_buried = [&](const Point& point) {
    return kept.contains(point) || areas[0].locate(point) == Containment::inside ||
           areas[1].locate(point) == Containment::inside;
  };
  return std::ranges::all_of(all, is_kept_or_buried) && std::ranges::includes(all, kept);
}

/// A ring round a point near the origin. Most are simple, and few of their corners are in line.
std::vector<Point> star(Dice& dice) {
  const int corners = 3 + dice.roll(dice.roll(4) == 0 ? 31 : 7);
  const double size = 1 + dice.roll(3) * dice.roll(3);
  const double x = dice.roll(16) / 7.0;
  const double y = dice.roll(16) / 5.0;
  std::vector<Point> ring;
  for (int i = 0; i < corners; ++i) {
    // Round the square |u| + |v| = 1.
    const double u = std::abs(4.0 * i / corners - 2) - 1;
    const double v = (2 * i < corners ? 1 : -1) * (1 - std::abs(u));
    const double radius = size * (0.3 + dice.roll(250) / 131.0);
    ring.emplace_back(x + radius * (u + v / 9), y + radius * (v - u / 11));
  }
  if (dice.roll(2) == 0) std::ranges::reverse(ring);
  if (dice.roll(16) == 15) std::swap(ring[0], ring[1]);
  return ring;
}

}  // namespace

bool judge_ring_pair(Dice& dice) {
  const Operation operation{dice.roll(4)};
  const Options options{.fill = dice.roll(4) == 3 ? Fill{dice.roll(5)} : Fill::polygons};
  const double shift = dice.roll(4) == 3 ? std::ldexp(1, dice.roll(52)) : 0;
  const double scale = dice.roll(4) == 3 ? std::ldexp(1, 10 * dice.roll(204) - 1070) : 1;
  const double miss = dice.roll(4) == 3 ? std::ldexp(dice.roll(3) - 1, -dice.roll(54)) : 1;
  const int nearly_on = dice.roll(2);
  std::vector<Point> rings[2] = {star(dice), star(dice)};
  if (miss != 1) {
    const std::vector<Point>& ring = rings[nearly_on];
    rings[1][2] = {(ring[0].x() + ring[1].x()) / 2, (ring[0].y() + ring[1].y()) / 2 + miss};
  }
  for (std::vector<Point>& ring : rings) {
    for (Point& point : ring) point = {(point.x() + shift) * scale, (point.y() - shift) * scale};
  }
  const Geometry a = Geometry::polygon({rings[0]});
  const Geometry b = Geometry::polygon({rings[1]});
  if (!outline_of_ring_pair(input_of(a, b), operation, options)) return false;

  const Geometry full = detail::combine(operation, sweep(input_of(a, b)), options, {});
  const Geometry paired = combine(operation, a, b, options);
  require(same_with_origins(paired, full), "all pairs give the same", {a, b, full, paired});
  require_sound_subdivision(paired);
  require(round_to_doubles(paired) == round_to_doubles(full), "and round the same", {a, b});
  return true;
}

void judge_strategies(Dice& dice) {
  Sketcher sketcher(dice);
  const Operation operation{dice.roll(4)};
  const Options options{.fill = sketcher.fill(), .contacts = dice.roll(8) == 7};
  const Workers slabs = Workers::exactly(2 + dice.roll(4));
  const double depth = dice.roll(3) * 0.75;
  const std::size_t detours = dice.roll(4) == 3 ? 4 : detail::ExcessWork::any / 2;
  const Geometry a = crowd(sketcher, dice);
  const Geometry b = dice.roll(4) == 0 ? Geometry::collect({}) : crowd(sketcher, dice);
  const auto by = [&](const Strategy& strategy, const Workers& workers) {
    return detail::combine(operation, input_of(a, b), options, workers, strategy);
  };

  const Geometry full = detail::combine(operation, sweep(input_of(a, b)), options, {});
  const Strategy at_once{.fewest_polygons = 1000, .allowance{detours, 0}, .for_each_corner{}};
  require(same_with_origins(by(at_once, {}), full), "one sweep gives the same", {a, b, full});
  require(same_with_origins(by(at_once, slabs), full), "slabs give the same", {a, b, full});

  const Strategy cascading{0, {detours, 0}, {}, depth};
  const Geometry cascaded = by(cascading, {});
  const std::vector<Geometry> shown{a, b, full, cascaded};
  require(same_with_origins(by(cascading, slabs), cascaded), "slabs change no cascade", shown);
  if (same_with_origins(cascaded, full)) return;
  const bool has_lines = !input_of(a, b).has_only_rings;
  require(!b.empty() || has_lines, "a cascade gives the same for one area", shown);
  require_sound_subdivision(cascaded);
  require(is_valid_result(cascaded) && same_point_set(cascaded, full) &&
              lies_on_its_origins(cascaded, {a, b}) &&
              differ_only_where_buried(full, cascaded, {a, b}, options.fill),
          "a cascade drops only what is buried", shown);
}

}  // namespace lamina::test
