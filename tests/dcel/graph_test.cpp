#include <lamina/graph.hpp>
#include <lamina/polytope.hpp>

#include "shapes.hpp"
#include "support/property.hpp"

#include <map>
#include <numeric>
#include <random>
#include <set>

namespace lamina::test {
namespace {

using Edges = std::vector<VertexPair>;

Edges edges_where(std::uint32_t size, auto are_joined) {
  Edges edges;
  for (std::uint32_t a = 0; a < size; ++a) {
    for (std::uint32_t b = a + 1; b < size; ++b) {
      if (are_joined(a, b)) edges.emplace_back(a, b);
    }
  }
  return edges;
}

Edges random_edges(std::uint32_t size) {
  const auto below = [](std::uint32_t n) { return rc::gen::resize(100, rc::gen::inRange(0U, n)); };
  return *rc::gen::container<Edges>(*below(5 * size), rc::gen::pair(below(size), below(size)));
}

/// The components that are left without some vertices, by brute force.
std::size_t components_without(std::uint32_t size, const Edges& edges, const Indices& removed) {
  Indices label(size);
  std::iota(label.begin(), label.end(), 0U);
  const std::set<std::uint32_t> gone(removed.begin(), removed.end());
  for (const auto& [a, b] : edges) {
    if (gone.contains(a) || gone.contains(b)) continue;
    std::replace(label.begin(), label.end(), +label[a], +label[b]);
  }
  return std::set(label.begin(), label.end()).size() - gone.size();
}

void check_connectivity(const Dcel& dcel, std::uint32_t size, const Edges& edges) {
  const std::size_t parts = components_without(size, edges, {});
  int level = parts > 1 ? 0 : std::min(3, int(size) - 1);
  Indices cuts;
  for (std::uint32_t a = 0; a < size; ++a) {
    if (components_without(size, edges, {a}) > parts) cuts.push_back(a);
    for (std::uint32_t b = 0; b < a; ++b) {
      if (components_without(size, edges, {a, b}) > 1) level = std::min(level, 2);
    }
  }
  if (!cuts.empty()) level = std::min(level, 1);
  const Connectivity found = connectivity(dcel);
  RC_ASSERT(components(dcel).size() == parts);
  RC_ASSERT(indices(cut_vertices(dcel)) == cuts);
  RC_ASSERT(found.level == level);
  RC_ASSERT(int(found.separator.size()) == (level == 3 || level == int(size) - 1 ? 0 : level));
  if (!found.separator.empty()) {
    RC_ASSERT(components_without(size, edges, indices(found.separator)) > 1U);
  }
}

std::pair<std::string, std::vector<std::size_t>> obstacle_in(std::size_t size, const Edges& edges) {
  try {
    (void)embed(size, edges);
  } catch (const NotPlanar& error) {
    return {error.what(), error.kuratowski_subgraph()};
  }
  return {};
}

/// Either answer is its own proof. Returns whether the graph is planar.
bool check_embedding_or_obstacle(std::uint32_t size, const Edges& edges) {
  const std::vector<std::size_t> obstacle = obstacle_in(size, edges).second;
  if (obstacle.empty()) {
    const Dcel dcel = embed(size, edges);
    validate(dcel);
    Edges found;
    for (const HalfEdge& edge : dcel.edges()) {
      found.emplace_back(edge.origin().index(), edge.target().index());
    }
    RC_ASSERT(found == edges);
    return true;
  }
  Edges subgraph;
  std::map<std::uint32_t, int> degree;
  for (const std::size_t place : obstacle) {
    subgraph.push_back(edges[place]);
    ++degree[edges[place].first];
    ++degree[edges[place].second];
  }
  std::erase_if(degree, [](const auto& entry) { return entry.second == 2; });
  RC_ASSERT(degree.size() == 5U || degree.size() == 6U);
  for (const auto& entry : degree) RC_ASSERT(entry.second == (degree.size() == 5 ? 4 : 3));
  RC_ASSERT(!obstacle_in(size, subgraph).second.empty());
  return false;
}

/// With `twist`, its ends are joined as a Möbius band.
Edges grid_graph(std::uint32_t width, std::uint32_t length, bool twist) {
  Edges edges;
  for (std::uint32_t i = 0; i < width * length; ++i) {
    if (i % width > 0) edges.emplace_back(i - 1, i);
    if (i >= width || twist) edges.emplace_back(i >= width ? i - width : width * length - 1 - i, i);
  }
  return edges;
}

}  // namespace

BOOST_AUTO_TEST_CASE(k5_and_k33_are_refused_with_themselves) {
  const auto k5 = obstacle_in(5, edges_where(5, [](auto, auto) { return true; }));
  BOOST_TEST(k5.first ==
             "the graph is not planar: it holds a subdivision of K5 on the vertices 0 1 2 3 4");
  BOOST_TEST(k5.second.size() == 10U);

  Edges edges = edges_where(6, [](auto a, auto b) { return a < 3 && b >= 3; });
  edges.insert(edges.begin(), {{6, 0}, {6, 6}});
  const auto k33 = obstacle_in(7, edges);
  BOOST_TEST(k33.first.ends_with("K3,3 on the vertices 0 1 2 3 4 5"));
  BOOST_CHECK((k33.second == std::vector<std::size_t>{2, 3, 4, 5, 6, 7, 8, 9, 10}));
}

BOOST_AUTO_TEST_CASE(embed_checks_its_numbers) {
  BOOST_TEST(describe(embed(0, {})) == describe(Dcel()));
  BOOST_TEST(refusal([] {
               (void)embed(2, Edges{{0, 2}});
             }) == "edge 0 has vertex 2, which does not exist");
  BOOST_TEST(refusal([] { (void)embed(SIZE_MAX, {}); }, Error::Code::limit).starts_with("a Dcel"));
}

BOOST_AUTO_TEST_CASE(a_graph_gets_an_embedding_or_a_minimal_obstacle) {
  check_property(300, [] {
    const std::uint32_t size = *rc::gen::inRange(1U, 14U);
    const Edges edges = random_edges(size);
    check_embedding_or_obstacle(size, edges);
  });
}

BOOST_AUTO_TEST_CASE(so_does_a_larger_one_that_is_nearly_planar) {
  std::set<bool> answers;
  check_property(150, [&] {
    std::mt19937 random(*rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>()));
    const auto below = [&](std::uint32_t limit) { return std::uint32_t(random() % limit); };
    const std::uint32_t width = 2 + below(9);
    const std::uint32_t size = 12 * width;
    Edges edges = grid_graph(width, 12, false);
    for (std::uint32_t i = width; i < size; ++i) {
      if (i % width > 0) edges.emplace_back(i - width - 1, i);
    }
    std::shuffle(edges.begin(), edges.end(), random);
    edges.resize(edges.size() * (4 + below(7)) / 10);
    for (std::uint32_t more = below(4); more > 0; --more)
      edges.push_back({below(size), below(size)});
    Indices names(size);
    std::iota(names.begin(), names.end(), 0U);
    std::shuffle(names.begin(), names.end(), random);
    for (VertexPair& edge : edges) edge = {names[edge.first], names[edge.second]};
    answers.insert(check_embedding_or_obstacle(size, edges));
  });
  BOOST_TEST(answers.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_long_ladder_is_planar_unless_its_ends_are_twisted_together) {
  check_property(1, [] {
    RC_ASSERT(check_embedding_or_obstacle(10'000, grid_graph(2, 5000, false)));
    RC_ASSERT(!check_embedding_or_obstacle(10'000, grid_graph(2, 5000, true)));
  });
}

BOOST_AUTO_TEST_CASE(connectivity_agrees_with_brute_force) {
  std::set<int> levels;
  check_property(400, [&] {
    const std::uint32_t size = *rc::gen::inRange(1U, 10U);
    Edges edges = random_edges(size);
    for (auto obstacle = obstacle_in(size, edges).second; !obstacle.empty();
         obstacle = obstacle_in(size, edges).second) {
      edges.erase(edges.begin() + std::ptrdiff_t(obstacle.back()));
    }
    const Dcel dcel = embed(size, edges);
    check_connectivity(dcel, size, edges);
    levels.insert(connectivity(dcel).level);
  });
  BOOST_TEST(levels.size() == 4U);
}

BOOST_AUTO_TEST_CASE(two_tetrahedra_on_one_edge_part_at_its_ends) {
  const Dcel dcel =
      embed(6, edges_where(6, [](auto a, auto b) { return a < 2 || a / 2 == b / 2; }));
  BOOST_TEST(connectivity(dcel).level == 2);
  BOOST_TEST(indices(connectivity(dcel).separator) == (Indices{0, 1}));
}

BOOST_AUTO_TEST_CASE(components_list_their_vertices_in_order) {
  const Dcel dcel = embed(5, Edges{{4, 0}, {3, 1}, {0, 0}});
  std::vector<Indices> found;
  for (const auto& component : components(dcel)) found.push_back(indices(component));
  BOOST_CHECK((found == std::vector<Indices>{{0, 4}, {1, 3}, {2}}));
  BOOST_TEST(refusal([&] { (void)dual(dcel); }) ==
             "only a connected graph has a dual, and this has 3 components");
}

BOOST_AUTO_TEST_CASE(the_dual_of_the_dual_is_the_original) {
  check_property(200, [] {
    Dcel dcel;
    dcel.grow_edge(dcel.add_vertex(dcel.unbounded_face()));
    for (const unsigned number : *rc::gen::arbitrary<std::vector<unsigned>>()) {
      if (dcel.edges().size() == 0) break;
      const HalfEdge& edge =
          *std::next(dcel.half_edges().begin(), number % dcel.half_edges().size());
      if (number % 7 < 2) {
        dcel.grow_edge(edge);
      } else if (number % 7 < 5) {
        dcel.connect(edge, edge.next().next());
      } else if (&edge.face() != &edge.twin().face()) {
        dcel.remove_edge(edge);
      } else {
        dcel.contract_edge(edge);
      }
    }
    const Dcel once = dual(dcel);
    const Dcel twice = dual(once);
    validate(once);
    validate(twice);
    RC_ASSERT(indices(once.vertices()) == indices(dcel.faces()));
    RC_ASSERT(indices(twice.half_edges()) == indices(dcel.half_edges()));
    for (const HalfEdge& edge : dcel.half_edges()) {
      const HalfEdge& image = twice.half_edge(edge.index()).twin();
      const bool first = &edge.origin() == &*dcel.vertices().begin();
      RC_ASSERT(once.half_edge(edge.index()).origin().index() == edge.face().index());
      RC_ASSERT(image.next().twin().index() == edge.next().index());
      RC_ASSERT(image.face().index() == edge.face().index());
      RC_ASSERT(image.origin().index() == (first ? 0 : edge.origin().index()));
    }
  });
}

// Its hub, its rim and its search tree are each as long as the graph.
BOOST_AUTO_TEST_CASE(a_large_wheel_is_3_connected) {
  constexpr std::uint32_t spokes = 50000;
  Edges edges;
  for (std::uint32_t i = 0; i < spokes; ++i)
    edges.insert(edges.end(), {{i, spokes}, {i, (i + 1) % spokes}});
  const Dcel wheel = embed(spokes + 1, edges);
  validate(wheel);
  BOOST_TEST(connectivity(wheel).level == 3);
  BOOST_TEST(dual(wheel).component_count() == 1U);
}

}  // namespace lamina::test
