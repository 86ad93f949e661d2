// The paths of a feature, each as the one entity that DXF has for it.
#pragma once

#include <lamina/internal/xy.hpp>
#include <lamina/shape.hpp>

#include <optional>
#include <vector>

namespace lamina::io::dxf {

struct Outline {
  struct Circle {
    detail::Xy centre;
    double radius;
  };

  std::vector<Arc> edges;          ///< Segments and bulges in doubles, unless it is a circle.
  std::size_t path = 0;            ///< Its number among the paths of the feature.
  std::optional<Circle> circle{};  ///< What stands for the edges, within 8 ulps.
  bool is_point = false;
};

/// A ring becomes a circle only if a valid feature stays valid, and a line only if that keeps its
/// start and its direction. Throws if a number is no double, or if an arc has no bulge.
std::vector<Outline> outlines_of(const Shape& feature);

}  // namespace lamina::io::dxf
