// Shapes with their boxes, for a k-d tree of them.
#pragma once

#include <lamina/internal/box.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>
#include <span>

namespace lamina::detail {

struct PlacedShape {
  PlacedShape(Shape placed, std::size_t place)
      : box(box_of(ShapeAccess::nodes(placed))), number(place), shape(std::move(placed)) {}

  Box box;
  std::size_t number;
  Shape shape;
};

// In halves, which cannot overflow.
inline double half_span(const Box& box, Axis axis) {
  return axis == x_axis ? box.right / 2 - box.left / 2 : box.top / 2 - box.bottom / 2;
}

inline Box box_of(std::span<const PlacedShape> shapes) {
  Box whole;
  for (const PlacedShape& shape : shapes) whole = whole | shape.box;
  return whole;
}

/// Moves to the front the half of the shapes that come first along the longer side of their box,
/// and returns their number. With no ties, any standard library makes the same halves.
inline std::size_t split_in_half(std::span<PlacedShape> shapes, const Box& whole) {
  const bool by_x = half_span(whole, x_axis) >= half_span(whole, y_axis);
  const std::size_t half = shapes.size() / 2;
  std::ranges::nth_element(shapes, shapes.begin() + half, {}, [by_x](const PlacedShape& shape) {
    const Box& box = shape.box;
    return std::pair(by_x ? box.left / 2 + box.right / 2 : box.bottom / 2 + box.top / 2,
                     shape.number);
  });
  return half;
}

}  // namespace lamina::detail
