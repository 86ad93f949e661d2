// What arcs give only approximately. Each value is computed with a proven error, at a precision
// that grows until that is small enough. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/arc_paths.hpp>

#include <array>
#include <functional>
#include <vector>

namespace lamina::detail {

/// An arc of at most about 180°, in doubles. The ends are the nearest to the true ones. So is the
/// apex, the point halfway along, to within 2^-20 ulps of the arc's largest coordinate; and so is
/// the bulge to within 2^-60.
struct MinorArc {
  Point from;
  Point apex;
  Point to;
  double bulge;
};

/// Appends an edge that is curved, in two halves if it sweeps more than 180°. Throws beyond the
/// range of doubles.
void append_minor_arcs(Nodes edge, std::vector<MinorArc>& arcs);

/// The coefficients of a curve's equation, normalised exactly and then rounded. So they are equal
/// for curves that are the same set of points, and seldom for others.
using CurveKey = std::array<double, 4>;
CurveKey key_of(const Curve& curve);

/// No less than the size of any coordinate on an edge, and at most 8 times the largest.
double magnitude(Nodes edge);

/// Appends the points that lie between the ends of a polyline within `tolerance` of a curved edge.
/// For a `side` of 1 the polyline runs on the arc's left and for -1 on its right, with these points
/// more than 2 ulps clear of it; for 0 they are the doubles nearest to points on it. The tolerance
/// is at least 32 times the `ulp`, which is at least that of the edge's largest coordinate. Now and
/// then it tells `report` the share of the edge that is done. The caller limits count_chords().
void append_chords(Nodes edge, double tolerance, double ulp, int side,
                   const std::function<void(double)>& report, std::vector<Point>& points);

/// Into how many steps append_chords() cuts the edge, up to 2^60. Constant time.
std::size_t count_chords(Nodes edge, double tolerance, double ulp);

}  // namespace lamina::detail
