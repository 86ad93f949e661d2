// Let an arc have the bulge b and the half chord h, and let φ be the angle from its apex, as seen
// from its centre. The parameter is t = tan(φ / 2) / b, and the curvature k = 2b / (1 + b²) / h. No
// formula divides by b, so a segment is the case b = 0, and a flat arc loses no digits.
#include <lamina/internal/bulge_arc.hpp>

namespace lamina::detail {
namespace {

/// A point in units of the half chord, along and to the left of the chord, from the apex.
Xy in_apex_frame(const BulgeArc& arc, Xy point) {
  const Xy half = arc.to / 2 - arc.from / 2;
  const double scale = half.length();
  const Xy away = (point - halfway(arc.from, arc.to, arc.bulge)) / scale;
  return {dot(half / scale, away), cross(half / scale, away)};
}

/// atan(x) / x, by three halvings of the angle and then its series.
double arc_tangent_ratio(double x) {
  double ratio = 1;
  for (int i = 0; i < 3; ++i) {
    const double shrink = 1 / (1 + Xy{1, x}.length());
    ratio *= 2 * shrink;
    x *= shrink;
  }
  double series = 0;
  for (int odd = 17; odd > 0; odd -= 2) series = 1.0 / odd - x * x * series;
  return ratio * series;
}

/// The signed area between an arc and its chord, where that has the length 2.
double area_over_chord(double bulge) {
  const double square = bulge * bulge;
  if (square < 0x1p-18) return 4 * bulge / 3 * (1 + square / 5);
  return ((1 + square) * (1 + square) * arc_tangent_ratio(bulge) - (1 - square)) / (2 * bulge);
}

}  // namespace

double BulgeArc::project(Xy point) const {
  const Xy local = in_apex_frame(*this, point);
  const double curvature = 2 * bulge / (1 + bulge * bulge);
  const Xy radial{curvature * local.x, 1 - curvature * local.y};
  // tan(φ / 2) has two forms, and each cancels on one half of the circle.
  if (radial.y < 0) return (radial.length() - radial.y) / (radial.x * bulge);
  return 2 * local.x / ((1 + bulge * bulge) * (radial.length() + radial.y));
}

double BulgeArc::nearest(Xy point) const {
  const double parameter = project(point);
  return std::isnan(parameter) ? -1 : std::clamp(parameter, -1.0, 1.0);
}

Xy BulgeArc::at(double parameter) const {
  if (std::abs(parameter) == 1) return parameter < 0 ? from : to;
  const Xy half = to / 2 - from / 2;
  const double tangent = parameter * bulge;
  const double along = parameter * (1 + bulge * bulge) / (1 + tangent * tangent);
  return halfway(from, to, bulge) + along * (half + tangent * half.left());
}

BulgeArc BulgeArc::between(double first, double last) const {
  const Xy a{1, first * bulge};
  const Xy b{1, last * bulge};
  return {at(first), at(last), cross(a, b) / (dot(a, b) + a.length() * b.length())};
}

double BulgeArc::length() const {
  const double chord = (to - from).length();
  return bulge == 0 ? chord : chord * (1 + bulge * bulge) * arc_tangent_ratio(bulge);
}

// An extreme in a direction is the point that is nearest to all that lie far off that way.
Box BulgeArc::box() const {
  Box box = from.box() | to.box();
  const Xy chord = to / 2 - from / 2;
  if (bulge == 0 || chord == Xy{}) return box;
  const Xy outward = (bulge > 0 ? -1 : 1) * (chord / chord.length()).left();
  for (const Xy way : {Xy{1, 0}, Xy{0, 1}, Xy{-1, 0}, Xy{0, -1}}) {
    const double parameter = cross(outward, way) / (1 + dot(outward, way)) / bulge;
    if (std::abs(parameter) < 1) box = box | at(parameter).box();
  }
  return box;
}

void append_bulge_arcs(const Arc& edge, std::vector<BulgeArc>& arcs) {
  const Xy from = Xy::of(edge.from());
  const Xy to = Xy::of(edge.to());
  if (is_whole_circle(edge)) {
    const Xy opposite = Xy::of(edge.middle());
    arcs.insert(arcs.end(), {{from, opposite, 1}, {opposite, to, 1}});
  } else if (const double bulge = edge.bulge(); std::abs(bulge) > 1) {
    const Xy apex = halfway(from, to, bulge);
    arcs.insert(arcs.end(), {{from, apex, bulge_of_half(bulge)}, {apex, to, bulge_of_half(bulge)}});
  } else {
    arcs.push_back({from, to, bulge});
  }
}

void append_bulge_arcs(Nodes path, std::vector<BulgeArc>& arcs) {
  for_each_edge(path, [&](Nodes edge) {
    if (!edge[0].curve) return;
    if (edge[0].turn != 0 && is_whole_arc(edge)) return append_bulge_arcs(*given_arc(edge), arcs);
    for (std::size_t i = 1; i < edge.size(); ++i) {
      arcs.push_back(piece_of(*edge[0].curve, edge[0].turn, rough_place(edge[i - 1].point),
                              rough_place(edge[i].point)));
    }
  });
}

// The sine of half the swept angle is in proportion to the chord.
BulgeArc piece_of(const Curve& curve, int turn, Xy from, Xy to) {
  if (turn == 0) return {from, to};
  const bool is_whole = is_whole_circle(curve.arc);
  const double bulge = is_whole ? 1 : std::abs(curve.arc.bulge());
  const Xy chord =
      Xy::of(is_whole ? curve.arc.middle() : curve.arc.to()) - Xy::of(curve.arc.from());
  const double sine =
      std::min(1.0, (to - from).length() / chord.length() * 2 / (bulge + 1 / bulge));
  return {from, to, turn * sine / (1 + std::sqrt(1 - sine * sine))};
}

PathMeasures::PathMeasures(std::span<const BulgeArc> path) {
  for (const BulgeArc& arc : path) {
    box = box | arc.box();
    length += arc.length();
  }
  size = larger_side(box);
  double area = 0;  // In units of the size.
  for (const BulgeArc& arc : path) {
    const Xy from = (arc.from - path[0].from) / size;
    const Xy to = (arc.to - path[0].from) / size;
    area += cross(from, to) / 2 + dot(to - from, to - from) / 4 * area_over_chord(arc.bulge);
  }
  root_of_area = std::isnan(area) ? 0 : std::copysign(std::sqrt(std::abs(area)), area) * size;
}

// A ray to the right is tested against the chords, and the caps between the chords and their arcs
// turn the answer round. Both tests take the point's side of a chord from one number.
bool encloses(std::span<const BulgeArc> ring, Xy point) {
  bool is_inside = false;
  for (const BulgeArc& arc : ring) {
    const Xy local = in_apex_frame(arc, point);
    const bool is_left = local.y > arc.bulge;
    if ((arc.from.y > point.y) != (arc.to.y > point.y))
      is_inside ^= is_left == (arc.to.y > point.y);
    const double power = arc.bulge * dot(local, local) - (1 + arc.bulge * arc.bulge) * local.y;
    is_inside ^= arc.bulge * power < 0 && is_left == (arc.bulge < 0);
  }
  return is_inside;
}

}  // namespace lamina::detail
