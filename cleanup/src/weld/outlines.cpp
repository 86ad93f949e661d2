// The depth of a face is the least number of edges between it and the unbounded face. The outlines
// are the borders between two depths, so one breadth-first search finds them all. An edge with the
// same depth on both sides, such as a tail or a bend line, is on none.
//
//     +-------------------+
//     |   1    +---+      |         The bend lines have the depth 1 on both sides.
//   0 +--------| 2 |------+
//     |   1    +---+      |
//     +-------------------+
#include "outlines.hpp"

#include "faces.hpp"

#include <lamina/internal/shape_result.hpp>

#include <lamina/internal/workspace.hpp>

#include <algorithm>
#include <deque>
#include <iterator>
#include <map>
#include <set>

namespace lamina::detail {
namespace {

class OutlineTracer {
 public:
  OutlineTracer(std::span<const StrokeChain> chains, const CurvedArrangement& curved,
                const WeldTolerances& tolerances)
      : chains_(chains),
        curved_(curved),
        dcel_(curved.map.dcel),
        tolerances_(tolerances),
        components_(nullptr, dcel_.vertices().size()) {
    for (const Nodes path : curved.curves.paths) {
      std::uint32_t edge = none;  // Which wraps round to 0 at the first vertex.
      for (const Node& node : path) edge_of_node_.push_back(edge += node.is_cut ? 0 : 1);
    }
    label_depths();
    measure_components();
  }

  /// Walks round each outline, and cuts off a loop whenever it comes back to a vertex. Returns the
  /// edges that only cross a loop which is no ring, and may have hidden one.
  std::set<std::uint32_t> trace(Outlines& outlines) {
    std::vector<bool> is_traced(dcel_.half_edges().size());
    std::vector<std::uint32_t> left_at(dcel_.vertices().size(), none);  // A place in `walk`.
    std::vector<const HalfEdge*> walk;
    for (const HalfEdge& start : dcel_.half_edges()) {
      if (!is_on_outline(start, depth(start))) continue;
      for (const HalfEdge* edge = &start; !is_traced[edge->index()];
           edge = &next_on_outline(*edge)) {
        is_traced[edge->index()] = true;
        left_at[edge->origin().index()] = static_cast<std::uint32_t>(walk.size());
        walk.push_back(edge);
        const std::uint32_t first = left_at[edge->target().index()];
        if (first == none) continue;
        const std::span<const HalfEdge* const> loop = std::span(walk).subspan(first);
        for (const HalfEdge* step : loop) left_at[step->origin().index()] = none;
        add_loop(loop, outlines);
        walk.resize(first);
      }
    }
    std::erase_if(strays_, [&](std::uint32_t edge) { return in_loops_.contains(edge); });
    return std::move(strays_);
  }

 private:
  struct Component {
    Box box;
    std::uint32_t fewest_copies = none;  ///< Of an edge on an outline.
    /// Whether it is all closed outlines: no strokes cross, and an even number meet at each vertex.
    bool is_closed = true;
  };

  [[nodiscard]] const ChainEdge& edge_of(SourceEdge piece) const {
    return chains_[piece.path].edges[edge_of_node_[curved_.curves.number(piece)]];
  }
  [[nodiscard]] const ChainEdge& edge_under(const HalfEdge& edge) const {
    return edge_of(curved_.source(edge));
  }
  [[nodiscard]] std::uint32_t depth(const HalfEdge& edge) const {
    return depths_[edge.face().index()];
  }

  /// A bridge that closes only a sliver was not needed, since its stroke had crossed already. One
  /// such bridge of each sliver counts as open. Returns that for each edge.
  [[nodiscard]] std::vector<bool> needless_bridges() const {
    std::vector<bool> is_needless(dcel_.edges().size());
    for (const Face& face : dcel_.faces()) {
      const HalfEdge* widest = nullptr;
      double width = 0;
      for (const HalfEdge& edge : face.boundary()) {
        const ChainEdge& under = edge_under(edge);
        if (!under.is_bridge() || under.gaps[0].width + under.gaps[1].width <= width) continue;
        widest = &edge;
        width = under.gaps[0].width + under.gaps[1].width;
      }
      if (widest != nullptr && mean_width_of(curved_, face) <= width) {
        is_needless[widest->edge_index()] = true;
      }
    }
    return is_needless;
  }

  void label_depths() {
    const std::vector<bool> is_open = needless_bridges();
    depths_.assign(dcel_.faces().size(), none);
    std::deque<std::pair<const Face*, std::uint32_t>> queue{{&dcel_.face(0), 0}};
    while (!queue.empty()) {
      const Face* const face = queue.front().first;
      const std::uint32_t level = queue.front().second;
      queue.pop_front();
      if (depths_[face->index()] != none) continue;
      depths_[face->index()] = level;
      for_each_edge_round(*face, [&](const HalfEdge& edge) {
        if (depth(edge.twin()) != none) return;
        if (is_open[edge.edge_index()])
          return void(queue.emplace_front(&edge.twin().face(), level));
        queue.emplace_back(&edge.twin().face(), level + 1);
      });
    }
  }

