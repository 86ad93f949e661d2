// The names of reference systems, in the forms that Layer::crs describes.
#pragma once

#include <lamina/feature_layer.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lamina::io {

inline constexpr std::string_view wgs84 = "EPSG:4326";

/// "urn:ogc:def:crs:EPSG::3857" and its like become "EPSG:3857". Any other name stays.
std::string plain_crs(const std::string& name);

/// The 3857 of "EPSG:3857"; empty for any other form.
std::string_view epsg_code(std::string_view crs);

/// Whether two names are equal, or are codes that one system goes by.
bool is_same_system(std::string_view a, std::string_view b);

/// As in "a is in EPSG:3857 and b in EPSG:2154", if the systems of two layers do not fit.
std::string system_conflict(const Layer& a, const Layer& b);

/// The end of a message on such a conflict.
inline constexpr const char* crs_override =
    "give --ignore-crs (in a program, ignore_crs) to use the coordinates as they are";

/// What WKT and WKB call the layer's system. WGS 84 goes without saying, unless it came as an SRID.
std::optional<std::int32_t> srid_of(const Layer& layer);

}  // namespace lamina::io
