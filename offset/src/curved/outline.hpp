// An operand as chains of tracks: what an offset in arcs starts from.
#pragma once

#include <lamina/internal/tracks.hpp>
#include <lamina/shape.hpp>

#include <limits>
#include <vector>

namespace lamina::detail::curved {

struct Outline {
  struct Chain {
    /// A point is one track_at().
    std::vector<Track> tracks;
    Box box;  ///< To within a few ulps.
    bool is_closed = false;
    bool is_hole = false;
  };

  /// Dissolves the polygons. The lines stay as they are.
  Outline(const Shape& shape, const Options& options);

  Shape area;
  std::vector<Chain> rings;  ///< With the area on their left.
  std::vector<Chain> paths;  ///< The lines and points, in their order.
  Box box;
};

/// A track of no length, which heads up.
inline Track track_at(Xy point) {
  return {point, point, {0, 1}, {0, 1}, 0, std::numeric_limits<double>::infinity()};
}

/// How far a track gets in the direction of a unit vector.
double furthest(const Track& track, Xy way);

inline double lesser_side(const Box& box) {
  return std::min(box.right - box.left, box.top - box.bottom);
}

}  // namespace lamina::detail::curved
