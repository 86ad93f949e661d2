#include <lamina/internal/input.hpp>

#include <algorithm>

namespace lamina::detail {

void Input::add_layer(const Geometry& geometry) {
  using enum Geometry::Type;
  const GeometryData& data = GeometryAccess::data(geometry);
  const std::uint32_t root = GeometryAccess::part(geometry);
  paths.reserve(paths.size() + geometry.path_count());

  const Segment* supports = data.has_supports() ? data.lineage->supports.data() : nullptr;
  std::uint32_t features = 0;
  const GeometryData::Part* feature = nullptr;
  for (std::uint32_t i = root + (geometry.type() == collection ? 1 : 0); i < data.parts[root].end;
       ++i) {
    const GeometryData::Part& part = data.parts[i];
    if (feature == nullptr || i == feature->end) {
      feature = &part;
      ++features;
    }
    if (part.type > polygon) continue;
    const auto shell = static_cast<std::uint32_t>(paths.size());
    for (std::uint32_t index = part.first_path; index < part.end_path; ++index) {
      const std::span<const Point> path = data.path(index);
      auto size = static_cast<std::uint32_t>(path.size());
      Path::Kind kind = part.type == point ? Path::Kind::point : Path::Kind::line;
      if (part.type == polygon)
        kind = index == part.first_path ? Path::Kind::shell : Path::Kind::hole;
      if (part.type == polygon && size > 1 && same(path.front(), path.back())) --size;
      const std::uint32_t* support_of =
          supports != nullptr ? data.lineage->support_of.data() + data.path_begin(index) : nullptr;
      paths.push_back({path.data(), support_of, supports, nullptr,
                       static_cast<std::uint32_t>(paths.size()), size, shell, layers, features - 1,
                       index - feature->first_path, kind, data.is_result});
      polygons += kind == Path::Kind::shell ? 1 : 0;
      corners += size;
      has_only_rings &= part.type == polygon;
    }
  }
  ++layers;
}

void Input::add_edge(const Segment& edge, const Segment& support, std::uint32_t layer,
                     std::uint32_t feature) {
  static_assert(sizeof(Segment) == 2 * sizeof(Point), "a segment serves as a path of two points");
  static constexpr std::uint32_t first_support = 0;
  paths.push_back({&edge.from, &first_support, &support, nullptr,
                   static_cast<std::uint32_t>(paths.size()), 2, none, layer, feature, 0,
                   Path::Kind::line, false});
  corners += 2;
  layers = std::max(layers, layer + 1);
  has_only_rings = false;
}

void Input::add_path(Path path) {
  path.shell =
      path.is_listed_hole() ? paths.back().shell : static_cast<std::uint32_t>(paths.size());
  paths.push_back(path);
  corners += path.corners;
  polygons += path.kind == Path::Kind::shell ? 1 : 0;
  layers = std::max(layers, path.layer + 1);
  has_only_rings &= path.is_ring();
}

Support Input::support(SourceEdge edge) const {
  const Path& path = source_paths()[edge.path];
  const auto [from, to] = ends(edge);
  if (!are_doubles(from, to) && path.support_of != nullptr && path.support_of[edge.index] != none) {
    const Segment& inherited = path.supports[path.support_of[edge.index]];
    return {&inherited.from, &inherited.to};
  }
  return less(from, to) ? Support{&from, &to} : Support{&to, &from};
}

}  // namespace lamina::detail
