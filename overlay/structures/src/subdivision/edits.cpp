// The public edits of a Subdivision: what each demands, and the steps that make it up.
#include "insertion.hpp"
#include "removal.hpp"
#include "search.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

std::vector<const HalfEdge*> insert_segment(const SubdivisionData& map, const Segment& segment,
                                            Insertion& insertion) {
  if (same(segment.from, segment.to)) {
    insertion.make_vertex(segment.from, locate(map, segment.from));
    return {};
  }
  const Direction way = direction_of(segment);
  const auto support = std::make_shared<const Segment>(Segment{*way.line.left, *way.line.right});
  const std::vector<Stop> stops = stops_along(map, way.line);
  std::vector<const Vertex*> corners(stops.size());
  std::vector<const HalfEdge*> path(stops.size() - 1);

  // From the right, since both ends may lie in one edge.
  for (std::size_t i = stops.size(); i-- > 0;) {
    corners[i] = &insertion.make_vertex(stops[i].point, stops[i].cell);
  }
  for (std::size_t i = 0; i < path.size(); ++i) {
    const HalfEdge& edge = insertion.make_edge(*corners[i], *corners[i + 1], support);
    path[i] = way.rightward ? &edge : &edge.twin();
  }
  if (!way.rightward) std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace
}  // namespace detail

const Vertex& Subdivision::insert(const Point& point) & {
  const detail::StandardFloatMode mode;
  detail::Insertion insertion(*data_);
  const Vertex& vertex = insertion.make_vertex(point, detail::locate(*data_, point));
  insertion.commit();
  return vertex;
}

std::vector<const HalfEdge*> Subdivision::insert(const Segment& segment) & {
  const detail::StandardFloatMode mode;
  detail::Insertion insertion(*data_);
  std::vector<const HalfEdge*> path = detail::insert_segment(*data_, segment, insertion);
  insertion.commit();
  return path;
}

void Subdivision::insert_polyline(std::span<const Point> points) {
  const detail::StandardFloatMode mode;
  detail::Insertion insertion(*data_);
  if (points.size() == 1) detail::insert_segment(*data_, {points[0], points[0]}, insertion);
  for (std::size_t i = 1; i < points.size(); ++i) {
    detail::insert_segment(*data_, {points[i - 1], points[i]}, insertion);
  }
  insertion.commit();
}

const Face& Subdivision::remove(const HalfEdge& edge) & {
  const detail::StandardFloatMode mode;
  data_->require(edge);
  return detail::Removal(*data_, 1).remove_edge(edge);
}

const Face& Subdivision::remove(const Vertex& vertex) & {
  const detail::StandardFloatMode mode;
  data_->require(vertex);
  detail::Removal removal(*data_, vertex.star().size() + 1);
  while (!vertex.is_isolated()) removal.remove_edge(*vertex.edge());
  const Face& face = *vertex.face();
  removal.remove_isolated(vertex);
  return face;
}

const HalfEdge& Subdivision::join_edges(const Vertex& vertex) & {
  const detail::StandardFloatMode mode;
  data_->require(vertex);
  const auto demand = [&](bool condition, const char* fault) {
    if (condition) return;
    throw Error(Error::Code::invalid_argument, "vertex " + std::to_string(vertex.index()) + fault);
  };
  demand(vertex.star().size() == 2, " does not lie between exactly two edges");
  const HalfEdge& some = *vertex.edge();
  const HalfEdge& after = detail::is_rightward(some) ? some : some.twin().next();
  const HalfEdge& before = after.prev();
  demand(turn(data_->direction(before), data_->direction(after)) == 0, " is a corner");
  demand(input_edges(before) == input_edges(after) && is_dummy(before) == is_dummy(after),
         " lies between edges of different origin");
  return detail::Removal(*data_, 1).join_edges(after);
}

}  // namespace lamina
