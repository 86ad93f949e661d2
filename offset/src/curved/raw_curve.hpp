// The raw offset curve of a contour, whose winding number counts the pieces that cover a point.
//
//        .--------+-.        The pieces lie to the right of the contour: a rectangle for each
//      .'         |  '.      segment, a sector of a ring for each arc, and a join for each left
//     +--.  .---->b----+     turn. Their sides along the contour cancel, and so do the radial
//         'a      |    |     segments that two of them share. An arc that bends to the right, with
//         a
//                 c----+     radius below the distance, has a piece that ends at its centre.
#pragma once

#include "parameters.hpp"

#include <lamina/internal/tracks.hpp>

#include <cstdint>
#include <vector>

namespace lamina::detail::curved {

struct Stroke : Track {
  Join join;  ///< At its end. A cap is the join of a path with its way back.
  bool is_set_back = false;
};

/// A closed chain: a ring of the area, a closed line, or an open one there and back.
struct Contour {
  std::vector<Stroke> strokes;
  bool bounds_area = false;
  /// Whether Move::rank starts with the corner before the first stroke, or else ends with it.
  bool starts_with_corner = false;
};

/// A vertex of a closed curve, with the edge that arrives there.
struct Move {
  enum class Kind : std::uint8_t {
    offset,   ///< At the distance, or along a miter.
    radial,   ///< Straight, and nearer.
    contour,  ///< Along the contour itself.
  };

  Xy to;
  double bulge = 0;
  Kind kind = Kind::offset;
  bool is_in_front = false;  ///< It belongs to no stroke that is set back.
  /// The stroke from whose start a radial segment leads to this vertex. It never falls along a
  /// curve, and counts on when that has gone round.
  std::uint32_t foot = 0;
  std::uint32_t rank = 0;  ///< Rises from the contour's start.
};

using RawCurve = std::vector<Move>;

/// It has no edge shorter than OffsetParameters::tiny, unless it is that small as a whole.
RawCurve raw_curve(const Contour& contour, const OffsetParameters& parameters);

}  // namespace lamina::detail::curved
