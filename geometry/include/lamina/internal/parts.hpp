// Taking features apart, and putting them together again.
#pragma once

#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/shape_value.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace lamina::detail {

/// The members of a collection, or else the geometry itself.
template <class GeometryOrShape>
std::vector<GeometryOrShape> list_features(const GeometryOrShape& whole) {
  if (whole.type() == Geometry::Type::collection) return whole.members();
  return {whole};
}

/// Its polygons, lines and points that are not empty, in written order.
std::vector<Geometry> simple_parts(const Geometry& geometry);
std::vector<Shape> simple_parts(const Shape& shape);

/// Its polygons alone, as they are written.
Geometry polygons_of(const Geometry& geometry);
Shape polygons_of(const Shape& shape);

/// Simple parts in the simplest type that holds them. Without any, it is an empty geometry like
/// `model`; but for a point an empty collection, since few formats have an empty point.
Geometry simplest_of(std::span<const Geometry> parts, const Geometry& model);
Shape simplest_of(std::span<const Shape> parts, const Shape& model);

/// A collection of features whose polygons are known to have the form of a Boolean result.
Geometry collect_valid(std::span<const Geometry> features);
Shape collect_valid(std::span<const Shape> features);

/// A polygon or a line, with each path turned round.
Geometry reversed(const Geometry& simple);
Shape reversed(const Shape& simple);

/// Reports the progress of a job of many sweeps, each of which may be too short to report its own.
/// Throws if the caller cancels.
void report_share(const Options& options, std::size_t done, std::size_t all);

/// So many steps of a few microseconds each may pass without a report.
inline constexpr std::size_t steps_between_reports = 4096;

/// report_share() for a loop of such steps, to be called at each.
inline void report_now_and_then(const Options& options, std::size_t done, std::size_t all) {
  if ((done + 1) % steps_between_reports == 0) report_share(options, done, all);
}

}  // namespace lamina::detail
