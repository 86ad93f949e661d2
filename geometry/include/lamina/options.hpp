// The options of operations: fill rules, threads, a limit, progress and cancelling.
//
// Any call that takes them may throw Error::Code::too_many_vertices or Error::Code::cancelled.
#pragma once

#include <cstddef>
#include <functional>

namespace lamina {

/// Which faces an operand's rings cover.
enum class Fill {
  /// A ring covers where it winds, either way. A listed hole that partly overlaps another ring of
  /// its polygon, or equals it, is cut out of the shell, and all other rings nest even-odd. So a
  /// valid polygon covers its shell less its holes, and an island listed as a hole is an island.
  polygons,
  /// The others test the summed winding number of all rings, counter-clockwise counting +1.
  even_odd,
  non_zero,
  positive,
  negative,
};

/// Told now and then what share of the current stage is done, from 0 to 1, on the calling thread.
/// Returning false cancels the call, which then throws Error::Code::cancelled.
using Progress = std::function<bool(double)>;

/// What every call that sweeps accepts, as in `intersection(a, b, {.contacts = true})`. A call
/// ignores what does not concern it. Set fields by name, since later versions may add some.
struct Options {
  /// For each operand that is a Geometry.
  Fill fill = Fill::polygons;
  /// For an intersection: also keep the edges and vertices where the operands only touch.
  bool contacts = false;
  /// The most threads to use, or 0 for as many as the machine allows. No result depends on it.
  unsigned threads = 1;
  /// An overlay with more vertices than this is refused, with Error::Code::too_many_vertices.
  /// 0 is as many as fit in the memory that the process can have, or 50 million if that is unknown.
  /// None can have more than 700 million. A Boolean operation on areas need not count the crossings
  /// that its result does not keep.
  std::size_t max_vertices = 0;
  /// Called during a long job, if it is set.
  Progress progress = nullptr;
};

}  // namespace lamina
