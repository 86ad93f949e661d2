// How two geometries lie to each other: the DE-9IM matrix and the named predicates.
//
// Each operand is the same closed point set as in a Boolean operation, so a collection is the union
// of its members, and a border between two of its polygons is interior. Off its area, the boundary
// of its lines is where an odd number of them end (the mod-2 rule).
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/shape.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace lamina {

class Relation;

/// Any geometry is a legal operand, valid or not. For n edges that cross k times, O((n + k) log n).
[[nodiscard]] LAMINA_API Relation relate(const Geometry& a, const Geometry& b,
                                         const Options& options = {});
/// The same for arcs, and as exactly: circles that touch do so in one point.
[[nodiscard]] LAMINA_API Relation relate(const Shape& a, const Shape& b,
                                         const Options& options = {});

/// Answers any number of questions about a and b, each in constant time.
class Relation {
 public:
  /// Nine characters, as "212101212": the dimension of what the interior, the boundary and the
  /// exterior of a (the rows) share with those of b (the columns), or F for nothing.
  [[nodiscard]] const std::string& matrix() const& { return matrix_; }
  [[nodiscard]] std::string matrix() const&& { return matrix_; }

  /// Whether the matrix fits nine of 0, 1, 2, F, T (not F) and * (anything). Throws on other text.
  [[nodiscard]] LAMINA_API bool matches(std::string_view pattern) const;

  /// They are the same point set, which two empty geometries are.
  [[nodiscard]] bool equals() const { return matches("**F**FFF*"); }
  [[nodiscard]] bool disjoint() const { return matches("FF*FF****"); }
  [[nodiscard]] bool intersects() const { return !disjoint(); }
  /// They meet, but their interiors do not.
  [[nodiscard]] bool touches() const { return intersects() && matches("F********"); }
  /// b is not empty, and has no point outside a.
  [[nodiscard]] bool covers() const { return intersects() && matches("******FF*"); }
  [[nodiscard]] bool covered_by() const { return intersects() && matches("**F**F***"); }
  /// a covers b, and their interiors meet.
  [[nodiscard]] bool contains() const { return matches("T*****FF*"); }
  [[nodiscard]] bool within() const { return matches("T*F**F***"); }
  /// The one of lower dimension lies partly inside the other and partly outside; or both are lines
  /// whose interiors share only points.
  [[nodiscard]] LAMINA_API bool crosses() const;
  /// They and what their interiors share have one dimension, and neither covers the other.
  [[nodiscard]] LAMINA_API bool overlaps() const;

 private:
  friend LAMINA_API Relation relate(const Geometry& a, const Geometry& b, const Options& options);
  friend LAMINA_API Relation relate(const Shape& a, const Shape& b, const Options& options);
  explicit Relation(std::string matrix) : matrix_(std::move(matrix)) {}

  std::string matrix_;
};

}  // namespace lamina
