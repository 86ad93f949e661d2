#include "hot_cells.hpp"

#include <lamina/rational.hpp>

#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {
namespace {

/// The point with the x of one and the y of another.
Point corner_of(const Point& with_x, const Point& with_y) {
  if (compare(with_x, with_y, y_axis) == 0) return with_x;
  if (compare(with_x, with_y, x_axis) == 0) return with_y;
  if (are_doubles(with_x, with_y)) return PointAccess::make(with_x.x(), with_y.y());
  return {exact_x(with_x), exact_y(with_y)};
}

}  // namespace

/// Along the segment's line, the segment and a block's columns and rows are three intervals. They
/// share a point if each two do: if the block reaches between the cells of the ends, and the line
/// meets it.
class HotCells::Test {
 public:
  Test(const Grid& grid, const GridSegment& segment) : grid_(grid), segment_(segment) {
    for (const Axis axis : {x_axis, y_axis}) {
      const bool rises = compare(*segment.start, *segment.end, axis) <= 0;
      low_[axis] = rises ? segment.start : segment.end;
      high_[axis] = rises ? segment.end : segment.start;
    }
  }

  [[nodiscard]] bool meets(const Node& node) const {
    const auto& [bottom_left, bottom_right, top_left, top_right] = node.corners;
    if (!reaches(bottom_left, top_right)) return false;
    // Most edges are short, and this is the cheaper answer.
    const Point& start = *segment_.start;
    if (bottom_left.x() < start.x() && start.x() < top_right.x() && bottom_left.y() < start.y() &&
        start.y() < top_right.y()) {
      return true;
    }
    return grid_.line_meets(segment_.line, {bottom_left, bottom_right, top_left, top_right});
  }

  [[nodiscard]] bool passes(const Point& centre) const {
    return reaches(centre, centre) && !same(centre, *segment_.start) &&
           !same(centre, *segment_.end) &&
           grid_.line_meets(segment_.line, {centre, centre, centre, centre});
  }

 private:
  [[nodiscard]] bool reaches(const Point& low, const Point& high) const {
    return compare(low, *high_[x_axis], x_axis) <= 0 && compare(high, *low_[x_axis], x_axis) >= 0 &&
           compare(low, *high_[y_axis], y_axis) <= 0 && compare(high, *low_[y_axis], y_axis) >= 0;
  }

  const Grid& grid_;
  const GridSegment& segment_;
  std::array<const Point*, 2> low_{};  // By axis: the end with the lesser coordinate.
  std::array<const Point*, 2> high_{};
};

HotCells::HotCells(const Grid& grid, std::vector<Point> centres, const Options& options)
    : grid_(grid), centres_(std::move(centres)), order_(centres_.size()) {
  std::iota(order_.begin(), order_.end(), 0);
  if (!order_.empty()) build(0, static_cast<std::uint32_t>(order_.size()), x_axis, options);
}

// Multiplying by an odd number and folding the upper bits in can both be undone.
std::uint32_t HotCells::shuffled(std::uint32_t number) {
  for (int round = 0; round < 3; ++round) number = (number ^ number >> 15) * 0x9E3779B1U;
  return number;
}

std::uint32_t HotCells::build(std::uint32_t begin, std::uint32_t end, Axis axis,
                              const Options& options) {
  constexpr std::uint32_t largest_leaf = 12;
  if (end - begin >= steps_between_reports) report_share(options, begin, order_.size());
  const auto index = static_cast<std::uint32_t>(nodes_.size());
  nodes_.emplace_back();
  Node node{{}, begin, end};
  std::array<const Point*, 2> low{&centres_[order_[begin]], &centres_[order_[begin]]};
  std::array<const Point*, 2> high = low;
  const auto hold = [&](const Point& least, const Point& greatest, std::uint32_t rank) {
    for (const Axis along : {x_axis, y_axis}) {
      if (compare(least, *low[along], along) < 0) low[along] = &least;
      if (compare(greatest, *high[along], along) > 0) high[along] = &greatest;
    }
    node.least = std::min(node.least, rank);
  };

  if (end - begin <= largest_leaf) {
    for (std::uint32_t i = begin; i < end; ++i) {
      hold(centres_[order_[i]], centres_[order_[i]], shuffled(order_[i]));
    }
  } else {
    const Axis other = axis == x_axis ? y_axis : x_axis;
    const std::uint32_t middle = begin + (end - begin) / 2;
    std::nth_element(order_.begin() + begin, order_.begin() + middle, order_.begin() + end,
                     [&](std::uint32_t a, std::uint32_t b) {
                       const int sign = compare(centres_[a], centres_[b], axis);
                       return (sign != 0 ? sign : compare(centres_[a], centres_[b], other)) < 0;
                     });
    build(begin, middle, other, options);
    node.second = build(middle, end, other, options);
    for (const Node* child : {&nodes_[index + 1], &nodes_[node.second]}) {
      hold(child->corners.front(), child->corners.back(), child->least);
    }
  }
  node.corners = {corner_of(*low[x_axis], *low[y_axis]), corner_of(*high[x_axis], *low[y_axis]),
                  corner_of(*low[x_axis], *high[y_axis]), corner_of(*high[x_axis], *high[y_axis])};
  nodes_[index] = std::move(node);
  return index;
}

/// Calls visit(cell) for the cells of the leaves that the segment meets, unless enter(node) refuses
/// a node on the way. It tries the child with the earlier cell first.
template <class Enter, class Visit>
void HotCells::search(std::uint32_t index, const Test& test, const Enter& enter,
                      const Visit& visit) const {
  const Node& node = nodes_[index];
  if (!enter(node) || !test.meets(node)) return;
  if (node.second == none) {
    for (std::uint32_t i = node.begin; i < node.end; ++i) visit(order_[i]);
    return;
  }
  const bool is_first_earlier = nodes_[index + 1].least == node.least;
  search(is_first_earlier ? index + 1 : node.second, test, enter, visit);
  search(is_first_earlier ? node.second : index + 1, test, enter, visit);
}

bool HotCells::add_passed(const GridSegment& segment, std::size_t most,
                          std::vector<std::uint32_t>& cells) const {
  if (nodes_.empty() || same(*segment.start, *segment.end)) return true;
  const std::size_t before = cells.size();
  const Test test(grid_, segment);
  const auto has_room = [&] { return cells.size() - before <= most; };
  search(
      0, test, [&](const Node& /*node*/) { return has_room(); },
      [&](std::uint32_t cell) {
        if (test.passes(centres_[cell])) cells.push_back(cell);
      });
  if (!has_room()) {
    cells.resize(before);
    return false;
  }
  const int along_x = compare(*segment.start, *segment.end, x_axis);
  const int along_y = compare(*segment.start, *segment.end, y_axis);
  std::sort(cells.begin() + static_cast<std::ptrdiff_t>(before), cells.end(),
            [&](std::uint32_t a, std::uint32_t b) {
              const int by_x = compare(centres_[a], centres_[b], x_axis) * along_x;
              return (by_x != 0 ? by_x : compare(centres_[a], centres_[b], y_axis) * along_y) > 0;
            });
  return true;
}

std::uint32_t HotCells::pivot(const GridSegment& segment) const {
  const Test test(grid_, segment);
  std::uint32_t best = none;
  std::uint64_t rank = UINT64_MAX;
  search(
      0, test, [&](const Node& node) { return node.least < rank; },
      [&](std::uint32_t cell) {
        if (shuffled(cell) >= rank || !test.passes(centres_[cell])) return;
        best = cell;
        rank = shuffled(cell);
      });
  return best;
}

}  // namespace lamina::detail
