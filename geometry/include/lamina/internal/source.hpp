#pragma once

#include <lamina/geometry.hpp>

#include <cstdint>

namespace lamina::detail {

/// A piece of an overlay's input. Each cell of a subdivision has one number, its *label*, and a
/// source lies in the cells whose labels are in its ranges. So nothing is listed for each cell.
struct Source {
  enum class Kind : std::uint8_t { area, ring_edge, line_edge, point };

  Origin origin;  ///< Of an area or a point, only the layer and the feature.
  Kind kind = Kind::area;
  bool rightward = false;  ///< Whether an edge runs from its lesser end to its greater.

  [[nodiscard]] bool is_edge() const { return kind == Kind::ring_edge || kind == Kind::line_edge; }
};

/// The labels from `begin` up to but without `end`.
struct SourceRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  Source source;
};

/// The label that is in no range.
inline constexpr std::uint32_t no_label = 0;

}  // namespace lamina::detail
