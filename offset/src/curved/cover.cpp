#include "cover.hpp"

#include "flat_caps.hpp"
#include "operand.hpp"
#include "straight/tangle.hpp"

#include <lamina/internal/shape_data.hpp>

namespace lamina::detail::curved {
namespace {

/// Whether the curves cross so often that one sweep would be quadratic, to judge by their chords.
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

/// Sweeps raw curves. Their edges are in the form that will be written, so rounding has only to
/// touch those that the sweep cuts.
class Sweeper {
 public:
  Sweeper(const Gauge& gauge, const Options& options, Ranks* ranks)
      : gauge_(gauge), options_(with_fill(options, Fill::positive)), ranks_(ranks) {}

  /// Where the curves wind positively, or else negatively.
  [[nodiscard]] Shape area(std::span<const RawCurve> curves, bool is_positive = true) const {
    ShapeBuilder builder;
    std::size_t size = 0;
    for (const RawCurve& curve : curves) size += curve.size() + 3;
    builder.nodes().reserve(size + size / 2);
    builder.open(Shape::Type::polygon);
    for (const RawCurve& curve : curves) add(curve, is_positive, builder);
    builder.close();
    return dissolve(std::move(builder).finish(), options_);
  }

  /// Appends what the pieces of the edges from vertex `first` to vertex `last` cover, in sections
  /// that are not tangled. A section is closed by two spokes and the way back along the contour.
  void add_sections(const Contour& contour, const RawCurve& curve, std::size_t first,
                    std::size_t last, std::vector<Shape>& areas) const {
    {
      const RawCurve ring = section(contour, curve, first, last);
      if (last - first <= 8 || !are_tangled({&ring, 1})) return areas.push_back(area({&ring, 1}));
    }
    add_sections(contour, curve, first, (first + last) / 2, areas);
    add_sections(contour, curve, (first + last) / 2, last, areas);
  }

 private:
  static RawCurve section(const Contour& contour, const RawCurve& curve, std::size_t first,
                          std::size_t last) {
    const std::size_t strokes = contour.strokes.size();
    RawCurve ring{{curve[first].to, 0, Move::Kind::spoke}};
    for (std::size_t i = first + 1; i <= last; ++i) ring.push_back(curve[i % curve.size()]);
    std::size_t foot = last < curve.size() ? curve[last].foot : curve[0].foot + strokes;
    ring.push_back({contour.strokes[foot % strokes].from, 0, Move::Kind::spoke});
    while (foot > curve[first].foot) {
      const Stroke& stroke = contour.strokes[--foot % strokes];
      ring.push_back({stroke.from, -stroke.bulge, Move::Kind::base});
    }
    return ring;
  }

  /// An arc that is within half a unit of its chord is that. One along a contour keeps its bulge,
  /// so that it is the same both ways.
  [[nodiscard]] Arc edge(Xy from, Xy to, double bulge, Move::Kind kind) const {
    const Xy chord = to - from;
    const Xy rise = bulge * (chord / gauge_.unit);
    if (dot(rise, rise) <= 1) return {from.point(), to.point()};
    if (gauge_.style.form == Arc::Form::bulge || kind == Move::Kind::base) {
      return Arc::with_bulge(from.point(), to.point(), bulge);
    }
    return {from.point(), (from + 0.5 * (chord - bulge * chord.left())).point(), to.point()};
  }

