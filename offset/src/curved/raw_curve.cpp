#include "raw_curve.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace lamina::detail::curved {
namespace {

/// Draws each piece as if it were exact, whatever its size.
class RawCurveBuilder {
 public:
  RawCurveBuilder(const Contour& contour, const OffsetParameters& parameters)
      : parameters_(parameters) {
    const std::vector<Stroke>& strokes = contour.strokes;
    moves_.reserve(2 * strokes.size());
    std::optional<double> at_start = shared_slope(strokes.back(), strokes.front());
    std::size_t last_corner = 0;
    for (const Stroke& stroke : strokes) {
      const Stroke& next = strokes[++foot_ % strokes.size()];
      const std::optional<double> at_end = shared_slope(stroke, next);
      is_in_front_ = !stroke.is_set_back;
      add_side(stroke, at_start.value_or(0), at_end.value_or(0));
      is_in_front_ = is_in_front_ && !next.is_set_back;
      last_corner = moves_.size();
      if (!at_end) add_corner(stroke, next);
      at_start = at_end;
    }
    if (!contour.starts_with_corner || last_corner >= moves_.size()) return;
    for (Move& move : moves_) {
      move.rank =
          static_cast<std::uint32_t>((move.rank + moves_.size() - last_corner) % moves_.size());
    }
  }

  RawCurve finish() && { return std::move(moves_); }

 private:
  [[nodiscard]] double depth(const Stroke& stroke) const {
    return stroke.is_set_back ? parameters_.radius - parameters_.setback : parameters_.radius;
  }
  [[nodiscard]] bool collapses(const Stroke& stroke) const {
    return std::signbit(stroke.radius) && -stroke.radius <= depth(stroke);
  }
  /// Not if its two radial segments end so near each other that rounding could swap them.
  [[nodiscard]] bool visits_centre(const Stroke& stroke) const {
    return collapses(stroke) &&
           (beside_end(stroke) - beside_start(stroke)).length() > parameters_.tiny;
  }
  /// The point on the right of a stroke's end, moved on by `slope` distances.
  [[nodiscard]] Xy beside_end(const Stroke& stroke, double slope = 0) const {
    return stroke.to + depth(stroke) * (slope * stroke.arriving - stroke.arriving.left());
  }
  [[nodiscard]] Xy beside_start(const Stroke& stroke, double slope = 0) const {
    return stroke.from + depth(stroke) * (slope * stroke.leaving - stroke.leaving.left());
  }

  void add(Move::Kind kind, Xy to, double bulge = 0) {
    moves_.push_back(
        {to, bulge, kind, is_in_front_, foot_, static_cast<std::uint32_t>(moves_.size())});
  }

  /// Two pieces can share the bisector of a corner as their radial segment, so that the corner
  /// needs no edge of its own. This is the tangent of half the turn if they do. Their offset edges
  /// then end where their tangents meet, which lies s² / 2r off a circle of radius r, after a way
  /// of s.
  [[nodiscard]] std::optional<double> shared_slope(const Stroke& a, const Stroke& b) const {
    const double cosine = dot(a.arriving, b.leaving);
    if (cosine < -0.6 || collapses(a) || collapses(b)) return std::nullopt;
    const double sine = cross(a.arriving, b.leaving);
    const double slope = sine / (1 + cosine);
    const double way = depth(a) * std::abs(slope);
    const auto stays_on = [&](double radius) {
      return way * (way / std::abs(radius)) <= parameters_.unit / 4;
    };
    if (!stays_on(a.radius + depth(a)) || !stays_on(b.radius + depth(b))) return std::nullopt;
    if (slope >= 0) return stays_on(depth(a)) ? std::optional(slope) : std::nullopt;

    // At a right turn the pieces overlap in a kite. Each must hold all of it, and keep an eighth of
    // its length whatever its other end does.
    const double kite = std::max(way, -sine * depth(a)) + parameters_.unit;
    const auto holds_kite = [&](const Stroke& stroke) {
      const double shrink = std::min(1.0, 1 + depth(stroke) / stroke.radius);
      return kite <= 7.0 / 16 * shrink * (stroke.to - stroke.from).length();
    };
    return holds_kite(a) && holds_kite(b) ? std::optional(slope) : std::nullopt;
  }

  // An offset edge that sweeps a little more, by an angle t, has (1 + b²) t / 4 more than the bulge
  // b.
  void add_side(const Stroke& stroke, double start_slope, double end_slope) {
    if (collapses(stroke)) {
      if (visits_centre(stroke))
        add(Move::Kind::radial, stroke.to + stroke.radius * stroke.arriving.left());
      return add(Move::Kind::radial, beside_end(stroke));
    }
    const double angle =
        depth(stroke) * (start_slope + end_slope) / (stroke.radius + depth(stroke));
    add(Move::Kind::offset, beside_end(stroke, end_slope),
        stroke.bulge + (1 + stroke.bulge * stroke.bulge) * angle / 4);
  }

  /// Where the tangents are too nearly opposite to tell, the curvatures do if they part the strokes
  /// by more. A join in a place that needs none does no harm to the band.
  static bool turns_right(const Stroke& a, const Stroke& b) {
    const double sine = cross(a.arriving, b.leaving);
    if (std::abs(sine) > 0x1p-46 || dot(a.arriving, b.leaving) > 0) return sine < 0;
    const double length = std::min((a.to - a.from).length(), (b.to - b.from).length());
    return length / a.radius + length / b.radius > 0x1p-43;
  }

