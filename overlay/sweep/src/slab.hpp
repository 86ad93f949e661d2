// The part of an arrangement that lies between two vertical lines, as one sweep leaves it: linked
// records that do not know their faces yet. With one thread, the only slab is the whole plane.
#pragma once

#include "crowded_vertices.hpp"
#include "strand.hpp"

#include <lamina/detail/links.hpp>
#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/disjoint_sets.hpp>

#include <algorithm>
#include <array>
#include <span>
#include <vector>

namespace lamina::detail {

/// A piece of a boundary cycle, begun at a vertex where the cycle turns back rightward. Pieces are
/// united as they meet, and the first piece of a cycle, at its least vertex, tells what it is.
struct CyclePiece {
  enum class Kind : std::uint8_t {
    outer,     ///< Begun between two edges that leave a vertex.
    hole,      ///< Begun round the left of a vertex at which no edge arrives.
    isolated,  ///< A vertex with no edges.
    entering,  ///< Begun in an earlier slab.
  };

  Kind kind;
  std::uint32_t below;  ///< For a hole or isolated vertex: a piece in the same face, or `none`.
  union {
    HalfEdge* edge;
    Vertex* vertex;
  };
};

/// A strand where it crosses a side of the slab.
struct Passage {
  OpenEdge edge;
  std::uint32_t run;
};

/// Two segments of one run.
struct Overlap {
  std::uint32_t first;
  std::uint32_t second;
};

struct Slab {
  using Arrival = OpenEdge;

  /// With room for a share of the input.
  Slab(Arena* arena, std::size_t sites, std::size_t input_edges, double largest_coordinate)
      : vertices(arena),
        edges(arena),
        points(arena),
        arc_points(arena),
        marks(arena),
        covers(arena),
        pieces(arena),
        cycles(arena),
        crowding(arena, largest_coordinate) {
    // Room for as many crossings as sites. Memory that is never touched costs nothing.
    reserve(2 * sites + 4, input_edges + 2 * sites + 8);
  }

  // The sink of event_loop.hpp.

  static void make_sentinel(auto& strand) { strand.edge = {nullptr, none, none}; }
  static const OpenEdge& arrival(const auto& strand) { return strand.edge; }
  static bool gives_up() { return false; }
  [[nodiscard]] std::size_t size() const { return points.size(); }

  static void begin(auto& /*strand*/) {}
  void absorb(const auto& strand, const auto& newcomer) {
    overlaps.push_back({strand.run, newcomer.run});
  }

  /// Adds a vertex that ends the `arriving` edges and begins an edge on each `leaving` strand, both
  /// from the bottom up.
  ///
  ///            upper cycle goes on
  ///      arriving[1] \     / leaving[1]
  ///     pieces unite   > o <   a piece begins
  ///      arriving[0] /     \ leaving[0]
  ///            lower cycle goes on
  ///
  /// The two lists may be arrays, for which the loops unroll.
  std::uint32_t add_vertex(Point point, std::uint32_t site, const auto& arriving,
                           const auto& leaving, const auto& gap) {
    if (points.size() == points.capacity()) [[unlikely]] {
      grow();
    }
    if (site != none) last_site = site;
    points.push_back(std::move(point));
    Vertex& vertex = vertices.add();
    link(vertex, last_site, arriving, leaving, gap.below->edge);
    const std::uint32_t number = vertex.index();
    // Last, since after a store of a byte the compiler loads all again.
    marks.push_back(site != none ? Arrangement::site : 0);
    return number;
  }

  std::uint32_t add_vertex(const ArcPoint& point, std::uint32_t site, const auto& arriving,
                           const auto& leaving, const auto& gap) {
    const std::uint32_t vertex = add_vertex(stand_in(point), site, arriving, leaving, gap);
    arc_points.reserve(points.capacity());
    arc_points.push_back(point);
    return vertex;
  }

  template <class Traits>
  std::uint32_t bend(const auto& point, std::uint32_t site, Strand<Traits>& strand) {
    return add_vertex(point, site, std::array{strand.edge}, std::array{&strand},
                      StatusGap<Traits>{strand.below, strand.above});
  }

  template <class Traits>
  std::uint32_t cross(Point&& point, Strand<Traits>& lower, Strand<Traits>& upper) {
    return add_vertex(std::move(point), none, std::array{upper.edge, lower.edge},
                      std::array{&lower, &upper}, StatusGap<Traits>{lower.below, upper.above});
  }

