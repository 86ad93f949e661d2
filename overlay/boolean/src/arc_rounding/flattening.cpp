// Each arc of a valid area becomes a polyline on one side of it. That changes the winding number
// only between the two, and only in one direction, so the positive area keeps the side.
#include "shape_rounding.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/box.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/vertex_limit.hpp>
#include <lamina/internal/with_fill.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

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

/// No less than the number of points that flattening adds for an edge, and much quicker to find.
///
/// Each piece of an arc is at most half a circle, so the arc's length L is at most π/2 times the
/// sum C of their chords. For its angle A <= 2π and the tolerance T, chord_steps() has d >= 3T/4,
/// and takes fewer than sqrt(A L / 8d) + 4 < sqrt(2C / T) + 4 steps.
double bound_on_points(Nodes edge, double tolerance) {
  if (edge.front().turn == 0) return 1;
  double chords = 0;
  for (std::size_t i = 1; i < edge.size(); ++i) {
    for (const Axis axis : {x_axis, y_axis}) {
      const Interval from = edge[i - 1].point.at[axis].interval();
      const Interval to = edge[i].point.at[axis].interval();
      chords += std::max(from.high, to.high) - std::min(from.low, to.low);
    }
  }
  return std::sqrt(2 * (chords / tolerance)) + 6;
}

/// Turns the paths of one job into polylines, and reports its progress through all of them.
class PathFlattener {
 public:
  /// Throws if the polylines of all the paths would pass the limit on vertices.
  PathFlattener(std::span<const Nodes> paths, double tolerance, const Options& options)
      : tolerance_(tolerance), options_(options) {
    auto bound = static_cast<double>(paths.size());
    for (const Nodes path : paths) {
      for_each_edge(path, [&](Nodes edge) {
        bound += bound_on_points(edge, tolerance);
        ++edges_;
      });
    }
    const VertexLimit limit(options, VertexLimit::outline_bytes);
    if (bound < 0x1p31 && limit.allows(static_cast<std::size_t>(bound))) return;

    std::size_t points = paths.size();
    std::size_t counted = 0;
    for (const Nodes path : paths) {
      for_each_edge(path, [&](Nodes edge) {
        report_now_and_then(options, counted++, edges_);
        points += edge.front().turn == 0 ? 1 : count_chords(edge, tolerance, ulp_for(edge));
        refuse_if_too_many(limit, points);
      });
    }
  }

  /// As append_flattened(), for one of the paths.
  void append(Nodes path, int side, std::vector<Point>& points) {
    const auto report = [&](double share_of_edge) {
      constexpr std::size_t parts = 1024;
      const auto done = static_cast<std::size_t>(share_of_edge * parts);
      report_share(options_, edges_done_ * parts + done, edges_ * parts);
      unreported_ = 0;
    };
    points.push_back(closest_point(path.front().point));
    for_each_edge(path, [&](Nodes edge) {
      const std::size_t before = points.size();
      if (edge.front().turn != 0) {
        append_chords(edge, tolerance_, ulp_for(edge), side, report, points);
      }
      points.push_back(closest_point(edge.back().point));
      ++edges_done_;
      if ((unreported_ += points.size() - before) >= steps_between_reports) report(0);
    });
  }

 private:
  [[nodiscard]] double ulp_for(Nodes edge) const {
    return std::min(ulp(magnitude(edge)), tolerance_ / 32);
  }

  static void refuse_if_too_many(const VertexLimit& limit, std::size_t points) {
    try {
      limit.check(points);
    } catch (const Error& error) {
      throw Error(error.code(),
                  std::string("the tolerance is too fine to flatten to: ") + error.what());
    }
  }

  double tolerance_;
  const Options& options_;
  std::size_t edges_ = 0;
  std::size_t edges_done_ = 0;
  std::size_t unreported_ = 0;  // Points.
};

void list_paths(const Shape& shape, std::vector<Nodes>& paths) {
  for (std::size_t i = 0; i < shape.path_count(); ++i) paths.push_back(ShapeAccess::path(shape, i));
}

