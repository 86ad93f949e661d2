#include "outline_sweep.hpp"

#include "arc_traits.hpp"
#include "event_loop.hpp"
#include "outline_slab.hpp"
#include "segment_traits.hpp"

namespace lamina::detail {
namespace {

/// Adds the next slab to the first, as one sweep would have left it.
template <class Traits>
void stitch(OutlineSlab<Traits>& whole, OutlineSlab<Traits>& next, std::uint32_t sites,
            const Workers& workers) {
  Array<Link>& links = whole.outline.links;
  const std::uint32_t link_shift = static_cast<std::uint32_t>(links.size()) - next.entries;
  const auto crossing_shift = static_cast<std::uint32_t>(whole.crossings.size());
  const auto link_of = [&](std::uint32_t link) {
    return link < next.entries ? whole.exits[link] : link + link_shift;
  };
  const auto vertex_of = [&](std::uint32_t start) {
    return Step{start, {}}.vertex() < sites ? start : start + crossing_shift;
  };

  const auto take_links = [&] {
    for (std::uint32_t i = 0; i < next.entries; ++i) {
      const Link& stand_in = next.outline.links[i];
      if (stand_in.next != none) links[link_of(i)].next = link_of(stand_in.next);
      if (stand_in.step.start != none)
        links[link_of(i)].step.start = vertex_of(stand_in.step.start);
    }
    links.reserve(link_shift + next.outline.links.size());
    for (const Link& link : std::span(next.outline.links).subspan(next.entries)) {
      links.push_back({{vertex_of(link.step.start), link.step.source}, link_of(link.next)});
    }
  };
  const auto take_the_rest = [&] {
    DisjointSets& polygons = whole.outline.polygons;
    const DisjointSets& theirs = next.outline.polygons;
    for (std::uint32_t i = 0; i < next.entries; ++i) {
      polygons.unite(link_of(i), link_of(theirs.earlier_in_set(i)));
    }
    for (std::uint32_t i = next.entries; i < theirs.size(); ++i) {
      polygons.add_to(link_of(theirs.earlier_in_set(i)));
    }
    whole.crossings.insert(whole.crossings.end(), std::move_iterator(next.crossings.begin()),
                           std::move_iterator(next.crossings.end()));
    whole.crowding.append(std::move(next.crowding), vertex_of);
  };
  workers.both(take_links, take_the_rest);
  for (std::uint32_t& exit : next.exits) exit = link_of(exit);
  whole.exits = std::move(next.exits);
}

template <class Traits, class Swept = BasicSweptOutline<typename Traits::Point>>
std::optional<Swept> outline_by_slabs(typename Traits::Input& rings, Operation operation,
                                      const Options& options, const Workers& workers,
                                      const ExcessWork& budget, std::vector<SourceEdge>* strays) {
  using Sink = OutlineSlab<Traits>;
  rings.prepare(workers, options);
  Input& input = topology(rings);
  const std::vector<Cut> cuts = choose_cuts(rings, strays == nullptr ? workers.count() : 1);
  std::optional<Monitor> monitor;
  Array<Sink> slabs(input.arena);
  slabs.reserve(cuts.size() + 1);
  for (;;) {
    for (std::size_t i = 0; i <= cuts.size(); ++i) {
      // The first slab's arrays take in those of the others at the end.
      slabs.emplace_back(input, operation, options.fill, budget, i == 0 ? 1 : cuts.size() + 1);
    }
    slabs[0].strays = strays;
    monitor.emplace(options, input.sites.size(), Traits::outline_bytes);
    workers.run(slabs.size(), [&](std::size_t i) {
      Sweep<Traits, Sink>::run(rings, cuts, i, slabs[i], *monitor);
    });
    if (std::ranges::none_of(slabs, &Sink::needs_ring_classes)) break;
    // The sweep stopped at a misplaced ring. With the rings classified, the next one cannot.
    slabs.clear();
    if (strays != nullptr) strays->clear();
    classify_rings(rings, options);
  }

  Swept swept(input.arena);
  auto& vertices = swept.vertices;
  vertices.first = take_sites(rings);
  vertices.is_input_vertex = std::move(input.is_input_vertex);
  input.edges = Array<InputEdge>(input.arena);
  ExcessWork excess;
  std::size_t size = vertices.size();
  for (const Sink& slab : slabs) {
    excess.detours += slab.excess_work().detours;
    excess.buried_crossings += slab.excess_work().buried_crossings;
    size += slab.size();
  }
  if (excess.exceeds(budget)) return std::nullopt;
  monitor->check_size(size);

  for (Sink& slab : std::span(slabs).subspan(1)) {
    stitch(slabs[0], slab, static_cast<std::uint32_t>(vertices.first.size()), workers);
  }
  vertices.others = std::move(slabs[0].crossings);
  vertices.crowded = slabs[0].crowding.finish();
  if (input.operands != nullptr) vertices.is_input_vertex.resize(vertices.size(), 0);
  swept.outline = std::move(slabs[0].outline);
  return swept;
}

}  // namespace

std::optional<SweptOutline> sweep_outline(Input& input, Operation operation, const Options& options,
                                          const Workers& workers, const ExcessWork& budget,
                                          std::vector<SourceEdge>* strays) {
  return outline_by_slabs<SegmentTraits>(input, operation, options, workers, budget, strays);
}

std::optional<CurvedOutline> sweep_outline(CurvedInput& input, Operation operation,
                                           const Options& options, const Workers& workers,
                                           const ExcessWork& budget,
                                           std::vector<SourceEdge>* strays) {
  return outline_by_slabs<ArcTraits>(input, operation, options, workers, budget, strays);
}

}  // namespace lamina::detail
