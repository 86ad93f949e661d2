#pragma once

#include <lamina/shape.hpp>

namespace lamina::detail {

/// A collection with the area of each feature, in the form of a Boolean result.
Geometry valid_areas(const Geometry& features, const Options& options);
Shape valid_areas(const Shape& features, const Options& options);

}  // namespace lamina::detail
