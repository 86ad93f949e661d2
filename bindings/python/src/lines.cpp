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

/// Makes lines of the pieces of input edges.
class LineBuilder {
 public:
  /// Adds the piece that comes next. `corner` is the end of its input edge.
  void add(const Point& from, const Point& to, const Point& corner) {
    if (points_.empty()) {
      points_.push_back(from);
    } else if (!ends_at_corner_) {
      points_.pop_back();  // The line goes straight on through a vertex of something else.
    }
    points_.push_back(to);
    ends_at_corner_ = to == corner;
  }

  void end_line() {
    if (!points_.empty()) lines_.push_back(Geometry::line_string(points_));
    points_.clear();
  }

  [[nodiscard]] std::vector<Geometry> lines() && {
    end_line();
    return std::move(lines_);
  }

 private:
  std::vector<Point> points_;
  bool ends_at_corner_ = false;
  std::vector<Geometry> lines_;
};

/// The result of an intersection or a difference, with its lines as those of the operands run. It
/// follows each of those through their overlay with the result.
Geometry retraced(Operation operation, const Geometry& result, const Geometry& a, const Geometry& b,
                  const Options& options) {
  SingleParts parts(result);
  if (parts.lines.empty()) return result;
  // Where two areas touch, the result has a line that lies on none of theirs. So its own come last.
  const bool is_intersection = operation == Operation::intersection;
  const std::vector<Geometry> sources{
      Geometry::collect(SingleParts(a).lines),
      Geometry::collect(SingleParts(is_intersection ? b : Geometry()).lines),
      Geometry::collect(parts.lines)};
  const Subdivision map = overlay(sources, options);
  LineBuilder builder;
  const auto follow = [&](const Segment& segment, const Point& corner, std::uint32_t source) {
    for (const Cell& cell : map.cells_along(segment)) {
      if (cell.edge() == nullptr) continue;
      // An edge of the result belongs to the first source that runs along it.
      const std::vector<std::uint32_t> layers = map.layers(cell);
      if (layers.front() == source && layers.back() == sources.size() - 1) {
        builder.add(map.point(cell.edge()->origin()), map.point(cell.edge()->target()), corner);
      } else {
        builder.end_line();
      }
    }
  };
  for (std::uint32_t source = 0; source < sources.size(); ++source) {
    for (std::size_t line = 0; line < sources[source].path_count(); ++line) {
      const std::span<const Point> path = sources[source].path(line);
      for (std::size_t i = 1; i < path.size(); ++i) {
        if (path[i - 1] != path[i]) follow({path[i - 1], path[i]}, path[i], source);
      }
      builder.end_line();
    }
  }
  parts.lines = std::move(builder).lines();
  return parts.joined();
}

/// An edge of a union, in the direction of the input edge that it lies on.
struct EdgePiece {
  Origin origin;
  std::span<const Point> path;  // Of the input.
  Point from;
  Point to;

  [[nodiscard]] const Point& corner() const { return path[origin.edge + 1]; }

  /// Whether the input runs straight from this piece into the other.
  [[nodiscard]] bool leads_to(const EdgePiece& next) const {
    if (path.data() != next.path.data() || to != next.from) return false;
    const auto between = path.subspan(origin.edge + 1, next.origin.edge - origin.edge);
    return std::ranges::all_of(between, [&](const Point& point) { return point == to; });
  }
};

/// The union of the parts of `a`, with each stretch of a line as the first input that has it runs.
/// No stretch is there twice, so the origins of the edges tell all.
Geometry in_input_order(const Geometry& result, const Geometry& a) {
  SingleParts parts(result);
  const std::vector<Geometry> features =
      a.type() == Type::collection ? a.members() : std::vector{a};
  std::vector<EdgePiece> pieces;
  std::vector<Point> ends;
  for (const Geometry& line : parts.lines) {
    const std::span<const Point> points = line.path(0);
    ends.insert(ends.end(), {points.front(), points.back()});
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
      const Origin origin = line.origin(0, i).value();
      EdgePiece piece{origin, features[origin.feature].path(origin.ring), points[i], points[i + 1]};
      if ((piece.from < piece.to) != (piece.path[origin.edge] < piece.corner())) {
        std::swap(piece.from, piece.to);
      }
      pieces.push_back(std::move(piece));
    }
  }
  std::sort(ends.begin(), ends.end());
  std::ranges::sort(pieces, [](const EdgePiece& p, const EdgePiece& q) {
    if (p.origin != q.origin) return p.origin < q.origin;
    return p.from < p.to ? p.from < q.from : q.from < p.from;
  });
  const auto is_junction = [&](const Point& point) {
    const auto [first, last] = std::equal_range(ends.begin(), ends.end(), point);
    return last - first > 2;
  };
  LineBuilder builder;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const EdgePiece& piece = pieces[i];
    if (i > 0 && (!pieces[i - 1].leads_to(piece) || is_junction(piece.from))) builder.end_line();
    builder.add(piece.from, piece.to, piece.corner());
  }
  parts.lines = std::move(builder).lines();
  return parts.joined();
}

/// Whether a result is one whole line, in either direction.
bool is_whole_line(const Geometry& result, const Geometry& line) {
  if (result.type() != Type::line_string || line.type() != Type::line_string) return false;
  const std::span<const Point> a = result.path(0);
  const std::span<const Point> b = line.path(0);
  return result == line || std::equal(a.rbegin(), a.rend(), b.begin(), b.end());
}

/// The common case, for which clip() is quicker than retracing. It leaves out the points where a
/// line only touches the area, so those come from the Boolean operation.
Geometry lines_in_area(const Geometry& lines, const Geometry& area, const Options& options) {
  const auto clipped = [&] { return only_feature(clip(lines, area, Keep::inside, options)); };
  if (!options.contacts) return clipped();
  const Geometry shared = intersection(lines, area, options);
  if (is_whole_line(shared, lines)) return lines;
  SingleParts parts(shared);
  if (!parts.lines.empty()) parts.lines = SingleParts(clipped()).lines;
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

Geometry dissolve_routes(const Geometry& row, const Options& options) {
  const Geometry result = dissolve(row, options);
  return has_lines(result) ? in_input_order(result, row) : result;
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
