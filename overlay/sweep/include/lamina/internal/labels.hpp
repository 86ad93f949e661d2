// Which inputs cover which faces.
//
// A tour of a spanning tree of the faces keeps a winding number for each ring up to date, at one
// step for each input edge that it crosses, and stores nothing for a face.
#pragma once

#include <lamina/internal/arrangement.hpp>
#include <lamina/internal/ring_nesting.hpp>

#include <cstdint>
#include <vector>

namespace lamina::detail {

/// One step of a tour: up the tree, over an edge and into a face, or back down.
struct TourStep {
  Cover cover;
  std::uint32_t face : 31;
  std::uint32_t is_up : 1;
  bool rises;  ///< Whether it goes from below the edge to above it.
};

/// A tour that starts and ends in the unbounded face, and goes up into each other face once. It
/// enters a face over its first edge, unless many input edges overlap there: then the tree is one
/// that crosses the fewest.
Array<TourStep> tour_of_faces(const Arrangement& map, const Workers& workers = {});

/// Whether a summed winding number is covered. Under Fill::polygons it counts polygons.
inline bool fills(Fill fill, int winding) {
  if (fill == Fill::even_odd) return winding % 2 != 0;
  if (fill == Fill::non_zero) return winding != 0;
  return fill == Fill::negative ? winding < 0 : winding > 0;
}

/// Which groups of rings cover the face that a tour is in. A group is an operand or a feature.
class Coverage {
 public:
  Coverage(const Arrangement& map, Fill fill, std::size_t groups)
      : map_(map),
        fill_(fill),
        rings_(fill == Fill::polygons ? map.input.paths.size() : 0, Ring{}, map.input.arena),
        totals_(groups, 0, map.input.arena) {}

  /// Steps over an edge. `group_of` takes a Path, and toggled(group) is called each time that
  /// covers(group) changes, which may be several times in one step.
  template <class GroupOf, class Toggled>
  void cross(const TourStep& step, GroupOf&& group_of, Toggled&& toggled) {
    map_.for_each_input_edge(step.cover, [&](const InputEdge& edge) {
      const Path& path = map_.input.paths[edge.path];
      if (!path.is_ring()) return;
      const int turn = edge.rightward == step.rises ? 1 : -1;
      const std::uint32_t group = group_of(path);
      const bool covered = covers(group);
      const bool is_summed = fill_ != Fill::polygons || path.is_oriented;
      totals_[group] += is_summed ? turn : wind(edge.path, path, turn);
      if (covers(group) != covered) toggled(group);
    });
  }

  [[nodiscard]] bool covers(std::uint32_t group) const { return fills(fill_, totals_[group]); }

 private:
  struct Ring {
    int winding = 0;
    RingCount around;  // For a shell: the rings of its polygon that wind here.
  };

  /// Returns the change in the number of polygons that cover.
  int wind(std::uint32_t ring, const Path& path, int turn) {
    const int was = std::exchange(rings_[ring].winding, rings_[ring].winding + turn);
    RingCount& around = rings_[path.shell].around;
    const RingCount before = around;
    around = around.after(kinds_.empty() ? path.kind : kinds_[ring],
                          int{was == 0} - int{was + turn == 0});
    if (const auto step = around.step_without_holes(before)) return *step;
    if (around.needs_classes() && kinds_.empty()) [[unlikely]] {
      classify_and_recount();
    }
    return around.covers() - before.covers();
  }

  /// No earlier face needed the classes, so all that was said of those stays true.
  void classify_and_recount();

  const Arrangement& map_;
  Fill fill_;
  Array<Ring> rings_;  // By path.
  Array<int> totals_;  // By group: the polygons that cover, or the summed winding number.
  std::vector<Path::Kind> kinds_;  // By path, once the rings have been classified.
};

/// A set of the first eight layers: bit i stands for layer i.
using LayerSet = std::uint8_t;

/// For each face, the layers that cover it.
Array<LayerSet> label_faces(const Arrangement& map, Fill fill, const Workers& workers = {});

/// The same for the edges and the vertices, with each layer taken as a closed point set.
struct CellLabels {
  CellLabels(const Arrangement& map, const Array<LayerSet>& faces);

  Array<LayerSet> edges;
  Array<LayerSet> vertices;
  Array<LayerSet> edges_on_lines;
  Array<LayerSet> vertices_on_lines;
  Array<LayerSet> vertices_at_points;  ///< A line that has collapsed is a point.
};

}  // namespace lamina::detail
