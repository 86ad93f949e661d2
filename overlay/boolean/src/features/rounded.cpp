// Rounding by named options: to the grid if there is one, and then to doubles.
#include <lamina/error.hpp>
#include <lamina/features.hpp>
#include <lamina/internal/with_fill.hpp>
#include <lamina/rounding.hpp>
#include <lamina/shape_features.hpp>

namespace lamina {
namespace {

/// A fill rule speaks of the operand's rings, and not of those that the grid has made of them.
Options after_grid(const RoundingOptions& target, const Options& options) {
  return target.grid ? detail::with_fill(options, Fill::polygons) : options;
}

const Shape& without_arcs(const Shape& shape) {
  if (!shape.has_arcs()) return shape;
  throw Error(Error::Code::invalid_argument, "arcs cannot lie on a grid: flatten them first");
}

}  // namespace

Rounded<Geometry> rounded(const Geometry& geometry, const RoundingOptions& target,
                          const Options& options) {
  Rounded<Geometry> result{geometry, {}};
  auto& [value, losses] = result;
  if (target.grid) value = round_to_grid(value, *target.grid, options, &losses);
  if (!target.exact) value = round_to_doubles(value, after_grid(target, options), &losses);
  return result;
}

Rounded<Geometry> rounded_features(const Geometry& features, const RoundingOptions& target,
                                   const Options& options) {
  Rounded<Geometry> result{features, {}};
  auto& [value, losses] = result;
  if (target.grid) value = round_features_to_grid(value, *target.grid, options, &losses);
  if (!target.exact) value = round_features_to_doubles(value, after_grid(target, options), &losses);
  return result;
}

Rounded<Shape> rounded(const Shape& shape, const RoundingOptions& target, const Options& options) {
  if (target.grid) {
    const Geometry straight = flatten(without_arcs(shape), *target.grid, {}, options);
    const auto [value, losses] = rounded(straight, target, after_grid(target, options));
    return {Shape(value), losses};
  }
  Rounded<Shape> result{shape, {}};
  if (!target.exact) result.value = round_to_doubles(shape, options, &result.losses, target.form);
  return result;
}

Rounded<Shape> rounded_features(const Shape& features, const RoundingOptions& target,
                                const Options& options) {
  if (target.grid) {
    const Geometry straight = flatten_features(without_arcs(features), *target.grid, {}, options);
    const auto [value, losses] = rounded_features(straight, target, options);
    return {Shape(value), losses};
  }
  Rounded<Shape> result{features, {}};
  if (!target.exact) {
    result.value = round_features_to_doubles(features, options, &result.losses, target.form);
  }
  return result;
}

}  // namespace lamina
