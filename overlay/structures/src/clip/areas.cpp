// The part of a feature that has one label is bounded by the feature's edges with that label on
// both sides, and by the label's *borders*, the edges with it on the left alone, where they have
// the feature on the left too. Both are found without listing the features of any face, which could
// take quadratic time.
#include "batch.hpp"
#include "cuts.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/labels.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

namespace lamina::detail {
namespace {

/// An edge round the part of a feature that has one label, which lies on its left.
struct PartEdge {
  std::uint32_t feature;
  std::uint32_t label;
  std::uint32_t from;
  std::uint32_t to;
  const InputEdge* under;
};

/// Walks along the left side of the borders, and knows all the way which features it is in. A tour
/// of the faces brings it to the start of each walk.
class BorderWalker {
 public:
  BorderWalker(const Batch& batch, Keep keep, std::vector<PartEdge>& found)
      : batch_(batch),
        map_(batch.map()),
        keep_(keep),
        found_(found),
        is_corner_(map_.points.size()),
        is_walked_(2 * map_.covers.size()) {
    for (const InputEdge& edge : map_.input.edges) {
      if (map_.input.paths[edge.path].layer != zone_layer) continue;
      is_corner_[batch.vertex_at(edge.left)] = true;
      is_corner_[batch.vertex_at(edge.right)] = true;
    }
  }

  void run() {
    walk_from(map_.dcel.unbounded_face());
    for (const TourStep& step : tour_of_faces(map_)) {
      cross(step.cover, none);
      if (step.is_up) walk_from(map_.dcel.face(step.face));
    }
  }

 private:
  [[nodiscard]] bool is_border(const HalfEdge& edge) const {
    return batch_.label(edge.face()) != batch_.label(edge.twin().face());
  }

  void walk_from(const Face& face) {
    label_ = batch_.label(face);
    if (!keeps(keep_, label_ != 0)) return;
    const auto try_each = [&](const Cycle& cycle) {
      for (const HalfEdge& edge : cycle) {
        if (is_corner_[edge.origin().index()] && !is_walked_[edge.index()] && is_border(edge)) {
          walk(edge);
        }
      }
    };
    try_each(face.boundary());
    for (const Cycle hole : face.holes()) try_each(hole);
  }

  void walk(const HalfEdge& start) {
    for (auto& entry : around_) entry.second = start.origin().index();
    const HalfEdge* edge = &start;
    do {
      is_walked_[edge->index()] = true;
      if (is_corner_[edge->origin().index()]) under_ = &map_.first_input_edge(map_.cover(*edge));
      const std::uint32_t vertex = edge->target().index();
      if (is_corner_[vertex]) {
        for (auto& entry : around_) emit(entry.first, std::exchange(entry.second, vertex), vertex);
      }
      for (edge = &edge->next(); !is_border(*edge); edge = &edge->twin().next()) {
        cross(map_.cover(*edge), vertex);
      }
    } while (edge != &start);
  }

  /// Steps over an edge: in a walk, at its end `vertex`; in the tour, at `none`.
  void cross(const Cover& cover, std::uint32_t vertex) {
    map_.for_each_input_edge(cover, [&](const InputEdge& edge) {
      const Path& path = map_.input.paths[edge.path];
      if (path.layer != path_layer) return;
      const auto [entry, enters] = around_.try_emplace(path.feature, vertex);
      if (enters) return;
      if (vertex != none) emit(path.feature, entry->second, vertex);
      around_.erase(entry);
    });
  }

  void emit(std::uint32_t feature, std::uint32_t from, std::uint32_t to) {
    if (from != to) found_.push_back({feature, label_, from, to, under_});
  }

