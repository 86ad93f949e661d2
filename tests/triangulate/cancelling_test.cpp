#include "support/refusal.hpp"

#include <lamina/boolean.hpp>
#include <lamina/rounding.hpp>
#include <lamina/voronoi.hpp>

#include <boost/test/unit_test.hpp>

namespace lamina::test {
namespace {

std::vector<Point> scattered_sites(int count) {
  std::vector<Point> sites;
  sites.reserve(count);
  for (int i = 0; i < count; ++i) sites.emplace_back(i, i * 7919 % 1009);
  return sites;
}

}  // namespace

BOOST_AUTO_TEST_CASE(voronoi_can_be_cancelled_while_it_finds_the_corners) {
  // There are too few sites for the triangulation to report, but over 4,096 triangles.
  const std::vector<Point> sites = scattered_sites(2500);
  std::vector<double> shares;
  const Options options{.progress = [&](double share) {
    shares.push_back(share);
    return false;
  }};
  BOOST_TEST(refusal([&] { return voronoi(sites, options); }, Error::Code::cancelled) ==
             "the operation was cancelled");
  // 2,504 sites, of which 4 are on the hull, have 5,002 triangles.
  BOOST_TEST(shares == std::vector{4095.0 / 5002});
}

BOOST_AUTO_TEST_CASE(snapping_to_a_grid_can_be_cancelled) {
  // The polygon is a result and already on the grid, so that no sweep reports.
  std::vector<Point> parabola;
  parabola.reserve(5000);
  for (int i = 0; i < 5000; ++i) parabola.emplace_back(i, i * i);
  const Geometry result = dissolve(Geometry::polygon({parabola}));
  const Options options{.progress = [](double /*share*/) { return false; }};
  BOOST_TEST(refusal([&] { return round_to_grid(result, 1, options); }, Error::Code::cancelled) ==
             "the operation was cancelled");
}

}  // namespace lamina::test
