// Validity of shapes: the paths as written, and then the judge of straight rings on their
// arrangement.

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/workspace.hpp>

namespace lamina::detail {
namespace {

/// Two edges make a ring if one is curved, and so does a whole circle.
std::optional<Defect> check_nodes(Nodes path, bool is_ring) {
  if (path.empty()) return std::nullopt;
  if (is_ring && !same(path.front().point, path.back().point)) {
    return Defect{Defect::Reason::ring_not_closed, closest_point(path.front().point)};
  }
  int weight = 0;
  for (std::size_t i = 0; i < path.size() && weight < 3; ++i) {
    weight += path[i].turn != 0 ? 3 : path[i].curve ? 1 : 0;
  }
  if (weight >= (is_ring ? 3 : 1)) return std::nullopt;
  return Defect{Defect::Reason::too_few_points, closest_point(path.front().point)};
}

/// For anything but a collection.
std::optional<Defect> check_shape(const Shape& member, bool with_lines, const Options& options) {
  using enum Geometry::Type;
  if (member.type() == point || member.type() == multi_point) return std::nullopt;
  const bool has_rings = member.type() != line_string && member.type() != multi_line_string;
  if (!has_rings && !with_lines) return std::nullopt;
  for (std::size_t i = 0; i < member.path_count(); ++i) {
    if (auto defect = check_nodes(ShapeAccess::path(member, i), has_rings)) return defect;
  }
  if (!has_rings || member.empty()) return std::nullopt;
  Workspace workspace;
  CurvedInput input(workspace.for_points(ShapeAccess::nodes(member).size()));
  input.add(member, 0);
  const CurvedArrangement curved = sweep(std::move(input), options);
  const std::optional<RingDefect> defect = first_defect_of_rings(curved.map);
  if (!defect) return std::nullopt;
  return Defect{defect->reason, closest_point(curved.points[defect->vertex])};
}

std::optional<Defect> check_shapes(const Shape& shape, bool with_lines, const Options& options) {
  for (std::vector<Shape> pending{shape}; !pending.empty();) {
    const Shape next = std::move(pending.back());
    pending.pop_back();
    if (next.type() == Shape::Type::collection) {
      const std::vector<Shape> members = next.members();
      pending.insert(pending.end(), members.rbegin(), members.rend());
    } else if (auto defect = check_shape(next, with_lines, options)) {
      return defect;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Defect> first_defect(const Shape& shape, const Options& options) {
  return check_shapes(shape, true, options);
}

std::optional<Defect> first_defect_of_polygons(const Shape& shape, const Options& options) {
  return check_shapes(shape, false, options);
}

}  // namespace lamina::detail
