#include <lamina/internal/selection.hpp>

namespace lamina::detail {
namespace {

void add_degrees(Selection& selection, const HalfEdge& edge) {
  for (const std::uint32_t end : {edge.origin().index(), edge.target().index()}) {
    selection.degrees[end] += selection.degrees[end] <= 2 ? 1 : 0;
  }
}

}  // namespace

Selection select_faces(const Arrangement& map, const Array<LayerSet>& faces, Operation operation) {
  Selection selection(map.input.arena);
  selection.is_kept.reserve(faces.size());
  for (const LayerSet layers : faces) selection.is_kept.push_back(keeps(operation, layers));
  selection.degrees.resize(map.marks.size(), 0);
  for (const HalfEdge& edge : map.dcel.edges()) {
    if (selection.has_face_of(edge) != selection.has_face_of(edge.twin()))
      add_degrees(selection, edge);
  }
  return selection;
}

void select_lines_and_points(const Arrangement& map, const Array<LayerSet>& faces,
                             Operation operation, bool contacts, Selection& selection) {
  const CellLabels labels(map, faces);
  const auto is_kept = [&](const Face& face) { return selection.is_kept[face.index()] != 0; };
  for (const HalfEdge& edge : map.dcel.edges()) {
    const std::uint32_t index = edge.edge_index();
    if (keeps(operation, labels.edges[index]) && (contacts || labels.edges_on_lines[index] != 0) &&
        !is_kept(edge.face()) && !is_kept(edge.twin().face())) {
      selection.is_line.resize(map.covers.size());
      selection.is_line[index] = true;
      add_degrees(selection, edge);
    }
  }
  for (const Vertex& vertex : map.dcel.vertices()) {
    const std::uint32_t index = vertex.index();
    // With no written edge at a vertex, all faces round it are kept or none is.
    if (keeps(operation, labels.vertices[index]) && selection.degrees[index] == 0 &&
        (contacts || (labels.vertices_on_lines[index] | labels.vertices_at_points[index]) != 0) &&
        !is_kept(vertex.is_isolated() ? *vertex.face() : vertex.edge()->face())) {
      selection.points.push_back(index);
    }
  }
}

Step step_along(const Arrangement& map, const Selection& selection, const HalfEdge* before,
                const HalfEdge& edge) {
  std::uint32_t start = edge.origin().index();
  if (selection.degrees[start] != 2) {
    start |= Step::junction;
  } else if (before != nullptr && map.cover(*before).run == map.cover(edge).run &&
             (map.marks[start] & Arrangement::site) == 0) {
    start |= Step::straight;
  }
  return {start, map.input.source(map.first_input_edge(map.cover(edge)))};
}

Outline outline_of(const Arrangement& map, const Selection& selection) {
  Arena* arena = map.input.arena;
  DisjointSets interiors(arena, selection.is_kept.size());
  Array<const HalfEdge*> boundary(arena);
  Array<std::uint32_t> link_of(map.covers.size(), arena);
  boundary.reserve(map.covers.size());
  for (const HalfEdge& edge : map.dcel.edges()) {
    const bool above = selection.has_face_of(edge);
    if (above != selection.has_face_of(edge.twin())) {
      link_of[edge.edge_index()] = static_cast<std::uint32_t>(boundary.size());
      boundary.push_back(above ? &edge : &edge.twin());
    } else if (above) {
      interiors.unite(Arrangement::face_of(edge), Arrangement::face_of(edge.twin()));
    }
  }

  Outline outline(arena);
  outline.links.resize(boundary.size());
  outline.polygons.reserve(boundary.size());
  Array<std::uint32_t> first_link(selection.is_kept.size(), none, arena);  // By interior.
  for (std::uint32_t link = 0; link < boundary.size(); ++link) {
    const HalfEdge& edge = *boundary[link];
    const HalfEdge* next = &edge.next();
    while (selection.has_face_of(next->twin())) next = &next->twin().next();
    outline.links[link].next = link_of[next->edge_index()];
    outline.links[outline.links[link].next].step = step_along(map, selection, &edge, *next);
    std::uint32_t& first = first_link[interiors.find(Arrangement::face_of(edge))];
    outline.polygons.add_to(first = std::min(first, link));
  }
  return outline;
}

}  // namespace lamina::detail
