#include "judges.hpp"
#include "naive.hpp"
#include "strategy.hpp"

#include <lamina/internal/corridor.hpp>

#include <map>

namespace lamina::test {
namespace {

detail::Arrangement sweep_in_slabs(const Geometry& a, const Geometry& b, unsigned slabs) {
  detail::Input input;
  input.add_layer(a);
  input.add_layer(b);
  return detail::sweep(std::move(input), {}, detail::Workers::exactly(slabs));
}

bool stars_are_in_order(const detail::Arrangement& map) {
  return std::ranges::all_of(map.dcel.vertices(), [&](const Vertex& vertex) {
    const auto direction = [&](const HalfEdge& edge) {
      return Segment{map.point(vertex), map.point(edge.target())};
    };
    const auto wraps_round = [&](const HalfEdge& edge) {
      return std::is_gteq(compare_directions(direction(edge), direction(edge.prev().twin())));
    };
    return vertex.is_isolated() || std::ranges::count_if(vertex.star(), wraps_round) == 1;
  });
}

/// The innermost face whose outer boundary holds the vertex strictly inside.
const Face& face_around(const detail::Arrangement& map, const Vertex& vertex) {
  const Face* around = &map.dcel.unbounded_face();
  for (const Face& face : map.dcel.faces()) {
    std::vector<Point> ring;
    for (const HalfEdge& edge : face.boundary()) ring.push_back(map.point(edge.origin()));
    if (in_ring(map.point(vertex), ring) == Containment::inside) around = &face;
  }
  return *around;
}

bool holes_are_in_their_faces(const detail::Arrangement& map) {
  bool right = true;
  for (const Face& face : map.dcel.faces()) {
    for (const Cycle hole : face.holes())
      right &= &face_around(map, hole.front().origin()) == &face;
    for (const Vertex& lone : face.isolated_vertices()) right &= &face_around(map, lone) == &face;
  }
  return right;
}

bool is_within(const Rational& reach, const Exact& point, const ExactEdge& edge) {
  const auto& [a, b] = edge;
  const auto is_between = [&](const Rational& value, const Rational& from, const Rational& to) {
    return std::min(from, to) - reach <= value && value <= std::max(from, to) + reach;
  };
  return is_between(point.first, a.first, b.first) &&
         is_between(point.second, a.second, b.second) &&
         abs(naive_cross(a, b, point)) <=
             reach * (abs(b.first - a.first) + abs(b.second - a.second));
}

bool marks_all_crowded(const detail::Arrangement& map, const NaiveOverlay& naive) {
  const Rational reach = 4 * to_rational(detail::ulp(map.input.largest_coordinate));
  std::vector<ExactEdge> things(naive.edges.begin(), naive.edges.end());
  for (const Exact& vertex : naive.vertices) things.emplace_back(vertex, vertex);
  auto mark = map.marks.begin();
  return std::ranges::all_of(naive.vertices, [&](const Exact& vertex) {
    return (*mark++ & detail::Arrangement::crowded) != 0 ||
           std::ranges::none_of(things, [&](const ExactEdge& thing) {
             return thing.first != vertex && thing.second != vertex &&
                    is_within(reach, vertex, thing);
           });
  });
}

}  // namespace

void judge_overlay(Dice& dice) {
  Sketcher sketcher(dice);
  const unsigned slabs = 2 + dice.roll(4);
  const Geometry a = sketcher.mixture();
  const Geometry b = sketcher.mixture();
  const NaiveOverlay naive({NaiveShape(a), NaiveShape(b)});
  const detail::Arrangement whole = sweep_in_slabs(a, b, 1);
  const detail::Arrangement cut = sweep_in_slabs(a, b, slabs);

  for (const detail::Arrangement* map : {&whole, &cut}) {
    validate(map->dcel);
    std::vector<Exact> vertices;
    std::ranges::transform(map->points, std::back_inserter(vertices), exact);
    require(std::ranges::equal(vertices, naive.vertices), "the vertices are the naive ones",
            {a, b});
    std::set<ExactEdge> edges;
    for (const HalfEdge& edge : map->dcel.edges()) {
      edges.emplace(vertices[edge.origin().index()], vertices[edge.target().index()]);
    }
    require(edges == naive.edges && edges.size() == map->covers.size(),
            "the edges are the naive ones", {a, b});
    require(stars_are_in_order(*map), "each star is in angular order", {a, b});
    require(holes_are_in_their_faces(*map), "each hole is in its face", {a, b});
  }
  require(marks_all_crowded(whole, naive), "each crowded vertex is marked", {a, b});
  const auto alike = [&](const HalfEdge& p, const HalfEdge& q) {
    return p.next().index() == q.next().index() && p.face().index() == q.face().index() &&
           whole.cover(p).run == cut.cover(q).run && whole.cover(p).site == cut.cover(q).site;
  };
  require(std::ranges::equal(whole.dcel.half_edges(), cut.dcel.half_edges(), alike) &&
              whole.marks == cut.marks,
          "slabs change no record", {a, b});
}

void judge_boolean(Dice& dice) {
  Sketcher sketcher(dice);
  const Operation operation{dice.roll(4)};
  const Options options{.fill = sketcher.fill(), .contacts = dice.roll(4) == 3};
  const bool contacts = options.contacts && operation == Operation::intersection;
  const bool is_mixed = dice.roll(3) == 2;
  const unsigned slabs = 2 + dice.roll(4);
  Geometry a = is_mixed ? sketcher.mixture() : sketcher.polygons();
  if (dice.roll(4) == 3) a = dissolve(a);  // An operand with constructed points.
  const Geometry b = is_mixed ? sketcher.mixture() : sketcher.polygons();
  const Geometry result = combine(operation, a, b, options);
  const std::vector<Geometry> shown{a, b, result};
  require(is_valid_result(result), "the result is valid", shown);
  require_sound_subdivision(result);
  require(result == detail::combine(operation, sweep_in_slabs(a, b, slabs), options,
                                    detail::Workers::exactly(slabs)),
          "slabs change no result", shown);

  const std::vector<NaiveShape> shapes{NaiveShape(a, options.fill), NaiveShape(b, options.fill)};
  const NaiveShape got(result);
  const NaiveOverlay naive({shapes[0], shapes[1], got});
  require(naive.vertices == NaiveOverlay(shapes).vertices, "the result adds no vertex", shown);
  struct AtVertex {
    bool in[2] = {false, false};
    bool is_covered = false;
  };
  std::map<Exact, AtVertex> at_vertex;
  for (const ExactEdge& edge : naive.edges) {
    const auto [left, right] = naive.beside(edge);
    bool in[2] = {false, false};
    bool borders_area = false;
    for (const Exact& side : {left, right}) {
      const bool covers[2] = {shapes[0].area_covers(side), shapes[1].area_covers(side)};
      const bool is_kept = truth(operation, covers[0], covers[1]);
      require(got.area_covers(side) == is_kept, "each face follows the truth table", shown);
      for (const int i : {0, 1}) in[i] |= covers[i];
      borders_area |= is_kept;
    }
    bool on_line = false;
    for (const int i : {0, 1}) {
      if (shapes[i].line_or_point_holds(middle(edge))) in[i] = on_line = true;
    }
    const bool is_line = truth(operation, in[0], in[1]) && (on_line || contacts) && !borders_area;
    require(got.line_or_point_holds(middle(edge)) == is_line, "each edge follows it", shown);
    for (AtVertex* end : {&at_vertex[edge.first], &at_vertex[edge.second]}) {
      for (const int i : {0, 1}) end->in[i] |= in[i];
      end->is_covered |= borders_area || is_line;
    }
  }
  for (const Exact& vertex : naive.vertices) {
    AtVertex at{{shapes[0].area_covers(vertex), shapes[1].area_covers(vertex)}};
    at.is_covered = truth(operation, at.in[0], at.in[1]);
    if (at_vertex.contains(vertex)) at = at_vertex[vertex];
    bool on_line = false;
    for (const int i : {0, 1}) {
      if (shapes[i].line_or_point_holds(vertex)) at.in[i] = on_line = true;
    }
    const bool is_point =
        truth(operation, at.in[0], at.in[1]) && (on_line || contacts) && !at.is_covered;
    require(std::ranges::count(got.lines, std::vector{vertex}) == (is_point ? 1 : 0),
            "each vertex follows it", shown);
  }
}

}  // namespace lamina::test
