// Strokes, linked end to end. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/bulge_arc.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/welding.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace lamina::detail {

/// An edge of a stroke or a piece of one, or a bridge over a gap.
struct ChainEdge {
  Arc arc;
  std::uint32_t number = none;  ///< Among the edges of all strokes; none for a bridge.
  std::uint32_t copies = 1;     ///< How often it was drawn.
  bool is_reversed = false;     ///< Against the direction of its stroke.
  double shift = 0;             ///< How far it may lie from its stroke.
  std::array<Gap, 2> gaps{};    ///< Those that were closed at its start and its end.

  [[nodiscard]] bool is_bridge() const { return number == none; }
};

/// In doubles.
double length_of(const Arc& edge);

struct StrokeChain {
  std::vector<ChainEdge> edges;  ///< At least one.

  [[nodiscard]] const Point& from() const { return edges.front().arc.from(); }
  [[nodiscard]] const Point& to() const { return edges.back().arc.to(); }
  [[nodiscard]] bool is_closed() const { return from() == to(); }
  /// Of its edges, the one that was drawn first.
  [[nodiscard]] const ChainEdge& first_drawn() const;

  void reverse();
  [[nodiscard]] std::vector<BulgeArc> bulge_arcs() const;
  [[nodiscard]] std::vector<Node> nodes() const;
  [[nodiscard]] Box box() const;
};

/// The graph of some chains. Its nodes, the joints, are their distinct ends in (x, y) order. Chain
/// i has the ends 2i and 2i + 1, so end ^ 1 is the other one.
struct Joints {
  explicit Joints(std::span<const StrokeChain> chains);

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(points.size()); }
  [[nodiscard]] std::uint32_t degree(std::uint32_t joint) const {
    return first[joint + 1] - first[joint];
  }
  [[nodiscard]] std::span<const std::uint32_t> ends_at(std::uint32_t joint) const {
    return {ends.data() + first[joint], degree(joint)};
  }
  [[nodiscard]] bool is_free(std::uint32_t end) const { return degree(joint_of[end]) == 1; }

  std::vector<Point> points;            ///< By joint.
  std::vector<std::uint32_t> first;     ///< By joint, and one more: a place in `ends`.
  std::vector<std::uint32_t> ends;      ///< Joint after joint.
  std::vector<std::uint32_t> joint_of;  ///< By end.
};

/// Moves the closed chains to another list.
void take_closed(std::vector<StrokeChain>& chains, std::vector<StrokeChain>& closed);

/// Links the chains at each joint where just two meet.
void link_chains(std::vector<StrokeChain>& chains);

/// Takes out the chains that form closed walks in their own directions: the components in which as
/// many chains leave each joint as arrive there. Returns those walks.
std::vector<StrokeChain> take_closed_walks(std::vector<StrokeChain>& chains);

}  // namespace lamina::detail
