// The boundary of a Boolean result, as the stages that trace and write it see it. They need no
// DCEL.
#pragma once

#include <lamina/boolean.hpp>
#include <lamina/internal/disjoint_sets.hpp>
#include <lamina/internal/input.hpp>

#include <vector>

namespace lamina::detail {

/// Whether an operation keeps a cell that lies in these of the layers 0 (bit 0) and 1 (bit 1).
inline bool keeps(Operation operation, unsigned layers) {
  // By operation, a bit for each of: neither, the first alone, the second alone, both.
  constexpr unsigned truth_tables[] = {0b1110, 0b1000, 0b0010, 0b0110};
  return (truth_tables[static_cast<int>(operation)] >> layers & 1U) != 0;
}

/// One edge of a result.
struct Step {
  static constexpr std::uint32_t junction = 1U << 31;  ///< Not just two written edges end there.
  static constexpr std::uint32_t straight = 1U << 30;  ///< A crossing that the result leaves out.

  std::uint32_t start;  ///< A vertex, and those flags.
  SourceEdge source;    ///< The first input edge under it.

  [[nodiscard]] std::uint32_t vertex() const { return start & (straight - 1); }
  [[nodiscard]] bool starts_at_junction() const { return (start & junction) != 0; }
  [[nodiscard]] bool goes_straight_on() const { return (start & straight) != 0; }
};

/// An edge with a kept face on one side alone, run with that face on its left.
struct Link {
  Step step;
  std::uint32_t next;  ///< The next such edge, turning through the kept faces.
};

/// The edges between kept faces and others.
struct Outline {
  explicit Outline(Arena* arena) : links(arena), polygons(arena) {}

  /// By their lesser ends, and at one vertex from the bottom up. Only the first link of each cycle
  /// needs to keep that order, which is that of the rings.
  Array<Link> links;
  DisjointSets polygons;  ///< The links round each connected interior.
};

/// What the vertices of an outline stand for. They are numbered through both arrays of points.
template <class AnyPoint>
struct BasicOutlineVertices {
  explicit BasicOutlineVertices(Arena* arena) : first(arena), others(arena), crowded(arena) {}

  [[nodiscard]] std::size_t size() const { return first.size() + others.size(); }
  AnyPoint& operator[](std::uint32_t vertex) {
    return vertex < first.size() ? first[vertex] : others[vertex - first.size()];
  }

  Array<AnyPoint> first;
  Array<AnyPoint> others;
  Array<std::uint32_t> crowded;  ///< In any order.
  /// For input with `operands`, by vertex.
  Array<std::uint8_t> is_input_vertex;
};
using OutlineVertices = BasicOutlineVertices<Point>;

}  // namespace lamina::detail
