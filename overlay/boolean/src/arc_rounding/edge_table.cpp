#include "edge_table.hpp"

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/labels.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {
namespace {

/// By feature: whether no face that it covers is covered by another.
std::vector<bool> find_disjoint_features(const Arrangement& map, std::size_t features) {
  std::vector<bool> is_disjoint(features, true);
  Coverage coverage(map, Fill::positive, features);
  int depth = 0;
  std::vector<std::uint32_t> entered;  // Since the tour was last in an overlap.
  for (const TourStep& step : tour_of_faces(map)) {
    coverage.cross(
        step, [](const Path& path) { return path.layer; },
        [&](std::uint32_t feature) {
          depth += coverage.covers(feature) ? 1 : -1;
          if (is_disjoint[feature]) entered.push_back(feature);
        });
    if (depth < 2) continue;
    for (const std::uint32_t feature : entered) {
      if (coverage.covers(feature)) is_disjoint[feature] = false;
    }
    entered.clear();
  }
  return is_disjoint;
}

/// By half-edge: the one that goes on along its curve, or null if input edges are split at its
/// target. They are not split where curves only cross, which shows in the star of the vertex: each
/// curve then leaves it opposite to where it arrives.
std::vector<const HalfEdge*> find_continuations(const CurvedArrangement& curved) {
  const Dcel& dcel = curved.map.dcel;
  std::vector<bool> is_input_vertex(dcel.vertices().size());
  const Array<std::uint32_t> vertex_at = curved.map.vertices_of_sites();
  for (std::size_t site = 0; site < vertex_at.size(); ++site) {
    is_input_vertex[vertex_at[site]] = !curved.sites[site]->is_cut;
  }
  const auto are_on_one_curve = [&](const HalfEdge* a, const HalfEdge* b) {
    const CurveRef& first = curved.curves.node(curved.source(*a)).curve;
    const CurveRef& second = curved.curves.node(curved.source(*b)).curve;
    return first == second || same_curve(*first, *second);
  };

  std::vector<const HalfEdge*> continuation(dcel.half_edges().size(), nullptr);
  std::vector<const HalfEdge*> star;
  for (const Vertex& vertex : dcel.vertices()) {
    if (is_input_vertex[vertex.index()]) continue;
    star.clear();
    for (const HalfEdge& edge : vertex.star()) star.push_back(&edge);
    const std::size_t half = star.size() / 2;
    if (!std::ranges::equal(std::span(star).first(half), std::span(star).subspan(half),
                            are_on_one_curve)) {
      continue;
    }
    for (std::size_t i = 0; i < star.size(); ++i) {
      continuation[star[i]->twin().index()] = star[(i + half) % star.size()];
    }
  }
  return continuation;
}

/// Where an input path leaves a vertex at which it is split.
struct Departure {
  SourceEdge piece;
  std::int64_t place;  ///< Rises along the piece.
  const HalfEdge* edge;
};

/// All departures, path by path and in order along each.
std::vector<Departure> find_departures(const Arrangement& map,
                                       std::span<const HalfEdge* const> continuation) {
  std::vector<Departure> departures;
  for (const HalfEdge& edge : map.dcel.half_edges()) {
    if (continuation[edge.twin().index()] != nullptr) continue;
    const bool is_rightward = Arrangement::is_rightward(edge);
    const std::int64_t vertex = edge.origin().index();  // Vertices are numbered from left to right.
    map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
      if ((under.rightward != 0) != is_rightward) return;
      departures.push_back({{under.path, under.index}, is_rightward ? vertex : -vertex, &edge});
    });
  }
  std::ranges::sort(departures, {}, [](const Departure& d) { return std::pair(d.piece, d.place); });
  return departures;
}

/// Of the edges that coincide, the table lists the one that ranks highest. A whole input arc can
/// keep its numbers. A clockwise circle cannot be written whole, so its neighbour must be halved
/// with it.
int rank_as_shared_edge(Nodes edge) {
  if (edge.front().turn < 0 && same(edge.front().point, edge.back().point)) return 2;
  return edge.front().turn != 0 && is_whole_arc(edge) ? 1 : 0;
}

}  // namespace

EdgeTable::EdgeTable(const Shape& area)
    : features_(&area, 1), first_use_{0}, first_path_{0}, is_disjoint_{true} {
  edges_.reserve(point_count(area));
  uses_.reserve(point_count(area));
  for (std::size_t i = 0; i < area.path_count(); ++i) {
    for_each_edge(ShapeAccess::path(area, i), [&](Nodes edge) {
      uses_.push_back({static_cast<std::uint32_t>(edges_.size()), false});
      edges_.push_back(edge);
    });
    first_use_.push_back(uses_.size());
  }
}

EdgeTable::EdgeTable(std::span<const Shape> features, const Options& options)
    : features_(features) {
  CurvedInput input;
  std::size_t paths = 0;
  for (std::uint32_t i = 0; i < features.size(); ++i) {
    input.add(features[i], i);
    first_path_.push_back(std::exchange(paths, paths + features[i].path_count()));
  }
  const CurvedArrangement curved = sweep(std::move(input), options);
  is_disjoint_ = find_disjoint_features(curved.map, features.size());
  const std::vector<const HalfEdge*> continuation = find_continuations(curved);
  const std::vector<Departure> departures = find_departures(curved.map, continuation);

  // From a departure to the next split, a path runs along one edge of the table.
  struct Listed {
    const HalfEdge* first;  // The half-edge that it starts with.
    std::size_t begin;      // Its nodes.
    std::size_t end;
    int rank;
  };
  std::vector<Listed> listed;
  std::vector<std::uint32_t> listed_at(continuation.size(), none);  // By either end's half-edge.
  for (const Departure& departure : departures) {
    const HalfEdge* last = departure.edge;
    while (continuation[last->index()] != nullptr) last = continuation[last->index()];
    const Node& piece = curved.curves.node(departure.piece);
    const std::size_t begin = nodes_.size();
    nodes_.push_back({curved.points[departure.edge->origin().index()]});
    extend(nodes_, piece.curve, piece.turn, curved.points[last->target().index()]);
    const Listed own{departure.edge, begin, nodes_.size(),
                     rank_as_shared_edge(Nodes(nodes_).subspan(begin))};

    std::uint32_t& number = listed_at[departure.edge->index()];
    if (number == none) {
      number = listed_at[last->twin().index()] = static_cast<std::uint32_t>(listed.size());
      listed.push_back(own);
    } else if (own.rank > listed[number].rank) {
      listed[number] = own;
    } else {
      nodes_.resize(begin);
    }
  }

  for (const Listed& edge : listed) {
    edges_.push_back(Nodes(nodes_).subspan(edge.begin, edge.end - edge.begin));
  }
  first_use_.resize(paths + 1);
  for (const Departure& departure : departures) {
    const std::uint32_t number = listed_at[departure.edge->index()];
    uses_.push_back({number, listed[number].first != departure.edge});
    ++first_use_[departure.piece.path + 1];
  }
  std::partial_sum(first_use_.begin(), first_use_.end(), first_use_.begin());
}

}  // namespace lamina::detail
