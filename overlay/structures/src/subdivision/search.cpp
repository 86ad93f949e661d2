#include "search.hpp"

#include "ray_shooting.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

RayHit shoot_in(const SubdivisionData& map, const Point& from, int way, Holders holders) {
  return shoot(map.tree(), from, way, holders, [&](std::uint32_t item) -> RayTarget {
    const Cell cell = map.cell_of_item(item);
    if (cell.vertex() != nullptr) {
      const Point* point = &map.point(*cell.vertex());
      return {point, point, {point, point}};
    }
    const Support ends = map.ends(*cell.edge());
    return {ends.left, ends.right, map.support(*cell.edge())};
  });
}

/// Orders directions counter-clockwise, starting just after straight down.
int compare_angles(const Direction& a, const Direction& b) {
  if (a.rightward != b.rightward) return a.rightward ? -1 : 1;
  return -turn(a, b);
}

}  // namespace

Cell locate(const SubdivisionData& map, const Point& point, std::size_t* steps) {
  const RayHit hit = shoot_in(map, point, -1, Holders::stop);
  if (steps != nullptr) *steps += hit.steps;
  if (hit.item == none) return map.dcel.unbounded_face();
  const Cell cell = map.cell_of_item(hit.item);
  if (!hit.holds_point) return cell.edge()->face();
  for (const Vertex* end : ends_of(cell)) {
    if (same(map.point(*end), point)) return *end;
  }
  return cell;
}

const HalfEdge* edge_beyond(const SubdivisionData& map, const Point& from, int way) {
  const RayHit hit = shoot_in(map, from, way, Holders::pass);
  return hit.item == none ? nullptr : map.cell_of_item(hit.item).edge();
}

Cell cell_beyond(const SubdivisionData& map, const Point& from, int way) {
  const Ray ray(from, way);
  const HalfEdge* edge = edge_beyond(map, from, way);
  const Vertex* vertex = nullptr;
  double limit = edge != nullptr ? ray.far_side(map.strip(*edge).over(ray.at)) : Ray::nowhere;
  map.tree().search_nearest(ray.line(), ray, [&](std::uint32_t item) {
    for (const Vertex* end : ends_of(map.cell_of_item(item))) {
      const Point& point = map.point(*end);
      if (compare(point, from, x_axis) != 0 || compare(point, from) != way) continue;
      if (vertex != nullptr ? compare(map.point(*vertex), point) == way
                            : edge == nullptr || side(map.support(*edge), point) != way) {
        vertex = end;
        limit = ray.far_side(Box::of(point));
      }
    }
    return limit;
  });
  if (vertex != nullptr) return *vertex;
  return edge != nullptr ? Cell(*edge) : Cell(map.dcel.unbounded_face());
}

Exit exit_from(const SubdivisionData& map, const Vertex& vertex, const Direction& direction) {
  // The greatest angle that is not beyond the direction; failing that, the greatest of all.
  const HalfEdge* best = nullptr;
  int best_order = 0;
  for (const HalfEdge& edge : vertex.star()) {
    const int order = compare_angles(map.direction(edge), direction);
    if (order == 0) return {&edge, true};
    if (best == nullptr || order < best_order ||
        (order == best_order && compare_angles(map.direction(edge), map.direction(*best)) > 0)) {
      best = &edge;
      best_order = order;
    }
  }
  return {best, false};
}

std::vector<Stop> stops_along(const SubdivisionData& map, const Support& segment) {
  const Point& left = *segment.left;
  const Point& right = *segment.right;
  std::vector<Stop> stops{{left, locate(map, left)}, {right, locate(map, right)}};
  const auto side_of_vertex = [&](const Vertex& vertex) {
    const Point& point = map.point(vertex);
    const int sign = side(segment, point);
    if (sign == 0 && less(left, point) && less(point, right)) stops.push_back({point, vertex});
    return sign;
  };
  const auto visit = [&](std::uint32_t item) {
    const Cell cell = map.cell_of_item(item);
    if (cell.vertex() != nullptr) {
      side_of_vertex(*cell.vertex());
    } else if (side_of_vertex(cell.edge()->origin()) * side_of_vertex(cell.edge()->target()) < 0) {
      const Support line = map.support(*cell.edge());
      if (side(line, left) * side(line, right) < 0) {
        stops.push_back({crossing(left, right, *line.left, *line.right), cell});
      }
    }
    return true;
  };
  const Probe probe = Probe::along(left, right);
  const Strip strip = Strip::along(left, right);
  const auto may_meet = [&](const BoxTree::Branch& branch) {
    return probe.may_meet(branch.box()) && branch.may_meet(strip);
  };
  map.tree().search(probe.bounds(), may_meet, visit);

  std::ranges::sort(stops, [](const Stop& a, const Stop& b) { return less(a.point, b.point); });
  const auto is_repeat = [](const Stop& a, const Stop& b) {
    return a.cell.vertex() != nullptr && a.cell == b.cell;
  };
  stops.erase(std::unique(stops.begin(), stops.end(), is_repeat), stops.end());
  return stops;
}

}  // namespace lamina::detail
