// Each arc of a valid area becomes a polyline on one side of it. That changes the winding number
// only between the two, and only in one direction, so the positive area keeps the side.
#include "flattening.hpp"

#include "neighbourhoods.hpp"
#include "path_flattener.hpp"
#include "winding_faults.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/box.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/with_fill.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>
#include <cmath>
#include <deque>
#include <optional>

namespace lamina {
namespace detail {
namespace {

/// The largest double that is no more than the tolerance. Throws if the doubles cannot keep it.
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

/// Calls visit(path, is_ring) for the number of each path of a shape.
template <class Visit>
void for_each_path_number(const Shape& shape, Visit&& visit) {
  const Geometry& structure = ShapeAccess::structure(shape);
  const GeometryData::Part& whole = ShapeAccess::part(shape);
  for (std::uint32_t i = GeometryAccess::part(structure); i < whole.end; ++i) {
    const GeometryData::Part& part = GeometryAccess::data(structure).parts[i];
    if (part.type > Shape::Type::polygon) continue;
    for (std::uint32_t path = part.first_path; path < part.end_path; ++path) {
      visit(path - whole.first_path, part.type == Shape::Type::polygon);
    }
  }
}

/// The same types and paths as the shape, with the points from append(path, is_ring, points).
template <class Append>
Geometry with_paths(const Shape& shape, Append&& append) {
  GeometryBuilder builder;
  builder.add_member(ShapeAccess::structure(shape));
  std::vector<Point> points;
  for_each_path_number(shape, [&](std::uint32_t path, bool is_ring) {
    if (!ShapeAccess::path(shape, path).empty()) append(path, is_ring, points);
    builder.data().path_ends[path] = static_cast<std::uint32_t>(points.size());
  });
  builder.data().points.assign(points.begin(), points.end());
  return std::move(builder).finish();
}

/// A collection of the valid polygons of a shape, and then its lines and points.
Shape with_valid_area(const Shape& shape, const Options& options) {
  std::vector<Shape> members = dissolved_polygons(shape, options);
  for (Shape& other : SimpleMembers(shape).others) members.push_back(std::move(other));
  return Shape::collect(members);
}

/// An area, followed by the lines and points of `polylines`. A line of no length is a point.
Geometry with_lines_of(const Geometry& polylines, const Geometry& area) {
  std::vector<Geometry> others = simple_parts(polylines);
  std::erase_if(others,
                [](const Geometry& part) { return part.type() == Geometry::Type::polygon; });
  if (others.empty()) return area;
  std::vector<Geometry> parts = simple_parts(area);
  for (const Geometry& other : others) {
    const std::span<const Point> path = other.path(0);
    const bool is_point = std::ranges::all_of(path, [&](const Point& p) { return p == path[0]; });
    parts.push_back(is_point ? Geometry::point(path[0]) : other);
  }
  std::ranges::stable_sort(parts, std::greater(), &Geometry::type);
  GeometryBuilder all;
  all.open(Geometry::Type::collection);
  for (const Geometry& part : parts) all.add_member(part);
  all.close();
  all.simplify_type();
  return std::move(all).finish();
}

/// The paths as they are written, with polylines for the arcs.
Geometry polylines_of(const Shape& shape, int ring_side, PathFlattener& flattener) {
  return with_paths(shape, [&](std::uint32_t path, bool is_ring, std::vector<Point>& points) {
    flattener.append(ShapeAccess::path(shape, path), is_ring ? ring_side : 0, points);
  });
}

/// The same for each feature of a table, with one polyline for each edge.
std::vector<Geometry> polylines_of(const EdgeTable& table, int ring_side,
                                   PathFlattener& flattener) {
  const std::vector<int> sides = sides_of_edges(table, ring_side);
  std::vector<Point> all;
  std::vector<std::size_t> first_point{0};  // By edge.
  for (std::size_t i = 0; i < sides.size(); ++i) {
    flattener.append(table.edges()[i], sides[i], all);
    first_point.push_back(all.size());
  }
  std::vector<Geometry> flat;
  for (const Shape& feature : table.features()) {
    flat.push_back(with_paths(feature, [&](std::uint32_t path, bool, std::vector<Point>& points) {
      const Nodes nodes = ShapeAccess::path(feature, path);
      const std::span<const EdgeUse> uses = table.path(flat.size(), path);
      points.insert(points.end(), uses.empty() ? nodes.size() : 1, closest_point(nodes[0].point));
      for (const EdgeUse use : uses) {
        const std::size_t first = first_point[use.edge];
        const std::size_t last = first_point[use.edge + 1] - 1;
        for (std::size_t i = 1; i <= last - first; ++i) {
          points.push_back(all[use.is_reversed ? last - i : first + i]);
        }
      }
    }));
  }
  return flat;
}

void list_paths(const Shape& shape, std::vector<Nodes>& paths) {
  for (std::size_t i = 0; i < shape.path_count(); ++i) paths.push_back(ShapeAccess::path(shape, i));
}

/// Valid geometry from the polylines of one shape's valid area, lines and points.
Geometry made_valid(const Geometry& polylines, const Options& options) {
  return with_lines_of(polylines,
                       dissolve(polygons_of(polylines), with_fill(options, Fill::positive)));
}

/// Features that are near enough to each other to be flattened together.
class Neighbours {
 public:
  /// Those without arcs come first, so that the others give way to them. Adds to `paths` all that
  /// flatten() will take.
  Neighbours(std::vector<Shape> features, const Options& options, std::vector<Nodes>& paths)
      : features_(std::move(features)), options_(options) {
    if (!features_.back().has_arcs()) {
      for (const Shape& feature : features_) list_paths(feature, paths);
      return;
    }
    if (options.fill == Fill::polygons) {
      for (const Shape& feature : features_) valid_.push_back(with_valid_area(feature, options));
      if (valid_.size() == 1) {
        list_paths(valid_[0], paths);
        return;
      }
      for (const Shape& feature : features_) {
        if (!feature.has_arcs()) list_paths(feature, paths);
      }
    }
    const EdgeTable& table = table_.emplace(valid_.empty() ? features_ : valid_, options);
    paths.insert(paths.end(), table.edges().begin(), table.edges().end());
  }

