#include "lines.hpp"

#include <lamina/clip.hpp>
#include <lamina/subdivision.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace lamina::python {
namespace {

using Type = Geometry::Type;

/// The single polygons, lines and points of a geometry, each in written order.
struct SingleParts {
  explicit SingleParts(const Geometry& geometry) {
    std::vector<Geometry> waiting{geometry};
    while (!waiting.empty()) {
      const Geometry part = std::move(waiting.back());
      waiting.pop_back();
      if (part.empty()) continue;
      const std::vector<Geometry> members = part.members();
      waiting.insert(waiting.end(), members.rbegin(), members.rend());
      if (part.type() == Type::polygon) polygons.push_back(part);
      if (part.type() == Type::point) points.push_back(part);
      if (members.empty() && is_lineal(part)) lines.push_back(part);
    }
  }

  /// All of them, in the simplest type that holds them.
  [[nodiscard]] Geometry joined() const {
    std::vector<Geometry> all = polygons;
    all.insert(all.end(), lines.begin(), lines.end());
    all.insert(all.end(), points.begin(), points.end());
    if (all.size() <= 1) return all.empty() ? Geometry() : all[0];
    if (all.size() == polygons.size()) return Geometry::collect(all, Type::multi_polygon);
    if (all.size() == lines.size()) return Geometry::collect(all, Type::multi_line_string);
    return Geometry::collect(all,
                             all.size() == points.size() ? Type::multi_point : Type::collection);
  }

  std::vector<Geometry> polygons;
  std::vector<Geometry> lines;
  std::vector<Geometry> points;
};

bool has_lines(const Geometry& geometry) {
  if (geometry.type() != Type::collection) return is_lineal(geometry);
  return !SingleParts(geometry).lines.empty();
}

bool is_polygonal(const Geometry& geometry) {
  if (geometry.type() == Type::polygon || geometry.type() == Type::multi_polygon) return true;
  const SingleParts parts(geometry);
  return parts.lines.empty() && parts.points.empty();
}

Geometry only_feature(const Geometry& features) { return features.members().at(0); }

/// Follows the lines of the operands through their overlay with the lines of a result, and collects
/// the stretches that the result has.
class Retracer {
 public:
  Retracer(const std::vector<Geometry>& operands, const Geometry& result, bool is_union,
           const Options& options)
      : map_(overlay({result, Geometry::collect(operands)}, options)),
        is_union_(is_union),
        taken_by_(map_.edges().size(), nobody) {}

  /// An edge belongs to the first operand that runs along it.
  void follow(const Geometry& line, int operand) {
    const std::span<const Point> path = line.path(0);
    for (std::size_t i = 1; i < path.size(); ++i) {
      if (path[i - 1] == path[i]) continue;
      for (const Cell& cell : map_.cells_along({path[i - 1], path[i]})) {
        if (const HalfEdge* const edge = cell.edge()) step(*edge, operand, path[i]);
      }
    }
    end_stretch();
  }

  [[nodiscard]] std::vector<Geometry> stretches() && { return std::move(stretches_); }

 private:
  static constexpr int nobody = -1;

  /// `corner` is the line's next vertex.
  void step(const HalfEdge& edge, int operand, const Point& corner) {
    int& owner = taken_by_[edge.edge_index()];
    if (!is_in_result(edge) || (owner != nobody && (is_union_ || owner != operand))) {
      end_stretch();
      return;
    }
    owner = operand;
    if (stretch_.empty()) {
      stretch_.push_back(map_.point(edge.origin()));
    } else if (!ends_at_corner_) {
      stretch_.pop_back();  // The line goes straight on through a vertex of something else.
    }
    stretch_.push_back(map_.point(edge.target()));
    ends_at_corner_ = stretch_.back() == corner;
    if (is_union_ && is_junction(edge.target())) end_stretch();
  }

  void end_stretch() {
    if (!stretch_.empty()) stretches_.push_back(Geometry::line_string(stretch_));
    stretch_.clear();
  }

