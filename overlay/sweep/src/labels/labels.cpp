#include <lamina/internal/labels.hpp>

namespace lamina::detail {

void Coverage::classify_and_recount() {
  kinds_ = classify_rings(map_);
  for (Ring& ring : rings_) ring.around = {};
  for (std::size_t i = 0; i < rings_.size(); ++i) {
    if (rings_[i].winding == 0) continue;
    RingCount& around = rings_[map_.input.paths[i].shell].around;
    around = around.after(kinds_[i], 1);
  }
}

Array<LayerSet> label_faces(const Arrangement& map, Fill fill, const Workers& workers) {
  const Array<TourStep> tour = tour_of_faces(map, workers);
  Array<LayerSet> labels(map.dcel.faces().size(), map.input.arena);
  labels[0] = 0;
  workers.share(tour.size(), [&](std::size_t, std::uint32_t begin, std::uint32_t end) {
    Coverage coverage(map, fill, map.input.layers);
    unsigned here = 0;
    const auto take = [&](const TourStep& step) {
      coverage.cross(
          step, [](const Path& path) { return path.layer; },
          [&](std::uint32_t layer) { here ^= 1U << layer; });
    };
    // A later share first takes the steps up that have not been taken back. In another order
    // they could enter a hole before its shell, and have valid rings classified.
    std::vector<std::uint32_t> way_down;
    for (std::uint32_t i = begin, down = 0; i-- > 0;) {
      if (tour[i].is_up && down == 0) {
        way_down.push_back(i);
      } else {
        down += tour[i].is_up ? -1 : 1;
      }
    }
    for (std::size_t i = way_down.size(); i-- > 0;) take(tour[way_down[i]]);
    for (const TourStep& step : std::span(tour).subspan(begin, end - begin)) {
      take(step);
      if (step.is_up) labels[step.face] = static_cast<LayerSet>(here);
    }
  });
  return labels;
}

CellLabels::CellLabels(const Arrangement& map, const Array<LayerSet>& faces)
    : edges(map.covers.size(), map.input.arena),
      vertices(map.points.size(), 0, map.input.arena),
      edges_on_lines(map.covers.size(), 0, map.input.arena),
      vertices_on_lines(map.points.size(), 0, map.input.arena),
      vertices_at_points(map.points.size(), 0, map.input.arena) {
  const Input& input = map.input;
  for (const HalfEdge& edge : map.dcel.edges()) {
    LayerSet& lines = edges_on_lines[edge.edge_index()];
    if (const Stretch* shared = map.stretch(map.cover(edge))) {
      lines = shared->line_layers;
    } else {
      map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
        if (!input.paths[under.path].is_ring()) lines |= 1U << input.paths[under.path].layer;
      });
    }
    const LayerSet all = lines | faces[edge.face().index()] | faces[edge.twin().face().index()];
    edges[edge.edge_index()] = all;
    for (const std::uint32_t end : {edge.origin().index(), edge.target().index()}) {
      vertices[end] |= all;
      vertices_on_lines[end] |= lines;
    }
  }

  const Array<std::uint32_t> vertex_at = map.vertices_of_sites();
  for (const InputPoint& point : input.points) {
    vertices_at_points[vertex_at[point.site]] |= 1U << input.paths[point.path].layer;
  }
  for (const Vertex& vertex : map.dcel.vertices()) {
    vertices[vertex.index()] |= vertices_at_points[vertex.index()];
    if (vertex.is_isolated()) vertices[vertex.index()] |= faces[vertex.face()->index()];
  }
}

}  // namespace lamina::detail
