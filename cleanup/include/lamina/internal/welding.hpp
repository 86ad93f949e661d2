// Welding as the readers of drawings need it. docs/internals/drawings.md has the method.
#pragma once

#include <lamina/internal/weld_tolerances.hpp>
#include <lamina/internal/xy.hpp>
#include <lamina/weld.hpp>

#include <cstdint>
#include <vector>

namespace lamina::detail {

struct WeldRules {
  WeldTolerances tolerances;
  std::vector<std::uint32_t> layers{};  ///< By stroke, or none if all are on one.
  bool finds_doubts = false;
  /// Whether the deviation covers the open chains even if there are parts.
  bool counts_open_chains = true;
};

/// The gap between two points, or no gap if its width is 0.
struct Gap {
  Xy from;
  Xy to;
  double width = 0;
};

struct DrawingWelding {
  Welding welding;
  /// The gaps of the outlines that would close with wider ones, which together are under a tenth of
  /// their length.
  std::vector<Gap> gaps_in_doubt;
  /// Those of the outlines that were drawn counter-clockwise, closed over their gaps.
  Shape open_outlines;
};

DrawingWelding weld_drawing(const Shape& strokes, const WeldRules& rules, const Options& options);

}  // namespace lamina::detail