  void measure_components() {
    for (const HalfEdge& edge : dcel_.edges()) {
      components_.unite(edge.origin().index(), edge.target().index());
    }
    components_.flatten();
    measures_.resize(dcel_.vertices().size());
    for (const HalfEdge& edge : dcel_.edges()) {
      Component& component = measures_[components_.earlier_in_set(edge.origin().index())];
      component.box = component.box | bulge_arc_of(curved_, edge).box();
      if (depth(edge) != depth(edge.twin()) && !edge_under(edge).is_bridge()) {
        component.fewest_copies = std::min(component.fewest_copies, edge_under(edge).copies);
      }
    }
    for (const Vertex& vertex : dcel_.vertices()) {
      Component& component = measures_[components_.earlier_in_set(vertex.index())];
      std::uint32_t strokes = 0;
      for (const HalfEdge& edge : vertex.star()) {
        strokes += std::max(1U, edge_under(edge).copies / component.fewest_copies);
      }
      component.is_closed &=
          strokes % 2 == 0 && (curved_.map.marks[vertex.index()] & Arrangement::site) != 0;
    }
  }

  [[nodiscard]] const Component& component_of(const HalfEdge& edge) const {
    return measures_[components_.earlier_in_set(edge.origin().index())];
  }

  /// Among closed outlines, an inner edge that was drawn twice as often as the outer ones is the
  /// border of two that touch, each of which has its own copy.
  [[nodiscard]] bool is_on_outline(const HalfEdge& edge, std::uint32_t level) const {
    if (level == 0 || depth(edge) != level) return false;
    if (depth(edge.twin()) != level) return depth(edge.twin()) < level;
    return &edge.face() != &edge.twin().face() && component_of(edge).is_closed &&
           edge_under(edge).copies / 2 >= component_of(edge).fewest_copies;
  }

  [[nodiscard]] const HalfEdge& next_on_outline(const HalfEdge& edge) const {
    const HalfEdge* next = &edge.next();
    while (!is_on_outline(*next, depth(edge))) next = &next->twin().next();
    return *next;
  }

  void add_loop(std::span<const HalfEdge* const> loop, Outlines& outlines) {
    // Shared borders alone can lead out and back, or clockwise round a neighbour. At the least
    // vertex of a loop that runs counter-clockwise, it leaves along the lower of its two edges.
    const auto leaving = std::ranges::min_element(
        loop, {}, [](const HalfEdge* edge) { return edge->origin().index(); });
    const HalfEdge* const arriving = *std::prev(leaving == loop.begin() ? loop.end() : leaving);
    if ((*leaving)->edge_index() >= arriving->edge_index()) return;
    WeldedRing ring = ring_along(loop);
    if (ring.uses.empty()) return;
    const bool is_curl = ring.measures.mean_width() + measuring_error(ring.measures.box) <=
                         tolerances_.curl(larger_side(component_of(*loop[0]).box));
    const bool is_one_closed_chain = chains_.size() == 1 && chains_[0].is_closed();
    if (is_one_closed_chain || !is_accident(loop)) {
      for (const WeldedRing::Use& use : ring.uses) in_loops_.insert(use.edge);
      (is_curl ? outlines.curls : outlines.rings).push_back(std::move(ring));
    }
  }

  /// Open strokes that cross, such as three centre lines, enclose something too. That is no ring if
  /// it takes up less than half of its edges.
  bool is_accident(std::span<const HalfEdge* const> loop) {
    std::map<const ChainEdge*, double> spare;  // Its length, less twice what the loop takes.
    double total = 0;
    for (const HalfEdge* edge : loop) {
      const ChainEdge& under = edge_under(*edge);
      const auto [entry, is_new] = spare.try_emplace(&under);
      const double change =
          (is_new ? length_of(under.arc) : 0) - 2 * bulge_arc_of(curved_, *edge).length();
      entry->second += change;
      total += change;
    }
    if (!(total > 0)) return false;
    for (const auto& [edge, length] : spare) {
      if (length > 0 && !edge->is_bridge()) strays_.insert(edge->number);
    }
    return true;
  }

