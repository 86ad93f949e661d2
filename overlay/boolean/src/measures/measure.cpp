#include <lamina/boolean.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/numbers.hpp>
#include <lamina/measure.hpp>

namespace lamina {

Rational area(const Geometry& geometry) {
  using detail::GeometryAccess;
  const Geometry valid = GeometryAccess::data(geometry).is_result ? geometry : dissolve(geometry);
  const detail::GeometryData& data = GeometryAccess::data(valid);
  const std::uint32_t root = GeometryAccess::part(valid);
  detail::BalancedSum twice;
  for (std::uint32_t i = root; i < data.parts[root].end; ++i) {
    if (data.parts[i].type != Geometry::Type::polygon) continue;
    for (std::uint32_t path = data.parts[i].first_path; path < data.parts[i].end_path; ++path) {
      const std::span<const Point> ring = data.path(path);
      detail::Coordinates from = detail::exact_coordinates(ring.front());
      for (const Point& point : ring.subspan(1)) {
        detail::Coordinates to = detail::exact_coordinates(point);
        twice.add(from.x * to.y - from.y * to.x);
        from = std::move(to);
      }
    }
  }
  return twice.total() / 2;
}

}  // namespace lamina
