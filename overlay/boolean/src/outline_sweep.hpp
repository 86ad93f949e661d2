// A Boolean operation on areas in one sweep, which labels and selects as it goes. It holds the
// strands that the sweep line crosses and the boundary that it keeps, and never the arrangement.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/outline.hpp>

#include <limits>
#include <optional>

namespace lamina::detail {

/// Work that a sweep may do and need not, if another way is open.
struct ExcessWork {
  static constexpr std::size_t any = std::numeric_limits<std::size_t>::max();

  std::size_t detours = 0;           ///< See Depths.
  std::size_t buried_crossings = 0;  ///< Those that lie at least two deep in an operand.

  [[nodiscard]] bool exceeds(const ExcessWork& budget) const {
    return detours > budget.detours || buried_crossings > budget.buried_crossings;
  }
};

template <class AnyPoint>
struct BasicSweptOutline {
  explicit BasicSweptOutline(Arena* arena) : outline(arena), vertices(arena) {}

  Outline outline;
  BasicOutlineVertices<AnyPoint> vertices;
};
using SweptOutline = BasicSweptOutline<Point>;
using CurvedOutline = BasicSweptOutline<ArcPoint>;

/// For rings alone, in at most two layers. Returns nothing if the excess work exceeds the budget,
/// which does not depend on the workers. Afterwards the input has only its paths, whose rings it
/// may have classified. `strays`, if given, must be empty, and gets the input edges that somewhere
/// border no kept face, some more than once.
std::optional<SweptOutline> sweep_outline(Input& input, Operation operation, const Options& options,
                                          const Workers& workers, const ExcessWork& budget,
                                          std::vector<SourceEdge>* strays = nullptr);
std::optional<CurvedOutline> sweep_outline(CurvedInput& input, Operation operation,
                                           const Options& options, const Workers& workers,
                                           const ExcessWork& budget,
                                           std::vector<SourceEdge>* strays = nullptr);

}  // namespace lamina::detail
