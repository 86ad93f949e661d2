#include "closing.hpp"

#include "gaps.hpp"

#include <lamina/internal/edge_index.hpp>

#include <algorithm>
#include <iterator>

namespace lamina::detail {
namespace {

/// A closed chain that is no wider than its gaps is a pair of strokes that run side by side, such
/// as the slits of a living hinge. With a drawn corner, it may be a thin slot.
bool is_bare_sliver(const WeldedRing& ring) {
  return ring.gaps.size() >= ring.uses.size() && ring.measures.mean_width() <= ring.widest_gap();
}

/// The same for two single edges and what joins them.
bool is_sliver(const StrokeChain& chain) {
  const auto gaps = std::ranges::count_if(chain.edges, [](const ChainEdge& edge) {
    return edge.gaps[0].width > 0 || edge.gaps[1].width > 0;
  });
  return gaps > 0 && chain.edges.size() <= 4 && is_bare_sliver(WeldedRing(chain));
}

/// An open chain that leaves a closed one and comes back to it, such as a keyway, widens it. A
/// single line does not, since it is more likely a bend line across a notch. Returns for each
/// closed chain whether it has such an ear.
std::vector<bool> find_ears(std::span<const StrokeChain> closed, std::span<const StrokeChain> open,
                            const WeldTolerances& tolerances) {
  std::vector<bool> has_ear(closed.size());
  const auto is_bent = [](const StrokeChain& chain) {
    return chain.edges.size() > 1 || chain.edges[0].arc.form() != Arc::Form::segment;
  };
  if (closed.empty() || std::ranges::none_of(open, is_bent)) return has_ear;
  std::vector<std::vector<BulgeArc>> arcs;
  std::vector<double> reaches;
  for (const StrokeChain& chain : closed) {
    reaches.push_back(tolerances.gap(PathMeasures(arcs.emplace_back(chain.bulge_arcs())).size));
  }
  const EdgeIndex index(closed.size(), [&](std::uint32_t i) { return std::span(arcs[i]); });
  const double widest = std::ranges::max(reaches);
  const auto chain_at = [&](Xy point) {
    const std::optional<EdgeIndex::Foot> foot = index.nearest(point, widest);
    return foot && foot->distance <= reaches[foot->path] ? foot->path : none;
  };
  for (const StrokeChain& chain : open) {
    const std::uint32_t host = is_bent(chain) ? chain_at(Xy::of(chain.from())) : none;
    if (host == none || has_ear[host] || chain_at(Xy::of(chain.to())) != host) continue;
    const std::vector<BulgeArc> path = chain.bulge_arcs();
    const Xy middle = path[path.size() / 2].at(0);
    has_ear[host] = chain_at(middle) != host && !encloses(arcs[host], middle);
  }
  return has_ear;
}

/// Makes each edge a chain, so that all that meet at a vertex have a joint there.
void split_at_vertices(std::vector<StrokeChain>& chains) {
  std::vector<StrokeChain> single;
  for (StrokeChain& chain : chains) {
    for (ChainEdge& edge : chain.edges) single.push_back({{std::move(edge)}});
  }
  chains = std::move(single);
}

bool is_outline_in_doubt(const WeldedRing& ring, const WeldTolerances& tolerances) {
  double total = 0;
  std::size_t count = 0;
  for (const Gap& gap : ring.gaps) {
    if (gap.width <= tolerances.gap(ring.measures.size)) continue;
    total += gap.width;
    ++count;
  }
  return count > 0 && !is_bare_sliver(ring) && 10 * total < ring.measures.length;
}

}  // namespace

Outlines close_rings(std::vector<StrokeChain> strokes, Closing closing,
                     const WeldTolerances& tolerances, const Options& options, Doubles& doubles) {
  Outlines outlines;
  if (options.fill != Fill::polygons) {
    for (const StrokeChain& walk : take_closed_walks(strokes)) outlines.rings.emplace_back(walk);
  }
  drop_doubled_strokes(strokes, tolerances, doubles);
  std::vector<StrokeChain> closed;
  take_closed(strokes, closed);
  link_chains(strokes);
  take_closed(strokes, closed);
  join_free_ends(strokes, tolerances);
  take_closed(strokes, closed);

  const std::vector<bool> has_ear = find_ears(closed, strokes, tolerances);
  for (std::size_t i = 0; i < closed.size(); ++i) {
    if (has_ear[i] || is_sliver(closed[i])) {
      strokes.push_back(std::move(closed[i]));
    } else {
      add_outlines(closed[i], tolerances, options, outlines);
    }
  }
  join_ends_to_edges(strokes, tolerances);
  if (closing == Closing::in_doubt) {
    closed.clear();
    split_at_vertices(strokes);
    take_closed(strokes, closed);
    link_chains(strokes);
    bridge_wide_gaps(strokes);
    take_closed(strokes, closed);
    for (const StrokeChain& chain : closed) add_outlines(chain, tolerances, options, outlines);
  }
  add_outlines(std::move(strokes), tolerances, options, outlines);

  std::erase_if(outlines.rings, [&](const WeldedRing& ring) {
    if (closing == Closing::in_doubt) return !is_outline_in_doubt(ring, tolerances);
    return !tolerances.distance && ring.widest_gap() > tolerances.gap(ring.measures.size);
  });
  return outlines;
}

}  // namespace lamina::detail
