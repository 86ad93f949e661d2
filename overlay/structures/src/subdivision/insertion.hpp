#pragma once

#include "data.hpp"

#include <vector>

namespace lamina::detail {

/// One edit that adds to a subdivision, and keeps its points, labels and tree in step with its
/// Dcel.
///
/// What a step needs depends on the steps before it, so it cannot all be had in advance. Instead
/// each step happens wholly or not at all, and first makes room for taking itself back. The caller
/// holds a StandardFloatMode and has checked the geometry.
class Insertion {
 public:
  explicit Insertion(SubdivisionData& map) : map_(map), tree_(map.tree()) {}
  Insertion(const Insertion&) = delete;
  Insertion& operator=(const Insertion&) = delete;
  /// Takes back the steps that were not committed, last first.
  ~Insertion();

  /// The vertex at a point of a cell. A split edge keeps its record on the left.
  const Vertex& make_vertex(const Point& point, Cell cell);

  /// The rightward edge between two vertices that have only a face or that edge between them. An
  /// edge that was there is a dummy no longer.
  const HalfEdge& make_edge(const Vertex& left, const Vertex& right,
                            const std::shared_ptr<const Segment>& support);

  void commit() noexcept;

 private:
  struct Step {
    enum class Kind { new_vertex, split_edge, new_edge, lost_mark };

    Kind kind;
    /// Of a split edge, the new part. Of a new edge, the half that borders the new face, or else
    /// one that points away from the outer boundary.
    Cell record;
  };

  void make_room();
  const Vertex& add_vertex(const Point& point, const Face& face);
  const Vertex& split_edge(const Point& point, const HalfEdge& edge);
  void note_vertex(const Vertex& vertex, const Point& point);
  void take_back(const Step& step);
  void take_back_edge(const HalfEdge& edge);

  SubdivisionData& map_;
  BoxTree& tree_;
  std::vector<Step> steps_;
};

}  // namespace lamina::detail
