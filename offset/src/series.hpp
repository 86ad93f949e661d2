// What the public calls share, whatever the type of the operand.
#pragma once

#include "band.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <vector>

namespace lamina::detail {

/// The lines of an operand, and each ring of its polygons as a closed line, in their order. Throws
/// if it holds a point.
Geometry as_lines(const Geometry& paths);
Shape as_lines(const Shape& paths);

/// An opening for a `sign` of -1, and a closing for 1. The way back errs to the other side than
/// the way there, so that both errors move the result the same way.
template <class Area>
Area there_and_back(const Area& a, int sign, const Rational& radius, OffsetOptions style,
                    Options options) {
  if (radius < 0) throw Error(Error::Code::invalid_argument, "the radius must not be negative");
  const Area there = offset(a, sign * radius, style, options);
  style.within = !style.within;
  options.fill = Fill::polygons;
  return offset(there, -sign * radius, style, options);
}

/// The insets at first, first + step and so on. inset(depth) makes one, and none is left beyond
/// the depth `bound`.
template <class Inset>
auto insets_at_step(const Rational& first, const Rational& step, const Rational& bound,
                    const Options& options, Inset inset) {
  if (first < 0) throw Error(Error::Code::invalid_argument, "the first inset must not be negative");
  if (step <= 0) throw Error(Error::Code::invalid_argument, "the step must be positive");

  // The sum of the vertices of all rings, from samples at depths that halve. Each stands for the
  // rings between it and the one before.
  const auto estimate = [&](std::size_t in_first) {
    Rational sum = in_first;
    for (Rational depth = bound - first; depth > step;) {
      const Rational rings = depth / 2 / step;
      depth /= 2;
      const std::size_t vertices = point_count(inset(first + depth));
      sum += rings * vertices;
      if (vertices > 0 && 32 * depth < bound) return sum + rings * in_first;
    }
    return sum;
  };
  const VertexLimit limit(options, VertexLimit::outline_bytes);
  const auto is_too_many = [&](const Rational& vertices) {
    const Rational bounded = std::clamp<Rational>(vertices, 0, 1'000'000'000);
    return !limit.allows(static_cast<std::size_t>(to_double(bounded)));
  };
  const auto refuse = [&](const Rational& vertices) {
    const std::size_t max_vertices = limit.value();
    const Rational wider = short_above(4 * step * vertices / max_vertices);
    throw Error(Error::Code::too_many_vertices,
                "rings at a step of " + to_decimal(step, 6) + " would pass the limit of " +
                    std::to_string(max_vertices) + " vertices; a step of " + to_decimal(wider) +
                    " would not");
  };

  std::vector<decltype(inset(first))> rings;
  std::size_t vertices = 0;
  for (Rational depth = first;; depth += step) {
    auto ring = inset(depth);
    const std::size_t more = point_count(ring);
    if (more == 0) return rings;
    if (rings.empty() && is_too_many((bound - first) / step * more)) {
      if (const Rational all = estimate(more); is_too_many(all / 2)) refuse(all);
    }
    rings.push_back(std::move(ring));
    vertices += more;
    if (!limit.allows(vertices))
      refuse(std::max<Rational>(vertices, estimate(point_count(rings[0]))));
  }
}

}  // namespace lamina::detail
