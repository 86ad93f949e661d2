// The edges and faces of an arrangement, measured in doubles.
#pragma once

#include <lamina/internal/bulge_arc.hpp>
#include <lamina/internal/curved_arrangement.hpp>

#include <vector>

namespace lamina::detail {

inline BulgeArc bulge_arc_of(const CurvedArrangement& curved, const HalfEdge& edge) {
  const SourceEdge piece = curved.source(edge);
  return piece_of(*curved.curves.node(piece).curve,
                  curved.curves.turn(piece, Arrangement::is_rightward(edge)),
                  rough_place(curved.points[edge.origin().index()]),
                  rough_place(curved.points[edge.target().index()]));
}

/// No less than the mean width of a bounded face, whose holes do not count.
inline double mean_width_of(const CurvedArrangement& curved, const Face& face) {
  std::vector<BulgeArc> arcs;
  for (const HalfEdge& edge : face.boundary()) {
    if (&edge.twin().face() != &face) arcs.push_back(bulge_arc_of(curved, edge));
  }
  const PathMeasures measures(arcs);
  return measures.mean_width() + measuring_error(measures.box);
}

/// Calls visit(const HalfEdge&) for the outer boundary of a face, and for its holes.
template <class Visit>
void for_each_edge_round(const Face& face, const Visit& visit) {
  for (const HalfEdge& edge : face.boundary()) visit(edge);
  for (const Cycle hole : face.holes()) {
    for (const HalfEdge& edge : hole) visit(edge);
  }
}

}  // namespace lamina::detail
