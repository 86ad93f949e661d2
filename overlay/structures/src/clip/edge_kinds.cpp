#include "edge_kinds.hpp"

#include <algorithm>

namespace lamina::detail {

EdgeKind<Geometry>::EdgePart::EdgePart(const Swept& map, std::uint32_t from, std::uint32_t to,
                                       const InputEdge& under)
    : ends{map.points[from], map.points[to]} {
  const Support line = map.input.support(under);
  support = {*line.left, *line.right};
}

std::vector<Path> EdgeKind<Geometry>::input_paths_of(const Geometry& features) {
  Input all;
  all.add_layer(features);
  return {all.paths.begin(), all.paths.end()};
}

bool EdgeKind<Geometry>::has_length(const InputPath& input_path) {
  return std::any_of(input_path.points, input_path.points + input_path.corners,
                     [&](const Point& point) { return !same(point, input_path.points[0]); });
}

void EdgeKind<Geometry>::skip_edges(InputPath& input_path, std::uint32_t edges) {
  input_path.points += edges;
  if (input_path.support_of != nullptr) input_path.support_of += edges;
}

Arrangement EdgeKind<Geometry>::sweep_batch(const Geometry& cells,
                                            std::span<const InputPath> input_paths,
                                            const Options& options) {
  Input input;
  input.add_layer(cells);
  for (Path path : input_paths) {
    path.layer = path_layer;
    input.paths.push_back(path);
    input.corners += path.corners;
  }
  input.layers = 2;
  input.has_only_rings = false;
  return sweep(std::move(input), options);
}

Geometry EdgeKind<Geometry>::join(Geometry::Type type,
                                  std::span<const std::vector<EdgePart>> paths) {
  std::size_t points = 0;
  for (const std::vector<EdgePart>& edge_parts : paths) points += edge_parts.size() + 1;
  GeometryBuilder builder({1, paths.size(), points});
  const GeometryData& data = builder.data();
  builder.open(type);
  for (const std::vector<EdgePart>& edge_parts : paths) {
    for (const EdgePart& edge_part : edge_parts) {
      if (!are_doubles(edge_part.ends.from, edge_part.ends.to)) {
        Lineage& lineage = builder.lineage();
        lineage.support_of.resize(data.points.size(), none);
        lineage.support_of.push_back(static_cast<std::uint32_t>(lineage.supports.size()));
        lineage.supports.push_back(edge_part.support);
      }
      builder.add(edge_part.ends.from);
    }
    builder.add(edge_parts.back().ends.to);
    if (data.has_supports()) builder.lineage().support_of.resize(data.points.size(), none);
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

// Vertices are numbered in (x, y) order. In a line, only the first edge part can start inside its
// piece.
EdgeKind<Shape>::EdgePart::EdgePart(const Swept& swept, std::uint32_t from, std::uint32_t to,
                                    const InputEdge& under)
    : start(swept.curves.node({under.path, under.index})), end(swept.points[to]) {
  start.point = swept.points[from];
  start.turn = static_cast<std::int8_t>(swept.curves.turn({under.path, under.index}, from < to));
}

std::vector<EdgeKind<Shape>::InputPath> EdgeKind<Shape>::input_paths_of(const Shape& features) {
  CurvedInput all;
  all.add(features, 0);
  std::vector<InputPath> input_paths;
  for (const Nodes path : all.curves.paths) {
    input_paths.push_back({all.input.paths[input_paths.size()], path.data()});
  }
  return input_paths;
}

bool EdgeKind<Shape>::has_length(const InputPath& input_path) {
  return std::any_of(input_path.nodes, input_path.nodes + input_path.corners,
                     [](const Node& node) { return node.curve != nullptr; });
}

CurvedArrangement EdgeKind<Shape>::sweep_batch(const Shape& cells,
                                               std::span<const InputPath> input_paths,
                                               const Options& options) {
  CurvedInput input;
  input.add(cells, zone_layer);
  for (const InputPath& input_path : input_paths)
    input.add({input_path.nodes, input_path.corners}, path_layer, input_path.feature);
  return sweep(std::move(input), options);
}

Shape EdgeKind<Shape>::join(Shape::Type type, std::span<const std::vector<EdgePart>> paths) {
  ShapeBuilder builder;
  builder.open(type);
  std::vector<Node>& nodes = builder.nodes();
  for (const std::vector<EdgePart>& edge_parts : paths) {
    const std::size_t first = nodes.size();
    for (const EdgePart& edge_part : edge_parts) {
      nodes.push_back(edge_part.start);
      nodes.back().is_cut &= nodes.size() > first + 1 && type == Shape::Type::line_string;
    }
    nodes.push_back({edge_parts.back().end});
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace lamina::detail
