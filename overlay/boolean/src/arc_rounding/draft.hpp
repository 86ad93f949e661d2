#pragma once

#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/shape_data.hpp>

#include <vector>

namespace lamina::detail {

/// Whether the edge has the numbers that it was given in, and those are doubles in this form.
bool is_writable(Nodes edge, Arc::Form form);

/// An exact edge on its way into doubles. docs/internals/arcs.md derives how far it moves.
class Draft {
 public:
  Draft(Nodes edge, Arc::Form form);

  [[nodiscard]] Nodes edge() const { return edge_; }
  /// Whether it has kept its numbers so far.
  [[nodiscard]] bool is_untouched() const { return is_writable_ && shift_ == 0; }
  /// That of the largest coordinate of what it is now.
  [[nodiscard]] double ulp() const;

  /// Moves the apex to the right, or by a negative distance to the left. The ends stay, and a
  /// straight edge stays straight.
  void nudge(double distance);

  /// Adds what it is now to the open path: one edge or two halves. False if it has collapsed.
  bool add_to(ShapeBuilder& builder) const;

 private:
  Nodes edge_;
  Arc::Form form_;
  bool is_writable_;
  std::vector<MinorArc> halves_;  // Unless it is untouched. A straight edge is one with no bulge.
  double shift_ = 0;
};

}  // namespace lamina::detail
