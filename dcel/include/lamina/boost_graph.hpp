// The graph of a Dcel and its dual, for the algorithms of Boost.Graph. lamina.hpp leaves this
// header out, as it is slow to compile.
#pragma once

#include <lamina/dcel.hpp>
#include <lamina/detail/links.hpp>
#include <lamina/error.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace lamina {

/// An undirected graph that points back into a Dcel: graph[v] is a node's record, and graph[e] the
/// even half-edge of an edge. vertex_index and edge_index count from 0 without gaps, in the order
/// of the records. It does not follow later edits.
template <class Node>
using BoostGraph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, const Node*,
                          boost::property<boost::edge_index_t, std::size_t, const HalfEdge*>>;

namespace detail {

template <class Node, class End>
BoostGraph<Node> boost_graph(const Dcel& dcel, const Pool<Node>& nodes, End end) {
  BoostGraph<Node> graph;
  std::vector<std::size_t> numbers(nodes.slots());
  for (const Node& node : nodes) numbers[node.index()] = boost::add_vertex(&node, graph);
  std::size_t count = 0;
  for (const HalfEdge& edge : dcel.edges()) {
    boost::add_edge(numbers[end(edge).index()], numbers[end(edge.twin()).index()], {count++, &edge},
                    graph);
  }
  return graph;
}

}  // namespace detail

/// A node for each vertex. Linear time.
[[nodiscard]] inline BoostGraph<Vertex> primal_graph(const Dcel& dcel) {
  return detail::boost_graph(dcel, detail::Links::vertices(dcel),
                             [](const HalfEdge& edge) -> const Vertex& { return edge.origin(); });
}

/// A node for each face, and an edge across each edge, also if the Dcel is not connected. Linear
/// time.
[[nodiscard]] inline BoostGraph<Face> dual_graph(const Dcel& dcel) {
  return detail::boost_graph(dcel, detail::Links::faces(dcel),
                             [](const HalfEdge& edge) -> const Face& { return edge.face(); });
}

/// Refused, since the graph would point into a Dcel that is gone.
void primal_graph(const Dcel&&) = delete;
void dual_graph(const Dcel&&) = delete;

/// The node of a record; throws if it has none. Logarithmic time.
template <class Node>
[[nodiscard]] std::size_t node_of(const BoostGraph<Node>& graph, const Node& record) {
  const auto nodes = boost::vertices(graph);
  const auto found = std::partition_point(nodes.first, nodes.second, [&](std::size_t node) {
    return graph[node]->index() < record.index();
  });
  if (found != nodes.second && graph[*found] == &record) return *found;
  throw Error(Error::Code::invalid_argument, "the record has no node in this graph");
}

}  // namespace lamina
