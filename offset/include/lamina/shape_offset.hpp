// The calls of offset.hpp for a Shape, with true arcs. docs/arc-offsets.md is the manual.
//
// Each edge of a result runs beside an edge of the operand or round a corner. The result is valid,
// is already rounded with its arcs in OffsetOptions::form, and keeps the band of offset.hpp. The
// tolerance is 2560 ulps of the operand's largest coordinate plus 1.5 distances, or with miters
// plus miter_limit + 0.5 distances. The last resort of round_to_doubles(), which is counted, can
// widen the band, but never at the end that is the distance itself.
//
// OffsetOptions::tolerance changes no result, but is refused if it is less than that. A grid is
// refused, since an arc cannot lie on one: offset a flatten()ed operand instead. With `exact`, the
// points where edges cross are not rounded, and may be irrational.
//
// Each call throws as its namesake does, and Error::Code::out_of_range if a coordinate could pass
// 2^1021. It costs about as much as two Boolean operations on the operand, and one more to dissolve
// an operand that is no result.
#pragma once

#include <lamina/export.h>
#include <lamina/offset.hpp>
#include <lamina/shape.hpp>

#include <vector>

namespace lamina {

/// Polygons: `a` grown by a positive distance, or its area shrunk by a negative one. An offset by
/// 0 is the union, with its lines and points.
[[nodiscard]] LAMINA_API Shape offset(const Shape& a, NumberView distance,
                                      const OffsetOptions& style = {}, const Options& options = {});

/// An offset for each distance. The operand is dissolved once.
[[nodiscard]] LAMINA_API std::vector<Shape> offsets(const Shape& a,
                                                    const std::vector<Number>& distances,
                                                    const OffsetOptions& style = {},
                                                    const Options& options = {});

/// The rings of a pocket: the offsets by -first, -first - step and so on, up to the last that is
/// not empty. Throws if `first` is negative or `step` is not positive.
[[nodiscard]] LAMINA_API std::vector<Shape> insets(const Shape& a, NumberView first,
                                                   NumberView step, const OffsetOptions& style = {},
                                                   const Options& options = {});

/// What a disc can cover while it stays in the area. Throws if the radius is negative.
[[nodiscard]] LAMINA_API Shape opening(const Shape& a, NumberView radius,
                                       const OffsetOptions& style = {},
                                       const Options& options = {});

/// What a disc cannot cover while it stays outside. Throws if the radius is negative.
[[nodiscard]] LAMINA_API Shape closing(const Shape& a, NumberView radius,
                                       const OffsetOptions& style = {},
                                       const Options& options = {});

/// Cutter compensation: paths beside each line and ring of `paths`, in its order and direction, on
/// the left for a positive distance. They break where that line leaves no room, and a closed one
/// starts beside the first edge that it follows. Throws if `paths` holds a point.
[[nodiscard]] LAMINA_API Shape offset_curve(const Shape& paths, NumberView distance,
                                            const OffsetOptions& style = {},
                                            const Options& options = {});

}  // namespace lamina
