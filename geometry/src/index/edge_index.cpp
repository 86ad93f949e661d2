#include <lamina/internal/edge_index.hpp>

#include <algorithm>

namespace lamina::detail {

void EdgeIndex::build_tree() {
  std::vector<BoxTree::Entry> entries;
  entries.reserve(arcs_.size());
  for (std::uint32_t i = 0; i < arcs_.size(); ++i) {
    const BulgeArc& arc = arcs_[i];
    if (!arc.from.is_finite() || !arc.to.is_finite() || !std::isfinite(arc.length())) continue;
    entries.push_back(arc.bulge == 0 ? BoxTree::Entry::of(arc.from.point(), arc.to.point(), i)
                                     : BoxTree::Entry{arc.box() & Box::everything(), i});
  }
  tree_ = BoxTree(std::move(entries));
}

std::optional<EdgeIndex::Foot> EdgeIndex::nearest(
    Xy point, double reach, const std::function<bool(const Foot&)>& accept) const {
  if (!point.is_finite() || !(reach >= 0)) return std::nullopt;
  const Box window{point.x - reach, point.y - reach, point.x + reach, point.y + reach};
  std::optional<Foot> best;
  tree_.search_nearest(
      {window & Box::everything()},
      [&](const Box& box) {
        const double away = distance(box, point);
        return away <= reach ? away : HUGE_VAL;
      },
      [&](std::uint32_t edge) {
        const double parameter = arcs_[edge].nearest(point);
        const Xy place = arcs_[edge].at(parameter);
        const Foot foot{edge, paths_[edge], parameter, place, (place - point).length()};
        const bool is_better =
            foot.distance < reach || (foot.distance == reach && (!best || edge < best->edge));
        if (is_better && (!accept || accept(foot))) {
          best = foot;
          reach = foot.distance;
        }
        return reach;
      });
  return best;
}

// The edge nearest to the middle of a stretch accounts for all that lies between the feet of its
// ends. What is left on either side is tried again, until it is shorter than the distance so far.
std::optional<double> EdgeIndex::greatest_distance(std::span<const BulgeArc> path,
                                                   double reach) const {
  double greatest = 0;
  std::vector<BulgeArc> stretches(path.rbegin(), path.rend());
  while (!stretches.empty()) {
    const BulgeArc stretch = stretches.back();
    stretches.pop_back();
    const std::optional<Foot> foot = nearest(stretch.at(0), reach);
    if (!foot || !std::isfinite(stretch.length())) return std::nullopt;
    const BulgeArc& beside = arcs_[foot->edge];
    const auto [first, last] =
        std::minmax({stretch.nearest(beside.from), stretch.nearest(beside.to), 0.0});
    for (const double parameter : {first, (first + last) / 2, last}) {
      const Xy point = stretch.at(parameter);
      const double away = (beside.at(beside.nearest(point)) - point).length();
      if (!(away <= reach)) return std::nullopt;
      greatest = std::max(greatest, away);
    }
    for (const BulgeArc& rest : {stretch.between(-1, first), stretch.between(last, 1)}) {
      if (rest.length() > greatest / 2 + measuring_error(stretch.box())) stretches.push_back(rest);
    }
  }
  return greatest;
}

}  // namespace lamina::detail
