// Well-known text, with exact numbers.
//
// Integers and p/q are exact. A literal with a point or an exponent is the nearest double.
// read_wkt(to_wkt(g)) == g for every geometry within the limits of docs/reference/formats.md.
#pragma once

#include <lamina/export.h>
#include <lamina/format_options.hpp>
#include <lamina/geometry.hpp>
#include <lamina/shape.hpp>

#include <iosfwd>
#include <string>
#include <string_view>

namespace lamina {

/// The geometry in the text, or a collection if there are several or none. Paths stay as they were
/// written, and Z, M and SRID are dropped. Throws with line and column, also at an arc. Linear
/// time.
[[nodiscard]] LAMINA_API Geometry read_wkt(std::string_view text, const ReadOptions& options = {});

/// One line without its end. It never rounds: a double gets the fewest digits that read back as
/// that double, and any other number is an integer or p/q. Linear time.
[[nodiscard]] LAMINA_API std::string to_wkt(const Geometry& geometry,
                                            const WriteOptions& options = {});

/// The same, sent to a stream piece by piece. Throws if the stream fails.
LAMINA_API void write_wkt(std::ostream& stream, const Geometry& geometry,
                          const WriteOptions& options = {});

/// read_wkt() for a Shape, which holds the arcs of CIRCULARSTRING, COMPOUNDCURVE,
/// CURVEPOLYGON, MULTICURVE and MULTISURFACE.
[[nodiscard]] LAMINA_API Shape read_shape_wkt(std::string_view text,
                                              const ReadOptions& options = {});

/// A Shape on one line. Only what has an arc gets a curved type. Throws if a vertex is irrational:
/// round first.
[[nodiscard]] LAMINA_API std::string to_wkt(const Shape& shape, const WriteOptions& options = {});

}  // namespace lamina
