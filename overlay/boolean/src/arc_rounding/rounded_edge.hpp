// One edge, rounded to doubles. docs/internals/arcs.md derives how far it moves. The caller holds a
// StandardFloatMode.
#pragma once

#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/tangent_fan.hpp>

#include <vector>

namespace lamina::detail {

/// Whether the edge is a whole input edge, whose numbers are doubles and have this form.
bool is_writable(Nodes edge, Arc::Form form);
/// Whether all edges and points of the shape are.
bool is_writable(const Shape& shape, Arc::Form form);

/// A writable edge keeps its numbers until it is nudged. Any other has its ends, and its middle
/// point or bulge, at the nearest doubles. An arc of more than 180° is then two halves.
class RoundedEdge {
 public:
  /// The exact edge must outlive this.
  RoundedEdge(Nodes exact, Arc::Form form);

  [[nodiscard]] bool is_straight() const { return exact_.front().turn == 0; }
  [[nodiscard]] bool keeps_its_numbers() const { return is_writable_ && shift_ == 0; }
  /// The ulp of its largest coordinate.
  [[nodiscard]] double ulp() const;

  /// Moves the middle of an arc to the right, or by a negative distance to the left. The ends stay.
  void nudge(double distance);

  /// The rounded vertex at an end that has no stub yet.
  [[nodiscard]] Point vertex(EdgeEnd end) const;
  /// How it leaves that vertex. Only for an edge that has not been nudged.
  [[nodiscard]] IncidentEdge seen_from(EdgeEnd end) const;
  /// Replaces what seen_from() gave. Nudges leave the stub alone.
  void set_stub(EdgeEnd end, const Stub& stub);

  /// Adds it to the open path, unless it has collapsed to a point.
  void add_to(ShapeBuilder& builder, bool is_reversed = false) const;

 private:
  /// A half as it is written.
  [[nodiscard]] Arc written(const MinorArc& half) const;

  Nodes exact_;
  Arc::Form form_;
  bool is_writable_;
  std::vector<MinorArc> halves_;  // One or two; none while it keeps its numbers.
  std::vector<Arc> first_stub_;   // At most one each, in the direction of the edge.
  std::vector<Arc> last_stub_;
  double shift_ = 0;  // The sum of the nudges.
};

}  // namespace lamina::detail
