#include "neighbourhood.hpp"

#include "uncovered_points.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/numbers.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {
namespace {

bool convex_ring_holds(std::span<const Point> ring, const Point& point) {
  const Point* from = &ring.back();
  return std::ranges::all_of(
      ring, [&](const Point& to) { return side(*std::exchange(from, &to), to, point) >= 0; });
}

Box box_round(std::span<const Point> points) {
  Box box;
  for (const Point& point : points) box = box | Box::of(point);
  return box;
}

/// A point halfway between the first and the last in (x, y) order, up to rounding. The
/// cells at one vertex differ in this, and only a segment near it can be near a whole cell.
Box halfway_through(std::span<const Point> points) {
  const auto [first, last] = std::ranges::minmax_element(points, less);
  const Box ends = Box::of(*first, *last);
  if (first == last || ends.magnitude() == Box::largest) return ends;
  const double x = ends.left / 2 + ends.right / 2;
  const double y = ends.bottom / 2 + ends.top / 2;
  return {x, y, x, y};
}

template <class BoxOf>
BoxTree tree_of_groups(const std::vector<std::vector<Point>>& groups, BoxOf box_of) {
  std::vector<BoxTree::Entry> entries;
  entries.reserve(groups.size());
  for (std::uint32_t i = 0; i < groups.size(); ++i) entries.push_back({box_of(groups[i]), i});
  return BoxTree(std::move(entries));
}

}  // namespace

void Neighbourhood::add(const Geometry& geometry, bool with_points) {
  Input input;
  input.add_layer(geometry);
  for (const Path& path : input.paths) {
    const std::size_t before = segments_.size();
    for (std::uint32_t i = path.is_ring() ? 0 : 1; i < path.corners; ++i) {
      const Point* from = &path.points[(i == 0 ? path.corners : i) - 1];
      const Point* to = &path.points[i];
      if (same(*from, *to)) continue;
      segments_.push_back(less(*from, *to) ? Support{from, to} : Support{to, from});
    }
    if (with_points && path.corners > 0 && segments_.size() == before) {
      segments_.push_back({path.points, path.points});
    }
  }
}

Point Square::corner_at(const Point& centre, int right, int up) const {
  const double dx = right * corner_.x();
  const double dy = up * corner_.y();
  if (are_doubles(centre, corner_) && adds_exactly(centre.x(), dx) &&
      adds_exactly(centre.y(), dy)) {
    return PointAccess::make(centre.x() + dx, centre.y() + dy);
  }
  const Coordinates exact = exact_coordinates(centre);
  return {exact.x + right * reach_, exact.y + up * reach_};
}

Square::Hexagon Square::hexagon(const Point& p, const Point& q, bool rises) const {
  // Round the left end from its first corner to its third, and the same round the right end.
  if (rises) {
    return {corner_at(p, -1, 1), corner_at(p, -1, -1), corner_at(p, 1, -1),
            corner_at(q, 1, -1), corner_at(q, 1, 1),   corner_at(q, -1, 1)};
  }
  return {corner_at(p, 1, 1),   corner_at(p, -1, 1), corner_at(p, -1, -1),
          corner_at(q, -1, -1), corner_at(q, 1, -1), corner_at(q, 1, 1)};
}

Square::Hexagon Neighbourhood::hexagon(const Support& segment) const {
  return square_.hexagon(*segment.left, *segment.right,
                         compare(*segment.left, *segment.right, y_axis) <= 0);
}

// The probe sees nearest doubles. With U the ulp below, the reach and the segment are each off by
// U / 2 at most, a point halfway through a cell by 2U, and the sum by another U.
Probe Neighbourhood::probe_of(const Support& segment) const {
  const double size = Box::of(*segment.left, *segment.right).magnitude() + square_.nearest_reach();
  const double reach = square_.nearest_reach() + 4 * ulp(size);
  return {*segment.left, *segment.right, reach, reach};
}

