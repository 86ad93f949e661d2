// The filters for what is near, each at the edge of what it must find.
#include "crowded_vertices.hpp"
#include "rounding/conflicts.hpp"
#include "rounding/snap_rounding.hpp"
#include "support/whole_doubles.hpp"

#include <lamina/internal/face_rounding.hpp>
#include <lamina/rational.hpp>

#include <boost/test/unit_test.hpp>

#include <array>
#include <vector>

namespace lamina::test {
namespace {

/// Its first path is the edge, and its second the vertex.
Geometry crowded_edge_and_vertex(const Point& from, const Point& to, const Point& vertex) {
  return detail::with_all_crowded(Geometry::collect(
      std::vector{Geometry::line_string(std::vector{from, to}), Geometry::point(vertex)}));
}

bool is_edge_endangered(const Point& from, const Point& to, const Point& vertex) {
  const Geometry both = crowded_edge_and_vertex(from, to, vertex);
  const auto edges = endangered_edges(detail::GeometryAccess::data(both), {});
  return !edges.empty() && edges.front().from == 0 && edges.front().to == 1;
}

/// On the grid of step 1.
bool snapped_edge_heats(const Point& from, const Point& to, const Point& vertex) {
  const Geometry both = crowded_edge_and_vertex(from, to, vertex);
  const detail::Grid grid(1);
  const std::array edge{detail::PathEdge{0, 1}};
  return detail::Snapping::around(detail::GeometryAccess::data(both), grid, edge, {}).touches(1);
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_vertex_is_crowded_by_the_end_of_an_edge_that_is_all_but_steep) {
  // Such an edge can start 4 ulps to the right, and 2^20 times as far up.
  const std::array points{among_whole_doubles(0, 0), among_whole_doubles(4, 0x1p22)};
  detail::Crowding crowding(nullptr, whole_doubles);
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    crowding.reach(points[i], true);
    crowding.name(i);
  }
  BOOST_TEST(crowding.finish().size() == 2);
}

BOOST_AUTO_TEST_CASE(an_edge_is_endangered_whether_it_or_the_vertex_jumps) {
  const auto at = among_whole_doubles;
  BOOST_TEST(is_edge_endangered(at(0, 0.4375), at(16, 1.4375), at(10, 1)));
  BOOST_TEST(is_edge_endangered(at(0, 1), at(16, 2), at(10, 1.5625)));
  BOOST_TEST(is_edge_endangered(at(0.4375, 0), at(1.4375, 16), at(1, 10)));
  BOOST_TEST(is_edge_endangered(at(1, 0), at(2, 16), at(1.5625, 10)));
}

BOOST_AUTO_TEST_CASE(a_snapped_edge_heats_the_cell_of_a_vertex_two_steps_away) {
  BOOST_TEST(snapped_edge_heats({0, 0.5}, {16, 0.5}, {8, 2.5}));  // The centre is half a step more.
  const auto at = among_whole_doubles;
  BOOST_TEST(snapped_edge_heats(at(0, 0.5), at(16, 2.5), at(6, 3.5)));  // The edge rounds away too.
  // The doubles are 16 steps apart. The edge rounds down, and all three centres up.
  const Rational y = to_rational(0x1p56 + 16) + Rational(31, 4);
  BOOST_TEST(snapped_edge_heats({0, y}, {1600, y}, {800, y + Rational(7, 4)}));
}

}  // namespace lamina::test
