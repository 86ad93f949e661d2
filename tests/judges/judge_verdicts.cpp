// relate() and verify() on arcs, against the straight answers, the naive overlay, and naive
// distances.
#include "arc_sketch.hpp"
#include "judges.hpp"
#include "naive_arcs.hpp"

#include <lamina/relate.hpp>
#include <lamina/verify.hpp>

namespace lamina::test {
namespace {

void require_straight_verdicts(Dice& dice, Sketcher& sketcher) {
  const Operation operation{dice.roll(4)};
  const Options options{.fill = sketcher.fill(), .contacts = dice.roll(4) == 3};
  const Geometry a = sketcher.mixture();
  const Geometry b = sketcher.mixture();
  require(relate(Shape(a), Shape(b), options).matrix() == relate(a, b, options).matrix(),
          "a straight shape has the matrix of its geometry", {a, b});

  const Geometry result = combine(Operation{dice.roll(4)}, a, b, options);
  const Rational tolerance =
      abs(exact_x(sketcher.point()) - exact_x(sketcher.point())) * dice.roll(3) / 4;
  const Verdict plain = verify(operation, a, b, result, tolerance, options);
  const ShapeVerdict found =
      verify(operation, Shape(a), Shape(b), Shape(result), tolerance, options);
  // A wrong edge is taken whole, and the two exact results may cut a line at different vertices.
  const auto are_alike = [&](const Shape& p, const Geometry& q) {
    const Relation relation = relate(p, Shape(q));
    if (tolerance == 0) return relation.equals();
    return p.empty() == q.empty() && !relation.matches("**2******") &&
           !relation.matches("******2**");
  };
  require(found.is_right() == plain.is_right() && are_alike(found.missing, plain.missing) &&
              are_alike(found.extra, plain.extra),
          "and its verdict", {a, b, result, Geometry::point({tolerance, tolerance})});
}

bool passes_through(const std::vector<Arc>& path, const Point& point) {
  return std::ranges::any_of(
      path, [&](const Arc& edge) { return NaiveArc(edge).holds(surd_point(point)); });
}

/// Whether an edge comes within a distance of a point, in the max norm: an end of it is in the
/// square round the point, or it meets a side.
bool comes_within(const Arc& edge, const Point& point, const Rational& reach) {
  const Rational x = exact_x(point);
  const Rational y = exact_y(point);
  if (abs(exact_x(edge.from()) - x) <= reach && abs(exact_y(edge.from()) - y) <= reach) return true;
  const NaiveArc arc(edge);
  if (!arc.has_length()) return false;
  const std::array<Point, 4> corners{Point(x - reach, y - reach), Point(x + reach, y - reach),
                                     Point(x + reach, y + reach), Point(x - reach, y + reach)};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const NaiveArc side(Arc(corners.at(i), corners.at((i + 1) % corners.size())));
    for (const SurdPoint& meeting : naive_meetings(arc, side)) {
      if (arc.holds(meeting) && side.holds(meeting)) return true;
    }
  }
  return false;
}

/// The matrix of a line against an area, in the entries that Boolean operations can tell.
void require_relation_of_line(const Shape& line, const Shape& area, const Options& options) {
  const Relation relation = relate(line, area, options);
  Options with_contacts = options;
  with_contacts.contacts = true;
  REQUIRE(relation.intersects() == !intersection(line, area, with_contacts).empty());
  REQUIRE(relation.covered_by() == difference(line, area, options).empty());
  const std::string back = relate(area, line, options).matrix();
  for (std::size_t i = 0; i < back.size(); ++i)
    REQUIRE(back[i] == relation.matrix()[i % 3 * 3 + i / 3]);
}

/// The witness of a line that was left out lies on it.
void require_missed_line(const std::vector<Arc>& edges) {
  const ShapeVerdict verdict = verify(Operation::unite, Shape::curve(edges), Shape(), Shape(), 0);
  REQUIRE(verdict.witness && verdict.witness->should_be_in &&
          passes_through(edges, verdict.witness->point));
}

/// Here the faults and the tolerance are both some ulps wide. Near the largest doubles, rounding
/// may refuse.
void require_rounded_result_passes(Operation operation, const Shape& a, const Shape& b,
                                   const Options& options) {
  const Shape exact = combine(operation, a, b, options);
  const Shape in_range = Shape::polygon({{Arc::circle({0, 0}, 0x1p1023)}});
  if (!difference(exact, in_range).empty()) return;
  REQUIRE(verify(operation, a, b, round_to_doubles(exact), std::nullopt, options).is_right());
}

}  // namespace

void judge_arc_verdicts(Dice& dice) {
  Sketcher sketcher(dice);
  if (dice.roll(3) == 2) return require_straight_verdicts(dice, sketcher);
  const Operation operation{dice.roll(4)};
  const Operation mistaken{dice.roll(4)};
  const Options options{.fill = sketcher.fill()};
  const std::array rings{sketch_ring(dice, sketcher), sketch_ring(dice, sketcher)};
  const Shape a = Shape::polygon({rings[0]});
  const Shape b = Shape::polygon({rings[1]});
  const Relation relation = relate(a, b, options);
  REQUIRE(relation.matches("2********") == !intersection(a, b, options).empty());
  REQUIRE(relation.matches("**2******") == !difference(a, b, options).empty());
  REQUIRE(relation.matches("******2**") == !difference(b, a, options).empty());
  require_relation_of_line(Shape::curve(rings[0]), b, options);
  require_missed_line(rings[0]);

  if (mistaken == operation) return require_rounded_result_passes(operation, a, b, options);

  const Shape result = combine(mistaken, a, b, options);
  const Rational tolerance =
      abs(exact_x(sketcher.point()) - exact_x(sketcher.point())) * dice.roll(3) / 8;
  const ShapeVerdict verdict = verify(operation, a, b, result, tolerance, options);
  REQUIRE(!verdict.defect);

  // Whether the exact result has a point that the other lacks, or the reverse, beyond a reach.
  const auto fault_at = [&](const Point& point, const Rational& reach) -> std::optional<bool> {
    std::array<bool, 2> is_in{};
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const std::optional<int> winding = naive_winding(rings.at(i), point);
      if (!winding) return std::nullopt;
      is_in.at(i) = is_filled(options.fill, *winding);
      for (const Arc& edge : rings.at(i)) {
        if (reach > 0 && NaiveArc(edge).has_length() && comes_within(edge, point, reach))
          return std::nullopt;
      }
    }
    const bool should_be_in = truth(operation, is_in[0], is_in[1]);
    if (should_be_in == truth(mistaken, is_in[0], is_in[1])) return std::nullopt;
    return should_be_in;
  };
  if (const std::optional<Witness>& witness = verdict.witness) {
    const bool is_on_a_chord_or_circle =
        !naive_winding(rings[0], witness->point) || !naive_winding(rings[1], witness->point);
    REQUIRE(is_on_a_chord_or_circle ||
            fault_at(witness->point, tolerance) == witness->should_be_in);
  }
  for (int i = 0; i < 6; ++i) {
    const Point point = sample_point(sketcher);
    const std::optional<bool> should_be_in =
        fault_at(point, tolerance * (1 + to_rational(0x1p-60)));
    if (!should_be_in) continue;
    const Shape& wrong = *should_be_in ? verdict.missing : verdict.extra;
    REQUIRE(verdict.witness && locate(wrong, {&point, 1})[0] == Containment::inside);
  }
}

}  // namespace lamina::test
