// The cells of an arrangement of arcs as point sets. Its vertices may be irrational, but a face is
// open, and the rational points of an input line or circle are dense on it. So a point of a face or
// of an edge is found from approximations, whose error shrinks until it cannot matter.
#include "approximations.hpp"
#include "cell_geometry.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

/// The start of a half-edge, with its curve and the way that it bends.
Node node_of(const CurvedArrangement& curved, const HalfEdge& edge) {
  const SourceEdge piece = curved.source(edge);
  return {curved.points[edge.origin().index()], curved.curves.node(piece).curve,
          static_cast<std::int8_t>(curved.curves.turn(piece, Arrangement::is_rightward(edge)))};
}

std::vector<Cycle> cycles_round(const Face& face) {
  std::vector<Cycle> cycles{face.boundary()};
  for (const Cycle hole : face.holes()) cycles.push_back(hole);
  return cycles;
}

/// Calls attempt(error) with ever smaller errors, until that gives an answer.
template <class Attempt>
auto with_small_enough_error(Attempt attempt) {
  for (Rational error = to_rational(0x1p-32);; error *= error) {
    if (auto answer = attempt(error)) return std::move(*answer);
  }
}

/// A short number strictly inside the widest gap between some numbers, where the gaps are those
/// after every `stride`-th one. One of them must not be empty. approximate(error) lists the
/// numbers.
///
/// In sorted order too, each is off by less than the error. short_between() keeps a quarter of the
/// gap from both its ends, so a gap of more than four errors is wide enough.
template <class Approximate>
Rational in_widest_gap(std::size_t stride, Approximate approximate) {
  return with_small_enough_error([&](const Rational& error) -> std::optional<Rational> {
    std::vector<Rational> numbers = approximate(error);
    std::sort(numbers.begin(), numbers.end());
    const auto width = [&](std::size_t i) -> Rational { return numbers[i + 1] - numbers[i]; };
    std::size_t widest = 0;
    for (std::size_t i = stride; i + 1 < numbers.size(); i += stride) {
      if (width(i) > width(widest)) widest = i;
    }
    if (width(widest) <= 4 * error) return std::nullopt;
    return short_between(numbers[widest], numbers[widest + 1]);
  });
}

Rational between_points(std::span<const ArcPoint> points, Axis axis) {
  return in_widest_gap(1, [&](const Rational& error) {
    std::vector<Rational> places;
    places.reserve(points.size());
    for (const ArcPoint& point : points) places.push_back(coordinate_within(point, axis, error));
    return places;
  });
}

/// The y of a rightward piece that spans x. It is exact if the piece is straight.
Rational height_at(const Node& piece, const Rational& x, const Rational& error) {
  if (piece.turn == 0) {
    const Coordinates p = exact_coordinates(piece.curve->arc.from());
    const Coordinates q = exact_coordinates(piece.curve->arc.to());
    return p.y + (q.y - p.y) * (x - p.x) / (q.x - p.x);
  }
  const auto [centre, squared_radius] = RationalCircle(*piece.curve);
  const Rational root = root_within(squared_radius - (x - centre.x) * (x - centre.x), error);
  return piece.turn > 0 ? centre.y - root : centre.y + root;
}

/// In the widest stretch in which an upright line that meets no vertex runs through the face.
Point point_of_face(const CurvedArrangement& curved, const Face& face) {
  std::vector<ArcPoint> vertices;
  std::vector<const HalfEdge*> edges;  // The rightward halves.
  for (const Cycle& cycle : cycles_round(face)) {
    for (const HalfEdge& edge : cycle) {
      vertices.push_back(curved.points[edge.origin().index()]);
      edges.push_back(Arrangement::is_rightward(edge) ? &edge : &edge.twin());
    }
  }
  for (const Vertex& lone : face.isolated_vertices())
    vertices.push_back(curved.points[lone.index()]);
  const Rational x = between_points(vertices, x_axis);
  const ArcPoint line(Point(x, Rational(0)));
  std::erase_if(edges, [&](const HalfEdge* edge) {
    return compare(curved.points[edge->origin().index()], line, x_axis) > 0 ||
           compare(curved.points[edge->target().index()], line, x_axis) < 0;
  });
  return {x, in_widest_gap(2, [&](const Rational& error) {
            std::vector<Rational> heights;
            heights.reserve(edges.size());
            for (const HalfEdge* edge : edges) {
              heights.push_back(height_at(node_of(curved, *edge), x, error));
            }
            return heights;
          })};
}

