// A cell's corners are the circumcentres of the Delaunay triangles round its site. Four more sites,
// too far away to own any of the area, make all other cells bounded. One overlay then cuts them.
#include "fan.hpp"
#include "operand.hpp"

#include <lamina/internal/circumcircle.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/rational.hpp>
#include <lamina/subdivision.hpp>
#include <lamina/voronoi.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// Of the sites in (x, y) order, this many at either end are the far ones.
constexpr std::uint32_t far_sites = 2;

/// The corners of the points' bounding box, widened by a share of its longer side.
std::vector<Point> frame_round(std::span<const Point> points, const Rational& share) {
  const auto extremes = [&](Axis axis) {
    return std::ranges::minmax_element(
        points, [axis](const Point& p, const Point& q) { return compare(p, q, axis) < 0; });
  };
  const auto in_x = extremes(x_axis);
  const auto in_y = extremes(y_axis);
  const Rational side =
      std::max(exact_x(*in_x.max) - exact_x(*in_x.min), exact_y(*in_y.max) - exact_y(*in_y.min));
  const Rational margin = side == 0 ? Rational(1) : share * side;
  const Rational left = exact_x(*in_x.min) - margin;
  const Rational right = exact_x(*in_x.max) + margin;
  const Rational bottom = exact_y(*in_y.min) - margin;
  const Rational top = exact_y(*in_y.max) + margin;
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

/// In a box whose longer side is s, every place is within √2 s of every point, and at least
/// 2√2 s from the far sites.
Triangulation triangulate_with_far_sites(std::span<const Point> points, const Geometry& area,
                                         const Options& options) {
  std::vector<Point> sites(points.begin(), points.end());
  const std::span<const Point> outline = all_points(area);
  sites.insert(sites.end(), outline.begin(), outline.end());
  const std::vector<Point> frame = frame_round(sites, 2);
  sites.resize(points.size());
  sites.insert(sites.end(), frame.begin(), frame.end());
  return triangulate(sites, options);
}

/// A polygon for each site but the far ones.
Geometry dual_cells(const Triangulation& mesh, const Options& options) {
  const std::span<const Point> sites = mesh.vertices();
  std::vector<Point> centres;
  centres.reserve(mesh.triangles().size());
  std::vector<std::uint32_t> triangle_at(sites.size());
  for (const auto& [a, b, c] : mesh.triangles()) {
    report_now_and_then(options, centres.size(), mesh.triangles().size());
    triangle_at[a] = triangle_at[b] = triangle_at[c] = static_cast<std::uint32_t>(centres.size());
    centres.push_back(circumcentre(sites[a], sites[b], sites[c]));
  }

  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (std::uint32_t site = far_sites; site + far_sites < sites.size(); ++site) {
    report_now_and_then(options, site, sites.size());
    builder.open(Geometry::Type::polygon);
    for_each_in_fan(mesh, site, triangle_at[site],
                    [&](std::uint32_t triangle, std::size_t) { builder.add(centres[triangle]); });
    builder.add(centres[triangle_at[site]]);
    builder.end_path();
    builder.close();
  }
  builder.close();
  return std::move(builder).finish();
}

/// The polygons that each cell has in the area.
std::vector<std::vector<Geometry>> cut_cells(const Geometry& cells, const Geometry& area,
                                             const Options& options) {
  const Subdivision map = overlay({cells, area}, with_fill(options, Fill::polygons));
  const std::vector<Geometry> polygons = map.polygons(options).members();
  auto polygon = polygons.begin();
  std::vector<std::vector<Geometry>> pieces(cells.path_count());
  for (const Face& face : map.faces()) {
    if (face.is_unbounded()) continue;
    report_now_and_then(options, face.index(), map.faces().size());
    const std::vector<FeatureId> features = map.features(face);
    if (features.size() == 2) pieces[features[0].feature].push_back(*polygon);
    ++polygon;
  }
  return pieces;
}

void add_cell(std::span<const Geometry> pieces, GeometryBuilder& builder) {
  if (pieces.size() == 1) return builder.add_member(pieces[0]);
  builder.open(pieces.empty() ? Geometry::Type::polygon : Geometry::Type::multi_polygon);
  for (const Geometry& piece : pieces) builder.add_member(piece);
  builder.close();
}

}  // namespace
}  // namespace detail

VoronoiDiagram voronoi(std::span<const Point> points, const Geometry& area,
                       const Options& options) {
  const detail::StandardFloatMode mode;
  VoronoiDiagram diagram;
  if (points.empty()) {
    diagram.warnings.emplace_back("there are no points, and so no cells");
    return diagram;
  }
  const detail::SplitOperand operand(area, options);
  if (operand.area.empty()) {
    diagram.warnings.emplace_back("there is no area to cut the cells to, so all are empty");
  } else if (!operand.rest.empty()) {
    diagram.warnings.push_back("ignored the lines and points that came with the area (paths: " +
                               std::to_string(operand.rest.path_count()) + ")");
  }

  const Triangulation mesh = detail::triangulate_with_far_sites(points, operand.area, options);
  const auto pieces = detail::cut_cells(detail::dual_cells(mesh, options), operand.area, options);
  if (pieces.size() < points.size()) {
    diagram.warnings.push_back("equal points have equal cells (repeats: " +
                               std::to_string(points.size() - pieces.size()) + ")");
  }

  const std::span<const Point> sites = mesh.vertices().subspan(detail::far_sites);
  detail::GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (std::size_t i = 0; i < points.size(); ++i) {
    detail::report_now_and_then(options, i, points.size());
    const auto site = std::ranges::lower_bound(sites, points[i], detail::less);
    detail::add_cell(pieces[site - sites.begin()], builder);
  }
  builder.close();
  builder.data().has_valid_features = true;
  diagram.cells = std::move(builder).finish();
  return diagram;
}

VoronoiDiagram voronoi(std::span<const Point> points, const Options& options) {
  const detail::StandardFloatMode mode;
  const Geometry box = points.empty()
                           ? Geometry()
                           : Geometry::polygon({detail::frame_round(points, Rational(1, 8))});
  return voronoi(points, box, detail::with_fill(options, Fill::polygons));
}

}  // namespace lamina
