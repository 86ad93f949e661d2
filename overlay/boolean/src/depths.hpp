// Labelling while sweeping: how deep each gap of the status lies in each operand.
//
// The depth above a strand is that below it, plus a step for each input edge under it. Under a fill
// rule that step is just the edge's direction. By default it says whether the edge's own polygon
// covers above and below it, so it depends on that polygon's other rings and on no other polygon.
// Each edge therefore carries two numbers that hold just below it:
//
//   winding   of its ring
//   around    which rings of its polygon wind there, as a RingCount
//
// They change only where the polygon meets itself. A ring that opens to the right takes them from
// the nearest edge of its polygon in the status, if there is one.
#pragma once

#include "recycler.hpp"
#include "strand.hpp"

#include <lamina/internal/ring_nesting.hpp>

#include <limits>

namespace lamina::detail {

/// An input edge that the sweep line crosses.
struct ActiveEdge {
  ActiveEdge* next;  ///< Under the same strand. It counts as lying above this one.
  SourceEdge source;
  std::uint32_t right;
  std::uint32_t ring;
  std::uint32_t shell;  ///< `none` if its step is its direction.
  std::int32_t winding;
  RingCount around;
  std::int8_t turn;  ///< 1 if its ring runs rightward, and else -1.
  std::uint8_t layer;
  Path::Kind kind;  ///< Of its ring.
  bool is_new;

  [[nodiscard]] int winding_above() const { return winding + turn; }
  [[nodiscard]] RingCount around_above() const {
    return around.after(kind, int{winding_above() != 0} - int{winding != 0});
  }
};

template <class Traits>
class Depths {
  using Strand = detail::Strand<Traits>;
  using Gap = StatusGap<Traits>;

 public:
  /// For rings alone, in at most two layers.
  Depths(const Input& input, Fill fill)
      : input_(input),
        has_rule_(fill != Fill::polygons),
        rings_(has_rule_ ? 0 : input.paths.size(), Tally<int>{}, input.arena),
        polygons_(has_rule_ ? 0 : input.paths.size(), Tally<RingCount>{}, input.arena),
        edges_(input.arena) {}

  /// The steps taken so far that no bound in the size of the arrangement covers: searches of the
  /// status, and passes over many edges under one strand. They do not depend on the slabs.
  [[nodiscard]] std::size_t detours() const { return detours_; }

  /// Whether it met rings that need to be classified and are not, so that its labels are wrong. The
  /// detours are then beyond any budget, which stops the sweep.
  [[nodiscard]] bool needs_classes() const { return detours_ >= beyond_any_budget; }

  /// Lists the edges of a strand's first segment.
  void begin(Strand& strand) {
    ActiveEdge** end = &strand.label.edges;
    const InputEdge* edge = &input_.edges[strand.run];
    do {
      const Path& path = input_.paths[edge->path];
      *end = edges_.take();
      **end = {nullptr,
               input_.source(*edge),
               edge->right,
               edge->path,
               has_rule_ || path.is_oriented ? none : path.shell,
               0,
               {},
               static_cast<std::int8_t>(edge->rightward ? 1 : -1),
               static_cast<std::uint8_t>(path.layer),
               path.kind,
               true};
      end = &(*end)->next;
    } while (edge++->has_equal_next);
  }

  static void absorb(Strand& strand, const Strand& newcomer) {
    ActiveEdge* last = newcomer.label.edges;
    while (last->next != nullptr) last = last->next;
    last->next = std::exchange(strand.label.edges, newcomer.label.edges);
  }

  /// If the rings under a strand just go on along its new segment, lets its edges follow them, and
  /// no label changes. Otherwise returns false, and the caller has to begin() the strand again.
  bool follow(Strand& strand) {
    const InputEdge* edge = &input_.edges[strand.run];
    for (const ActiveEdge* active = strand.label.edges;; active = active->next, ++edge) {
      if (active->ring != edge->path || (active->turn > 0) != edge->rightward ||
          (active->next != nullptr) != edge->has_equal_next) {
        return false;
      }
      if (active->next == nullptr) break;
    }
    edge = &input_.edges[strand.run];
    for (ActiveEdge* active = strand.label.edges; active != nullptr;
         active = active->next, ++edge) {
      active->source = input_.source(*edge);
      active->right = edge->right;
    }
    return true;
  }

  /// Whether two strands plainly keep their steps when they cross.
  static bool are_independent(const StrandLabel& a, const StrandLabel& b) {
    return a.edges->next == nullptr && b.edges->next == nullptr &&
           (a.edges->shell != b.edges->shell || a.edges->shell == none);
  }

  /// Labels the strands that leave a vertex, and lets go of the edges that end there.
  void pass(std::uint32_t site, const auto& arriving, const auto& leaving, const Gap& gap) {
    ++vertex_;
    std::size_t edges = 0;
    for (const StrandLabel& label : arriving) {
      for (ActiveEdge* edge = label.edges; edge != nullptr; edge = edge->next, ++edges) {
        arrive(*edge, site);
      }
    }
    detours_ += edges - std::min(edges, 2 * arriving.size());

    Depth depth = gap.below->label.above;
    for (Strand* strand : leaving) {
      strand->label.step = climb(strand->label.edges, site, &gap);
      strand->label.above = depth = depth + strand->label.step;
    }
  }

