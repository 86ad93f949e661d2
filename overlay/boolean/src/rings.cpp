#include "pinches.hpp"

#include <lamina/internal/tracing.hpp>

#include <algorithm>
#include <tuple>

namespace lamina::detail {
namespace {

/// Traces the boundary of one connected interior after another.
class RingTracer {
 public:
  RingTracer(Outline& outline, std::size_t vertices)
      : steps(outline.links.get_allocator()),
        rings(outline.links.get_allocator()),
        outline_(outline),
        vertices_(vertices),
        place_of_(outline.links.get_allocator()) {}

  /// Takes the polygons whose first link lies in a range, and sorts their rings.
  void trace(std::uint32_t begin, std::uint32_t end) {
    const auto links = static_cast<std::uint32_t>(outline_.links.size());
    steps.resize(links - begin);
    end_ = steps.data();
    rings.reserve((links - begin) / 3);
    for (std::uint32_t link = begin; link < links; ++link) {
      polygon_ = outline_.polygons.earlier_in_set(link);
      if (polygon_ - begin >= end - begin || outline_.links[link].next == none) continue;
      // A polygon's first link is the lowest at its least vertex, and so on its shell.
      trace_cycle(link, link == polygon_);
    }
    const auto key = [](const TracedPath& ring) {
      return std::tuple(ring.polygon, !ring.is_shell, ring.steps);
    };
    if (!std::ranges::is_sorted(rings, {}, key)) std::ranges::sort(rings, {}, key);
  }

  Array<Step> steps;
  Array<TracedPath> rings;

 private:
  /// Uses up the links of the cycle.
  void trace_cycle(std::uint32_t start, bool is_shell) {
    Link* const links = outline_.links.data();
    Step* const begin = end_;
    Step* end = begin;
    bool may_pinch = false;
    std::uint32_t link = start;
    do {
      const Step& step = links[link].step;
      if (!step.goes_straight_on() || end == begin) {
        if (step.starts_at_junction()) may_pinch |= note_visit(step.vertex(), begin, end);
        *end++ = step;
      }
      link = std::exchange(links[link].next, none);
    } while (link != start);
    if (begin->goes_straight_on()) *begin = *--end;
    if (may_pinch) return split_cycle({begin, end}, is_shell);
    add_ring(end - begin, is_shell);
  }

  void add_ring(std::size_t size, bool is_shell) {
    rings.push_back({end_, static_cast<std::uint32_t>(size), end_->vertex(), polygon_, is_shell});
    end_ += size;
  }

  /// Whether the cycle from `begin` on may have been at this vertex before it came to `step`.
  bool note_visit(std::uint32_t vertex, const Step* begin, const Step* step) {
    if (place_of_.empty()) place_of_.resize(vertices_, 0);
    return std::exchange(place_of_[vertex], step - steps.data() + 1) > begin - steps.data();
  }

  /// The shell is the ring with the first edge.
  void split_cycle(std::span<const Step> traced, bool has_shell) {
    cycle_.assign(traced.begin(), traced.end());
    split_at_pinches(std::span(cycle_), &Step::vertex, place_of_,
                     [&](std::span<const Step> ring, bool has_first) {
                       std::ranges::copy(ring, end_);
                       add_ring(ring.size(), has_shell && has_first);
                     });
  }

  Outline& outline_;
  std::size_t vertices_;
  Step* end_ = nullptr;  // Of the rings' steps.
  std::uint32_t polygon_ = none;
  Array<std::uint32_t> place_of_;  // By vertex: where it was last seen.
  std::vector<Step> cycle_;
};

}  // namespace

void trace_rings(Outline outline, std::size_t vertices, const Workers& workers, Traced& traced) {
  outline.polygons.flatten();
  Array<Array<TracedPath>> rings(workers.count(), outline.links.get_allocator());
  traced.ring_steps.resize(workers.count());
  workers.share(outline.links.size(),
                [&](std::size_t piece, std::uint32_t begin, std::uint32_t end) {
                  RingTracer tracer(outline, vertices);
                  tracer.trace(begin, end);
                  traced.ring_steps[piece] = std::move(tracer.steps);
                  rings[piece] = std::move(tracer.rings);
                });
  traced.rings = std::move(rings[0]);
  for (const Array<TracedPath>& piece : std::span(rings).subspan(1)) {
    traced.rings.insert(traced.rings.end(), piece.begin(), piece.end());
  }
}

}  // namespace lamina::detail
