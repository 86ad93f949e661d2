// Boxes and arcs in plain doubles, for the steps that have a tolerance of their own. Only the
// four operations and the square root are used, so every machine gets the same bits. The caller
// holds a StandardFloatMode.
#pragma once

#include <lamina/arc.hpp>
#include <lamina/internal/vector.hpp>

#include <algorithm>
#include <cmath>
#include <span>

namespace lamina::detail {

inline double larger_side(const Box& box) {
  return std::max({box.right - box.left, box.top - box.bottom, 0.0});
}

/// From a point to the nearest one of a box.
inline double distance(const Box& box, Xy point) {
  return Xy{std::max({box.left - point.x, point.x - box.right, 0.0}),
            std::max({box.bottom - point.y, point.y - box.top, 0.0})}
      .length();
}

/// The point halfway along the arc with these ends and this bulge.
inline Xy halfway(Xy from, Xy to, double bulge) {
  return (from / 2 + to / 2) - bulge * (to / 2 - from / 2).left();
}

/// The centre of that arc, whose bulge is not 0.
inline Xy centre_of(Xy from, Xy to, double bulge) {
  return halfway(from, to, (bulge - 1 / bulge) / 2);
}

/// The bulge of each half of an arc: tan(a / 2) from tan(a).
inline double bulge_of_half(double bulge) { return bulge / (1 + Xy{1, bulge}.length()); }

inline bool is_whole_circle(const Arc& arc) {
  return arc.form() == Arc::Form::three_points && arc.from() == arc.to() &&
         arc.from() != arc.middle();
}

/// The box of a path, but for rounding.
Box rough_box(std::span<const Arc> path);

}  // namespace lamina::detail
