// Finds where edges that were moved have changed sides.
//
// The rings of a valid area wind once round it, and not at all round the rest of the plane. Where
// two of its edges have crossed over, the face between them has the winding number -1 or 2. Where
// an edge has crossed one of a neighbour, both wind round the face between them.
#pragma once

#include <lamina/internal/arrangement.hpp>

#include <cstdint>
#include <vector>

namespace lamina::detail {

/// A face that some feature winds round too often or negatively.
struct WindingFault {
  struct Culprit {
    std::uint32_t feature;
    int winding;
    bool gives_way;  ///< Whether it must lose the face, although it winds positively round it.
  };

  std::uint32_t face;
  std::vector<Culprit> culprits;  ///< In the order of the features.
};

struct Windings {
  Array<int> by_face;                ///< Summed over all features.
  std::vector<WindingFault> faults;  ///< In the order of the faces.
};

/// Each layer of the arrangement holds the moved rings of one feature.
///
/// A feature that was disjoint from all others must stay so. It gives way to any that was not, and
/// to any disjoint one that comes before it. It also gives way where the summed winding number is
/// not positive, since that face lies outside the moved outline of their union.
Windings find_winding_faults(const Arrangement& map, const std::vector<bool>& is_disjoint);

/// Calls visit(feature, Cycle) for the boundaries of each face that a feature must lose, as often
/// as it winds round the face. Adding those cycles in reverse takes its winding number there to 0.
template <class Visit>
void for_each_lost_boundary(const Arrangement& map, const Windings& windings, Visit&& visit) {
  for (const WindingFault& fault : windings.faults) {
    const Face& face = map.dcel.face(fault.face);
    for (const WindingFault::Culprit& culprit : fault.culprits) {
      for (int i = 0; culprit.gives_way && i < culprit.winding; ++i) {
        visit(culprit.feature, face.boundary());
        for (const Cycle hole : face.holes()) visit(culprit.feature, hole);
      }
    }
  }
}

}  // namespace lamina::detail
