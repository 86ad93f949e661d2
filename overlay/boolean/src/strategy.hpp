// The ways to a Boolean result, for straight edges and for arcs, and what chooses between them.
//
//   all pairs of edges              two small straight rings in general position
//   one sweep for the outline       areas; the usual way
//   a cascaded union, then that     where that sweep wastes too much on one operand's own overlap
//   the whole arrangement           lines, points and contacts; and whatever else wastes too much
//
// All give the same result, except that the cascade drops the buried vertices and edges of an
// operand, which the other's boundary might have passed. No choice depends on the number of
// threads.
#pragma once

#include "outline_sweep.hpp"

#include <lamina/internal/arrangement.hpp>

namespace lamina::detail {

/// Tests lower these, so that small cases take each way.
struct Strategy {
  /// With fewer, no cascade is tried.
  std::size_t fewest_polygons = 16;
  /// What a sweep may waste: a fixed part, and a part for each corner of its input. Both are about
  /// what sweeping those corners costs, so a sweep that is given up has cost a constant factor.
  ExcessWork allowance{4096, 512};
  ExcessWork for_each_corner{32, 1};
  /// A cascade unites polygons whose boxes lie this deep over their common box.
  double depth_to_unite = 3;

  /// Under the even-odd rule no crossing is buried, so there is none for a cascade to spare.
  [[nodiscard]] bool may_cascade(const Input& input, Fill fill) const {
    return input.polygons >= fewest_polygons && fill != Fill::even_odd;
  }

  /// For a sweep that no cascade can replace.
  [[nodiscard]] ExcessWork budget(const Input& input) const {
    return {allowance.detours + for_each_corner.detours * input.corners, ExcessWork::any};
  }
  [[nodiscard]] ExcessWork budget_before_cascade(const Input& input) const {
    return {budget(input).detours,
            allowance.buried_crossings + for_each_corner.buried_crossings * input.corners};
  }
};

/// Throws if the value is none of the four.
void check_operation(Operation operation);

/// The Boolean operation on the layers 0 and 1 of some input.
Geometry combine(Operation operation, Input&& input, const Options& options, const Workers& workers,
                 const Strategy& strategy = {});
Shape combine(Operation operation, CurvedInput&& input, const Options& options,
              const Workers& workers, const Strategy& strategy = {});

/// The same, from their whole arrangement.
Geometry combine(Operation operation, Arrangement&& map, const Options& options,
                 const Workers& workers);
Shape combine(Operation operation, CurvedArrangement&& map, const Options& options,
              const Workers& workers);

}  // namespace lamina::detail
