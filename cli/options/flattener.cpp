#include "flattener.hpp"

#include <lamina/error.hpp>
#include <lamina/shape_features.hpp>

namespace lamina::cli {

void Flattener::declare(Arguments& arguments) {
  const auto take_tolerance = [this](const std::string& text) {
    tolerance_ = read_rational(text);
    if (*tolerance_ <= 0) {
      throw Error(Error::Code::invalid_argument, "the tolerance must be positive");
    }
  };
  arguments.option("--flatten", "T", take_tolerance, "Replace arcs by straight edges within T");
  const auto take_side = [this](const std::string& name) {
    side_ = static_cast<Flattening>(index_of(name, {"nearest", "inside", "outside"}));
  };
  arguments.option("--flatten-side", "SIDE", take_side,
                   "Where those edges run: nearest (the default), inside or outside the area");
}

void Flattener::check() const {
  if (side_ && !tolerance_) {
    throw Error(Error::Code::invalid_argument, "--flatten-side needs --flatten T");
  }
}

Geometry Flattener::apply_to_features(const Shape& features, const Options& options) const {
  return flatten_features(features, tolerance(), side_.value_or(Flattening::nearest), options);
}

void Flattener::apply_to_layers(std::span<Layer> layers, const Options& options) const {
  std::vector<Shape> all;
  for (const Layer& layer : layers) {
    if (!layer.shapes) continue;
    for (Shape& feature : layer.shapes->members()) all.push_back(std::move(feature));
  }
  const std::vector<Geometry> flat = apply_to_features(Shape::collect(all), options).members();
  std::span<const Geometry> rest = flat;
  for (Layer& layer : layers) {
    if (!layer.shapes) continue;
    const std::size_t count = layer.shapes->members().size();
    layer.features = Geometry::collect(rest.first(count));
    layer.shapes.reset();
    rest = rest.subspan(count);
  }
}

// flatten() gives rings that wind once counter-clockwise, which one fill rule alone leaves empty.
Geometry Flattener::apply_to_operand(const Shape& operand, const Options& options) const {
  if (options.fill == Fill::negative) return apply_to_features(operand, options);
  const Geometry flat = flatten(operand, tolerance(), side_.value_or(Flattening::nearest), options);
  return Geometry::collect({&flat, 1});
}

void refuse_arcs(const std::string& cause) {
  throw Error(Error::Code::invalid_argument,
              cause + "; --flatten T replaces arcs by straight edges within T");
}

}  // namespace lamina::cli
