// One side of a path: the edges of its whole offset that came from that side of the raw curve.
#include "one_side.hpp"

#include "contours.hpp"
#include "cover.hpp"

#include <lamina/internal/shape_data.hpp>

#include <algorithm>

namespace lamina::detail::curved {
namespace {

/// Where an edge of the boundary lies: on which raw edge, and how far along the chord of that.
using Station = std::pair<std::uint32_t, double>;

struct Stretch {
  Station start;
  std::vector<Node> nodes;
};

std::optional<Station> station_of(Nodes edge, const Ranks& ranks) {
  const auto rank = ranks.find(edge.front().curve);
  if (rank == ranks.end()) return std::nullopt;
  const Arc& raw = rank->first->arc;
  const Xy chord = Xy::of(raw.to()) - Xy::of(raw.from());
  const Xy start = Xy::of(nearest_point(edge.front().point)) - Xy::of(raw.from());
  return Station(rank->second, dot(start, chord / chord.length()));
}

/// The boundary has the area on its left, as the right side has its path, so they run the same way.
void add_stretches(Nodes ring, const Ranks& ranks, std::vector<Stretch>& stretches) {
  std::vector<Nodes> edges;
  std::vector<std::optional<Station>> stations;
  for_each_edge(ring, [&](Nodes edge) {
    edges.push_back(edge);
    stations.push_back(station_of(edge, ranks));
  });
  // Start at an edge that is left out, or else at the one that comes first along the path.
  const auto first =
      static_cast<std::size_t>(std::ranges::min_element(stations) - stations.begin());
  bool is_open = false;
  for (std::size_t step = 0; step < edges.size(); ++step) {
    const std::size_t i = (first + step) % edges.size();
    if (stations[i]) {
      if (!is_open) stretches.push_back({*stations[i], {}});
      std::vector<Node>& nodes = stretches.back().nodes;
      if (is_open) nodes.pop_back();
      nodes.insert(nodes.end(), edges[i].begin(), edges[i].end());
    }
    is_open = stations[i].has_value();
  }
}

}  // namespace

std::vector<Shape> one_side(const Outline::Chain& path, bool is_left,
                            const OffsetParameters& parameters, const Options& options) {
  Outline::Chain chain = path;
  if (is_left) {
    std::ranges::reverse(chain.tracks);
    for (Track& track : chain.tracks) track = track.reversed();
  }
  std::vector<Contour> contours;
  add_contours(chain, parameters, contours);
  // The side of a closed line ends with the corner at its start, once it is turned round.
  contours.back().starts_with_corner = is_left && chain.is_closed;
  Ranks ranks;
  const Shape whole = cover(contours, true, parameters, options, &ranks);

  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < whole.path_count(); ++i) {
    add_stretches(ShapeAccess::path(whole, i), ranks, stretches);
  }
  std::ranges::stable_sort(stretches, {}, &Stretch::start);
  if (is_left) std::ranges::reverse(stretches);
  std::vector<Shape> lines;
  for (Stretch& stretch : stretches) {
    if (is_left) reverse_path(stretch.nodes);
    ShapeBuilder line;
    line.open(Shape::Type::line_string);
    line.add(stretch.nodes);
    line.end_path();
    line.close();
    lines.push_back(std::move(line).finish());
  }
  return lines;
}

}  // namespace lamina::detail::curved
