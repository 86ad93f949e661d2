#include "clear_holes.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/labels.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/workspace.hpp>
#include <lamina/repair.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// How the rings of one polygon lie in each other, by a tour of their arrangement. Ring 0 is the
/// shell.
class RingSurvey {
 public:
  RingSurvey(const Geometry& polygon, const Options& options) : rings_(polygon.path_count()) {
    Workspace workspace;
    Input input(workspace.for_operands(polygon));
    input.add_layer(polygon);
    tour(sweep(std::move(input), options));
  }

  RingSurvey(const Shape& polygon, const Options& options) : rings_(polygon.path_count()) {
    Workspace workspace;
    CurvedInput input(workspace.for_points(ShapeAccess::nodes(polygon).size()));
    input.add(polygon, 0);
    tour(sweep(std::move(input), options).map);
  }

  /// Whether the shell less the holes is what lies in an odd number of rings.
  [[nodiscard]] bool is_even_odd() const { return is_even_odd_; }

  [[nodiscard]] std::size_t stray_rings() const {
    return std::ranges::count_if(rings_, [](const Ring& ring) {
      return ring.reaches_outside || (ring.has_area && !ring.cuts_alone);
    });
  }

 private:
  struct Ring {
    bool is_around = false;
    bool has_area = false;
    bool cuts_alone = false;  // Somewhere it is the only hole in the shell.
    bool reaches_outside = false;
  };

  void tour(const Arrangement& map) {
    Coverage coverage(map, Fill::non_zero, rings_.size());
    for (const TourStep& step : tour_of_faces(map)) {
      coverage.cross(
          step, [](const Path& path) { return path.ring; },
          [&](std::uint32_t ring) { toggle(ring); });
      if (step.is_up) visit_face();
    }
  }

  void toggle(std::uint32_t ring) {
    const bool enters = rings_[ring].is_around = !rings_[ring].is_around;
    if (ring == 0) return;
    holes_around_ += enters ? 1 : -1;
    xor_of_holes_ ^= ring;
    if (enters) entered_.push_back(ring);
    if (enters) entered_in_shell_.push_back(ring);
  }

  void visit_face() {
    const auto mark = [&](std::vector<std::uint32_t>& holes, bool Ring::*flag) {
      for (const std::uint32_t hole : holes) rings_[hole].*flag |= rings_[hole].is_around;
      holes.clear();
    };
    const bool in_shell = rings_[0].is_around;
    mark(entered_, &Ring::has_area);
    if (!in_shell) mark(entered_in_shell_, &Ring::reaches_outside);
    if (in_shell && holes_around_ == 1) rings_[xor_of_holes_].cuts_alone = true;
    is_even_odd_ &= (in_shell && holes_around_ == 0) == (in_shell == (holes_around_ % 2 == 0));
  }

  std::vector<Ring> rings_;
  int holes_around_ = 0;
  std::uint32_t xor_of_holes_ = 0;  // Which names the hole, if there is one.
  // The holes entered since the last face, and since the last one outside the shell.
  std::vector<std::uint32_t> entered_;
  std::vector<std::uint32_t> entered_in_shell_;
  bool is_even_odd_ = true;
};

bool is_polygon_with_holes(const GeometryData::Part& part) {
  return part.type == Geometry::Type::polygon && part.end_path - part.first_path > 1;
}

Geometry ring_of(const Geometry& polygon, std::size_t index) {
  const std::span<const Point> ring = polygon.path(index);
  return Geometry::polygon({{ring.begin(), ring.end()}});
}

Shape ring_of(const Shape& polygon, std::size_t index) {
  const Nodes ring = ShapeAccess::path(polygon, index);
  ShapeBuilder builder;
  builder.open(Shape::Type::polygon);
  builder.nodes().assign(ring.begin(), ring.end());
  builder.end_path();
  builder.close();
  return std::move(builder).finish();
}

/// Each ring is first made to wind once round all that it covers.
template <class Polygon>
Polygon nest_even_odd(const Polygon& polygon, Options options) {
  options.fill = Fill::polygons;
  std::vector<Polygon> areas;
  for (std::size_t i = 0; i < polygon.path_count(); ++i) {
    areas.push_back(dissolve(ring_of(polygon, i), options));
  }
  options.fill = Fill::even_odd;
  return dissolve(Polygon::collect(areas), options);
}

void add_simple_member(GeometryBuilder& builder, const Geometry& part) { builder.add_member(part); }
void add_simple_member(ShapeBuilder& builder, const Shape& part) {
  builder.add_simple_member(part);
}

/// `structure` has the parts of the whole.
template <class Access, class Builder, class Whole>
Whole repaired(const Whole& whole, const Geometry& structure, const Options& options) {
  using enum Geometry::Type;
  const StandardFloatMode mode;
  const auto& parts = GeometryAccess::data(structure).parts;
  const std::uint32_t root = GeometryAccess::part(structure);
  Builder builder;
  std::vector<std::uint32_t> open;  // The collections and multi types round part i.
  for (std::uint32_t i = root; i < parts[root].end; ++i) {
    Whole part = Access::other_part(whole, i);
    if (is_polygon_with_holes(parts[i]) && !RingSurvey(part, options).is_even_odd()) {
      part = nest_even_odd(part, options);
    }
    if (parts[i].type > polygon) {
      builder.open(part.type());
      open.push_back(i);
    } else if (part.type() == multi_polygon) {
      const bool is_alone = open.empty() || parts[open.back()].type != multi_polygon;
      if (is_alone) builder.open(multi_polygon);
      for (const Whole& member : part.members()) add_simple_member(builder, member);
      if (is_alone) builder.close();
    } else {
      add_simple_member(builder, part);
    }
    for (; !open.empty() && parts[open.back()].end == i + 1; open.pop_back()) builder.close();
  }
  return std::move(builder).finish();
}

}  // namespace
}  // namespace detail

using detail::GeometryAccess;

std::size_t count_stray_rings(const Geometry& geometry, const Options& options) {
  const detail::StandardFloatMode mode;
  const auto& parts = GeometryAccess::data(geometry).parts;
  const std::uint32_t root = GeometryAccess::part(geometry);
  std::size_t count = 0;
  for (std::uint32_t i = root; i < parts[root].end; ++i) {
    if (!detail::is_polygon_with_holes(parts[i])) continue;
    const Geometry polygon = GeometryAccess::other_part(geometry, i);
    if (!detail::has_clear_holes(polygon)) {
      count += detail::RingSurvey(polygon, options).stray_rings();
    }
  }
  return count;
}

std::size_t count_stray_rings(const Shape& shape, const Options& options) {
  const detail::StandardFloatMode mode;
  std::size_t count = 0;
  for (const Shape& polygon : detail::SimpleMembers(shape).polygons) {
    if (polygon.path_count() > 1) count += detail::RingSurvey(polygon, options).stray_rings();
  }
  return count;
}

Geometry repair(const Geometry& geometry, const Options& options) {
  return detail::repaired<GeometryAccess, detail::GeometryBuilder>(geometry, geometry, options);
}

Shape repair(const Shape& shape, const Options& options) {
  using detail::ShapeAccess;
  return detail::repaired<ShapeAccess, detail::ShapeBuilder>(shape, ShapeAccess::structure(shape),
                                                             options);
}

}  // namespace lamina
