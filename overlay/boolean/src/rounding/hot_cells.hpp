#pragma once

#include "grid.hpp"

#include <lamina/options.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

/// An edge, or a stretch of one, as a grid sees it.
struct GridSegment {
  Support line;
  const Point* start;  ///< The centres of two cells that it passes.
  const Point* end;
};

/// The hot cells of a grid, in a k-d tree. Its boxes are exact, since thousands of cells may have
/// the same nearest doubles.
class HotCells {
 public:
  /// The centres differ, and number the cells. O(n log n).
  HotCells(const Grid& grid, std::vector<Point> centres, const Options& options);

  [[nodiscard]] const Point& centre(std::uint32_t cell) const { return centres_[cell]; }

  /// Adds the cells that a segment passes between its two, in its order. If they are more than
  /// `most`, adds none and returns false.
  bool add_passed(const GridSegment& segment, std::size_t most,
                  std::vector<std::uint32_t>& cells) const;

  /// The first of those cells in a fixed order that looks random, or `none`.
  [[nodiscard]] std::uint32_t pivot(const GridSegment& segment) const;

  /// A number's place in that order. No two have the same.
  static std::uint32_t shuffled(std::uint32_t number);

 private:
  struct Node {
    std::array<Point, 4> corners;  // Of the box round its centres, in the order of Grid::Block.
    std::uint32_t begin;           // Its cells, in `order_`.
    std::uint32_t end;
    std::uint32_t second = none;  // Its second child, if it has any. The first follows it.
    std::uint32_t least = none;   // Of its cells, shuffled.
  };
  class Test;

  std::uint32_t build(std::uint32_t begin, std::uint32_t end, Axis axis, const Options& options);
  template <class Enter, class Visit>
  void search(std::uint32_t index, const Test& test, const Enter& enter, const Visit& visit) const;

  const Grid& grid_;
  std::vector<Point> centres_;
  std::vector<std::uint32_t> order_;
  std::vector<Node> nodes_;
};

}  // namespace lamina::detail
