// The value Shape alone. shape.hpp has its laws and its operations.
#pragma once

#include <lamina/export.h>
#include <lamina/arc.hpp>
#include <lamina/geometry.hpp>

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace lamina {

namespace detail {
struct ShapeData;
struct ShapeAccess;
}  // namespace detail

/// Points, paths and areas whose edges may be circular arcs. shape.hpp has its laws.
class Shape {
 public:
  /// A `polygon` is what WKT calls a CURVEPOLYGON, a `multi_line_string` a MULTICURVE, and so on.
  using Type = Geometry::Type;

  /// An empty polygon.
  Shape() = default;
  /// The same types and paths.
  LAMINA_API explicit Shape(const Geometry& geometry);

  /// One path. Throws unless each edge starts where the one before it ends.
  [[nodiscard]] LAMINA_API static Shape curve(std::span<const Arc> edges);
  /// The shell, then the holes, each such a path. A straight edge closes a ring that is open.
  [[nodiscard]] LAMINA_API static Shape polygon(const std::vector<std::vector<Arc>>& rings);
  /// A collection, or one of the multi types. Throws if a member does not fit that.
  [[nodiscard]] LAMINA_API static Shape collect(std::span<const Shape> members,
                                                Type type = Type::collection);

  /// The type that it was given.
  [[nodiscard]] Type type() const { return structure_.type(); }
  /// Whether it holds no point at all.
  [[nodiscard]] LAMINA_API bool empty() const;
  /// Whether any edge is curved.
  [[nodiscard]] LAMINA_API bool has_arcs() const;
  /// The members of a collection or a multi type, which share this one's memory; else none.
  [[nodiscard]] LAMINA_API std::vector<Shape> members() const;

  /// Paths are numbered as in a Geometry.
  [[nodiscard]] std::size_t path_count() const { return structure_.path_count(); }
  /// The edges of a path, exactly. A whole arc has the numbers that it was given in, a clockwise
  /// circle comes as two halves, and a point as one edge of no length. Throws if there is no such
  /// path, and Error::Code::out_of_range if a vertex is irrational: round the shape first.
  [[nodiscard]] LAMINA_API std::vector<Arc> path(std::size_t index) const;

 private:
  friend struct detail::ShapeAccess;

  Geometry structure_;  // For its types and its numbers of paths alone.
  std::shared_ptr<const detail::ShapeData> data_;
};

}  // namespace lamina
