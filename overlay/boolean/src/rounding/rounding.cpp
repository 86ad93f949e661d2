// The drivers of rounding: find the conflicts, snap, and extract the rings again.
#include "conflicts.hpp"
#include "losses.hpp"
#include "snap_rounding.hpp"

#include <lamina/boolean.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/face_rounding.hpp>
#include <lamina/internal/float_mode.hpp>

#include <algorithm>
#include <numeric>

namespace lamina {
namespace detail {
namespace {

using Part = GeometryData::Part;

bool is_simple_part(const Part& part) { return part.type <= Geometry::Type::polygon; }

/// Whether the geometry is a result, and the whole of its data.
bool is_whole_result(const Geometry& geometry) {
  return GeometryAccess::data(geometry).is_result && GeometryAccess::part(geometry) == 0;
}

Geometry as_result(const Geometry& geometry, const Options& options) {
  return is_whole_result(geometry) ? geometry : dissolve(geometry, options);
}

/// Whether geometry that is no result is valid and representable as it stands. Under a fill rule,
/// even valid rings can mean another area than the one that they show.
template <class Representable>
bool needs_no_rounding(const Geometry& geometry, const Options& options, Representable fits) {
  if (is_whole_result(geometry) || options.fill != Fill::polygons) return false;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    if (!std::ranges::all_of(geometry.path(i), fits)) return false;
  }
  return !first_defect(geometry, options);
}

double largest_coordinate(const GeometryData& data) {
  double largest = 0;
  for (const Point& point : data.points) {
    largest = std::max(largest, std::max(std::abs(point.x()), std::abs(point.y())));
  }
  return largest;
}

[[noreturn]] void refuse_as_too_large() {
  throw Error(Error::Code::out_of_range,
              "a coordinate lies beyond the range of doubles, and can only be kept exact");
}

/// Every point at its nearest doubles.
Geometry to_nearest(const GeometryData& exact) {
  GeometryBuilder builder({exact.parts.size(), exact.path_ends.size(), exact.points.size()});
  GeometryData& data = builder.data();
  data.parts.assign(exact.parts.begin(), exact.parts.end());
  data.path_ends.assign(exact.path_ends.begin(), exact.path_ends.end());
  for (const Point& point : exact.points) builder.add(rounded_to_nearest(point));
  data.is_result = exact.is_result;
  return std::move(builder).finish();
}

bool is_touched(const Part& part, const Snapping& snapping) {
  for (std::uint32_t path = part.first_path; path < part.end_path; ++path) {
    if (snapping.touches(path)) return true;
  }
  return false;
}

void write_part(const Part& part, const Snapping& snapping, GeometryBuilder& builder) {
  builder.open(part.type);
  for (auto path = part.first_path; path < part.end_path; ++path) snapping.write(path, builder);
  builder.close();
}

/// Snaps some parts, and makes a result of them. Snapping keeps every winding number at 0 or 1
/// and adds no crossing, so the sweep only sorts out what collapsed or came to touch.
Geometry snap_and_extract(std::span<const Part> parts, const Snapping& snapping, Options options,
                          RoundingCounts* counts) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  if (snapping.has_bundles()) {
    snapping.write_sum(parts, builder);
  } else {
    for (const Part& part : parts) {
      if (is_simple_part(part)) write_part(part, snapping, builder);
    }
  }
  builder.close();
  if (counts != nullptr) count_losses(builder.data(), *counts);
  options.fill = Fill::positive;
  return dissolve(std::move(builder).finish(), options);
}

/// The parts that no repair touched, and what became of the others, in the simplest type.
Geometry with_repairs(const GeometryData& exact, const Snapping& snapping, const Options& options,
                      RoundingCounts* counts) {
  using enum Geometry::Type;
  std::vector<Part> touched(exact.parts.begin(), exact.parts.end());
  std::erase_if(touched, [&](const Part& part) { return !is_touched(part, snapping); });
  const Geometry repaired = snap_and_extract(touched, snapping, options, counts);
  const GeometryData& repairs = GeometryAccess::data(repaired);
  GeometryBuilder builder;
  builder.data().points.reserve(exact.points.size() + repairs.points.size());
  builder.open(collection);
  for (const Geometry::Type type : {polygon, line_string, point}) {
    for (const Part& part : exact.parts) {
      if (part.type == type && !is_touched(part, snapping)) write_part(part, snapping, builder);
    }
    for (const Part& part : repairs.parts) {
      if (part.type != type || part.first_path == part.end_path) continue;
      builder.open(type);
      for (auto path = part.first_path; path < part.end_path; ++path)
        builder.add_path(repairs.path(path));
      builder.close();
    }
  }
  builder.close();
  return std::move(builder).finish_result();
}

Geometry snap_faces(const GeometryData& faces, const Snapping& snapping, const Options& options,
                    RoundingCounts* counts) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (std::uint32_t i = 1; i < faces.parts.size(); i = faces.parts[i].end) {
    const std::span member(&faces.parts[i], faces.parts[i].end - i);
    if (is_simple_part(member[0]) && !is_touched(member[0], snapping)) {
      write_part(member[0], snapping, builder);
    } else {
      builder.add_member(snap_and_extract(member, snapping, options, counts));
    }
  }
  builder.close();
  return std::move(builder).finish();
}

