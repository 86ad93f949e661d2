// A shape that was read from a file remembers that, and so do the shapes that are made from it.
#pragma once

#include "boundary.hpp"

#include <lamina/feature_layer.hpp>

#include <utility>
#include <vector>

struct lamina::c_api::Source {
  Layer about;  ///< The units and the drawing, without features.
  std::shared_ptr<const std::vector<Layer>> files;  ///< Which give each ring its layer.
  std::vector<Shape> strokes;                       ///< Open ones that an offset did not move.
};

namespace lamina::c_api {

/// The shape as the features of a layer, with what is known of it.
Layer layer_of(const lamina_shape& shape);

/// Another shape with the same source, but for what concerned single features.
lamina_shape derived_from(const lamina_shape& shape, Shape value);

/// The shapes in the units of the first that has any, and what a result of them remembers. Throws
/// if their reference systems differ.
std::pair<std::vector<Shape>, std::shared_ptr<const Source>> matched(
    std::span<const lamina_shape* const> shapes);

}  // namespace lamina::c_api
