// How a BoxTree deals entries out to its nodes. Nothing here can change what a search finds.
#pragma once

#include <lamina/internal/box_tree.hpp>

namespace lamina::detail {

/// Moves the first `count` entries along the longer side of their spread to the front.
void bisect(std::span<BoxTree::Entry> entries, std::size_t count);

/// The same, or else the first across the largest diagonal, if that leaves much thinner strips.
void bisect_diagonals(std::span<BoxTree::Entry> entries, std::size_t count);

}  // namespace lamina::detail
