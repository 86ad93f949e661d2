// What lies near some segments, decided exactly.
//
//          +-----+
//         /   q  |      In the max norm, the points within a distance of the segment pq
//        /   /   +      are the convex hull of two squares: a hexagon. So whether a cell
//       +   /   /       is near is a question about polygons, which an arrangement answers.
//       |  p   /
//       +-----+
#pragma once

#include "cell_geometry.hpp"

#include <lamina/internal/box_tree.hpp>

#include <array>
#include <optional>
#include <span>

namespace lamina::detail {

/// The points within a positive reach of the origin.
class Square {
 public:
  using Hexagon = std::array<Point, 6>;  ///< Counter-clockwise, with three corners at each end.

  explicit Square(const Rational& reach) : reach_(reach), corner_(reach, reach) {}

  [[nodiscard]] double nearest_reach() const { return corner_.x(); }
  /// What it sweeps over on a way that runs rightward from p to q, and upward or downward.
  [[nodiscard]] Hexagon hexagon(const Point& p, const Point& q, bool rises) const;

 private:
  [[nodiscard]] Point corner_at(const Point& centre, int right, int up) const;

  Rational reach_;
  Point corner_;
};

class Neighbourhood {
 public:
  /// The reach is positive.
  explicit Neighbourhood(const Rational& reach) : square_(reach) {}

  /// These add the edges of a geometry that have a length, or its points too. It must outlive this.
  void add_edges(const Geometry& geometry) { add(geometry, false); }
  void add_edges_and_points(const Geometry& geometry) { add(geometry, true); }

  [[nodiscard]] std::span<const Support> segments() const { return segments_; }

  /// For each group of points, whether a single hexagon was found to hold them all, and so their
  /// convex hull. For a single point that is exact. A larger group is given up after a few tries.
  [[nodiscard]] std::vector<bool> fit_one_hexagon(
      const std::vector<std::vector<Point>>& groups) const;

  /// For each cell, a point of it that is not near, if there is one.
  [[nodiscard]] std::vector<std::optional<Point>> find_far_points(const Arrangement& map,
                                                                  std::span<const ReadCell> cells,
                                                                  const Options& options) const;

 private:
  void add(const Geometry& geometry, bool with_points);
  [[nodiscard]] Square::Hexagon hexagon(const Support& segment) const;

  [[nodiscard]] Probe probe_of(const Support& segment) const;
  [[nodiscard]] std::vector<Support> segments_round(
      const std::vector<std::vector<Point>>& groups) const;
  [[nodiscard]] Geometry cover_of(std::span<const Support> segments, const Options& options) const;

  Square square_;
  std::vector<Support> segments_;
};

}  // namespace lamina::detail
