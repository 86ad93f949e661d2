// What lies near some segments and arcs.
//
// A piece of an arc that is monotone in both x and y has the hexagon of neighbourhood.hpp, with the
// piece itself, moved, for its two long sides. The corners may be irrational, and no line or circle
// can be built on such points. So that hexagon is drawn from fractions, and a little too large: it
// holds all that is within the reach, and nothing that is beyond it by 2^-60 of it.
#pragma once

#include "neighbourhood.hpp"

namespace lamina::detail {

/// Has the calls of a Neighbourhood.
class CurvedNeighbourhood {
 public:
  explicit CurvedNeighbourhood(const Rational& reach);

  void add_edges(const Shape& shape) { add(shape, false); }
  void add_edges_and_points(const Shape& shape) { add(shape, true); }

  [[nodiscard]] std::vector<std::optional<Point>> find_far_points(const CurvedArrangement& curved,
                                                                  std::span<const ReadCell> cells,
                                                                  const Options& options) const;

 private:
  /// Its two nodes run rightward. A point has no curve.
  using Piece = std::array<Node, 2>;

  void add(const Shape& shape, bool with_points);
  void add_hexagons(const Piece& piece, std::vector<Shape>& hexagons) const;
  [[nodiscard]] Point on_grid(const Rational& x, const Rational& y) const;
  [[nodiscard]] Point on_grid(const ArcPoint& point) const;
  [[nodiscard]] Rational bulge_between(const Point& p, const Point& q,
                                       const Rational& squared_radius) const;

  Square exact_;
  Square enlarged_;
  Rational step_;  // Of the grid on which the corners are approximated.
  std::vector<Piece> pieces_;
};

}  // namespace lamina::detail
