// Each hole is joined from its least vertex to a lesser one, so the dummy edges close no cycle.
#include "insertion.hpp"
#include "removal.hpp"
#include "search.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>

#include <limits>

namespace lamina {
namespace detail {
namespace {

const Vertex& least_vertex(const SubdivisionData& map, const Cycle& cycle) {
  const Vertex* least = &cycle.front().origin();
  for (const HalfEdge& edge : cycle) {
    if (less(map.point(edge.origin()), map.point(*least))) least = &edge.origin();
  }
  return *least;
}

/// The last vertex before a point in the trapezoid between the edges below and above it, which
/// the textbooks call its helper. Nothing hides it. No edge may reach the point from the left.
const Vertex& helper_of(const SubdivisionData& map, const Point& point) {
  const HalfEdge& floor = *edge_beyond(map, point, -1);
  const HalfEdge& ceiling = *edge_beyond(map, point, 1);
  const bool floor_is_later = less(map.point(ceiling.origin()), map.point(floor.origin()));
  const Vertex* best = &(floor_is_later ? floor : ceiling).origin();
  const auto offer = [&](const Vertex& vertex) {
    const Point& at = map.point(vertex);
    if (less(map.point(*best), at) && less(at, point) && side(map.support(floor), at) > 0 &&
        side(map.support(ceiling), at) < 0) {
      best = &vertex;
    }
  };

  const Box range{Box::of(map.point(*best)).left, map.entry(floor).box.bottom, Box::of(point).left,
                  map.entry(ceiling).box.top};
  Strip between = Strip::round(std::array{map.strip(floor), map.strip(ceiling)});
  between.box = range;
  map.tree().search_nearest(
      between,
      [&](const Box& box) {
        return range.overlaps(box) ? -box.right : std::numeric_limits<double>::infinity();
      },
      [&](std::uint32_t item) {
        for (const Vertex* end : ends_of(map.cell_of_item(item))) offer(*end);
        return -Box::of(map.point(*best)).left;
      });
  return *best;
}

}  // namespace
}  // namespace detail

std::vector<const HalfEdge*> Subdivision::join_holes(const Face& face) & {
  const detail::StandardFloatMode mode;
  data_->require(face);
  if (face.is_unbounded()) {
    throw Error(Error::Code::invalid_argument, "the unbounded face has no boundary to join to");
  }
  std::vector<const Vertex*> starts;
  for (const Cycle hole : face.holes()) starts.push_back(&detail::least_vertex(*data_, hole));
  for (const Vertex& vertex : face.isolated_vertices()) starts.push_back(&vertex);

  std::vector<const HalfEdge*> dummies;
  dummies.reserve(starts.size());
  detail::Insertion insertion(*data_);
  for (const Vertex* start : starts) {
    const Vertex& helper = detail::helper_of(*data_, data_->point(*start));
    const Segment bridge{data_->point(helper), data_->point(*start)};
    dummies.push_back(&insertion.make_edge(helper, *start, std::make_shared<Segment>(bridge)));
    data_->of(*dummies.back()).is_dummy = true;
  }
  insertion.commit();
  return dummies;
}

void Subdivision::remove_dummy_edges(const Face& face) {
  const detail::StandardFloatMode mode;
  data_->require(face);
  std::vector<const HalfEdge*> dummies;
  const auto collect = [&](const Cycle& cycle) {
    for (const HalfEdge& edge : cycle) {
      const bool is_first_half = &edge.twin().face() != &face || detail::is_rightward(edge);
      if (data_->of(edge).is_dummy && is_first_half) dummies.push_back(&edge);
    }
  };
  collect(face.boundary());
  for (const Cycle hole : face.holes()) collect(hole);
  detail::Removal removal(*data_, dummies.size());
  for (const HalfEdge* edge : dummies) removal.remove_edge(edge->twin());
}

}  // namespace lamina
