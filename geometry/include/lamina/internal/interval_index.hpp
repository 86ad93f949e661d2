#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace lamina::detail {

/// A fixed set of half-open intervals that lists those that hold a number, in O(log n) each and
/// O(1) each when most do. It is how O(n) memory can answer for quadratically many pairs.
class IntervalIndex {
 public:
  struct Interval {
    std::uint64_t begin;
    std::uint64_t end;
    std::uint32_t value;

    friend auto operator<=>(const Interval&, const Interval&) = default;
  };

  IntervalIndex() = default;
  explicit IntervalIndex(std::vector<Interval> intervals)
      : intervals_(std::move(intervals)), last_end_(intervals_.size()) {
    if (!std::ranges::is_sorted(intervals_)) std::sort(intervals_.begin(), intervals_.end());
    summarise(0, intervals_.size());
  }

  [[nodiscard]] std::span<const Interval> intervals() const { return intervals_; }

  /// Calls visit(value) for each interval that holds `at`, in sorted order.
  template <class Visit>
  void stab(std::uint64_t at, Visit&& visit) const {
    stab_while(at, [&](std::uint32_t value) {
      visit(value);
      return true;
    });
  }

  /// The same, until `visit` returns false.
  template <class Visit>
  void stab_while(std::uint64_t at, Visit&& visit) const {
    stab(at, 0, intervals_.size(), visit);
  }

 private:
  // The sorted array is a balanced tree, in which the middle of each range is its root.
  std::uint64_t summarise(std::size_t low, std::size_t high) {
    if (low == high) return 0;
    const std::size_t root = (low + high) / 2;
    return last_end_[root] =
               std::max({intervals_[root].end, summarise(low, root), summarise(root + 1, high)});
  }

  template <class Visit>
  bool stab(std::uint64_t at, std::size_t low, std::size_t high, Visit& visit) const {
    const std::size_t root = (low + high) / 2;
    if (low == high || last_end_[root] <= at) return true;
    if (!stab(at, low, root, visit)) return false;
    if (intervals_[root].begin > at) return true;
    if (at < intervals_[root].end && !visit(intervals_[root].value)) return false;
    return stab(at, root + 1, high, visit);
  }

  std::vector<Interval> intervals_;
  std::vector<std::uint64_t> last_end_;  // Of the subtree under each root.
};

}  // namespace lamina::detail
