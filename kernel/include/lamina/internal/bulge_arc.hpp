// Edges in plain doubles, measured for the steps that have a tolerance of their own, such as
// closing a gap in a drawing. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/arc_paths.hpp>
#include <lamina/internal/xy.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

/// A segment, or an arc of at most about 180°. Its points have a parameter, which runs from -1 at
/// the start to 1 at the end, and goes on along the line or the circle beyond those. A result that
/// overflows is infinite or NaN.
struct BulgeArc {
  Xy from;
  Xy to;
  double bulge = 0;

  /// The parameter of the point of its whole line or circle that is nearest to a point.
  [[nodiscard]] double project(Xy point) const;
  /// The same for the edge itself.
  [[nodiscard]] double nearest(Xy point) const;
  [[nodiscard]] Xy at(double parameter) const;
  [[nodiscard]] BulgeArc between(double first, double last) const;

  [[nodiscard]] double length() const;
  [[nodiscard]] Box box() const;
};

/// A vertex in doubles, within its own error.
inline Xy rough_place(const ArcPoint& point) {
  return {point.at[x_axis].value, point.at[y_axis].value};
}

/// No less than what rounding adds to a distance that is measured with these calls, among edges in
/// a box. Each of at most 32 operations errs by half an ulp of a number that is at most four times
/// the box's magnitude.
inline double measuring_error(const Box& box) { return 64 * ulp(box.magnitude()); }

/// Append an edge or a path. An arc of over 180° comes in pieces.
void append_bulge_arcs(const Arc& edge, std::vector<BulgeArc>& arcs);
void append_bulge_arcs(Nodes path, std::vector<BulgeArc>& arcs);

/// The piece of at most 180° between two points of a curve. It bends left for a `turn` of 1.
BulgeArc piece_of(const Curve& curve, int turn, Xy from, Xy to);

/// The measures of a path. They hold at any scale, since no product of two lengths is formed.
struct PathMeasures {
  PathMeasures() = default;
  explicit PathMeasures(std::span<const BulgeArc> path);

  /// Of a closed path: twice its area over its length. That is the width of a long strip, and the
  /// radius of the circle in a triangle.
  [[nodiscard]] double mean_width() const { return 2 * (root_of_area / length) * root_of_area; }

  Box box;
  double size = 0;  ///< The larger side of the box.
  double length = 0;
  double root_of_area = 0;  ///< The square root of the area, negative for a clockwise path.
};

/// Whether a closed path runs an odd number of times round a point that is clear of it.
bool encloses(std::span<const BulgeArc> ring, Xy point);

}  // namespace lamina::detail
