// Strokes → rings, layer by layer and then across layers → parts and open chains.
#include "closing.hpp"
#include "gaps.hpp"
#include "nesting.hpp"
#include "ring_index.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace lamina {
namespace detail {
namespace {

/// Edges of no length go, and a straight edge is a segment in whatever form it came. A path that
/// runs out and back the same way is plotted as a line, and is taken for that.
std::vector<Arc> plain_edges(std::vector<Arc> edges) {
  for (Arc& edge : edges) {
    if (edge.form() != Arc::Form::segment && edge.turn() == Orientation::collinear) {
      edge = Arc(edge.from(), edge.to());
    }
  }
  std::erase_if(edges, [](const Arc& edge) {
    return edge.form() == Arc::Form::segment && same(edge.from(), edge.to());
  });
  if (edges.size() % 2 == 0 && !edges.empty() && edges.front().to() == edges.back().from()) {
    std::vector<Arc> back = edges;
    reverse_path(back);
    if (back == edges) edges.erase(edges.begin() + std::ssize(edges) / 2, edges.end());
  }
  return edges;
}

class Welder {
 public:
  Welder(const Shape& strokes, const WeldRules& rules, const Options& options)
      : rules_(rules), tolerances_(rules.tolerances), options_(options) {
    for (std::size_t i = 0; i < strokes.path_count(); ++i) {
      std::vector<Arc> path = plain_edges(strokes.path(i));
      if (path.empty()) ++result_.welding.collapsed;
      for (Arc& arc : path) edges_.push_back({std::move(arc), i});
    }
  }

  DrawingWelding run() && {
    rings_ = find_rings(Closing::certain, doubles_);
    drop_doubled_rings(rings_, tolerances_, options_.fill, doubles_);
    mark_dropped(doubles_);
    if (options_.fill == Fill::polygons && rings_.size() > 1) give_up_bend_lines();
    if (std::ranges::any_of(edges_, &StrokeEdge::is_free)) drop_strokes_along_rings();
    std::vector<StrokeChain> chains = open_chains();
    if (rules_.finds_doubts && !chains.empty()) find_outlines_in_doubt(chains);
    Nesting nesting = nest_rings(rings_, tolerances_, options_);
    count_changes(nesting, chains);
    collect_members(std::move(nesting.parts), std::move(chains));
    return std::move(result_);
  }

 private:
  struct StrokeEdge {
    Arc arc;
    std::size_t stroke;
    std::uint32_t rings = 0;  ///< How often a ring runs along it.
    bool is_dropped = false;
    double shift = 0;  ///< How far it may lie from the doubles that it stands for.

    [[nodiscard]] bool is_free() const { return rings == 0 && !is_dropped; }
  };

  [[nodiscard]] std::uint32_t layer_of(std::uint32_t edge) const {
    return rules_.layers.empty() ? 0 : rules_.layers[edges_[edge].stroke];
  }

  /// The stretches of the strokes that are in no ring yet.
  [[nodiscard]] std::vector<StrokeChain> free_strokes() const {
    std::vector<StrokeChain> strokes;
    for (std::uint32_t i = 0; i < edges_.size(); ++i) {
      if (!edges_[i].is_free()) continue;
      if (i == 0 || !edges_[i - 1].is_free() || edges_[i - 1].stroke != edges_[i].stroke) {
        strokes.emplace_back();
      }
      strokes.back().edges.push_back({.arc = edges_[i].arc, .number = i, .shift = edges_[i].shift});
    }
    return strokes;
  }

  [[nodiscard]] std::map<std::uint32_t, std::vector<StrokeChain>> free_strokes_by_layer() const {
    std::map<std::uint32_t, std::vector<StrokeChain>> layers;
    for (StrokeChain& stroke : free_strokes())
      layers[layer_of(stroke.first_drawn().number)].push_back(std::move(stroke));
    return layers;
  }

  void mark_dropped(Doubles& doubles) {
    for (const auto& [edge, shift] : std::exchange(doubles.shifts, {})) edges_[edge].shift = shift;
    for (const std::uint32_t edge : std::exchange(doubles.edges, {}))
      edges_[edge].is_dropped = true;
  }

