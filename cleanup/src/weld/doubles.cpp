#include "doubles.hpp"

#include <lamina/internal/edge_index.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {
namespace {

/// A stroke or a ring that may have a double.
struct Candidate {
  std::span<const BulgeArc> arcs;
  Box box;
  double reach;  ///< How far from it a double may lie.
  int kind = 0;  ///< Only those of one kind are doubles.

  /// Moves at most three times as far as the path does, and tells concentric rings apart.
  [[nodiscard]] Xy key() const {
    return Xy{box.left, box.bottom} +
           Xy{0.37 * (box.right - box.left), 0.61 * (box.top - box.bottom)} +
           larger_side(box) * Xy{0.07, 0.11};
  }
};

/// The earlier candidate that another repeats, if any.
struct Original {
  std::uint32_t index = none;
  double deviation = 0;
};

/// The Hausdorff distance, as EdgeIndex measures it, if that is within the reach of both.
std::optional<double> distance_of_doubles(const Candidate& a, const Candidate& b) {
  const double reach = std::max(a.reach, b.reach) - measuring_error(a.box | b.box);
  const double apart =
      std::max({std::abs(a.box.left - b.box.left), std::abs(a.box.top - b.box.top),
                std::abs(a.box.right - b.box.right), std::abs(a.box.bottom - b.box.bottom)});
  if (a.kind != b.kind || !(apart <= reach)) return std::nullopt;
  const auto from = [&](const Candidate& first, const Candidate& second) {
    return EdgeIndex(1, [&](std::uint32_t /*path*/) { return second.arcs; })
        .greatest_distance(first.arcs, reach);
  };
  const std::optional<double> there = from(a, b);
  const std::optional<double> back = there ? from(b, a) : std::nullopt;
  return there && back ? std::optional(std::max(*there, *back)) : std::nullopt;
}

/// An original repeats no other candidate. Only a few of the nearest keys are tried, since a double
/// is all but certain to be among them, and a crowd must not take quadratic time.
std::vector<Original> originals_of(std::span<const Candidate> all) {
  std::vector<BoxTree::Entry> entries;
  for (std::uint32_t i = 0; i < all.size(); ++i) {
    if (all[i].reach > 0 && all[i].key().is_finite()) entries.push_back({all[i].key().box(), i});
  }
  BoxTree keys(entries);
  std::vector<Original> originals(all.size());
  for (const BoxTree::Entry& entry : entries) {
    const std::uint32_t self = entry.item;
    if (originals[self].index != none) continue;
    const double reach = 5 * all[self].reach;
    std::vector<std::uint32_t> found;
    int misses = 0;
    keys.search_nearest(
        {Box::everything()},
        [&](const Box& box) {
          const double away = distance(box, {entry.box.left, entry.box.top});
          return away <= reach ? away : HUGE_VAL;
        },
        [&](std::uint32_t other) {
          const std::optional<double> apart =
              other > self ? distance_of_doubles(all[self], all[other]) : std::nullopt;
          if (apart) {
            originals[other] = {self, deviation_of_double(*apart, all[self].box)};
            found.push_back(other);
          }
          return apart || ++misses < 16 ? reach : -1;
        });
    for (const std::uint32_t other : found) keys.remove(other);
  }
  return originals;
}

void sort_strokes(std::vector<StrokeChain>& strokes) {
  for (StrokeChain& stroke : strokes) {
    if (less(stroke.to(), stroke.from())) stroke.reverse();
  }
  const auto edge_before = [](const Arc& a, const Arc& b) {
    if (const int order = compare(a.from(), b.from()); order != 0) return order < 0;
    if (const int order = compare(a.to(), b.to()); order != 0) return order < 0;
    if (a.form() != b.form()) return a.form() < b.form();
    return less(ArcAccess::third(a), ArcAccess::third(b));
  };
  std::stable_sort(strokes.begin(), strokes.end(), [&](const StrokeChain& a, const StrokeChain& b) {
    return std::ranges::lexicographical_compare(a.edges, b.edges, edge_before, &ChainEdge::arc,
                                                &ChainEdge::arc);
  });
}

void merge_strokes(std::vector<StrokeChain>& strokes, std::span<const Original> originals,
                   Doubles& doubles) {
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (originals[i].index == none) continue;
    ++doubles.count;
    const double shift =
        originals[i].deviation + std::ranges::max(strokes[i].edges, {}, &ChainEdge::shift).shift;
    for (ChainEdge& edge : strokes[originals[i].index].edges) {
      edge.copies += strokes[i].edges[0].copies;
      if (shift > edge.shift) doubles.shifts.emplace_back(edge.number, edge.shift = shift);
    }
    for (const ChainEdge& edge : strokes[i].edges) doubles.edges.push_back(edge.number);
    strokes[i].edges.clear();
  }
  std::erase_if(strokes, [](const StrokeChain& stroke) { return stroke.edges.empty(); });
}

}  // namespace

// What is measured within the rounding is taken for the same points.
double deviation_of_double(double measured, const Box& box) {
  return measured > measuring_error(box) ? 2 * measured : 0;
}

void drop_doubled_strokes(std::vector<StrokeChain>& strokes, const WeldTolerances& tolerances,
                          Doubles& doubles) {
  sort_strokes(strokes);
  std::vector<Original> originals(strokes.size());
  for (std::uint32_t first = 0, i = 1; i < strokes.size(); ++i) {
    if (std::ranges::equal(strokes[first].edges, strokes[i].edges, {}, &ChainEdge::arc,
                           &ChainEdge::arc)) {
      originals[i].index = first;
    } else {
      first = i;
    }
  }
  merge_strokes(strokes, originals, doubles);
  if (tolerances.is_exact()) return;

  std::vector<std::vector<BulgeArc>> arcs(strokes.size());
  std::vector<Candidate> candidates;
  candidates.reserve(strokes.size());
  for (std::uint32_t i = 0; i < strokes.size(); ++i) {
    if (!strokes[i].is_closed()) arcs[i] = strokes[i].bulge_arcs();
    const PathMeasures measures(arcs[i]);
    candidates.push_back({arcs[i], measures.box, tolerances.repetition(measures.size)});
  }
  merge_strokes(strokes, originals_of(candidates), doubles);
}

// The one with the fewest edges stays, since a circle is worth more than its flattened copy.
void drop_doubled_rings(std::vector<WeldedRing>& rings, const WeldTolerances& tolerances, Fill fill,
                        Doubles& doubles) {
  std::ranges::stable_sort(rings, {}, [](const WeldedRing& ring) { return ring.uses.size(); });
  const bool is_directed = fill != Fill::polygons && fill != Fill::even_odd;
  std::vector<Candidate> candidates;
  candidates.reserve(rings.size());
  for (const WeldedRing& ring : rings) {
    candidates.push_back({ring.arcs, ring.measures.box, tolerances.repetition(ring.measures.size),
                          is_directed && ring.was_drawn_clockwise() ? 1 : 0});
  }
  const std::vector<Original> originals = originals_of(candidates);
  for (std::size_t i = 0; i < rings.size(); ++i) {
    if (originals[i].index == none) continue;
    ++doubles.count;
    double& shift = rings[originals[i].index].shift;
    shift = std::max(shift, rings[i].shift + originals[i].deviation);
    for (const WeldedRing::Use& use : rings[i].uses) doubles.edges.push_back(use.edge);
    rings[i].nodes.clear();
  }
  std::erase_if(rings, [](const WeldedRing& ring) { return ring.nodes.empty(); });
}

}  // namespace lamina::detail
