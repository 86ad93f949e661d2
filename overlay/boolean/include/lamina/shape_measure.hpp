// Measures of a Shape to any precision.
//
// A measure comes as a fraction that to_decimal(value, digits) writes within one unit of the last
// digit. The time is linear in the edges, and grows with the digits asked for and with those that
// cancel. Each call throws unless `digits` is from 1 to 100,000.
#pragma once

#include <lamina/export.h>
#include <lamina/rational.hpp>
#include <lamina/shape.hpp>

#include <optional>

namespace lamina {

/// The area that the shape covers, counting overlaps once. A shape that is not the result of an
/// operation is dissolved first.
[[nodiscard]] LAMINA_API Rational area(const Shape& shape, int digits = 17);

/// The length of all its rings and lines, as they are.
[[nodiscard]] LAMINA_API Rational length(const Shape& shape, int digits = 17);

/// A box that holds all paths, and is tight to that many digits of the larger of two opposite
/// sides. Nothing for an empty shape.
[[nodiscard]] LAMINA_API std::optional<Bounds> bounds(const Shape& shape, int digits = 17);

}  // namespace lamina
