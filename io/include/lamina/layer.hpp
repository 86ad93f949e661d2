// Files of features. docs/reference/formats.md lists the forms that are read, and the limits.
#pragma once

#include <lamina/export.h>
#include <lamina/feature_layer.hpp>
#include <lamina/format_options.hpp>
#include <lamina/shape.hpp>

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lamina {

/// When shapes get the properties of the features that they were cut from.
enum class Joining {
  at_once,    ///< In Layer::properties, as a copy for each shape.
  on_demand,  ///< Through Layer::make_properties, so that they take no more memory than before.
};

/// A warning if two layers declare different reference systems or units, or if one is projected and
/// the other implies degrees; else nothing. A system counts as projected unless it is a common one
/// in degrees. LayerMatcher acts on this. Constant time.
[[nodiscard]] LAMINA_API std::string crs_conflict(const Layer& a, const Layer& b);

/// Reads the bytes of a file, and finds its encoding and format from them: WKT, WKB, GeoJSON, DXF,
/// a table with a geometry column, or a map (see map.hpp). Throws with the place and the cause.
/// Linear time, but for a map and for DXF, which is welded (see weld.hpp).
[[nodiscard]] LAMINA_API Layer read_layer(std::string_view bytes, const ReadOptions& options = {});

/// What write_layer() can write.
enum class Format {
  wkt,      ///< A line for each feature, with the SRID. No properties.
  wkb,      ///< One geometry: the only feature, or the collection, with the SRID. No properties.
  geojson,  ///< A FeatureCollection.
  csv,      ///< A column WKT, and one for each name of a property.
  dxf,      ///< R2000 or R12, with the units and the layers. Arcs must be bulges in doubles.
};

/// What write_layer() puts before each line of WKT: "SRID=3857;" if the reference system has an
/// EPSG code, and else nothing. WGS 84 counts only with Layer::has_srid.
[[nodiscard]] LAMINA_API std::string srid_prefix(const Layer& layer);

/// Writes a layer, with its rings in the direction that they have, and never rounds. WKB and
/// GeoJSON hold only doubles, and refuse any other coordinate before they write a byte. So does any
/// format an irrational vertex, and GeoJSON an arc. Throws if the stream fails. Linear time.
LAMINA_API void write_layer(std::ostream& stream, const Layer& layer, Format format,
                            const WriteOptions& options = {});

}  // namespace lamina
