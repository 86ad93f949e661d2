// Allocations measure work without a clock.
#include "scarcity.hpp"
#include "support/cases.hpp"

#include <lamina/verify_offset.hpp>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(a_strip_between_two_long_lines_is_verified_without_being_cut_small) {
  const Geometry lines = read_wkt("MULTILINESTRING ((0 0, 1e9 0), (0 2, 1e9 2))");
  const Geometry strip = read_wkt("POLYGON ((0 -1, 1e9 -1, 1e9 3, 0 3, 0 -1))");
  Verdict verdict;
  BOOST_CHECK(completes_within(1500, [&] { verdict = verify_offset(lines, strip, 0, 1, 0); }));
  BOOST_CHECK(verdict.is_right());
}

}  // namespace lamina::test
