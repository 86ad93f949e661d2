// Rings of lines and arcs on a Sketcher's lattice, where they often touch and share circles.
#pragma once

#include "dice.hpp"

#include <lamina/rational.hpp>
#include <lamina/shape.hpp>

#include <array>
#include <vector>

namespace lamina::test {

inline Arc sketch_arc(Dice& dice, Sketcher& sketcher, const Point& from, const Point& to) {
  // With a fillet's, which misses a right angle by an ulp, and one of huge radius.
  constexpr std::array bulges{1.0, 0.5, 2.0, 0.41421356237309503, 1 / 3.0, 0x1p-60};
  const int kind = dice.roll(4);
  if (kind == 0) return {from, to};
  if (kind > 1) return {from, sketcher.point(), to};
  const double size = bulges.at(dice.roll(bulges.size()));
  return Arc::with_bulge(from, to, dice.roll(2) == 0 ? size : -size);
}

/// Of one to four edges.
inline std::vector<Arc> sketch_ring(Dice& dice, Sketcher& sketcher) {
  const std::vector<Point> corners = sketcher.path(1);
  if (corners.size() == 1) return {Arc(corners[0], sketcher.point(), corners[0])};
  std::vector<Arc> ring;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    ring.push_back(sketch_arc(dice, sketcher, corners[i], corners[(i + 1) % corners.size()]));
  }
  return ring;
}

/// A collection of one to three polygons of a ring each, which may cross and collapse.
inline Shape sketch_shape(Dice& dice, Sketcher& sketcher) {
  std::vector<Shape> polygons;
  for (int left = dice.roll(3); left >= 0; --left) {
    polygons.push_back(Shape::polygon({sketch_ring(dice, sketcher)}));
  }
  return Shape::collect(polygons);
}

/// Between three points of the lattice, and seldom on a line through two.
inline Point sample_point(Sketcher& sketcher) {
  Rational x;
  Rational y;
  for (const int weight : {29, 35, 37}) {
    const Point corner = sketcher.point();
    x += exact_x(corner) * weight / 101;
    y += exact_y(corner) * weight / 101;
  }
  return {x, y};
}

}  // namespace lamina::test
