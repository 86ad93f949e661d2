// Distance bounds on shapes with arcs, judged by exact containment in a neighbourhood.
#include "judges.hpp"
#include "naive_arcs.hpp"

#include <lamina/internal/arc_numbers.hpp>
#include <lamina/internal/numbers.hpp>
#include <lamina/internal/shape_data.hpp>

#include <array>

namespace lamina::test {
namespace {

/// The neighbourhood is built from numbers of this many bits, which keeps its overlay cheap. A
/// reach is at least 2^-53 of every coordinate, so they are off by some 2^-19 of it.
constexpr int neighbourhood_bits = 72;

Rational near_root(const Rational& square) {
  return detail::square_root(square, neighbourhood_bits);
}

Rational leading_bits(const Rational& value) { return value.sign() * near_root(value * value); }

struct NearPoint {
  Rational x;
  Rational y;

  [[nodiscard]] Point moved(const Rational& dx, const Rational& dy) const {
    return {leading_bits(x + dx), leading_bits(y + dy)};
  }
};

NearPoint near_point(const detail::Node& node) {
  const std::array paths{detail::Nodes(&node, 1)};
  return {leading_bits(detail::extent(paths, detail::x_axis, neighbourhood_bits)[0]),
          leading_bits(detail::extent(paths, detail::y_axis, neighbourhood_bits)[0])};
}

/// The points within `reach` of a piece, along its normals: a rectangle, or a sector of an annulus.
Shape band_along(const detail::Node& piece, const NearPoint& p, const NearPoint& q,
                 const Rational& reach) {
  const Rational dx = q.x - p.x;
  const Rational dy = q.y - p.y;
  const Rational chord = near_root(dx * dx + dy * dy);
  if (chord == 0) return {};
  const auto band = [](const std::array<Point, 4>& corners, const Rational& bulge) {
    return Shape::polygon({{Arc::with_bulge(corners[0], corners[1], bulge),
                            {corners[1], corners[2]},
                            Arc::with_bulge(corners[2], corners[3], Rational(-bulge))}});
  };
  if (piece.turn == 0) {
    const Rational x = dy * reach / chord;
    const Rational y = -dx * reach / chord;
    return band({p.moved(x, y), q.moved(x, y), q.moved(-x, -y), p.moved(-x, -y)}, 0);
  }
  // A piece sweeps at most half a turn, so its bulge is half the chord over the sum of the radius
  // and the chord's distance from the centre. Concentric arcs have the same bulge.
  const NaiveArc circle(piece.curve->arc);
  const NearPoint centre{circle.centre.x.a, circle.centre.y.a};
  const Rational radius = near_root(circle.squared_radius);
  const Rational x = (p.x + q.x) / 2 - centre.x;
  const Rational y = (p.y + q.y) / 2 - centre.y;
  const Rational bulge = leading_bits(piece.turn * chord / 2 / (radius + near_root(x * x + y * y)));
  const auto radially = [&](const NearPoint& end, const Rational& share) {
    return end.moved((end.x - centre.x) * share, (end.y - centre.y) * share);
  };
  const Rational out = reach / radius;
  const Rational in = -std::min<Rational>(out, 1);  // Beyond the centre, an end is nearest.
  return band({radially(p, out), radially(q, out), radially(q, in), radially(p, in)}, bulge);
}

/// Holds all points within `reach` of the paths, and none that is further than 33/32 of that.
Shape neighbourhood_of_paths(const Shape& shape, const Rational& reach) {
  std::vector<Shape> parts;
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    const detail::Nodes path = detail::ShapeAccess::path(shape, i);
    std::vector<NearPoint> points;
    std::ranges::transform(path, std::back_inserter(points), near_point);
    for (std::size_t j = 0; j < path.size(); ++j) {
      if (j + 1 < path.size() && path[j].curve) {
        parts.push_back(band_along(path[j], points[j], points[j + 1], reach * 65 / 64));
      }
      if (j > 0 && same(path[j].point, path[0].point)) continue;
      const Rational radius = leading_bits(reach * 33 / 32);
      parts.push_back(Shape::polygon({{Arc::circle(points[j].moved(0, 0), radius)}}));
    }
  }
  return Shape::collect(parts);
}

}  // namespace

bool changes_stay_within(const Shape& exact, const Shape& written, const Rational& reach) {
  std::vector<Shape> changes{symmetric_difference(exact, written)};
  for (std::size_t i = 0; i < written.path_count(); ++i) {
    changes.push_back(Shape::curve(written.path(i)));
  }
  return difference(Shape::collect(changes), neighbourhood_of_paths(exact, reach)).empty();
}

}  // namespace lamina::test