// A group leaves the tree once it is settled or given up, so a long reach finds it only a few
// times.
std::vector<bool> Neighbourhood::fit_one_hexagon(
    const std::vector<std::vector<Point>>& groups) const {
  constexpr std::uint8_t most_tries = 16;
  std::vector<bool> fit(groups.size());
  std::vector<std::uint8_t> tries(groups.size());
  BoxTree unsettled = tree_of_groups(groups, halfway_through);
  std::vector<std::uint32_t> items;
  for (const Support& segment : segments_) {
    items.clear();
    unsettled.search(probe_of(segment), [&](std::uint32_t item) {
      items.push_back(item);
      return true;
    });
    if (items.empty()) continue;
    const Square::Hexagon near = hexagon(segment);
    const auto is_near = [&](const Point& point) { return convex_ring_holds(near, point); };
    for (const std::uint32_t item : items) {
      fit[item] = std::ranges::all_of(groups[item], is_near);
      if (fit[item] || (groups[item].size() > 1 && ++tries[item] == most_tries)) {
        unsettled.remove(item);
      }
    }
  }
  return fit;
}

/// The segments that may be near the box of some group of points.
std::vector<Support> Neighbourhood::segments_round(
    const std::vector<std::vector<Point>>& groups) const {
  const BoxTree boxes = tree_of_groups(groups, box_round);
  std::vector<Support> round;
  for (const Support& segment : segments_) {
    if (!boxes.search(probe_of(segment), [](std::uint32_t /*item*/) { return false; })) {
      round.push_back(segment);
    }
  }
  return round;
}

/// Polygons that cover just what the hexagons of some segments do.
///
/// Under a reach much longer than the segments, nearly every two hexagons cross. But those of
/// segments that do not cross have a union with O(n) edges (Kedem, Livne, Pach and Sharir), so
/// many are united by halves.
Geometry Neighbourhood::cover_of(std::span<const Support> segments, const Options& options) const {
  if (segments.size() > 8) {
    const std::size_t half = segments.size() / 2;
    return unite(cover_of(segments.first(half), options), cover_of(segments.subspan(half), options),
                 options);
  }
  GeometryBuilder builder;
  builder.open(Geometry::Type::multi_polygon);
  for (const Support& segment : segments) {
    builder.open(Geometry::Type::polygon);
    builder.add_path(hexagon(segment));
    builder.close();
  }
  builder.close();
  return std::move(builder).finish();
}

// Three tests, each dearer than the one before, and each for the cells that are still open.
std::vector<std::optional<Point>> Neighbourhood::find_far_points(const Arrangement& map,
                                                                 std::span<const ReadCell> cells,
                                                                 const Options& options) const {
  std::vector<std::optional<Point>> far(cells.size());
  std::vector<std::size_t> open(cells.size());
  std::iota(open.begin(), open.end(), 0);
  const auto corners_of_open = [&] {
    std::vector<std::vector<Point>> groups(open.size());
    for (std::size_t i = 0; i < open.size(); ++i) add_corners(map, cells[open[i]], groups[i]);
    return groups;
  };
  const auto keep_open = [&](const std::vector<bool>& answers, bool answer) {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < open.size(); ++i) {
      if (answers[i] == answer) open[kept++] = open[i];
    }
    open.resize(kept);
    return kept > 0;
  };

  // A sliver that rounding left lies along one edge.
  if (!keep_open(fit_one_hexagon(corners_of_open()), false)) return far;

  // The middle of a gross fault is far from all edges. That settles every vertex too.
  std::vector<std::vector<Point>> middles;
  middles.reserve(open.size());
  for (const std::size_t cell : open) middles.push_back({inner_point(map, cells[cell])});
  const std::vector<bool> is_middle_near = fit_one_hexagon(middles);
  for (std::size_t i = 0; i < open.size(); ++i) {
    if (!is_middle_near[i]) far[open[i]] = middles[i][0];
  }
  if (!keep_open(is_middle_near, true)) return far;

  // The rest share one cover, since under a long reach they have most of their segments in common.
  std::vector<Geometry> shapes;
  shapes.reserve(open.size());
  for (const std::size_t cell : open) shapes.push_back(closure(map, cells[cell]));
  const auto uncovered =
      uncovered_points(shapes, cover_of(segments_round(corners_of_open()), options), options);
  for (std::size_t i = 0; i < open.size(); ++i) far[open[i]] = uncovered[i];
  return far;
}

}  // namespace lamina::detail
