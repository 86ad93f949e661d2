// Brings the operands of one job into the same units, and checks their reference systems.
#pragma once

#include <lamina/export.h>
#include <lamina/feature_layer.hpp>

#include <string>

namespace lamina {

/// As in `LayerMatcher matcher({.ignore_crs = true})`. Set fields by name.
struct MatchOptions {
  /// Take all coordinates to be in the first reference system that is declared.
  bool ignore_crs = false;
};

/// Takes the operands in their order. Layers that have passed through one matcher fit each other.
class LayerMatcher {
 public:
  /// One that has seen no layer.
  explicit LayerMatcher(const MatchOptions& options = {}) : options_(options) {}

  /// The layer in the units of the first that had any. A conversion is exact, and adds to the
  /// layer's warnings. Throws if the reference system is not that of the earlier layers, as
  /// crs_conflict() judges it. Linear time if the units differ; else the features cost nothing.
  [[nodiscard]] LAMINA_API Layer match(Layer layer);

  /// A layer without features, for the result of all layers so far. It has the first layer's name,
  /// the first reference system and units that were declared, and the members and drawing layers of
  /// all. Where two of those have the same name, the first counts.
  [[nodiscard]] const Layer& common() const { return common_; }

 private:
  void match_system(Layer& layer);
  void match_units(Layer& layer);

  MatchOptions options_;
  Layer common_;
  bool is_first_ = true;
  // The names of the first layers that had each, for messages.
  std::string with_crs_;
  std::string with_degrees_;
  std::string with_units_;
};

}  // namespace lamina
