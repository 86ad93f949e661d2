// A Boolean operation on two small, simple rings in general position, as Weiler and Atherton (1977)
// do it: cross all pairs of edges, and walk along each ring. It sorts no input and keeps no status,
// which for a few dozen edges cost more than all the pairs.
#pragma once

#include "outline_sweep.hpp"

namespace lamina::detail {

/// The cycles that sweep_outline() would give, with the same first links. Nothing for any other
/// input, for a fill rule that depends on direction, and for a symmetric difference.
std::optional<SweptOutline> outline_of_ring_pair(const Input& input, Operation operation,
                                                 const Options& options);

}  // namespace lamina::detail
