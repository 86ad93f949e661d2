#include "outline.hpp"

#include "operand.hpp"

#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>

#include <cmath>

namespace lamina::detail::curved {
namespace {

/// A short arc may have a bulge of 0, but must not lend its radius to a long segment.
bool runs_straight_on(const Track& before, const Track& after) {
  return std::isinf(before.radius) && std::isinf(after.radius) && before.is_straight() &&
         after.is_straight() && before.arriving == after.leaving;
}

Outline::Chain chain_of(Nodes path) {
  Outline::Chain chain;
  std::vector<Track>& tracks = chain.tracks;
  tracks.reserve(path.size());
  for_each_edge(path, [&](Nodes edge) {
    if (!edge.front().curve) return;
    append_tracks(edge, tracks);
    if (tracks.size() > 1 && runs_straight_on(tracks.end()[-2], tracks.back())) {
      tracks.end()[-2].to = tracks.back().to;
      tracks.pop_back();
    }
  });
  chain.is_closed = !tracks.empty() && same(path.front().point, path.back().point);
  if (tracks.empty()) tracks.push_back(track_at(Xy::of(nearest_point(path.front().point))));
  for (const Track& track : tracks) {
    chain.box = chain.box | Box{-furthest(track, {-1, 0}), -furthest(track, {0, -1}),
                                furthest(track, {1, 0}), furthest(track, {0, 1})};
  }
  return chain;
}

}  // namespace

// An arc that turns back there rises above an end by r (1 - cos a), where a is its slope at that
// end, and by no more than its sagitta.
double furthest(const Track& track, Xy way) {
  const bool is_from = dot(track.from, way) > dot(track.to, way);
  const double end = dot(is_from ? track.from : track.to, way);
  if (!(dot(track.leaving, way) > 0 && dot(track.arriving, way) < 0)) return end;
  const Xy tangent = is_from ? track.leaving : track.arriving;
  const double sine = std::abs(dot(tangent, way));
  const double sagitta = std::abs(track.bulge) * (track.to / 2 - track.from / 2).length();
  return end + std::min(sagitta,
                        std::abs(track.radius) * sine * sine / (1 + std::abs(cross(tangent, way))));
}

Outline::Outline(const Shape& shape, const Options& options) {
  const SimpleMembers members(shape);
  area = members.others.empty() ? shape : polygons_of(shape);
  if (!is_own_area(ShapeAccess::is_result(area), options.fill) ||
      area.type() == Shape::Type::collection) {
    area = dissolve(area, options);
  }
  for (const Shape& polygon : simple_parts(area)) {
    for (std::size_t i = 0; i < polygon.path_count(); ++i) {
      Chain& ring = rings.emplace_back(chain_of(ShapeAccess::path(polygon, i)));
      ring.is_hole = i > 0;
      box = box | ring.box;
    }
  }
  for (const Shape& other : members.others) {
    box = box | paths.emplace_back(chain_of(ShapeAccess::path(other, 0))).box;
  }
}

}  // namespace lamina::detail::curved
