// Polygons whose rings are not a shell followed by its holes.
//
// Many files list islands among the holes, or a hole before its shell. Lamina's operations nest
// such rings by themselves (see Fill::polygons), but other programs take the first ring less the
// others, and lose area. These calls find such polygons, and rewrite them for those programs.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>

#include <cstddef>

namespace lamina {

/// How many rings are listed as holes, but reach outside their shell or lie within another hole.
/// Nearly linear time for valid polygons, however they overlap each other. Any other polygon with
/// holes is swept alone, and that throws as a Boolean operation does.
[[nodiscard]] LAMINA_API std::size_t count_stray_rings(const Geometry& geometry,
                                                       const Options& options = {});

/// Makes each polygon cover what lies in an odd number of its rings, whatever their order and
/// direction. A polygon stays as it is written if that is its first ring less the others; any other
/// becomes an exact, valid POLYGON or MULTIPOLYGON. Polygons are not united, and a collection keeps
/// its members, so features keep their numbers. Costs a sweep of each polygon with holes, and
/// throws as that does. Ignores `options.fill`.
[[nodiscard]] LAMINA_API Geometry repair(const Geometry& geometry, const Options& options = {});

}  // namespace lamina
