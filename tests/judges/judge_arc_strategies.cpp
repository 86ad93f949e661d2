#include "arc_sketch.hpp"
#include "judges.hpp"
#include "strategy.hpp"

#include <lamina/validity.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

detail::CurvedInput curved_input_of(const Shape& a, const Shape& b) {
  detail::CurvedInput input;
  input.add(a, 0);
  input.add(b, 1);
  return input;
}

/// Discs that all wind one way, or any rings at all, with holes and now and then a line.
Shape curved_crowd(Dice& dice, Sketcher& sketcher) {
  const int kind = dice.roll(4);
  std::vector<Shape> members;
  for (int left = 1 + dice.roll(5); left > 0; --left) {
    std::vector<std::vector<Arc>> rings;
    if (kind < 2) {
      const Point from = sketcher.point();
      const Point to = sketcher.point();
      const double bulge = kind == 0 ? 1 : -1;
      rings.push_back({Arc::with_bulge(from, to, bulge), Arc::with_bulge(to, from, bulge)});
    } else {
      do rings.push_back(sketch_ring(dice, sketcher));
      while (rings.size() < 3 && dice.roll(3) == 2);
    }
    members.push_back(dice.roll(16) == 15 ? Shape::curve(rings[0]) : Shape::polygon(rings));
  }
  return Shape::collect(members);
}

/// To the last bit of the approximations, which later stages may use to divide their work.
bool are_identical(const detail::ArcPoint& p, const detail::ArcPoint& q) {
  const auto are_equal = [](const detail::Coordinate& a, const detail::Coordinate& b) {
    return a.value == b.value && a.rest == b.rest && a.error == b.error;
  };
  return same(p, q) && std::ranges::equal(p.at, q.at, are_equal);
}

bool have_identical_nodes(const Shape& a, const Shape& b) {
  using detail::ShapeAccess;
  const auto are_equal = [](const detail::Node& p, const detail::Node& q) {
    return are_identical(p.point, q.point) && p.curve == q.curve && p.turn == q.turn &&
           p.is_cut == q.is_cut;
  };
  return ShapeAccess::structure(a) == ShapeAccess::structure(b) &&
         std::ranges::equal(ShapeAccess::nodes(a), ShapeAccess::nodes(b), are_equal);
}

bool have_identical_records(const detail::CurvedArrangement& a,
                            const detail::CurvedArrangement& b) {
  const auto record = [](const HalfEdge& edge) {
    return std::array{edge.origin().index(), edge.next().index(), edge.face().index()};
  };
  if (!std::ranges::equal(a.points, b.points, are_identical)) return false;
  std::vector<std::array<std::uint32_t, 3>> records[2];
  for (const HalfEdge& edge : a.map.dcel.edges()) {
    records[0].insert(records[0].end(), {record(edge), record(edge.twin())});
  }
  for (const HalfEdge& edge : b.map.dcel.edges()) {
    records[1].insert(records[1].end(), {record(edge), record(edge.twin())});
  }
  return records[0] == records[1];
}

}  // namespace

void judge_arc_strategies(Dice& dice) {
  using detail::Strategy;
  using detail::Workers;
  Sketcher sketcher(dice);
  const Operation operation{dice.roll(4)};
  const Options options{.fill = sketcher.fill(), .contacts = dice.roll(8) == 7};
  const Workers slabs = Workers::exactly(2 + dice.roll(4));
  const double depth = dice.roll(3) * 0.75;
  const std::size_t detours = dice.roll(4) == 3 ? 4 : detail::ExcessWork::any / 2;
  const Shape a = curved_crowd(dice, sketcher);
  const Shape b = dice.roll(4) == 0 ? Shape::collect({}) : curved_crowd(dice, sketcher);
  const auto by = [&](const Strategy& strategy, const Workers& workers) {
    return detail::combine(operation, curved_input_of(a, b), options, workers, strategy);
  };

  detail::CurvedArrangement whole = sweep(curved_input_of(a, b), options, {});
  const detail::CurvedArrangement stitched = sweep(curved_input_of(a, b), options, slabs);
  validate(stitched.map.dcel);
  REQUIRE(have_identical_records(whole, stitched));

  const Shape full = detail::combine(operation, std::move(whole), options, {});
  const Strategy at_once{.fewest_polygons = 1000, .allowance{detours, 0}, .for_each_corner{}};
  REQUIRE(have_identical_nodes(by(at_once, {}), full));
  REQUIRE(have_identical_nodes(by(at_once, slabs), full));

  const Strategy cascading{0, {detours, 0}, {}, depth};
  const Shape cascaded = by(cascading, {});
  REQUIRE(have_identical_nodes(by(cascading, slabs), cascaded));
  if (have_identical_nodes(cascaded, full)) return;
  require_sound_subdivision(cascaded);
  REQUIRE(is_valid(cascaded) && cascaded.type() == full.type());
  REQUIRE(symmetric_difference(cascaded, full).empty());
}

}  // namespace lamina::test