  /// Gives each strand a stand-in for the edge that an earlier slab holds.
  void enter(const auto& strands) {
    for (auto* strand : strands) {
      const std::uint32_t lower = add_piece(CyclePiece::Kind::entering, none);
      strand->edge = {stand_ins.add().halves, add_piece(CyclePiece::Kind::entering, none), lower};
      entries.push_back({strand->edge, strand->run});
    }
  }
  void leave(const auto& strand) { exits.push_back({strand.edge, strand.run}); }

  static HalfEdge& leftward(const OpenEdge& edge) { return edge.rightward[1]; }

  // All numbered from 0 in each slab.
  Pool<Vertex> vertices;
  Pool<EdgeRecord> edges;  ///< Each half notes its piece of boundary.
  Array<Point> points;
  Array<ArcPoint> arc_points;  ///< Of a sweep of arcs, whose `points` only stand in for these.
  Array<std::uint8_t> marks;
  Array<Cover> covers;
  Array<CyclePiece> pieces;
  DisjointSets cycles;  ///< Of pieces.

  std::vector<Overlap> overlaps;
  Crowding crowding;
  std::uint32_t last_site = 0;  ///< Starts as the one before the slab.

  Pool<EdgeRecord> stand_ins;
  std::vector<Passage> entries;  ///< From the bottom up, as are the previous slab's exits.
  std::vector<Passage> exits;

 private:
  void link(Vertex& vertex, std::uint32_t site, const auto& arriving, const auto& leaving,
            const OpenEdge& below) {
    const std::uint32_t outside = below.upper_cycle;
    if (arriving.empty() && leaving.empty()) {
      pieces[add_piece(CyclePiece::Kind::isolated, outside)].vertex = &vertex;
      return;
    }

    for (std::size_t i = 0; i < arriving.size(); ++i) {
      Links::origin(leftward(arriving[i])) = &vertex;
      if (i > 0) meet(arriving[i - 1], arriving[i]);
    }
    if (leaving.empty()) {
      meet(arriving.back(), arriving.front());
      return Links::set_edge(vertex, leftward(arriving.front()));
    }

    std::uint32_t lower = arriving.empty() ? add_piece(CyclePiece::Kind::hole, outside)
                                           : arriving.front().lower_cycle;
    const std::uint32_t top = arriving.empty() ? lower : arriving.back().upper_cycle;
    for (std::size_t i = 0; i < leaving.size(); ++i) {
      auto& [edge, edge_back] = edges.add().halves;
      Links::origin(edge) = &vertex;
      const bool is_top = i + 1 == leaving.size();
      const std::uint32_t upper = is_top ? top : add_piece(CyclePiece::Kind::outer, none);
      if (!is_top || arriving.empty()) pieces[upper].edge = &edge;
      if (i > 0) Links::chain(edge_back, *leaving[i - 1]->edge.rightward);
      leaving[i]->edge = {&edge, upper, lower};
      covers.push_back({leaving[i]->run, site});
      Links::note(edge) = upper;
      Links::note(edge_back) = std::exchange(lower, upper);
    }
    HalfEdge& highest = *leaving.back()->edge.rightward;
    Links::set_edge(vertex, highest);
    if (arriving.empty()) return Links::chain(leftward(leaving.front()->edge), highest);
    Links::chain(*arriving.back().rightward, highest);
    Links::chain(leftward(leaving.front()->edge), leftward(arriving.front()));
  }

  void reserve(std::size_t all_vertices, std::size_t all_edges) {
    vertices.reserve(all_vertices - points.size());
    points.reserve(all_vertices);
    marks.reserve(all_vertices);
    pieces.reserve(all_vertices);
    cycles.reserve(all_vertices);
    edges.reserve(all_edges - covers.size());
    covers.reserve(all_edges);
  }

  /// In long strides while the slab is small, since each one copies the arrays to fresh memory.
  LAMINA_NOINLINE void grow() {
    const std::size_t more =
        std::clamp<std::size_t>(std::size_t{1} << 21, points.size(), 15 * points.size());
    reserve(points.size() + more, covers.size() + 2 * more);
  }

  std::uint32_t add_piece(CyclePiece::Kind kind, std::uint32_t below) {
    pieces.push_back({kind, below, {}});
    return cycles.add();
  }

  /// The boundary that arrives above `lower` turns back below `upper`.
  void meet(const OpenEdge& lower, const OpenEdge& upper) {
    Links::chain(*lower.rightward, leftward(upper));
    cycles.unite(lower.upper_cycle, upper.lower_cycle);
  }
};

/// Joins slabs, given from left to right, and gives each boundary its face.
Arrangement assemble(Input&& input, std::span<Slab> slabs, const Workers& workers);

}  // namespace lamina::detail
