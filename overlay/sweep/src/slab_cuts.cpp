#include "slab_cuts.hpp"

#include "strand.hpp"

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

}  // namespace

std::vector<Cut> choose_cuts(const Input& input, unsigned slabs) {
  std::vector<Cut> cuts;
  // A cut is a segment of twice this height, which has to be finite.
  if (!std::isfinite(2 * input.largest_coordinate)) return cuts;
  const Array<Point>& sites = input.sites;
  std::size_t site = 0;
  for (unsigned i = 1; i < slabs; ++i) {
    for (site = std::max(site + 1, sites.size() * i / slabs); site < sites.size(); ++site) {
      // Rounding is monotone, so a double strictly between two nearest doubles is strictly between
      // the true values.
      const double x = (sites[site - 1].x() + sites[site].x()) / 2 + 0.0;
      if (sites[site - 1].x() < x && x < sites[site].x()) {
        if (!is_too_dear(input, site, slabs)) cuts.push_back({x, static_cast<std::uint32_t>(site)});
        break;
      }
    }
  }
  return cuts;
}

std::vector<CutSegment> segments_across(const Input& input, const Cut& cut) {
  struct Across {
    Point at;
    Support support;
    std::uint32_t segment;
  };
  const Point bottom = PointAccess::make(cut.x, -2 * input.largest_coordinate);
  const Point top = PointAccess::make(cut.x, 2 * input.largest_coordinate);
  std::vector<Across> across;
  for (std::uint32_t i = 0; i < input.edges.size() && input.edges[i].left < cut.site;) {
    if (input.edges[i].right < cut.site) {
      ++i;
      continue;
    }
    const Support support = input.support(input.edges[i]);
    across.push_back({crossing(*support.left, *support.right, bottom, top), support, i});
    i = input.end_of_segment(i);
  }

  const auto order = [](const Across& a, const Across& b) {
    const int by_height = compare(a.at, b.at, y_axis);
    return by_height != 0 ? by_height : -compare_slopes(a.support, b.support);
  };
  std::stable_sort(across.begin(), across.end(),
                   [&](const Across& a, const Across& b) { return order(a, b) < 0; });
  std::vector<CutSegment> segments;
  for (std::size_t i = 0; i < across.size(); ++i) {
    segments.push_back({across[i].segment, i > 0 && order(across[i - 1], across[i]) == 0});
  }
  return segments;
}

}  // namespace lamina::detail
