#include "partial_union.hpp"

#include <lamina/internal/shape_result.hpp>
#include <lamina/internal/tracing.hpp>

namespace lamina::detail {
namespace {

/// Each ring of a union counts as a polygon of its own, whose winding number is simply added.
Path united_ring(std::uint32_t corners, std::uint32_t layer) {
  Path ring{};
  ring.number = none;
  ring.corners = corners;
  ring.layer = layer;
  ring.kind = Path::Kind::shell;
  ring.is_oriented = true;
  return ring;
}

}  // namespace

PartialUnion<Input>::PartialUnion(const Input& input, SweptOutline&& swept,
                                  std::span<const SourceEdge> strays, int sign) {
  OutlineVertices& vertices = swept.vertices;
  const std::size_t size = swept.outline.links.size() + 2 * strays.size();
  Traced traced(input.arena);
  trace_rings(std::move(swept.outline), vertices.size(), {}, traced);
  straighten(input, vertices, traced);

  points_.reserve(size);
  corners_.reserve(size);
  const auto add_corner = [&](const Point& point, const UnitedCorner& corner) {
    points_.push_back(point);
    corners_.push_back(corner);
  };
  for (const TracedPath& ring : traced.rings) {
    for (std::uint32_t i = 0; i < ring.size; ++i) {
      const Step& step = ring.steps[sign > 0 ? i : ring.size - 1 - i];
      const std::uint32_t vertex =
          (sign > 0 ? step : ring.steps[i == 0 ? 0 : ring.size - i]).vertex();
      add_corner(vertices[vertex], {step.source, vertices.is_input_vertex[vertex] != 0});
    }
    ends_.push_back(static_cast<std::uint32_t>(points_.size()));
  }
  for (const SourceEdge stray : strays) {
    const auto [from, to] = input.ends(stray);
    add_corner(from, {stray, true});
    add_corner(to, {stray, true});
    ends_.push_back(static_cast<std::uint32_t>(points_.size()));
  }
}

void PartialUnion<Input>::add_to(Input& input, std::uint32_t layer) const {
  std::uint32_t begin = 0;
  for (const std::uint32_t end : ends_) {
    Path ring = united_ring(end - begin, layer);
    ring.points = &points_[begin];
    ring.united = &corners_[begin];
    input.add_path(ring);
    begin = end;
  }
}

PartialUnion<CurvedInput>::PartialUnion(const CurvedInput& input, CurvedOutline&& swept,
                                        std::span<const SourceEdge> strays, int sign) {
  const std::size_t links = swept.outline.links.size();
  Traced traced(input.input.arena);
  trace_rings(std::move(swept.outline), swept.vertices.size(), {}, traced);

  nodes_.reserve(links + traced.rings.size() + 3 * strays.size());
  const NodeWriter writer(input.curves, swept.vertices.first, swept.vertices.others);
  for (const TracedPath& ring : traced.rings) {
    const std::size_t begin = nodes_.size();
    writer.append(ring, nodes_);
    if (sign < 0) reverse_path(std::span(nodes_).subspan(begin));
    ends_.push_back(static_cast<std::uint32_t>(nodes_.size()));
  }
  for (const SourceEdge stray : strays) {
    const Nodes path = input.curves.paths[stray.path];
    const Node& from = path[stray.index];
    const Node& to = path[(stray.index + 1) % path.size()];
    nodes_.push_back(from);
    nodes_.push_back({to.point, from.curve, static_cast<std::int8_t>(-from.turn), to.is_cut});
    nodes_.push_back({from.point});
    ends_.push_back(static_cast<std::uint32_t>(nodes_.size()));
  }
}

void PartialUnion<CurvedInput>::add_to(CurvedInput& input, std::uint32_t layer) const {
  std::uint32_t begin = 0;
  for (const std::uint32_t end : ends_) {
    input.input.add_path(united_ring(end - begin - 1, layer));
    input.curves.paths.push_back(Nodes(nodes_).subspan(begin, end - begin));
    begin = end;
  }
}

}  // namespace lamina::detail
