// The strokes that may bound a part, in lines and arcs.
#pragma once

#include "model_space.hpp"

#include <lamina/shape.hpp>

#include <vector>

namespace lamina::io::dxf {

/// Drops the strokes in broken linetypes and the stray ones out of the plane, and counts them as
/// skipped. Fails if the drawing as a whole is not in the plane.
void drop_annotation(Reading& reading, ModelSpace& space, const ReadOptions& options,
                     const detail::WeldTolerances& tolerances);

struct Strokes {
  Shape paths;
  std::vector<const PlacedStroke*> placed;  ///< By path.
  double deviation = 0;                     ///< The greatest tolerance of a curve.
};

/// Fits arcs to the curves, and applies the clipping boundaries. The strokes give up their edges.
Strokes take_strokes(Reading& reading, ModelSpace& space, const ReadOptions& options);

}  // namespace lamina::io::dxf
