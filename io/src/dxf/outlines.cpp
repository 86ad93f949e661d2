#include "outlines.hpp"

#include "common/parse_double.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>
#include <array>
#include <charconv>

namespace lamina::io::dxf {
namespace {

using detail::is_whole_circle;
using detail::Xy;

/// The decimal with the fewest digits that is within `reach` of a value.
double simplest_near(double value, double reach) {
  if (std::abs(value) <= reach) return 0;
  for (int digits = 0; digits < 15; ++digits) {
    std::array<char, 32> text{};
    const char* end = std::to_chars(text.data(), text.data() + text.size(), value,
                                    std::chars_format::scientific, digits)
                          .ptr;
    double simple = 0;
    parse_double(text.data(), end, simple);
    if (std::abs(simple - value) <= reach) return simple;
  }
  return value;
}

/// The same path with each arc as a bulge in doubles, and a whole circle as two halves.
std::vector<Arc> as_bulges(std::span<const Arc> arcs) {
  std::vector<Arc> path;
  const auto add = [&](const Point& from, const Point& to, double bulge) {
    path.push_back(Arc::with_bulge(Xy::of(from).point(), Xy::of(to).point(), bulge));
  };
  for (const Arc& arc : arcs) {
    if (is_whole_circle(arc)) {
      add(arc.from(), arc.middle(), 1);
      add(arc.middle(), arc.to(), 1);
    } else {
      add(arc.from(), arc.to(), arc.bulge());
    }
  }
  return path;
}

/// Whether a closed path of arcs turns just once round a point, and never backwards. Each arc is
/// taken in four steps, so that no step is near half a turn, where its direction would be in doubt.
bool goes_once_round(std::span<const Arc> ring, const Point& centre, Orientation direction) {
  int turns = 0;
  for (const Arc& edge : ring) {
    const Xy from = Xy::of(edge.from());
    const Xy to = Xy::of(edge.to());
    const Xy middle = halfway(from, to, edge.bulge());
    const double half = detail::bulge_of_half(edge.bulge());
    const std::array steps{from, halfway(from, middle, half), middle, halfway(middle, to, half),
                           to};
    for (std::size_t i = 1; i < steps.size(); ++i) {
      if (!steps[i].is_finite() ||
          orientation(centre, steps[i - 1].point(), steps[i].point()) != direction) {
        return false;
      }
      turns += steps[i - 1].y < centre.y() && steps[i].y >= centre.y() ? 1 : 0;
    }
  }
  return turns == 1;
}

/// The ulp of a bound on the coordinates of a circle.
double ulp_of(const Outline::Circle& circle) {
  return detail::ulp(circle.centre.box().magnitude() + circle.radius);
}

/// The circle that a closed path of bulges runs once round, if it does. Rounding has left the path
/// some ulps from the circle that was drawn, whose numbers were most likely short, so those are
/// tried. To lie on the circle is not enough: so does a thin lens between two tangent circles.
std::optional<Outline::Circle> circle_along(std::span<const Arc> ring) {
  const Arc& widest =
      *std::ranges::max_element(ring, {}, [](const Arc& edge) { return std::abs(edge.bulge()); });
  const Orientation direction = widest.turn();
  if (direction == Orientation::collinear) return std::nullopt;
  const Xy from = Xy::of(widest.from());
  const Xy centre = centre_of(from, Xy::of(widest.to()), widest.bulge());
  const double radius = (from - centre).length();
  if (!centre.is_finite() || !std::isfinite(centre.box().magnitude() + radius)) return std::nullopt;

  const double ulp = ulp_of({centre, radius});
  const Outline::Circle circle{{simplest_near(centre.x, ulp), simplest_near(centre.y, ulp)},
                               simplest_near(radius, ulp)};
  const auto is_on_circle = [&](const Point& point) {
    return std::abs((Xy::of(point) - circle.centre).length() - circle.radius) <= 4 * ulp;
  };
  const auto follows = [&](const Arc& edge) {
    return edge.turn() == direction && is_on_circle(edge.from()) && is_on_circle(edge.middle());
  };
  if (circle.radius > 16 * ulp && std::ranges::all_of(ring, follows) &&
      goes_once_round(ring, circle.centre.point(), direction)) {
    return circle;
  }
  return std::nullopt;
}

/// A CIRCLE runs counter-clockwise from its rightmost point. Whether this path along it does too.
bool runs_as_circle(std::span<const Arc> ring, const Outline::Circle& circle) {
  const Xy start = Xy::of(ring.front().from()) - circle.centre;
  return ring.front().bulge() > 0 && start.x > 0 && std::abs(start.y) <= 4 * ulp_of(circle);
}

/// Sets the circle of an outline that is one. A line also has a start and a direction to keep.
void find_circle(Outline& outline, bool is_line) {
  const auto is_straight = [](const Arc& edge) { return edge.turn() == Orientation::collinear; };
  const std::vector<Arc>& edges = outline.edges;
  if (edges.front().from() != edges.back().to() || std::ranges::any_of(edges, is_straight)) return;
  std::vector<Arc> ring = as_bulges(edges);
  outline.circle = circle_along(ring);
  if (outline.circle && is_line && !runs_as_circle(ring, *outline.circle)) {
    outline.circle.reset();
    outline.edges = std::move(ring);
  }
}

/// The outlines are the rings of these polygons, in order.
std::optional<Defect> defect_as_written(std::span<const Shape> polygons,
                                        std::span<const Outline> outlines) {
  detail::ShapeBuilder builder;
  builder.open(Shape::Type::multi_polygon);
  for (const Shape& polygon : polygons) {
    builder.open(Shape::Type::polygon);
    for (std::size_t i = 0; i < polygon.path_count(); ++i, outlines = outlines.subspan(1)) {
      if (const auto& circle = outlines[0].circle) {
        builder.add(Arc::circle(circle->centre.point(), circle->radius));
      } else {
        for (const Arc& edge : outlines[0].edges) builder.add(edge);
      }
      builder.end_path();
    }
    builder.close();
  }
  builder.close();
  return detail::first_defect(std::move(builder).finish(), {});
}

/// A circle that touches another ring may cross it after it has moved. Then it stays a polyline.
void certify_circles(std::span<const Shape> polygons, std::span<Outline> rings) {
  constexpr int most_attempts = 16;
  const auto is_circle = [](const Outline& ring) { return ring.circle.has_value(); };
  for (int attempt = 0; std::ranges::any_of(rings, is_circle); ++attempt) {
    const std::optional<Defect> defect = defect_as_written(polygons, rings);
    if (!defect) return;
    if (attempt == 0 &&
        detail::first_defect(Shape::collect(polygons, Shape::Type::multi_polygon), {}))
      return;
    const auto distance = [&](const Outline& ring) {
      if (!ring.circle) return HUGE_VAL;
      return std::min(
          std::abs((Xy::of(defect->place) - ring.circle->centre).length() - ring.circle->radius),
          detail::Box::largest);
    };
    std::ranges::min_element(rings, {}, distance)->circle.reset();
    if (attempt < most_attempts) continue;
    for (Outline& ring : rings) ring.circle.reset();
  }
}

void require_bulges(const Outline& outline) {
  for (const Arc& edge : outline.edges) {
    if (edge.form() == Arc::Form::three_points ||
        !detail::are_doubles(edge.from(), edge.to(), detail::ArcAccess::third(edge))) {
      throw Error(Error::Code::out_of_range,
                  "DXF holds only doubles, and arcs as bulges; round to that form first "
                  "(round_to_doubles with Arc::Form::bulge)");
    }
  }
}

}  // namespace

std::vector<Outline> outlines_of(const Shape& feature) {
  const detail::SimpleMembers members(feature);
  const std::size_t first_path = detail::ShapeAccess::part(feature).first_path;
  std::vector<Outline> outlines;
  const auto add = [&](const Shape& member) {
    for (std::size_t i = 0; i < member.path_count(); ++i) {
      Outline& outline = outlines.emplace_back(
          Outline{member.path(i), detail::ShapeAccess::part(member).first_path - first_path + i});
      if (outline.edges.empty()) continue;
      if (member.type() == Shape::Type::polygon &&
          outline.edges.back().to() != outline.edges[0].from()) {
        outline.edges.emplace_back(outline.edges.back().to(), outline.edges[0].from());
      }
      find_circle(outline, member.type() == Shape::Type::line_string);
      outline.is_point = member.type() == Shape::Type::point;
    }
  };
  std::ranges::for_each(members.polygons, add);
  certify_circles(members.polygons, outlines);
  std::ranges::for_each(members.others, add);
  std::erase_if(outlines, [](const Outline& outline) { return outline.edges.empty(); });
  for (const Outline& outline : outlines) {
    if (!outline.circle) require_bulges(outline);
  }
  return outlines;
}

}  // namespace lamina::io::dxf
