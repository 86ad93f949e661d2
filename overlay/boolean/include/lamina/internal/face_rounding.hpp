// Rounding for the faces of a subdivision.
//
// `faces` is a collection of valid polygons, shells counter-clockwise, whose edges meet only at
// their ends or coincide. Its data lists at least its crowded points, and should have the supports
// of edges with constructed ends. Member i of the answer is what became of member i: a polygon,
// several, or POLYGON EMPTY. Neighbours still share their borders exactly. A member may also
// be several polygons, a line or a point, under the same conditions.
#pragma once

#include <lamina/rounding.hpp>

namespace lamina::detail {

Geometry round_faces_to_doubles(const Geometry& faces, const Options& options,
                                RoundingCounts* counts);

/// The members of the answer have the same form, but nothing is known of their crowded points.
Geometry round_faces_to_grid(const Geometry& faces, NumberView step, const Options& options,
                             RoundingCounts* counts = nullptr);

/// Throws if the point lies beyond their range.
Point rounded_to_nearest(const Point& point);

/// A copy in which every point counts as crowded.
Geometry with_all_crowded(const Geometry& faces);

}  // namespace lamina::detail
