#pragma once

#include "border.hpp"

#include <lamina/internal/arrangement.hpp>

#include <optional>
#include <vector>

namespace lamina::detail {

/// An edge of an arrangement that belongs to a border.
struct Piece {
  const HalfEdge* rightward;
  Support support;
  std::optional<Origin> origin;
  bool inside_above;
};

/// Joins pieces, given in the order of their edges, into border edges. Two become one where they
/// have the same origin and run straight through a vertex that has no other piece, unless the
/// vertex `is_fixed`. That array is by vertex, and may be empty.
std::vector<BorderEdge> join_pieces(const Arrangement& map, std::span<const Piece> pieces,
                                    std::span<const std::uint8_t> is_fixed);

}  // namespace lamina::detail
