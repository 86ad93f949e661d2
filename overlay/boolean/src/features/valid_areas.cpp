#include "valid_areas.hpp"

#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

template <class Operand>
Operand make_valid_areas(const Operand& features, bool are_valid, const Options& options) {
  std::vector<Operand> areas = list_features(features);
  for (std::size_t i = 0; i < areas.size(); ++i) {
    areas[i] = polygons_of(areas[i]);
    if ((are_valid && options.fill == Fill::polygons) || areas[i].path_count() == 0) continue;
    report_share(options, i, areas.size());
    areas[i] = dissolve(areas[i], options);
  }
  return collect_valid(areas);
}

}  // namespace

Geometry valid_areas(const Geometry& features, const Options& options) {
  return make_valid_areas(features, GeometryAccess::data(features).has_valid_features, options);
}
Shape valid_areas(const Shape& features, const Options& options) {
  return make_valid_areas(
      features, std::ranges::all_of(list_features(features), ShapeAccess::is_result), options);
}

}  // namespace lamina::detail
