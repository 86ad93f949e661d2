// From slabs to an arrangement: stitch the edges that cross the cuts, make a boundary record of
// each cycle and a face of each outer one, and number everything as one sweep would have.
#include "slab.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

class Assembly {
 public:
  /// The map has the arrays of the first slab.
  Assembly(Arrangement& map, std::span<Slab> slabs)
      : map_(map),
        slabs_(slabs),
        whole_(slabs[0]),
        starts_(1, Start{}, map_.input.arena),
        boundary_of_(map_.input.arena) {}

  void run(const Workers& workers) {
    for (std::size_t i = 1; i < slabs_.size(); ++i) stitch(slabs_[i - 1], slabs_[i]);
    // Making the boundaries is one thread's work, so another gathers the arrays meanwhile.
    workers.both([&] { make_boundaries(); }, [&] { gather_arrays(); });
    workers.run(slabs_.size(), [&](std::size_t i) { finish_records(slabs_[i], starts_[i]); });
    take_records();
    if (!whole_.overlaps.empty()) index_overlaps();
    for (const std::uint32_t vertex : whole_.crowding.finish()) {
      map_.marks[vertex] |= Arrangement::crowded;
    }
  }

 private:
  /// The numbers of a slab's first records in the whole.
  struct Start {
    std::uint32_t vertex = 0;
    std::uint32_t edge = 0;
    std::uint32_t piece = 0;
  };

  /// Puts the real edge in the place of a stand-in that has ended.
  static void take_place(HalfEdge& real, HalfEdge& stand_in) {
    HalfEdge& back = Links::twin(stand_in);
    Vertex& end = *Links::origin(back);
    Links::origin(Links::twin(real)) = &end;
    if (end.edge() == &back) Links::set_edge(end, Links::twin(real));
    Links::chain(real, *Links::next(stand_in));
    Links::chain(*Links::prev(back), Links::twin(real));
  }

  void stitch(const Slab& left, Slab& right) {
    const Start before = starts_.back();
    const Start start =
        starts_.emplace_back(Start{before.vertex + left.vertices.slots(),
                                   before.edge + left.edges.slots(), whole_.cycles.size()});
    whole_.cycles.append(right.cycles);
    for (std::size_t i = 0; i < right.entries.size(); ++i) {
      const Passage& exit = left.exits[i];
      const Passage& entry = right.entries[i];
      whole_.cycles.unite(before.piece + exit.edge.upper_cycle,
                          start.piece + entry.edge.upper_cycle);
      whole_.cycles.unite(before.piece + exit.edge.lower_cycle,
                          start.piece + entry.edge.lower_cycle);
      if (exit.run != entry.run) whole_.overlaps.push_back({exit.run, entry.run});
      if (Links::next(*entry.edge.rightward) != nullptr) {
        take_place(*exit.edge.rightward, *entry.edge.rightward);
      }
    }
    // An edge that crosses the whole slab still has its stand-in, which has no origin.
    for (Passage& exit : right.exits) {
      if (Links::origin(*exit.edge.rightward) != nullptr) continue;
      exit.edge.rightward = left.exits[exit.edge.rightward->edge_index()].edge.rightward;
    }
    whole_.overlaps.insert(whole_.overlaps.end(), right.overlaps.begin(), right.overlaps.end());
    whole_.crowding.append(std::move(right.crowding),
                           [&](std::uint32_t vertex) { return start.vertex + vertex; });
  }

  void gather_arrays() {
    if (slabs_.size() == 1) return;
    const auto gather = [&](auto& whole, auto part) {
      std::size_t size = whole.size();
      for (const Slab& slab : slabs_.subspan(1)) size += (slab.*part).size();
      whole.reserve(size);
      for (Slab& slab : slabs_.subspan(1)) {
        auto taken = std::move(slab.*part);
        whole.insert(whole.end(), std::move_iterator(taken.begin()),
                     std::move_iterator(taken.end()));
      }
    };
    gather(map_.points, &Slab::points);
    gather(map_.marks, &Slab::marks);
    gather(map_.covers, &Slab::covers);
  }

