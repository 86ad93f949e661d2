// The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/shape_data.hpp>

#include <vector>

namespace lamina::detail {

/// The polygons of a shape, in the form of a result.
std::vector<Shape> dissolved_polygons(const Shape& shape, const SimpleMembers& members,
                                      const Options& options);

/// The least tolerance that the doubles can keep on an edge.
double least_tolerance(Nodes edge);

/// The points of a polyline within `tolerance` of a path, on its left for a `side` of 1 and on its
/// right for -1. They are appended to `points`, which must stay within the limit on vertices.
void append_flattened(Nodes path, double tolerance, int side, const Options& options,
                      std::vector<Point>& points);

/// The `side` of append_flattened() for the rings of an area, which lies on their left. Throws if
/// there is no such Flattening.
int hand_of(Flattening side);

/// The very last resort: all arcs become chords, and the rounding of straight edges takes over.
Shape as_polygons(const Shape& area, Flattening side, Options options, RoundingCounts& counts);

}  // namespace lamina::detail