  void add(const RawCurve& curve, bool is_forward, ShapeBuilder& builder) const {
    if (curve.size() < 2) return;
    const double half_turn = is_forward ? 1 : -1;
    if (gauge_.style.form == Arc::Form::three_points && ranks_ == nullptr && curve.size() == 2 &&
        curve[0].bulge == half_turn && curve[1].bulge == half_turn) {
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

  const Gauge& gauge_;
  Options options_;
  Ranks* ranks_;
};

Contour contour_of(const Outline::Chain& chain, bool is_forward, Join join, bool is_set_back) {
  Contour contour;
  contour.strokes.reserve(chain.tracks.size());
  for (const Track& track : chain.tracks) {
    contour.strokes.push_back({is_forward ? track : track.reversed(), join, is_set_back});
  }
  if (!is_forward) std::ranges::reverse(contour.strokes);
  return contour;
}

/// Round a point that is within the radius of all of a closed line, the rims of its two sides wind
/// 0 times in all. So only spokes cover that point, and those of tiny edges may be dropped.
bool rests_on_tiny_spokes(const Outline::Chain& path, const Gauge& gauge) {
  const auto is_tiny = [&](const Track& track) {
    return (track.to - track.from).length() <= 2 * gauge.tiny;
  };
  return gauge.style.join != Join::bevel && larger_side(path.box) <= 2 * gauge.radius &&
         std::ranges::any_of(path.tracks, is_tiny);
}

/// Appends the offset of a line whose flat caps would leave prongs. Returns whether it is one.
bool add_without_prongs(const Outline::Chain& path, const Gauge& gauge, const Options& options,
                        std::vector<Shape>& areas) {
  if (gauge.style.cap != Cap::flat || path.is_closed) return false;
  const std::vector<Track>& tracks = path.tracks;
  const auto from_end = [&](bool is_start, std::size_t k) {
    return is_start ? tracks[k] : tracks[tracks.size() - 1 - k].reversed();
  };
  const std::vector<CapSection> sections =
      cap_sections(tracks.size(), [&](bool is_start, std::size_t k) {
        const Xy origin = from_end(is_start, 0).from;
        Track track = from_end(is_start, k);
        track.from = (track.from - origin) / gauge.radius;
        track.to = (track.to - origin) / gauge.radius;
        track.radius /= gauge.radius;
        return track;
      });
  const auto cover_edges = [&](std::size_t first, std::size_t end) {
    const std::span<const Track> some = std::span(tracks).subspan(first, end - first);
    std::vector<Contour> contours;
    add_contours({{some.begin(), some.end()}, path.box}, gauge, contours);
    return cover(contours, true, gauge, options);
  };
  const auto beside = [&](bool is_start, double right, double ahead) {
    const Track end = from_end(is_start, 0);
    return (end.from + gauge.radius * (ahead * end.leaving - right * end.leaving.left())).point();
  };
  add_cut_sections(sections, reach_of(gauge.style), cover_edges, beside,
                   with_fill(options, Fill::polygons), areas);
  return !sections.empty();
}

}  // namespace

void add_contours(const Outline::Chain& path, const Gauge& gauge, std::vector<Contour>& contours) {
  const bool is_one_sided = gauge.setback > 0;
  Contour right = contour_of(path, true, gauge.style.join, false);
  Contour left =
      contour_of(path, false, is_one_sided ? Join::round : gauge.style.join, is_one_sided);
  if (path.is_closed) {
    contours.push_back(std::move(left));
    // The disc round any vertex holds all such points.
    if (rests_on_tiny_spokes(path, gauge)) {
      const Stroke up{track_at(path.tracks[0].from), Join::round, is_one_sided};
      contours.push_back({{up, {up.reversed(), Join::round, is_one_sided}}});
    }
  } else {
    const Cap cap = is_one_sided ? Cap::round : gauge.style.cap;
    right.strokes.back().join = left.strokes.back().join =
        cap == Cap::round ? Join::round : (cap == Cap::square ? Join::square : Join::bevel);
    right.strokes.insert(right.strokes.end(), left.strokes.begin(), left.strokes.end());
  }
  contours.push_back(std::move(right));
}

Shape cover(std::span<const Contour> contours, bool is_outward, const Gauge& gauge,
            const Options& options, Ranks* ranks) {
  std::vector<RawCurve> curves;
  curves.reserve(contours.size());
  for (const Contour& contour : contours) curves.push_back(raw_curve(contour, gauge));
  const Sweeper sweeper(gauge, options, ranks);
  report_share(options, 0, 1);
  if (!are_tangled(curves)) return sweeper.area(curves, is_outward);

  // The sections and the rings of the area add up to the raw curves. So wherever those wind
  // positively, one of these does. A Boolean operation unites heavy overlap in a balanced tree.
  std::vector<Shape> sections;
  std::vector<RawCurve> rings;
  for (std::size_t i = 0; i < contours.size(); ++i) {
    report_share(options, i, contours.size());
    sweeper.add_sections(contours[i], curves[i], 0, curves[i].size(), sections);
    if (!contours[i].bounds_area) continue;
    RawCurve& ring = rings.emplace_back();
    for (const Stroke& stroke : contours[i].strokes) {
      ring.push_back({stroke.to, stroke.bulge, Move::Kind::base});
    }
  }
  return combine(is_outward ? Operation::unite : Operation::difference,
                 sweeper.area(rings, is_outward), Shape::collect(sections),
                 with_fill(options, Fill::polygons));
}

// An inset is the offset of the complement: the same rings, reversed.
Shape offset_area(const Outline& outline, bool has_paths, const Gauge& gauge,
                  const Options& options) {
  std::vector<Contour> contours;
  for (const Outline::Chain& ring : outline.rings) {
    // No disc fits in so narrow a ring, so all of its inside is covered.
    if (ring.is_hole == gauge.is_outward && lesser_side(ring.box) <= 2 * gauge.radius) continue;
    contours.push_back(contour_of(ring, gauge.is_outward, gauge.style.join, false));
    contours.back().bounds_area = true;
  }
  std::vector<Shape> trimmed;
  if (has_paths) {
    for (const Outline::Chain& path : outline.paths) {
      if (!add_without_prongs(path, gauge, options, trimmed)) add_contours(path, gauge, contours);
    }
  }
  Shape rest = cover(contours, gauge.is_outward, gauge, options);
  if (trimmed.empty()) return rest;
  return unite(rest, Shape::collect(trimmed), with_fill(options, Fill::polygons));
}

}  // namespace lamina::detail::curved
