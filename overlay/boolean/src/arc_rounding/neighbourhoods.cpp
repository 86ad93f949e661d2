// Features are neighbours if their boxes meet. But a heap of features that overlap, such as the
// buffers of many points, would then be swept together, and cross quadratically often. Most of
// those have nothing to keep in common, and are found here without meeting their crossings.
#include "neighbourhoods.hpp"

#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/box_tree.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/xy.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {
namespace {

/// A feature with so many neighbours is crowded. One in a tiling has six on average.
constexpr std::size_t crowd = 16;

Box box_with_margin(const Shape& feature, double reach) {
  const Box box = box_of(ShapeAccess::nodes(feature));
  // Twice the bound of the last resort: a millionth of an arc's size, and 640 ulps.
  const double margin = reach + 0x1p-19 * larger_side(box) + 1280 * ulp(box.magnitude());
  return Box::everything() &
         Box{box.left - margin, box.bottom - margin, box.right + margin, box.top + margin};
}

/// The boxes of the features that are chosen.
BoxTree tree_of(std::span<const Box> boxes, const std::vector<bool>& is_chosen) {
  std::vector<BoxTree::Entry> entries;
  for (std::uint32_t i = 0; i < boxes.size(); ++i) {
    if (is_chosen[i]) entries.push_back({boxes[i], i});
  }
  return BoxTree(std::move(entries));
}

/// By feature: whether a line or circle of its edges may be one of another feature's too.
std::vector<bool> find_shared_curves(std::span<const Shape> features) {
  std::vector<std::pair<CurveKey, std::uint32_t>> curves;
  for (std::uint32_t i = 0; i < features.size(); ++i) {
    for (const Node& node : ShapeAccess::nodes(features[i])) {
      if (node.curve && !node.is_cut) curves.emplace_back(key_of(*node.curve), i);
    }
  }
  std::ranges::sort(curves);
  std::vector<bool> shares(features.size());
  for (std::size_t i = 1; i < curves.size(); ++i) {
    if (curves[i - 1].first != curves[i].first || curves[i - 1].second == curves[i].second)
      continue;
    shares[curves[i - 1].second] = true;
    shares[curves[i].second] = true;
  }
  return shares;
}

/// Sorts features as the leaves of a k-d tree, so that those side by side are mostly near.
void sort_by_place(std::span<std::uint32_t> numbers, std::span<const Box> boxes, bool by_x) {
  if (numbers.size() < 2) return;
  const std::size_t half = numbers.size() / 2;
  std::ranges::nth_element(numbers, numbers.begin() + half, {}, [&](std::uint32_t i) {
    return std::pair(by_x ? boxes[i].left : boxes[i].bottom, i);
  });
  sort_by_place(numbers.first(half), boxes, !by_x);
  sort_by_place(numbers.subspan(half), boxes, !by_x);
}

/// By feature: whether its area is known to overlap another. Each is intersected with at most
/// eight others, so this costs a few sweeps of each, and can miss an overlap.
std::vector<bool> find_overlaps(std::span<const Shape> areas, std::span<const Box> boxes,
                                Options options) {
  options.contacts = false;
  std::vector<std::uint32_t> order(areas.size());
  std::iota(order.begin(), order.end(), 0);
  sort_by_place(order, boxes, true);
  std::vector<bool> overlaps(areas.size());
  for (std::size_t gap = 1; gap <= 4; ++gap) {
    for (std::size_t i = gap; i < order.size(); ++i) {
      report_now_and_then(options, i, order.size());
      const std::uint32_t a = order[i - gap];
      const std::uint32_t b = order[i];
      if ((overlaps[a] && overlaps[b]) || !boxes[a].overlaps(boxes[b])) continue;
      if (intersection(areas[a], areas[b], options).empty()) continue;
      overlaps[a] = true;
      overlaps[b] = true;
    }
  }
  return overlaps;
}

/// Whether most features have a crowd of neighbours.
bool is_heap(std::span<const Box> boxes, const BoxTree& tree) {
  const auto is_crowded = [&](const Box& box) {
    std::size_t met = 0;  // It meets itself too.
    return !tree.search(box, [&](std::uint32_t /*item*/) { return ++met <= crowd; });
  };
  return boxes.size() > crowd &&
         2 * static_cast<std::size_t>(std::ranges::count_if(boxes, is_crowded)) > boxes.size();
}

/// Clears `has_ties` for each feature that overlaps another anyway, shares no curve with any, and
/// is near no area that may be disjoint from all.
void release_from_heap(std::span<const Shape> features, std::span<const Box> boxes,
                       const Options& options, std::vector<bool>& has_ties) {
  const std::vector<bool> shares_curve = find_shared_curves(features);
  if (std::ranges::count(shares_curve, false) == 0) return;
  std::vector<Shape> areas;
  areas.reserve(features.size());
  for (const Shape& feature : features) areas.push_back(polygons_of(feature));
  const std::vector<bool> overlaps = find_overlaps(areas, boxes, options);
  std::vector<bool> may_be_disjoint(areas.size());
  for (std::size_t i = 0; i < areas.size(); ++i) {
    may_be_disjoint[i] = !overlaps[i] && !areas[i].empty();
  }
  const BoxTree disjoint = tree_of(boxes, may_be_disjoint);
  for (std::size_t i = 0; i < areas.size(); ++i) {
    if (overlaps[i] && !shares_curve[i] && !disjoint.overlaps(boxes[i])) has_ties[i] = false;
  }
}

}  // namespace

std::vector<std::vector<std::uint32_t>> neighbourhoods(std::span<const Shape> features,
                                                       double reach, const Options& options) {
  if (features.size() == 1) return {{0}};
  std::vector<Box> boxes(features.size());
  std::vector<bool> has_ties(features.size());
  for (std::size_t i = 0; i < features.size(); ++i) {
    has_ties[i] = !features[i].empty();
    if (has_ties[i]) boxes[i] = box_with_margin(features[i], reach);
  }
  BoxTree tree = tree_of(boxes, has_ties);
  if (is_heap(boxes, tree)) {
    release_from_heap(features, boxes, options, has_ties);
    tree = tree_of(boxes, has_ties);
  }

  // A breadth-first search, in which each box leaves the tree when it is first found.
  std::vector<std::vector<std::uint32_t>> groups;
  std::vector<bool> is_found(features.size());
  for (std::uint32_t seed = 0; seed < features.size(); ++seed) {
    if (is_found[seed]) continue;
    std::vector<std::uint32_t>& group = groups.emplace_back(1, seed);
    if (!has_ties[seed]) continue;
    tree.remove(seed);
    for (std::size_t next = 0; next < group.size(); ++next) {
      const std::size_t known = group.size();
      tree.search(boxes[group[next]], [&](std::uint32_t found) {
        group.push_back(found);
        is_found[found] = true;
        return true;
      });
      for (const std::uint32_t found : std::span(group).subspan(known)) tree.remove(found);
    }
    std::ranges::sort(group);
  }
  return groups;
}

}  // namespace lamina::detail
