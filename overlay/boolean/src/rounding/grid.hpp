#pragma once

#include <lamina/internal/input.hpp>

namespace lamina::detail {

/// The square cells round the multiples of a step. A cell holds its left and bottom sides, and not
/// its right and top.
class Grid {
 public:
  /// Throws unless the step is positive.
  explicit Grid(NumberView step);

  /// No less than the step.
  [[nodiscard]] double step_at_most() const { return step_at_most_; }

  /// The centre of the point's cell.
  [[nodiscard]] Point centre_of(const Point& point) const;

  /// A rectangle of cells, by the centres of those in its corners.
  struct Block {
    const Point& bottom_left;
    const Point& bottom_right;
    const Point& top_left;
    const Point& top_right;
  };

  /// Whether the line through a support meets a cell of the block.
  [[nodiscard]] bool line_meets(const Support& line, const Block& block) const;

 private:
  Point step_;  // In both coordinates.
  bool is_power_of_two_;
  double step_at_most_;
  // From a centre to the cell's corners.
  Point bottom_left_;
  Point bottom_right_;
  Point top_left_;
  Point top_right_;
};

}  // namespace lamina::detail
