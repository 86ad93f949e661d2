#include "links.hpp"

#include <lamina/internal/disjoint_sets.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace lamina::detail {
namespace {

Arc arc_with(const Point& from, const Point& to, double bulge) {
  return bulge == 0 || from == to ? Arc(from, to) : Arc::with_bulge(from, to, bulge);
}

/// An arc that keeps its bulge while one end moves is mapped by a similarity, which fixes the other
/// end. So its points move in proportion to their distance from that. Up to 180° none moves further
/// than the end, and up to this bulge none twice as far.
constexpr double greatest_bulge = 1.5;

/// Gives the last edge another end.
bool try_to_move_last_end(std::vector<ChainEdge>& edges, const Point& target, double width,
                          double limit) {
  std::vector<BulgeArc> arcs;
  append_bulge_arcs(edges.back().arc, arcs);
  const BulgeArc& last = arcs.back();
  double bulge = last.bulge;
  double shift = width;
  if (width > limit) {
    const double parameter = last.project(Xy::of(target));
    const BulgeArc along = last.between(-1, parameter);
    bulge = along.bulge;
    shift = 2 * (along.to - Xy::of(target)).length() + measuring_error(last.box() | along.box());
    if (!(parameter > -1 && std::abs(bulge) <= greatest_bulge && shift <= limit)) return false;
  }
  if (!last.from.is_finite() || !std::isfinite(bulge)) return false;
  if (arcs.size() > 1) {
    const std::vector<ChainEdge> halves = cut_edge(edges.back(), {});
    edges.back() = halves.front();
    edges.insert(edges.end(), halves.begin() + 1, halves.end());
  }
  ChainEdge& edge = edges.back();
  if (edge.arc.from() == target) return false;
  edge.gaps[1] = {Xy::of(edge.arc.to()), Xy::of(target), width};
  edge.arc = arc_with(edge.arc.from(), target, bulge);
  edge.shift += shift;
  return true;
}

}  // namespace

// A merge is a node of a tree, whose parent is the next merge of its group.
std::vector<std::optional<double>> sizes_joined_by(std::span<const GapLink> links,
                                                   std::span<const StrokeChain> chains,
                                                   const std::function<double(double)>& limit) {
  std::vector<std::uint32_t> order(links.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::uint32_t link) { return links[link].width; });

  DisjointSets groups(nullptr, chains.size());
  std::vector<Box> boxes;
  boxes.reserve(chains.size());
  for (const StrokeChain& chain : chains) boxes.push_back(chain.box());
  std::vector<std::uint32_t> last_merge(chains.size(), none);
  std::vector<std::uint32_t> parents(links.size(), none);
  std::vector<std::optional<double>> sizes(links.size());
  for (const std::uint32_t link : order) {
    const std::uint32_t a = groups.find(links[link].end / 2);
    const std::uint32_t b = groups.find(links[link].chain);
    for (const std::uint32_t group : {a, b}) {
      if (last_merge[group] != none) parents[last_merge[group]] = link;
    }
    groups.unite(a, b);
    last_merge[std::min(a, b)] = link;
    const double size = larger_side(boxes[std::min(a, b)] = boxes[a] | boxes[b]);
    if (links[link].width <= limit(size)) sizes[link] = size;
  }
  for (auto link = order.rbegin(); link != order.rend(); ++link) {
    if (parents[*link] != none && sizes[parents[*link]]) sizes[*link] = sizes[parents[*link]];
  }
  return sizes;
}

// Each piece is the true one with both ends moved, so it moves by at most the sum of the two.
std::vector<ChainEdge> cut_edge(const ChainEdge& edge, std::vector<EdgeCut> cuts) {
  std::vector<BulgeArc> arcs;
  append_bulge_arcs(edge.arc, arcs);
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    cuts.push_back({i, 1, i + 1 < arcs.size() ? arcs[i].to.point() : edge.arc.to()});
  }
  std::ranges::stable_sort(cuts, {},
                           [](const EdgeCut& cut) { return std::pair(cut.arc, cut.parameter); });
  std::vector<ChainEdge> pieces;
  EdgeCut last{0, -1, edge.arc.from()};
  for (const EdgeCut& cut : cuts) {
    const BulgeArc& arc = arcs[cut.arc];
    const BulgeArc part = arc.between(last.arc == cut.arc ? last.parameter : -1, cut.parameter);
    if (cut.point != last.point) {
      ChainEdge& piece = pieces.emplace_back(edge);
      piece.arc = arc_with(last.point, cut.point, part.bulge);
      piece.gaps = {};
      piece.shift += (part.from - Xy::of(last.point)).length() +
                     (part.to - Xy::of(cut.point)).length() + measuring_error(arc.box());
    }
    last = cut;
  }
  if (pieces.empty()) return {edge};
  pieces.front().gaps[0] = edge.gaps[0];
  pieces.back().gaps[1] = edge.gaps[1];
  return pieces;
}

bool try_to_move_end(StrokeChain& chain, bool is_start, const Point& target, double width,
                     double limit) {
  if (!is_start) return try_to_move_last_end(chain.edges, target, width, limit);
  StrokeChain first{{chain.edges.front()}};
  first.reverse();
  if (!try_to_move_last_end(first.edges, target, width, limit)) return false;
  first.reverse();
  chain.edges.front() = first.edges.back();
  chain.edges.insert(chain.edges.begin(), first.edges.begin(), first.edges.end() - 1);
  return true;
}

void add_bridge(StrokeChain& chain, bool is_start, const Point& target, double width) {
  ChainEdge bridge{is_start ? Arc(target, chain.from()) : Arc(chain.to(), target)};
  bridge.gaps[0] = {Xy::of(bridge.arc.from()), Xy::of(bridge.arc.to()), width};
  chain.edges.insert(is_start ? chain.edges.begin() : chain.edges.end(), std::move(bridge));
}

}  // namespace lamina::detail
