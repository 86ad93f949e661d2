#include "stroker.hpp"

#include "simplification.hpp"
#include "tangle.hpp"

#include <lamina/boolean.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <numbers>

namespace lamina::detail {
namespace {

/// About the sum of the angles of the arcs on the right of a chain.
double left_turning(ChainView chain, const Frame& frame) {
  double sum = 0;
  Run before{};
  for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
    const Run after = frame.run(*chain[i], *chain[i + 1]);
    if (after.length < frame.tiny()) {
      sum += 2 * std::numbers::pi;
    } else if (i > 0 && before.direction.cross(after.direction) >= 0) {
      const double chord = (after.direction - before.direction).length();
      sum += chord + chord * chord * chord * (std::numbers::pi - 2) / 8;  // Right at 0 and at π.
    }
    before = after;
  }
  return sum;
}

/// A closed chain with its first edge once more.
Chain opened(ChainView ring) {
  Chain chain(ring.begin(), ring.end());
  chain.push_back(ring[1]);
  return chain;
}

}  // namespace

Stroker::Stroker(const Frame& frame, const OffsetOptions& style)
    : frame_(frame),
      cap_(style.cap),
      is_round_(style.join == Join::round && style.cap == Cap::round),
      always_bridges_(style.join == Join::round && !style.within),
      bridging_disc_(frame, style),
      plain_disc_(style.within ? bridging_disc_.inscribed() : bridging_disc_) {}

// Chords change the angles that a miter or a bevel shows, and need the disc at the near end of the
// band. Where either would be seen, they must earn it by halving a side.
Stroker::Plan Stroker::plan(ChainView chain, Sides sides) const {
  const Chain back = sides == Sides::right ? Chain() : reversed(chain);
  Plan plan{bridged(chain, frame_, bridging_disc_), bridged(back, frame_, bridging_disc_),
            bridging_disc_};
  const auto is_halved = [&](const Chain& side) {
    return !side.empty() && 2 * side.size() < chain.size();
  };
  if (always_bridges_ || is_halved(plan.right) || is_halved(plan.left)) return plan;
  return {Chain(chain.begin(), chain.end()), back, plain_disc_};
}

Stroker::Layout Stroker::draw(const Section& section, Sides sides, RawCurves& curves) const {
  if (section.chain.size() == 1) {
    curves.add_dot(*section.chain[0], {1, 0}, plain_disc_, cap_);
    return {};
  }
  const auto [right, left, disc] = plan(section.chain, sides);
  const PolygonalDisc left_disc = sides == Sides::right_in_front ? disc.narrower() : disc;
  Layout layout;
  if (section.is_whole() && is_closed(section.chain)) {
    layout.corners = curves.add_side(right, true, disc);
    layout.end_of_right = layout.last_edge = curves.ring_size();
    curves.end_ring(disc);
    if (left.empty()) return layout;
    curves.add_side(left, true, left_disc);
  } else if (sides == Sides::right) {
    curves.add_side(right, false, disc);
    curves.add_way_back(section.chain);
  } else {
    // With round caps, the sections are pseudo-discs, whose unions have few edges (Kedem, Livne,
    // Pach and Sharir, 1986). But such a cap could stick out of another shape, or hide a side.
    const Cap at_cut = is_round_ && sides == Sides::both ? Cap::round : Cap::flat;
    const Cap start = section.starts_at_cut ? at_cut : cap_;
    const Cap end = section.ends_at_cut ? at_cut : cap_;
    layout.corners = curves.add_side(right, false, disc, start, end);
    layout.end_of_right = curves.ring_size() - 1;
    if (end == Cap::round) curves.add_round_cap(left_disc);
    curves.add_side(left, false, left_disc, end, start);
    if (start == Cap::round) curves.add_round_cap(left_disc);
    layout.last_edge = curves.ring_size() - 1;
  }
  curves.end_ring(left_disc);
  return layout;
}

void Stroker::cover_in_sections(ChainView chain, Sides sides, const Options& options,
                                const Take& take) const {
  const Options positive = with_fill(options, Fill::positive);
  if (sides != Sides::right) return cover({chain}, sides, positive, take);
  // Round joins may as well cover the inner side too, and then the sections are pseudo-discs.
  if (is_round_) return cover({without_tiny_edges(chain, frame_)}, Sides::both, positive, take);
  cover({opened(chain), true, true}, sides, positive, take);
}

void Stroker::cover(const Section& section, Sides sides, const Options& options,
                    const Take& take) const {
  {
    RawCurves curves = new_curves();
    const Layout layout = draw(section, sides, curves);
    const Geometry raw = std::move(curves).finish();
    if (section.chain.size() <= 4 || !is_tangled(raw)) {
      return take(section, layout, dissolve(raw, options));
    }
  }
  if (section.is_whole() && is_closed(section.chain)) {
    return cover({opened(section.chain), true, true}, sides, options, take);
  }
  const std::size_t middle = section.chain.size() / 2;
  cover({section.chain.first(middle + 1), section.starts_at_cut, true}, sides, options, take);
  cover({section.chain.subspan(middle - 1), true, section.ends_at_cut}, sides, options, take);
}

void Stroker::check_size(std::span<const Chain> rings, std::span<const Chain> paths,
                         const Band& band, const Options& options) const {
  const VertexLimit allowance(options, VertexLimit::outline_bytes);
  constexpr double full_turn = 2 * std::numbers::pi;
  double corners = 0;
  for (const Chain& ring : rings) corners += static_cast<double>(ring.size());
  for (const Chain& path : paths) corners += 2 * static_cast<double>(path.size());
  const auto fits = [&](double turning) {
    return allowance.allows(
        static_cast<std::size_t>(std::min(corners + turning / plain_disc_.step(), 0x1p31)));
  };
  if (fits(corners * full_turn)) return;

  corners = 0;
  double turning = 0;
  const auto count = [&](ChainView chain, Sides sides) {
    const Plan sketch = plan(chain, sides);
    corners += static_cast<double>(sketch.right.size() + sketch.left.size());
    if (plain_disc_.has_round_joins()) {
      turning += left_turning(sketch.right, frame_) + left_turning(sketch.left, frame_);
    }
  };
  for (const Chain& ring : rings) count(ring, Sides::right);
  for (const Chain& path : paths) count(path, Sides::both);
  if (plain_disc_.has_round_joins()) turning += full_turn / 2 * static_cast<double>(rings.size());
  if (cap_ == Cap::round) turning += full_turn * static_cast<double>(paths.size());
  if (fits(turning)) return;

  // An arc whose sides span an angle a needs a² / 8 of its radius. Leave room for the crossings.
  const std::size_t limit = allowance.value();
  const double spare = static_cast<double>(limit) / 4 - corners;
  const double step = turning / spare;
  std::string cause = "at a tolerance of " + to_decimal(band.tolerance, 6) +
                      ", the offset would pass the limit of " + std::to_string(limit) + " vertices";
  if (spare > 0 && step < 0.5) {
    const Rational wider = band.tolerance + band.far * to_rational(step * step / 8);
    cause += "; at " + to_decimal(short_above(wider)) + " it would not";
  } else {
    const double needed = 4 * (corners + turning / plain_disc_.step());
    cause += "; a limit of " + std::to_string(static_cast<std::uint64_t>(needed)) + " would do";
  }
  throw Error(Error::Code::too_many_vertices, cause);
}

}  // namespace lamina::detail
