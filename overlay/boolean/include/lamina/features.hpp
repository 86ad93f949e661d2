// Operations that keep features apart, where a Boolean operation would unite them.
//
// Each member of a collection is a *feature*, and any other geometry is one. The calls here and in
// clip.hpp return a collection of features, each in the simplest type that holds it, with its
// polygons first. Those are valid. The calls throw as Boolean operations do.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/rounding.hpp>

#include <cstddef>
#include <span>

namespace lamina {

/// Member g is the exact union of the features i with groups[i] == g. Needs a group for each
/// feature, numbered from 0 and below the number of features. Costs a dissolve() of each group.
[[nodiscard]] LAMINA_API Geometry dissolve_groups(const Geometry& features,
                                                  std::span<const std::size_t> groups,
                                                  const Options& options = {});

/// Member i is feature i, rounded as rounding.hpp describes and at that cost. The areas are rounded
/// together, so features that share a border still do, exactly; they may also overlap. A line
/// keeps its direction and the order of its vertices, and is not cut where it crosses itself.
[[nodiscard]] LAMINA_API Geometry round_features_to_doubles(const Geometry& features,
                                                            const Options& options = {},
                                                            RoundingCounts* counts = nullptr);
[[nodiscard]] LAMINA_API Geometry round_features_to_grid(const Geometry& features, NumberView step,
                                                         const Options& options = {},
                                                         RoundingCounts* counts = nullptr);

}  // namespace lamina
