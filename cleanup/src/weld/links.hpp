// What the two ways of closing gaps share: which gaps to close, and how a chain reaches over one.
#pragma once

#include "chains.hpp"

#include <functional>
#include <vector>

namespace lamina::detail {

/// A gap that might be closed, from an end to another chain or to its own.
struct GapLink {
  std::uint32_t end;
  std::uint32_t chain;
  double width;
};

/// The limit on a gap depends on the size of what it joins, and that on which gaps close. So the
/// links are taken from the narrowest up, as in Kruskal's algorithm, and a group of chains is
/// joined whenever its widest link is within limit(its size). Returns for each link the size of the
/// largest such group that holds it, or nothing if it stays open.
std::vector<std::optional<double>> sizes_joined_by(std::span<const GapLink> links,
                                                   std::span<const StrokeChain> chains,
                                                   const std::function<double(double)>& limit);

/// The pieces of an edge between points that lie on it or near it. A point names the edge's
/// BulgeArc and its parameter there.
struct EdgeCut {
  std::size_t arc;
  double parameter;
  Point point;
};
std::vector<ChainEdge> cut_edge(const ChainEdge& edge, std::vector<EdgeCut> cuts);

/// Lets a chain end at a point, or start there, if that moves it by at most `limit`. Either the end
/// moves straight there, or the edge is extended or trimmed along its own line or circle.
bool try_to_move_end(StrokeChain& chain, bool is_start, const Point& target, double width,
                     double limit);

/// Adds a straight edge from the end, or the start, to the point.
void add_bridge(StrokeChain& chain, bool is_start, const Point& target, double width);

}  // namespace lamina::detail