  /// Labels all the strands that cross the slab's left side.
  void enter(std::span<Strand* const> strands) {
    ++vertex_;
    Depth depth{};
    for (Strand* strand : strands) {
      strand->label.step = climb(strand->label.edges, none, nullptr);
      strand->label.above = depth = depth + strand->label.step;
    }
  }

 private:
  static constexpr std::size_t beyond_any_budget = std::numeric_limits<std::size_t>::max() / 4 * 3;

  /// Of a ring and its winding number, or of a polygon and its RingCount.
  template <class Value>
  struct Tally {
    std::uint32_t vertex = 0;  // At which `value` holds, for the height that climb() has reached.
    Value value{};
    std::uint32_t active = 0;  // Edges.
  };

  void arrive(ActiveEdge& edge, std::uint32_t site) {
    const bool ends = edge.right == site;
    if (ends) edges_.give_back(&edge);  // It stays as it is until the next vertex.
    if (edge.shell == none) return;
    const auto note = [&](auto& tally, auto below) {
      if (std::exchange(tally.vertex, vertex_) != vertex_) tally.value = below;
      tally.active -= ends ? 1 : 0;
    };
    note(rings_[edge.ring], edge.winding);
    note(polygons_[edge.shell], edge.around);
  }

  /// Goes up over the edges of a strand, drops those that have ended, and returns its step.
  Depth climb(ActiveEdge*& first, std::uint32_t site, const Gap* gap) {
    int steps[2] = {0, 0};
    for (ActiveEdge** place = &first; *place != nullptr;) {
      ActiveEdge& edge = **place;
      if (edge.right == site) {
        *place = edge.next;
        continue;
      }
      const int step = edge.shell == none ? edge.turn : climb(edge, gap);
      steps[0] += edge.layer == 0 ? step : 0;
      steps[1] += edge.layer == 0 ? 0 : step;
      place = &edge.next;
    }
    return {{steps[0], steps[1]}};
  }

  int climb(ActiveEdge& edge, const Gap* gap) {
    Tally<int>& ring = rings_[edge.ring];
    Tally<RingCount>& polygon = polygons_[edge.shell];
    if (ring.vertex != vertex_) {
      // Where the polygon has no edge across the sweep line, it is nowhere on that line.
      ring = {vertex_, 0, ring.active};
      const bool needs_count = std::exchange(polygon.vertex, vertex_) != vertex_;
      if (needs_count) polygon.value = {};
      if (gap != nullptr) search(edge, *gap, ring.active > 0, needs_count && polygon.active > 0);
    }
    edge.winding = ring.value;
    edge.around = polygon.value;
    ring.value = edge.winding_above();
    polygon.value = edge.around_above();
    const std::uint32_t more = std::exchange(edge.is_new, false) ? 1 : 0;
    ring.active += more;
    polygon.active += more;
    if (const auto step = polygon.value.step_without_holes(edge.around)) return *step;
    if (polygon.value.needs_classes() && !input_.are_rings_classified()) [[unlikely]] {
      detours_ = beyond_any_budget;
    }
    return polygon.value.covers() - edge.around.covers();
  }

  /// Looks down and up from a gap in turn for the nearest edges of a ring and of its polygon.
  void search(const ActiveEdge& of, Gap gap, bool needs_winding, bool needs_count) {
    for (bool down = true; needs_winding || needs_count; down = !down) {
      Strand*& strand = down ? gap.below : gap.above;
      if (strand->right == none) return;  // Nothing winds at the floor or the ceiling.
      const ActiveEdge* of_ring = nullptr;
      const ActiveEdge* of_polygon = nullptr;
      for (const ActiveEdge* edge = strand->label.edges; edge != nullptr; edge = edge->next) {
        ++detours_;
        if (edge->shell != of.shell) continue;
        if (down || of_polygon == nullptr) of_polygon = edge;
        if (edge->ring == of.ring && (down || of_ring == nullptr)) of_ring = edge;
      }
      if (of_ring != nullptr && std::exchange(needs_winding, false)) {
        rings_[of.ring].value = down ? of_ring->winding_above() : of_ring->winding;
      }
      if (of_polygon != nullptr && std::exchange(needs_count, false)) {
        polygons_[of.shell].value = down ? of_polygon->around_above() : of_polygon->around;
      }
      strand = down ? strand->below : strand->above;
    }
  }

  const Input& input_;
  bool has_rule_;
  std::uint32_t vertex_ = 0;  // Counts the calls of pass().
  std::size_t detours_ = 0;
  Array<Tally<int>> rings_;           // By path.
  Array<Tally<RingCount>> polygons_;  // By the path of the shell.
  Recycler<ActiveEdge> edges_;
};

}  // namespace lamina::detail
