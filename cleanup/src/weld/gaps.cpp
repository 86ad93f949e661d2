// Gaps between two free ends.
#include "gaps.hpp"

#include "links.hpp"
#include "nearest_joints.hpp"

#include <utility>

namespace lamina::detail {
namespace {

/// The ends of some chains that meet no other, matched two by two.
class FreeEnds {
 public:
  struct Pair {
    std::uint32_t first;
    std::uint32_t second;
  };

  explicit FreeEnds(std::span<const StrokeChain> chains)
      : joints(chains),
        search(joints, [&](std::uint32_t joint) { return joints.degree(joint) == 1; }),
        chains_(chains) {}

  [[nodiscard]] std::uint32_t end_at(std::uint32_t joint) const { return joints.ends_at(joint)[0]; }

  /// The joints that one gets by taking the nearest two, again and again. Two that are each other's
  /// nearest are such a pair, and a chain of nearest neighbours leads to them. So there are at most
  /// three searches for each pair.
  std::vector<Pair> match(const Rational* limit) {
    std::vector<Pair> pairs;
    std::vector<bool> is_done(joints.size());
    std::vector<std::uint32_t> trail;
    const auto take_last = [&] {
      const std::uint32_t joint = trail.back();
      trail.pop_back();
      search.remove(joint);
      is_done[joint] = true;
      return joint;
    };
    for (std::uint32_t start = 0; start < joints.size(); ++start) {
      if (joints.degree(start) == 1 && !is_done[start]) trail.push_back(start);
      while (!trail.empty()) {
        const std::uint32_t next = search.nearest(trail.back(), barred_to(trail.back()), limit);
        if (next == none) {
          take_last();
        } else if (trail.size() > 1 && next == trail[trail.size() - 2]) {
          const std::uint32_t last = take_last();
          take_last();
          pairs.push_back({std::min(last, next), std::max(last, next)});
        } else {
          trail.push_back(next);
        }
      }
    }
    return pairs;
  }

  Joints joints;
  NearestJoints search;

 private:
  /// A single line or minor arc cannot close on itself.
  [[nodiscard]] std::uint32_t barred_to(std::uint32_t joint) const {
    const std::vector<ChainEdge>& edges = chains_[end_at(joint) / 2].edges;
    const bool is_barred = edges.size() == 1 && std::abs(edges[0].arc.bulge()) <= 1;
    return is_barred ? joints.joint_of[end_at(joint) ^ 1] : none;
  }

  std::span<const StrokeChain> chains_;
};

bool ends_in_arc(std::span<const StrokeChain> chains, std::uint32_t end) {
  const std::vector<ChainEdge>& edges = chains[end / 2].edges;
  return (end % 2 == 0 ? edges.front() : edges.back()).arc.form() != Arc::Form::segment;
}

/// The limits are functions of the size of what is joined.
void join_pairs(std::vector<StrokeChain>& chains, const Rational* distance,
                const std::function<double(double)>& widest_gap,
                const std::function<double(double)>& greatest_shift) {
  FreeEnds ends(chains);
  const std::vector<FreeEnds::Pair> pairs = ends.match(distance);
  std::vector<GapLink> links;
  links.reserve(pairs.size());
  for (const auto& [a, b] : pairs) {
    links.push_back({ends.end_at(a), ends.end_at(b) / 2, ends.search.distance(a, b)});
  }
  const std::vector<std::optional<double>> sizes = sizes_joined_by(links, chains, widest_gap);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const std::optional<double> size = sizes[i];
    if (!size) continue;
    // The end of an arc gives way to that of a line, since it is the one that was computed, and
    // since the line may be parallel to an axis.
    auto [stays, moves] = pairs[i];
    if (ends_in_arc(chains, ends.end_at(stays)) && !ends_in_arc(chains, ends.end_at(moves))) {
      std::swap(stays, moves);
    }
    const auto try_to_move = [&](std::uint32_t joint, std::uint32_t onto) {
      const std::uint32_t end = ends.end_at(joint);
      return try_to_move_end(chains[end / 2], end % 2 == 0, ends.joints.points[onto],
                             links[i].width, greatest_shift(*size));
    };
    if (try_to_move(moves, stays) || try_to_move(stays, moves)) continue;
    const std::uint32_t end = ends.end_at(moves);
    add_bridge(chains[end / 2], end % 2 == 0, ends.joints.points[stays], links[i].width);
  }
  link_chains(chains);
}

}  // namespace

// A weld distance is compared exactly while the ends are matched, so no limit is left to apply.
void join_free_ends(std::vector<StrokeChain>& chains, const WeldTolerances& tolerances) {
  if (chains.empty() || tolerances.distance == 0) return;
  join_pairs(
      chains, tolerances.distance ? &*tolerances.distance : nullptr,
      [&](double size) { return tolerances.distance ? HUGE_VAL : tolerances.gap(size); },
      [&](double size) { return tolerances.shift(size); });
}

void bridge_wide_gaps(std::vector<StrokeChain>& chains) {
  join_pairs(
      chains, nullptr, [](double size) { return size / 2; }, [](double /*size*/) { return -1.0; });
}

std::vector<OpenEnd> open_ends_of(std::span<const StrokeChain> chains) {
  std::vector<StrokeChain> open;
  for (const StrokeChain& chain : chains) {
    if (!chain.is_closed()) open.push_back(chain);
  }
  FreeEnds ends(open);
  std::vector<OpenEnd> list;
  list.reserve(ends.joints.size());
  for (const Point& place : ends.joints.points) list.push_back({place});
  for (const auto& [a, b] : ends.match(nullptr)) {
    list[a].closing_distance = list[b].closing_distance = ends.search.distance_rounded_up(a, b);
  }
  return list;
}

}  // namespace lamina::detail
