// Gaps between a free end and the middle of an edge, as at a T, or where two strokes overlap.
#include "gaps.hpp"
#include "links.hpp"

#include <lamina/internal/edge_index.hpp>

#include <map>
#include <set>

namespace lamina::detail {
namespace {

class Junctions {
 public:
  Junctions(std::vector<StrokeChain>& chains, const WeldTolerances& tolerances)
      : chains_(chains),
        tolerances_(tolerances),
        joints_(chains),
        index_(chains.size(), [this](std::uint32_t chain) { return list_arcs(chain); }) {
    first_arc_.push_back(static_cast<std::uint32_t>(places_.size()));
  }

  void close() {
    find_links();
    const std::vector<std::optional<double>> sizes =
        sizes_joined_by(links_, chains_, [&](double size) { return tolerances_.gap(size); });
    std::vector<std::pair<std::size_t, Point>> targets;
    std::set<Point> pinned;
    for (std::size_t i = 0; i < feet_.size(); ++i) {
      if (sizes[i]) pinned.insert(targets.emplace_back(i, target_of(i)).second);
    }
    cut_edges();
    for (const auto& [i, target] : targets) {
      const std::uint32_t end = links_[i].end;
      const Point& place = joints_.points[joints_.joint_of[end]];
      if (place == target) continue;
      StrokeChain& chain = chains_[end / 2];
      const double width = (Xy::of(place) - Xy::of(target)).length();
      if (pinned.contains(place) ||
          !try_to_move_end(chain, end % 2 == 0, target, width, greatest_shift(end / 2))) {
        add_bridge(chain, end % 2 == 0, target, width);
      }
    }
  }

 private:
  /// Where an edge of the index lies in its chain.
  struct Place {
    std::uint32_t edge;
    std::uint32_t arc;  ///< Of the one or two of that edge.
    double start;       ///< The length of the chain before it.
  };

  std::vector<BulgeArc> list_arcs(std::uint32_t chain) {
    first_arc_.push_back(static_cast<std::uint32_t>(places_.size()));
    std::vector<BulgeArc> arcs;
    double length = 0;
    for (std::uint32_t edge = 0; edge < chains_[chain].edges.size(); ++edge) {
      const std::size_t first = arcs.size();
      append_bulge_arcs(chains_[chain].edges[edge].arc, arcs);
      for (std::uint32_t i = 0; first + i < arcs.size(); ++i) {
        places_.push_back({edge, i, length});
        length += arcs[first + i].length();
      }
    }
    whole_ = whole_ | measures_.emplace_back(arcs).box;
    return arcs;
  }

  [[nodiscard]] double greatest_shift(std::uint32_t chain) const {
    return tolerances_.shift(measures_[chain].size);
  }

  /// An end is near the edges just behind it, and is no part of a junction for that.
  [[nodiscard]] bool is_behind(std::uint32_t end, const EdgeIndex::Foot& foot) const {
    const std::uint32_t chain = end / 2;
    if (foot.path != chain) return false;
    if (foot.edge == (end % 2 == 0 ? first_arc_[chain] : first_arc_[chain + 1] - 1)) return true;
    const double along =
        places_[foot.edge].start + index_.edge(foot.edge).between(-1, foot.parameter).length();
    return !((end % 2 == 0 ? along : measures_[chain].length - along) > 4 * foot.distance);
  }

  /// The links that have feet come first. The others stand for the joints that are there already.
  void find_links() {
    const double reach = tolerances_.gap(larger_side(whole_));
    for (const std::uint32_t end : joints_.ends) {
      if (!joints_.is_free(end)) continue;
      const Xy place = Xy::of(joints_.points[joints_.joint_of[end]]);
      const std::optional<EdgeIndex::Foot> foot =
          index_.nearest(place, reach - measuring_error(place.box()),
                         [&](const EdgeIndex::Foot& near) { return !is_behind(end, near); });
      if (!foot) continue;
      feet_.push_back(*foot);
      links_.push_back({end, foot->path, foot->distance});
    }
    for (const std::uint32_t end : joints_.ends) {
      links_.push_back({end, joints_.ends_at(joints_.joint_of[end])[0] / 2, 0});
    }
  }

  /// The point that an end is joined to: a vertex close to its foot, or else a new one. If the edge
  /// passes close enough, that is the end itself.
  Point target_of(std::size_t link) {
    const EdgeIndex::Foot& foot = feet_[link];
    const Place& place = places_[foot.edge];
    const Arc& edge = chains_[foot.path].edges[place.edge].arc;
    const double limit = greatest_shift(foot.path) / 2;  // A piece has two ends that may move.
    for (const Point& vertex : {edge.from(), edge.to()}) {
      if ((Xy::of(vertex) - foot.point).length() <= limit) return vertex;
    }
    Point point = foot.distance <= limit ? joints_.points[joints_.joint_of[links_[link].end]]
                                         : foot.point.point();
    cuts_[{foot.path, place.edge}].push_back({place.arc, foot.parameter, point});
    return point;
  }

  void cut_edges() {
    for (auto next = cuts_.begin(); next != cuts_.end();) {
      const std::uint32_t chain = next->first.first;
      std::vector<ChainEdge> edges;
      for (std::uint32_t i = 0; i < chains_[chain].edges.size(); ++i) {
        const ChainEdge& edge = chains_[chain].edges[i];
        if (next == cuts_.end() || next->first != std::pair(chain, i)) {
          edges.push_back(edge);
          continue;
        }
        const std::vector<ChainEdge> pieces = cut_edge(edge, std::move((next++)->second));
        edges.insert(edges.end(), pieces.begin(), pieces.end());
      }
      chains_[chain].edges = std::move(edges);
    }
  }

  std::vector<StrokeChain>& chains_;
  const WeldTolerances& tolerances_;
  Joints joints_;                         // As they were before anything moved.
  std::vector<PathMeasures> measures_;    // By chain.
  std::vector<std::uint32_t> first_arc_;  // By chain, and one more.
  std::vector<Place> places_;             // By edge of the index.
  Box whole_;
  EdgeIndex index_;
  std::vector<GapLink> links_;
  std::vector<EdgeIndex::Foot> feet_;  // By link.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<EdgeCut>>
      cuts_;  // By chain and edge.
};

}  // namespace

void join_ends_to_edges(std::vector<StrokeChain>& chains, const WeldTolerances& tolerances) {
  if (!tolerances.is_exact()) Junctions(chains, tolerances).close();
}

}  // namespace lamina::detail
