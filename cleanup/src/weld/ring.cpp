#include "ring.hpp"

#include <algorithm>

namespace lamina::detail {

WeldedRing::WeldedRing(const StrokeChain& chain) : nodes(chain.nodes()) {
  arcs.reserve(chain.edges.size());
  uses.reserve(chain.edges.size());
  for (const ChainEdge& edge : chain.edges) {
    append_bulge_arcs(edge.arc, arcs);
    add_use(edge, length_of(edge.arc), true);
    for (const Gap& gap : edge.gaps) {
      if (gap.width > 0) gaps.push_back(gap);
    }
  }
  measures = PathMeasures(arcs);
}

void WeldedRing::add_use(const ChainEdge& edge, double length, bool runs_along) {
  if (edge.is_bridge()) return;
  uses.push_back({edge.number, length});
  first_edge = std::min(first_edge, edge.number);
  length_as_drawn += runs_along != edge.is_reversed ? length : -length;
  shift = std::max(shift, edge.shift);
}

void WeldedRing::measure() {
  append_bulge_arcs(nodes, arcs);
  measures = PathMeasures(arcs);
}

double WeldedRing::widest_gap() const {
  return gaps.empty() ? 0 : std::ranges::max(gaps, {}, &Gap::width).width;
}

}  // namespace lamina::detail
