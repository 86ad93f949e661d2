// A loop over what a temporary shows either keeps it alive or does not compile. The sanitizers see
// a read of freed memory; without them, overwrite_freed_memory() makes it give wrong values.
#include <lamina/boolean.hpp>
#include <lamina/graph.hpp>
#include <lamina/relate.hpp>
#include <lamina/shape_overlay.hpp>
#include <lamina/triangulation.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <ranges>

namespace lamina::test {
namespace {

Geometry wedge() { return Geometry::polygon({{{0, 0}, {7, 0}, {0, 5}}}); }

Dcel path_of_three() { return embed(3, std::vector<VertexPair>{{0, 1}, {1, 2}}); }

void overwrite_freed_memory() {
  std::vector<std::vector<char>> blocks;
  for (std::size_t size = 8; size < 4096; size += 8) blocks.emplace_back(size, '\x7f');
}

template <class Range, class Value>
double sum_over(const Range& range, Value value) {
  double sum = 0;
  for (const auto& element : range) sum += std::invoke(value, element);
  return sum;
}

// A range-for binds its range just so, and all other temporaries are then gone.
#define LAMINA_CHECK_LOOP(expression, value, expected) \
  {                                                    \
    auto&& range = expression;                         \
    overwrite_freed_memory();                          \
    BOOST_TEST(sum_over(range, value) == (expected));  \
  }

/// Whether `call` takes a named Owner, and no temporary one.
template <class Owner, class Call>
constexpr bool needs_a_name(Call /*call*/) {
  return std::invocable<Call, Owner&> && !std::invocable<Call, Owner> &&
         !std::invocable<Call, const Owner>;
}

#define LAMINA_MEMBER(call)                                                  \
  []<class T>(T && owner) requires requires { std::forward<T>(owner).call; } \
  {}
#define LAMINA_FUNCTION(name)                                                 \
  []<class T>(T && owner) requires requires { name(std::forward<T>(owner)); } \
  {}

static_assert(needs_a_name<Dcel>(LAMINA_MEMBER(unbounded_face())));
static_assert(needs_a_name<Dcel>(LAMINA_MEMBER(vertex(0))));
static_assert(needs_a_name<Dcel>(LAMINA_MEMBER(half_edge(0))));
static_assert(needs_a_name<Dcel>(LAMINA_MEMBER(face(0))));
static_assert(needs_a_name<Dcel>(LAMINA_FUNCTION(components)));
static_assert(needs_a_name<Dcel>(LAMINA_FUNCTION(cut_vertices)));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(unbounded_face())));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(locate(Point()))));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(locate(std::span<const Point>()))));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(above(Point()))));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(below(Point()))));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(cells_along(Segment()))));
static_assert(needs_a_name<Subdivision>(LAMINA_MEMBER(insert(Segment()))));
static_assert(needs_a_name<ShapeOverlay>(LAMINA_MEMBER(locate(std::span<const Point>()))));

static_assert(std::same_as<decltype(relate(Geometry(), {}).matrix()), std::string>);
static_assert(std::same_as<decltype(Arc({0, 0}, {1, 1}).from()), Point>);

}  // namespace

BOOST_AUTO_TEST_CASE(a_path_keeps_its_geometry_alive){
    LAMINA_CHECK_LOOP(round_to_doubles(dissolve(wedge())).path(0), &Point::x, 7)
        LAMINA_CHECK_LOOP(Geometry::collect(std::array{wedge()}).members()[0].path(0), &Point::y, 5)
            LAMINA_CHECK_LOOP(wedge().path(0).subspan(1).first(2).last(1), &Point::y, 5)}

BOOST_AUTO_TEST_CASE(a_path_serves_as_a_span) {
  const Geometry named = wedge();
  const std::span deduced = named.path(0);
  static_assert(std::same_as<decltype(deduced), const std::span<const Point>>);
  static_assert(std::ranges::view<decltype(named.path(0))>);
  BOOST_CHECK(*std::ranges::max_element(named.path(0)) == Point(7, 0));
  BOOST_CHECK(Geometry::line_string(wedge().path(0).first<2>()).path(0).back() == Point(7, 0));
  auto rest = named.path(0);
  rest = rest.subspan(1);
  BOOST_TEST(rest.size() == 3U);
  rest = deduced;
  BOOST_TEST(rest.size() == 4U);
}

BOOST_AUTO_TEST_CASE(the_arrays_of_a_temporary_triangulation_stay_alive) {
  const auto total = [](const auto& three) { return 0.0 + three[0] + three[1] + three[2]; };
  LAMINA_CHECK_LOOP(triangulate(wedge()).vertices(), &Point::x, 7)
  LAMINA_CHECK_LOOP(triangulate(wedge()).triangles(), total, 3)
  LAMINA_CHECK_LOOP(triangulate(wedge()).neighbours(), total, 3.0 * Triangulation::no_neighbour)
  LAMINA_CHECK_LOOP(triangulate(wedge()).constrained(), total, 3)
  const auto is_expected = [](const std::string& text) { return text.starts_with("there are no"); };
  LAMINA_CHECK_LOOP(triangulate(Geometry()).warnings(), is_expected, 1)
}

BOOST_AUTO_TEST_CASE(the_records_of_a_temporary_stay_alive) {
  LAMINA_CHECK_LOOP(path_of_three().vertices(), &Vertex::index, 3)
  LAMINA_CHECK_LOOP(path_of_three().edges(), &HalfEdge::index, 2)
  LAMINA_CHECK_LOOP(path_of_three().half_edges(), &HalfEdge::index, 6)
  LAMINA_CHECK_LOOP(path_of_three().faces(), &Face::is_unbounded, 1)
  LAMINA_CHECK_LOOP(connectivity(path_of_three()).separator, &Vertex::index, 1)

  const auto sides = [](const Face& face) { return static_cast<double>(face.boundary().size()); };
  LAMINA_CHECK_LOOP(overlay({wedge()}).vertices(), &Vertex::index, 3)
  LAMINA_CHECK_LOOP(overlay({wedge()}).edges(), &HalfEdge::index, 6)
  LAMINA_CHECK_LOOP(overlay({wedge()}).half_edges(), &HalfEdge::index, 15)
  LAMINA_CHECK_LOOP(overlay({wedge()}).faces(), sides, 3)
  LAMINA_CHECK_LOOP(overlay({wedge()}).dcel().faces(), sides, 3)
  LAMINA_CHECK_LOOP(overlay({wedge(), wedge()}).feature_counts(), std::identity(), 2)
  LAMINA_CHECK_LOOP(ShapeOverlay({Shape(wedge())}).feature_counts(), std::identity(), 1)
  LAMINA_CHECK_LOOP(ShapeOverlay({Shape(wedge())}).dcel().faces(), sides, 3)
  const Subdivision input = overlay({wedge()});
  LAMINA_CHECK_LOOP(SubdivisionOverlay({std::cref(input)}).map().faces(), sides, 3)
}

}  // namespace lamina::test
