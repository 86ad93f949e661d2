// Rounds whole shapes and features: their areas by area_rounding.hpp, and their lines and points
// edge by edge.
#include "neighbourhoods.hpp"
#include "rounded_edge.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

void check_form(Arc::Form form) {
  if (form != Arc::Form::three_points && form != Arc::Form::bulge) {
    throw Error(Error::Code::invalid_argument, "arcs are rounded to three points or to a bulge");
  }
}

bool needs_no_rounding(const Shape& shape, Arc::Form form, const Options& options) {
  return is_writable(shape, form) &&
         (ShapeAccess::is_result(shape) ||
          (options.fill == Fill::polygons && !first_defect(shape, options)));
}

bool has_area_type(const Shape& shape) {
  return shape.type() == Shape::Type::polygon || shape.type() == Shape::Type::multi_polygon;
}

/// The polygons of a shape, in the form of a Boolean result.
Shape exact_area(const Shape& shape, const Options& options) {
  if (!has_area_type(shape)) return as_one_result(dissolved_polygons(shape, options));
  return ShapeAccess::is_result(shape) ? shape : dissolve(shape, options);
}

/// A line that crosses itself is valid, so it needs no certificate. One that collapses is a point.
Shape round_line_or_point(const Shape& member, Arc::Form form, RoundingCounts& counts) {
  const Nodes path = ShapeAccess::path(member, 0);
  ShapeBuilder line;
  line.open(Shape::Type::line_string);
  for_each_edge(path, [&](Nodes edge) { RoundedEdge(edge, form).add_to(line); });
  if (line.nodes().empty()) {
    counts.collapsed_lines += member.type() != Shape::Type::point ? 1 : 0;
    return shape_of(ArcPoint(nearest_point(path.front().point)));
  }
  line.end_path();
  line.close();
  return std::move(line).finish();
}

/// The rounded area of a shape, followed by its lines and points, which this rounds.
Shape with_lines_and_points(const Shape& rounded_area, const Shape& shape, Arc::Form form,
                            RoundingCounts& counts) {
  if (has_area_type(shape)) return rounded_area;
  std::vector<Shape> members = SimpleMembers(rounded_area).polygons;
  for (const Shape& other : SimpleMembers(shape).others) {
    members.push_back(round_line_or_point(other, form, counts));
  }
  std::ranges::stable_sort(members, std::greater(), &Shape::type);
  return as_one_result(members);
}

/// For a `rounded` area that is writable.
bool has_same_edges(const Shape& exact, const Shape& rounded, Arc::Form form) {
  bool is_same = exact.path_count() == rounded.path_count() && is_writable(exact, form);
  for (std::size_t i = 0; is_same && i < exact.path_count(); ++i) {
    is_same = exact.path(i) == rounded.path(i);
  }
  return is_same;
}

/// Rounds the features with these numbers in place. One that needs no rounding stays as it was
/// written, unless a neighbour moves it.
void round_together(std::span<Shape> features, std::span<const std::uint32_t> group, Arc::Form form,
                    const Options& options, RoundingCounts& counts) {
  std::vector<bool> may_stay;
  for (const std::uint32_t i : group) {
    may_stay.push_back(needs_no_rounding(features[i], form, options));
  }
  if (std::ranges::count(may_stay, false) == 0) return;
  std::vector<Shape> exact;
  for (const std::uint32_t i : group) exact.push_back(exact_area(features[i], options));
  const std::vector<Shape> rounded = round_areas(exact, form, options, counts);
  for (std::size_t i = 0; i < group.size(); ++i) {
    if (may_stay[i] && has_same_edges(exact[i], rounded[i], form)) continue;
    features[group[i]] = with_lines_and_points(rounded[i], features[group[i]], form, counts);
  }
}

}  // namespace

std::vector<Shape> dissolved_polygons(const Shape& shape, const Options& options) {
  const SimpleMembers members(shape);
  if (ShapeAccess::is_result(shape) || members.polygons.empty()) return members.polygons;
  const Shape area = members.others.empty() ? shape : Shape::collect(members.polygons);
  return SimpleMembers(dissolve(area, options)).polygons;
}

}  // namespace detail

Shape round_to_doubles(const Shape& shape, const Options& options, RoundingCounts* counts,
                       Arc::Form form) {
  detail::check_form(form);
  const detail::StandardFloatMode mode;
  RoundingCounts own;
  Shape result = shape;
  const std::uint32_t only = 0;
  detail::round_together({&result, 1}, {&only, 1}, form, options, own);
  if (counts != nullptr) *counts += own;
  return result;
}

Shape round_features_to_doubles(const Shape& features, const Options& options,
                                RoundingCounts* counts, Arc::Form form) {
  detail::check_form(form);
  const detail::StandardFloatMode mode;
  RoundingCounts own;
  std::vector<Shape> all = detail::list_features(features);
  const auto is_done = [&](const Shape& one) {
    return detail::needs_no_rounding(one, form, options);
  };
  if (std::ranges::all_of(all, is_done)) return Shape::collect(all);
  std::vector<Shape> areas;
  areas.reserve(all.size());
  for (const Shape& feature : all) areas.push_back(detail::polygons_of(feature));
  std::size_t done = 0;
  for (const std::vector<std::uint32_t>& group : detail::neighbourhoods(areas, 0, options)) {
    detail::report_share(options, std::exchange(done, done + group.size()), all.size());
    detail::round_together(all, group, form, options, own);
  }
  if (counts != nullptr) *counts += own;
  return Shape::collect(all);
}

}  // namespace lamina
