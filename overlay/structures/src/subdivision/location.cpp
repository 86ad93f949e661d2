#include "search.hpp"

#include <lamina/internal/float_mode.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// The cell that a rightward segment enters on leaving another.
Cell cell_after(const SubdivisionData& map, Cell cell, const Direction& direction) {
  if (const HalfEdge* edge = cell.edge()) {
    const int sign = turn(map.direction(*edge), direction);
    return sign == 0 ? cell : Cell((sign > 0 ? *edge : edge->twin()).face());
  }
  if (const Vertex* vertex = cell.vertex()) {
    if (vertex->is_isolated()) return *vertex->face();
    const Exit exit = exit_from(map, *vertex, direction);
    return exit.is_along ? Cell(*exit.corner) : Cell(exit.corner->face());
  }
  return cell;
}

}  // namespace
}  // namespace detail

Cell Subdivision::locate(const Point& point) const& {
  const detail::StandardFloatMode mode;
  return detail::locate(*data_, point);
}

Cell Subdivision::above(const Point& point) const& {
  const detail::StandardFloatMode mode;
  return detail::cell_beyond(*data_, point, 1);
}

Cell Subdivision::below(const Point& point) const& {
  const detail::StandardFloatMode mode;
  return detail::cell_beyond(*data_, point, -1);
}

std::vector<Cell> Subdivision::cells_along(const Segment& segment) const& {
  const detail::StandardFloatMode mode;
  if (detail::same(segment.from, segment.to)) return {locate(segment.from)};
  const detail::Direction way = detail::direction_of(segment);
  const std::vector<detail::Stop> stops = stops_along(*data_, way.line);
  std::vector<Cell> cells;
  const auto add = [&](Cell cell) {
    if (cells.empty() || cells.back() != cell) cells.push_back(cell);
  };
  for (const detail::Stop& stop : stops) {
    add(stop.cell);
    if (&stop != &stops.back()) add(detail::cell_after(*data_, stop.cell, {way.line, true}));
  }
  if (way.rightward) return cells;

  std::reverse(cells.begin(), cells.end());
  for (Cell& cell : cells) {
    if (cell.edge() != nullptr && turn(data_->direction(*cell.edge()), way) == 0) {
      cell = cell.edge()->twin();
    }
  }
  return cells;
}

}  // namespace lamina
