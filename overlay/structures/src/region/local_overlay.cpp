#include "local_overlay.hpp"

#include "edge_merging.hpp"

#include <lamina/internal/selection.hpp>

namespace lamina::detail {

LocalOverlay::LocalOverlay(const Border& a, const Border& b, bool ignore_inside,
                           const Options& options)
    : a_(a),
      b_(b),
      near_(workspace_.small()),
      map_(sweep(gather(ignore_inside), options)),
      sides_(map_.input.arena) {
  label_edges();
}

// A's edges come first, so the number of a path of A is its place in `near_`.
Input LocalOverlay::gather(bool ignore_inside) {
  const Box bounds = b_.tree().bounds();
  // A box or a strip is connected, so if B's boundary misses it, one point speaks for all of it.
  const auto matters_at = [&](const Point& point) {
    return (b_.locate(point) == Containment::inside) != ignore_inside;
  };
  const auto matters = [&](const BoxTree::Branch& branch) {
    const Box& box = branch.box();
    if (!box.overlaps(bounds)) return b_.is_unbounded() != ignore_inside;
    if (a_.tree().has_strips()) {
      return b_.may_meet(branch.strip()) || matters_at(a_[branch.some_item()].ends.from);
    }
    return box.holds(bounds) || box.magnitude() == Box::largest || b_.may_meet(box) ||
           matters_at(PointAccess::make(box.left, box.bottom));
  };
  near_.reserve(64);
  a_.tree().search(Box::everything(), matters, [&](std::uint32_t id) {
    near_.push_back(id);
    return true;
  });

  Input input(workspace_.for_points(2 * (near_.size() + b_.size())));
  input.paths.reserve(near_.size() + b_.size());
  for (const std::uint32_t id : near_) input.add_edge(a_[id].ends, a_[id].support, 0, id);
  b_.for_each([&](std::uint32_t id, const BorderEdge& edge) {
    input.add_edge(edge.ends, edge.support, 1, id);
  });
  return input;
}

const BorderEdge& LocalOverlay::source(const InputEdge& edge) const {
  const Path& path = map_.input.paths[edge.path];
  return (path.layer == 0 ? a_ : b_)[path.feature];
}

LayerSet LocalOverlay::at_infinity() const {
  return (a_.is_unbounded() ? 1 : 0) | (b_.is_unbounded() ? 2 : 0);
}

// All of B is here, so faces know whether they are in it; and the face below an edge is the
// unbounded one or lies above an earlier edge. For A that fails, since some edges were left out.
void LocalOverlay::label_edges() {
  sides_.resize(map_.covers.size());
  for (std::uint32_t i = 0; i < sides_.size(); ++i) {
    Sides& sides = sides_[i] = {};
    map_.for_each_input_edge(map_.covers[i], [&](const InputEdge& edge) {
      (edge.path < near_.size() ? sides.of_a : sides.of_b) = &edge;
    });
  }
  Array<std::uint8_t> in_b(map_.dcel.faces().size(), map_.input.arena);
  in_b[0] = b_.is_unbounded();
  for (const HalfEdge& edge : map_.dcel.edges()) {
    Sides& sides = sides_[edge.edge_index()];
    const bool below_in_b = in_b[edge.twin().face().index()] != 0;
    const bool above_in_b = below_in_b != (sides.of_b != nullptr);
    const bool above_in_a = is_in_a(edge);
    const bool below_in_a = above_in_a != (sides.of_a != nullptr);
    in_b[edge.face().index()] = above_in_b;
    sides.above = (above_in_a ? 1 : 0) | (above_in_b ? 2 : 0);
    sides.below = (below_in_a ? 1 : 0) | (below_in_b ? 2 : 0);
  }
}

// For the left of a rightward edge, once the earlier edges are labelled. An edge of B alone starts
// at a vertex that has all of A's edges there, so the next known edge clockwise has the answer.
bool LocalOverlay::is_in_a(const HalfEdge& edge) const {
  const HalfEdge* spoke = &edge;
  do {
    const Sides& sides = sides_[spoke->edge_index()];
    if (sides.of_a != nullptr) {
      return source(*sides.of_a).inside_above == Arrangement::is_rightward(*spoke);
    }
    if (spoke->edge_index() < edge.edge_index()) return (sides.above & 1) != 0;
    spoke = &spoke->twin().next();
  } while (spoke != &edge);
  return a_.locate(map_.point(edge.origin())) == Containment::inside;
}

bool LocalOverlay::has_area_in(LayerSet layers) const {
  return at_infinity() == layers || std::ranges::any_of(sides_, [&](const Sides& sides) {
           return sides.above == layers || sides.below == layers;
         });
}

void LocalOverlay::apply(Operation operation, Border& a) const {
  Arena* arena = map_.input.arena;
  Array<std::uint8_t> is_clear_of_b(map_.points.size(), 1, arena);
  for (const HalfEdge& edge : map_.dcel.edges()) {
    if (sides_[edge.edge_index()].of_b == nullptr) continue;
    is_clear_of_b[edge.origin().index()] = is_clear_of_b[edge.target().index()] = 0;
  }

  Array<Piece> pieces(arena);
  pieces.reserve(sides_.size());
  Array<std::uint8_t> stays(near_.size(), 0, arena);
  for (const HalfEdge& edge : map_.dcel.edges()) {
    const Sides& sides = sides_[edge.edge_index()];
    const bool inside_above = keeps(operation, sides.above);
    if (inside_above == keeps(operation, sides.below)) continue;
    const InputEdge& under = sides.of_a != nullptr ? *sides.of_a : *sides.of_b;
    const BorderEdge& whole = source(under);
    // Only B cuts an edge of A, so one with both ends clear of B is whole.
    if (is_clear_of_b[edge.origin().index()] != 0 && is_clear_of_b[edge.target().index()] != 0 &&
        whole.inside_above == inside_above) {
      stays[under.path] = 1;
    } else {
      pieces.push_back(
          {&edge, {&whole.support.from, &whole.support.to}, whole.origin, inside_above});
    }
  }

  Array<std::uint32_t> removed(arena);
  removed.reserve(near_.size());
  for (std::size_t i = 0; i < near_.size(); ++i) {
    if (stays[i] == 0) removed.push_back(near_[i]);
  }
  std::vector<BorderEdge> added = join_pieces(map_, pieces, is_clear_of_b);
  a.replace(removed, added, keeps(operation, at_infinity()));
}

}  // namespace lamina::detail
