// What features.hpp and repair.hpp do for a Geometry, for a Shape.
//
// Each member of a collection is a feature, and any other shape is one. The calls throw as Boolean
// operations do.
#pragma once

#include <lamina/export.h>
#include <lamina/shape.hpp>

#include <cstddef>
#include <span>

namespace lamina {

/// Member g is the exact union of the features i with groups[i] == g. Needs a group for each
/// feature, numbered from 0 and below the number of features. Costs a dissolve() of each group.
[[nodiscard]] LAMINA_API Shape dissolve_groups(const Shape& features,
                                               std::span<const std::size_t> groups,
                                               const Options& options = {});

/// Member i is feature i, rounded as round_to_doubles() describes. The areas are rounded together:
/// those that share a border still do, exactly, and one that overlaps no other does not come to.
/// It costs at most a few overlays of the features whose boxes meet.
[[nodiscard]] LAMINA_API Shape round_features_to_doubles(const Shape& features,
                                                         const Options& options = {},
                                                         RoundingCounts* counts = nullptr,
                                                         Arc::Form form = Arc::Form::three_points);

/// Member i is feature i, flattened as flatten() describes, together with its neighbours and with
/// the promises and the cost of the call above. An arc that several features share becomes one
/// polyline. If it has area on both sides, that runs `nearest` whatever the side. Where polylines
/// would overlap, one feature gives way. A feature without arcs keeps its paths as they are
/// written, unless a neighbour moves them.
///
/// Under a fill rule the features fill together, so none is dissolved and none gives way: its rings
/// only lose their arcs. Then a side other than `nearest` needs Fill::positive or Fill::negative,
/// and throws with the other two.
[[nodiscard]] LAMINA_API Geometry flatten_features(const Shape& features, NumberView tolerance,
                                                   Flattening side = Flattening::nearest,
                                                   const Options& options = {});

/// As in repair.hpp. Each costs a sweep of each polygon with holes.
[[nodiscard]] LAMINA_API std::size_t count_stray_rings(const Shape& shape,
                                                       const Options& options = {});
[[nodiscard]] LAMINA_API Shape repair(const Shape& shape, const Options& options = {});

}  // namespace lamina
