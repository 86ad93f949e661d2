// Validity by the rules of OGC Simple Features, decided exactly.
//
// A geometry is judged as it was written. A line needs two distinct points. A ring is closed and
// simple, and may run either way. The rings of a polygon or multipolygon touch at single points at
// most, each hole lies in its shell, each interior is connected, and no two interiors overlap.
// Repeated points are allowed, what is empty is valid, and a collection is valid if each member is.
#pragma once

#include <lamina/export.h>
#include <lamina/defect.hpp>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/shape.hpp>

#include <optional>
#include <string_view>

namespace lamina {

/// A few words, such as "hole outside its shell".
[[nodiscard]] LAMINA_API std::string_view to_string(Defect::Reason reason);

/// One defect of the first invalid member, or nothing. The fill rule plays no part. For n edges
/// that cross k times, O((n + k) log n).
[[nodiscard]] LAMINA_API std::optional<Defect> check(const Geometry& geometry,
                                                     const Options& options = {});

/// Whether check() finds nothing.
[[nodiscard]] inline bool is_valid(const Geometry& geometry, const Options& options = {}) {
  return !check(geometry, options).has_value();
}

/// The same rules for arcs. A ring may be a whole circle, or two edges of which one is curved. A
/// place that is irrational comes as its nearest doubles.
[[nodiscard]] LAMINA_API std::optional<Defect> check(const Shape& shape,
                                                     const Options& options = {});

/// Whether check() finds nothing.
[[nodiscard]] inline bool is_valid(const Shape& shape, const Options& options = {}) {
  return !check(shape, options).has_value();
}

}  // namespace lamina
