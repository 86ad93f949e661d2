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
  builder_.nodes().push_back({nodes_.point(vertex)});
  builder_.end_path();
  builder_.close();
}

void ShapeWriter::write_path(const TracedPath& path) {
  nodes_.append(path, builder_.nodes());
  builder_.end_path();
}

bool NodeWriter::is_rightward(std::uint32_t from, std::uint32_t to) const {
  const bool share_a_span = (from < first_.size()) == (to < first_.size());
  return share_a_span ? from < to : less(point(from), point(to));
}

bool NodeWriter::is_vertex_between(const Step& before, const Step& step) const {
  const Curve& arriving = *curves_.node(before.source).curve;
  const Curve& leaving = *curves_.node(step.source).curve;
  const ArcPoint& joint = point(step.vertex());
  return step.starts_at_junction() || is_given_end(arriving, joint) ||
         (&arriving != &leaving &&
          (is_given_end(leaving, joint) || !same_curve(arriving, leaving)));
}

void NodeWriter::append(const TracedPath& path, std::vector<Node>& nodes) const {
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

  bool was_rightward = false;
  for (std::size_t done = 0, i = first; done < steps.size(); ++done) {
    const Step& step = steps[i];
    const bool is_vertex = done == 0 || is_vertex_between(before(i), step);
    i = i + 1 < steps.size() ? i + 1 : 0;
    const bool rightward =
        is_rightward(step.vertex(), i > 0 ? steps[i].vertex() : path.last_vertex);
    if (std::exchange(was_rightward, rightward) == rightward && !is_vertex) continue;
    nodes.push_back({point(step.vertex()), curves_.node(step.source).curve,
                     static_cast<std::int8_t>(curves_.turn(step.source, rightward)), !is_vertex});
  }
  nodes.push_back({point(is_closed ? steps[first].vertex() : path.last_vertex)});
}

Shape write_shape(const NodeWriter& nodes, const Traced& traced) {
  std::size_t size = traced.points.size();
  for (const TracedPath& ring : traced.rings) size += ring.size + 1;
  for (const TracedPath& line : traced.lines) size += line.size + 1;
  ShapeBuilder builder;
  builder.nodes().reserve(size);
  ShapeWriter writer(nodes, builder);
  builder.open(Shape::Type::collection);
  writer.write_polygons(traced.rings);
  for (const TracedPath& line : traced.lines) writer.write_line(line);
  for (const std::uint32_t vertex : traced.points) writer.write_point(vertex);
  builder.close();
  return std::move(builder).finish_result();
}

Shape extract(const CurvedArrangement& curved, Selection&& selection, const Workers& workers) {
  const Arrangement& map = curved.map;
  Traced traced(map.input.arena);
  trace_rings(outline_of(map, selection), map.points.size(), workers, traced);
  if (!selection.is_line.empty()) trace_lines(map, selection, traced);
  traced.points = std::move(selection.points);
  return write_shape({curved.curves, curved.points}, traced);
}

}  // namespace lamina::detail
