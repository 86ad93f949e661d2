// Closes the gaps between chains. The caller holds a StandardFloatMode.
#pragma once

#include "chains.hpp"

#include <functional>
#include <vector>

namespace lamina::detail {

/// Joins the nearest two free ends, then the next nearest, and so on, where the gap is narrow
/// enough for the chain that it forms. Then links the chains.
void join_free_ends(std::vector<StrokeChain>& chains, const WeldTolerances& tolerances);

/// The same with straight bridges, over any gap of up to half the size of what it joins.
void bridge_wide_gaps(std::vector<StrokeChain>& chains);

/// Joins each free end to the nearest point of another edge, where that is near enough.
void join_ends_to_edges(std::vector<StrokeChain>& chains, const WeldTolerances& tolerances);

/// Both ends of each open chain, in (x, y) order.
std::vector<OpenEnd> open_ends_of(std::span<const StrokeChain> chains);

}  // namespace lamina::detail