  [[nodiscard]] WeldedRing ring_along(std::span<const HalfEdge* const> loop) const {
    WeldedRing ring;
    std::vector<Step> steps;
    for (const HalfEdge* edge : loop) {
      steps.push_back({edge->origin().index(), curved_.source(*edge)});
      const BulgeArc arc = bulge_arc_of(curved_, *edge);
      curved_.map.for_each_input_edge(curved_.map.cover(*edge), [&](const InputEdge& under) {
        ring.add_use(edge_of({under.path, under.index}), arc.length(),
                     (under.rightward != 0) == Arrangement::is_rightward(*edge));
      });
      const ChainEdge& under = edge_under(*edge);
      for (const std::size_t side : {0, 1}) {
        const Xy end = Xy::of(side == 0 ? under.arc.from() : under.arc.to());
        if (under.gaps[side].width > 0 && (end == arc.from || end == arc.to)) {
          ring.gaps.push_back(under.gaps[side]);
        }
      }
      if ((curved_.map.marks[edge->origin().index()] & Arrangement::site) == 0) {
        ring.crossings.push_back(arc.from);
      }
    }
    const TracedPath path{steps.data(), static_cast<std::uint32_t>(steps.size()), steps[0].vertex(),
                          0, true};
    ShapeBuilder builder;
    ShapeWriter(curved_, builder).write_polygons({&path, 1});
    ring.nodes = std::move(builder.nodes());
    ring.measure();
    return ring;
  }

  std::span<const StrokeChain> chains_;
  const CurvedArrangement& curved_;
  const Dcel& dcel_;
  const WeldTolerances& tolerances_;
  std::vector<std::uint32_t> edge_of_node_;  // By the nodes of all chains: its place in its chain.
  std::vector<std::uint32_t> depths_;        // By face.
  DisjointSets components_;                  // Of the vertices.
  std::set<std::uint32_t> strays_;
  std::set<std::uint32_t> in_loops_;  // The edges of the rings and the curls.
  std::vector<Component> measures_;   // By the least vertex of a component.
};

/// Whether the arrangement of a closed chain is just that chain.
bool is_simple_ring(const Arrangement& map) {
  return map.dcel.faces().size() == 2 && map.dcel.edges().size() == map.input.edges.size() &&
         map.dcel.vertices().size() == map.input.edges.size() && map.has_overlaps.empty();
}

/// Sweeps the paths of some chains, and calls visit(arrangement).
template <class Visit>
void with_arrangement(std::span<const std::vector<Node>> paths, const Options& options,
                      const Visit& visit) {
  Workspace workspace;
  CurvedInput input(paths.size() == 1 ? workspace.for_points(paths[0].size()) : nullptr);
  for (const std::vector<Node>& path : paths) input.add(path, 0, 0);
  visit(sweep(std::move(input), options));
}

std::vector<StrokeChain> without_edges(std::span<const StrokeChain> chains,
                                       const std::set<std::uint32_t>& numbers) {
  std::vector<StrokeChain> rest;
  for (const StrokeChain& chain : chains) {
    bool goes_on = false;
    for (const ChainEdge& edge : chain.edges) {
      const bool stays = !numbers.contains(edge.number);
      if (stays && !goes_on) rest.emplace_back();
      if (stays) rest.back().edges.push_back(edge);
      goes_on = stays;
    }
  }
  return rest;
}

}  // namespace

void add_outlines(const StrokeChain& closed, const WeldTolerances& tolerances,
                  const Options& options, Outlines& outlines) {
  WeldedRing whole(closed);
  bool is_simple = closed.edges.size() == 1;
  if (!is_simple) {
    with_arrangement({&whole.nodes, 1}, options, [&](const CurvedArrangement& curved) {
      is_simple = is_simple_ring(curved.map);
      if (!is_simple) OutlineTracer({&closed, 1}, curved, tolerances).trace(outlines);
    });
  }
  if (is_simple) outlines.rings.push_back(std::move(whole));
}

// Lines that cross a hole can enclose more with it. So the search is made again without them.
void add_outlines(std::vector<StrokeChain> chains, const WeldTolerances& tolerances,
                  const Options& options, Outlines& outlines) {
  constexpr int most_searches = 4;
  Outlines found;
  for (int search = 0; search < most_searches && !chains.empty(); ++search) {
    std::vector<std::vector<Node>> paths;
    paths.reserve(chains.size());
    for (const StrokeChain& chain : chains) paths.push_back(chain.nodes());
    std::set<std::uint32_t> strays;
    found = {};
    with_arrangement(paths, options, [&](const CurvedArrangement& curved) {
      strays = OutlineTracer(chains, curved, tolerances).trace(found);
    });
    if (strays.empty()) break;
    chains = without_edges(chains, strays);
  }
  std::ranges::move(found.rings, std::back_inserter(outlines.rings));
  std::ranges::move(found.curls, std::back_inserter(outlines.curls));
}

}  // namespace lamina::detail