  /// Pieces are in the order of the sweep, so the cycle below a hole has its face already.
  void make_boundaries() {
    Pool<Boundary>& boundaries = Links::boundaries(map_.dcel);
    Pool<Face>& faces = Links::faces(map_.dcel);
    boundaries.reserve(whole_.cycles.size());
    faces.reserve(whole_.cycles.size());
    boundary_of_.reserve(whole_.cycles.size());
    Face& unbounded = faces[0];
    for (std::size_t i = 0; i < slabs_.size(); ++i) {
      for (const CyclePiece& piece : slabs_[i].pieces) {
        const auto number = static_cast<std::uint32_t>(boundary_of_.size());
        if (const std::uint32_t other = whole_.cycles.earlier_in_set(number); other != number) {
          boundary_of_.push_back(boundary_of_[other]);
          continue;
        }
        Boundary& boundary = *boundary_of_.emplace_back(&boundaries.add());
        Face& around =
            piece.below == none ? unbounded : *boundary_of_[starts_[i].piece + piece.below]->face;
        if (piece.kind == CyclePiece::Kind::isolated) {
          Links::add_isolated(around, boundary, *piece.vertex);
          continue;
        }
        boundary.edge = piece.edge;
        if (piece.kind == CyclePiece::Kind::hole) {
          Links::add_hole(around, boundary);
        } else {
          Links::set_outer(faces.add(), boundary);
        }
      }
    }
  }

  void finish_records(Slab& slab, const Start start) const {
    slab.edges.for_each([&](EdgeRecord& edge) {
      for (HalfEdge& half : edge.halves) {
        Boundary* boundary = boundary_of_[start.piece + Links::note(half)];
        Links::boundary(half) = boundary;
        Links::note(half) = boundary->face->index();
        Links::index(half) += 2 * start.edge;
      }
    });
    if (start.vertex == 0) return;
    slab.vertices.for_each([&](Vertex& vertex) { Links::index(vertex) += start.vertex; });
  }

  void take_records() {
    Links::vertices(map_.dcel) = std::move(whole_.vertices);
    Links::edges(map_.dcel) = std::move(whole_.edges);
    for (Slab& slab : slabs_.subspan(1)) {
      Links::vertices(map_.dcel).append(std::move(slab.vertices));
      Links::edges(map_.dcel).append(std::move(slab.edges));
    }
  }

  void index_overlaps() {
    const Array<InputEdge>& edges = map_.input.edges;
    DisjointSets runs(map_.input.arena, edges.size());
    std::vector<bool> is_listed(edges.size());
    for (const auto [first, second] : whole_.overlaps) runs.unite(first, second);

    map_.has_overlaps.resize(edges.size());
    std::vector<IntervalIndex::Interval> intervals;
    for (const Overlap& overlap : whole_.overlaps) {
      for (const std::uint32_t segment : {overlap.first, overlap.second}) {
        if (is_listed[segment]) continue;
        is_listed[segment] = true;
        const std::uint64_t run = runs.find(segment);
        map_.has_overlaps[run] = 1;
        intervals.push_back(
            {run << 32 | edges[segment].left, run << 32 | edges[segment].right, segment});
      }
    }
    map_.overlaps = IntervalIndex(std::move(intervals));
    map_.stretches = stretches_of(map_.input, map_.overlaps.intervals());
    // A later slab knows a run only by the first of its segments that it saw.
    if (slabs_.size() == 1) return;
    for (Cover& cover : std::span(map_.covers).subspan(starts_[1].edge))
      cover.run = runs.find(cover.run);
  }

  Arrangement& map_;
  std::span<Slab> slabs_;
  Slab& whole_;  // The first slab, which gathers the cycles, overlaps and crowding of all.
  Array<Start> starts_;
  Array<Boundary*> boundary_of_;  // By piece.
};

}  // namespace

Arrangement assemble(Input&& input, std::span<Slab> slabs, const Workers& workers) {
  Arena* arena = input.arena;
  Arrangement map{.input = std::move(input),
                  .dcel = Links::in_arena(arena),
                  .points = std::move(slabs[0].points),
                  .marks = std::move(slabs[0].marks),
                  .covers = std::move(slabs[0].covers),
                  .has_overlaps = {},
                  .overlaps = {},
                  .stretches = {}};
  Assembly(map, slabs).run(workers);
  return map;
}

Array<std::uint32_t> Arrangement::vertices_of_sites() const {
  Array<std::uint32_t> vertices(input.arena);
  vertices.reserve(input.sites.size());
  for (std::uint32_t i = 0; i < marks.size(); ++i) {
    if ((marks[i] & site) != 0) vertices.push_back(i);
  }
  return vertices;
}

}  // namespace lamina::detail
