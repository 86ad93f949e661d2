#include "edge_kinds.hpp"

#include <algorithm>

namespace lamina::detail {

EdgeKind<Geometry>::Leg::Leg(const Swept& map, std::uint32_t from, std::uint32_t to,
                             const InputEdge& under)
    : ends{map.points[from], map.points[to]} {
  const Support line = map.input.support(under);
  support = {*line.left, *line.right};
}

std::vector<Path> EdgeKind<Geometry>::courses_of(const Geometry& features) {
  Input all;
  all.add_layer(features);
  return {all.paths.begin(), all.paths.end()};
}

bool EdgeKind<Geometry>::has_length(const Course& course) {
  return std::any_of(course.points, course.points + course.corners,
                     [&](const Point& point) { return !same(point, course.points[0]); });
}

void EdgeKind<Geometry>::skip_edges(Course& course, std::uint32_t edges) {
  course.points += edges;
  if (course.support_of != nullptr) course.support_of += edges;
}

Arrangement EdgeKind<Geometry>::sweep_batch(const Geometry& cells, std::span<const Course> courses,
                                            const Options& options) {
  Input input;
  input.add_layer(cells);
  for (Path path : courses) {
    path.layer = path_layer;
    input.paths.push_back(path);
    input.corners += path.corners;
  }
  input.layers = 2;
  input.has_only_rings = false;
  return sweep(std::move(input), options);
}

Geometry EdgeKind<Geometry>::join(Geometry::Type type, std::span<const std::vector<Leg>> paths) {
  std::size_t points = 0;
  for (const std::vector<Leg>& legs : paths) points += legs.size() + 1;
  GeometryBuilder builder({1, paths.size(), points});
  const GeometryData& data = builder.data();
  builder.open(type);
  for (const std::vector<Leg>& legs : paths) {
    for (const Leg& leg : legs) {
      if (!are_doubles(leg.ends.from, leg.ends.to)) {
        Lineage& lineage = builder.lineage();
        lineage.support_of.resize(data.points.size(), none);
        lineage.support_of.push_back(static_cast<std::uint32_t>(lineage.supports.size()));
        lineage.supports.push_back(leg.support);
      }
      builder.add(leg.ends.from);
    }
    builder.add(legs.back().ends.to);
    if (data.has_supports()) builder.lineage().support_of.resize(data.points.size(), none);
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

// Vertices are numbered in (x, y) order. In a line, only the first leg can start inside its piece.
EdgeKind<Shape>::Leg::Leg(const Swept& swept, std::uint32_t from, std::uint32_t to,
                          const InputEdge& under)
    : start(swept.curves.node({under.path, under.index})), end(swept.points[to]) {
  start.point = swept.points[from];
  start.turn = static_cast<std::int8_t>(swept.curves.turn({under.path, under.index}, from < to));
}

std::vector<EdgeKind<Shape>::Course> EdgeKind<Shape>::courses_of(const Shape& features) {
  CurvedInput all;
  all.add(features, 0);
  std::vector<Course> courses;
  for (const Nodes path : all.curves.paths) {
    courses.push_back({all.input.paths[courses.size()], path.data()});
  }
  return courses;
}

bool EdgeKind<Shape>::has_length(const Course& course) {
  return std::any_of(course.nodes, course.nodes + course.corners,
                     [](const Node& node) { return node.curve != nullptr; });
}

CurvedArrangement EdgeKind<Shape>::sweep_batch(const Shape& cells, std::span<const Course> courses,
                                               const Options& options) {
  CurvedInput input;
  input.add(cells, zone_layer);
  for (const Course& course : courses)
    input.add({course.nodes, course.corners}, path_layer, course.feature);
  return sweep(std::move(input), options);
}

Shape EdgeKind<Shape>::join(Shape::Type type, std::span<const std::vector<Leg>> paths) {
  ShapeBuilder builder;
  builder.open(type);
  std::vector<Node>& nodes = builder.nodes();
  for (const std::vector<Leg>& legs : paths) {
    const std::size_t first = nodes.size();
    for (const Leg& leg : legs) {
      nodes.push_back(leg.start);
      nodes.back().is_cut &= nodes.size() > first + 1 && type == Shape::Type::line_string;
    }
    nodes.push_back({legs.back().end});
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace lamina::detail
