#include "operand.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

void extend(Chain& chain, const Point& next) {
  if (!chain.empty() && same(*chain.back(), next)) return;
  if (chain.size() >= 2) {
    const Point& before = *chain[chain.size() - 2];
    const Point& last = *chain.back();
    if (side(before, last, next) == 0 && less(before, last) == less(last, next)) chain.pop_back();
  }
  chain.push_back(&next);
}

/// It starts at the least vertex, which is a corner.
Chain chain_of_ring(std::span<const Point> ring) {
  const auto least = std::min_element(ring.begin(), ring.end(),
                                      [](const Point& p, const Point& q) { return less(p, q); });
  Chain chain;
  chain.reserve(ring.size());
  std::for_each(least, ring.end() - 1, [&](const Point& point) { extend(chain, point); });
  std::for_each(ring.begin(), least + 1, [&](const Point& point) { extend(chain, point); });
  return chain;
}

}  // namespace

Operand::Operand(const Geometry& geometry, const Options& options) : source(geometry) {
  for (const Geometry& part : simple_parts(source)) {
    if (part.type() == Geometry::Type::polygon) continue;
    paths.emplace_back();
    for (const Point& point : part.path(0)) extend(paths.back(), point);
  }
  area = paths.empty() ? source : polygons_of(source);
  if (!is_own_area(GeometryAccess::data(area).is_result, options.fill)) {
    area = dissolve(area, options);
  }
  for (const Geometry& polygon : simple_parts(area)) {
    for (std::size_t i = 0; i < polygon.path_count(); ++i) {
      rings.push_back({chain_of_ring(polygon.path(i)), i > 0});
    }
  }
}

Geometry polygon_of(ChainView ring) {
  GeometryBuilder builder({1, 1, ring.size()});
  builder.open(Geometry::Type::polygon);
  for (const Point* point : ring) builder.add(*point);
  builder.end_path();
  builder.close();
  return std::move(builder).finish();
}

Geometry without_origins(Geometry result) {
  // Nobody else holds the data yet.
  if (const auto& lineage = GeometryAccess::data(result).lineage) lineage->origins.clear();
  return result;
}

}  // namespace lamina::detail
