#include "ring_index.hpp"

#include <algorithm>

namespace lamina::detail {

RingIndex::RingIndex(std::span<const WeldedRing> rings, const WeldTolerances& tolerances)
    : rings_(rings),
      tolerances_(tolerances),
      edges_(rings.size(), [&](std::uint32_t ring) { return std::span(rings[ring].arcs); }) {
  for (const WeldedRing& ring : rings) largest_size_ = std::max(largest_size_, ring.measures.size);
}

// A wide weld distance is for gaps in outlines, and does not make all that is near a ring touch it.
bool RingIndex::is_on_a_ring(Xy point, std::uint32_t except) const {
  const auto is_near = [&](const EdgeIndex::Foot& foot) {
    return foot.path != except &&
           foot.distance <= tolerances_.curl(rings_[foot.path].measures.size);
  };
  return edges_.nearest(point, tolerances_.curl(largest_size_), is_near).has_value();
}

std::optional<double> RingIndex::distance_of_double(StrokeChain stroke) const {
  if (less(stroke.to(), stroke.from())) stroke.reverse();  // Its direction must not matter.
  const std::vector<BulgeArc> arcs = stroke.bulge_arcs();
  const PathMeasures measures(arcs);
  const auto reach = [&](double size) {
    return tolerances_.repetition(size) - measuring_error(measures.box);
  };
  const std::optional<EdgeIndex::Foot> foot = edges_.nearest(arcs[0].at(0), reach(largest_size_));
  if (!foot) return std::nullopt;
  return edges_.greatest_distance(arcs, reach(rings_[foot->path].measures.size));
}

// A ring whose edges follow those of others, and do not just end there, is a neighbour of theirs.
std::uint32_t RingIndex::ring_round_bend_lines(std::uint32_t ring) const {
  const WeldedRing& own = rings_[ring];
  std::uint32_t outer = none;
  const auto ends_on_outer = [&](const Point& end) {
    const auto is_near = [&](const EdgeIndex::Foot& foot) {
      const PathMeasures& other = rings_[foot.path].measures;
      return (outer == none || foot.path == outer) &&
             std::abs(other.root_of_area) > std::abs(own.measures.root_of_area) &&
             foot.distance <= tolerances_.curl(other.size);
    };
    const auto foot = edges_.nearest(Xy::of(end), tolerances_.curl(largest_size_), is_near);
    if (foot) outer = foot->path;
    return foot.has_value();
  };
  const auto is_bend_line = [&](const Node& node) {
    return !node.curve || (node.turn == 0 && ends_on_outer(node.curve->arc.from()) &&
                           ends_on_outer(node.curve->arc.to()));
  };
  if (!std::ranges::all_of(own.nodes, is_bend_line) || outer == none) return none;
  const BulgeArc longest = std::ranges::max(own.arcs, {}, &BulgeArc::length);
  const auto follows_another = [&](const BulgeArc& arc) {
    return arc.length() > longest.length() / 8 && is_on_a_ring(arc.at(0), ring);
  };
  return std::ranges::none_of(own.arcs, follows_another) &&
                 encloses(rings_[outer].arcs, longest.at(0))
             ? outer
             : none;
}

}  // namespace lamina::detail
