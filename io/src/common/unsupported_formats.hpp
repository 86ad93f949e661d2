// Files that are not read: what they are, and what to do with them.
#pragma once

#include "reading.hpp"

#include <string_view>

namespace lamina::io {

inline constexpr std::string_view gdal_advice =
    "convert it with 'ogr2ogr -f GeoJSON out.geojson FILE', and if it has several layers, add the "
    "name of one that 'ogrinfo FILE' lists";

/// Fails if the bytes start as a format does that is known and not read.
void refuse_foreign_format(const Reading& reading, std::string_view bytes);

/// The same, unless that start could be the first words of a title or a header.
void refuse_unmistakable_format(const Reading& reading, std::string_view bytes);

[[noreturn]] void refuse_unknown_text(const Reading& reading, std::string_view text);

}  // namespace lamina::io
