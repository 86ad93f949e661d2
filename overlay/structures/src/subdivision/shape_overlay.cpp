#include <lamina/shape_overlay.hpp>

#include "data.hpp"

#include <lamina/internal/shape_result.hpp>

#include <lamina/internal/float_mode.hpp>

namespace lamina {
namespace detail {

struct ShapeOverlayData {
  struct Bend {
    CurveRef curve;
    int turn;  ///< Of the half-edge with the even index.
  };

  /// Appends the nodes of a half-edge.
  void append(const HalfEdge& edge, std::vector<Node>& nodes) const {
    const Bend& bend = bends[edge.edge_index()];
    nodes.push_back({points[edge.origin().index()]});
    extend(nodes, bend.curve, edge.index() % 2 == 0 ? bend.turn : -bend.turn,
           points[edge.target().index()]);
  }

  Subdivision labelled;  ///< For its Dcel and its labels. Its points only stand in for these:
  Array<ArcPoint> points;
  std::vector<Bend> bends;  ///< By edge.
  Shape polygons;
};

namespace {

/// The sites that only make arcs monotone: a bit for each vertex.
std::vector<bool> find_cuts(const CurvedArrangement& curved) {
  std::vector<bool> is_cut(curved.points.size());
  const Array<std::uint32_t> vertex_at = curved.map.vertices_of_sites();
  for (std::size_t site = 0; site < vertex_at.size(); ++site) {
    if (!curved.sites[site]->is_cut) continue;
    const HalfEdge& edge = *curved.map.dcel.vertex(vertex_at[site]).edge();
    is_cut[vertex_at[site]] = &edge.twin().next() == &edge.prev().twin();
  }
  return is_cut;
}

/// Traces all bounded faces at once, each as the outline of one polygon.
Shape polygons_of_faces(const CurvedArrangement& curved, const std::vector<bool>& is_cut) {
  const Dcel& dcel = curved.map.dcel;
  const auto is_inner = [](const HalfEdge& edge) {
    return Arrangement::face_of(edge) == Arrangement::face_of(edge.twin());
  };
  std::vector<const HalfEdge*> borders;
  std::vector<std::uint32_t> link_of(dcel.half_edges().size());
  for (const HalfEdge& edge : dcel.half_edges()) {
    if (Arrangement::face_of(edge) == 0 || is_inner(edge)) continue;
    link_of[edge.index()] = static_cast<std::uint32_t>(borders.size());
    borders.push_back(&edge);
  }
  Outline outline(nullptr);
  std::vector<std::uint32_t> first_link(dcel.faces().size(), none);
  for (const HalfEdge* edge : borders) {
    const HalfEdge* next = &edge->next();
    while (is_inner(*next)) next = &next->twin().next();
    const std::uint32_t vertex = edge->origin().index();
    outline.links.push_back({{vertex | (is_cut[vertex] ? 0 : Step::junction), curved.source(*edge)},
                             link_of[next->index()]});
    std::uint32_t& first = first_link[Arrangement::face_of(*edge)];
    outline.polygons.add_to(first = std::min(first, link_of[edge->index()]));
  }

  Traced traced(nullptr);
  trace_rings(std::move(outline), curved.points.size(), {}, traced);
  ShapeBuilder builder;
  builder.nodes().reserve(borders.size() + traced.rings.size());
  builder.open(Shape::Type::collection);
  ShapeWriter(curved, builder).write_polygons(traced.rings);
  builder.close();
  return std::move(builder).finish(1);
}

/// Lets each input piece bear the number of the edge that it is a part of.
void number_edges(CurvedArrangement& curved) {
  std::vector<std::uint32_t> edge_of;
  for (const Nodes path : curved.curves.paths) {
    std::uint32_t vertices = 0;
    for (const Node& node : path) edge_of.push_back((vertices += node.is_cut ? 0 : 1) - 1);
  }
  for (InputEdge& edge : curved.map.input.edges) {
    edge.index = edge_of[curved.curves.number({edge.path, edge.index})];
  }
}

}  // namespace
}  // namespace detail

ShapeOverlay::ShapeOverlay(const std::vector<Shape>& layers, const Options& options) {
  const detail::StandardFloatMode mode;
  detail::CurvedInput input;
  std::vector<Geometry> structures;
  for (const Shape& layer : layers) {
    input.add(layer, static_cast<std::uint32_t>(structures.size()));
    structures.push_back(detail::ShapeAccess::structure(layer));
  }
  detail::CurvedArrangement curved = sweep(std::move(input), options);
  const std::vector<bool> is_cut = detail::find_cuts(curved);

  const auto data = std::make_shared<detail::ShapeOverlayData>();
  data->polygons = detail::polygons_of_faces(curved, is_cut);
  data->bends.reserve(curved.map.covers.size());
  for (const HalfEdge& edge : curved.map.dcel.edges()) {
    const detail::SourceEdge piece = curved.source(edge);
    data->bends.push_back({curved.curves.node(piece).curve, curved.curves.turn(piece, true)});
  }
  detail::number_edges(curved);
  data->points = std::move(curved.points);
  data->labelled = detail::label_cells(std::move(curved.map), structures, options);

  // The edge that stays keeps its direction and its label, which are those of the whole.
  Dcel& dcel = detail::SubdivisionAccess::data(data->labelled).dcel;
  for (std::uint32_t vertex = 0; vertex < is_cut.size(); ++vertex) {
    if (is_cut[vertex]) dcel.join_edges(*dcel.vertex(vertex).edge());
  }
  data_ = data;
}

const Dcel& ShapeOverlay::dcel() const& { return data_->labelled.dcel(); }

Shape ShapeOverlay::point(const Vertex& vertex) const {
  detail::SubdivisionAccess::data(data_->labelled).require(vertex);
  return detail::shape_of(data_->points[vertex.index()]);
}

Shape ShapeOverlay::curve(const HalfEdge& edge) const {
  const detail::StandardFloatMode mode;
  detail::SubdivisionAccess::data(data_->labelled).require(edge);
  detail::ShapeBuilder builder;
  builder.open(Shape::Type::line_string);
  data_->append(edge, builder.nodes());
  builder.end_path();
  builder.close();
  return std::move(builder).finish(0);
}

Shape ShapeOverlay::polygons() const { return data_->polygons; }

std::span<const std::uint32_t> ShapeOverlay::feature_counts() const& {
  return data_->labelled.feature_counts();
}

std::vector<FeatureId> ShapeOverlay::features(Cell cell, std::size_t most) const {
  return data_->labelled.features(cell, most);
}

std::vector<std::uint32_t> ShapeOverlay::layers(Cell cell) const {
  return data_->labelled.layers(cell);
}

std::vector<EdgeSource> ShapeOverlay::input_edges(const HalfEdge& edge) const {
  return data_->labelled.input_edges(edge);
}

// Sweeps the edges (layer 0) and the vertices (layer 1) again, together with the points.
std::vector<Cell> ShapeOverlay::locate(std::span<const Point> points,
                                       const Options& options) const& {
  const detail::StandardFloatMode mode;
  std::vector<detail::Node> nodes;
  nodes.reserve(4 * dcel().edges().size() + dcel().vertices().size() + points.size());
  detail::CurvedInput input;
  for (const HalfEdge& edge : dcel().edges()) {
    const std::size_t begin = nodes.size();
    data_->append(edge, nodes);
    input.add(detail::Nodes(nodes).subspan(begin), 0, edge.index());
  }
  const auto add_point = [&](detail::ArcPoint point, std::uint32_t layer, std::uint32_t number) {
    input.add({&nodes.emplace_back(detail::Node{std::move(point)}), 1}, layer, number);
  };
  for (const Vertex& vertex : dcel().vertices())
    add_point(data_->points[vertex.index()], 1, vertex.index());
  for (std::uint32_t i = 0; i < points.size(); ++i) add_point(detail::ArcPoint(points[i]), 2, i);
  const detail::CurvedArrangement curved = sweep(std::move(input), options);
  const detail::Arrangement& map = curved.map;

  const auto own_edge = [&](const HalfEdge& edge) -> const HalfEdge& {
    return dcel().half_edge(map.input.paths[curved.source(edge).path].feature);
  };
  std::vector<const Face*> own_face(map.dcel.faces().size(), &dcel().unbounded_face());
  for (const HalfEdge& edge : map.dcel.half_edges()) {
    const bool along = (map.first_input_edge(map.cover(edge)).rightward != 0) ==
                       detail::Arrangement::is_rightward(edge);
    own_face[edge.face().index()] = &(along ? own_edge(edge) : own_edge(edge).twin()).face();
  }

  std::vector<Cell> cells(points.size(), dcel().unbounded_face());
  const auto vertex_at = map.vertices_of_sites();
  std::uint32_t site = detail::none;
  Cell cell = dcel().unbounded_face();
  for (const detail::InputPoint& point : map.input.points) {  // At a site, a vertex comes first.
    const detail::Path& path = map.input.paths[point.path];
    if (std::exchange(site, point.site) != point.site) {
      const Vertex& vertex = map.dcel.vertex(vertex_at[site]);
      cell = path.layer == 1        ? Cell(dcel().vertex(path.feature))
             : vertex.is_isolated() ? Cell(*own_face[vertex.face()->index()])
                                    : Cell(own_edge(*vertex.edge()));
    }
    if (path.layer == 2) cells[path.feature] = cell;
  }
  return cells;
}

}  // namespace lamina
