#include <lamina/internal/arrangement.hpp>

#include "arc_traits.hpp"
#include "event_loop.hpp"
#include "input_kinds.hpp"
#include "segment_traits.hpp"
#include "slab.hpp"

namespace lamina::detail {
namespace {

/// The slabs of an arrangement, from left to right.
template <class Traits>
Array<Slab> sweep_slabs(typename Traits::Input& swept, const Options& options,
                        const Workers& workers) {
  swept.prepare(workers, options);
  const Input& input = topology(swept);
  const std::vector<Cut> cuts = choose_cuts(swept, workers.count());
  Array<Slab> slabs(input.arena);
  slabs.reserve(cuts.size() + 1);
  for (std::size_t i = 0; i <= cuts.size(); ++i) {
    // The first slab's arrays take in those of the others at the end.
    const std::size_t share = i == 0 ? 1 : cuts.size() + 1;
    slabs.emplace_back(input.arena, input.sites.size() / share, input.edges.size() / share,
                       input.largest_coordinate);
    if (i > 0) slabs[i].last_site = cuts[i - 1].site - 1;
  }
  Monitor monitor(options, input.sites.size());
  workers.run(slabs.size(),
              [&](std::size_t i) { Sweep<Traits, Slab>::run(swept, cuts, i, slabs[i], monitor); });

  std::size_t vertices = 0;
  for (const Slab& slab : slabs) vertices += slab.size();
  monitor.check_size(vertices);
  return slabs;
}

}  // namespace

Arrangement sweep(Input&& input, const Options& options, const Workers& workers) {
  Array<Slab> slabs = sweep_slabs<SegmentTraits>(input, options, workers);
  return assemble(std::move(input), slabs, workers);
}

CurvedArrangement sweep(CurvedInput&& input, const Options& options, const Workers& workers) {
  Array<Slab> slabs = sweep_slabs<ArcTraits>(input, options, workers);
  Array<ArcPoint> points = std::move(slabs[0].arc_points);
  for (Slab& slab : std::span(slabs).subspan(1)) {
    Array<ArcPoint> taken = std::move(slab.arc_points);
    points.insert(points.end(), std::move_iterator(taken.begin()), std::move_iterator(taken.end()));
  }
  return {assemble(std::move(input.input), slabs, workers), std::move(input.curves),
          std::move(input.sites), std::move(points)};
}

}  // namespace lamina::detail
