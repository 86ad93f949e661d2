// What check() of validity.hpp finds.
#pragma once

#include <lamina/point.hpp>

namespace lamina {

/// Why a geometry is invalid, and where.
struct Defect {
  /// The rules of OGC Simple Features that can be broken.
  enum class Reason {
    ring_not_closed,
    too_few_points,
    self_intersection,       ///< Edges cross or share a stretch.
    ring_self_intersection,  ///< A ring comes back to one of its vertices.
    hole_outside_shell,
    nested_holes,
    nested_shells,
    disconnected_interior,
  };

  Reason reason{};  ///< to_string() puts it in words.
  Point place;      ///< Exact, and on a path at fault.

  friend bool operator==(const Defect&, const Defect&) = default;
};

}  // namespace lamina
