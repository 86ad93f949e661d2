#include <lamina/internal/arrangement.hpp>

#include "event_loop.hpp"
#include "slab.hpp"

namespace lamina::detail {

Arrangement sweep(Input&& input, const Options& options, const Workers& workers) {
  input.prepare(workers, options);
  const std::vector<Cut> cuts = choose_cuts(input, workers.count());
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
              [&](std::size_t i) { Sweep<Slab>::run(input, cuts, i, slabs[i], monitor); });

  std::size_t vertices = 0;
  for (const Slab& slab : slabs) vertices += slab.size();
  monitor.check_size(vertices);
  return assemble(std::move(input), slabs, workers);
}

}  // namespace lamina::detail
