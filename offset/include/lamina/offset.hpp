// Offsets whose bound holds after rounding. docs/offsets.md has the guarantees.
//
// Let S(r) be the true offset: for r > 0 all points within r of the operand, and for r < 0 the
// points of its area that are at least |r| from its outside. An offset by d with the tolerance T
// is valid, is already rounded, and lies between S(d) and the offset that goes T further. So its
// boundary is never nearer than |d|. Any geometry is a legal operand, as in a Boolean operation.
//
// A distance, a tolerance or a step is a double, an integer or a Rational, taken exactly. Each call
// throws Error::Code::invalid_argument for one that is not finite or a tolerance that cannot be
// kept, and Error::Code::too_many_vertices for one that would pass Options::max_vertices. The
// message names a value that works. An offset costs about as much as the union of n edges and the
// sides of its arcs, of which a full circle has 2.2 sqrt(|d| / T).
#pragma once

#include <lamina/export.h>
#include <lamina/arc.hpp>
#include <lamina/geometry.hpp>
#include <lamina/number.hpp>
#include <lamina/options.hpp>
#include <lamina/rounding.hpp>

#include <optional>
#include <vector>

namespace lamina {

class Region;

/// What fills the gap outside a corner. Only `round` keeps the band on both sides.
enum class Join {
  round,
  /// The edges run on until they meet, or are cut off at the limit. Never nearer than `round`.
  miter,
  /// A straight cut, which comes nearer to the corner. Never further than `round`.
  bevel,
  /// A miter that is cut off at the distance itself.
  square,
};

/// What ends an open path, and what a point becomes: a disc, an upright square, or nothing.
enum class Cap {
  round,
  /// The path runs on by the distance. Never nearer than `round`.
  square,
  /// Straight across the end, where it also trims the sides of a line that bends nearby. Never
  /// further than `round`.
  flat,
};

/// As in `offset(a, 2, {.join = Join::miter})`. Set fields by name, since later versions may add
/// some.
struct OffsetOptions {
  /// The width of the band. By default, the larger of a thousandth of the distance and the least
  /// that the rounding can keep, which is about 8 ulps, plus 2 steps of a grid.
  std::optional<Number> tolerance{};
  /// Puts the band on the near side, so that the boundary is never further than asked.
  bool within = false;
  /// The shape of the corners.
  Join join = Join::round;
  /// How far a miter may reach from its corner, in distances: from 1 to 1000.
  double miter_limit = 2;
  /// The shape of the ends of lines.
  Cap cap = Cap::round;
  /// Rounds to the multiples of this step. Write Rational(1, 1000), since 0.001 is not that.
  std::optional<Number> grid{};
  /// Leaves out the last rounding, to doubles. With a grid, the result then lies exactly on it.
  bool exact = false;
  /// What the arcs of a Shape are rounded to: `three_points` for WKT and WKB, `bulge` for DXF.
  Arc::Form form = Arc::Form::three_points;
  /// If not null, the rounding adds to these.
  RoundingCounts* counts = nullptr;
};

/// Polygons: `a` grown by a positive distance, or its area shrunk by a negative one. An offset by
/// 0 is the union, with its lines and points.
[[nodiscard]] LAMINA_API Geometry offset(const Geometry& a, NumberView distance,
                                         const OffsetOptions& style = {},
                                         const Options& options = {});

/// The same for a Region of region.hpp, which may be unbounded.
[[nodiscard]] LAMINA_API Region offset(const Region& a, NumberView distance,
                                       const OffsetOptions& style = {},
                                       const Options& options = {});

/// An offset for each distance, as in `offsets(a, {1, 2.5, -3})`. The operand is dissolved once.
[[nodiscard]] LAMINA_API std::vector<Geometry> offsets(const Geometry& a,
                                                       const std::vector<Number>& distances,
                                                       const OffsetOptions& style = {},
                                                       const Options& options = {});

/// The rings of a pocket: the offsets by -first, -first - step and so on, up to the last that is
/// not empty. Each is made from `a`, so no error adds up. Throws if `first` is negative or `step`
/// is not positive. Options::max_vertices limits all rings together.
[[nodiscard]] LAMINA_API std::vector<Geometry> insets(const Geometry& a, NumberView first,
                                                      NumberView step,
                                                      const OffsetOptions& style = {},
                                                      const Options& options = {});

/// What a disc can cover while it stays in the area: an offset by -radius and one back. With round
/// joins, the result lies in the true opening. With `within`, it holds the true opening, so that
/// what it leaves of `a` is surely out of reach. Throws if the radius is negative.
[[nodiscard]] LAMINA_API Geometry opening(const Geometry& a, NumberView radius,
                                          const OffsetOptions& style = {},
                                          const Options& options = {});
[[nodiscard]] LAMINA_API Region opening(const Region& a, NumberView radius,
                                        const OffsetOptions& style = {},
                                        const Options& options = {});

/// What a disc cannot cover while it stays outside: an offset by the radius and one back. With
/// round joins, the result holds the true closing. With `within`, it lies in the true closing.
/// Throws if the radius is negative.
[[nodiscard]] LAMINA_API Geometry closing(const Geometry& a, NumberView radius,
                                          const OffsetOptions& style = {},
                                          const Options& options = {});
[[nodiscard]] LAMINA_API Region closing(const Region& a, NumberView radius,
                                        const OffsetOptions& style = {},
                                        const Options& options = {});

/// Cutter compensation: lines that run beside each line of `paths`, in its order and direction, on
/// the left for a positive distance and on the right for a negative one. Each of their points
/// keeps the band from the whole of its line, so they break where that line leaves no room. Each
/// ring of a polygon counts as a closed line, just as it is written. A simple closed line gives
/// closed lines, each of which starts beside the first edge that it follows. Caps play no part.
/// Throws if `paths` holds a point.
[[nodiscard]] LAMINA_API Geometry offset_curve(const Geometry& paths, NumberView distance,
                                               const OffsetOptions& style = {},
                                               const Options& options = {});

}  // namespace lamina
