#include "cascaded_union.hpp"
#include "result.hpp"
#include "ring_pair.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/workspace.hpp>

namespace lamina {
namespace detail {
namespace {

bool has_contacts(Operation operation, const Options& options) {
  return options.contacts && operation == Operation::intersection;
}

bool is_of_areas(Operation operation, const Input& input, const Options& options) {
  return input.has_only_rings && !has_contacts(operation, options);
}

Geometry result_of(const Input& input, SweptOutline&& swept, const Workers& workers) {
  Traced traced(input.arena);
  trace_rings(std::move(swept.outline), swept.vertices.size(), workers, traced);
  return write_result(input, std::move(swept.vertices), std::move(traced), workers).finish_result();
}

Geometry combine_at_once(Operation operation, Input&& input, const Options& options,
                         const Workers& workers, const Strategy& strategy) {
  if (is_of_areas(operation, input, options)) {
    if (auto swept = sweep_outline(input, operation, options, workers, strategy.budget(input))) {
      return result_of(input, std::move(*swept), workers);
    }
  }
  return combine(operation, sweep(std::move(input), options, workers), options, workers);
}

/// For input whose outline is not wanted: tries a sweep of its polygons, and keeps nothing.
bool overlaps_heavily(const Input& input, const Options& options, const Workers& workers,
                      const Strategy& strategy) {
  for (std::uint32_t layer = 0; layer < input.layers; ++layer) {
    Input areas(input.arena);
    areas.operands = &input;
    for (const Path& path : input.paths) {
      if (path.is_ring() && path.layer == layer) areas.add_path(path);
    }
    if (areas.polygons >= strategy.fewest_polygons &&
        !sweep_outline(areas, Operation::intersection, options, workers,
                       strategy.budget_before_cascade(areas))) {
      return true;
    }
  }
  return false;
}

}  // namespace

Geometry combine(Operation operation, Input&& input, const Options& options, const Workers& workers,
                 const Strategy& strategy) {
  if (auto pair = outline_of_ring_pair(input, operation, options)) {
    return result_of(input, std::move(*pair), workers);
  }
  const bool may_cascade =
      input.polygons >= strategy.fewest_polygons && options.fill != Fill::even_odd;
  if (may_cascade && is_of_areas(operation, input, options)) {
    const Waste budget = strategy.budget_before_cascade(input);
    if (auto swept = sweep_outline(input, operation, options, workers, budget)) {
      return result_of(input, std::move(*swept), workers);
    }
  } else if (!may_cascade || !overlaps_heavily(input, options, workers, strategy)) {
    return combine_at_once(operation, std::move(input), options, workers, strategy);
  }
  const CascadedUnion cascade(input, options, strategy);
  return combine_at_once(operation, cascade.input(input.arena), options, workers, strategy);
}

Geometry combine(Operation operation, Arrangement&& map, const Options& options,
                 const Workers& workers) {
  const Array<LayerSet> faces = label_faces(map, options.fill, workers);
  Selection selection = select_faces(map, faces, operation);
  if (!is_of_areas(operation, map.input, options)) {
    select_lines_and_points(map, faces, operation, has_contacts(operation, options), selection);
  }
  return extract(std::move(map), std::move(selection), workers).finish_result();
}

void check_operation(Operation operation) {
  if (static_cast<unsigned>(operation) > static_cast<unsigned>(Operation::symmetric_difference)) {
    throw Error(Error::Code::invalid_argument, "there is no such Boolean operation");
  }
}

}  // namespace detail

Geometry combine(Operation operation, const Geometry& a, const Geometry& b,
                 const Options& options) {
  detail::check_operation(operation);
  const detail::StandardFloatMode mode;
  detail::Workspace workspace;
  detail::Input input(workspace.for_operands(a, b));
  input.add_layer(a);
  input.add_layer(b);
  const detail::Workers workers(options.threads, input.corners);
  return detail::combine(operation, std::move(input), options, workers);
}

}  // namespace lamina