  const Batch& batch_;
  const Arrangement& map_;
  Keep keep_;
  std::vector<PartEdge>& found_;
  std::vector<bool> is_corner_;  // By vertex: whether it is one of the zones.
  std::vector<bool> is_walked_;  // By half-edge.
  /// The features here, each with the vertex from which its next edge will run.
  std::map<std::uint32_t, std::uint32_t> around_;
  std::uint32_t label_ = 0;
  const InputEdge* under_ = nullptr;
};

/// The area that some edges bound, sorted by their starts. Any way to link them into closed walks
/// gives the same winding numbers.
template <class Operand>
Operand area_within(const typename EdgeKind<Operand>::Swept& swept, std::span<const PartEdge> edges,
                    Options options) {
  std::vector<std::size_t> unused(edges.size());  // At a vertex's first edge: its next free one.
  std::iota(unused.begin(), unused.end(), 0);
  const auto take_edge_from = [&](std::uint32_t vertex) -> const PartEdge* {
    const auto first = std::ranges::lower_bound(edges, vertex, {}, &PartEdge::from);
    std::size_t& next = unused[first - edges.begin()];
    return next < edges.size() && edges[next].from == vertex ? &edges[next++] : nullptr;
  };
  std::vector<std::vector<typename EdgeKind<Operand>::EdgePart>> rings;
  for (const PartEdge& start : edges) {
    const PartEdge* edge = take_edge_from(start.from);
    if (edge != nullptr) rings.emplace_back();
    for (; edge != nullptr; edge = take_edge_from(edge->to)) {
      rings.back().emplace_back(swept, edge->from, edge->to, *edge->under);
    }
  }
  options.fill = Fill::positive;
  return dissolve(EdgeKind<Operand>::join(Geometry::Type::polygon, rings), options);
}

/// Sorted by feature, label and start.
std::vector<PartEdge> find_part_edges(const Batch& batch, std::size_t rings, Keep keep) {
  std::vector<PartEdge> edges;
  for (std::size_t i = 0; i < rings; ++i) {
    for (const Batch::Stretch& stretch : batch.stretches(i)) {
      if (stretch.left != stretch.right || !keeps(keep, stretch.left != 0)) continue;
      const std::uint32_t feature = batch.map().input.paths[stretch.edge->path].feature;
      edges.push_back({feature, stretch.left, stretch.from, stretch.to, stretch.edge});
    }
  }
  BorderWalker(batch, keep, edges).run();
  std::ranges::sort(edges, {}, [](const PartEdge& edge) {
    return std::tuple(edge.feature, edge.label, edge.from, edge.to, edge.under);
  });
  return edges;
}

template <class Operand, class Kind = EdgeKind<Operand>>
void cut_batch_of_areas(const std::vector<Operand>& areas,
                        std::span<const typename Kind::InputPath> rings, const Options& options,
                        Cuts<Operand>& cuts) {
  const typename Kind::Swept swept = Kind::sweep_batch(cuts.zones().cells(), rings, options);
  const Batch batch(Kind::topology(swept), rings.size(), cuts.zones().labels());
  const std::vector<PartEdge> edges = find_part_edges(batch, rings.size(), cuts.keep());
  const auto is_own = [&](const PartEdge& edge) {
    return batch.map().input.paths[edge.under->path].layer == path_layer;
  };
  for (auto first = edges.begin(); first != edges.end();) {
    const auto end = std::find_if(first, edges.end(), [&](const PartEdge& edge) {
      return edge.feature != first->feature || edge.label != first->label;
    });
    const std::span<const PartEdge> part(first, end);
    const Operand& whole = areas[first->feature];
    const bool is_whole =
        part.size() == point_count(whole) - whole.path_count() && std::ranges::all_of(part, is_own);
    const Pieces::Source source{first->feature, cuts.zones().zones_of({first->label})};
    for (Operand& piece :
         simple_parts(is_whole ? whole : area_within<Operand>(swept, part, options))) {
      cuts.add(source, std::move(piece));
    }
    first = end;
  }
}

}  // namespace

template <class Operand>
void cut_areas(const Operand& areas, const Options& options, Cuts<Operand>& cuts) {
  const std::vector<Operand> members = areas.members();
  const auto all = EdgeKind<Operand>::input_paths_of(areas);
  std::vector<typename EdgeKind<Operand>::InputPath> rings;
  std::size_t corners = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    Path& ring = rings.emplace_back(all[i]);
    ring.kind = Path::Kind::line;
    ring.shell = none;
    corners += ++ring.corners;  // As a line, it has its closing point.
    const bool is_last = i + 1 == all.size();
    if (is_last || (corners >= cuts.zones().batch_size() && all[i + 1].feature != ring.feature)) {
      report_share(options, i, all.size());
      cut_batch_of_areas(members, rings, options, cuts);
      rings.clear();
      corners = 0;
    }
  }
}

template void cut_areas(const Geometry&, const Options&, Cuts<Geometry>&);
template void cut_areas(const Shape&, const Options&, Cuts<Shape>&);

}  // namespace lamina::detail
