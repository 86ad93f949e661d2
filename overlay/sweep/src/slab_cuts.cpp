#include "slab_cuts.hpp"

#include <lamina/internal/curved_arrangement.hpp>

#include <algorithm>
#include <cmath>

namespace lamina::detail {

namespace {

/// Whether so many edges cross that putting them in order would cost more than a slab saves. A
/// sample is enough, since no result depends on the cuts.
bool is_too_dear(const Input& input, std::size_t site, unsigned slabs) {
  constexpr std::size_t stride = 61;
  std::size_t across = 0;
  for (std::size_t i = 0; i < input.edges.size() && input.edges[i].left < site; i += stride) {
    if (input.edges[i].right >= site) across += stride;
  }
  return across > std::max<std::size_t>(4096, input.edges.size() / slabs / 4);
}

/// A double is left of a site if it is below x_range(site).low, and right of it if above `high`.
template <class XRange>
std::vector<Cut> cuts_between_sites(const Input& input, unsigned slabs, const XRange& x_range) {
  std::vector<Cut> cuts;
  const std::size_t sites = input.sites.size();
  std::size_t site = 0;
  for (unsigned i = 1; i < slabs; ++i) {
    for (site = std::max(site + 1, sites * i / slabs); site < sites; ++site) {
      const double left = x_range(site - 1).high;
      const double right = x_range(site).low;
      const double x = (left + right) / 2 + 0.0;
      if (left < x && x < right) {
        if (!is_too_dear(input, site, slabs)) cuts.push_back({x, static_cast<std::uint32_t>(site)});
        break;
      }
    }
  }
  return cuts;
}

}  // namespace

std::vector<Cut> choose_cuts(const Input& input, unsigned slabs) {
  // A cut is a segment of twice this height, which has to be finite.
  if (!std::isfinite(2 * input.largest_coordinate)) return {};
  // Rounding is monotone, so a double strictly between two nearest doubles is strictly between the
  // true values.
  return cuts_between_sites(input, slabs, [&](std::size_t site) {
    return Interval{input.sites[site].x(), input.sites[site].x()};
  });
}

std::vector<Cut> choose_cuts(const CurvedInput& curved, unsigned slabs) {
  return cuts_between_sites(curved.input, slabs, [&](std::size_t site) {
    const Coordinate& x = curved.sites[site]->point.at[x_axis];
    return x.is_double() ? Interval{x.value, x.value} : x.interval();
  });
}

}  // namespace lamina::detail