  [[nodiscard]] std::vector<Geometry> flatten(int ring_side, PathFlattener& flattener) const {
    std::vector<Geometry> flat;
    if (table_) {
      flat = polylines_of(*table_, ring_side, flattener);
      if (!valid_.empty()) make_valid_together(flat, table_->is_disjoint(), flattener);
    } else if (valid_.size() == 1) {
      flat.push_back(made_valid(polylines_of(valid_[0], ring_side, flattener), options_));
    } else {
      for (const Shape& feature : features_) flat.push_back(polylines_of(feature, 0, flattener));
    }
    return flat;
  }

 private:
  void make_valid_together(std::span<Geometry> flat, const std::vector<bool>& is_disjoint,
                           PathFlattener& flattener) const {
    std::vector<Geometry> areas;
    areas.reserve(flat.size());
    for (const Geometry& feature : flat) areas.push_back(polygons_of(feature));
    areas = areas_of_polylines(areas, is_disjoint, options_);
    for (std::size_t i = 0; i < flat.size(); ++i) {
      flat[i] = with_lines_of(flat[i], areas[i]);
      if (features_[i].has_arcs()) continue;
      // A straight feature stays as it was written, unless a neighbour has moved it.
      Geometry written = polylines_of(features_[i], 0, flattener);
      if (symmetric_difference(written, flat[i], options_).empty()) flat[i] = std::move(written);
    }
  }

