#include "cuts.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>

namespace lamina {
namespace detail {
namespace {

template <class Operand>
auto cut_features(const Operand& features, Zones<Operand> zones, Keep keep,
                  const Options& options) {
  Cuts<Operand> cuts(std::move(zones), keep);
  cut_areas(valid_areas(features, options), options, cuts);
  cut_paths(features, options, cuts);
  return std::move(cuts).sorted();
}

template <class Operand>
Operand clip_features(const Operand& features, const Operand& area, Keep keep,
                      const Options& options) {
  const StandardFloatMode mode;
  auto pieces = cut_features(features, Zones<Operand>::as_one(area, options), keep, options);
  std::vector<Operand> clipped = list_features(features);
  auto piece = pieces.begin();
  for (std::size_t i = 0; i < clipped.size(); ++i) {
    std::vector<Operand> parts;
    for (; piece != pieces.end() && piece->source.feature == i; ++piece) {
      parts.push_back(std::move(piece->shape));
    }
    clipped[i] = simplest_of(parts, clipped[i]);
  }
  return collect_valid(clipped);
}

template <class Result, class Operand>
Result split_features(const Operand& features, const Operand& zones, Keep keep,
                      const Options& options) {
  const StandardFloatMode mode;
  Zones<Operand> cells = keep == Keep::inside ? Zones<Operand>::by_feature(zones, options)
                                              : Zones<Operand>::as_one(zones, options);
  Result pieces;
  std::vector<Operand> shapes;
  for (auto& piece : cut_features(features, std::move(cells), keep, options)) {
    shapes.push_back(std::move(piece.shape));
    pieces.sources.push_back(std::move(piece.source));
  }
  pieces.shapes = collect_valid(shapes);
  return pieces;
}

}  // namespace
}  // namespace detail

Geometry clip(const Geometry& features, const Geometry& area, Keep keep, const Options& options) {
  return detail::clip_features(features, area, keep, options);
}

Shape clip(const Shape& features, const Shape& area, Keep keep, const Options& options) {
  return detail::clip_features(features, area, keep, options);
}

Pieces split(const Geometry& features, const Geometry& zones, Keep keep, const Options& options) {
  return detail::split_features<Pieces>(features, zones, keep, options);
}

ShapePieces split(const Shape& features, const Shape& zones, Keep keep, const Options& options) {
  return detail::split_features<ShapePieces>(features, zones, keep, options);
}

}  // namespace lamina
