#pragma once

#include "rough.hpp"

#include <vector>

namespace lamina::detail {

struct RoughDisc {
  Xy centre;
  double radius;  ///< Negative for none: the summand has a point within that of the centre.

  friend RoughDisc operator+(const RoughDisc& a, const RoughDisc& b) {
    return {a.centre + b.centre, a.radius + b.radius};
  }
};

/// For each edge, a large disc in the summand that nearly touches the edge's middle. The sum of
/// such discs of two summands lies in their sum. The slack can filter.
std::vector<RoughDisc> inner_discs(const Summand& summand, const Slack& slack);

}  // namespace lamina::detail
