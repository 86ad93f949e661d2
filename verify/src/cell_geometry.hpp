// The cells of an arrangement as point sets. They are open, and so no two of them share a point.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/rational.hpp>

#include <vector>

namespace lamina::detail {

struct ReadCell {
  enum class Kind : std::uint8_t { face, edge, vertex };

  Kind kind;
  std::uint32_t index;  ///< Of a bounded face, an edge or a vertex.
};

/// Adds points whose convex hull holds the cell.
void add_corners(const Arrangement& map, ReadCell cell, std::vector<Point>& corners);

/// A point of the cell: for a face, one with short coordinates that keeps clear of the boundary.
Point inner_point(const Arrangement& map, ReadCell cell);
/// An irrational vertex comes as its nearest doubles. Any other point is exactly in its cell.
Point inner_point(const CurvedArrangement& curved, ReadCell cell);

/// The same for the first of some valid polygons.
Point inner_point(const Geometry& polygons);

/// The closure of the cell. A face keeps its dangling edges and isolated vertices, as spikes and
/// collapsed holes, so it is one cell again in any arrangement of this.
Geometry closure(const Arrangement& map, ReadCell cell);
Shape closure(const CurvedArrangement& curved, ReadCell cell);

/// The greatest power of two that is no greater than a positive value.
Rational power_of_two_in(const Rational& value);

/// A short binary fraction strictly between two numbers, near their middle.
Rational short_between(const Rational& low, const Rational& high);

/// The default tolerance for coordinates up to a size, which may lie beyond the doubles.
Rational four_ulps_of(const Rational& size);

}  // namespace lamina::detail
