#include "inner_discs.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

double rough_length(Xy vector) { return std::sqrt(dot(vector, vector)); }

// With M and U as for a Slack, the point's coordinates are below 2M. Nearest doubles and their
// differences move the three points by less than 8U, the share moves the foot by less than 32U, and
// the last steps add less than 40U. All that is below 8 times the slack's length.
double rough_distance(const Summand::Edge& edge, Xy point) {
  const Xy along = Xy::of(*edge.to) - Xy::of(*edge.from);
  const Xy offset = point - Xy::of(*edge.from);
  const double square = dot(along, along);
  const double share = square > 0x1p-900 ? std::clamp(dot(offset, along) / square, 0.0, 1.0) : 0;
  return rough_length(offset - share * along);
}

/// Whether all edges but one are further from a point than `reach`, by their rough distance or by
/// that of their boxes.
bool is_clear(const Summand& summand, std::uint32_t except, Xy point, double reach) {
  const auto is_near = [&](const BoxTree::Branch& branch) {
    const Box& box = branch.box();
    const Xy gap{std::max({box.left - point.x, point.x - box.right, 0.0}),
                 std::max({box.bottom - point.y, point.y - box.top, 0.0})};
    return dot(gap, gap) <= reach * reach;
  };
  return summand.tree.search(
      Box{point.x - reach, point.y - reach, point.x + reach, point.y + reach}, is_near,
      [&](std::uint32_t i) {
        return i == except || rough_distance(summand.edges[i], point) > reach;
      });
}

}  // namespace

// A point that is nearer to one edge of a ring than to any other, and on its left, is in the area.
// Each centre is on the left, since the edge and the depth are over 30 times the slack's length.
std::vector<RoughDisc> inner_discs(const Summand& summand, const Slack& slack) {
  const double error = 8 * slack.length;
  const Box bounds = summand.tree.bounds();
  const double largest = std::min(bounds.right - bounds.left, bounds.top - bounds.bottom) / 4;
  std::vector<RoughDisc> discs(summand.edges.size());
  for (std::uint32_t i = 0; i < discs.size(); ++i) {
    const Summand::Edge& edge = summand.edges[i];
    const Xy along = Xy::of(*edge.to) - Xy::of(*edge.from);
    const Xy middle = Xy::of(*edge.from) + 0.5 * along;
    const double length = rough_length(along);
    discs[i] = {middle, -error};
    if (!edge.bounds_area || length < 4 * error) continue;
    double depth = largest;
    while (depth > std::max(length / 8, 4 * error)) {
      const Xy centre = middle + depth / length * Xy{-along.y, along.x};
      const double radius = rough_distance(edge, centre);
      if (is_clear(summand, i, centre, radius + 2 * error)) {
        discs[i] = {centre, radius - error};
        break;
      }
      depth /= 2;
    }
  }
  return discs;
}

}  // namespace lamina::detail