/// The same types and paths, with polylines for the arcs.
Geometry with_polylines(const Shape& shape, int hand, PathFlattener& flattener) {
  GeometryBuilder builder;
  builder.add_member(ShapeAccess::structure(shape));
  GeometryData& data = builder.data();
  std::vector<Point> points;
  for (const GeometryData::Part& part : data.parts) {
    if (part.type > Shape::Type::polygon) continue;
    for (std::uint32_t i = part.first_path; i < part.end_path; ++i) {
      if (const Nodes path = ShapeAccess::path(shape, i); !path.empty()) {
        flattener.append(path, part.type == Shape::Type::polygon ? hand : 0, points);
      }
      data.path_ends[i] = static_cast<std::uint32_t>(points.size());
    }
  }
  data.points.assign(points.begin(), points.end());
  return std::move(builder).finish();
}

/// The members of a shape, with its polygons dissolved. Adds their paths to a list.
SimpleMembers dissolved_members(const Shape& shape, const Options& options,
                                std::vector<Nodes>& paths) {
  SimpleMembers members(shape);
  members.polygons = dissolved_polygons(shape, members, options);
  for (const Shape& polygon : members.polygons) list_paths(polygon, paths);
  for (const Shape& other : members.others) list_paths(other, paths);
  return members;
}

/// What flatten() returns, from such members.
Geometry flatten_members(const SimpleMembers& members, int hand, PathFlattener& flattener,
                         const Options& options) {
  std::vector<Point> points;
  const auto flat = [&](Nodes path, int side) {
    points.clear();
    flattener.append(path, side, points);
    return std::span<const Point>(points);
  };

  GeometryBuilder rings;
  rings.open(Geometry::Type::polygon);
  for (const Shape& polygon : members.polygons) {
    for (std::size_t i = 0; i < polygon.path_count(); ++i) {
      rings.add_path(flat(ShapeAccess::path(polygon, i), hand));
    }
  }
  rings.close();
  Geometry area = dissolve(std::move(rings).finish(), with_fill(options, Fill::positive));
  if (members.others.empty()) return area;

  std::vector<Geometry> parts = area.type() == Geometry::Type::multi_polygon ? area.members()
                                : area.empty() ? std::vector<Geometry>()
                                               : std::vector{area};
  for (const Shape& other : members.others) {
    const std::span<const Point> path = flat(ShapeAccess::path(other, 0), 0);
    const bool is_point =
        std::ranges::all_of(path, [&](const Point& p) { return p == path.front(); });
    parts.push_back(is_point ? Geometry::point(path.front()) : Geometry::line_string(path));
  }
  std::ranges::stable_sort(parts, std::greater(), &Geometry::type);
  GeometryBuilder all;
  all.open(Geometry::Type::collection);
  for (const Geometry& part : parts) all.add_member(part);
  all.close();
  all.simplify_type();
  return std::move(all).finish();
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
  PathFlattener({&path, 1}, tolerance, options).append(path, side, points);
}

}  // namespace detail

Geometry flatten(const Shape& shape, NumberView tolerance, Flattening side,
                 const Options& options) {
  const int hand = detail::hand_of(side);
  const detail::StandardFloatMode mode;
  const double usable = detail::usable_tolerance(shape, to_rational(tolerance));
  std::vector<detail::Nodes> paths;
  const detail::SimpleMembers members = detail::dissolved_members(shape, options, paths);
  detail::PathFlattener flattener(paths, usable, options);
  return detail::flatten_members(members, hand, flattener, options);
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
  std::vector<detail::Nodes> paths;
  std::vector<std::optional<detail::SimpleMembers>> dissolved(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    detail::report_share(options, i, all.size());
    if (options.fill == Fill::polygons && all[i].has_arcs()) {
      dissolved[i] = detail::dissolved_members(all[i], options, paths);
    } else {
      detail::list_paths(all[i], paths);
    }
  }
  detail::PathFlattener flattener(paths, usable, options);
  std::vector<Geometry> flat;
  flat.reserve(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    flat.push_back(dissolved[i] ? detail::flatten_members(*dissolved[i], hand, flattener, options)
                                : detail::with_polylines(all[i], hand, flattener));
  }
  return Geometry::collect(flat);
}

}  // namespace lamina
