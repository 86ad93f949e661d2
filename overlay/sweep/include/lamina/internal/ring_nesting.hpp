// What the rings of one polygon cover.
//
// Each ring stands for its non-zero area. A listed hole is cut out of the shell if its area equals
// that of another ring of the polygon, or partly overlaps it: they share some area, and neither
// holds the other. All other rings then nest even-odd.
//
// That distinction does not matter where a point lies in no ring, in the shell alone, or in the
// shell and one hole, and a valid polygon has no other points. So labelling starts with every
// listed hole as one that is cut out, and classifies the rings only if it meets such another point.
#pragma once

#include <lamina/internal/arrangement.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace lamina::detail {

struct CurvedInput;

/// Counts the rings of one polygon that lie round a point.
class RingCount {
 public:
  /// After entering a ring, for a `change` of 1, or leaving it, for -1.
  [[nodiscard]] RingCount after(Path::Kind ring, int change) const {
    RingCount count;
    count.sum_ = sum_ + (static_cast<std::uint32_t>(change) << static_cast<int>(ring));
    return count;
  }

  /// 1 if the polygon covers the point, and else 0.
  [[nodiscard]] int covers() const {
    return int{sum_ % even_odd == shell} ^ int { sum_ >= even_odd };
  }

  /// If neither point lies in a listed hole: covers() here, less that of the other.
  [[nodiscard]] std::optional<int> step_without_holes(RingCount from) const {
    if ((sum_ | from.sum_) > shell) return std::nullopt;
    return static_cast<int>(sum_ - from.sum_);
  }

  /// Whether covers() can be wrong unless the rings have been classified.
  [[nodiscard]] bool needs_classes() const { return sum_ > shell && sum_ != shell + hole; }

 private:
  // The weights in the sum. Its top bit wraps round, and so keeps a parity. An input has fewer than
  // 2^30 paths, so the holes never reach that bit.
  static constexpr std::uint32_t shell = 1;
  static constexpr std::uint32_t hole = 2;
  static constexpr std::uint32_t even_odd = 1U << 31;

  std::uint32_t sum_ = 0;
};

/// The kind of each path of the arrangement's input, with each listed hole as either a `hole` or an
/// `even_odd_ring`. It costs a tour of the faces and a sort. Where some rings of a polygon overlap,
/// each other ring that the tour enters more than once is also compared with each of those.
std::vector<Path::Kind> classify_rings(const Arrangement& map);

/// Sets those kinds in an input, by sweeping each polygon with holes alone.
void classify_rings(Input& input, const Options& options);
void classify_rings(CurvedInput& input, const Options& options);

}  // namespace lamina::detail
