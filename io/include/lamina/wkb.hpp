// Well-known binary.
#pragma once

#include <lamina/export.h>
#include <lamina/format_options.hpp>
#include <lamina/geometry.hpp>
#include <lamina/shape.hpp>

#include <string>
#include <string_view>

namespace lamina {

/// The geometry in the bytes, or a collection if there are several or none. Reads ISO WKB and
/// PostGIS's EWKB in either byte order, and drops Z, M and SRID. Throws with the place of the
/// fault, also at an arc. Linear time.
[[nodiscard]] LAMINA_API Geometry read_wkb(std::string_view bytes, const ReadOptions& options = {});

/// Little-endian WKB, in which a LINEARRING is a LINESTRING. Throws if a coordinate is not a
/// double: round first. Linear time.
[[nodiscard]] LAMINA_API std::string to_wkb(const Geometry& geometry);

/// read_wkb() for a Shape, which holds the arcs of the curved types that wkt.hpp names.
[[nodiscard]] LAMINA_API Shape read_shape_wkb(std::string_view bytes,
                                              const ReadOptions& options = {});

/// A Shape in those types. Throws unless its vertices and the middles of its arcs are doubles.
[[nodiscard]] LAMINA_API std::string to_wkb(const Shape& shape);

}  // namespace lamina
