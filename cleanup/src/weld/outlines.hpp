// Rings from the exact arrangement of chains. The caller holds a StandardFloatMode.
#pragma once

#include "ring.hpp"

#include <vector>

namespace lamina::detail {

struct Outlines {
  std::vector<WeldedRing> rings;  ///< Each is simple.
  std::vector<WeldedRing> curls;  ///< The loops that are too thin to be rings.
};

/// Adds the outline of all that the chains enclose, then the outline of what the remaining edges
/// enclose, and so on. So a stroke may overlap another, run past a corner, or join two rings.
void add_outlines(std::vector<StrokeChain> chains, const WeldTolerances& tolerances,
                  const Options& options, Outlines& outlines);
/// The same for one closed chain. If that is simple, it is the ring just as it is.
void add_outlines(const StrokeChain& closed, const WeldTolerances& tolerances,
                  const Options& options, Outlines& outlines);

}  // namespace lamina::detail
