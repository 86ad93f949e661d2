#include <lamina/internal/selection.hpp>

namespace lamina::detail {
namespace {

/// The line edge that follows, if the line just goes on at the edge's target.
const HalfEdge* continuation(const Selection& selection, const HalfEdge& edge) {
  if (selection.degrees[edge.target().index()] != 2) return nullptr;
  for (const HalfEdge& next : edge.target().star()) {
    if (&next != &edge.twin() && selection.is_line[next.edge_index()]) return &next;
  }
  return nullptr;
}

/// The edges of the line through `edge`, in its direction. A closed line starts with it.
void follow_line(const Selection& selection, const HalfEdge& edge,
                 std::vector<const HalfEdge*>& line) {
  const auto follow = [&](const HalfEdge& start) {
    line.clear();
    const HalfEdge* next = &start;
    do {
      line.push_back(next);
      next = continuation(selection, *next);
    } while (next != nullptr && next != &start);
    return next != nullptr;
  };
  const bool is_closed = follow(edge.twin());
  follow(is_closed ? edge : line.back()->twin());
}

}  // namespace

void trace_lines(const Arrangement& map, Selection& selection, Traced& traced) {
  // Reserved in full, since the paths point into it.
  Array<Step>& steps = traced.line_steps;
  steps.reserve(map.covers.size());
  std::vector<const HalfEdge*> line;
  for (const HalfEdge& least : map.dcel.edges()) {
    if (!selection.is_line[least.edge_index()]) continue;
    follow_line(selection, least, line);
    if (map.first_input_edge(map.cover(least)).rightward == 0) {  // Keep the input's direction.
      std::reverse(line.begin(), line.end());
      for (const HalfEdge*& edge : line) edge = &edge->twin();
    }

    const std::size_t begin = steps.size();
    for (std::size_t i = 0; i < line.size(); ++i) {
      const HalfEdge& edge = *line[i];
      selection.is_line[edge.edge_index()] = false;
      const Step step = step_along(map, selection, i > 0 ? line[i - 1] : nullptr, edge);
      if (!step.goes_straight_on()) steps.push_back(step);
    }
    traced.lines.push_back({&steps[begin], static_cast<std::uint32_t>(steps.size() - begin),
                            line.back()->target().index(), none, false});
  }
}

}  // namespace lamina::detail
