// The offsets of offset.hpp for a whole Layer, and so for a drawing. docs/drawings.md is the
// manual.
//
// Each distance is widened by Drawing::deviation, so a cut is never nearer than asked to the
// strokes as they were drawn. Where a drawing has a part, the parts alone move, unless it was read
// with ReadOptions::open. A result is already rounded, and keeps the layer's units and reference
// system. Each ring keeps its layer and its colour. The calls throw as their namesakes do.
#pragma once

#include <lamina/export.h>
#include <lamina/feature_layer.hpp>
#include <lamina/shape_offset.hpp>

#include <optional>
#include <vector>

namespace lamina {

/// Which offsets offset_layer() makes. Set fields by name.
struct LayerOffsets {
  /// The call of offset.hpp that is meant.
  enum class Kind {
    offsets,
    insets,  ///< From the one distance, which is not positive, on inward by `step`.
    /// offset_curve(). The rings of a drawing run with the material on their left.
    curve,
    opening,  ///< This and a closing are no cuts, and do not add the deviation.
    closing,
  };

  std::vector<Number> distances{};  ///< A feature for each, or for each of each with `each`.
  Kind kind = Kind::offsets;        ///< What is made at those distances.
  Number step = 0;                  ///< For insets.
  /// For curves: a positive distance is on the right, and not on the left.
  bool on_the_right = false;
  /// Offset each feature by itself, and keep its properties.
  bool each = false;
  /// Give each feature the property "distance", or "offset_distance" if that name is taken.
  bool names_distance = false;
  /// Give true arcs even if the layer has none.
  bool arcs = false;
  /// Replace the layer's arcs by straight edges first, within this tolerance.
  std::optional<Number> flatten{};
  /// Where those run. By default, on the side that keeps the bound of the offset.
  std::optional<Flattening> flatten_side{};
  /// The open strokes that do not move follow the offsets unchanged, a feature for each. If this is
  /// not set, they are left out with a warning.
  bool keeps_open_strokes = true;
};

/// The offsets as features, in the order of the operands and then of the distances.
[[nodiscard]] LAMINA_API Layer offset_layer(const Layer& layer, const LayerOffsets& request,
                                            const OffsetOptions& style = {},
                                            const Options& options = {});

/// The cut round a drawing: the offset by one distance, in arcs that DXF can hold.
[[nodiscard]] LAMINA_API Layer offset(const Layer& layer, NumberView distance,
                                      const OffsetOptions& style = {.form = Arc::Form::bulge},
                                      const Options& options = {});

}  // namespace lamina
