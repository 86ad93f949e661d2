// Triangle meshes in space.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lamina {

/// A closed surface of triangles in space. extrude() makes one, and write_off() and write_stl()
/// take it.
struct Solid {
  /// One triangle.
  struct Facet {
    std::array<std::uint32_t, 3> corners{};  ///< Counter-clockwise, seen from outside.
    std::array<double, 3> normal{};          ///< Outward, and of length 1 but for rounding.
  };

  std::vector<std::array<double, 3>> vertices{};  ///< x, y and z.
  std::vector<Facet> facets{};                    ///< Their corners index `vertices`.
  /// Along how many edges the surface touches itself. Their ends are listed more than once.
  std::size_t pinches = 0;
};

}  // namespace lamina
