// The part of an outline that lies between two vertical lines.
#pragma once

#include "crowded_vertices.hpp"
#include "depths.hpp"
#include "outline_sweep.hpp"

#include <array>

namespace lamina::detail {

/// Tells from a depth whether an operation keeps a face, with no branch.
class Selector {
 public:
  Selector(Operation operation, Fill fill)
      : mask_(fill == Fill::even_odd ? 1 : ~0U),
        least_(fill == Fill::negative ? 1U << 31 : 1),
        count_(fill == Fill::negative || fill == Fill::positive ? 1U << 31 : ~0U) {
    for (unsigned layers = 0; layers < 4; ++layers)
      table_ |= unsigned{keeps(operation, layers)} << layers;
  }

  bool operator()(Depth depth) const {
    return (table_ >> (covers(depth.of[0]) | covers(depth.of[1]) << 1) & 1) != 0;
  }

 private:
  // Each rule accepts one range of unsigned values.
  [[nodiscard]] unsigned covers(std::uint32_t depth) const {
    return (depth & mask_) - least_ < count_ ? 1 : 0;
  }

  std::uint32_t mask_;
  std::uint32_t least_;
  std::uint32_t count_;
  unsigned table_ = 0;
};

/// A sink of event_loop.hpp. A vertex is numbered by its site, or after all sites if it is a
/// crossing.
template <class Traits>
class OutlineSlab {
  using Point = typename Traits::Point;
  using Strand = detail::Strand<Traits>;
  using Depths = detail::Depths<Traits>;

 public:
  using Arrival = StrandLabel;

  /// With room for 1 / `share` of the input.
  OutlineSlab(const Input& input, Operation operation, Fill fill, const ExcessWork& budget,
              std::size_t share)
      : outline(input.arena),
        crossings(input.arena),
        crowding(input.arena, input.largest_coordinate),
        depths_(input, fill),
        is_kept_(operation, fill),
        budget_(budget),
        sites_(static_cast<std::uint32_t>(input.sites.size())) {
    // Memory that is never touched costs nothing.
    reserve(2 * input.edges.size() / share + 16);
    crossings.reserve(input.edges.size() / share);
  }

  static void make_sentinel(Strand& strand) { strand.label = {nullptr, {}, {}, none, none}; }
  static const StrandLabel& arrival(const Strand& strand) { return strand.label; }
  [[nodiscard]] ExcessWork excess_work() const { return {depths_.detours(), buried_crossings_}; }
  [[nodiscard]] bool gives_up() const { return excess_work().exceeds(budget_); }
  [[nodiscard]] bool needs_ring_classes() const { return depths_.needs_classes(); }
  [[nodiscard]] std::size_t size() const { return crossings.size(); }

  void begin(Strand& strand) {
    make_sentinel(strand);
    depths_.begin(strand);
  }
  static void absorb(Strand& strand, const Strand& newcomer) { Depths::absorb(strand, newcomer); }

  std::uint32_t add_vertex(const Point& point, std::uint32_t site, const auto& arriving,
                           const auto& leaving, const StatusGap<Traits>& gap) {
    depths_.pass(site, arriving, leaving, gap);
    return link(point, site, arriving, leaving, gap.below->label);
  }

  std::uint32_t bend(const Point& point, std::uint32_t site, Strand& strand) {
    StrandLabel& label = strand.label;
    if (!depths_.follow(strand)) [[unlikely]] {
      return begin_again(point, site, strand);
    }
    if (label.link == none) {
      note_if_stray(label);
      return none;
    }
    const std::uint32_t before = label.link;
    label.link = add_link(label.edges->source, before);
    const bool is_rightward = label.polygon != none;
    outline.links[is_rightward ? label.link : before].step.start = site;
    outline.links[is_rightward ? before : label.link].next = is_rightward ? label.link : before;
    return site;
  }

  std::uint32_t cross(Point&& point, Strand& lower, Strand& upper) {
    const std::array arriving{upper.label, lower.label};
    const std::array leaving{&lower, &upper};
    const StrandLabel& below = lower.below->label;
    if (Depths::are_independent(lower.label, upper.label)) {
      upper.label.above = lower.label.above;
      lower.label.above = below.above + lower.label.step;
    } else {
      depths_.pass(none, arriving, leaving, {lower.below, upper.above});
    }
    return link(std::move(point), none, arriving, leaving, below);
  }

  /// The first links stand in for those that an earlier slab holds.
  void enter(std::span<Strand* const> strands) {
    depths_.enter(strands);
    open_links(strands, none, none);
    entries = static_cast<std::uint32_t>(outline.links.size());
  }
  void leave(const Strand& strand) {
    if (strand.label.link != none) exits.push_back(strand.label.link);
  }

  Outline outline;
  Array<Point> crossings;
  Crowding crowding;
  std::uint32_t entries = 0;  ///< From the bottom up, as are the previous slab's exits.
  std::vector<std::uint32_t> exits;
  std::vector<SourceEdge>* strays = nullptr;

 private:
  LAMINA_NOINLINE std::uint32_t begin_again(const Point& point, std::uint32_t site,
                                            Strand& strand) {
    const std::array arriving{strand.label};
    begin(strand);
    return add_vertex(point, site, arriving, std::array{&strand}, {strand.below, strand.above});
  }

