// The rings are ranked so that each comes after those that hold it. A tour of the faces of their
// arrangement keeps the set of the rings round the current face. In a face just inside a ring, the
// ring that comes before it in that set is its *container* there. A ring with one container lies in
// that, and a ring with several crosses some of them.
#include "nesting.hpp"

#include "faces.hpp"
#include "parts.hpp"

#include <lamina/internal/labels.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

namespace lamina::detail {
namespace {

/// Tours the faces, and calls cross(ring, turn) for each ring that a step passes, and enter(face)
/// once for each bounded face. The winding number of that ring changes by `turn`.
template <class Cross, class Enter>
void tour_rings(const Arrangement& map, const Cross& cross, const Enter& enter) {
  for (const TourStep& step : tour_of_faces(map)) {
    map.for_each_input_edge(step.cover, [&](const InputEdge& edge) {
      cross(edge.path, (edge.rightward != 0) == step.rises ? 1 : -1);
    });
    if (step.is_up != 0) enter(map.dcel.face(step.face));
  }
}

/// All that the fill rule covers is one part.
PartLabels label_by_fill(const Arrangement& map, std::span<const WeldedRing> rings, Fill fill) {
  PartLabels labels{std::vector(map.dcel.faces().size(), none), {}};
  int winding = 0;
  tour_rings(
      map, [&](std::uint32_t ring, int turn) { winding += turn * rings[ring].direction(); },
      [&](const Face& face) {
        if (fills(fill, winding)) labels.of_face[face.index()] = 0;
      });
  return labels;
}

class RingTree {
 public:
  RingTree(const CurvedArrangement& curved, std::span<const WeldedRing> rings,
           const WeldTolerances& tolerances)
      : curved_(curved),
        map_(curved.map),
        rings_(rings),
        tolerances_(tolerances),
        nodes_(rings.size()),
        innermost_(map_.dcel.faces().size(), none) {
    rank_rings();
    find_containers();
    find_crossed_siblings();
    for (const std::uint32_t ring : by_rank_) place(ring);
  }

  [[nodiscard]] std::size_t coincident() const {
    return std::ranges::count(nodes_, true, &TreeNode::is_coincident);
  }

  /// The vertices where the rings in doubt meet others.
  [[nodiscard]] std::vector<Point> crossings() const {
    std::vector<Point> places;
    if (std::ranges::none_of(nodes_, &TreeNode::is_in_doubt)) return places;
    for (const Vertex& vertex : map_.dcel.vertices()) {
      bool is_in_doubt = false;
      for (const HalfEdge& edge : vertex.star()) {
        for_each_ring(edge, [&](std::uint32_t ring) { is_in_doubt |= nodes_[ring].is_in_doubt; });
      }
      if (is_in_doubt && std::ranges::distance(vertex.star()) > 2) {
        places.push_back(stand_in(curved_.points[vertex.index()]));
      }
    }
    return places;
  }

  /// A face belongs to a part if the innermost ring round it is a shell.
  [[nodiscard]] PartLabels labels() const {
    PartLabels labels;
    for (const std::uint32_t ring : innermost_) {
      labels.of_face.push_back(level(ring) % 2 == 0 ? nodes_[ring].shell : none);
    }
    for (const TreeNode& node : nodes_) labels.of_ring.push_back(node.shell);
    return labels;
  }

 private:
  struct Contact {
    std::uint32_t container;
    std::uint32_t face;
  };

  struct TreeNode {
    std::uint32_t rank = 0;
    std::vector<Contact> contacts;
    std::vector<std::uint32_t> crossed;  ///< Earlier rings along whose strokes it goes on.
    bool is_coincident = true;           ///< With its container, as far as is known.
    bool is_in_doubt = false;
    int level = 0;               ///< Even for a shell, and odd for a hole.
    std::uint32_t shell = none;  ///< Of its part.
  };

  template <class Visit>
  void for_each_ring(const HalfEdge& edge, const Visit& visit) const {
    map_.for_each_input_edge(map_.cover(edge), [&](const InputEdge& under) { visit(under.path); });
  }

  [[nodiscard]] int level(std::uint32_t ring) const {
    return ring == none ? -1 : nodes_[ring].level;
  }

  /// Rings that meet form a component. One that lies in another starts further right, which is
  /// exact. Within a component the area decides, since a hole may poke out of its shell by a hair.
  void rank_rings() {
    DisjointSets components(nullptr, map_.dcel.vertices().size());
    std::vector<std::uint32_t> least_vertex(rings_.size(), none);
    for (const HalfEdge& edge : map_.dcel.edges()) {
      components.unite(edge.origin().index(), edge.target().index());
      for_each_ring(edge, [&](std::uint32_t ring) {
        least_vertex[ring] = std::min(least_vertex[ring], edge.origin().index());
      });
    }
    std::vector<std::tuple<std::uint32_t, double, std::uint32_t, std::uint32_t>> keys;
    for (std::uint32_t ring = 0; ring < rings_.size(); ++ring) {
      const double size = std::abs(rings_[ring].measures.root_of_area);
      keys.emplace_back(components.find(least_vertex[ring]), std::isnan(size) ? 0 : -size,
                        least_vertex[ring], ring);
    }
    std::ranges::sort(keys);
    for (const auto& key : keys) {
      nodes_[std::get<3>(key)].rank = static_cast<std::uint32_t>(by_rank_.size());
      by_rank_.push_back(std::get<3>(key));
    }
  }

