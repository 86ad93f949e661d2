#pragma once

#include "data.hpp"

namespace lamina::detail {

/// One edit that takes from a subdivision, and keeps its points, labels and tree in step with its
/// Dcel. It makes room for all its steps at the start, so that none can fail after another has
/// happened. The caller holds a StandardFloatMode and has checked the geometry.
class Removal {
 public:
  Removal(SubdivisionData& map, std::size_t steps);

  const Face& remove_edge(const HalfEdge& edge);
  void remove_isolated(const Vertex& vertex);
  /// Joins a rightward edge to the one before it. This allocates, and so must be the first step.
  const HalfEdge& join_edges(const HalfEdge& edge);

 private:
  SubdivisionData& map_;
  BoxTree& tree_;
};

}  // namespace lamina::detail