  /// For strands whose depths are known.
  template <class PointReference>
  std::uint32_t link(PointReference&& point, std::uint32_t site, const auto& arriving,
                     const auto& leaving, const StrandLabel& below) {
    if (site == none) {
      buried_crossings_ += std::max(std::abs(below.above.of[0]), std::abs(below.above.of[1])) >= 2;
    }
    std::size_t ending = 0;
    for (const StrandLabel& label : arriving) ending += label.link != none ? 1 : 0;
    std::size_t starting = 0;
    std::size_t going_on = 0;
    bool is_inside = below.polygon != none;
    for (const Strand* strand : leaving) {
      const bool is_boundary = is_kept_(strand->label.above) != is_inside;
      is_inside ^= is_boundary;
      starting += is_boundary ? 1 : 0;
      going_on += is_boundary && strand->label.link != none ? 1 : 0;
    }
    const std::uint32_t above = arriving.empty() ? below.polygon : arriving.back().polygon;
    if (ending + starting == 0 || (site == none && ending + starting == 2 && going_on == 1)) {
      // The boundary is not here, or follows one strand through a mere crossing.
      std::uint32_t polygon = below.polygon;
      for (Strand* strand : leaving) {
        strand->label.polygon = polygon = strand->label.link != none ? above : polygon;
        if (strand->label.link == none) note_if_stray(strand->label);
      }
      return none;
    }

    if (starting == 0 && above != none) outline.polygons.unite(below.polygon, above);
    open_links(leaving, below.polygon, above, starting);
    std::uint32_t vertex = site;
    if (site == none) {
      vertex = sites_ + static_cast<std::uint32_t>(crossings.size());
      if (crossings.size() == crossings.capacity()) crossings.reserve(stride(crossings.size()));
      crossings.push_back(std::forward<PointReference>(point));
    }
    chain(vertex | (ending + starting > 2 ? Step::junction : 0), arriving, leaving);
    return vertex;
  }

  /// Gives a link to each strand that bounds the result. The polygons are those below and above
  /// all the strands, and `count` is the number of links, if the upper polygon is not `none`.
  void open_links(const auto& strands, std::uint32_t below, std::uint32_t above,
                  std::size_t count = 0) {
    std::uint32_t polygon = below;
    for (Strand* strand : strands) {
      StrandLabel& label = strand->label;
      const bool is_inside = is_kept_(label.above);
      if (is_inside == (polygon != none)) {
        label.link = none;
      } else {
        const bool is_last = --count == 0;
        if (is_inside) polygon = is_last ? above : static_cast<std::uint32_t>(outline.links.size());
        label.link = add_link(first_source(label), polygon);
        if (!is_inside) polygon = none;
      }
      label.polygon = polygon;
      if (label.link == none) note_if_stray(label);
    }
  }

  /// Counter-clockwise round a vertex, each link that runs out is followed by the one that leads in
  /// to it.
  void chain(std::uint32_t start, const auto& arriving, const auto& leaving) {
    std::uint32_t out = none;
    std::uint32_t first_in = none;
    const auto visit = [&](std::uint32_t link, bool runs_out) {
      if (link == none) return;
      if (runs_out) {
        outline.links[out = link].step.start = start;
      } else if (out != none) {
        outline.links[link].next = out;
      } else {
        first_in = link;
      }
    };
    for (const Strand* strand : leaving) visit(strand->label.link, strand->label.polygon != none);
    for (std::size_t i = arriving.size(); i-- > 0;)
      visit(arriving[i].link, arriving[i].polygon == none);
    if (first_in != none) outline.links[first_in].next = out;
  }

  static SourceEdge first_source(const StrandLabel& label) {
    SourceEdge first = label.edges->source;
    for (const ActiveEdge* edge = label.edges->next; edge != nullptr; edge = edge->next) {
      first = std::min(first, edge->source);
    }
    return first;
  }

  /// For a strand that has no link.
  void note_if_stray(const StrandLabel& label) const {
    if (strays == nullptr || label.polygon != none) return;
    for (const ActiveEdge* edge = label.edges; edge != nullptr; edge = edge->next) {
      strays->push_back(edge->source);
    }
  }

  std::uint32_t add_link(SourceEdge source, std::uint32_t polygon) {
    if (outline.links.size() == outline.links.capacity()) [[unlikely]] {
      reserve(stride(outline.links.size()));
    }
    outline.links.push_back({{none, source}, none});
    outline.polygons.add_to(polygon);
    return static_cast<std::uint32_t>(outline.links.size() - 1);
  }

  /// Long while an array is small, since each growth copies it to fresh memory.
  static std::size_t stride(std::size_t size) {
    return size + 16 + std::clamp<std::size_t>(std::size_t{1} << 21, size, 15 * size);
  }

  LAMINA_NOINLINE void reserve(std::size_t links) {
    outline.links.reserve(links);
    outline.polygons.reserve(links);
  }

  Depths depths_;
  Selector is_kept_;
  ExcessWork budget_;
  std::size_t buried_crossings_ = 0;
  std::uint32_t sites_;
};

}  // namespace lamina::detail