Point point_of_edge(const CurvedArrangement& curved, const HalfEdge& edge) {
  const Node piece = node_of(curved, edge);
  const std::array ends{piece.point, curved.points[edge.target().index()]};
  if (compare(ends[0], ends[1], x_axis) == 0) {
    return {exact_x(piece.curve->arc.from()), between_points(ends, y_axis)};
  }
  const Rational x = between_points(ends, x_axis);
  if (piece.turn == 0) return {x, height_at(piece, x, 0)};

  // A line through a rational point of the circle and one near the piece meets the circle again in
  // a rational point, which is near the piece too. The first is taken from the other half.
  const RationalCircle circle(*piece.curve);
  const Coordinates& centre = circle.centre;
  const auto is_on_its_half = [&](const Rational& y) {
    return piece.turn > 0 ? y < centre.y : y > centre.y;
  };
  Coordinates start = exact_coordinates(piece.curve->arc.from());
  if (is_on_its_half(start.y)) start = {2 * centre.x - start.x, 2 * centre.y - start.y};
  return with_small_enough_error([&](const Rational& error) -> std::optional<Point> {
    const Rational dx = x - start.x;
    const Rational dy = height_at(piece, x, error) - start.y;  // Not 0: they are on two halves.
    const Rational along =
        2 * (dx * (centre.x - start.x) + dy * (centre.y - start.y)) / (dx * dx + dy * dy);
    const Point point(start.x + along * dx, start.y + along * dy);
    const ArcPoint place(point);
    if (!is_on_its_half(exact_y(point)) || !less(ends[0], place) || !less(place, ends[1])) {
      return std::nullopt;
    }
    return point;
  });
}

}  // namespace

Point inner_point(const CurvedArrangement& curved, ReadCell cell) {
  const Dcel& dcel = curved.map.dcel;
  if (cell.kind == ReadCell::Kind::face) return point_of_face(curved, dcel.face(cell.index));
  if (cell.kind == ReadCell::Kind::edge)
    return point_of_edge(curved, dcel.half_edge(2 * cell.index));
  return closest_point(curved.points[cell.index]);
}

Shape closure(const CurvedArrangement& curved, ReadCell cell) {
  if (cell.kind == ReadCell::Kind::vertex) return shape_of(curved.points[cell.index]);
  ShapeBuilder builder;
  const auto end_path_at = [&](const Vertex& vertex) {
    builder.nodes().push_back({curved.points[vertex.index()]});
    builder.end_path();
  };
  if (cell.kind == ReadCell::Kind::edge) {
    const HalfEdge& edge = curved.map.dcel.half_edge(2 * cell.index);
    builder.open(Shape::Type::line_string);
    builder.nodes().push_back(node_of(curved, edge));
    end_path_at(edge.target());
  } else {
    const Face& face = curved.map.dcel.face(cell.index);
    builder.open(Shape::Type::polygon);
    for (const Cycle& cycle : cycles_round(face)) {
      for (const HalfEdge& edge : cycle) builder.nodes().push_back(node_of(curved, edge));
      end_path_at(cycle.front().origin());
    }
    for (const Vertex& lone : face.isolated_vertices()) end_path_at(lone);
  }
  builder.close();
  return std::move(builder).finish();
}

}  // namespace lamina::detail
