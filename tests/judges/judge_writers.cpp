// Each writer against what its file holds when it is read back.
#include "arc_sketch.hpp"
#include "dxf_entities.hpp"
#include "judges.hpp"

#include <lamina/internal/parts.hpp>
#include <lamina/internal/xy.hpp>
#include <lamina/layer.hpp>
#include <lamina/map.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkt.hpp>

#include <sstream>

namespace lamina::test {
namespace {

using detail::Xy;

void require_of_file(bool condition, const std::string& claim, const Shape& shape) {
  if (!condition) throw std::logic_error("it is false that " + claim + "\n" + to_wkt(shape));
}

std::string file_of(const Layer& layer, Format format, const WriteOptions& options = {}) {
  std::ostringstream stream;
  write_layer(stream, layer, format, options);
  return stream.str();
}

/// A unit vector, but for rounding.
Xy sketch_direction(Dice& dice) {
  const Xy way{dice.roll(41) - 20.5, 1.0 * dice.roll(41) - 20};
  return way / way.length();
}

/// Two circles that touch but for rounding. Where they cross, they leave a very thin lens.
Shape sketch_tangent_discs(Dice& dice, Operation operation) {
  const double large = 3 + dice.roll(7);
  const double small = 1 + dice.roll(2);
  const Xy centre = (dice.roll(2) == 0 ? large + small : large - small) * sketch_direction(dice);
  return combine(operation, Shape::polygon({{Arc::circle({0, 0}, large)}}),
                 Shape::polygon({{Arc::circle(centre.point(), small)}}));
}

/// Half circles from any start, in either direction, once or twice round, or there and back.
Shape sketch_circular_path(Dice& dice) {
  const Xy start = dice.roll(2) == 0 ? Xy{2.5, 0} : 2.5 * sketch_direction(dice);
  const std::array ends{start.point(), (-1 * start).point()};
  std::vector<Arc> edges;
  double bulge = dice.roll(2) == 0 ? 1 : -1;
  for (int half = 0, halves = 2 + 2 * dice.roll(2); half < halves; ++half) {
    if (dice.roll(8) == 7) bulge = -bulge;
    edges.push_back(Arc::with_bulge(ends.at(half % 2), ends.at(1 - half % 2), bulge));
  }
  return Shape::curve(edges);
}

/// An area or a line, not yet rounded.
Shape sketch_for_writing(Dice& dice) {
  const int kind = dice.roll(5);
  const auto operation = static_cast<Operation>(dice.roll(4));
  if (kind < 2) return sketch_tangent_discs(dice, operation);
  if (kind == 2) return sketch_circular_path(dice);
  Sketcher sketcher(dice);
  if (kind == 3) return Shape::curve(sketch_ring(dice, sketcher));
  const Shape a = sketch_shape(dice, sketcher);
  return combine(operation, a, sketch_shape(dice, sketcher));
}

std::vector<std::vector<Arc>> paths_in(const Shape& shape) {
  std::vector<std::vector<Arc>> paths;
  for (std::size_t i = 0; i < shape.path_count(); ++i) paths.push_back(shape.path(i));
  std::erase_if(paths, [](const std::vector<Arc>& path) { return path.empty(); });
  return paths;
}

/// These formats hold the very numbers of each edge.
void require_same_after_reading(const Shape& shape, Format format) {
  const Layer again = read_layer(file_of({.shapes = shape}, format), {.arcs = true});
  require_of_file(paths_in(again.as_shapes()) == paths_in(shape), "the edges are the same", shape);
  require_of_file(symmetric_difference(again.as_shapes(), shape).empty(), "the points are the same",
                  shape);
}

/// The ring must stay within 8 ulps of the circle, and enclose the disc that lies inside that band.
/// A line must also have the circle's length, start and direction.
void require_true_circle(const Arc& circle, const std::vector<Arc>& path, const Shape& shape) {
  const Rational x = (exact_x(circle.from()) + exact_x(circle.middle())) / 2;
  const Point centre(x, exact_y(circle.from()));
  const Rational radius = exact_x(circle.from()) - x;
  const Rational reach =
      8 * to_rational(detail::ulp(Xy::of(centre).box().magnitude() + to_double(radius)));
  const auto disc = [](const Point& at, const Rational& size) {
    return Shape::polygon({{Arc::circle(at, size)}});
  };
  require_of_file(difference(Shape::curve(path), disc(centre, radius + reach)).empty() &&
                      difference(disc(centre, radius - reach), Shape::polygon({path})).empty(),
                  "a CIRCLE is within 8 ulps of its ring", shape);
  if (shape.type() != Shape::Type::line_string) return;
  Rational way = 0;
  for (const Arc& edge : path) way += length(Shape::curve({&edge, 1}), 5);
  const Shape start(Geometry::point(path.front().from()));
  require_of_file(way < 8 * radius && path.front().turn() == circle.turn() &&
                      difference(start, disc(circle.from(), reach)).empty(),
                  "a CIRCLE runs as its line does", shape);
}

void require_true_dxf(const Shape& shape, bool is_r12) {
  const std::vector<DxfEntity> entities =
      dxf_entities(file_of({.shapes = shape}, Format::dxf, {.r12 = is_r12}));
  const std::vector<std::vector<Arc>> paths = paths_in(shape);
  require_of_file(entities.size() == paths.size(), "each path is an entity", shape);
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (entities[i].type == "CIRCLE") {
      require_true_circle(entities[i].edges[0], paths[i], shape);
    } else {
      require_of_file(entities[i].edges == paths[i], "a polyline has the edges of its path", shape);
    }
  }
  std::vector<Shape> polygons;
  auto entity = entities.begin();
  for (const Shape& part : detail::simple_parts(shape)) {
    if (part.type() != Shape::Type::polygon) return;
    std::vector<std::vector<Arc>> rings(part.path_count());
    for (std::vector<Arc>& ring : rings) ring = entity++->edges;
    polygons.push_back(Shape::polygon(rings));
  }
  require_of_file(is_valid(Shape::collect(polygons, Shape::Type::multi_polygon)),
                  "the rings are valid as they are written", shape);
}

void require_true_straight_files(Dice& dice) {
  Sketcher sketcher(dice);
  const Geometry exact = sketcher.mixture();
  std::ostringstream map;
  write_map(map, overlay_layers({Layer{exact}}));
  require(same_point_set(read_layer(map.str()).features, exact), "a map keeps its points", {exact});
  const Layer text = read_layer(file_of({exact}, Format::wkt, {.exact = true}));
  require(same_point_set(text.features, exact), "exact WKT keeps its points", {exact});

  const Geometry rounded = round_to_doubles(dissolve(exact));
  if (rounded.empty()) return;
  for (const Format format : {Format::wkt, Format::wkb, Format::geojson, Format::csv}) {
    require_same_after_reading(Shape(rounded), format);
  }
  require_true_dxf(Shape(rounded), dice.roll(2) == 0);
}

}  // namespace

void judge_writers(Dice& dice) {
  if (dice.roll(4) == 3) return require_true_straight_files(dice);
  const Shape exact = sketch_for_writing(dice);
  const std::optional<Bounds> box = bounds(exact, 5);
  if (!box) return;
  const Rational size = std::max<Rational>(
      {-exact_x(box->low), -exact_y(box->low), exact_x(box->high), exact_y(box->high)});
  if (size > to_rational(0x1.ffp1023)) return;  // Which rounding may refuse.

  const Shape in_bulges = rounded(exact, {.form = Arc::Form::bulge}).value;
  for (const bool is_r12 : {false, true}) require_true_dxf(in_bulges, is_r12);
  const Shape in_points = round_to_doubles(exact);
  for (const Format format : {Format::wkt, Format::wkb, Format::csv}) {
    require_same_after_reading(in_points, format);
  }
}

}  // namespace lamina::test
