#include "batch.hpp"

#include <algorithm>

namespace lamina::detail {

Batch::Batch(const Arrangement& map, std::size_t paths, std::span<const std::uint32_t> cell_labels)
    : map_(map), first_path_(map.input.paths.size() - paths), vertex_at_(map.vertices_of_sites()) {
  label_faces(cell_labels);
  list_changes();
  index_edges();
}

// Each face has an earlier one under its first edge. A step over that edge leaves at most one cell
// and enters at most one.
void Batch::label_faces(std::span<const std::uint32_t> cell_labels) {
  labels_.assign(map_.dcel.faces().size(), 0);
  for (const Face& face : map_.dcel.faces()) {
    if (face.is_unbounded()) continue;
    const HalfEdge& first = face.boundary().front();
    std::uint32_t& own = labels_[face.index()] = label(first.twin().face());
    map_.for_each_input_edge(map_.cover(first), [&](const InputEdge& edge) {
      if (edge.path < first_path_) own ^= cell_labels[map_.input.paths[edge.path].feature];
    });
  }
}

void Batch::list_changes() {
  std::vector<std::uint32_t> latest(map_.input.edges.size(), none);  // By run: its last change.
  for (const HalfEdge& edge : map_.dcel.edges()) {
    const Change change{map_.cover(edge).run, edge.origin().index(), label(edge.face()),
                        label(edge.twin().face())};
    std::uint32_t& last = latest[change.run];
    if (last == none || changes_[last].above != change.above ||
        changes_[last].below != change.below) {
      last = static_cast<std::uint32_t>(changes_.size());
      changes_.push_back(change);
    }
  }
  std::ranges::stable_sort(changes_, {}, &Change::run);
}

void Batch::index_edges() {
  const Array<InputEdge>& edges = map_.input.edges;
  run_of_.assign(edges.size(), none);
  for (const IntervalIndex::Interval& segment : map_.overlaps.intervals()) {
    run_of_[segment.value] = static_cast<std::uint32_t>(segment.begin >> 32);
  }
  first_corner_ = {0};
  for (const Path& path : std::span(map_.input.paths).subspan(first_path_)) {
    first_corner_.push_back(first_corner_.back() + path.corners);
  }
  edge_from_.assign(first_corner_.back(), none);
  for (std::uint32_t i = 0; i < edges.size(); ++i) {
    if (run_of_[i] == none) run_of_[i] = i > 0 && edges[i - 1].has_equal_next ? run_of_[i - 1] : i;
    if (edges[i].path < first_path_) continue;
    edge_from_[first_corner_[place_of(edges[i].path)] + edges[i].index] = i;
  }
}

std::vector<Batch::Stretch> Batch::stretches(std::size_t path) const {
  std::vector<Stretch> all;
  for (std::size_t corner = first_corner_[path]; corner < first_corner_[path + 1]; ++corner) {
    if (edge_from_[corner] == none) continue;
    const InputEdge& edge = map_.input.edges[edge_from_[corner]];
    const std::uint32_t run = run_of_[edge_from_[corner]];
    const std::uint32_t end = vertex_at(edge.right);
    const std::size_t first = all.size();
    std::uint32_t from = vertex_at(edge.left);
    auto next = std::ranges::upper_bound(changes_, std::pair(run, from), {}, [](const Change& c) {
      return std::pair(c.run, c.vertex);
    });
    for (;; ++next) {
      const Change& here = next[-1];
      const bool is_last = next == changes_.end() || next->run != run || next->vertex >= end;
      const std::uint32_t to = is_last ? end : next->vertex;
      all.push_back(edge.rightward ? Stretch{from, to, here.above, here.below, &edge}
                                   : Stretch{to, from, here.below, here.above, &edge});
      if (is_last) break;
      from = to;
    }
    if (!edge.rightward) std::reverse(all.begin() + first, all.end());
  }
  return all;
}

}  // namespace lamina::detail
