// The choices here are made in plain doubles. They settle the shape of a cap, and whichever way one
// falls, the result keeps what is promised of flat caps.
#include "flat_caps.hpp"

#include "curved/outline.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

/// How many edges from one end of a line the cut there trims; 0 if that would change nothing.
///
/// The cut can trim edges as long as the line stays in front of it and within two distances of the
/// end, and has not turned by half a turn. A piece is a prong if it ends in the half disc that a
/// round cap would add. The cut trims up to the last prong. After a prong, or within one distance
/// of the end, it goes on to where the pieces no longer reach behind it, if there is such a place.
std::size_t trimmed_edges(std::size_t edges, bool is_start, const EdgeFromEnd& edge_from_end) {
  Track edge = edge_from_end(is_start, 0);
  const Xy ahead = edge.leaving;
  const auto is_behind = [&](Xy point) { return dot(point, ahead) < 0; };
  // Of the two points at the distance beside a point of the line, the one that is further back.
  const auto rear_corner = [&](Xy point, Xy tangent) {
    return is_behind(tangent.left()) ? point + tangent.left() : point - tangent.left();
  };
  // These two are of a corner or an arc, between the directions before it and after it.
  const auto faces_back = [&](Xy before, Xy after) {
    return is_behind(before) && !is_behind(after);
  };
  const auto passes_half_turn = [&](Xy before, Xy after) {
    return is_behind(before + after) && is_behind(before.left()) != is_behind(after.left());
  };

  if (!(edge.to.length() <= 2)) return 0;
  std::size_t trimmed = 0;
  bool is_near = edge.to.length() <= 1;
  bool has_overhang = false;
  bool is_prong = false;
  const auto may_go_on = [&] { return has_overhang && (is_near || is_prong || trimmed > 0); };
  for (std::size_t k = 1; k < edges; ++k) {
    const Xy before = edge.arriving;
    edge = edge_from_end(is_start, k);
    const bool starts_behind = is_behind(rear_corner(edge.from, edge.leaving));
    if (!starts_behind && may_go_on()) trimmed = k;
    // This corner is on the far side from any prong, and to trim it would leave a notch.
    if (passes_half_turn(before, edge.leaving)) return trimmed;
    if (is_prong) trimmed = k;
    if (!(edge.to.length() <= 2) || curved::furthest(edge, -1 * ahead) > 0 ||
        passes_half_turn(edge.leaving, edge.arriving)) {
      return trimmed;
    }
    const Xy corner = rear_corner(edge.to, edge.arriving);
    has_overhang = has_overhang || starts_behind || is_behind(corner) ||
                   faces_back(before, edge.leaving) || faces_back(edge.leaving, edge.arriving);
    is_near = is_near && edge.to.length() <= 1;
    is_prong = is_behind(corner) && corner.length() < 1;
  }
  return may_go_on() ? edges : 0;
}

}  // namespace

std::vector<CapSection> cap_sections(std::size_t edges, const EdgeFromEnd& edge_from_end) {
  // The start trims the edges before `head`, and the end those from `tail` on.
  const std::size_t head = trimmed_edges(edges, true, edge_from_end);
  const std::size_t tail = edges - trimmed_edges(edges, false, edge_from_end);
  std::vector<CapSection> sections;
  if (head == 0 && tail == edges) return sections;

  // A section holds the corner at its end by taking one edge of its neighbour, which has no more
  // cuts than it has itself.
  const std::size_t after_head = std::min(head + 1, edges);
  const std::size_t before_tail = tail == 0 ? 0 : tail - 1;
  if (head < tail) {
    if (head > 0) sections.push_back({0, after_head, true, false});
    sections.push_back({head, tail, false, false});
    if (tail < edges) sections.push_back({before_tail, edges, false, true});
  } else {
    if (tail > 0) sections.push_back({0, tail, true, false});
    if (head > 0 && tail < edges) sections.push_back({before_tail, after_head, true, true});
    if (head < edges) sections.push_back({head, edges, false, true});
  }
  return sections;
}

}  // namespace lamina::detail
