// Snap rounding keeps every vertex from crossing every edge, whichever features they belong to. So
// each feature stays valid, a shared border bends alike in both, and the crossings of one feature
// with another need not be found.
#include "rounding/grid.hpp"
#include "valid_areas.hpp"

#include <lamina/features.hpp>
#include <lamina/internal/face_rounding.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// Moves each vertex of a line or a point.
template <class Move>
Geometry move_vertices(const Geometry& part, Move move, RoundingCounts* counts) {
  const std::span<const Point> path = part.path(0);
  std::vector<Point> moved;
  for (const Point& point : path) {
    Point place = move(point);
    if (moved.empty() || !same(moved.back(), place)) moved.push_back(std::move(place));
  }
  if (moved.size() > 1) return Geometry::line_string(moved);
  const auto is_elsewhere = [&](const Point& point) { return !same(point, path[0]); };
  if (counts != nullptr && std::ranges::any_of(path, is_elsewhere)) ++counts->collapsed_lines;
  return Geometry::point(moved[0]);
}

/// Each feature's rounded area, and then its lines and points with their vertices moved.
template <class Move>
Geometry with_rounded_areas(const Geometry& features, const Geometry& areas, Move move,
                            RoundingCounts* counts) {
  std::vector<Geometry> rounded = areas.members();
  const std::vector<Geometry> exact = list_features(features);
  for (std::size_t i = 0; i < exact.size(); ++i) {
    std::vector<Geometry> parts = simple_parts(rounded[i]);
    for (const Geometry& part : simple_parts(exact[i])) {
      if (part.type() == Geometry::Type::polygon) continue;
      parts.push_back(move_vertices(part, move, counts));
    }
    rounded[i] = simplest_of(parts, exact[i]);
  }
  return collect_valid(rounded);
}

}  // namespace
}  // namespace detail

Geometry round_features_to_doubles(const Geometry& features, const Options& options,
                                   RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const Geometry areas = detail::with_all_crowded(detail::valid_areas(features, options));
  return detail::with_rounded_areas(features,
                                    detail::round_faces_to_doubles(areas, options, counts),
                                    detail::rounded_to_nearest, counts);
}

Geometry round_features_to_grid(const Geometry& features, NumberView step, const Options& options,
                                RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const detail::Grid grid(step);
  const Geometry areas = detail::valid_areas(features, options);
  return detail::with_rounded_areas(
      features, detail::round_faces_to_grid(areas, step, options, counts),
      [&](const Point& point) { return grid.centre_of(point); }, counts);
}

}  // namespace lamina
