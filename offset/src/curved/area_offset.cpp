#include "area_offset.hpp"

#include "contours.hpp"
#include "cover.hpp"
#include "flat_caps.hpp"
#include "operand.hpp"

namespace lamina::detail::curved {
namespace {

/// Edge k of an open line, counted from its start or from its end, and heading away from there.
Track edge_from_end(const Outline::Chain& path, bool is_start, std::size_t k) {
  return is_start ? path.tracks[k] : path.tracks[path.tracks.size() - 1 - k].reversed();
}

/// The sections in which a line must be offset, so that nothing sticks out past its flat caps. None
/// if it can be offset whole. flat_caps.hpp has a picture.
std::vector<CapSection> sections_to_trim(const Outline::Chain& path,
                                         const OffsetParameters& parameters) {
  if (parameters.style.cap != Cap::flat || path.is_closed) return {};
  // cap_sections() measures from the end of the line, in units of the radius.
  return cap_sections(path.tracks.size(), [&](bool is_start, std::size_t k) {
    const Xy origin = edge_from_end(path, is_start, 0).from;
    Track track = edge_from_end(path, is_start, k);
    track.from = (track.from - origin) / parameters.radius;
    track.to = (track.to - origin) / parameters.radius;
    track.radius /= parameters.radius;
    return track;
  });
}

/// Appends the offset of each of those sections, cut off at the caps.
void add_trimmed_offsets(const Outline::Chain& path, const std::vector<CapSection>& sections,
                         const OffsetParameters& parameters, const Options& options,
                         std::vector<Shape>& areas) {
  const auto offset_of_edges = [&](std::size_t first, std::size_t end) {
    const std::span<const Track> edges = std::span(path.tracks).subspan(first, end - first);
    std::vector<Contour> contours;
    add_contours({{edges.begin(), edges.end()}, path.box}, parameters, contours);
    return cover(contours, true, parameters, options);
  };
  const auto point_by_end = [&](bool is_start, double right, double ahead) {
    const Track end = edge_from_end(path, is_start, 0);
    return (end.from + parameters.radius * (ahead * end.leaving - right * end.leaving.left()))
        .point();
  };
  add_cut_sections(sections, reach_of(parameters.style), offset_of_edges, point_by_end,
                   with_fill(options, Fill::polygons), areas);
}

}  // namespace

Shape offset_area(const Outline& outline, bool has_paths, const OffsetParameters& parameters,
                  const Options& options) {
  std::vector<Contour> contours;
  for (const Outline::Chain& ring : outline.rings) {
    // A ring that shrinks vanishes if it is too narrow for a disc of the radius.
    const bool shrinks = ring.is_hole == parameters.is_outward;
    if (shrinks && lesser_side(ring.box) <= 2 * parameters.radius) continue;
    contours.push_back(contour_of_ring(ring, parameters));
  }
  std::vector<Shape> trimmed;
  if (has_paths) {
    for (const Outline::Chain& path : outline.paths) {
      const std::vector<CapSection> sections = sections_to_trim(path, parameters);
      if (sections.empty()) {
        add_contours(path, parameters, contours);
      } else {
        add_trimmed_offsets(path, sections, parameters, options, trimmed);
      }
    }
  }
  Shape rest = cover(contours, parameters.is_outward, parameters, options);
  if (trimmed.empty()) return rest;
  return unite(rest, Shape::collect(trimmed), with_fill(options, Fill::polygons));
}

}  // namespace lamina::detail::curved
