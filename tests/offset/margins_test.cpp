// The margins of offsets and sums. Most are far wider than any error that shows in a result, so
// each is held to the step of the proof that it serves, against exact arithmetic.
#include "curved/contours.hpp"
#include "minkowski/collision.hpp"
#include "minkowski/inner_discs.hpp"
#include "straight/raw_curves.hpp"
#include "straight/simplification.hpp"
#include "support/cases.hpp"
#include "support/whole_doubles.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/shape_offset.hpp>

#include <cmath>

namespace lamina::test {
namespace {

using detail::Displacement;
using detail::curved::OffsetParameters;

/// What draws a straight offset of an operand whose coordinates are at most `largest`.
struct StraightSetup {
  StraightSetup(const Rational& distance, double largest, const OffsetOptions& style)
      : band(distance, to_rational(largest), style),
        frame(band, detail::reach_of(style)),
        disc(frame, style) {}

  [[nodiscard]] Geometry raw_curve(const Geometry& polygon) const {
    const detail::Operand operand(polygon, {});
    detail::RawCurves curves(frame, disc.has_round_joins());
    curves.add_side(operand.rings.at(0).chain, true, disc);
    curves.end_ring(disc);
    return std::move(curves).finish();
  }

  detail::Band band;
  detail::Frame frame;
  detail::PolygonalDisc disc;
};

bool is_within_reach(const Rational& x, const Rational& y, const Rational& reach) {
  return x * x + y * y <= reach * reach;
}

/// A spike at (x, 7) whose sides part by far less than doubles can tell.
Geometry hairline_spike(int x) {
  const Point base(0.3, 0.1);
  const Point foot((2 * exact_x(base) + x) / 3,
                   (2 * exact_y(base) + 7) / 3 + to_rational(x % 2 == 0 ? 0x1p-90 : -0x1p-90));
  return Geometry::polygon({{base, {x, 7}, foot}});
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_size_of_a_band_holds_its_far_end) {
  for (const auto& [distance, largest] : {std::pair(1.0, 0.0), {0x1p-70, 1.0}, {0x1p-1074, 0.0}}) {
    const detail::Band band(to_rational(distance), to_rational(largest), {});
    BOOST_CHECK(band.size >= to_rational(largest) + band.far);
  }
}

BOOST_AUTO_TEST_CASE(a_band_that_is_not_rounded_still_leaves_room_for_drawing) {
  const OffsetOptions style{.tolerance = to_rational(0x1p-60), .exact = true};
  BOOST_CHECK_THROW(detail::Band(1, 0, style), Error);
}

BOOST_AUTO_TEST_CASE(the_long_last_side_of_a_fan_stays_in_the_band) {
  for (int i = 1000; i < 1200; ++i) {
    const StraightSetup setup(1, 0, {.tolerance = Rational(1, i)});
    const double turn = setup.disc.step() * (1 + 0x1p-10);
    std::vector<Displacement> fan;
    setup.disc.add_arc({1, 0}, {std::cos(turn), std::sin(turn)}, fan);
    BOOST_TEST_REQUIRE(fan.size() == 1U);
    BOOST_TEST_REQUIRE(fan[0].length() <= 1 + setup.frame.room());
  }
}

BOOST_AUTO_TEST_CASE(a_fan_is_not_cut_where_a_neighbour_only_just_takes_over) {
  const StraightSetup setup(1, 100, {});
  std::vector<Displacement> fan;
  setup.disc.add_join({1, 0}, {-1, 0}, fan);
  const auto points_with_neighbour_at = [&](double x) {
    const std::vector<Point> path{{-9, 0}, {0, 0}, {-9, 0}, {x, 0}};
    detail::RawCurves curves(setup.frame, true);
    curves.add_side(detail::Chain{path.data(), &path[1], &path[2], &path[3]}, false, setup.disc);
    return curves.ring_size();
  };
  const double bisector = fan.at(fan.size() / 4).x;
  BOOST_TEST(points_with_neighbour_at(2 * bisector - setup.frame.error()) ==
             points_with_neighbour_at(2 * bisector + setup.frame.error()));
}

BOOST_AUTO_TEST_CASE(no_join_of_a_convex_corner_turns_over) {
  for (int i = 1; i < 100; ++i) {
    // The two ends of a miter's cut all but meet, and then those of a bevel.
    const detail::Xy side{1, i / 16.0};
    const Geometry wedge = Geometry::polygon({{{0, 0}, {4, 1}, side.point()}});
    const double miter = 2 / (side / side.length() - detail::Xy{4, 1} / std::sqrt(17.0)).length();
    for (int ulps = 0; ulps < 4 && i > 4; ++ulps) {
      const OffsetOptions cut{.join = Join::miter, .miter_limit = miter * (1 - ulps * 0x1p-52)};
      const Geometry raw = StraightSetup(1, 100, cut).raw_curve(wedge);
      BOOST_CHECK(dissolve(raw, {.fill = Fill::negative}).empty());
    }

    const Geometry roof =
        Geometry::polygon({{{0, 0}, {0.3 * i, 0.1 * i}, {0.9 * i, 0.3 * i + 1e-15 * i}, {0, i}}});
    for (const Join join : {Join::bevel, Join::square}) {
      const Geometry raw = StraightSetup(1, 100, {.join = join}).raw_curve(roof);
      BOOST_CHECK(dissolve(raw, {.fill = Fill::negative}).empty());
      BOOST_CHECK(dissolve(raw).path(0).size() == raw.path(0).size());
    }
  }
}

BOOST_AUTO_TEST_CASE(the_spokes_of_a_dent_meet_behind_a_vertex_that_is_no_double) {
  const StraightSetup setup(10, 100, {});
  for (int i = 1; i < 9; ++i) {
    // A right turn between edges that are too short to share a radial segment. Each radial segment
    // is upright or level.
    const Rational at = 50 + Rational(i, 9);
    const std::vector<Point> path{{at - 1, at}, {at, at}, {at, at - 1}};
    detail::RawCurves curves(setup.frame, true);
    curves.add_side(detail::Chain{path.data(), &path[1], &path[2]}, false, setup.disc);
    curves.end_ring(setup.disc);
    const Point meeting = std::move(curves).finish().path(0)[2];
    BOOST_CHECK(exact_x(meeting) > at && exact_y(meeting) > at);
  }
}

BOOST_AUTO_TEST_CASE(an_edge_that_is_kept_is_not_tiny) {
  const StraightSetup setup(to_rational(0x1p40), 0x1.1p52, {});
  for (int gap = 1; gap < 200; ++gap) {  // Its doubles are all but an ulp further apart than it.
    const std::array path{among_whole_doubles(0.49, 0), among_whole_doubles(gap - 0.49, 0)};
    const detail::Chain kept =
        without_tiny_edges(detail::Chain{path.data(), &path[1]}, setup.frame);
    BOOST_TEST(
        (kept.size() == 1 || setup.frame.run(path[0], path[1]).length >= setup.frame.tiny()));
  }
}

BOOST_AUTO_TEST_CASE(the_tip_of_a_hairline_spike_gets_its_join_in_chords_and_in_arcs) {
  for (int x = 1; x < 20; ++x) {
    const std::array beyond{Point(x * 1.01, 7.07)};
    const Geometry spike = hairline_spike(x);
    BOOST_CHECK(locate(Shape(offset(spike, 1)), beyond)[0] == Containment::inside);
    BOOST_CHECK(locate(offset(Shape(spike), 1), beyond)[0] == Containment::inside);
  }
}

BOOST_AUTO_TEST_CASE(one_side_of_a_line_that_runs_back_along_itself_is_whole) {
  for (int x = 1; x < 20; ++x) {
    const Geometry there_and_back =
        Geometry::line_string(std::vector<Point>{{0, 0}, {3 * x, 21}, {x, 7}});
    const Geometry side = offset_curve(there_and_back, -1);
    BOOST_TEST_REQUIRE(side.path_count() == 1U);
    BOOST_TEST(std::hypot(side.path(0).front().x(), side.path(0).front().y()) < 1.01);
    BOOST_TEST(std::hypot(side.path(0).back().x() - x, side.path(0).back().y() - 7) < 1.01);
  }
}

BOOST_AUTO_TEST_CASE(the_gauge_of_an_arc_offset_leaves_room_for_drawing_and_rounding) {
  // The second lies just under a power of two, which the offset passes.
  for (const double place : {0x1.8p0, 0x1.ffffffffffffep0, 0x1p-1070}) {
    const Rational distance = to_rational(place) * to_rational(0x1p-60);
    for (const Arc::Form form : {Arc::Form::three_points, Arc::Form::bulge}) {
      for (const OffsetParameters::Allowance allowance :
           {OffsetParameters::Allowance::rounding, OffsetParameters::Allowance::repairs}) {
        const OffsetParameters parameters(distance, detail::Box::of(Point(place, 0)),
                                          {.form = form}, allowance);
        const Rational ulp = to_rational(detail::ulp(place + parameters.radius));
        const Rational rounding =
            allowance == OffsetParameters::Allowance::repairs ? 512 : Rational(29, 4);
        const Rational writing = form == Arc::Form::bulge ? 8 : 0;
        BOOST_CHECK(to_rational(parameters.radius) - distance >=
                    (Rational(29, 4) + rounding + writing) * ulp * 99 / 100);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_spokes_of_an_arc_offset_are_never_tiny) {
  for (int ulps = 1; ulps < 40; ++ulps) {
    const OffsetParameters parameters(ulps, detail::Box::of(among_whole_doubles(0, 0)),
                                      {.within = true}, OffsetParameters::Allowance::rounding);
    BOOST_TEST(parameters.radius > parameters.tiny);
  }
}

BOOST_AUTO_TEST_CASE(an_arc_offset_shares_no_spoke_that_the_true_edge_cannot_hold) {
  const detail::StandardFloatMode mode;
  // The edge is 7.02 ulps long, and its doubles 8. The overlap at its start is 3.2, or over 7/16.
  constexpr double distance = 0x1p20;
  const auto at = [](double x, double y) { return Point(exact_x(among_whole_doubles(x, 0)), y); };
  const std::vector path{at(-1e6, 0), at(0.49, 0), at(7.51, -7.02 * 3.2 / distance)};
  const detail::curved::Outline outline(Shape(Geometry::line_string(path)), {});
  const OffsetParameters parameters(to_rational(distance), outline.box, {},
                                    OffsetParameters::Allowance::rounding);
  std::vector<detail::curved::Contour> contours;
  add_contours(outline.paths.at(0), parameters, contours);
  const auto visits_corner = [](const detail::curved::Move& move) {
    return move.to == detail::Xy{whole_doubles, 0};
  };
  BOOST_TEST(std::ranges::any_of(raw_curve(contours.at(0), parameters), visits_corner));
}

BOOST_AUTO_TEST_CASE(the_unit_of_an_arc_offset_covers_the_errors_of_tangents_and_bulges) {
  const detail::StandardFloatMode mode;
  // The point of the unit circle at twice the angle that has this tangent.
  const auto on_circle = [](const Rational& t) {
    return Point((1 - t * t) / (1 + t * t), 2 * t / (1 + t * t));
  };
  constexpr int radius = 5 * 13 * 17 * 29;
  std::vector<Point> whole;
  for (int x = radius; x > -radius; --x) {
    const double y = std::sqrt(1.0 * radius * radius - 1.0 * x * x);
    if (y == std::floor(y)) whole.emplace_back(x, y);
  }
  for (std::size_t i = 2; i < whole.size(); ++i) {
    const Arc arc(whole[0], whole[i / 3 + 1], whole[i]);
    const detail::curved::Outline outline(Shape::curve(std::array{arc}), {});
    const detail::Track& track = outline.paths.at(0).tracks.at(0);

    // From afar, the tangent's error counts.
    const OffsetParameters wide(to_rational(0x1.5p60), outline.box, {},
                                OffsetParameters::Allowance::rounding);
    const detail::Xy drawn = track.to - wide.radius * track.arriving.left();
    const Rational stretch = 1 + to_rational(wide.radius) / radius;
    BOOST_CHECK(is_within_reach(to_rational(drawn.x) - stretch * exact_x(arc.to()),
                                to_rational(drawn.y) - stretch * exact_y(arc.to()),
                                to_rational(1.42 * wide.unit)));

    // From near by, that of the bulge does. The arc that it gives ends at another angle.
    const OffsetParameters narrow(to_rational(0x1p-60), outline.box, {},
                                  OffsetParameters::Allowance::rounding);
    const Rational bulge = to_rational(track.bulge);
    const Point end = on_circle(2 * bulge / (1 - bulge * bulge));
    const double angle_error = to_double(
        abs(exact_x(end) * exact_y(arc.to()) - exact_y(end) * exact_x(arc.to())) / radius);
    const double bulge_error = angle_error * (1 + track.bulge * track.bulge) / 4;
    BOOST_TEST(bulge_error * (track.to - track.from).length() / 2 <= 0.75 * narrow.unit);
  }
}

BOOST_AUTO_TEST_CASE(the_slack_of_a_sum_covers_a_cross_product_of_wrong_vectors) {
  const detail::Summand square(box(0, 0, 1, 1), {});
  const detail::Slack slack(square, square);
  const double error = slack.length;
  // In doubles, the factors are (p, 0) and (q, 0).
  for (const auto& [p, q] : {std::pair(1.0, 0.0), {0.0, 1.0}, {0.0, 0.0}}) {
    BOOST_TEST((p + error) * error + error * (q + error) <= slack.of_cross(p, q));
  }
}

BOOST_AUTO_TEST_CASE(a_sum_holds_a_point_that_rounds_to_beyond_its_sides) {
  const auto at = among_whole_doubles;
  const detail::Summand square(
      Geometry::polygon({{at(0.6, 0), at(99.4, 0), at(99.4, 99), at(0.6, 99)}}), {});
  const auto holds = [&](double moved_by, double x) {
    const detail::Summand point(Geometry::point({moved_by, 0}), {});
    return sum_holds_left_of(square, point, at(x, 50), at(x, 51), detail::Slack(square, point));
  };
  BOOST_TEST(holds(0.3, 99.6));
  BOOST_TEST(holds(-0.3, 0.4));
}

BOOST_AUTO_TEST_CASE(a_sliver_that_doubles_turn_over_has_no_inner_disc_in_a_sum) {
  const auto at = among_whole_doubles;
  const detail::Summand sliver(
      Geometry::polygon({{at(0, 0), at(300'000, 100'000), at(150'001, 50'000.4)}}), {});
  for (const detail::RoughDisc& disc : inner_discs(sliver, detail::Slack(sliver, sliver))) {
    BOOST_TEST(disc.radius < 0);
  }
}

BOOST_AUTO_TEST_CASE(an_inner_disc_of_a_sum_lies_inside_the_true_edges) {
  // Each edge lies inside its nearest doubles.
  const Point low = among_whole_doubles(0.25, 0.25);
  const Point high = among_whole_doubles(9999.75, 9999.75);
  const detail::Summand square(box(exact_x(low), exact_y(low), exact_x(high), exact_y(high)), {});
  for (const detail::RoughDisc& disc : inner_discs(square, detail::Slack(square, square))) {
    BOOST_TEST(disc.radius > 1000);
    for (const double centre : {disc.centre.x, disc.centre.y}) {
      BOOST_CHECK(to_rational(centre) - to_rational(disc.radius) >= exact_x(low));
      BOOST_CHECK(to_rational(centre) + to_rational(disc.radius) <= exact_x(high));
    }
  }
}

}  // namespace lamina::test
