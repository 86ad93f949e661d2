#include "strokes.hpp"

#include "reports.hpp"

#include <lamina/clip.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <utility>

namespace lamina::io::dxf {
namespace {

double size_of(const PlacedStroke& stroke) {
  const auto* spline = std::get_if<detail::Spline>(&stroke.path);
  return std::min(
      larger_side(spline != nullptr ? spline->sampled_box()
                                    : detail::rough_box(std::get<std::vector<Arc>>(stroke.path))),
      detail::Box::largest);
}

/// How much of a drawing a stroke is: its edges, where a whole circle or a curve counts as four.
std::size_t weight_of(const PlacedStroke& stroke) {
  const auto* edges = std::get_if<std::vector<Arc>>(&stroke.path);
  return edges == nullptr || detail::is_whole_circle(edges->front()) ? 4 : edges->size();
}

template <class Predicate>
void skip_strokes(ModelSpace& space, const std::string& why, const Predicate& is_skipped) {
  std::erase_if(space.strokes, [&](const PlacedStroke& stroke) {
    if (!is_skipped(stroke)) return false;
    ++space.left_out[why][folded(stroke.record->type)];
    return true;
  });
}

/// Replaces a curve by lines and arcs, and returns the tolerance of that.
double fit_curve(PlacedStroke& stroke, const ReadOptions& options) {
  const auto* spline = std::get_if<detail::Spline>(&stroke.path);
  if (spline == nullptr) return 0;
  if (spline->magnitude() >= detail::Spline::reach) {
    throw Error(Error::Code::limit, "it reaches beyond 1e290");
  }
  const double least = detail::least_fitting_tolerance(spline->magnitude());
  const double tolerance = options.curve_tolerance.value_or(std::max(size_of(stroke) / 1e5, least));
  if (tolerance < least) {
    throw Error(Error::Code::invalid_argument,
                "the least --curve-tolerance that doubles can keep here is " + rounded_up(least));
  }
  stroke.path = fit_arcs(*spline, tolerance);
  return tolerance;
}

/// What is plotted of a path.
std::vector<std::vector<Arc>> clipped(std::vector<Arc> edges, const ClipBoundary* boundary) {
  if (boundary == nullptr) return {std::move(edges)};
  Shape kept = Shape::curve(edges);
  for (; boundary != nullptr; boundary = boundary->outer) kept = clip(kept, boundary->area);
  std::vector<std::vector<Arc>> paths;
  for (const Shape& line : detail::SimpleMembers(kept).others) {
    const bool is_cut_at_doubles =
        std::ranges::all_of(detail::ShapeAccess::nodes(line), [](const detail::Node& node) {
          return node.is_cut || rational_point(node.point).has_value();
        });
    paths.push_back(
        (is_cut_at_doubles ? line : rounded(line, {.form = Arc::Form::bulge}).value).path(0));
  }
  return paths;
}

}  // namespace

void drop_annotation(Reading& reading, ModelSpace& space, const ReadOptions& options,
                     const detail::WeldTolerances& tolerances) {
  if (!options.broken_lines && !std::ranges::all_of(space.strokes, &PlacedStroke::is_broken)) {
    skip_strokes(space, "in a broken linetype; --broken-lines reads such strokes too",
                 [](const PlacedStroke& stroke) { return stroke.is_broken; });
  }
  const auto slopes = [&](const PlacedStroke& stroke) {
    const double rise = stroke.greatest_z - stroke.least_z;
    return rise > 0 &&
           rise > std::max(tolerances.default_gap(size_of(stroke)), tolerances.rough_distance);
  };
  std::size_t level = 0;
  std::size_t sloping = 0;
  for (const PlacedStroke& stroke : space.strokes) {
    (slopes(stroke) ? sloping : level) += weight_of(stroke);
  }
  if (sloping > 0 && sloping >= level) {
    refuse_sloping(reading, *std::ranges::find_if(space.strokes, slopes));
  }
  skip_strokes(space, "out of the XY plane", slopes);

  double least = HUGE_VAL;
  double greatest = -HUGE_VAL;
  for (const PlacedStroke& stroke : space.strokes) {
    least = std::min(least, stroke.least_z);
    greatest = std::max(greatest, stroke.greatest_z);
  }
  if (greatest > least && std::ranges::all_of(space.strokes, [&](const PlacedStroke& stroke) {
        return greatest - least > tolerances.default_gap(size_of(stroke));
      })) {
    report_heights(reading, least, greatest);
  }
}

Strokes take_strokes(Reading& reading, ModelSpace& space, const ReadOptions& options) {
  Strokes strokes;
  detail::ShapeBuilder builder;
  builder.open(Shape::Type::multi_line_string);
  const detail::VertexLimit limit({.max_vertices = options.max_vertices}, bytes_for_a_vertex);
  for (PlacedStroke& stroke : space.strokes) {
    try {
      const double tolerance = fit_curve(stroke, options);
      for (const std::vector<Arc>& edges :
           clipped(std::get<std::vector<Arc>>(std::move(stroke.path)), stroke.clip)) {
        limit.check(builder.nodes().size() + edges.size());
        builder.open(Shape::Type::line_string);
        for (const Arc& edge : edges) builder.add(edge);
        builder.end_path();
        builder.close();
        strokes.placed.push_back(&stroke);
        strokes.deviation = std::max(strokes.deviation, tolerance);
      }
    } catch (const Error& error) {
      reading.fail(stroke.record->place(),
                   "this " + folded(stroke.record->type) +
                       " cannot be replaced by lines and arcs: " + error.what(),
                   error.code());
    }
  }
  builder.close();
  strokes.paths = std::move(builder).finish();
  return strokes;
}

}  // namespace lamina::io::dxf
