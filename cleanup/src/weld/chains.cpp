#include "chains.hpp"

#include <lamina/internal/disjoint_sets.hpp>

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

namespace lamina::detail {
namespace {

/// Empties the chain that starts with an end, and appends it to another.
void go_on_along(std::vector<StrokeChain>& chains, std::uint32_t end, StrokeChain& walk) {
  StrokeChain next = std::exchange(chains[end / 2], {});
  if (end % 2 == 1) next.reverse();
  if (walk.edges.empty()) {
    walk = std::move(next);
  } else {
    std::ranges::move(next.edges, std::back_inserter(walk.edges));
  }
}

}  // namespace

double length_of(const Arc& edge) {
  if (edge.form() == Arc::Form::segment) return (Xy::of(edge.to()) - Xy::of(edge.from())).length();
  std::vector<BulgeArc> halves;
  append_bulge_arcs(edge, halves);
  return halves[0].length() * static_cast<double>(halves.size());
}

const ChainEdge& StrokeChain::first_drawn() const {
  return *std::ranges::min_element(edges, {}, &ChainEdge::number);
}

void StrokeChain::reverse() {
  std::ranges::reverse(edges);
  for (ChainEdge& edge : edges) {
    reverse_path({&edge.arc, 1});
    std::swap(edge.gaps[0], edge.gaps[1]);
    edge.is_reversed = !edge.is_reversed;
  }
}

std::vector<BulgeArc> StrokeChain::bulge_arcs() const {
  std::vector<BulgeArc> arcs;
  arcs.reserve(edges.size());
  for (const ChainEdge& edge : edges) append_bulge_arcs(edge.arc, arcs);
  return arcs;
}

std::vector<Node> StrokeChain::nodes() const {
  std::vector<Node> path;
  path.reserve(edges.size() + 3);
  path.push_back({ArcPoint(from())});
  for (const ChainEdge& edge : edges) extend(path, edge.arc);
  return path;
}

Box StrokeChain::box() const {
  Box all;
  for (const BulgeArc& arc : bulge_arcs()) all = all | arc.box();
  return all;
}

Joints::Joints(std::span<const StrokeChain> chains)
    : ends(2 * chains.size()), joint_of(2 * chains.size()) {
  std::vector<Point> places;
  places.reserve(ends.size());
  for (const StrokeChain& chain : chains) places.insert(places.end(), {chain.from(), chain.to()});
  std::iota(ends.begin(), ends.end(), 0);
  std::stable_sort(ends.begin(), ends.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return less(places[a], places[b]); });
  for (std::uint32_t i = 0; i < ends.size(); ++i) {
    if (points.empty() || !same(points.back(), places[ends[i]])) {
      points.push_back(places[ends[i]]);
      first.push_back(i);
    }
    joint_of[ends[i]] = size() - 1;
  }
  first.push_back(static_cast<std::uint32_t>(ends.size()));
}

void take_closed(std::vector<StrokeChain>& chains, std::vector<StrokeChain>& closed) {
  for (StrokeChain& chain : chains) {
    if (chain.is_closed()) closed.push_back(std::exchange(chain, {}));
  }
  std::erase_if(chains, [](const StrokeChain& chain) { return chain.edges.empty(); });
}

// Chains between other joints come first. Whatever is left then lies on a cycle.
void link_chains(std::vector<StrokeChain>& chains) {
  const Joints joints(chains);
  std::vector<StrokeChain> linked;
  for (const bool starts_cycles : {false, true}) {
    for (const std::uint32_t start : joints.ends) {
      if (chains[start / 2].edges.empty()) continue;
      if (!starts_cycles && joints.degree(joints.joint_of[start]) == 2) continue;
      StrokeChain& walk = linked.emplace_back();
      for (std::uint32_t end = start; !chains[end / 2].edges.empty();) {
        go_on_along(chains, end, walk);
        const std::span<const std::uint32_t> met = joints.ends_at(joints.joint_of[end ^ 1]);
        if (met.size() == 2) end = met[met[0] == (end ^ 1) ? 1 : 0];
      }
    }
  }
  chains = std::move(linked);
}

std::vector<StrokeChain> take_closed_walks(std::vector<StrokeChain>& chains) {
  std::vector<StrokeChain> walks;
  take_closed(chains, walks);
  const Joints joints(chains);
  DisjointSets components(nullptr, joints.size());
  std::vector<std::vector<std::uint32_t>> leaving(joints.size());
  for (std::uint32_t end = 0; end < joints.ends.size(); end += 2) {
    components.unite(joints.joint_of[end], joints.joint_of[end + 1]);
    leaving[joints.joint_of[end]].push_back(end);
  }
  std::vector<bool> is_unbalanced(joints.size());
  for (std::uint32_t joint = 0; joint < joints.size(); ++joint) {
    if (2 * leaving[joint].size() != joints.degree(joint))
      is_unbalanced[components.find(joint)] = true;
  }
  for (std::uint32_t start = 0; start < joints.size(); ++start) {
    if (is_unbalanced[components.find(start)] || leaving[start].empty()) continue;
    StrokeChain& walk = walks.emplace_back();
    for (std::uint32_t joint = start; !leaving[joint].empty();) {
      const std::uint32_t end = leaving[joint].back();
      leaving[joint].pop_back();
      go_on_along(chains, end, walk);
      joint = joints.joint_of[end + 1];
    }
  }
  std::erase_if(chains, [](const StrokeChain& chain) { return chain.edges.empty(); });
  return walks;
}

}  // namespace lamina::detail
