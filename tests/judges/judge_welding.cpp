#include "arc_sketch.hpp"
#include "judges.hpp"

#include <lamina/validity.hpp>
#include <lamina/weld.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

Shape loose_strokes(const std::vector<Arc>& edges) {
  std::vector<Shape> strokes;
  strokes.reserve(edges.size());
  for (const Arc& edge : edges) strokes.push_back(Shape::curve({&edge, 1}));
  return Shape::collect(strokes);
}

Arc turned_round(const Arc& edge) {
  if (edge.form() == Arc::Form::segment) return {edge.to(), edge.from()};
  if (edge.form() == Arc::Form::bulge)
    return Arc::with_bulge(edge.to(), edge.from(), -edge.bulge());
  return {edge.to(), edge.middle(), edge.from()};
}

Shape parts_of(const Welding& welding) {
  std::vector<Shape> members = welding.shape.members();
  std::erase_if(members, [](const Shape& member) { return member.type() != Shape::Type::polygon; });
  return Shape::collect(members, Shape::Type::multi_polygon);
}

/// Whether a point is on one of the strokes.
bool is_on_strokes(const Shape& strokes, const Point& point) {
  return locate(strokes, {&point, 1})[0] == Containment::boundary;
}

/// A weld distance of about the size of the sketch's steps, or 0.
double sketch_distance(Dice& dice, Sketcher& sketcher) {
  const double step = std::abs(sketcher.point().x() / 8 - sketcher.point().x() / 8);
  return std::min(step, 1e300) * dice.roll(6);
}

}  // namespace

void judge_welding(Dice& dice) {
  Sketcher sketcher(dice);
  const bool is_straight = dice.roll(2) == 0;
  const double distance = sketch_distance(dice, sketcher);
  std::vector<Arc> edges;
  for (int left = dice.roll(4); left >= 0; --left) {
    for (const Arc& edge : sketch_ring(dice, sketcher)) {
      const Point to = dice.roll(4) == 3 ? sketcher.point() : edge.to();
      if (!is_straight)
        edges.push_back(to == edge.to() ? edge : sketch_arc(dice, sketcher, edge.from(), to));
      if (is_straight && edge.from() != to) edges.emplace_back(edge.from(), to);
    }
  }
  std::vector<Arc> mixed = edges;
  if (dice.roll(4) == 3) mixed.insert(mixed.end(), edges.begin(), edges.end());
  for (std::size_t i = 0; i < mixed.size(); ++i) {
    if (dice.roll(2) == 1) mixed[i] = turned_round(mixed[i]);
    std::swap(mixed[i], mixed[dice.roll(static_cast<int>(i) + 1)]);
  }

  const Welding welding = weld(loose_strokes(edges), distance);
  const Welding again = weld(loose_strokes(mixed), distance);
  for (const Shape& part : parts_of(welding).members()) REQUIRE(is_valid(part));
  REQUIRE(symmetric_difference(parts_of(welding), parts_of(again)).empty());
  REQUIRE(
      std::ranges::equal(welding.open_ends, again.open_ends, {}, &OpenEnd::place, &OpenEnd::place));
  REQUIRE(welding.largest_gap <= distance * (1 + 0x1p-40) + 0x1p-1073);
  REQUIRE(welding.sources.size() == welding.shape.members().size());

  REQUIRE(welding.path_sources.size() == welding.shape.path_count());
  if (distance > 0) return;

  // Nothing moves, so all that comes out was drawn.
  const Shape strokes = loose_strokes(edges);
  for (const OpenEnd& end : welding.open_ends) REQUIRE(is_on_strokes(strokes, end.place));
  REQUIRE(welding.gaps == 0 && welding.deviation == 0 && welding.curls == 0);
  for (const Shape& part : parts_of(welding).members()) {
    for (std::size_t i = 0; is_straight && i < part.path_count(); ++i) {
      REQUIRE(difference(Shape::curve(part.path(i)), strokes).empty());
    }
  }
}

}  // namespace lamina::test
