// Flat caps on a line that bends near its end. docs/internals/offsets.md has the rule.
//
//       \   prong  /         The pieces beside the first edges of such a line reach across the
//        \   /\   /          straight cut through its end. So those edges are offset by themselves,
//         \ /  \ /           and what lies behind the cut is taken away. Edges further on are left
//          X    X            alone, since a line may well come back and pass behind its own end.
#pragma once

#include <lamina/boolean.hpp>
#include <lamina/internal/tracks.hpp>
#include <lamina/shape.hpp>

#include <functional>
#include <vector>

namespace lamina::detail {

/// The edges of a line from `first` up to `end`, and the cuts that trim their offset.
struct CapSection {
  std::size_t first;
  std::size_t end;
  bool is_cut_at_start;
  bool is_cut_at_end;
};

/// Gives edge k of an open line, counted from its start or from its end. The edge heads away from
/// that end, which is its origin, and its unit of length is the offset's distance.
using EdgeFromEnd = std::function<Track(bool is_from_start, std::size_t k)>;

/// Sections that together hold each edge and each corner of a line. None if it has no prong.
std::vector<CapSection> cap_sections(std::size_t edges, const EdgeFromEnd& edge_from_end);

/// Appends the offset of each section, less what lies behind its cuts. cover(first, end) is the
/// offset of those edges with flat caps, in which no join gets further than `reach` distances from
/// its vertex. beside(is_start, right, ahead) is the point that lies so many distances from an end.
template <class Area, class Cover, class Beside>
void add_cut_sections(const std::vector<CapSection>& sections, double reach, Cover cover,
                      Beside beside, const Options& options, std::vector<Area>& areas) {
  // A trimmed edge stays within 3 distances of the end. The cut runs through the very corners of
  // the cap, so that it shaves no sliver from that.
  const double size = 3 + 2 * reach;
  const auto behind_cut = [&](bool is_start) {
    const auto at = [&](double right, double ahead) { return beside(is_start, right, ahead); };
    return Area(Geometry::polygon(
        {{at(size, 0), at(1, 0), at(-1, 0), at(-size, 0), at(-size, -size), at(size, -size)}}));
  };
  for (const CapSection& section : sections) {
    Area area = cover(section.first, section.end);
    if (section.is_cut_at_start) area = difference(area, behind_cut(true), options);
    if (section.is_cut_at_end) area = difference(area, behind_cut(false), options);
    areas.push_back(std::move(area));
  }
}

}  // namespace lamina::detail
