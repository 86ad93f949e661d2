// The union of some of an operand's polygons, kept as input for a later sweep.
#pragma once

#include "outline_sweep.hpp"

#include <span>
#include <vector>

namespace lamina::detail {

/// Rings that together wind `sign` times, 1 or -1, round the area of an outline that was swept from
/// `input`. A stray edge, such as a spike, covers nothing but may yet lie along the final result.
/// So it stays, as a ring that has collapsed.
template <class AnyInput>
class PartialUnion;

/// Each edge names the operands' edge that it lies on.
template <>
class PartialUnion<Input> {
 public:
  PartialUnion(const Input& input, SweptOutline&& swept, std::span<const SourceEdge> strays,
               int sign);

  /// This must outlive the input.
  void add_to(Input& input, std::uint32_t layer) const;

 private:
  Array<Point> points_;
  Array<UnitedCorner> corners_;
  Array<std::uint32_t> ends_;  // By ring.
};

/// Each piece holds the curve that it lies on.
template <>
class PartialUnion<CurvedInput> {
 public:
  PartialUnion(const CurvedInput& input, CurvedOutline&& swept, std::span<const SourceEdge> strays,
               int sign);

  void add_to(CurvedInput& input, std::uint32_t layer) const;

 private:
  std::vector<Node> nodes_;  // The last of each ring repeats its first.
  Array<std::uint32_t> ends_;
};

}  // namespace lamina::detail
