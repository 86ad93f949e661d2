#include "precise.hpp"

#include <lamina/internal/arc_approximation.hpp>
#include <lamina/internal/tracks.hpp>

#include <limits>

namespace lamina::detail {
namespace {

/// The unit vector between two points that differ. It is within 4u, for u = 2^-53: the differences
/// and the slope turn it by 1.5u, and the length and the last division stretch it by under 3.5u.
Xy heading(const Point& from, const Point& to) {
  Xy along = Xy::of(to) - Xy::of(from);
  if (!are_doubles(from, to) || !along.is_finite()) {
    const Rational x = exact_x(to) - exact_x(from);
    const Rational y = exact_y(to) - exact_y(from);
    const Rational longer = std::max<Rational>(abs(x), abs(y));
    along = {to_double(x / longer), to_double(y / longer)};
  }
  along = along / std::max(std::abs(along.x), std::abs(along.y));
  return along / std::sqrt(dot(along, along));
}

/// For an edge that is all of a minor arc in doubles. Its tangents are its chord, turned back and
/// on by half the swept angle. The chords to and from any point of the arc meet at that angle.
std::optional<Track> given_track(Nodes edge) {
  const Arc& arc = edge.front().curve->arc;
  const Point& third = ArcAccess::third(arc);
  if (!are_doubles(arc.from(), arc.to(), third) || same(arc.from(), arc.to()) ||
      !is_whole_arc(edge)) {
    return std::nullopt;
  }
  double bulge = third.x();
  Xy half = Xy{1 - bulge * bulge, 2 * bulge} / (1 + bulge * bulge);
  if (arc.form() == Arc::Form::three_points) {
    const Xy first = heading(arc.from(), third);
    const Xy second = heading(third, arc.to());
    half = {dot(first, second), cross(first, second)};
    half = half / std::sqrt(dot(half, half));
    bulge = half.y / (1 + half.x);
  }
  if (!(half.x >= -0x1p-20)) return std::nullopt;
  const Xy from = Xy::of(arc.from());
  const Xy to = Xy::of(arc.to());
  const Xy chord = heading(arc.from(), arc.to());
  const Track track{
      from,
      to,
      half.x * chord - half.y * chord.left(),
      half.x * chord + half.y * chord.left(),
      bulge,
      bulge == 0 ? std::numeric_limits<double>::infinity() : dot(to - from, chord) / (2 * half.y)};
  return edge.front().turn == edge.front().curve->turn ? track : track.reversed();
}

/// Sets the tangents and the radius of an edge's one or two tracks, unless the error is too large.
template <class Number>
bool try_tangents(Nodes edge, auto precision, std::span<Track> tracks) {
  const PreciseEdge<Number> arc(edge, precision);
  const Vector<Number> half = tracks.size() == 2 ? arc.halved(arc.half) : arc.half;
  const Vector<Number> step = turned(half, half);
  Vector<Number> radial = Number(1) / arc.circle.radius * arc.start;
  const auto tangent = [&] {
    return arc.turn * Xy{radial.x.to_double(), radial.y.to_double()}.left();
  };
  // The error of the radius is in that of the unit vectors.
  const auto is_good = [&] { return radial.x.is_within(-56) && radial.y.is_within(-56); };
  for (Track& track : tracks) {
    if (!is_good()) return false;
    track.leaving = tangent();
    radial = arc.onward(radial, step);
    if (!is_good()) return false;
    track.arriving = tangent();
    track.radius = arc.turn * arc.circle.radius.to_double();
  }
  return true;
}

}  // namespace

void append_tracks(Nodes edge, std::vector<Track>& tracks) {
  const Node& start = edge.front();
  if (start.turn == 0) {
    const Arc& line = start.curve->arc;
    const bool runs_along = less(start.point, edge.back().point) == less(line.from(), line.to());
    const Xy way = (runs_along ? 1 : -1) * heading(line.from(), line.to());
    tracks.push_back({Xy::of(nearest_point(start.point)), Xy::of(nearest_point(edge.back().point)),
                      way, way, 0, std::numeric_limits<double>::infinity()});
    return;
  }
  if (const std::optional<Track> given = given_track(edge)) return tracks.push_back(*given);

  const SharpEdge sharp(edge);
  std::vector<MinorArc> arcs;
  append_minor_arcs(sharp.nodes(), arcs);
  for (const MinorArc& arc : arcs) {
    tracks.push_back({Xy::of(arc.from), Xy::of(arc.to), {}, {}, arc.bulge, 0});
  }
  const std::span<Track> halves = std::span(tracks).last(arcs.size());
  if (try_tangents<DoubleDouble>(sharp.nodes(), TwoDoubles(), halves)) return;
  with_enough_bits(128, [&](long bits) {
    return try_tangents<Ball>(sharp.nodes(), bits, halves) ? std::optional(true) : std::nullopt;
  });
}

}  // namespace lamina::detail
