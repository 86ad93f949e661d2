#include "cover.hpp"

#include "operand.hpp"
#include "straight/tangle.hpp"

#include <lamina/internal/shape_data.hpp>

namespace lamina::detail::curved {
namespace {

/// Whether the curves cross themselves so often that one sweep of them would be quadratic. That is
/// estimated from a polyline, with one chord for a flat arc and two for any other.
bool are_tangled(std::span<const RawCurve> curves) {
  GeometryBuilder chords;
  chords.open(Geometry::Type::polygon);
  for (const RawCurve& curve : curves) {
    Xy from = curve.back().to;
    chords.add(from.point());
    for (const Move& move : curve) {
      if (std::abs(move.bulge) > 0.25) chords.add(halfway(from, move.to, move.bulge).point());
      from = move.to;
      chords.add(from.point());
    }
    chords.end_path();
  }
  chords.close();
  return is_tangled(std::move(chords).finish());
}

/// The part of a raw curve from vertex `first` to vertex `last`, closed to a ring: a radial segment
/// leads in to the contour, the ring runs back along that, and another leads out again.
///
///     first +---------->+ last       the raw curve
///           |           |
///           +<----------+            the contour
RawCurve closed_section(const Contour& contour, const RawCurve& curve, std::size_t first,
                        std::size_t last) {
  const std::size_t strokes = contour.strokes.size();
  RawCurve ring{{curve[first].to, 0, Move::Kind::radial}};
  for (std::size_t i = first + 1; i <= last; ++i) ring.push_back(curve[i % curve.size()]);
  std::size_t foot = last < curve.size() ? curve[last].foot : curve[0].foot + strokes;
  ring.push_back({contour.strokes[foot % strokes].from, 0, Move::Kind::radial});
  while (foot > curve[first].foot) {
    const Stroke& stroke = contour.strokes[--foot % strokes];
    ring.push_back({stroke.from, -stroke.bulge, Move::Kind::contour});
  }
  return ring;
}

/// The contour itself, as a ring that cancels the ways back of all its sections.
RawCurve ring_along(const Contour& contour) {
  RawCurve ring;
  for (const Stroke& stroke : contour.strokes) {
    ring.push_back({stroke.to, stroke.bulge, Move::Kind::contour});
  }
  return ring;
}

/// Finds the areas that raw curves wind round, by the exact sweep. It gives their arcs the form
/// that will be written, so that rounding has to move only those that the sweep cuts.
class WindingAreas {
 public:
  WindingAreas(const OffsetParameters& parameters, const Options& options, Ranks* ranks)
      : parameters_(parameters), options_(with_fill(options, Fill::positive)), ranks_(ranks) {}

  /// Where the curves wind positively, or else negatively.
  [[nodiscard]] Shape of(std::span<const RawCurve> curves, bool is_positive = true) const {
    ShapeBuilder builder;
    std::size_t size = 0;
    for (const RawCurve& curve : curves) size += curve.size() + 3;
    builder.nodes().reserve(size + size / 2);
    builder.open(Shape::Type::polygon);
    for (const RawCurve& curve : curves) add_ring(curve, is_positive, builder);
    builder.close();
    return dissolve(std::move(builder).finish(), options_);
  }

  /// Halves the part of a curve between two vertices until its sections are not tangled, and
  /// appends the area of each.
  void add_sections(const Contour& contour, const RawCurve& curve, std::size_t first,
                    std::size_t last, std::vector<Shape>& areas) const {
    constexpr std::size_t too_few_to_tangle = 8;
    if (const RawCurve ring = closed_section(contour, curve, first, last);
        last - first <= too_few_to_tangle || !are_tangled({&ring, 1})) {
      return areas.push_back(of({&ring, 1}));
    }
    add_sections(contour, curve, first, (first + last) / 2, areas);
    add_sections(contour, curve, (first + last) / 2, last, areas);
  }

 private:
  /// An arc whose sagitta is at most half a unit becomes its chord. An edge along a contour is
  /// always given by its bulge, so that it is the same arc in both directions, and cancels.
  [[nodiscard]] Arc edge(Xy from, Xy to, double bulge, Move::Kind kind) const {
    const Xy chord = to - from;
    const Xy twice_sagitta = bulge * (chord / parameters_.unit);
    if (dot(twice_sagitta, twice_sagitta) <= 1) return {from.point(), to.point()};
    if (parameters_.style.form == Arc::Form::bulge || kind == Move::Kind::contour) {
      return Arc::with_bulge(from.point(), to.point(), bulge);
    }
    return {from.point(), (from + 0.5 * (chord - bulge * chord.left())).point(), to.point()};
  }

  /// Whether two half circles can be written as one whole circle. Only three points can give one,
  /// it runs counter-clockwise, and it would have only one rank.
  [[nodiscard]] bool is_one_circle(const RawCurve& curve, bool is_forward) const {
    const double half_turn = is_forward ? 1 : -1;
    return parameters_.style.form == Arc::Form::three_points && ranks_ == nullptr &&
           curve.size() == 2 && curve[0].bulge == half_turn && curve[1].bulge == half_turn;
  }

  void add_ring(const RawCurve& curve, bool is_forward, ShapeBuilder& builder) const {
    if (curve.size() < 2) return;
    if (is_one_circle(curve, is_forward)) {
      builder.add(Arc(curve[1].to.point(), curve[0].to.point(), curve[1].to.point()));
      return builder.end_path();
    }
    for (std::size_t step = 0; step < curve.size(); ++step) {
      const std::size_t i = is_forward ? step : curve.size() - 1 - step;
      const Move& move = curve[i];
      const Xy from = curve[(i == 0 ? curve.size() : i) - 1].to;
      builder.add(is_forward ? edge(from, move.to, move.bulge, move.kind)
                             : edge(move.to, from, -move.bulge, move.kind));
      if (ranks_ != nullptr && move.is_in_front) {
        ranks_->emplace(builder.nodes().end()[-2].curve, move.rank);
      }
    }
    builder.end_path();
  }

  const OffsetParameters& parameters_;
  Options options_;
  Ranks* ranks_;
};

}  // namespace

Shape cover(std::span<const Contour> contours, bool is_outward, const OffsetParameters& parameters,
            const Options& options, Ranks* ranks) {
  std::vector<RawCurve> curves;
  curves.reserve(contours.size());
  for (const Contour& contour : contours) curves.push_back(raw_curve(contour, parameters));
  const WindingAreas areas(parameters, options, ranks);
  report_share(options, 0, 1);
  if (!are_tangled(curves)) return areas.of(curves, is_outward);

  // Divide and conquer. The winding numbers of the closed sections and of the operand's rings add
  // up to that of the raw curves. So wherever the curves wind positively, one of those does, and
  // the offset is their union. The cascaded union finds it without meeting most crossings.
  std::vector<Shape> sections;
  std::vector<RawCurve> rings;
  for (std::size_t i = 0; i < contours.size(); ++i) {
    report_share(options, i, contours.size());
    areas.add_sections(contours[i], curves[i], 0, curves[i].size(), sections);
    if (contours[i].bounds_area) rings.push_back(ring_along(contours[i]));
  }
  return combine(is_outward ? Operation::unite : Operation::difference, areas.of(rings, is_outward),
                 Shape::collect(sections), with_fill(options, Fill::polygons));
}

}  // namespace lamina::detail::curved
