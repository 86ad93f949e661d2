#include <lamina/internal/labels.hpp>

#include <queue>
#include <tuple>

namespace lamina::detail {
namespace {

/// A face in a spanning tree. A parent comes before its children.
struct TreeFace {
  std::uint32_t parent;
  std::uint32_t steps;  // From its entrance to its exit; later, where its latest child starts.
  Cover entrance;
  std::uint32_t face : 31;
  std::uint32_t lies_above : 1;  // Its entrance.
};

/// Each bounded face has an earlier face under its first edge.
Array<TreeFace> tree_of_first_edges(const Arrangement& map, const Workers& workers) {
  Array<TreeFace> tree(map.dcel.faces().size(), map.input.arena);
  tree[0] = {};
  workers.share(tree.size(), [&](std::size_t, std::uint32_t begin, std::uint32_t end) {
    auto face = Links::faces(map.dcel).from(begin);
    for (std::uint32_t i = begin; i < end; ++i, ++face) {
      if (face->is_unbounded()) continue;
      const HalfEdge& first = face->boundary().front();
      tree[i] = {Arrangement::face_of(first.twin()), 2, map.cover(first), i, 1};
    }
  });
  return tree;
}

/// The number of input edges under each edge.
class Multiplicities {
 public:
  explicit Multiplicities(const Arrangement& map) : map_(map), copies_(map.input.edges.size()) {
    for (std::size_t i = copies_.size(); i-- > 0;) {
      copies_[i] = map.input.edges[i].has_equal_next ? copies_[i + 1] + 1 : 1;
    }
  }

  std::uint32_t operator()(const Cover& cover) const {
    const Stretch* shared = map_.stretch(cover);
    return shared != nullptr ? shared->edges : copies_[cover.run];
  }

 private:
  const Arrangement& map_;
  Array<std::uint32_t> copies_;  // By segment.
};

/// Whether a tour of the tree crosses more input edges than a linear budget allows.
bool is_dear(const Arrangement& map, std::span<const TreeFace> tree) {
  std::size_t budget = 8 * (map.input.edges.size() + tree.size());
  for (const TreeFace& node : tree.subspan(1)) {
    const Stretch* shared = map.stretch(node.entrance);
    const std::uint32_t run = node.entrance.run;
    const std::size_t cost =
        shared != nullptr ? shared->edges : map.input.end_of_segment(run) - run;
    if (cost > budget) return true;
    budget -= cost;
  }
  return false;
}

/// The minimum spanning tree of the dual, by Prim's method.
Array<TreeFace> tree_of_least_overlap(const Arrangement& map) {
  using Candidate = std::tuple<std::uint32_t, std::uint32_t, const HalfEdge*>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  const Multiplicities multiplicity(map);
  Array<std::uint32_t> place_of(map.dcel.faces().size(), none);
  Array<TreeFace> tree;
  const auto add = [&](const Face& face, const TreeFace& node) {
    place_of[face.index()] = static_cast<std::uint32_t>(tree.size());
    tree.push_back(node);
    const auto offer = [&](const Cycle cycle) {
      for (const HalfEdge& edge : cycle) {
        if (place_of[Arrangement::face_of(edge.twin())] != none) continue;
        candidates.emplace(multiplicity(map.cover(edge)), edge.index(), &edge.twin());
      }
    };
    offer(face.boundary());
    for (const Cycle hole : face.holes()) offer(hole);
  };
  add(map.dcel.unbounded_face(), {});
  while (!candidates.empty()) {
    const HalfEdge& edge = *std::get<2>(candidates.top());
    candidates.pop();
    if (place_of[edge.face().index()] != none) continue;
    add(edge.face(), {place_of[Arrangement::face_of(edge.twin())], 2, map.cover(edge),
                      edge.face().index(), Arrangement::is_rightward(edge)});
  }
  return tree;
}

}  // namespace

// The steps are put in their places by counting, and not by walking the tree, where each load
// would have to wait for the one before.
Array<TourStep> tour_of_faces(const Arrangement& map, const Workers& workers) {
  Array<TreeFace> tree = tree_of_first_edges(map, workers);
  if (is_dear(map, tree)) tree = tree_of_least_overlap(map);
  for (std::size_t i = tree.size() - 1; i > 0; --i) tree[tree[i].parent].steps += tree[i].steps;

  Array<TourStep> tour(tree[0].steps, map.input.arena);
  for (TreeFace& node : std::span(tree).subspan(1)) {
    const std::uint32_t exit = tree[node.parent].steps - 1;
    const std::uint32_t entrance = tree[node.parent].steps -= node.steps;
    tour[entrance] = {node.entrance, node.face, true, node.lies_above != 0};
    tour[exit] = {node.entrance, node.face, false, node.lies_above == 0};
    node.steps = exit;
  }
  return tour;
}

}  // namespace lamina::detail
