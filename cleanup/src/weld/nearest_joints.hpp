#pragma once

#include "chains.hpp"

#include <lamina/internal/box_tree.hpp>

namespace lamina::detail {

/// Finds the nearest of a shrinking set of joints, exactly. Ties go to the lesser joint.
class NearestJoints {
 public:
  /// The set is that of the joints for which is_member(joint) holds.
  template <class IsMember>
  NearestJoints(const Joints& joints, const IsMember& is_member) : points_(joints.points) {
    std::vector<BoxTree::Entry> entries;
    for (std::uint32_t joint = 0; joint < joints.size(); ++joint) {
      if (is_member(joint)) entries.push_back({Box::of(points_[joint]), joint});
      if (!points_[joint].is_double()) {
        slack_ = std::max(slack_, 4 * ulp(Box::of(points_[joint]).magnitude()));
      }
    }
    tree_ = BoxTree(std::move(entries));
  }

  void remove(std::uint32_t joint) { tree_.remove(joint); }

  /// The nearest member but for the joint itself and a barred one, or `none`. If there is a limit,
  /// it is at most that far away.
  [[nodiscard]] std::uint32_t nearest(std::uint32_t joint, std::uint32_t barred,
                                      const Rational* limit) const;

  /// Both are within a few ulps of the true distance, and the second is no less.
  [[nodiscard]] double distance(std::uint32_t a, std::uint32_t b) const;
  [[nodiscard]] double distance_rounded_up(std::uint32_t a, std::uint32_t b) const;

 private:
  [[nodiscard]] double rough_distance(std::uint32_t a, std::uint32_t b) const;
  [[nodiscard]] double widened(double distance) const;
  [[nodiscard]] Rational squared_distance(std::uint32_t a, std::uint32_t b) const;

  std::span<const Point> points_;
  BoxTree tree_;
  double slack_ = 0x1p-1070;  // More than a distance loses to underflow and to rational points.
};

}  // namespace lamina::detail
