#include "series.hpp"

#include <lamina/internal/geometry_data.hpp>

namespace lamina::detail {
namespace {

void add_as_line(GeometryBuilder& builder, const Geometry& part, std::size_t index) {
  const std::span<const Point> path = part.path(index);
  for (const Point& point : path) builder.add(point);
  const bool is_ring = part.type() == Geometry::Type::polygon && !path.empty();
  if (is_ring && path.front() != path.back()) builder.add(path.front());
}

void add_as_line(ShapeBuilder& builder, const Shape& part, std::size_t index) {
  const Nodes path = ShapeAccess::path(part, index);
  builder.nodes().insert(builder.nodes().end(), path.begin(), path.end());
  const bool is_ring = part.type() == Shape::Type::polygon && !path.empty();
  if (is_ring && path.back().curve) builder.nodes().push_back({path.front().point});
}

template <class Builder, class Paths>
Paths paths_as_lines(const Paths& paths) {
  Builder builder;
  builder.open(Geometry::Type::multi_line_string);
  for (const Paths& part : simple_parts(paths)) {
    if (part.type() == Geometry::Type::point) {
      throw Error(Error::Code::invalid_argument,
                  "only a line or a ring has a left and a right side, not a point");
    }
    for (std::size_t i = 0; i < part.path_count(); ++i) {
      builder.open(Geometry::Type::line_string);
      add_as_line(builder, part, i);
      builder.end_path();
      builder.close();
    }
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace

Geometry as_lines(const Geometry& paths) { return paths_as_lines<GeometryBuilder>(paths); }
Shape as_lines(const Shape& paths) { return paths_as_lines<ShapeBuilder>(paths); }

}  // namespace lamina::detail
