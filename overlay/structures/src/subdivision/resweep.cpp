// The overlay of subdivisions.
#include "resweep.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>

namespace lamina {
namespace detail {
namespace {

Arrangement sweep_alone(Resweep& input, const SubdivisionData& map) {
  input.add_map(map, 0);
  return input.run();
}

}  // namespace

Whereabouts::Whereabouts(const Arrangement& swept, const SubdivisionData& map, std::uint32_t layer)
    : faces(swept.dcel.faces().size(), map.dcel.unbounded_face()),
      edges(swept.covers.size(), map.dcel.unbounded_face()),
      vertices(swept.points.size(), map.dcel.unbounded_face()) {
  const Input& input = swept.input;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    swept.for_each_input_edge(swept.covers[i], [&](const InputEdge& under) {
      const Path& path = input.paths[under.path];
      if (path.layer == layer) edges[i] = map.cell_of_item(path.feature);
    });
  }

  // A face is above its first edge, and an earlier face below.
  for (const Face& face : swept.dcel.faces()) {
    if (face.is_unbounded()) continue;
    const HalfEdge& first = face.boundary().front();
    const HalfEdge* border = edges[first.edge_index()].edge();
    faces[face.index()] = border != nullptr ? border->face() : faces[first.twin().face().index()];
  }
  for (const Vertex& vertex : swept.dcel.vertices()) {
    const Face& face = vertex.is_isolated() ? *vertex.face() : vertex.edge()->face();
    vertices[vertex.index()] = faces[face.index()];
  }

  for (const HalfEdge& edge : swept.dcel.edges()) {
    const HalfEdge* whole = edges[edge.edge_index()].edge();
    if (whole == nullptr) {
      edges[edge.edge_index()] = faces[edge.face().index()];
      continue;
    }
    const auto place = [&](const Vertex& end, const Vertex& whole_end) {
      const bool is_end = same(swept.point(end), map.point(whole_end));
      vertices[end.index()] = is_end ? Cell(whole_end) : Cell(*whole);
    };
    place(edge.origin(), whole->origin());
    place(edge.target(), whole->target());
  }

  const Array<std::uint32_t> vertex_at = swept.vertices_of_sites();
  for (const InputPoint& point : input.points) {
    const Path& path = input.paths[point.path];
    if (path.layer != layer) continue;
    const Cell cell = map.cell_of_item(path.feature);
    if (cell.vertex() != nullptr) vertices[vertex_at[point.site]] = cell;
  }
}

Renumbering::Renumbering(const SubdivisionData& map)
    : swept(sweep_alone(input, map)), old(swept, map, 0) {}

}  // namespace detail

SubdivisionOverlay::SubdivisionOverlay(
    const std::vector<std::reference_wrapper<const Subdivision>>& inputs, const Options& options) {
  using detail::SubdivisionAccess;
  const detail::StandardFloatMode mode;
  detail::Resweep all;
  for (std::uint32_t i = 0; i < inputs.size(); ++i) {
    all.add_map(SubdivisionAccess::data(inputs[i].get()), i);
  }
  detail::Arrangement swept = all.run(options);
  for (std::uint32_t i = 0; i < inputs.size(); ++i) {
    detail::Whereabouts places(swept, SubdivisionAccess::data(inputs[i].get()), i);
    std::vector<Cell>& cells = sources_.emplace_back(std::move(places.faces));
    cells.insert(cells.end(), places.edges.begin(), places.edges.end());
    cells.insert(cells.end(), places.vertices.begin(), places.vertices.end());
  }
  map_ = SubdivisionAccess::make(std::move(swept));
}

Cell SubdivisionOverlay::source(std::size_t input, Cell cell) const {
  detail::SubdivisionAccess::data(map_).require(cell);
  if (input >= sources_.size()) {
    throw Error(Error::Code::invalid_argument, "there is no input " + std::to_string(input));
  }
  const std::vector<Cell>& cells = sources_[input];
  const std::size_t faces = map_.faces().size();
  if (const Face* face = cell.face()) return cells[face->index()];
  if (const Vertex* vertex = cell.vertex()) {
    return cells[faces + map_.edges().size() + vertex->index()];
  }
  const Cell holder = cells[faces + cell.edge()->edge_index()];
  const bool is_reversed = holder.edge() != nullptr && !detail::is_rightward(*cell.edge());
  return is_reversed ? holder.edge()->twin() : holder;
}

}  // namespace lamina
