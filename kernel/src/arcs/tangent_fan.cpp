#include "exact_forms.hpp"

#include <lamina/internal/tangent_fan.hpp>
#include <lamina/internal/xy.hpp>

#include <algorithm>
#include <limits>
#include <optional>

namespace lamina::detail {
namespace {

using ExactVector = Vector<Rational>;

ExactVector scaled_by(const Rational& factor, const ExactVector& v) {
  return {factor * v.x, factor * v.y};
}

/// The product of two vectors as complex numbers, which adds their angles.
ExactVector complex_product(const ExactVector& a, const ExactVector& b) {
  return {a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x};
}

/// The tangent of the counter-clockwise angle between two directions, which for a small angle is
/// that angle. Nothing for a right angle or more.
std::optional<Rational> angle_between(const ExactVector& a, const ExactVector& b) {
  const Rational along = a.x * b.x + a.y * b.y;
  if (along <= 0) return std::nullopt;
  return Rational((a.x * b.y - a.y * b.x) / along);
}

/// The unit vector at the angle from an arc's first tangent to its chord, which is 2 atan(bulge).
ExactVector chord_angle(const Rational& bulge) {
  return scaled_by(1 / (1 + bulge * bulge), {1 - bulge * bulge, 2 * bulge});
}

ExactVector tangent_by_bulge(const Point& from, const Point& to, const Rational& bulge) {
  return complex_product(exact(to) - exact(from), chord_angle(-bulge));
}

/// Inversion about `from` maps the circle to a line that is parallel to the tangent.
ExactVector tangent_by_middle(const Point& from, const Point& middle, const Point& to) {
  const ExactVector a = exact(middle) - exact(from);
  const ExactVector b = exact(to) - exact(from);
  return scaled_by(b.x * b.x + b.y * b.y, a) - scaled_by(a.x * a.x + a.y * a.y, b);
}

/// The direction in which an arc leads away from one of its ends.
ExactVector tangent_at(const Arc& arc, EdgeEnd end) {
  const int sense = end == EdgeEnd::first ? 1 : -1;
  const Point& from = sense > 0 ? arc.from() : arc.to();
  const Point& to = sense > 0 ? arc.to() : arc.from();
  const Point& third = ArcAccess::third(arc);
  if (is_whole_circle(arc)) return complex_product(exact(third) - exact(from), {0, -sense});
  if (arc.form() == Arc::Form::three_points) return tangent_by_middle(from, third, to);
  return tangent_by_bulge(from, to, arc.form() == Arc::Form::bulge ? sense * third.x() : 0.0);
}

/// The exact point of an arc for a parameter from 0 to 1: the Möbius map s / (s + (1 - s) e^iα) of
/// the chord, where α is the chord angle.
Point point_on(const MinorArc& arc, double parameter) {
  const Rational s = to_rational(parameter);
  const ExactVector d = ExactVector{s, 0} + scaled_by(1 - s, chord_angle(to_rational(arc.bulge)));
  const ExactVector z = scaled_by(s / (d.x * d.x + d.y * d.y), {d.x, -d.y});
  return make_point(exact(arc.from) + complex_product(exact(arc.to) - exact(arc.from), z));
}

/// Small whole numbers x and y with |a x + b y + c| within the tolerance, if there are any. The
/// Euclidean algorithm gives ever smaller combinations of a and b, and each is taken from c as
/// often as it fits (Babai's rounding).
Xy whole_steps_to_cancel(double a, double b, double c, double tolerance) {
  struct Combination {
    Xy steps;
    double value;

    void reduce_by(const Combination& other) {
      const double times = std::round(value / other.value);
      steps = steps - times * other.steps;
      value -= times * other.value;
    }
  };
  Combination larger{{1, 0}, a};
  Combination smaller{{0, 1}, b};
  if (std::abs(a) < std::abs(b)) std::swap(larger, smaller);
  Combination residual{{0, 0}, c};
  while (larger.value != 0 && larger.steps.length() < 0x1p30) {
    residual.reduce_by(larger);
    if (!(std::abs(residual.value) > tolerance) || smaller.value == 0) break;
    larger.reduce_by(smaller);
    std::swap(larger, smaller);
  }
  return residual.steps;
}

/// An edge that is long enough to have a direction, measured in doubles.
struct FanEdge {
  std::size_t number;
  const IncidentEdge* incident;
  Xy direction;  ///< A unit vector.
  double chord;
  double ulp;

