#include "support/refusal.hpp"

#include <lamina/shape_features.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

/// Discs of radius 1 in a row, each a feature.
Shape row_of_discs(int count) {
  std::vector<Shape> discs;
  discs.reserve(count);
  for (int i = 0; i < count; ++i) discs.push_back(Shape::polygon({{Arc::circle({3 * i, 0}, 1)}}));
  return Shape::collect(discs);
}

}  // namespace

BOOST_AUTO_TEST_CASE(too_fine_a_flattening_is_refused_before_any_point_is_made) {
  // Each disc takes 22,215 points, so two fit and three do not.
  std::vector<double> shares;
  const Options options{.max_vertices = 50'000, .progress = [&](double share) {
                          shares.push_back(share);
                          return shares.size() < 10;
                        }};
  const Shape discs = row_of_discs(3);
  for (const auto call : {flatten, flatten_features}) {
    shares.clear();
    const auto flat = [&] { return call(discs, 1e-8, Flattening::nearest, options); };
    BOOST_TEST(refusal(flat, Error::Code::too_many_vertices).starts_with("the tolerance is too"));
  }
  // Within the limit it starts, reports within the first arc, and heeds the answer.
  shares.clear();
  const auto fitting = [&] { return flatten(row_of_discs(2), 1e-8, Flattening::nearest, options); };
  BOOST_TEST(refusal(fitting, Error::Code::cancelled) == "the operation was cancelled");
  BOOST_TEST(std::ranges::is_sorted(shares));
  BOOST_TEST(shares.back() < 0.5);
}

BOOST_AUTO_TEST_CASE(a_flattening_at_the_limit_passes) {
  const Shape disc = row_of_discs(1);
  const std::size_t points = flatten(disc, 1e-3).path(0).size();
  const auto with_limit = [&](std::size_t limit) {
    return refusal([&] { return flatten(disc, 1e-3, {}, {.max_vertices = limit}); },
                   Error::Code::too_many_vertices);
  };
  BOOST_TEST(with_limit(points) == "no error");
  BOOST_TEST(with_limit(points - 1).starts_with("the tolerance is too fine"));
}

}  // namespace lamina::test
