#include "rounding_pass.hpp"

#include "rounded_edge.hpp"

#include <lamina/internal/xy.hpp>

#include <algorithm>
#include <array>
#include <random>

namespace lamina::detail {
namespace {

/// One attempt to repair the faults.
struct Nudge {
  double ulps;
  /// Whether an arc that keeps its input numbers is spared, if another one can mend the fault.
  bool spares_input_arcs;
};

constexpr std::array<Nudge, 4> nudges{{{1, true}, {1, true}, {3, false}, {7, false}}};

/// Gives stubs to the arcs of each large fan whose tangents rounding has shuffled. Returns the
/// number of vertices where it did.
std::size_t order_fans(std::span<RoundedEdge> edges, Arc::Form form) {
  struct Incidence {
    Xy vertex;
    std::size_t edge;
    EdgeEnd end;
  };
  std::vector<Incidence> all;
  all.reserve(2 * edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    for (const EdgeEnd end : {EdgeEnd::first, EdgeEnd::last}) {
      all.push_back({Xy::of(edges[i].vertex(end)), i, end});
    }
  }
  std::ranges::stable_sort(all, [](const auto& a, const auto& b) { return a.vertex < b.vertex; });

  std::size_t ordered = 0;
  for (auto begin = all.begin(), end = begin; begin != all.end(); begin = end) {
    while (end != all.end() && end->vertex == begin->vertex) ++end;
    const std::span<const Incidence> star(begin, end);
    if (star.size() < smallest_fan) continue;
    std::vector<IncidentEdge> incident;
    for (const Incidence& at : star) incident.push_back(edges[at.edge].seen_from(at.end));
    const std::vector<Stub> stubs = stubs_for_fans(incident, form);
    for (const Stub& stub : stubs) edges[star[stub.edge].edge].set_stub(star[stub.edge].end, stub);
    ordered += stubs.empty() ? 0 : 1;
  }
  return ordered;
}

/// Arcs that diverge by less than an ulp round to the same middle point, and cross there. Nudges
/// would move them alike, and each further pass would only halve them. So this moves their middles
/// apart, by up to 2 ulps from a fixed pseudo-random sequence.
void perturb(std::span<RoundedEdge> edges, unsigned seed) {
  std::minstd_rand random(seed);
  for (RoundedEdge& edge : edges) {
    if (!edge.keeps_its_numbers()) edge.nudge((static_cast<int>(random() % 5) - 2) * edge.ulp());
  }
}

/// Moves the arcs round each faulty face into it, which gives two edges at a cusp their old order.
/// An arc with faults on both sides stays. Returns false if no fault has an arc that could mend it.
bool nudge_into_faults(const Certificate& certificate, Nudge nudge, std::span<RoundedEdge> edges) {
  std::vector<double> shifts;  // By edge, to the right.
  for (const WindingFault& fault : certificate.faults()) {
    std::vector<FaultyEdge> boundary = certificate.edges_round(fault);
    double step = 0;
    for (const FaultyEdge& at : boundary) step = std::max(step, nudge.ulps * edges[at.edge].ulp());

    std::erase_if(boundary, [&](const FaultyEdge& at) {
      return !at.can_mend || edges[at.edge].is_straight();
    });
    const auto is_input_arc = [&](const FaultyEdge& at) {
      return edges[at.edge].keeps_its_numbers();
    };
    if (nudge.spares_input_arcs && !std::ranges::all_of(boundary, is_input_arc)) {
      std::erase_if(boundary, is_input_arc);
    }
    for (const FaultyEdge& at : boundary) {
      shifts.resize(edges.size());
      shifts[at.edge] = at.side * shifts[at.edge] < 0 ? 0 : at.side * step;
    }
  }
  for (std::size_t i = 0; i < shifts.size(); ++i) {
    if (shifts[i] != 0) edges[i].nudge(shifts[i]);
  }
  return !shifts.empty();
}

}  // namespace

PassResult round_once(const EdgeTable& table, Arc::Form form, unsigned pass,
                      const Options& options) {
  // Move.
  std::vector<RoundedEdge> edges;
  edges.reserve(table.edges().size());
  for (const Nodes exact : table.edges()) edges.emplace_back(exact, form);
  std::size_t repairs = 0;
  // A ring of a valid area has at most two edges at a vertex.
  const RingCounts rings = count_rings(table.features());
  if (pass == 0 && 2 * (rings.shells + rings.holes) >= smallest_fan) {
    repairs += order_fans(edges, form);
  }
  if (pass >= 2) perturb(edges, pass);

  const auto add_edge = [&](EdgeUse use, ShapeBuilder& builder) {
    edges[use.edge].add_to(builder, use.is_reversed);
  };
  for (std::size_t attempt = 0;; ++attempt) {
    // Certify.
    const Certificate certificate(table, MovedRings(table, add_edge), options);
    if (attempt == 0) repairs += certificate.faults().size();
    // Repair, or else settle for the valid areas that the rings enclose.
    if (attempt == nudges.size() || !nudge_into_faults(certificate, nudges[attempt], edges)) {
      return {certificate.extract_areas(), repairs};
    }
  }
}

}  // namespace lamina::detail
