// The operations of features.hpp and clip.hpp on layers, whose properties, reference system, units,
// members and drawing layers come along. Two layers pass through a LayerMatcher first: the second
// is converted to the units of the first, and different reference systems are refused.
//
// Results are exact, and their `warnings` are those of the operation alone. Each costs and throws
// what its operation does, and throws if a layer's lists of properties are not as many as its
// features. If an input has `shapes`, so has the result.
#pragma once

#include <lamina/export.h>
#include <lamina/clip.hpp>
#include <lamina/layer.hpp>

#include <string>

namespace lamina {

/// A feature for each value of a property, in the order of their first use, with that property
/// alone, and with the id and the foreign members on which its features agree. Features that lack
/// it count as null, and 1.0 is 1. Throws if there are features, and none has it.
[[nodiscard]] LAMINA_API Layer dissolve_by(const Layer& layer, const std::string& name,
                                           const Options& options = {});

/// Each feature with its properties, also where nothing is left of it. Here and below, an area
/// that has lines or points and no polygon is refused.
[[nodiscard]] LAMINA_API Layer clip_layer(Layer layer, const Layer& area, Keep keep = Keep::inside,
                                          const Options& options = {});

/// Each piece with the properties of its feature and its zones, named as in join_properties() of
/// map.hpp for the layers 1 and 2. It has the id of its feature.
[[nodiscard]] LAMINA_API Layer split_layer(Layer layer, Layer zones, Keep keep = Keep::inside,
                                           const Options& options = {},
                                           Joining joining = Joining::at_once);

}  // namespace lamina