  void add_corner(const Stroke& a, const Stroke& b) {
    const double sine = (b.leaving - a.arriving).length() / 2;  // These two are of half the turn.
    const double cosine = (b.leaving + a.arriving).length() / 2;
    if (2 * sine * depth(a) <= parameters_.unit) {
      if (visits_centre(a) && visits_centre(b)) return moves_.pop_back();
      return add(Move::Kind::radial, beside_start(b));
    }
    if (turns_right(a, b)) {
      if (visits_centre(a)) moves_.pop_back();
      add(Move::Kind::radial, a.to);
      if (!visits_centre(b)) add(Move::Kind::radial, beside_start(b));
      return;
    }
    if (a.join == Join::bevel && b.leaving == -1 * a.arriving) return add_flat_cap(a, b);
    // A join keeps its own radial segments. Those from two centres could cross, once they are
    // rounded.
    if (visits_centre(a)) {
      moves_.back().to = a.to;
      add(Move::Kind::radial, beside_end(a));
    }
    add_join(a, b, sine, cosine);
    if (visits_centre(b)) add(Move::Kind::radial, b.from);
  }

  // A flat cap has no area. Beside a piece that ends at its centre, it would be left as a needle.
  void add_flat_cap(const Stroke& a, const Stroke& b) {
    if (visits_centre(a)) moves_.back().to = a.to;
    add(Move::Kind::radial, visits_centre(b) ? b.from : beside_start(b));
  }

  void add_join(const Stroke& a, const Stroke& b, double sine, double cosine) {
    if (a.join == Join::round) {
      const bool is_reflex = cross(a.arriving, b.leaving) < 0;
      add(Move::Kind::offset, beside_start(b), sine / (is_reflex ? 1 - cosine : 1 + cosine));
    } else if (a.join == Join::bevel) {
      add(Move::Kind::radial, beside_start(b));
    } else {
      add_miter(a, b, sine, cosine, a.join == Join::miter ? parameters_.style.miter_limit : 1);
    }
  }

  // The tangents run on. Beside a segment, that is the same edge.
  void add_miter(const Stroke& a, const Stroke& b, double sine, double cosine, double limit) {
    const double slope = (limit - 1) / sine + sine / (1 + cosine);  // (limit - cosine) / sine
    const bool is_cut = slope * cosine < sine;
    if (a.is_straight()) moves_.pop_back();
    add(Move::Kind::offset, beside_end(a, is_cut ? slope : sine / cosine));
    if (is_cut) add(Move::Kind::offset, beside_start(b, -slope));
    if (!b.is_straight()) add(Move::Kind::offset, beside_start(b));
  }

  const OffsetParameters& parameters_;
  RawCurve moves_;
  std::uint32_t foot_ = 0;
  bool is_in_front_ = false;
};

/// Starts the curve after its longest offset edge, at a vertex that will surely stay.
void start_after_longest_offset_edge(RawCurve& moves, std::size_t strokes) {
  std::size_t first = 0;
  double longest = -1;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    const Xy chord = moves[i].to - moves[(i == 0 ? moves.size() : i) - 1].to;
    const double length = std::abs(chord.x) + std::abs(chord.y);
    if (moves[i].kind != Move::Kind::offset || length <= longest) continue;
    longest = length;
    first = i;
  }
  for (Move& move : std::span(moves).first(first)) move.foot += static_cast<std::uint32_t>(strokes);
  std::rotate(moves.begin(), moves.begin() + static_cast<std::ptrdiff_t>(first), moves.end());
}

/// Two exact radial segments that double back always turn left. If rounding has made a thin tip
/// turn right, it would take away what other pieces cover.
bool is_overturned_tip(Xy from, const Move& tip, const Move& next, double tiny) {
  if (tip.kind != Move::Kind::radial || next.kind != Move::Kind::radial) return false;
  const Xy out = (tip.to - from) / tiny;
  const Xy back = (next.to - tip.to) / tiny;
  return dot(out, back) < 0 && -cross(out, back) <= 4 * std::max(out.length(), back.length()) &&
         side(from.point(), tip.to.point(), next.to.point()) <= 0;
}

/// Drops what rounding could have turned over. The edge after a vertex that goes starts from the
/// one before it, so no error adds up.
void drop_tiny_edges(RawCurve& moves, double tiny) {
  std::size_t kept = 1;
  for (const Move& move : std::span(moves).subspan(1)) {
    const auto is_tiny = [&] {
      const Xy chord = (move.to - moves[kept - 1].to) / tiny;
      return dot(chord, chord) <= 1;
    };
    while (kept > 1 && !is_tiny() &&
           is_overturned_tip(moves[kept - 2].to, moves[kept - 1], move, tiny)) {
      --kept;
    }
    if (!is_tiny()) moves[kept++] = move;
  }
  moves.resize(kept);

  // A curve with no offset edge at all may have a tip where it closes, too.
  while (moves.size() > 2) {
    if (is_overturned_tip(moves.end()[-2].to, moves.back(), moves.front(), tiny)) {
      moves.pop_back();
    } else if (is_overturned_tip(moves.back().to, moves[0], moves[1], tiny)) {
      moves.erase(moves.begin());
    } else {
      break;
    }
  }
}

}  // namespace

RawCurve raw_curve(const Contour& contour, const OffsetParameters& parameters) {
  RawCurve moves = RawCurveBuilder(contour, parameters).finish();
  start_after_longest_offset_edge(moves, contour.strokes.size());
  drop_tiny_edges(moves, parameters.tiny);
  // Two halves of one circle stay that.
  const auto is_half = [](const Move& move) {
    return std::abs(std::abs(move.bulge) - 1) < 0x1p-50;
  };
  if (moves.size() == 2 && is_half(moves[0]) && is_half(moves[1])) {
    for (Move& move : moves) move.bulge = move.bulge > 0 ? 1 : -1;
  }
  return moves;
}

}  // namespace lamina::detail::curved
