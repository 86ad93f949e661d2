// Cutter compensation: a side of each line, rounded.
#include <lamina/offset.hpp>

#include "series.hpp"
#include "straight/straight.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/magnitude.hpp>
#include <lamina/internal/numbers.hpp>

#include <algorithm>
#include <iterator>

namespace lamina {
namespace detail {
namespace {

using Lines = std::vector<std::vector<Point>>;

/// A line need not be simple, so each of its points is rounded by itself.
Point rounded_point(Point point, const OffsetOptions& style) {
  if (style.grid) {
    const auto on_grid = [step = to_rational(*style.grid)](const Rational& value) {
      return floor(value / step + Rational(1, 2)) * step;
    };
    point = {on_grid(exact_x(point)), on_grid(exact_y(point))};
  }
  if (style.exact || point.is_double()) return point;
  return {to_double(exact_x(point)), to_double(exact_y(point))};
}

Lines lines_beside(const Geometry& paths, const Rational& distance, const OffsetOptions& style,
                   const Options& options) {
  Lines lines;
  if (distance == 0) {
    for (std::size_t i = 0; i < paths.path_count(); ++i) {
      lines.emplace_back(paths.path(i).begin(), paths.path(i).end());
    }
    return lines;
  }
  const Band band(abs(distance), largest_coordinate(paths), style);
  const bool is_left = (distance > 0) == band.is_outward;
  const Operand operand(paths, options);
  for (const Chain& path : operand.paths) {
    Lines side = one_side(path, is_left, band, options);
    std::move(side.begin(), side.end(), std::back_inserter(lines));
  }
  return lines;
}

}  // namespace
}  // namespace detail

Geometry offset_curve(const Geometry& paths, NumberView distance, const OffsetOptions& style,
                      const Options& options) {
  const detail::StandardFloatMode mode;
  const Geometry given = detail::as_lines(paths);
  std::vector<Geometry> lines;
  for (std::vector<Point>& line : detail::lines_beside(
           given, detail::finite_length(distance, "distance"), detail::checked(style), options)) {
    for (Point& point : line) point = detail::rounded_point(point, style);
    line.erase(std::unique(line.begin(), line.end()), line.end());
    if (line.size() > 1) lines.push_back(Geometry::line_string(line));
  }
  if (lines.empty()) return Geometry::line_string({});
  return lines.size() == 1 ? lines[0] : Geometry::collect(lines, Geometry::Type::multi_line_string);
}

}  // namespace lamina
