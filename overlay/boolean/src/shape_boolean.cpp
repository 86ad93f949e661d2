#include "cascaded_union.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_result.hpp>
#include <lamina/internal/workspace.hpp>
#include <lamina/shape.hpp>

namespace lamina {

Shape combine(Operation operation, const Shape& a, const Shape& b, const Options& options) {
  detail::check_operation(operation);
  const detail::StandardFloatMode mode;
  detail::Workspace workspace;
  detail::CurvedInput input(workspace.for_points(detail::ShapeAccess::nodes(a).size() +
                                                 detail::ShapeAccess::nodes(b).size()));
  input.add(a, 0);
  input.add(b, 1);
  return detail::combine(operation, std::move(input), options);
}

std::vector<Containment> locate(const Shape& shape, std::span<const Point> points,
                                const Options& options) {
  const detail::StandardFloatMode mode;
  std::vector<detail::Node> queries;
  queries.reserve(points.size());
  detail::CurvedInput input;
  input.add(shape, 0);
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    input.add({&queries.emplace_back(detail::Node{detail::ArcPoint(points[i])}), 1}, 1, i);
  }
  using Cascade = detail::CascadedUnion<detail::CurvedInput>;
  const detail::Workers workers(options.threads, input.input.corners);
  const detail::Strategy strategy;
  std::optional<Cascade> cascade;
  if (strategy.may_cascade(input.input, options.fill) &&
      Cascade::pays(input, options, workers, strategy)) {
    cascade.emplace(input, options, strategy);
  }
  const detail::CurvedArrangement curved =
      sweep(cascade ? cascade->input(nullptr) : std::move(input), options, workers);
  const detail::Arrangement& map = curved.map;
  const auto faces = label_faces(map, options.fill, workers);
  const detail::CellLabels labels(map, faces);
  const auto vertex_at = map.vertices_of_sites();

  std::vector<Containment> places(points.size(), Containment::outside);
  for (const detail::InputPoint& query : map.input.points) {
    const detail::Path& path = map.input.paths[query.path];
    const Vertex& vertex = map.dcel.vertex(vertex_at[query.site]);
    if (path.layer != 1 || (labels.vertices[vertex.index()] & 1) == 0) continue;
    bool is_inside = !vertex.is_isolated() || faces[vertex.face()->index()] != 0;
    for (const HalfEdge& edge : vertex.star()) is_inside &= faces[edge.face().index()] != 0;
    places[path.feature] = is_inside ? Containment::inside : Containment::boundary;
  }
  return places;
}

}  // namespace lamina
