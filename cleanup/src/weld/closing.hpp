// Closes some strokes into rings. The caller holds a StandardFloatMode.
#pragma once

#include "doubles.hpp"
#include "outlines.hpp"

namespace lamina::detail {

/// Which rings are sought.
enum class Closing {
  certain,   ///< Those whose gaps are within the tolerances.
  in_doubt,  ///< Those with wider gaps, which together are under a tenth of their length.
};

/// Chains that close by themselves are rings first, whatever else touches them. The rest are found
/// in the arrangement of all that is still open.
Outlines close_rings(std::vector<StrokeChain> strokes, Closing closing,
                     const WeldTolerances& tolerances, const Options& options, Doubles& doubles);

}  // namespace lamina::detail
