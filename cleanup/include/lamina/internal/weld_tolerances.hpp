// The tolerances of welding. Each follows the size of the ring that it concerns, so that nothing
// else on the sheet changes it.
#pragma once

#include <lamina/internal/box.hpp>
#include <lamina/rational.hpp>

#include <algorithm>
#include <optional>

namespace lamina::detail {

struct WeldTolerances {
  explicit WeldTolerances(std::optional<Rational> named = std::nullopt, double one_millimetre = 1)
      : distance(std::move(named)),
        rough_distance(distance ? Box::of(Point(*distance, 0)).left : 0),
        millimetre(one_millimetre) {}

  /// The weld distance, if the caller names one, and its nearest double. Without one, the size of
  /// each ring decides.
  std::optional<Rational> distance;
  double rough_distance;
  double millimetre;  ///< In the units of the strokes.

  /// Whether the strokes are taken just as they are.
  [[nodiscard]] bool is_exact() const { return distance && rough_distance == 0; }

  /// The widest gap that closes by itself. A gap that was typed as just that is let in.
  [[nodiscard]] double default_gap(double size) const {
    return std::max(std::min(0.05 * millimetre, size / 100), size / 1e4) * (1 + 0x1p-30);
  }
  /// The widest gap that closes.
  [[nodiscard]] double gap(double size) const {
    return distance ? rough_distance : default_gap(size);
  }
  /// How far a stroke may move to close a gap.
  [[nodiscard]] double shift(double size) const { return std::min(size / 1e5, gap(size)); }
  /// How far apart two strokes or rings may be, and count once.
  [[nodiscard]] double repetition(double size) const { return is_exact() ? 0 : size / 1e4; }
  /// The greatest mean width of a loop that is dropped from a larger outline.
  [[nodiscard]] double curl(double size) const { return is_exact() ? 0 : default_gap(size); }
};

}  // namespace lamina::detail
