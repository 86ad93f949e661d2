// A selection of faces has no borders within it. So the parts are coloured such that neighbours
// differ, and each colour is a selection. Most drawings need one.
#include "parts.hpp"

#include <lamina/internal/shape_result.hpp>

#include <algorithm>
#include <set>

namespace lamina::detail {
namespace {

/// For each face, the colour of its part from 1 on, or 0.
std::vector<std::uint32_t> colour_faces(const Arrangement& map, const PartLabels& labels) {
  std::vector<std::vector<std::uint32_t>> earlier(std::max<std::size_t>(labels.of_ring.size(), 1));
  for (const HalfEdge& edge : map.dcel.half_edges()) {
    const std::uint32_t part = labels.of_face[edge.face().index()];
    const std::uint32_t other = labels.of_face[edge.twin().face().index()];
    if (part != none && other < part) earlier[part].push_back(other);
  }
  std::vector<std::uint32_t> colours(earlier.size(), 1);
  for (std::size_t part = 0; part < earlier.size(); ++part) {
    std::set<std::uint32_t> taken;
    for (const std::uint32_t other : earlier[part]) taken.insert(colours[other]);
    while (taken.contains(colours[part])) ++colours[part];
  }
  std::vector<std::uint32_t> of_face;
  of_face.reserve(labels.of_face.size());
  for (const std::uint32_t part : labels.of_face)
    of_face.push_back(part == none ? 0 : colours[part]);
  return of_face;
}

const HalfEdge& first_edge_of(const CurvedArrangement& curved, const TracedPath& path) {
  const auto star = curved.map.dcel.vertex(path.steps[0].vertex()).star();
  return *std::ranges::find_if(star, [&](const HalfEdge& edge) {
    return Arrangement::is_rightward(edge) == (path.steps[0].vertex() < path.steps[1].vertex()) &&
           curved.source(edge) == path.steps[0].source;
  });
}

/// A shell has the ring that names its part. Other paths have a ring of their part that they
/// follow.
std::uint32_t ring_of(const CurvedArrangement& curved, const PartLabels& labels,
                      const TracedPath& path) {
  std::uint32_t found = path.steps[0].source.path;
  if (labels.of_ring.empty()) return found;
  const HalfEdge& edge = first_edge_of(curved, path);
  const std::uint32_t part = labels.of_face[edge.face().index()];
  if (path.is_shell) return part;
  curved.map.for_each_input_edge(curved.map.cover(edge), [&](const InputEdge& under) {
    if (labels.of_ring[found] != part) found = under.path;
  });
  return found;
}

}  // namespace

std::vector<WeldedPart> extract_parts(const CurvedArrangement& curved, const PartLabels& labels) {
  const Arrangement& map = curved.map;
  const std::vector<std::uint32_t> colours = colour_faces(map, labels);
  const std::uint32_t last_colour = std::ranges::max(colours);
  std::vector<WeldedPart> parts;
  for (std::uint32_t colour = 1; colour <= last_colour; ++colour) {
    Array<LayerSet> faces;
    for (const std::uint32_t own : colours) faces.push_back(own == colour ? 1 : 0);
    Traced traced(nullptr);
    trace_rings(outline_of(map, select_faces(map, faces, Operation::unite)), map.points.size(), {},
                traced);
    ShapeBuilder builder;
    builder.open(Shape::Type::collection);
    ShapeWriter(curved, builder).write_polygons(traced.rings);
    builder.close();
    std::size_t next = 0;
    for (const Shape& polygon : SimpleMembers(std::move(builder).finish_result()).polygons) {
      WeldedPart& part = parts.emplace_back(WeldedPart{polygon, {}});
      for (std::size_t i = 0; i < polygon.path_count(); ++i) {
        part.rings.push_back(ring_of(curved, labels, traced.rings[next++]));
      }
    }
  }
  return parts;
}

}  // namespace lamina::detail
