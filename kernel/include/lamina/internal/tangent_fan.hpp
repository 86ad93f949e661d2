// Rounds arcs that leave one vertex along a common tangent, and keeps their order.
//
// Such a *fan* is ordered by curvature alone. Rounding turns each tangent a little, at random, so
// half of all pairs come to cross near the vertex: n arcs make about n² / 4 crossings. To prevent
// that, each arc begins with a *stub*, a short arc of its own whose tangent is set far more finely
// than rounding would leave it. The stubs' tangents are spread in the order of the curvatures.
//
// Nothing here decides whether a result is valid; an exact sweep does that afterwards. The caller
// holds a StandardFloatMode.
#pragma once

#include <lamina/internal/arc_approximation.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace lamina::detail {

/// Fewer arcs make so few crossings that they are left to the ordinary repair.
inline constexpr std::size_t smallest_fan = 8;

enum class EdgeEnd { first, last };

/// An edge at a vertex.
struct IncidentEdge {
  MinorArc arc;  ///< The edge or its nearer half, leaving the vertex.
  bool is_straight;
  Arc written;  ///< What is written there without a stub, in the edge's own direction.
  EdgeEnd end;  ///< The end of `written` that is at the vertex.
};

/// An arc in two pieces, which both lead away from the vertex.
struct Stub {
  std::size_t edge;  ///< Its place among the incident edges.
  Arc arc;           ///< In doubles, and within 8 ulps of the arc that has IncidentEdge's bulge.
  MinorArc rest;     ///< Of that same arc.
};

/// Stubs for the arcs of each fan at a vertex whose written tangents are out of order. O(n log n).
std::vector<Stub> stubs_for_fans(std::span<const IncidentEdge> edges, Arc::Form form);

}  // namespace lamina::detail