  /// Each layer closes its own rings first, and what is left then closes across layers.
  std::vector<WeldedRing> find_rings(Closing closing, Doubles& doubles) {
    std::vector<WeldedRing> rings;
    const auto close = [&](std::vector<StrokeChain> strokes) {
      Outlines found = close_rings(std::move(strokes), closing, tolerances_, options_, doubles);
      for (WeldedRing& ring : found.rings) {
        for (const WeldedRing::Use& use : ring.uses) ++edges_[use.edge].rings;
        rings.push_back(std::move(ring));
      }
      // A curl goes with the outline that it hangs from. Without one, its strokes stay open.
      for (const WeldedRing& curl : found.curls) {
        if (closing != Closing::certain || found.rings.empty()) break;
        for (const WeldedRing::Use& use : curl.uses) doubles.edges.push_back(use.edge);
        ++result_.welding.curls;
      }
      mark_dropped(doubles);
    };
    for (auto& [layer, strokes] : free_strokes_by_layer()) close(std::move(strokes));
    if (free_strokes_by_layer().size() > 1) close(free_strokes());
    return rings;
  }

  void give_up_bend_lines() {
    std::vector<std::uint32_t> given_up;
    const RingIndex index(rings_, tolerances_);
    for (std::uint32_t i = 0; i < rings_.size(); ++i) {
      const std::uint32_t outer = index.ring_round_bend_lines(i);
      if (outer == none) continue;
      // One closed stroke on the same layer is meant as a ring: an island may touch its hole so.
      const std::size_t stroke = edges_[rings_[i].first_edge].stroke;
      const bool is_one_stroke = std::ranges::all_of(
          rings_[i].uses,
          [&](const WeldedRing::Use& use) { return edges_[use.edge].stroke == stroke; });
      if (!is_one_stroke || layer_of(rings_[i].first_edge) != layer_of(rings_[outer].first_edge)) {
        given_up.push_back(i);
      }
    }
    for (const std::uint32_t ring : given_up) {
      for (const WeldedRing::Use& use : rings_[ring].uses) --edges_[use.edge].rings;
      rings_[ring].nodes.clear();
    }
    std::erase_if(rings_, [](const WeldedRing& ring) { return ring.nodes.empty(); });
  }

  void drop_strokes_along_rings() {
    const RingIndex index(rings_, tolerances_);
    for (const StrokeChain& stroke : free_strokes()) {
      const std::optional<double> distance = index.distance_of_double(stroke);
      if (!distance) continue;
      ++doubles_.count;
      stray_deviation_ = std::max(stray_deviation_, deviation_of_double(*distance, stroke.box()));
      for (const ChainEdge& edge : stroke.edges) edges_[edge.number].is_dropped = true;
    }
  }

  /// Each has the direction of its first stroke.
  [[nodiscard]] std::vector<StrokeChain> open_chains() const {
    std::vector<StrokeChain> chains;
    for (auto& [layer, strokes] : free_strokes_by_layer()) {
      take_closed(strokes, chains);
      link_chains(strokes);
      take_closed(strokes, chains);
      join_free_ends(strokes, tolerances_);
      std::ranges::move(strokes, std::back_inserter(chains));
    }
    for (StrokeChain& chain : chains) {
      if (chain.first_drawn().is_reversed) chain.reverse();
    }
    std::ranges::sort(chains, {},
                      [](const StrokeChain& chain) { return chain.first_drawn().number; });
    return chains;
  }

  /// A chain that runs from ring to ring is meant to be open. This uses up the free strokes.
  void find_outlines_in_doubt(std::span<const StrokeChain> chains) {
    const RingIndex index(rings_, tolerances_);
    for (const StrokeChain& chain : chains) {
      if (!index.is_on_a_ring(Xy::of(chain.from())) || !index.is_on_a_ring(Xy::of(chain.to())))
        continue;
      for (const ChainEdge& edge : chain.edges) {
        if (!edge.is_bridge()) edges_[edge.number].is_dropped = true;
      }
    }
    Doubles uncounted;
    ShapeBuilder outlines;
    outlines.open(Shape::Type::multi_polygon);
    for (const WeldedRing& ring : find_rings(Closing::in_doubt, uncounted)) {
      std::ranges::copy_if(
          ring.gaps, std::back_inserter(result_.gaps_in_doubt),
          [&](const Gap& gap) { return gap.width > tolerances_.gap(ring.measures.size); });
      if (ring.was_drawn_clockwise()) continue;
      outlines.open(Shape::Type::polygon);
      outlines.add(ring.nodes);
      outlines.end_path();
      outlines.close();
    }
    outlines.close();
    result_.open_outlines = std::move(outlines).finish();
  }

