// Detail that cannot matter to an offset, and is dropped before it is made.
#pragma once

#include "polygonal_disc.hpp"

namespace lamina::detail {

/// A path without tiny edges, which is closed if it was. Nothing moves by more than 70 δ.
Chain without_tiny_edges(ChainView path, const Frame& frame);

/// Bridges the dents in the right side of a chain with chords between its own vertices, so that
/// no error adds up. An open chain keeps its first and last edge, which aim its caps.
Chain bridged(ChainView chain, const Frame& frame, const PolygonalDisc& disc);

/// Whether all that a ring encloses is within the near distance of it, and δ.
bool is_narrow(ChainView ring, const Frame& frame);

}  // namespace lamina::detail
