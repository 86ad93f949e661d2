// A distribution sort: deal the corners into buckets of equal width, and sort each in the same way.
// It is written here because it adapts to the range of each bucket, breaks ties by y in the same
// passes and shares the first pass between threads, which no sort of Boost or the standard does.
#include <lamina/internal/vertex_sort.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <vector>

namespace lamina::detail {
namespace {

constexpr std::size_t most_buckets = 1024;
constexpr std::size_t largest_insertion_sort = 12;
constexpr std::size_t largest_count = 32;
constexpr int deepest_deal = 6;

using BucketCounts = std::array<std::uint32_t, most_buckets>;

bool comes_before(const Corner& a, const Corner& b) {
  return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/// Quick if no corner is far from its place. The two ranges may be the same.
void insertion_sort(std::span<const Corner> from, Corner* to) {
  for (std::size_t i = 0; i < from.size(); ++i) {
    const Corner corner = from[i];
    std::size_t place = i;
    for (; place > 0 && comes_before(corner, to[place - 1]); --place) to[place] = to[place - 1];
    to[place] = corner;
  }
}

/// Puts the corners nearly in order: by their offsets in x, as floats, from the first, whose x is
/// finite. For a few corners, comparing all pairs in vector registers beats guessing at branches.
void place_by_counting(std::span<const Corner> corners, Corner* to) {
  std::array<float, largest_count> xs{};
  std::array<std::uint32_t, largest_count> places{};
  for (std::size_t i = 0; i < corners.size(); ++i)
    xs[i] = static_cast<float>(corners[i].x - corners[0].x);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (std::size_t k = 0; k < largest_count; ++k) places[k] += xs[i] < xs[k] ? 1 : 0;
  }
  std::array<std::uint8_t, largest_count> taken{};
  for (std::size_t i = 0; i < corners.size(); ++i) to[places[i] + taken[places[i]]++] = corners[i];
}

/// A monotone map from corners to buckets: by x, or by y if all have the same x.
class Buckets {
 public:
  explicit Buckets(std::span<const Corner> corners)
      : count_(std::min(2 * corners.size(), most_buckets)) {
    if (measure(corners) == 0) {
      key_ = &Corner::y;
      all_equal_ = measure(corners) == 0;
    }
  }

  [[nodiscard]] bool all_equal() const { return all_equal_; }
  /// False where the width of the range, or its inverse, overflows.
  [[nodiscard]] bool can_deal() const { return scale_ > 0 && std::isfinite(scale_); }
  [[nodiscard]] std::size_t count() const { return count_; }
  std::uint32_t operator()(const Corner& corner) const {
    return static_cast<std::uint32_t>((corner.*key_ - least_) * scale_);
  }

 private:
  double measure(std::span<const Corner> corners) {
    double least = corners[0].*key_;
    double greatest = least;
    for (const Corner& corner : corners) {
      least = std::min(least, corner.*key_);
      greatest = std::max(greatest, corner.*key_);
    }
    least_ = least;
    scale_ = (static_cast<double>(count_) - 0.5) / (greatest - least);
    return greatest - least;
  }

  double Corner::*key_ = &Corner::x;
  std::size_t count_;
  double least_ = 0;
  double scale_ = 0;
  bool all_equal_ = false;
};

/// Sorts `corners` in place, with as much room at `spare`.
void sort_range(std::span<Corner> corners, Corner* spare, int depth) {
  if (corners.size() <= largest_insertion_sort) return insertion_sort(corners, corners.data());
  if (corners.size() <= largest_count && std::isfinite(corners[0].x)) {
    place_by_counting(corners, spare);
    return insertion_sort({spare, corners.size()}, corners.data());
  }
  const Buckets buckets(corners);
  if (buckets.all_equal()) return;
  if (depth == deepest_deal || !buckets.can_deal()) {
    return std::sort(corners.begin(), corners.end(), comes_before);
  }

  BucketCounts ends;  // NOLINT(cppcoreguidelines-pro-type-member-init): only those in use are set.
  std::fill_n(ends.begin(), buckets.count(), 0);
  for (const Corner& corner : corners) ++ends[buckets(corner)];
  std::uint32_t fullest = 0;
  for (std::uint32_t i = 0, total = 0; i < buckets.count(); ++i) {
    fullest = std::max(fullest, ends[i]);
    total += std::exchange(ends[i], total);
  }
  for (const Corner& corner : corners) spare[ends[buckets(corner)]++] = corner;

  for (std::uint32_t i = 0, begin = 0; fullest > largest_insertion_sort && i < buckets.count();
       begin = ends[i++]) {
    if (ends[i] - begin <= largest_insertion_sort) continue;
    sort_range({spare + begin, spare + ends[i]}, &corners[begin], depth + 1);
  }
  insertion_sort({spare, corners.size()}, corners.data());
}

}  // namespace

void sort_corners(Array<Corner>& corners, const Workers& workers) {
  Array<Corner> spare(corners.size(), corners.get_allocator());
  if (corners.size() <= most_buckets) return sort_range(corners, spare.data(), 0);
  const Buckets buckets(corners);
  if (!buckets.can_deal()) return sort_range(corners, spare.data(), 0);

  // The first deal, with a place in each bucket for each worker's piece.
  std::vector<BucketCounts> ends(workers.count());
  workers.share(corners.size(), [&](std::size_t piece, std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t i = begin; i < end; ++i) ++ends[piece][buckets(corners[i])];
  });
  for (std::uint32_t i = 0, total = 0; i < most_buckets; ++i) {
    for (BucketCounts& piece : ends) total += std::exchange(piece[i], total);
  }
  workers.share(corners.size(), [&](std::size_t piece, std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t i = begin; i < end; ++i)
      spare[ends[piece][buckets(corners[i])]++] = corners[i];
  });
  corners.swap(spare);
  workers.run(most_buckets, [&](std::size_t i) {
    const std::uint32_t begin = i == 0 ? 0 : ends.back()[i - 1];
    sort_range({corners.data() + begin, corners.data() + ends.back()[i]}, spare.data() + begin, 1);
  });
}

}  // namespace lamina::detail
