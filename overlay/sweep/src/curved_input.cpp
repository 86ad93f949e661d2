#include <lamina/internal/curved_arrangement.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <bit>
#include <numeric>

namespace lamina::detail {
namespace {

struct NodeKey {
  Interval x;  // Which decides most comparisons.
  const Node* node;
  std::uint32_t number;
};

/// With no ties, so that each standard library picks the same node for a site.
bool is_before(const NodeKey& a, const NodeKey& b) {
  if (a.x.high < b.x.low || b.x.high < a.x.low) return a.x.high < b.x.low;
  const int order = compare(a.node->point, b.node->point);
  return order != 0 ? order < 0 : a.number < b.number;
}

/// A merge sort, of which each worker sorts one run.
void sort_nodes(Array<NodeKey>& keys, const Workers& workers) {
  const std::size_t runs = workers.count();
  const auto start = [&](std::size_t run) {
    return keys.begin() + keys.size() * std::min(run, runs) / runs;
  };
  const auto order = [](const NodeKey& a, const NodeKey& b) { return is_before(a, b); };
  workers.run(runs, [&](std::size_t run) { std::sort(start(run), start(run + 1), order); });
  for (std::size_t width = 1; width < runs; width *= 2) {
    workers.run((runs + width - 1) / (2 * width), [&](std::size_t pair) {
      const std::size_t run = 2 * width * pair;
      std::inplace_merge(start(run), start(run + width), start(run + 2 * width), order);
    });
  }
}

/// Which of the nodes at one site speaks for it: a vertex before a cut, and then the cheapest.
int rank_at_site(const Node& node) {
  return (node.is_cut ? 2 : 0) + (node.point.is_double() ? 0 : 1);
}

/// Fills in the sites, and returns that of each node.
Array<std::uint32_t> rank_nodes(CurvedInput& curved, const Workers& workers) {
  Input& input = curved.input;
  Array<NodeKey> keys(input.arena);
  keys.reserve(input.corners);
  for (std::size_t path = 0; path < input.paths.size(); ++path) {
    std::uint32_t number = curved.curves.first_node[path];
    for (const Node& node : curved.curves.paths[path].first(input.paths[path].corners)) {
      keys.push_back({node.point.at[x_axis].interval(), &node, number++});
    }
  }
  sort_nodes(keys, workers);

  Array<std::uint32_t> site_of(curved.curves.halves.size(), input.arena);
  curved.sites.reserve(keys.size());
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Node& node = *keys[i].node;
    if (i == 0 || keys[i - 1].x.high < keys[i].x.low ||
        !same(keys[i - 1].node->point, node.point)) {
      curved.sites.push_back(&node);
    } else if (rank_at_site(node) < rank_at_site(*curved.sites.back())) {
      curved.sites.back() = &node;
    }
    site_of[keys[i].number] = static_cast<std::uint32_t>(curved.sites.size() - 1);
  }
  input.sites.reserve(curved.sites.size());
  for (const Node* site : curved.sites) input.sites.push_back(stand_in(site->point));
  return site_of;
}

}  // namespace

void CurvedInput::add(const Shape& shape, std::uint32_t layer) {
  const std::size_t first = input.paths.size();
  // There may be many calls, and add_layer() would make room for just this one.
  input.paths.reserve(std::bit_ceil(first + shape.path_count()));
  const std::uint32_t layers = std::exchange(input.layers, layer);
  input.add_layer(ShapeAccess::structure(shape));
  input.layers = std::max(layers, layer + 1);
  for (std::size_t i = first; i < input.paths.size(); ++i) {
    Path& path = input.paths[i];
    const Nodes nodes = curves.paths.emplace_back(ShapeAccess::path(shape, i - first));
    const bool repeats = path.is_ring() && nodes.size() > 1 && !nodes.back().curve;
    path.corners = static_cast<std::uint32_t>(nodes.size() - (repeats ? 1 : 0));
    input.corners += path.corners;
  }
}

void CurvedInput::add(Nodes path, std::uint32_t layer, std::uint32_t feature) {
  Path added{};
  added.corners = static_cast<std::uint32_t>(path.size());
  added.layer = layer;
  added.feature = feature;
  added.kind = path.size() > 1 ? Path::Kind::line : Path::Kind::point;
  input.add_path(added);
  curves.paths.push_back(path);
}

void CurvedInput::prepare(const Workers& workers, const Options& options) {
  if (input.corners >= none / 4 || input.paths.size() >= none / 4) {
    throw Error(Error::Code::limit, "an overlay cannot take 2^30 input points or more");
  }
  // An earlier sweep may have been given up.
  sites.clear();
  input.sites.clear();
  input.points.clear();
  curves.first_node.clear();

  std::uint32_t nodes = 0;
  curves.first_node.reserve(curves.paths.size());
  for (const Nodes path : curves.paths) {
    curves.first_node.push_back(nodes);
    nodes += static_cast<std::uint32_t>(path.size());
  }
  curves.halves.resize(nodes, 1);
  const Array<std::uint32_t> site_of = rank_nodes(*this, workers);
  if (input.corners >= Input::many_corners) report_share(options, 0, 1);

  // The edges are counted into their places by their left ends.
  Array<InputEdge> edges(input.arena);
  Array<std::uint32_t> place(sites.size() + 1, 0, input.arena);
  edges.reserve(input.corners);
  for (std::uint32_t path = 0; path < input.paths.size(); ++path) {
    const std::uint32_t corners = input.paths[path].corners;
    const std::uint32_t first = curves.first_node[path];
    const std::size_t before = edges.size();
    for (std::uint32_t i = 0; i < corners; ++i) {
      const Node& node = curves.paths[path][i];
      if (!node.curve || (i + 1 == corners && !input.paths[path].is_ring())) continue;
      const std::uint32_t from = site_of[first + i];
      const std::uint32_t to = site_of[first + (i + 1 < corners ? i + 1 : 0)];
      if (node.turn == (from < to ? 1 : -1)) curves.halves[first + i] = -1;
      edges.push_back({std::min(from, to), std::max(from, to), path, i, from < to, false});
      ++place[edges.back().left + 1];
    }
    if (edges.size() == before && corners > 0 && !input.paths[path].is_ring()) {
      input.points.push_back({site_of[first], path});
    }
  }
  std::partial_sum(place.begin(), place.end(), place.begin());
  input.edges.resize(edges.size());
  for (const InputEdge& edge : edges) input.edges[place[edge.left]++] = edge;
  std::ranges::sort(input.points, {},
                    [](const InputPoint& point) { return std::pair(point.site, point.path); });
}

}  // namespace lamina::detail
