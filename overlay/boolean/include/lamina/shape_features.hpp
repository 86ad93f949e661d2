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

/// Member i is round_to_doubles() of feature i. Each is rounded by itself, so a border that two
/// share may part by the few ulps of a repair.
[[nodiscard]] LAMINA_API Shape round_features_to_doubles(const Shape& features,
                                                         const Options& options = {},
                                                         RoundingCounts* counts = nullptr,
                                                         Arc::Form form = Arc::Form::three_points);

/// Member i is flatten() of feature i, or just its paths if it has no arcs. Under a fill rule the
/// features fill together, so none is dissolved: its rings only lose their arcs. Then a side other
/// than `nearest` needs Fill::positive or Fill::negative, and throws with the other two.
[[nodiscard]] LAMINA_API Geometry flatten_features(const Shape& features, NumberView tolerance,
                                                   Flattening side = Flattening::nearest,
                                                   const Options& options = {});

/// As in repair.hpp. Each costs a sweep of each polygon with holes.
[[nodiscard]] LAMINA_API std::size_t count_stray_rings(const Shape& shape,
                                                       const Options& options = {});
[[nodiscard]] LAMINA_API Shape repair(const Shape& shape, const Options& options = {});

}  // namespace lamina
