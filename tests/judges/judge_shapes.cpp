#include "arc_sketch.hpp"
#include "judges.hpp"
#include "naive_arcs.hpp"

#include <lamina/affine.hpp>
#include <lamina/clip.hpp>
#include <lamina/internal/corridor.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/shape_overlay.hpp>
#include <lamina/validity.hpp>

#include <array>

namespace lamina::test {
namespace {

constexpr std::array all_operations{Operation::unite, Operation::intersection,
                                    Operation::difference, Operation::symmetric_difference};

std::vector<Arc> edges_of(const Shape& shape) {
  std::vector<Arc> edges;
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    for (const Arc& edge : shape.path(i)) edges.push_back(edge);
  }
  return edges;
}

/// For a shape whose polygons have no holes, or under a fill rule.
std::optional<bool> naive_covers(const Shape& shape, Fill fill, const Point& point) {
  int sum = 0;
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    const std::optional<int> winding = naive_winding(shape.path(i), point);
    if (!winding) return std::nullopt;
    sum += fill == Fill::polygons ? std::abs(*winding) : *winding;
  }
  return is_filled(fill, sum);
}

bool are_one_area(const Shape& a, const Shape& b) { return symmetric_difference(a, b).empty(); }

bool is_valid_shape(const Shape& result) {
  return is_valid(result) && dissolve(result, {.fill = Fill::negative}).empty();
}

Rational reach_of(const Bounds& box) {
  return std::max<Rational>(
      {-exact_x(box.low), -exact_y(box.low), exact_x(box.high), exact_y(box.high)});
}

void require_as_for_geometry(Dice& dice, Sketcher& sketcher) {
  const Geometry a = sketcher.mixture();
  const Geometry b = sketcher.mixture();
  const Options options{.fill = sketcher.fill(), .contacts = dice.roll(2) == 0};
  const Operation operation = all_operations.at(dice.roll(4));
  const Geometry plain = combine(operation, a, b, options);
  const Shape result = combine(operation, Shape(a), Shape(b), options);
  require_sound_subdivision(result);
  const Geometry found = detail::control_points(result).geometry;
  require(found.type() == plain.type() && found.path_count() == plain.path_count() &&
              same_point_set(found, plain),
          "a straight shape has the result of its geometry", {a, b});
  const Keep keep = dice.roll(2) == 0 ? Keep::inside : Keep::outside;
  require(split(Shape(a), Shape(b), keep, options).sources == split(a, b, keep, options).sources,
          "and its pieces", {a, b});
}

bool are_close(const Rational& a, const Rational& b) { return abs(a - b) <= a / 1'000'000'000'000; }

}  // namespace

void judge_arc_mixtures(Dice& dice) {
  Sketcher sketcher(dice);
  if (dice.roll(2) == 0) return require_as_for_geometry(dice, sketcher);
  const Shape zones = sketch_shape(dice, sketcher);
  const Shape part = sketch_shape(dice, sketcher);
  std::vector<Arc> edges = sketch_ring(dice, sketcher);
  if (edges.size() > 1 && dice.roll(2) == 0) edges.pop_back();
  const Shape line = Shape::curve(edges);
  const Shape features = Shape::collect(std::array{part, line});
  const Options options{.fill = sketcher.fill()};

  Rational kept = 0;
  for (const Keep keep : {Keep::inside, Keep::outside}) {
    const Operation operation =
        keep == Keep::inside ? Operation::intersection : Operation::difference;
    const std::vector<Shape> clipped = clip(features, zones, keep, options).members();
    const Shape cut_line = combine(operation, line, zones, options);
    for (const Shape& result : {clipped[0], clipped[1], cut_line})
      require_sound_subdivision(result);
    REQUIRE(are_one_area(clipped[0], combine(operation, part, zones, options)) &&
            is_valid(clipped[0]));
    REQUIRE(length(symmetric_difference(clipped[1], cut_line), 1) == 0 && is_valid(cut_line));
    kept += length(clipped[1]);

    const ShapePieces pieces = split(features, zones, keep, options);
    const std::vector<Shape> shapes = pieces.shapes.members();
    std::array<Rational, 2> measures{};
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      require_sound_subdivision(shapes[i]);
      const std::size_t feature = pieces.sources[i].feature;
      measures.at(feature) += feature == 0 ? area(shapes[i]) : length(shapes[i]);
      for (const std::size_t zone : pieces.sources[i].zones) {
        // Under any fill rule, a zone that gets a piece winds round it.
        REQUIRE(difference(shapes[i], zones.members()[zone]).empty());
      }
    }
    REQUIRE(are_close(area(clipped[0]), measures[0]) && are_close(length(clipped[1]), measures[1]));
  }
  REQUIRE(are_close(length(line), kept));
}

