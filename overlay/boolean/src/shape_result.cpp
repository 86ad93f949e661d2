#include <lamina/internal/shape_result.hpp>

namespace lamina::detail {

void ShapeWriter::write_polygons(std::span<const TracedPath> rings) {
  for (std::size_t i = 0; i < rings.size();) {
    builder_.open(Shape::Type::polygon);
    do {
      write_path(rings[i]);
    } while (++i < rings.size() && !rings[i].is_shell);
    builder_.close();
  }
}

void ShapeWriter::write_line(const TracedPath& line) {
  builder_.open(Shape::Type::line_string);
  write_path(line);
  builder_.close();
}

void ShapeWriter::write_point(std::uint32_t vertex) {
  builder_.open(Shape::Type::point);
  builder_.nodes().push_back({curved_.points[vertex]});
  builder_.end_path();
  builder_.close();
}

bool ShapeWriter::is_vertex_between(const Step& before, const Step& step) const {
  const Curve& arriving = *curved_.curves.node(before.source).curve;
  const Curve& leaving = *curved_.curves.node(step.source).curve;
  const ArcPoint& point = curved_.points[step.vertex()];
  return step.starts_at_junction() || is_given_end(arriving, point) ||
         (&arriving != &leaving &&
          (is_given_end(leaving, point) || !same_curve(arriving, leaving)));
}

// Vertices are numbered in (x, y) order, so their numbers tell which way a step runs.
void ShapeWriter::write_path(const TracedPath& path) {
  const std::span<const Step> steps(path.steps, path.size);
  const auto before = [&](std::size_t i) -> const Step& {
    return steps[(i == 0 ? steps.size() : i) - 1];
  };
  // A closed path starts at a vertex, and keeps one even if it needs none.
  const bool is_closed = path.last_vertex == steps.front().vertex();
  std::size_t first = 0;
  while (is_closed && first < steps.size() && !is_vertex_between(before(first), steps[first]))
    ++first;
  if (first == steps.size()) first = 0;

  std::vector<Node>& nodes = builder_.nodes();
  bool was_rightward = false;
  for (std::size_t done = 0, i = first; done < steps.size(); ++done) {
    const Step& step = steps[i];
    const bool is_vertex = done == 0 || is_vertex_between(before(i), step);
    i = i + 1 < steps.size() ? i + 1 : 0;
    const bool rightward = step.vertex() < (i > 0 ? steps[i].vertex() : path.last_vertex);
    if (std::exchange(was_rightward, rightward) == rightward && !is_vertex) continue;
    nodes.push_back({curved_.points[step.vertex()], curved_.curves.node(step.source).curve,
                     static_cast<std::int8_t>(curved_.curves.turn(step.source, rightward)),
                     !is_vertex});
  }
  nodes.push_back({curved_.points[is_closed ? steps[first].vertex() : path.last_vertex]});
  builder_.end_path();
}

Shape extract(const CurvedArrangement& curved, Selection&& selection) {
  const Arrangement& map = curved.map;
  Traced traced(map.input.arena);
  trace_rings(outline_of(map, selection), map.points.size(), {}, traced);
  if (!selection.is_line.empty()) trace_lines(map, selection, traced);

  std::size_t nodes = selection.points.size();
  for (const TracedPath& ring : traced.rings) nodes += ring.size + 1;
  for (const TracedPath& line : traced.lines) nodes += line.size + 1;
  ShapeBuilder builder;
  builder.nodes().reserve(nodes);
  ShapeWriter writer(curved, builder);
  builder.open(Shape::Type::collection);
  writer.write_polygons(traced.rings);
  for (const TracedPath& line : traced.lines) writer.write_line(line);
  for (const std::uint32_t vertex : selection.points) writer.write_point(vertex);
  builder.close();
  return std::move(builder).finish_result();
}

}  // namespace lamina::detail
