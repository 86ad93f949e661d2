#include <lamina/boost_graph.hpp>

#include "shapes.hpp"

#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>
#include <boost/property_map/transform_value_property_map.hpp>
#include <boost/test/unit_test.hpp>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(dijkstra_runs_on_a_cube_with_a_contracted_edge) {
  Dcel cube = from_face_lists(cube_faces());
  cube.contract_edge(cube.half_edge(0));  // Between the vertices 0 and 1; the second goes.
  const BoostGraph<Vertex> graph = primal_graph(cube);
  const auto weight = [](const HalfEdge* edge) {
    return edge->twin().face().is_unbounded() || edge->face().is_unbounded() ? 10 : 1;
  };
  std::vector<int> distance(num_vertices(graph));
  boost::dijkstra_shortest_paths(graph, node_of(graph, cube.vertex(7)),
                                 boost::weight_map(boost::make_transform_value_property_map(
                                                       weight, get(boost::edge_bundle, graph)))
                                     .distance_map(distance.data()));
  BOOST_TEST(distance == (std::vector<int>{2, 2, 1, 1, 2, 1, 0}));
}

BOOST_AUTO_TEST_CASE(boost_colours_the_faces_of_a_cube_with_three_colours) {
  const Dcel cube = from_face_lists(cube_faces());
  const BoostGraph<Face> graph = dual_graph(cube);
  std::vector<std::size_t> colour(num_vertices(graph));
  BOOST_TEST(boost::sequential_vertex_coloring(graph, colour.data()) == 3U);
  for (const HalfEdge& edge : cube.edges()) {
    BOOST_TEST(colour[node_of(graph, edge.face())] != colour[node_of(graph, edge.twin().face())]);
  }
  const Dcel other;
  BOOST_TEST(refusal([&] { (void)node_of(graph, other.unbounded_face()); }) ==
             "the record has no node in this graph");
}

}  // namespace lamina::test