  std::vector<Shape> features_;
  const Options& options_;
  std::vector<Shape> valid_;        // Empty under a fill rule, and where there is no arc.
  std::optional<EdgeTable> table_;  // Of those, or else of the features, if they can share an arc.
};

}  // namespace

int side_of_rings(Flattening side) {
  if (static_cast<unsigned>(side) > static_cast<unsigned>(Flattening::outside)) {
    throw Error(Error::Code::invalid_argument, "there is no such side to flatten to");
  }
  return side == Flattening::nearest ? 0 : side == Flattening::inside ? 1 : -1;
}

std::vector<int> sides_of_edges(const EdgeTable& table, int ring_side) {
  std::vector<bool> has_area_on_left(table.edges().size());
  std::vector<bool> has_area_on_right(table.edges().size());
  for (std::size_t feature = 0; feature < table.features().size(); ++feature) {
    for_each_path_number(table.features()[feature], [&](std::uint32_t path, bool is_ring) {
      if (!is_ring) return;
      for (const EdgeUse use : table.path(feature, path)) {
        (use.is_reversed ? has_area_on_right : has_area_on_left)[use.edge] = true;
      }
    });
  }
  std::vector<int> sides(table.edges().size());
  for (std::size_t i = 0; i < sides.size(); ++i) {
    sides[i] = (has_area_on_left[i] ? ring_side : 0) - (has_area_on_right[i] ? ring_side : 0);
  }
  return sides;
}

std::vector<Geometry> areas_of_polylines(std::span<const Geometry> rings,
                                         const std::vector<bool>& is_disjoint,
                                         const Options& options) {
  std::vector<std::vector<Geometry>> with_lost;  // By feature: its rings, then the faces it loses.
  for (const Geometry& own : rings) with_lost.push_back({own});
  if (rings.size() > 1 && std::ranges::count(is_disjoint, true) > 0) {
    Input input;
    for (const Geometry& own : rings) input.add_layer(own);
    const Arrangement map = sweep(std::move(input), options);
    const auto take_out = [&](std::uint32_t feature, Cycle cycle) {
      std::vector<Point> points;
      for (const HalfEdge& edge : cycle) points.push_back(map.point(edge.origin()));
      std::ranges::reverse(points);
      GeometryBuilder ring;
      ring.open(Geometry::Type::polygon);
      ring.add_path(points);
      ring.close();
      with_lost[feature].push_back(std::move(ring).finish());
    };
    for_each_lost_boundary(map, find_winding_faults(map, is_disjoint), take_out);
  }
  std::vector<Geometry> areas;
  areas.reserve(rings.size());
  for (const std::vector<Geometry>& all : with_lost) {
    areas.push_back(dissolve(Geometry::collect(all), with_fill(options, Fill::positive)));
  }
  return areas;
}

}  // namespace detail

Geometry flatten(const Shape& shape, NumberView tolerance, Flattening side,
                 const Options& options) {
  const int ring_side = detail::side_of_rings(side);
  const detail::StandardFloatMode mode;
  const double usable = detail::usable_tolerance(shape, to_rational(tolerance));
  const Shape valid = detail::with_valid_area(shape, options);
  std::vector<detail::Nodes> paths;
  detail::list_paths(valid, paths);
  detail::PathFlattener flattener(paths, usable, options);
  return detail::made_valid(detail::polylines_of(valid, ring_side, flattener), options);
}

Geometry flatten_features(const Shape& features, NumberView tolerance, Flattening side,
                          const Options& options) {
  const int ring_side = detail::side_of_rings(side) * (options.fill == Fill::negative ? -1 : 1);
  if (ring_side != 0 && (options.fill == Fill::even_odd || options.fill == Fill::non_zero)) {
    throw Error(Error::Code::invalid_argument,
                "under this fill rule, the rings of a feature have no inside to flatten to; "
                "flatten to the nearest, or take the union first");
  }
  const detail::StandardFloatMode mode;
  const double usable = detail::usable_tolerance(features, to_rational(tolerance));
  const std::vector<Shape> all = detail::list_features(features);
  std::vector<std::size_t> order;  // Of the features, through all groups.
  std::deque<detail::Neighbours> groups;
  std::vector<detail::Nodes> paths;
  for (std::vector<std::uint32_t>& numbers : detail::neighbourhoods(all, usable, options)) {
    detail::report_share(options, order.size(), all.size());
    std::stable_partition(numbers.begin(), numbers.end(),
                          [&](std::uint32_t i) { return !all[i].has_arcs(); });
    order.insert(order.end(), numbers.begin(), numbers.end());
    std::vector<Shape> members;
    members.reserve(numbers.size());
    for (const std::uint32_t i : numbers) members.push_back(all[i]);
    groups.emplace_back(std::move(members), options, paths);
  }

  detail::PathFlattener flattener(paths, usable, options);
  std::vector<Geometry> flat(all.size());
  auto number = order.begin();
  for (const detail::Neighbours& group : groups) {
    for (Geometry& feature : group.flatten(ring_side, flattener))
      flat[*number++] = std::move(feature);
  }
  return Geometry::collect(flat);
}

}  // namespace lamina
