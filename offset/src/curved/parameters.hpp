// The radius at which an offset in arcs is drawn, and the unit of its errors.
// docs/internals/arc-offsets.md derives the constants.
#pragma once

#include "band.hpp"

#include <lamina/internal/box.hpp>

namespace lamina::detail::curved {

struct OffsetParameters {
  /// What the radius leaves room for, after the curve has been drawn.
  enum class Allowance {
    rounding,
    repairs,
    /// Rounding, and a left side that is drawn `setback` nearer than the right.
    one_side,
  };

  /// The width of the band, in ulps.
  static constexpr int tolerance = 2560;

  /// The distance is not 0, and the box holds the operand. Throws if the style's tolerance cannot
  /// be kept, or if the doubles are too few.
  OffsetParameters(const Rational& distance, const Box& box, OffsetOptions given,
                   Allowance allowance);

  /// No point that is computed lies further than 1.42 units from its ideal place.
  double unit;
  /// The least distance at which rounding cannot swap two such points.
  double tiny;
  double radius;
  double setback = 0;
  /// Not the side of the distance if `within` asks for less than the errors may take.
  bool is_outward;
  OffsetOptions style;
};

}  // namespace lamina::detail::curved
