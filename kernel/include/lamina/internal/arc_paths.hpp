// Paths of lines and arcs, cut into pieces that are monotone in (x, y) order. The caller holds a
// StandardFloatMode.
#pragma once

#include <lamina/internal/box.hpp>
#include <lamina/internal/curves.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace lamina::detail {

/// A point of a path, and the piece that leaves it.
struct Node {
  ArcPoint point;
  CurveRef curve{};      ///< Null if no piece leaves, or one of no length.
  std::int8_t turn = 0;  ///< 1 counter-clockwise, -1 clockwise, 0 straight.
  bool is_cut = false;   ///< It only makes an arc monotone, and is no vertex.
};

/// A path, or one edge of it: its first node, its cuts and the node where it ends.
using Nodes = std::span<const Node>;

/// Calls visit(Nodes) for each edge of a path.
template <class Visit>
void for_each_edge(Nodes path, Visit&& visit) {
  for (std::size_t begin = 0, end = 1; end < path.size(); ++end) {
    if (path[end].is_cut) continue;
    visit(path.subspan(begin, end - begin + 1));
    begin = end;
  }
}

/// Lets the last of the nodes go on along a curve to a point on it, with the cuts that this takes.
/// An arc that ends where it starts goes all the way round.
void extend(std::vector<Node>& nodes, CurveRef curve, int turn, ArcPoint to);
/// The same along a whole input edge.
void extend(std::vector<Node>& nodes, const Arc& arc);

/// Turns a path round. A whole circle stays counter-clockwise.
void reverse_path(std::span<Arc> edges);
/// The same for nodes, of which each piece then leaves the one at which it arrived.
void reverse_path(std::span<Node> nodes);

/// Holds all points of a path, or of several in a row, as far as the range of doubles goes.
Box box_of(Nodes path);

/// Whether the point is an end of the input edge that gave the curve.
bool is_given_end(const Curve& curve, const ArcPoint& point);

/// Whether a curved edge is all of the input edge that gave its curve, and no clockwise circle.
bool is_whole_arc(Nodes edge);

/// The edge in the numbers that it was given in, turned round if need be. Nothing if it is but a
/// part of an arc, or a clockwise circle, or has an end that is not a given point or in doubles.
std::optional<Arc> given_arc(Nodes edge);

/// Appends the edge exactly, which takes two halves for a clockwise circle. Returns false if an
/// end is irrational.
bool append_exact_arcs(Nodes edge, std::vector<Arc>& arcs);

}  // namespace lamina::detail
