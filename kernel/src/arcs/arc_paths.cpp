#include "exact_forms.hpp"
#include "forms.hpp"
#include "rationals.hpp"

#include <lamina/internal/arc_paths.hpp>
#include <lamina/internal/monotone_arc.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// The half, 1 for the upper, on which an arc with this turn leaves a point of its circle. The
/// tangent tells, however close an extreme may be.
int half_after(const Curve& circle, int turn, const ArcPoint& point) {
  const int half = gradient_sign(circle, point, y_axis);
  return half != 0 ? half : turn * gradient_sign(circle, point, x_axis);
}

/// An extreme that is close to a point of its arc will be compared with that, and with its like on
/// other arcs, so it gets its best coordinates at once.
ArcPoint cut_at(const CurveRef& circle, int side, const ArcPoint& from, const ArcPoint& to) {
  ArcPoint cut = extreme(circle, side);
  const Interval x = cut.at[x_axis].interval();
  const auto is_close = [&](double other) { return x.low <= other && other <= x.high; };
  if (is_close(from.at[x_axis].value) || is_close(to.at[x_axis].value) ||
      is_close(ArcAccess::third(circle->arc).x())) {
    refine(cut);
  }
  return cut;
}

bool is_at(const ArcPoint& point, const Point& place) {
  const Interval x = point.at[x_axis].interval();
  if (point.is_double() && place.is_double()) {
    return point.at[x_axis].value == place.x() && point.at[y_axis].value == place.y();
  }
  // Rounding is monotone, so the nearest double of a number in an interval is in it too.
  return x.low <= place.x() && place.x() <= x.high && same(point, ArcPoint(place));
}

Arc reversed(const Arc& arc) {
  const Point& third = ArcAccess::third(arc);
  if (arc.form() == Arc::Form::three_points) return {arc.to(), third, arc.from()};
  return third.is_double() ? Arc::with_bulge(arc.to(), arc.from(), -third.x())
                           : Arc::with_bulge(arc.to(), arc.from(), -exact_x(third));
}

/// A rational point of a circle, strictly between two others along an arc: where a line from the
/// first, between its tangent and its chord, meets the circle again.
Point point_between(const Curve& circle, int turn, const Point& from, const Point& to) {
  const auto& [a, b, c] = exact_circle(circle);
  const Circle<Rational> f{as_rational(a), {as_rational(b.x), as_rational(b.y)}, as_rational(c)};
  const Vector<double>& anchor = forms(circle).anchor;
  const Vector<Rational> start = exact(from);
  const Vector<Rational> normal =
      f.gradient(start - Vector<Rational>{to_rational(anchor.x), to_rational(anchor.y)});
  const auto unit = [](const Vector<Rational>& v) {
    return Rational(1 / std::max<Rational>(abs(v.x), abs(v.y))) * v;
  };
  const Vector<Rational> way =
      same(from, to) ? normal : unit({-turn * normal.y, turn * normal.x}) + unit(exact(to) - start);
  return make_point(start - Rational(dot(normal, way) / (f.a * dot(way, way))) * way);
}

}  // namespace

// An arc that ends on the other half passes one extreme. One that ends on its own half passes none
// if its end lies ahead, and else both.
void extend(std::vector<Node>& nodes, CurveRef curve, int turn, ArcPoint to) {
  const auto sense = static_cast<std::int8_t>(turn);
  const std::size_t start = nodes.size() - 1;
  if (turn != 0) {
    const int half = half_after(*curve, turn, nodes[start].point);
    int side = -half * turn;  // Which it moves to.
    int cuts = 1;
    if (half == half_after(*curve, -turn, to)) {
      cuts = compare(to, nodes[start].point) == side ? 0 : 2;
    }
    for (; cuts > 0; --cuts, side = -side) {
      nodes.push_back({cut_at(curve, side, nodes[start].point, to), curve, sense, true});
    }
  }
  nodes[start].curve = std::move(curve);
  nodes[start].turn = sense;
  nodes.push_back({std::move(to)});
}

