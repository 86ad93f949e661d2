#include "removal.hpp"

#include <lamina/detail/links.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// Of a bridge on an outer boundary: the half that points to the part which hangs into the face,
/// and so runs clockwise. It takes a few steps for each half-edge of the shorter part.
const HalfEdge& half_towards_hole(const SubdivisionData& map, const HalfEdge& edge) {
  const HalfEdge* to_shorter = &edge;
  for (const HalfEdge *step = &edge.next(), *other = &edge.twin().next();
       step != &to_shorter->twin();) {
    step = std::exchange(other, &step->next());
    to_shorter = &to_shorter->twin();
  }
  const HalfEdge& back = to_shorter->twin();
  if (&to_shorter->next() == &back) return *to_shorter;

  Turning turning(map.direction(back.prev()));
  for (const HalfEdge* step = &to_shorter->next(); step != &back; step = &step->next()) {
    turning.add(map.direction(*step));
  }
  return turning.is_left() ? back : *to_shorter;
}

}  // namespace

// A step may add a boundary to the Dcel, and two isolated vertices to the tree.
Removal::Removal(SubdivisionData& map, std::size_t steps) : map_(map), tree_(map.tree()) {
  Links::reserve(map.dcel, steps, steps);
  tree_.reserve(2 * steps, map.item_limit());
}

const Face& Removal::remove_edge(const HalfEdge& edge) {
  // Labels and attributes come from the right, and the unbounded face keeps its own.
  if (edge.face().is_unbounded() && !edge.twin().face().is_unbounded()) {
    return remove_edge(edge.twin());
  }
  const bool is_outer_bridge = &edge.face() == &edge.twin().face() && !edge.is_on_hole();
  const std::uint32_t label = map_.face_labels[edge.twin().face().index()];
  const Vertex* ends[] = {&edge.origin(), &edge.target()};
  const std::uint32_t item = map_.entry(edge).item;
  EdgeData& data = map_.of(edge);

  const Face& face =
      Links::remove_edge(map_.dcel, is_outer_bridge ? half_towards_hole(map_, edge) : edge);
  data = {};
  map_.face_labels[face.index()] = label;
  tree_.remove(item);
  for (const Vertex* end : ends) {
    if (end->is_isolated()) tree_.insert(map_.entry(*end));
  }
  return face;
}

void Removal::remove_isolated(const Vertex& vertex) {
  const std::uint32_t item = map_.entry(vertex).item;
  Point& point = map_.points[vertex.index()];
  map_.dcel.remove_vertex(vertex);
  point = {};
  tree_.remove(item);
}

const HalfEdge& Removal::join_edges(const HalfEdge& edge) {
  const Support first = map_.support(edge.prev());
  const Support second = map_.support(edge);
  const auto before = [](const Point& p, const Point& q) { return less(p, q); };
  auto both = std::make_shared<Segment>(Segment{std::min(*first.left, *second.left, before),
                                                std::max(*first.right, *second.right, before)});
  const std::uint32_t item = map_.entry(edge).item;
  Point& point = map_.points[edge.origin().index()];
  EdgeData& data = map_.of(edge);

  const HalfEdge& whole = map_.dcel.join_edges(edge);
  point = {};
  data = {};
  map_.of(whole).support = std::move(both);
  map_.marks.clear();
  tree_.remove(item);
  tree_.remove(map_.entry(whole).item);
  tree_.insert(map_.entry(whole));
  return whole;
}

}  // namespace lamina::detail
