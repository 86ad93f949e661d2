// An operand as chains of edges: what offsets and sums start from.
#pragma once

#include <lamina/geometry.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/with_fill.hpp>
#include <lamina/options.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

/// The vertices of a path. One alone is a point, and a ring ends with its first.
using Chain = std::vector<const Point*>;
using ChainView = std::span<const Point* const>;

inline bool is_closed(ChainView chain) {
  return chain.size() > 2 && same(*chain.front(), *chain.back());
}

inline Chain reversed(ChainView chain) { return {chain.rbegin(), chain.rend()}; }

/// Whether polygons need no dissolving. The rings of a Boolean result wind once round its area, so
/// each fill rule reads them as that area, but for `negative`, which finds none.
inline bool is_own_area(bool is_result, Fill fill) { return is_result && fill != Fill::negative; }

/// No chain repeats a vertex or runs straight through one, but for the ends of a closed line.
class Operand {
 public:
  struct Ring {
    Chain chain;  ///< With the area on its left.
    bool is_hole;
  };

  /// Dissolves the polygons. The lines stay as they are, since they may cross far more often than
  /// the boundary of a result has edges.
  Operand(const Geometry& geometry, const Options& options);

  Geometry source;
  Geometry area;  ///< Valid polygons, which the rings point into.
  std::vector<Ring> rings;
  std::vector<Chain> paths;  ///< The lines and points, in their order.
};

Geometry polygon_of(ChainView ring);

/// For the new result of an operation on geometry that the caller never saw.
Geometry without_origins(Geometry result);

}  // namespace lamina::detail
