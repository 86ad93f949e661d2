#include "cascaded_union.hpp"
#include "input_kinds.hpp"
#include "result.hpp"
#include "ring_pair.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_result.hpp>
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

Shape result_of(const CurvedInput& curved, CurvedOutline&& swept, const Workers& workers) {
  Traced traced(curved.input.arena);
  trace_rings(std::move(swept.outline), swept.vertices.size(), workers, traced);
  return write_shape({curved.curves, swept.vertices.first, swept.vertices.others}, traced);
}

Selection select_cells(Operation operation, const Arrangement& map, const Options& options,
                       const Workers& workers) {
  const Array<LayerSet> faces = label_faces(map, options.fill, workers);
  Selection selection = select_faces(map, faces, operation);
  if (!is_of_areas(operation, map.input, options)) {
    select_lines_and_points(map, faces, operation, has_contacts(operation, options), selection);
  }
  return selection;
}

/// By the sweep for an outline if that will do, and else by the whole arrangement.
template <class AnyInput>
auto combine_at_once(Operation operation, AnyInput& input, const Options& options,
                     const Workers& workers, const Strategy& strategy) {
  if (is_of_areas(operation, topology(input), options)) {
    const ExcessWork budget = strategy.budget(topology(input));
    if (auto swept = sweep_outline(input, operation, options, workers, budget)) {
      return result_of(input, std::move(*swept), workers);
    }
  }
  return combine(operation, sweep(std::move(input), options, workers), options, workers);
}

/// The same, after a cascaded union if an operand's own overlap calls for one.
template <class AnyInput>
auto combine_by_sweeps(Operation operation, AnyInput& input, const Options& options,
                       const Workers& workers, const Strategy& strategy) {
  const Input& paths = topology(input);
  const bool may_cascade = strategy.may_cascade(paths, options.fill);
  if (may_cascade && is_of_areas(operation, paths, options)) {
    const ExcessWork budget = strategy.budget_before_cascade(paths);
    if (auto swept = sweep_outline(input, operation, options, workers, budget)) {
      return result_of(input, std::move(*swept), workers);
    }
  } else if (!may_cascade || !CascadedUnion<AnyInput>::pays(input, options, workers, strategy)) {
    return combine_at_once(operation, input, options, workers, strategy);
  }
  const CascadedUnion<AnyInput> cascade(input, options, strategy);
  AnyInput united = cascade.input(paths.arena);
  return combine_at_once(operation, united, options, workers, strategy);
}

}  // namespace

Geometry combine(Operation operation, Input&& input, const Options& options, const Workers& workers,
                 const Strategy& strategy) {
  if (auto pair = outline_of_ring_pair(input, operation, options)) {
    return result_of(input, std::move(*pair), workers);
  }
  return combine_by_sweeps(operation, input, options, workers, strategy);
}

Shape combine(Operation operation, CurvedInput&& input, const Options& options,
              const Workers& workers, const Strategy& strategy) {
  return combine_by_sweeps(operation, input, options, workers, strategy);
}

Shape combine(Operation operation, CurvedInput&& input, const Options& options) {
  const Workers workers(options.threads, input.input.corners);
  return combine(operation, std::move(input), options, workers);
}

Geometry combine(Operation operation, Arrangement&& map, const Options& options,
                 const Workers& workers) {
  Selection selection = select_cells(operation, map, options, workers);
  return extract(std::move(map), std::move(selection), workers).finish_result();
}

Shape combine(Operation operation, CurvedArrangement&& map, const Options& options,
              const Workers& workers) {
  return extract(map, select_cells(operation, map.map, options, workers), workers);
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
