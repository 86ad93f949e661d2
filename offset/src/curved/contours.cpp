#include "contours.hpp"

#include <algorithm>

namespace lamina::detail::curved {
namespace {

Contour contour_of(const Outline::Chain& chain, bool is_forward, Join join, bool is_set_back) {
  Contour contour;
  contour.strokes.reserve(chain.tracks.size());
  for (const Track& track : chain.tracks) {
    contour.strokes.push_back({is_forward ? track : track.reversed(), join, is_set_back});
  }
  if (!is_forward) std::ranges::reverse(contour.strokes);
  return contour;
}

/// Take a point that is within the radius of every point of a closed line. The offset curves of the
/// line's two sides add 0 to the winding number there, so only the radial segments that join their
/// edges can cover it. Those of a tiny edge may be dropped, which would leave a false hole.
bool may_get_false_hole(const Outline::Chain& path, const OffsetParameters& parameters) {
  const auto is_tiny = [&](const Track& track) {
    return (track.to - track.from).length() <= 2 * parameters.tiny;
  };
  return parameters.style.join != Join::bevel && larger_side(path.box) <= 2 * parameters.radius &&
         std::ranges::any_of(path.tracks, is_tiny);
}

/// A cap is the join of a line with its own way back.
Join join_for(Cap cap) {
  return cap == Cap::round ? Join::round : cap == Cap::square ? Join::square : Join::bevel;
}

}  // namespace

Contour contour_of_ring(const Outline::Chain& ring, const OffsetParameters& parameters) {
  Contour contour = contour_of(ring, parameters.is_outward, parameters.style.join, false);
  contour.bounds_area = true;
  return contour;
}

void add_contours(const Outline::Chain& path, const OffsetParameters& parameters,
                  std::vector<Contour>& contours) {
  const bool is_one_sided = parameters.setback > 0;
  Contour right = contour_of(path, true, parameters.style.join, false);
  Contour left =
      contour_of(path, false, is_one_sided ? Join::round : parameters.style.join, is_one_sided);
  if (path.is_closed) {
    contours.push_back(std::move(left));
    if (may_get_false_hole(path, parameters)) {
      // The disc round any vertex fills that hole, and is part of the offset anyway.
      const Stroke up{track_at(path.tracks[0].from), Join::round, is_one_sided};
      contours.push_back({{up, {up.reversed(), Join::round, is_one_sided}}});
    }
  } else {
    const Join cap = is_one_sided ? Join::round : join_for(parameters.style.cap);
    right.strokes.back().join = cap;
    left.strokes.back().join = cap;
    right.strokes.insert(right.strokes.end(), left.strokes.begin(), left.strokes.end());
  }
  contours.push_back(std::move(right));
}

}  // namespace lamina::detail::curved
