// One edge of a Shape: a circular arc, or a straight segment.
//
// An arc is just the numbers that it was made from, and its circle is exactly the one that they
// define. It is an immutable value. Each call takes constant time on doubles.
#pragma once

#include <lamina/export.h>
#include <lamina/point.hpp>
#include <lamina/predicates.hpp>

#include <cstdint>
#include <utility>

namespace lamina {

namespace detail {
struct ArcAccess;
}

/// A circular arc or a straight edge, with a direction.
class Arc {
 public:
  /// What an edge was made from, besides its ends.
  enum class Form : std::uint8_t { segment, three_points, bulge };

  /// A straight edge.
  Arc(Point from, Point to) : from_(std::move(from)), to_(std::move(to)) {}
  /// Three points on a line give the straight edge between the ends. If the ends are equal, it is
  /// the circle on the diameter from there to `middle`, and runs counter-clockwise.
  Arc(Point from, Point middle, Point to)
      : from_(std::move(from)),
        to_(std::move(to)),
        third_(std::move(middle)),
        form_(Form::three_points) {}

  /// As in DXF: the tangent of a quarter of the swept angle, positive counter-clockwise. A bulge
  /// of 0 is straight, and equal ends give a point. Throws on NaN and infinity.
  [[nodiscard]] LAMINA_API static Arc with_bulge(Point from, Point to, NumberView bulge);
  /// A whole circle, counter-clockwise from its rightmost point. Throws unless the radius is
  /// positive.
  [[nodiscard]] LAMINA_API static Arc circle(const Point& centre, NumberView radius);

  /// The ends and the form, as they were given.
  [[nodiscard]] const Point& from() const& noexcept { return from_; }
  [[nodiscard]] const Point& to() const& noexcept { return to_; }
  [[nodiscard]] Point from() const&& noexcept { return from_; }
  [[nodiscard]] Point to() const&& noexcept { return to_; }
  [[nodiscard]] Form form() const noexcept { return form_; }

  /// Which way it bends; `collinear` if it is straight.
  [[nodiscard]] LAMINA_API Orientation turn() const;
  /// The middle point that was given, or else the exact point halfway along.
  [[nodiscard]] LAMINA_API Point middle() const;
  /// The bulge to within an ulp, and exactly if that was given as a double. Throws for a whole
  /// circle, which has none.
  [[nodiscard]] LAMINA_API double bulge() const;

  /// Whether both have the same form and the same numbers.
  friend bool operator==(const Arc&, const Arc&) = default;

 private:
  friend struct detail::ArcAccess;

  Point from_;
  Point to_;
  Point third_;  // The middle, or the point (bulge, 0).
  Form form_ = Form::segment;
};

}  // namespace lamina