  void find_containers() {
    std::set<std::uint32_t> around;  // Ranks.
    const auto cross = [&](std::uint32_t ring, int /*turn*/) {
      if (around.erase(nodes_[ring].rank) == 0) around.insert(nodes_[ring].rank);
    };
    const auto note_contact = [&](const HalfEdge& edge, std::uint32_t ring) {
      const auto own = around.find(nodes_[ring].rank);
      if (own == around.end()) return;
      const Contact contact{own == around.begin() ? none : by_rank_[*std::prev(own)],
                            edge.face().index()};
      TreeNode& node = nodes_[ring];
      if (node.contacts.empty() || node.contacts.back().face != contact.face) {
        node.contacts.push_back(contact);
      }
      if (!node.is_coincident) return;
      node.is_coincident = false;
      for_each_ring(edge,
                    [&](std::uint32_t other) { node.is_coincident |= other == contact.container; });
    };
    tour_rings(map_, cross, [&](const Face& face) {
      if (!around.empty()) innermost_[face.index()] = by_rank_[*around.rbegin()];
      for_each_edge_round(face, [&](const HalfEdge& edge) {
        for_each_ring(edge, [&](std::uint32_t ring) { note_contact(edge, ring); });
      });
    });
  }

  /// Two simple rings that were cut from strokes that cross, as in a figure 8, only touch there.
  void find_crossed_siblings() {
    std::map<Xy, std::uint32_t> first_at;
    for (const std::uint32_t ring : by_rank_) {
      for (const Xy place : rings_[ring].crossings) {
        if (!place.is_finite()) continue;
        const std::uint32_t first = first_at.try_emplace(place, ring).first->second;
        if (first != ring) nodes_[ring].crossed.push_back(first);
      }
    }
  }

  /// Rings that should touch may overlap by a hair, so such faces do not count.
  std::set<std::uint32_t> containers_of(std::uint32_t ring) {
    std::set<std::uint32_t> all;
    for (const Contact& contact : nodes_[ring].contacts) all.insert(contact.container);
    if (all.size() == 1) return all;
    std::set<std::uint32_t> real;
    for (const Contact& contact : nodes_[ring].contacts) {
      const auto [width, is_new] = widths_.try_emplace(contact.face);
      if (is_new) width->second = mean_width_of(curved_, map_.dcel.face(contact.face));
      if (!(width->second <= tolerances_.repetition(rings_[ring].measures.size))) {
        real.insert(contact.container);
      }
    }
    return real.empty() ? all : real;
  }

  void place(std::uint32_t ring) {
    TreeNode& node = nodes_[ring];
    std::set<std::uint32_t> others = containers_of(ring);
    node.is_coincident &= others.size() == 1;
    const bool crosses = others.size() > 1 || !node.crossed.empty();
    others.insert(node.crossed.begin(), node.crossed.end());
    const std::uint32_t deepest =
        std::ranges::max(others, {}, [&](std::uint32_t other) { return level(other); });
    if (!crosses && !node.is_coincident) {
      node.level = level(deepest) + 1;
      node.shell = node.level % 2 == 0 ? ring : nodes_[deepest].shell;
      return;
    }
    // It takes the place of the ring that it repeats, or of the holes that it overlaps.
    node.level = level(deepest);
    node.shell = nodes_[deepest].shell;
    const auto is_elsewhere = [&](std::uint32_t other) {
      return other == none || nodes_[other].shell != node.shell;
    };
    node.is_in_doubt =
        crosses && (node.level % 2 == 0 || std::ranges::any_of(others, is_elsewhere));
  }

  const CurvedArrangement& curved_;
  const Arrangement& map_;
  std::span<const WeldedRing> rings_;
  const WeldTolerances& tolerances_;
  std::vector<TreeNode> nodes_;  // By ring.
  std::vector<std::uint32_t> by_rank_;
  std::vector<std::uint32_t> innermost_;    // By face: the last ring round it.
  std::map<std::uint32_t, double> widths_;  // By face, as far as they were needed.
};

}  // namespace

Nesting nest_rings(std::span<const WeldedRing> rings, const WeldTolerances& tolerances,
                   const Options& options) {
  if (rings.empty()) return {};
  CurvedInput input;
  for (const WeldedRing& ring : rings) input.add(ring.nodes, 0, 0);
  const CurvedArrangement curved = sweep(std::move(input), options);
  if (options.fill != Fill::polygons) {
    return {extract_parts(curved, label_by_fill(curved.map, rings, options.fill)), {}, 0};
  }
  const RingTree tree(curved, rings, tolerances);
  Nesting nesting{{}, tree.crossings(), tree.coincident()};
  nesting.parts = extract_parts(curved, nesting.crossings.empty()
                                            ? tree.labels()
                                            : label_by_fill(curved.map, rings, Fill::even_odd));
  return nesting;
}

}  // namespace lamina::detail
