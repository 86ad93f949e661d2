#include "winding_faults.hpp"

#include <lamina/internal/labels.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// The winding number of each feature round the face that a tour is in.
class FeatureWindings {
 public:
  explicit FeatureWindings(const std::vector<bool>& is_disjoint)
      : is_disjoint_(is_disjoint), windings_(is_disjoint.size()), is_listed_(is_disjoint.size()) {}

  void add(std::uint32_t feature, int turn) {
    covering_ -= windings_[feature] > 0 ? 1 : 0;
    windings_[feature] += turn;
    covering_ += windings_[feature] > 0 ? 1 : 0;
    sum_ += turn;
    if (!is_listed_[feature]) suspects_.push_back(feature);
    is_listed_[feature] = true;
  }

  [[nodiscard]] int sum() const { return sum_; }

  /// Empty unless the face is a fault.
  std::vector<WindingFault::Culprit> culprits() {
    std::erase_if(suspects_, [&](std::uint32_t feature) {
      is_listed_[feature] = is_suspect(feature);
      return !is_listed_[feature];
    });
    std::ranges::sort(suspects_);
    const auto is_claimant = [&](std::uint32_t f) { return is_disjoint_[f] && windings_[f] > 0; };
    bool is_taken = sum_ <= 0 || std::ranges::count_if(suspects_, is_claimant) < covering_;

    std::vector<WindingFault::Culprit> found;
    for (const std::uint32_t feature : suspects_) {
      const bool gives_way = is_claimant(feature) && std::exchange(is_taken, true);
      if (gives_way || windings_[feature] != 1 || covering_ > 1) {
        found.push_back({feature, windings_[feature], gives_way});
      }
    }
    return found;
  }

 private:
  /// Features that overlapped others may go on doing so.
  [[nodiscard]] bool is_suspect(std::uint32_t feature) const {
    return windings_[feature] != 0 && (windings_[feature] != 1 || is_disjoint_[feature]);
  }

  const std::vector<bool>& is_disjoint_;
  std::vector<int> windings_;
  std::vector<std::uint32_t> suspects_;  // And those that have changed since culprits().
  std::vector<bool> is_listed_;          // By feature: whether it is among suspects_.
  int covering_ = 0;                     // How many features wind positively.
  int sum_ = 0;
};

}  // namespace

Windings find_winding_faults(const Arrangement& map, const std::vector<bool>& is_disjoint) {
  Windings found{Array<int>(map.dcel.faces().size(), 0, map.input.arena), {}};
  FeatureWindings here(is_disjoint);
  for (const TourStep& step : tour_of_faces(map)) {
    map.for_each_input_edge(step.cover, [&](const InputEdge& edge) {
      here.add(map.input.paths[edge.path].layer, (edge.rightward != 0) == step.rises ? 1 : -1);
    });
    if (!step.is_up) continue;
    found.by_face[step.face] = here.sum();
    std::vector<WindingFault::Culprit> culprits = here.culprits();
    if (!culprits.empty()) found.faults.push_back({step.face, std::move(culprits)});
  }
  std::ranges::sort(found.faults, {}, &WindingFault::face);
  return found;
}

}  // namespace lamina::detail
