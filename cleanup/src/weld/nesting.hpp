// Rings become parts with holes. The caller holds a StandardFloatMode.
#pragma once

#include "ring.hpp"

#include <lamina/options.hpp>
#include <lamina/shape.hpp>

#include <vector>

namespace lamina::detail {

struct WeldedPart {
  Shape polygon;
  std::vector<std::uint32_t> rings;  ///< By path: the ring that it comes from.
};

struct Nesting {
  std::vector<WeldedPart> parts;
  /// Where a ring crosses the shell of a part. If there is any, the rings fill even-odd.
  std::vector<Point> crossings;
  std::size_t coincident = 0;  ///< Rings that cover just the points of another, and count once.
};

/// Under a fill rule, the parts are what that covers. Otherwise the rings must be simple, and nest
/// even-odd, but holes that overlap are one hole, and parts that touch stay apart.
Nesting nest_rings(std::span<const WeldedRing> rings, const WeldTolerances& tolerances,
                   const Options& options);

}  // namespace lamina::detail
