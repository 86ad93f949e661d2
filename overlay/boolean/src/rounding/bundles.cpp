#include "bundles.hpp"

#include <algorithm>
#include <array>

namespace lamina::detail {

// An edge between two that take the same route takes it too. All three run within the convex hull
// of the two cells, which is too narrow to hold a cell that is between the outer two and meets
// neither. Within one column there is only one way.
std::uint32_t Bundles::find_route(const HotCells& cells, const RayTarget& edge, std::uint32_t a,
                                  std::uint32_t b) {
  const CellPair ends = std::minmax(a, b);
  const GridSegment segment{edge.line, &cells.centre(ends.first), &cells.centre(ends.second)};
  Known& known = known_[ends];
  if (!known.empty() && compare(*segment.start, *segment.end, x_axis) == 0) {
    return known.begin()->second;
  }
  const auto above = known.lower_bound(edge);
  if (above != known.end() &&
      ((above != known.begin() && std::prev(above)->second == above->second) ||
       compare_heights(edge, above->first) == 0)) {
    return above->second;
  }

  Route route{ends.first, ends.second};
  if (const std::uint32_t pivot = cells.pivot(segment); pivot != none) {
    route.first = find_route(cells, edge, route.from, pivot);
    route.second = find_route(cells, edge, pivot, route.to);
  }
  const auto [entry, is_new] =
      numbers_.try_emplace(route, static_cast<std::uint32_t>(routes_.size()));
  if (is_new) routes_.push_back(route);
  known.emplace_hint(above, edge, entry->second);
  return entry->second;
}

void PathSum::add(std::uint32_t from, std::uint32_t to, std::uint32_t route, bool is_ring) {
  if (from != to) add(from, to, route, is_ring ? Use{1} : Use{0, steps_++});
}

void PathSum::add(std::uint32_t from, std::uint32_t to, std::uint32_t route, Use use) {
  if (to < from) use = {-use.rings, use.line, !use.is_forward};
  const bool is_link = route == none || bundles_[route].first == none;
  Use& sum = is_link ? links_[std::minmax(from, to)] : routes_[route];
  sum.rings += use.rings;
  if (use.line < sum.line) sum = {sum.rings, use.line, use.is_forward};
}

void PathSum::write(const HotCells& cells, GeometryBuilder& builder) && {
  // A route comes before its parts, so each is taken apart once, and none that has cancelled.
  for (const auto& [number, use] : routes_) {
    if (use.rings == 0 && use.line == none) continue;
    const Bundles::Route& route = bundles_[number];
    const Bundles::Route& first = bundles_[route.first];
    const std::uint32_t pivot = first.from == route.from ? first.to : first.from;
    add(route.from, pivot, route.first, use);
    add(pivot, route.to, route.second, use);
  }

  std::vector<CellPair> ring_steps;
  std::vector<std::pair<std::uint32_t, CellPair>> line_steps;
  for (const auto& [link, use] : links_) {
    const CellPair back{link.second, link.first};
    ring_steps.insert(ring_steps.end(), static_cast<std::size_t>(std::abs(use.rings)),
                      use.rings > 0 ? link : back);
    if (use.line != none) line_steps.emplace_back(use.line, use.is_forward ? link : back);
  }
  write_rings(std::move(ring_steps), cells, builder);
  std::sort(line_steps.begin(), line_steps.end());
  for (const auto& [time, link] : line_steps) {
    builder.open(Geometry::Type::line_string);
    builder.add_path(std::array{cells.centre(link.first), cells.centre(link.second)});
    builder.close();
  }
}

// As many steps leave a cell as reach it, so a walk can end only where it began.
void PathSum::write_rings(std::vector<CellPair> steps, const HotCells& cells,
                          GeometryBuilder& builder) {
  std::sort(steps.begin(), steps.end());
  std::vector<std::size_t> taken(steps.size());  // At the first step from each cell.
  const auto take_step_from = [&](std::uint32_t cell) {
    const auto first =
        std::lower_bound(steps.begin(), steps.end(), CellPair{cell, 0}) - steps.begin();
    const std::size_t next = first + taken[first]++;
    return next < steps.size() && steps[next].first == cell ? steps[next].second : none;
  };
  for (const CellPair& start : steps) {
    std::uint32_t cell = take_step_from(start.first);
    if (cell == none) continue;
    builder.open(Geometry::Type::polygon);
    builder.add(cells.centre(start.first));
    for (; cell != none; cell = take_step_from(cell)) builder.add(cells.centre(cell));
    builder.end_path();
    builder.close();
  }
}

}  // namespace lamina::detail