void judge_arc_overlay(Dice& dice) {
  Sketcher sketcher(dice);
  const Options options{.fill = sketcher.fill()};
  const Shape a = sketch_shape(dice, sketcher);
  const Shape b = sketch_shape(dice, sketcher);
  const ShapeOverlay map({a, b}, options);
  require_sound(map);
  const NaiveCounts counts = naive_counts(edges_of(Shape::collect(std::array{a, b})));
  REQUIRE(map.dcel().vertices().size() == counts.vertices);
  REQUIRE(map.dcel().edges().size() == counts.edges);
  REQUIRE(map.dcel().component_count() == counts.components);

  std::vector<Point> points;
  while (points.size() < 4) points.push_back(sample_point(sketcher));
  const std::vector<Cell> cells = map.locate(points);
  std::vector<Shape> results;
  std::vector<std::vector<Containment>> places;
  for (const Operation operation : all_operations) {
    const Shape& result = results.emplace_back(combine(operation, a, b, options));
    REQUIRE(is_valid_shape(result));
    require_sound_subdivision(result);
    places.push_back(locate(result, points));
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::optional<bool> in_a = naive_covers(a, options.fill, points[i]);
    const std::optional<bool> in_b = naive_covers(b, options.fill, points[i]);
    if (!in_a || !in_b) continue;
    for (std::size_t k = 0; k < all_operations.size(); ++k) {
      REQUIRE(places[k][i] == (truth(all_operations.at(k), *in_a, *in_b) ? Containment::inside
                                                                         : Containment::outside));
    }
    std::array<bool, 2> labelled{};
    for (const FeatureId& feature : map.features(cells[i])) labelled.at(feature.layer) = true;
    REQUIRE(cells[i].face() != nullptr && labelled == std::array{*in_a, *in_b});
  }

  const Shape& both = results[1];
  REQUIRE(are_one_area(unite(both, results[2]), dissolve(a, options)));
  REQUIRE(are_one_area(difference(results[0], both), results[3]));
  REQUIRE(intersection(both, results[3]).empty());
  const Affine mirror{.xx = 3, .xy = 4, .yx = 4, .yy = -3, .dx = Rational(1, 3)};
  if (options.fill == Fill::polygons && dice.roll(4) == 0) {
    REQUIRE(are_one_area(mirror(both), intersection(mirror(b), mirror(a))));
  }
}

void judge_arc_rounding(Dice& dice) {
  Sketcher sketcher(dice);
  const Operation operation = all_operations.at(dice.roll(4));
  const Arc::Form form = dice.roll(2) == 0 ? Arc::Form::three_points : Arc::Form::bulge;
  const Options options{.fill = sketcher.fill()};
  const Shape a = sketch_shape(dice, sketcher);
  const Shape b = sketch_shape(dice, sketcher);
  // Rounding dissolves what is no result, under the fill rule, unless that is valid as it is.
  const bool is_raw = dice.roll(4) == 3 && (options.fill != Fill::polygons || !is_valid(a));
  const Shape exact = is_raw ? dissolve(a, options) : combine(operation, a, b, options);
  const std::optional<Bounds> box = bounds(exact, 5);
  const Rational size = box ? reach_of(*box) : 0;
  if (!box || size > to_rational(0x1.ffp1023)) return;  // Which rounding may refuse.
  const Rational ulp = to_rational(detail::ulp(to_double(size)));

  RoundingCounts counts;
  const Shape rounded = is_raw ? round_to_doubles(a, options, &counts, form)
                               : round_to_doubles(exact, {}, &counts, form);
  REQUIRE(counts.flattened == 0);
  // As a reader would get it: from its numbers alone.
  std::vector<Shape> polygons =
      rounded.type() == Shape::Type::polygon ? std::vector{rounded} : rounded.members();
  for (Shape& polygon : polygons) {
    std::vector<std::vector<Arc>> rings;
    for (std::size_t i = 0; i < polygon.path_count(); ++i) rings.push_back(polygon.path(i));
    polygon = Shape::polygon(rings);
  }
  const Shape written = Shape::collect(polygons, Shape::Type::multi_polygon);
  for (const Arc& edge : edges_of(written)) {
    REQUIRE(edge.from().is_double() && edge.to().is_double());
    REQUIRE(edge.form() == Arc::Form::segment || edge.form() == form);
    if (edge.form() == Arc::Form::three_points) REQUIRE(edge.middle().is_double());
    if (edge.form() == Arc::Form::bulge)
      REQUIRE(edge == Arc::with_bulge(edge.from(), edge.to(), edge.bulge()));
  }
  REQUIRE(is_valid_shape(written));
  require_sound_subdivision(written);
  REQUIRE(edges_of(lamina::rounded(written, {.form = form}).value) == edges_of(written));
  REQUIRE(changes_stay_within(exact, written, (counts.repairs == 0 ? 8 : 512) * ulp));

  const Rational tolerance =
      std::max<Rational>((exact_x(box->high) - exact_x(box->low)) / 64, 1024 * ulp);
  const Shape inner(flatten(written, tolerance, Flattening::inside));
  const Shape outer(flatten(written, tolerance, Flattening::nearest));
  REQUIRE(!inner.has_arcs() && difference(inner, written).empty());
  for (const Shape& flat : {inner, outer}) require_sound_subdivision(flat);
  if (size < to_rational(0x1p1022)) {
    REQUIRE(changes_stay_within(written, outer, tolerance));
    REQUIRE(difference(written, Shape(flatten(written, tolerance, Flattening::outside))).empty());
  }
}

}  // namespace lamina::test
