#pragma once

#include "data.hpp"

#include <deque>
#include <span>

namespace lamina::detail {

/// Sweeps loose edges and points, each of which is a feature with the number that it is given.
/// This must outlive the use of its arrangement's input.
class Resweep {
 public:
  void add_edge(const Support& ends, const Support& support, std::uint32_t layer,
                std::uint32_t number) {
    const Segment& edge = segments_.emplace_back(Segment{*ends.left, *ends.right});
    const bool is_own = ends.left == support.left && ends.right == support.right;
    input_.add_edge(edge,
                    is_own ? edge : segments_.emplace_back(Segment{*support.left, *support.right}),
                    layer, number);
  }

  void add_point(const Point& point, std::uint32_t layer, std::uint32_t number) {
    add_edge({&point, &point}, {&point, &point}, layer, number);
  }

  /// The edges and isolated vertices of a map, numbered as the items of its tree.
  void add_map(const SubdivisionData& map, std::uint32_t layer) {
    for (const HalfEdge& edge : map.dcel.edges()) {
      add_edge(map.ends(edge), map.support(edge), layer, map.entry(edge).item);
    }
    for (const Vertex& vertex : map.dcel.vertices()) {
      if (vertex.is_isolated()) add_point(map.point(vertex), layer, map.entry(vertex).item);
    }
  }

  [[nodiscard]] Arrangement run(const Options& options = {.max_vertices = none}) {
    return sweep(std::move(input_), options);
  }

 private:
  std::deque<Segment> segments_;
  Input input_;
};

/// For each cell of a swept arrangement, the cell that holds it in a map that was one of its
/// layers.
struct Whereabouts {
  Whereabouts(const Arrangement& swept, const SubdivisionData& map, std::uint32_t layer);

  std::vector<Cell> faces;
  std::vector<Cell> edges;
  std::vector<Cell> vertices;
};

/// A map swept alone. If it is valid, that only numbers its records afresh.
struct Renumbering {
  explicit Renumbering(const SubdivisionData& map);

  Resweep input;
  Arrangement swept;
  Whereabouts old;
};

}  // namespace lamina::detail
