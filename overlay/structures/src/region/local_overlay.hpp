#pragma once

#include "border.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/labels.hpp>
#include <lamina/internal/workspace.hpp>

namespace lamina::detail {

/// The overlay of all of a region B with just the edges of a region A that it can affect.
class LocalOverlay {
 public:
  /// A's edges are left out where they lie clear of B's boundary, outside B; or inside B if
  /// `ignore_inside`. Both borders must stay as they are while this is in use.
  LocalOverlay(const Border& a, const Border& b, bool ignore_inside, const Options& options);

  /// Whether some area that was not left out lies in exactly these of A (bit 0) and B (bit 1).
  [[nodiscard]] bool has_area_in(LayerSet layers) const;

  /// Makes A, which this must be, the result of an operation that changes nothing left out.
  void apply(Operation operation, Border& a) const;

 private:
  /// What is known of one edge of the overlay.
  struct Sides {
    const InputEdge* of_a;
    const InputEdge* of_b;
    LayerSet above;
    LayerSet below;
  };

  Input gather(bool ignore_inside);
  [[nodiscard]] const BorderEdge& source(const InputEdge& edge) const;
  void label_edges();
  [[nodiscard]] bool is_in_a(const HalfEdge& edge) const;
  [[nodiscard]] LayerSet at_infinity() const;

  const Border& a_;
  const Border& b_;
  Workspace workspace_;
  Array<std::uint32_t> near_;  // The ids of A's edges that take part.
  Arrangement map_;
  Array<Sides> sides_;  // By edge.
};

}  // namespace lamina::detail
