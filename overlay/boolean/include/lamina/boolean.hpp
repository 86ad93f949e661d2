// Exact Boolean operations on polygons, lines and points.
//
// Any geometry is a legal operand, valid or not. The result is exact and valid by the OGC rules,
// with shells counter-clockwise, in the simplest type that holds it. Results can be fed back in
// any number of times without their numbers growing. For n edges that cross k times, an operation
// takes O((n + k) log n) time, and throws only as its Options say.
// docs/reference/semantics.md has the details.
#pragma once

#include <lamina/export.h>
#include <lamina/geometry.hpp>
#include <lamina/options.hpp>

namespace lamina {

/// The four Boolean operations.
enum class Operation { unite, intersection, difference, symmetric_difference };

/// The operation that is named; the four calls below are short for it. The difference is a less b.
[[nodiscard]] LAMINA_API Geometry combine(Operation operation, const Geometry& a, const Geometry& b,
                                          const Options& options = {});

/// What either covers.
[[nodiscard]] inline Geometry unite(const Geometry& a, const Geometry& b,
                                    const Options& options = {}) {
  return combine(Operation::unite, a, b, options);
}

/// What both cover. Where they only touch, that needs Options::contacts.
[[nodiscard]] inline Geometry intersection(const Geometry& a, const Geometry& b,
                                           const Options& options = {}) {
  return combine(Operation::intersection, a, b, options);
}

/// What a covers and b does not.
[[nodiscard]] inline Geometry difference(const Geometry& a, const Geometry& b,
                                         const Options& options = {}) {
  return combine(Operation::difference, a, b, options);
}

/// What just one covers.
[[nodiscard]] inline Geometry symmetric_difference(const Geometry& a, const Geometry& b,
                                                   const Options& options = {}) {
  return combine(Operation::symmetric_difference, a, b, options);
}

/// The union of one operand's own parts, which also repairs it.
[[nodiscard]] inline Geometry dissolve(const Geometry& a, const Options& options = {}) {
  return combine(Operation::unite, a, Geometry(), options);
}

}  // namespace lamina
