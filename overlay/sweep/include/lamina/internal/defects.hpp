// The search behind check(). It lies in this layer because rounding leaves valid input alone. The
// caller holds a StandardFloatMode.
#pragma once

#include <lamina/defect.hpp>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/shape_value.hpp>

#include <cstdint>
#include <optional>

namespace lamina::detail {

struct Arrangement;

struct RingDefect {
  Defect::Reason reason;
  std::uint32_t vertex;
};

/// Judges how the closed rings of a polygon or a multipolygon meet and nest.
std::optional<RingDefect> first_defect_of_rings(const Arrangement& map);

/// One defect of the first invalid member.
std::optional<Defect> first_defect(const Geometry& geometry, const Options& options);
std::optional<Defect> first_defect(const Shape& shape, const Options& options);

/// The same, passing over lines.
std::optional<Defect> first_defect_of_polygons(const Geometry& geometry, const Options& options);
std::optional<Defect> first_defect_of_polygons(const Shape& shape, const Options& options);

}  // namespace lamina::detail