  void count_changes(Nesting& nesting, std::span<const StrokeChain> chains) {
    Welding& welding = result_.welding;
    const auto count_gap = [&](const Gap& gap) {
      welding.gaps += gap.width > 0 ? 1 : 0;
      welding.largest_gap = std::max(welding.largest_gap, gap.width);
    };
    double shift = 0;
    std::vector<double> used(edges_.size());
    for (const WeldedRing& ring : rings_) {
      std::ranges::for_each(ring.gaps, count_gap);
      shift = std::max(shift, ring.shift);
      // An end that was moved may have shortened its edge by as much as its gap.
      const double slack = 2 * ring.widest_gap() + ring.measures.size / 1e4;
      for (const WeldedRing::Use& use : ring.uses) {
        used[use.edge] += use.length + (used[use.edge] == 0 ? slack : 0);
      }
    }
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      welding.trimmed += used[i] > 0 && used[i] < length_of(edges_[i].arc) ? 1 : 0;
    }
    for (const StrokeChain& chain : chains) {
      for (const ChainEdge& edge : chain.edges) {
        std::ranges::for_each(edge.gaps, count_gap);
        if (rules_.counts_open_chains || rings_.empty()) shift = std::max(shift, edge.shift);
      }
    }
    welding.deviation = shift + stray_deviation_;
    welding.doubled = doubles_.count + nesting.coincident;
    welding.crossings = std::move(nesting.crossings);
    welding.open_ends = open_ends_of(chains);
  }

  void collect_members(std::vector<WeldedPart> parts, std::vector<StrokeChain> chains) {
    Welding& welding = result_.welding;
    const auto stroke_of = [&](std::uint32_t ring) {
      return edges_[rings_[ring].first_edge].stroke;
    };
    std::ranges::stable_sort(parts, {},
                             [&](const WeldedPart& part) { return stroke_of(part.rings[0]); });
    std::vector<Shape> members;
    for (WeldedPart& part : parts) {
      members.push_back(std::move(part.polygon));
      welding.sources.push_back(stroke_of(part.rings[0]));
      for (const std::uint32_t ring : part.rings) welding.path_sources.push_back(stroke_of(ring));
    }
    for (StrokeChain& chain : chains) {
      welding.sources.push_back(edges_[chain.first_drawn().number].stroke);
      welding.path_sources.push_back(welding.sources.back());
      std::vector<Arc> arcs;
      for (ChainEdge& edge : chain.edges) arcs.push_back(std::move(edge.arc));
      members.push_back(Shape::curve(arcs));
    }
    welding.shape = Shape::collect(members);
  }

  const WeldRules& rules_;
  const WeldTolerances& tolerances_;
  const Options& options_;
  std::vector<StrokeEdge> edges_;  // Stroke after stroke.
  std::vector<WeldedRing> rings_;
  Doubles doubles_;
  double stray_deviation_ = 0;  // Of the strokes that were dropped since they run along a ring.
  DrawingWelding result_;
};

}  // namespace

DrawingWelding weld_drawing(const Shape& strokes, const WeldRules& rules, const Options& options) {
  const StandardFloatMode mode;
  return Welder(strokes, rules, options).run();
}

}  // namespace detail

Welding weld(const Shape& strokes, NumberView distance, const Options& options) {
  const Rational limit = to_rational(distance);
  if (limit < 0) throw Error(Error::Code::invalid_argument, "a weld distance cannot be negative");
  return detail::weld_drawing(strokes, {detail::WeldTolerances(limit)}, options).welding;
}

}  // namespace lamina