void extend(std::vector<Node>& nodes, const Arc& arc) {
  CurveRef curve = make_curve(arc);
  const int turn = curve ? curve->turn : 0;
  const Point& middle = ArcAccess::third(arc);
  if (turn != 0 && arc.form() == Arc::Form::three_points && same(arc.from(), arc.to()) &&
      compare(arc.from(), middle, y_axis) == 0) {
    // Most circles are given by their two extremes.
    nodes.back().curve = curve;
    nodes.back().turn = 1;
    nodes.push_back({ArcPoint(middle), std::move(curve), 1, true});
    return nodes.push_back({ArcPoint(arc.to())});
  }
  extend(nodes, std::move(curve), turn, ArcPoint(arc.to()));
}

void reverse_path(std::span<Arc> edges) {
  std::ranges::reverse(edges);
  for (Arc& edge : edges) {
    edge = edge.form() == Arc::Form::segment ? Arc(edge.to(), edge.from()) : reversed(edge);
  }
}

void reverse_path(std::span<Node> nodes) {
  std::ranges::reverse(nodes);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const bool is_last = i + 1 == nodes.size();
    nodes[i].curve = is_last ? nullptr : nodes[i + 1].curve;
    nodes[i].turn = static_cast<std::int8_t>(is_last ? 0 : -nodes[i + 1].turn);
  }
}

Box box_of(Nodes path) {
  Box box;
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Node& node = path[i];
    const Interval x = node.point.at[x_axis].interval();
    Interval y = node.point.at[y_axis].interval();
    if (node.turn != 0) {
      const ArcPoint& next = path[i + 1].point;
      y = (less(node.point, next) ? MonotoneArc(node.curve, -node.turn, node.point, next)
                                  : MonotoneArc(node.curve, node.turn, next, node.point))
              .height();
    }
    box = box | Box{x.low, y.low, x.high, y.high};
  }
  return {std::max(box.left, -Box::largest), std::max(box.bottom, -Box::largest),
          std::min(box.right, Box::largest), std::min(box.top, Box::largest)};
}

bool is_given_end(const Curve& curve, const ArcPoint& point) {
  return is_at(point, curve.arc.from()) || is_at(point, curve.arc.to());
}

bool is_whole_arc(Nodes edge) {
  const Node& start = edge.front();
  const ArcPoint& end = edge.back().point;
  const Arc& arc = start.curve->arc;
  if (start.turn == start.curve->turn)
    return is_at(start.point, arc.from()) && is_at(end, arc.to());
  return is_at(start.point, arc.to()) && is_at(end, arc.from()) && !same(arc.from(), arc.to());
}

std::optional<Arc> given_arc(Nodes edge) {
  const Node& start = edge.front();
  const ArcPoint& end = edge.back().point;
  if (start.turn == 0) {
    const auto is_plain = [](const ArcPoint& p) { return p.is_double() || !p.form->first; };
    if (!is_plain(start.point) || !is_plain(end)) return std::nullopt;
    return Arc(*rational_point(start.point), *rational_point(end));
  }
  if (!is_whole_arc(edge)) return std::nullopt;
  return start.turn == start.curve->turn ? start.curve->arc : reversed(start.curve->arc);
}

bool append_exact_arcs(Nodes edge, std::vector<Arc>& arcs) {
  if (const std::optional<Arc> given = given_arc(edge)) {
    arcs.push_back(*given);
    return true;
  }
  const Node& start = edge.front();
  const std::optional<Point> from = rational_point(start.point);
  const std::optional<Point> to = rational_point(edge.back().point);
  if (!from || !to) return false;
  if (start.turn == 0) {
    arcs.emplace_back(*from, *to);
    return true;
  }
  const Point middle = point_between(*start.curve, start.turn, *from, *to);
  if (start.turn < 0 && same(*from, *to)) {
    arcs.insert(arcs.end(), {Arc::with_bulge(*from, middle, -1), Arc::with_bulge(middle, *to, -1)});
  } else {
    arcs.emplace_back(*from, middle, *to);
  }
  return true;
}

}  // namespace lamina::detail
