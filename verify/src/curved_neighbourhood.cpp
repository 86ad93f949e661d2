// The error of a hexagon, with T the reach and s <= 2^-68 T the step of the grid.
//
// An end of a piece is off by less than 2s in each coordinate, and so half its chord, h, by less
// than 3s. The piece sweeps at most a quarter turn of a circle of radius r. If r <= 16s, it is
// taken as straight, which is off by less than 5s more. Otherwise h < 0.9r, where the bulge changes
// by less than 1.6/r for a unit of h. A change of the bulge moves the arc by at most h times as
// much, so that costs less than 5s, and computing the bulge less than s. In all, the ring is within
// 32s <= 2^-63 T of the true hexagon for the enlarged reach T (1 + 2^-62), point by point. So it
// winds round all that is within T of the piece, and round nothing beyond T (1 + 2^-61).
#include "curved_neighbourhood.hpp"

#include "approximations.hpp"
#include "uncovered_points.hpp"

#include <lamina/shape.hpp>

namespace lamina::detail {
namespace {

/// The sides from corner 2 to 3 and from 5 to 0 are the long ones.
Shape bent_hexagon(const Square::Hexagon& corners, const Rational& bulge) {
  std::vector<Arc> ring;
  ring.reserve(corners.size());
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point& from = corners.at(i);
    const Point& to = corners.at((i + 1) % corners.size());
    ring.push_back(bulge == 0 || i % 3 != 2
                       ? Arc(from, to)
                       : Arc::with_bulge(from, to, i == 2 ? bulge : Rational(-bulge)));
  }
  return Shape::polygon({ring});
}

}  // namespace

CurvedNeighbourhood::CurvedNeighbourhood(const Rational& reach)
    : exact_(reach),
      enlarged_(reach * (1 + to_rational(0x1p-62))),
      step_(power_of_two_in(reach) * to_rational(0x1p-68)) {}

void CurvedNeighbourhood::add(const Shape& shape, bool with_points) {
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    const Nodes path = ShapeAccess::path(shape, i);
    const std::size_t before = pieces_.size();
    for (std::size_t j = 0; j < path.size(); ++j) {
      const Node& node = path[j];
      if (!node.curve) continue;
      const ArcPoint& end = path[(j + 1) % path.size()].point;
      const Node reversed{end, node.curve, static_cast<std::int8_t>(-node.turn)};
      pieces_.push_back(less(node.point, end) ? Piece{node, Node{end}}
                                              : Piece{reversed, Node{node.point}});
    }
    if (with_points && !path.empty() && pieces_.size() == before) {
      pieces_.push_back({path[0], path[0]});
    }
  }
}

Point CurvedNeighbourhood::on_grid(const Rational& x, const Rational& y) const {
  return {floor(x / step_) * step_, floor(y / step_) * step_};
}

Point CurvedNeighbourhood::on_grid(const ArcPoint& point) const {
  return on_grid(coordinate_within(point, x_axis, step_), coordinate_within(point, y_axis, step_));
}

// The bulge is h / (r + √(r² - h²)). The last root only makes it a short binary fraction.
Rational CurvedNeighbourhood::bulge_between(const Point& p, const Point& q,
                                            const Rational& squared_radius) const {
  if (squared_radius <= 256 * step_ * step_) return 0;
  const Rational x = (exact_x(q) - exact_x(p)) / 2;
  const Rational y = (exact_y(q) - exact_y(p)) / 2;
  const Rational squared_half = x * x + y * y;
  const long bits = whole_bits(squared_half / (step_ * step_)) / 2 + 4;
  const Rational sum =
      square_root(squared_radius, bits) + square_root(squared_radius - squared_half, bits);
  return square_root(squared_half / (sum * sum), bits);
}

void CurvedNeighbourhood::add_hexagons(const Piece& piece, std::vector<Shape>& hexagons) const {
  const ArcPoint& left = piece[0].point;
  const ArcPoint& right = piece[1].point;
  if (piece[0].turn == 0) {
    const bool rises = compare(left, right, y_axis) <= 0;
    const std::optional<Point> p = rational_point(left);
    const std::optional<Point> q = rational_point(right);
    hexagons.push_back(bent_hexagon(p && q
                                        ? exact_.hexagon(*p, *q, rises)
                                        : enlarged_.hexagon(on_grid(left), on_grid(right), rises),
                                    0));
    return;
  }
  const Curve& curve = *piece[0].curve;
  const RationalCircle circle(curve);
  const bool is_lower = piece[0].turn > 0;
  const auto add_quarter = [&](const Point& p, const Point& q, bool is_right_of_centre) {
    const Rational bulge = bulge_between(p, q, circle.squared_radius);
    hexagons.push_back(bent_hexagon(enlarged_.hexagon(p, q, is_right_of_centre == is_lower),
                                    is_lower ? bulge : -bulge));
  };
  const bool starts_left_of_centre = gradient_sign(curve, left, x_axis) < 0;
  if (!starts_left_of_centre || gradient_sign(curve, right, x_axis) <= 0) {
    return add_quarter(on_grid(left), on_grid(right), !starts_left_of_centre);
  }
  const Rational radius = root_within(circle.squared_radius, step_);
  const Point pole = on_grid(circle.centre.x, circle.centre.y + (is_lower ? -radius : radius));
  add_quarter(on_grid(left), pole, false);
  add_quarter(pole, on_grid(right), true);
}

std::vector<std::optional<Point>> CurvedNeighbourhood::find_far_points(
    const CurvedArrangement& curved, std::span<const ReadCell> cells,
    const Options& options) const {
  std::vector<Shape> shapes;
  std::vector<BoxTree::Entry> entries;
  for (std::uint32_t i = 0; i < cells.size(); ++i) {
    shapes.push_back(closure(curved, cells[i]));
    entries.push_back({box_of(ShapeAccess::nodes(shapes.back())), i});
  }
  const BoxTree boxes(std::move(entries));

  // Rounding is monotone, so the grown box holds every double that the true one holds.
  const double reach =
      std::nextafter(exact_.nearest_reach(), std::numeric_limits<double>::infinity());
  std::vector<Shape> hexagons;
  for (const Piece& piece : pieces_) {
    const Box box = box_of(piece);
    if (boxes.overlaps(
            {box.left - reach, box.bottom - reach, box.right + reach, box.top + reach})) {
      add_hexagons(piece, hexagons);
    }
  }
  // Where a long reach makes the hexagons overlap heavily, this unites them by halves.
  return uncovered_points(shapes, dissolve(Shape::collect(hexagons), options), options);
}

}  // namespace lamina::detail
