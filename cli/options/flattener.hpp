// How arcs become straight edges, where that is asked for.
#pragma once

#include "command.hpp"

#include <lamina/layer.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape.hpp>

#include <optional>
#include <span>
#include <string>

namespace lamina::cli {

class Flattener {
 public:
  /// --flatten, --flatten-side
  void declare(Arguments& arguments);
  /// Throws if the options do not go together.
  void check() const;

  [[nodiscard]] bool wanted() const { return tolerance_.has_value(); }
  [[nodiscard]] std::optional<Flattening> side() const { return side_; }
  /// These four need wanted().
  [[nodiscard]] const Rational& tolerance() const { return tolerance_.value(); }
  /// A collection, in which features stay apart.
  [[nodiscard]] Geometry apply_to_features(const Shape& features, const Options& options) const;
  /// Flattens the features of all layers that have arcs together, so that they too share borders.
  void apply_to_layers(std::span<Layer> layers, const Options& options) const;
  /// A collection that covers the same under `options.fill`, with no crack where features meet.
  [[nodiscard]] Geometry apply_to_operand(const Shape& operand, const Options& options) const;

 private:
  std::optional<Rational> tolerance_;
  std::optional<Flattening> side_;
};

/// Throws the cause, and names --flatten.
[[noreturn]] void refuse_arcs(const std::string& cause);

}  // namespace lamina::cli