  /// More than rounding can have turned its tangent.
  [[nodiscard]] double noise() const { return 16 * (ulp / chord); }
  /// A number that rises with the angle of the direction.
  [[nodiscard]] double pseudo_angle() const {
    const double slope = direction.y / (std::abs(direction.x) + std::abs(direction.y));
    return direction.x >= 0 ? slope : 2 - slope;
  }
  /// A quarter of the curvature, in a unit of length.
  [[nodiscard]] double curvature(double unit) const {
    const double bulge = incident->arc.bulge;
    return bulge / (1 + bulge * bulge) / (chord / unit);
  }
};

/// The arc from `from` to `to` in the given form that leaves along `tangent`, to within an angle
/// of `tolerance` if that can be had. It stands for the part of `edge` up to the `parameter`.
std::optional<Arc> arc_with_tangent(const FanEdge& edge, double parameter, const Point& to,
                                    const ExactVector& tangent, double tolerance, Arc::Form form) {
  const Point& from = edge.incident->arc.from;
  if (form == Arc::Form::bulge) {
    // A short arc has a small bulge, whose last bit is a very small angle.
    const std::optional<Rational> angle = angle_between(tangent, exact(to) - exact(from));
    if (!angle) return std::nullopt;
    return Arc::with_bulge(from, to, bulge_of_half(to_double(*angle)));
  }
  // The middle point may be anywhere along the arc, and some doubles lie much nearer to it than an
  // ulp. Near one place, the error is nearly linear in the steps of an ulp along x and along y.
  const auto error_at = [&](Xy middle) -> std::optional<Rational> {
    if (!middle.is_finite()) return std::nullopt;
    return angle_between(tangent, tangent_by_middle(from, middle.point(), to));
  };
  constexpr int places = 32;
  std::optional<Arc> best;
  double least_error = std::numeric_limits<double>::infinity();
  for (int i = 0; i < places && least_error > tolerance; ++i) {
    const Xy start = Xy::of(point_on(edge.incident->arc, parameter * (0.375 + 0.25 * i / places)));
    const Xy step{ulp(std::max(std::abs(start.x), edge.ulp * 0x1p36)),
                  ulp(std::max(std::abs(start.y), edge.ulp * 0x1p36))};
    const std::optional<Rational> here = error_at(start);
    const std::optional<Rational> along_x = error_at(start + Xy{step.x, 0});
    const std::optional<Rational> along_y = error_at(start + Xy{0, step.y});
    if (!here || !along_x || !along_y) continue;
    const Xy steps = whole_steps_to_cancel(to_double(Rational(*along_x - *here)),
                                           to_double(Rational(*along_y - *here)), to_double(*here),
                                           tolerance / 2);
    const Xy middle = start + Xy{steps.x * step.x, steps.y * step.y};
    const std::optional<Rational> error = error_at(middle);
    if (!error || std::abs(to_double(*error)) >= least_error) continue;
    least_error = std::abs(to_double(*error));
    best = Arc(from, middle.point(), to);
  }
  return best;
}

/// Nothing if the stub would stray too far. Two short arcs with the same ends, whose tangents
/// differ by an angle δ, lie about δ l / 4 apart for a chord of length l. The chord is less than
/// twice the parameter's share of the whole chord, so the test below allows 6 ulps, and rounding
/// the end adds less than 2.
std::optional<Stub> stub_of(const FanEdge& edge, double parameter, const ExactVector& tangent,
                            double tolerance, double largest_ulp, Arc::Form form) {
  const MinorArc& whole = edge.incident->arc;
  const Point joint = point_on(whole, parameter);
  if (!Xy::of(joint).is_finite()) return std::nullopt;
  const std::optional<Arc> arc =
      arc_with_tangent(edge, parameter, Xy::of(joint).point(), tangent, tolerance, form);
  if (!arc) return std::nullopt;
  const std::optional<Rational> turned =
      angle_between(tangent_by_bulge(whole.from, whole.to, to_rational(whole.bulge)),
                    tangent_at(*arc, EdgeEnd::first));
  if (!turned || std::abs(to_double(*turned)) * parameter * (edge.chord / largest_ulp) > 12) {
    return std::nullopt;
  }
  const CurveRef circle = make_curve(Arc::with_bulge(whole.from, whole.to, whole.bulge));
  if (circle->turn == 0) return std::nullopt;
  std::vector<Node> nodes{{ArcPoint(joint)}};
  extend(nodes, circle, circle->turn, ArcPoint(whole.to));
  std::vector<MinorArc> rest;
  append_minor_arcs(nodes, rest);
  if (rest.size() != 1) return std::nullopt;
  return Stub{edge.number, *arc, rest[0]};
}

/// For a fan in the order of its curvatures. Equal tangents are in order.
bool are_tangents_in_order(std::span<const FanEdge> fan) {
  std::optional<ExactVector> before;
  for (const FanEdge& edge : fan) {
    ExactVector tangent = tangent_at(edge.incident->written, edge.incident->end);
    if (before && angle_between(*before, tangent).value_or(-1) < 0) return false;
    before = std::move(tangent);
  }
  return true;
}

/// One edge, the anchor, keeps its tangent. Those of the others are spread to both sides of it.
void append_stubs(std::span<FanEdge> fan, Arc::Form form, std::vector<Stub>& stubs) {
  const double unit = std::ranges::max(fan, {}, &FanEdge::ulp).ulp;
  std::ranges::stable_sort(fan, {}, [&](const FanEdge& edge) { return edge.curvature(unit); });
  if (are_tangents_in_order(fan)) return;

  // A straight edge cannot turn, so it is the anchor. Rounding has turned it by about an ulp over
  // its length, and stubs that are no longer can follow that.
  const auto straight =
      std::ranges::find_if(fan, [](const FanEdge& edge) { return edge.incident->is_straight; });
  const auto count = static_cast<double>(fan.size());
  // A stub that is a share f of its arc may turn by 2^-53 / f, and its bulge can be set to within
  // 2^-53 f. So there is room for n tangents if f is well below 1 / sqrt(n).
  const auto share_of = [&](const FanEdge& edge) {
    const double share = 0.25 / std::sqrt(count);
    return straight == fan.end() ? share : std::min(share, straight->chord / edge.chord);
  };
  const auto leeway_of = [&](const FanEdge& edge) {  // The angle that moves its stub by an ulp.
    return 4 * (edge.ulp / edge.chord) / share_of(edge);
  };
  const auto anchor =
      straight != fan.end() ? straight : std::ranges::min_element(fan, {}, leeway_of);
  const MinorArc& base = anchor->incident->arc;
  const ExactVector common = tangent_by_bulge(base.from, base.to, to_rational(base.bulge));
  const auto add = [&](const FanEdge& edge, double angle, double gap) {
    if (edge.incident->is_straight) return;
    const ExactVector tangent = complex_product(common, {1, to_rational(angle)});
    std::optional<Stub> stub = stub_of(edge, share_of(edge), tangent, gap / 3, unit, form);
    if (stub) stubs.push_back(*std::move(stub));
  };

  // The gap before an edge turns all that lie beyond it too, so it is 1 / n of their least leeway.
  add(*anchor, 0, leeway_of(std::ranges::min(fan, {}, leeway_of)) / count);
  const auto spread = [&](std::vector<FanEdge> outwards, int sense) {
    std::vector<double> gaps(outwards.size() + 1, std::numeric_limits<double>::infinity());
    for (std::size_t i = outwards.size(); i-- > 0;) {
      gaps[i] = std::min(gaps[i + 1], leeway_of(outwards[i]) / count);
    }
    double angle = 0;
    for (std::size_t i = 0; i < outwards.size(); ++i) {
      angle += sense * gaps[i];
      add(outwards[i], angle, gaps[i]);
    }
  };
  spread({anchor + 1, fan.end()}, 1);
  spread({std::reverse_iterator(anchor), fan.rend()}, -1);
}

}  // namespace

std::vector<Stub> stubs_for_fans(std::span<const IncidentEdge> edges, Arc::Form form) {
  std::vector<FanEdge> star;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const MinorArc& arc = edges[i].arc;
    const Xy chord = Xy::of(arc.to) - Xy::of(arc.from);
    const double length = chord.length();
    const double own_ulp = ulp((Box::of(arc.from, arc.to) | Box::of(arc.apex)).magnitude());
    if (!std::isfinite(length) || length < 0x1p20 * own_ulp) continue;
    const Xy along = chord / length;
    const double square = arc.bulge * arc.bulge;
    const Xy direction = ((1 - square) * along - 2 * arc.bulge * along.left()) / (1 + square);
    star.push_back({i, &edges[i], direction, length, own_ulp});
  }
  std::ranges::stable_sort(star, {}, &FanEdge::pseudo_angle);

  // A fan is a run of neighbours whose directions differ by no more than their noise. The star is
  // cyclic, so it is first turned to start at a gap.
  const auto is_gap = [](const FanEdge& a, const FanEdge& b) {
    return (a.direction - b.direction).length() > a.noise() + b.noise();
  };
  const auto end_of_fan = [&](auto begin) {
    const auto last = std::adjacent_find(begin, star.end(), is_gap);
    return last == star.end() ? last : last + 1;
  };
  std::rotate(star.begin(), end_of_fan(star.begin()), star.end());
  std::vector<Stub> stubs;
  for (auto begin = star.begin(); begin != star.end();) {
    const auto end = end_of_fan(begin);
    const std::span<FanEdge> fan(std::exchange(begin, end), end);
    if (fan.size() >= smallest_fan) append_stubs(fan, form, stubs);
  }
  return stubs;
}

}  // namespace lamina::detail
