// Each arc of a valid area becomes a polyline on one side of it. That changes the winding number
// only between the two, and only in one direction, so the positive area keeps the side.
#include "shape_rounding.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/box.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/vertex_limit.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// A double that is no more than the tolerance.
double usable_tolerance(const Shape& shape, const Rational& tolerance) {
  if (tolerance <= 0) throw Error(Error::Code::invalid_argument, "the tolerance must be positive");
  double usable = to_double(std::min(tolerance, to_rational(Box::largest)));
  if (to_rational(usable) > tolerance) usable = std::nextafter(usable, 0.0);
  double least = 0;
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    for_each_edge(ShapeAccess::path(shape, i), [&](Nodes edge) {
      if (edge.front().curve && !(edge.front().turn == 0 && given_arc(edge))) {
        least = std::max(least, least_tolerance(edge));
      }
    });
  }
  if (usable < least) {
    throw Error(Error::Code::invalid_argument, "the doubles cannot keep a tolerance below " +
                                                   to_decimal(to_rational(least * 1.01), 3) +
                                                   " here");
  }
  return usable;
}

/// The same types and paths, with polylines for the arcs.
Geometry with_polylines(const Shape& shape, double tolerance, int hand, const Options& options) {
  GeometryBuilder builder;
  builder.add_member(ShapeAccess::structure(shape));
  GeometryData& data = builder.data();
  std::vector<Point> points;
  for (const GeometryData::Part& part : data.parts) {
    if (part.type > Shape::Type::polygon) continue;
    for (std::uint32_t i = part.first_path; i < part.end_path; ++i) {
      if (const Nodes path = ShapeAccess::path(shape, i); !path.empty()) {
        append_flattened(path, tolerance, part.type == Shape::Type::polygon ? hand : 0, options,
                         points);
      }
      data.path_ends[i] = static_cast<std::uint32_t>(points.size());
    }
  }
  data.points.assign(points.begin(), points.end());
  return std::move(builder).finish();
}

}  // namespace

int hand_of(Flattening side) {
  if (static_cast<unsigned>(side) > static_cast<unsigned>(Flattening::outside)) {
    throw Error(Error::Code::invalid_argument, "there is no such side to flatten to");
  }
  return side == Flattening::nearest ? 0 : side == Flattening::inside ? 1 : -1;
}

double least_tolerance(Nodes edge) { return 32 * ulp(magnitude(edge)); }

void append_flattened(Nodes path, double tolerance, int side, const Options& options,
                      std::vector<Point>& points) {
  const VertexLimit limit(options, VertexLimit::outline_bytes);
  const auto check = [&](std::size_t count) {
    try {
      limit.check(count);
    } catch (const Error& error) {
      throw Error(error.code(),
                  std::string("the tolerance is too fine to flatten to: ") + error.what());
    }
  };
  points.push_back(closest_point(path.front().point));
  for_each_edge(path, [&](Nodes edge) {
    if (edge.front().turn != 0) {
      append_chords(edge, tolerance, std::min(ulp(magnitude(edge)), tolerance / 32), side, check,
                    points);
    }
    points.push_back(closest_point(edge.back().point));
  });
}

}  // namespace detail

Geometry flatten(const Shape& shape, NumberView tolerance, Flattening side,
                 const Options& options) {
  const int hand = detail::hand_of(side);
  const detail::StandardFloatMode mode;
  const double usable = detail::usable_tolerance(shape, to_rational(tolerance));
  const detail::SimpleMembers members(shape);
  std::vector<Point> points;
  const auto flat = [&](detail::Nodes path, int to) {
    const std::size_t begin = points.size();
    detail::append_flattened(path, usable, to, options, points);
    return std::span(points).subspan(begin);
  };

  detail::GeometryBuilder rings;
  rings.open(Geometry::Type::polygon);
  for (const Shape& polygon : detail::dissolved_polygons(shape, members, options)) {
    for (std::size_t i = 0; i < polygon.path_count(); ++i) {
      rings.add_path(flat(detail::ShapeAccess::path(polygon, i), hand));
    }
  }
  rings.close();
  Options positive = options;
  positive.fill = Fill::positive;
  Geometry area = dissolve(std::move(rings).finish(), positive);
  if (members.others.empty()) return area;

  std::vector<Geometry> parts = area.type() == Geometry::Type::multi_polygon ? area.members()
                                : area.empty() ? std::vector<Geometry>()
                                               : std::vector{area};
  for (const Shape& other : members.others) {
    const std::span<const Point> path = flat(detail::ShapeAccess::path(other, 0), 0);
    const bool is_point =
        std::ranges::all_of(path, [&](const Point& p) { return p == path.front(); });
    parts.push_back(is_point ? Geometry::point(path.front()) : Geometry::line_string(path));
  }
  std::ranges::stable_sort(parts, std::greater(), &Geometry::type);
  detail::GeometryBuilder all;
  all.open(Geometry::Type::collection);
  for (const Geometry& part : parts) all.add_member(part);
  all.close();
  all.simplify_type();
  return std::move(all).finish();
}

Geometry flatten_features(const Shape& features, NumberView tolerance, Flattening side,
                          const Options& options) {
  const int hand = detail::hand_of(side) * (options.fill == Fill::negative ? -1 : 1);
  if (hand != 0 && (options.fill == Fill::even_odd || options.fill == Fill::non_zero)) {
    throw Error(Error::Code::invalid_argument,
                "under this fill rule, the rings of a feature have no inside to flatten to; "
                "flatten to the nearest, or take the union first");
  }
  const detail::StandardFloatMode mode;
  const double usable = detail::usable_tolerance(features, to_rational(tolerance));
  const std::vector<Shape> all = detail::list_features(features);
  const detail::VertexLimit limit(options, detail::VertexLimit::outline_bytes);
  std::vector<Geometry> flat;
  std::size_t vertices = 0;
  for (const Shape& feature : all) {
    detail::report_share(options, flat.size(), all.size());
    flat.push_back(options.fill == Fill::polygons && feature.has_arcs()
                       ? flatten(feature, usable, side, options)
                       : detail::with_polylines(feature, usable, hand, options));
    limit.check(vertices += detail::point_count(flat.back()));
  }
  return Geometry::collect(flat);
}

}  // namespace lamina
