#pragma once

#include <lamina/internal/arrangement.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

/// The arrangement of some paths with all cells of the zones, whose labels its faces have.
class Batch {
 public:
  /// A piece of a path's edge with the same labels beside it all along, in the path's direction.
  struct Stretch {
    std::uint32_t from;  ///< A vertex.
    std::uint32_t to;
    std::uint32_t left;  ///< A label.
    std::uint32_t right;
    const InputEdge* edge;
  };

  /// The last `paths` of the input are lines and points, with no empty one, and the others are the
  /// cells, which have these labels. The arrangement must outlive this.
  Batch(const Arrangement& map, std::size_t paths, std::span<const std::uint32_t> cell_labels);

  [[nodiscard]] const Arrangement& map() const { return map_; }
  [[nodiscard]] std::uint32_t label(const Face& face) const { return labels_[face.index()]; }
  [[nodiscard]] std::uint32_t vertex_at(std::uint32_t site) const { return vertex_at_[site]; }
  /// Where a path of the arrangement's input stood among those given.
  [[nodiscard]] std::size_t place_of(std::uint32_t path) const { return path - first_path_; }

  /// Those of one of the paths given, in order. O(log n) for each, whatever else crosses the path.
  [[nodiscard]] std::vector<Stretch> stretches(std::size_t path) const;

 private:
  /// From this vertex on, a run of collinear edges has these labels beside it.
  struct Change {
    std::uint32_t run;
    std::uint32_t vertex;
    std::uint32_t above;
    std::uint32_t below;
  };

  void label_faces(std::span<const std::uint32_t> cell_labels);
  void list_changes();
  void index_edges();

  const Arrangement& map_;
  std::size_t first_path_;
  Array<std::uint32_t> vertex_at_;
  std::vector<std::uint32_t> labels_;      // By face.
  std::vector<Change> changes_;            // By run, and then by vertex.
  std::vector<std::uint32_t> run_of_;      // By input edge.
  std::vector<std::size_t> first_corner_;  // By path, and then the total.
  std::vector<std::uint32_t> edge_from_;   // By corner: the input edge from there, or `none`.
};

}  // namespace lamina::detail
