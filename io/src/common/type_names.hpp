// What each format calls the types of geometry.
#pragma once

#include <lamina/geometry.hpp>

#include <array>
#include <cstdint>
#include <string_view>

namespace lamina::io {

using Type = Geometry::Type;

struct TypeInfo {
  Type type;
  std::string_view wkt;
  std::string_view geojson;
  std::uint32_t wkb;
  Type member;  ///< What a multi type or a curved one is made of; for any other type, itself.
  bool is_curved = false;
};

/// In the order of Type. Only WKT tells a linear ring from a line.
inline constexpr std::array<TypeInfo, 8> types{{
    {Type::point, "POINT", "Point", 1, Type::point},
    {Type::line_string, "LINESTRING", "LineString", 2, Type::line_string},
    {Type::linear_ring, "LINEARRING", "LineString", 2, Type::linear_ring},
    {Type::polygon, "POLYGON", "Polygon", 3, Type::polygon},
    {Type::multi_point, "MULTIPOINT", "MultiPoint", 4, Type::point},
    {Type::multi_line_string, "MULTILINESTRING", "MultiLineString", 5, Type::line_string},
    {Type::multi_polygon, "MULTIPOLYGON", "MultiPolygon", 6, Type::polygon},
    {Type::collection, "GEOMETRYCOLLECTION", "GeometryCollection", 7, Type::collection},
}};

/// Those of ISO 13249-3 that may hold arcs.
inline constexpr std::array<TypeInfo, 5> curved_types{{
    {Type::line_string, "CIRCULARSTRING", "", 8, Type::line_string, true},
    {Type::line_string, "COMPOUNDCURVE", "", 9, Type::line_string, true},
    {Type::polygon, "CURVEPOLYGON", "", 10, Type::line_string, true},
    {Type::multi_line_string, "MULTICURVE", "", 11, Type::line_string, true},
    {Type::multi_polygon, "MULTISURFACE", "", 12, Type::polygon, true},
}};
inline constexpr const TypeInfo& circular_string = curved_types[0];
inline constexpr const TypeInfo& compound_curve = curved_types[1];

constexpr const TypeInfo& info(Type type) { return types.at(static_cast<std::size_t>(type)); }
constexpr bool has_members(Type type) { return type >= Type::multi_point; }

/// A type of ISO 13249-3 that is recognised and refused.
struct ForeignType {
  std::string_view wkt;
  std::uint32_t wkb;
  std::string_view advice;
};

inline constexpr std::string_view surface_advice =
    "is a type of surface that is not read; write its faces as a MULTIPOLYGON";

inline constexpr std::array<ForeignType, 3> foreign_types{{
    {"POLYHEDRALSURFACE", 15, surface_advice},
    {"TIN", 16, surface_advice},
    {"TRIANGLE", 17, surface_advice},
}};

}  // namespace lamina::io