/// `repair` takes the data, a Snapping, the options and the counts, and is called only if there is
/// danger.
template <class Repair>
Geometry to_doubles(const Geometry& geometry, const Options& options, RoundingCounts* counts,
                    Repair repair) {
  const GeometryData& data = GeometryAccess::data(geometry);
  if (std::ranges::all_of(data.points, &Point::is_double)) return geometry;
  if (data.crowded().empty()) return to_nearest(data);
  const double largest = largest_coordinate(data);
  if (std::isinf(largest)) refuse_as_too_large();
  const Workers workers(options.threads, data.points.size());
  const std::vector<PathEdge> endangered = endangered_edges(data, workers);
  if (endangered.empty()) return to_nearest(data);
  const Grid grid(ulp(largest));
  const Snapping snapping = Snapping::around(data, grid, endangered, workers, options);
  Geometry rounded = repair(data, snapping, options, counts);
  if (counts != nullptr) snapping.add_to(*counts);
  return rounded;
}

}  // namespace

Geometry round_faces_to_doubles(const Geometry& faces, const Options& options,
                                RoundingCounts* counts) {
  return to_doubles(faces, options, counts, snap_faces);
}

Geometry round_faces_to_grid(const Geometry& faces, NumberView step, const Options& options,
                             RoundingCounts* counts) {
  const GeometryData& data = GeometryAccess::data(faces);
  const Grid grid(step);
  const Snapping snapping = Snapping::everywhere(data, grid, options);
  return snapping.moves_nothing() ? faces : snap_faces(data, snapping, options, counts);
}

Point rounded_to_nearest(const Point& point) {
  if (std::isinf(point.x()) || std::isinf(point.y())) refuse_as_too_large();
  return PointAccess::make(point.x(), point.y());
}

Geometry with_all_crowded(const Geometry& faces) {
  GeometryBuilder builder;
  builder.add_member(faces);
  Array<std::uint32_t>& crowded = builder.lineage().crowded;
  crowded.resize(builder.data().points.size());
  std::iota(crowded.begin(), crowded.end(), 0);
  return std::move(builder).finish();
}

}  // namespace detail

Geometry round_to_doubles(const Geometry& geometry, const Options& options,
                          RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  if (detail::needs_no_rounding(geometry, options, &Point::is_double)) return geometry;
  return detail::to_doubles(detail::as_result(geometry, options), options, counts,
                            detail::with_repairs);
}

Geometry round_to_grid(const Geometry& geometry, NumberView step, const Options& options) {
  return round_to_grid(geometry, step, options, nullptr);
}

Geometry round_to_grid(const Geometry& geometry, NumberView step, const Options& options,
                       RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const detail::Grid grid(step);
  const auto on_grid = [&](const Point& p) { return detail::same(grid.centre_of(p), p); };
  if (detail::needs_no_rounding(geometry, options, on_grid)) return geometry;
  Geometry exact = detail::as_result(geometry, options);
  const detail::GeometryData& data = detail::GeometryAccess::data(exact);
  const auto snapping = detail::Snapping::everywhere(data, grid, options);
  return snapping.moves_nothing() ? exact
                                  : detail::snap_and_extract(data.parts, snapping, options, counts);
}

}  // namespace lamina