  [[nodiscard]] bool is_in_result(const HalfEdge& edge) const {
    const std::vector<EdgeSource> sources = map_.input_edges(edge);
    return !sources.empty() && sources[0].origin.layer == 0;
  }

  [[nodiscard]] bool is_junction(const Vertex& vertex) const {
    int degree = 0;
    for (const HalfEdge& edge : vertex.star()) degree += is_in_result(edge) ? 1 : 0;
    return degree > 2;
  }

  Subdivision map_;  // Layer 0 is the result.
  bool is_union_;
  std::vector<int> taken_by_;  // For each edge.
  std::vector<Point> stretch_;
  bool ends_at_corner_ = false;
  std::vector<Geometry> stretches_;
};

/// The result of an operation, with its lines as those of the operands run.
Geometry retraced(Operation operation, const Geometry& result, const Geometry& a, const Geometry& b,
                  const Options& options) {
  SingleParts parts(result);
  if (parts.lines.empty()) return result;
  std::vector<Geometry> routes = SingleParts(a).lines;
  const std::size_t routes_of_a = routes.size();
  if (operation != Operation::difference) {
    for (const Geometry& line : SingleParts(b).lines) routes.push_back(line);
  }
  const Geometry lines = Geometry::collect(parts.lines);
  Retracer retracer(routes, lines, operation == Operation::unite, options);
  for (std::size_t i = 0; i < routes.size(); ++i)
    retracer.follow(routes[i], i < routes_of_a ? 0 : 1);
  // What is left then is where two areas touch, which lies on no line of an operand.
  if (operation == Operation::intersection && !is_lineal(a) && !is_lineal(b)) {
    for (const Geometry& line : parts.lines) retracer.follow(line, 2);
  }
  parts.lines = std::move(retracer).stretches();
  return parts.joined();
}

/// The common case, which clip() does in one sweep. It leaves out the points where a line only
/// touches the area, so those come from the Boolean operation.
Geometry lines_in_area(const Geometry& lines, const Geometry& area, const Options& options) {
  Geometry inside = only_feature(clip(lines, area, Keep::inside, options));
  if (!options.contacts || inside == lines) return inside;
  SingleParts parts(inside);
  parts.points = SingleParts(intersection(lines, area, options)).points;
  return parts.joined();
}

}  // namespace

bool is_lineal(const Geometry& geometry) {
  const Type type = geometry.type();
  return type == Type::line_string || type == Type::linear_ring || type == Type::multi_line_string;
}

bool is_in_doubles(const Geometry& geometry) {
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    if (!std::ranges::all_of(geometry.path(i), &Point::is_double)) return false;
  }
  return true;
}

Geometry combine_routes(Operation operation, const Geometry& a, const Geometry& b,
                        const Options& options) {
  if (!has_lines(a) && !has_lines(b)) return combine(operation, a, b, options);
  if (operation == Operation::intersection) {
    if (is_lineal(a) && is_polygonal(b)) return lines_in_area(a, b, options);
    if (is_lineal(b) && is_polygonal(a)) return lines_in_area(b, a, options);
  } else if (operation == Operation::difference && is_lineal(a)) {
    if (is_polygonal(b)) return only_feature(clip(a, b, Keep::outside, options));
    // Lines that only cross take nothing from each other.
    if (is_lineal(b) && SingleParts(intersection(a, b, options)).lines.empty()) return a;
  }
  return retraced(operation, combine(operation, a, b, options), a, b, options);
}

Geometry round_routes(const Geometry& row, const std::optional<Rational>& grid,
                      const Options& options, RoundingCounts* counts) {
  if (!has_lines(row)) {
    return grid ? round_to_grid_in_doubles(row, *grid, options, counts)
                : round_to_doubles(row, options, counts);
  }
  Geometry features = Geometry::collect(std::array{row});
  if (grid) features = round_features_to_grid(features, *grid, options, counts);
  return only_feature(round_features_to_doubles(features, options, counts));
}

}  // namespace lamina::python
