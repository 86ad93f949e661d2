// Exact affine maps.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/rational.hpp>

namespace lamina {

class Shape;

/// The map (x, y) → (xx x + xy y + dx, yx x + yy y + dy). The default is the identity.
struct Affine {
  /// A Rational in all but this: making one of a NaN or an infinity throws.
  using Scalar = detail::CheckedRational;

  Scalar xx = 1;  ///< What x adds to x.
  Scalar xy = 0;  ///< What y adds to x.
  Scalar yx = 0;  ///< What x adds to y.
  Scalar yy = 1;  ///< What y adds to y.
  Scalar dx = 0;  ///< The shift along x.
  Scalar dy = 0;  ///< The shift along y.

  /// A shift by (x, y).
  [[nodiscard]] LAMINA_API static Affine translation(const Scalar& x, const Scalar& y);
  /// About the origin.
  [[nodiscard]] LAMINA_API static Affine scaling(const Scalar& factor);

  /// A true rotation about the origin, counter-clockwise by an angle within `tolerance` of
  /// `degrees`, in short fractions: their digits, and the time, grow with those of 1 / tolerance.
  /// It keeps all lengths exactly. Throws unless the tolerance is positive.
  [[nodiscard]] LAMINA_API static Affine rotation(const Scalar& degrees, const Scalar& tolerance);

  /// The exact image.
  [[nodiscard]] LAMINA_API Point operator()(const Point& point) const;
  /// The same types and paths, point for point. Linear time.
  [[nodiscard]] LAMINA_API Geometry operator()(const Geometry& geometry) const;
  /// The same for arcs. Throws unless the map keeps circles round: it may move, turn, mirror, and
  /// scale by a factor that is not 0.
  [[nodiscard]] LAMINA_API Shape operator()(const Shape& shape) const;

  /// First `before`, then `after`.
  friend LAMINA_API Affine operator*(const Affine& after, const Affine& before);
  friend bool operator==(const Affine&, const Affine&) = default;
};

}  // namespace lamina
