// Raw offset curves: closed curves whose winding number counts the pieces that cover a point.
//
//      +---------+.           The pieces lie to the right of a chain: a quadrilateral for each
//      |         | '+         edge, and a fan for each left turn. Their sides along the chain, and
//      a-------->b---+        the radial segments that two of them share, cancel. What is left is
//                |   |        the raw curve. Each piece is still counter-clockwise after rounding,
//                c---+        so none can take away what another covers.
#pragma once

#include "polygonal_disc.hpp"

#include <lamina/internal/geometry_data.hpp>

#include <utility>
#include <vector>

namespace lamina::detail {

class RawCurves {
 public:
  /// Places among the points of the open ring.
  struct Corners {
    std::uint32_t end_of_first = 0;  ///< Of the corner at the start of a closed chain; else 0.
    std::uint32_t start_of_last = 0;
  };

  /// With `is_round`, every join and cap of the whole offset is round, so that an arc is needed
  /// only where its vertex is the nearest point.
  RawCurves(const Frame& frame, bool is_round);

  /// Adds the right side of a chain to the open ring. A `cap` at an end of an open chain says
  /// whether the side runs on.
  Corners add_side(ChainView chain, bool closed, const PolygonalDisc& disc, Cap start = Cap::flat,
                   Cap end = Cap::flat);
  /// Adds a round cap, after the side of an open chain.
  void add_round_cap(const PolygonalDisc& disc);
  /// Adds the chain itself, backwards.
  void add_way_back(ChainView chain);
  /// The points in the open ring.
  [[nodiscard]] std::uint32_t ring_size();
  /// Closes the ring, and adds one for each disc that stands in for its tiny edges.
  void end_ring(const PolygonalDisc& disc);

  /// A ring round a point, in which `direction` is that of a side.
  void add_dot(const Point& centre, Displacement direction, const PolygonalDisc& disc, Cap cap);

  /// One polygon with all the rings, for a fill rule to read.
  [[nodiscard]] Geometry finish() &&;

 private:
  struct Corner {
    const Point& vertex;
    const Run& before;
    const Run& after;
  };

  [[nodiscard]] bool is_tiny(const Run& run) const { return run.length < frame_.tiny(); }
  void add(const Point& vertex, Displacement by) { builder_.add(frame_.moved(vertex, by)); }
  void add_beside_tiny_edge(const Corner& corner, const PolygonalDisc& disc);
  void add_dent(const Corner& corner, double free_length, const PolygonalDisc& disc);
  void add_join(ChainView chain, std::size_t index, const Corner& corner,
                const PolygonalDisc& disc);
  void find_neighbours(ChainView chain, std::size_t index);
  void close_ring();

  const Frame& frame_;
  bool is_round_;
  GeometryBuilder builder_;
  std::size_t ring_begin_ = 0;
  std::vector<std::pair<const Point*, Displacement>> discs_;  // That the open ring still needs.

  // Of the last side.
  const Point* end_ = nullptr;
  std::vector<Run> runs_;
  std::vector<std::uint8_t> turns_right_;  // By vertex.

  // Of the last vertex.
  std::vector<Displacement> fan_;
  std::vector<Displacement> neighbours_;
};

}  // namespace lamina::detail
