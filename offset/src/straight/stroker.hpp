// Draws chains as raw curves, whole or in sections.
#pragma once

#include "raw_curves.hpp"

#include <functional>
#include <vector>

namespace lamina::detail {

class Stroker {
 public:
  /// What is drawn of a chain.
  enum class Sides {
    /// The right side, of a ring of the area. A whole one counts the area too.
    right,
    both,
    /// The same, but the left side and the caps are round, and lose ties with the right side.
    right_in_front,
  };

  /// A stretch of a chain. At an end that is a cut, the next section overlaps it by an edge.
  struct Section {
    ChainView chain;
    bool starts_at_cut = false;
    bool ends_at_cut = false;

    [[nodiscard]] bool is_whole() const { return !starts_at_cut && !ends_at_cut; }
  };

  /// Where the edges of the two sides lie in the first ring that was drawn. The right side starts
  /// it, and the edges between the sides are caps.
  struct Layout {
    RawCurves::Corners corners{};  ///< Of the right side.
    std::uint32_t end_of_right = 0;
    std::uint32_t last_edge = 0;
  };

  Stroker(const Frame& frame, const OffsetOptions& style);

  [[nodiscard]] RawCurves new_curves() const { return {frame_, is_round_}; }
  /// The disc whose straight edges are at the distance that was asked for.
  [[nodiscard]] const PolygonalDisc& plain_disc() const { return plain_disc_; }
  Layout draw(const Section& section, Sides sides, RawCurves& curves) const;

  /// Cuts a chain into sections whose curves are not tangled, and calls take(section, layout,
  /// area) with the exact area that each covers, in their order. The chain of a section lasts only
  /// for that call.
  using Take = std::function<void(const Section&, const Layout&, const Geometry&)>;
  void cover_in_sections(ChainView chain, Sides sides, const Options& options,
                         const Take& take) const;

  /// Throws if the raw curves of these sides would have more vertices than the limit.
  void check_size(std::span<const Chain> rings, std::span<const Chain> paths, const Band& band,
                  const Options& options) const;

 private:
  /// The two sides of a section, each from its own start, and the disc that suits them.
  struct Plan {
    Chain right;
    Chain left;
    PolygonalDisc disc;
  };

  [[nodiscard]] Plan plan(ChainView chain, Sides sides) const;
  void cover(const Section& section, Sides sides, const Options& options, const Take& take) const;

  const Frame& frame_;
  Cap cap_;
  bool is_round_;
  bool always_bridges_;
  PolygonalDisc bridging_disc_;
  PolygonalDisc plain_disc_;
};

}  // namespace lamina::detail
