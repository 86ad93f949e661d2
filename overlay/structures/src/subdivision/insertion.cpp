#include "insertion.hpp"

#include "face_split.hpp"
#include "search.hpp"

#include <lamina/detail/links.hpp>

#include <algorithm>
#include <bit>

namespace lamina::detail {
namespace {

template <class Values>
void hold_slot(Values& values, std::uint32_t slot) {
  if (values.size() <= slot) values.resize(slot + 1);
}

}  // namespace

// For one more step, which adds at most one record of each kind and two entries to the tree, and
// for taking back all steps.
void Insertion::make_room() {
  const std::size_t steps = std::max<std::size_t>(8, std::bit_ceil(steps_.size() + 1));
  steps_.reserve(steps);
  Links::reserve(map_.dcel, 1, steps);

  const std::uint32_t vertex = Links::vertices(map_.dcel).slots();
  const std::uint32_t edge = Links::edges(map_.dcel).slots();
  hold_slot(map_.points, vertex);
  hold_slot(map_.vertex_labels, vertex);
  hold_slot(map_.edges, edge);
  hold_slot(map_.face_labels, Links::faces(map_.dcel).slots());
  tree_.tidy();
  tree_.reserve(2, map_.item_limit() + 2);
}

const Vertex& Insertion::make_vertex(const Point& point, Cell cell) {
  if (cell.vertex() != nullptr) return *cell.vertex();
  make_room();
  return cell.face() != nullptr ? add_vertex(point, *cell.face()) : split_edge(point, *cell.edge());
}

const Vertex& Insertion::add_vertex(const Point& point, const Face& face) {
  const Vertex& vertex = map_.dcel.add_vertex(face);
  steps_.push_back({Step::Kind::new_vertex, vertex});
  note_vertex(vertex, point);
  tree_.insert(map_.entry(vertex));
  return vertex;
}

const Vertex& Insertion::split_edge(const Point& point, const HalfEdge& edge) {
  EdgeData whole = map_.of(edge);
  const Support ends = map_.ends(edge);
  if (whole.support == nullptr && !are_doubles(*ends.left, point, *ends.right)) {
    whole.support = std::make_shared<Segment>(Segment{*ends.left, *ends.right});
  }
  const HalfEdge& rest = map_.dcel.split_edge(edge);
  steps_.push_back({Step::Kind::split_edge, rest});
  note_vertex(rest.origin(), point);
  map_.of(edge) = map_.of(rest) = whole;
  tree_.remove(map_.entry(edge).item);
  tree_.insert(map_.entry(edge));
  tree_.insert(map_.entry(rest));
  return rest.origin();
}

void Insertion::note_vertex(const Vertex& vertex, const Point& point) {
  map_.points[vertex.index()] = point;
  map_.vertex_labels[vertex.index()] = no_label;
}

const HalfEdge& Insertion::make_edge(const Vertex& left, const Vertex& right,
                                     const std::shared_ptr<const Segment>& support) {
  make_room();
  const Direction direction{{&support->from, &support->to}, true};
  const Exit start = exit_from(map_, left, direction);
  if (start.is_along) {
    if (std::exchange(map_.of(*start.corner).is_dummy, false)) {
      steps_.push_back({Step::Kind::lost_mark, *start.corner});
    }
    return *start.corner;
  }
  const Exit end = exit_from(map_, right, direction.reversed());
  const Corner from = left.is_isolated() ? Corner(left) : Corner(*start.corner);
  const Corner to = right.is_isolated() ? Corner(right) : Corner(*end.corner);

  const std::optional<Side> shorter = map_.dcel.shorter_side(from, to);
  const Split split = !shorter ? Split{}
                      : shorter == Side::left
                          ? plan_split(map_, *end.corner, *start.corner, direction)
                          : plan_split(map_, *start.corner, *end.corner, direction.reversed());
  const bool new_is_left = (shorter == Side::left) == split.bounds_new_face;
  const bool ends_on_outer = !right.is_isolated() && !end.corner->is_on_hole();
  const HalfEdge& edge = map_.dcel.connect(from, to, new_is_left ? Side::left : Side::right);
  const HalfEdge& half = (shorter ? new_is_left : !ends_on_outer) ? edge : edge.twin();
  steps_.push_back({Step::Kind::new_edge, half});

  const bool needs_support = !are_doubles(map_.point(left), map_.point(right));
  map_.of(edge) = {needs_support ? support : nullptr};
  if (start.corner == nullptr) tree_.remove(map_.entry(left).item);
  if (end.corner == nullptr) tree_.remove(map_.entry(right).item);
  tree_.insert(map_.entry(edge));
  if (!shorter) return edge;

  map_.face_labels[half.face().index()] = map_.face_labels[half.twin().face().index()];
  for (const Cell inside : split.moving) {
    if (inside.edge() != nullptr) map_.dcel.move_hole(*inside.edge(), half.twin());
    if (inside.vertex() != nullptr) map_.dcel.move_vertex(*inside.vertex(), half.face());
  }
  return edge;
}

void Insertion::commit() noexcept {
  if (!steps_.empty()) map_.marks.clear();
  steps_.clear();
  tree_.tidy();
}

// Mending the tree could take memory, so it is left for the next search to build again.
Insertion::~Insertion() {
  if (steps_.empty()) return;
  std::for_each(steps_.rbegin(), steps_.rend(), [&](const Step& step) { take_back(step); });
  map_.lazy_tree.forget();
}

// Nothing here copies an attribute, and a record that it adds gets the slot that the step freed.
void Insertion::take_back(const Step& step) {
  switch (step.kind) {
    case Step::Kind::new_vertex:
      map_.points[step.record.vertex()->index()] = {};
      return map_.dcel.remove_vertex(*step.record.vertex());
    case Step::Kind::split_edge:
      map_.points[step.record.edge()->origin().index()] = {};
      map_.of(*step.record.edge()) = {};
      map_.dcel.join_edges(*step.record.edge());
      return;
    case Step::Kind::new_edge:
      return take_back_edge(*step.record.edge());
    case Step::Kind::lost_mark:
      map_.of(*step.record.edge()).is_dummy = true;
  }
}

// A new face is emptied first, so that its record is the one that goes.
void Insertion::take_back_edge(const HalfEdge& edge) {
  const Face& added = edge.face();
  const Face& old = edge.twin().face();
  if (&added != &old) {
    while (!added.holes().empty()) map_.dcel.move_hole(added.holes().front().front(), edge);
    while (!added.isolated_vertices().empty()) {
      map_.dcel.move_vertex(added.isolated_vertices().front(), old);
    }
  }
  map_.of(edge) = {};
  Links::remove_edge(map_.dcel, edge);
}

}  // namespace lamina::detail
