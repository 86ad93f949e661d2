#include <lamina/internal/tracing.hpp>

namespace lamina::detail {
namespace {

class Straightener {
 public:
  Straightener(const Input& input, OutlineVertices& vertices)
      : input_(input), vertices_(vertices) {}

  void straighten(TracedPath& path) {
    Step* last = path.steps;
    for (std::uint32_t i = 1; i < path.size; ++i) {
      const std::uint32_t end = i + 1 < path.size ? path.steps[i + 1].vertex() : path.last_vertex;
      if (!extend(*last, path.steps[i], end)) *++last = path.steps[i];
    }
    path.size = static_cast<std::uint32_t>(last - path.steps + 1);
    if (path.polygon != none && extend(*last, path.steps[0], path.steps[1].vertex())) {
      path.steps[0] = *last;
      path.last_vertex = last->vertex();
      --path.size;
    }
  }

 private:
  /// Lets `step` run on to the end of the next, if one input edge lies under the whole of both.
  bool extend(Step& step, const Step& next, std::uint32_t end) {
    if (next.starts_at_junction() || vertices_.is_input_vertex[next.vertex()] != 0) return false;
    if (step.source == next.source) return true;
    const Support first = input_.support(step.source);
    const Support second = input_.support(next.source);
    if (cross_sign(*first.left, *first.right, *second.left, *second.right) != 0) return false;
    if (spans(step.source, vertices_[end])) return true;
    if (!spans(next.source, vertices_[step.vertex()])) return false;
    step.source = next.source;
    return true;
  }

  /// For a point on the edge's line.
  [[nodiscard]] bool spans(SourceEdge edge, const Point& point) const {
    const auto [from, to] = input_.ends(edge);
    return compare(from, point) * compare(to, point) <= 0;
  }

  const Input& input_;
  OutlineVertices& vertices_;
};

}  // namespace

void straighten(const Input& input, OutlineVertices& vertices, Traced& traced) {
  Straightener straightener(input, vertices);
  for (TracedPath& ring : traced.rings) straightener.straighten(ring);
  for (TracedPath& line : traced.lines) straightener.straighten(line);
}

}  // namespace lamina::detail
