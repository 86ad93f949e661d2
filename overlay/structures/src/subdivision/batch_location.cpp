#include "resweep.hpp"
#include "search.hpp"

#include <lamina/internal/float_mode.hpp>

namespace lamina {
namespace detail {
namespace {

/// Halves a cloud of points until its box meets nothing of the map. It is then in one face. Once
/// the searches have cost about as much as a sweep would, a sweep locates the points that are left.
class BatchLocation {
 public:
  BatchLocation(const SubdivisionData& map, std::span<const Point> points)
      : map_(map), tree_(map.tree()), points_(points) {}

  std::vector<Cell> run() && {
    cells_.assign(points_.size(), map_.dcel.unbounded_face());
    std::vector<Query> queries;
    queries.reserve(points_.size());
    for (std::size_t i = 0; i < points_.size(); ++i) {
      const Box at = Box::of(points_[i]);
      queries.push_back({{at.left, at.bottom}, i});
    }
    locate_cloud(queries, deepest);
    if (!left_.empty()) sweep_those_left();
    return std::move(cells_);
  }

 private:
  struct Query {
    double at[2];
    std::size_t number;
  };

  static constexpr std::size_t smallest_cloud = 8;
  static constexpr int deepest = 64;
  static constexpr std::size_t steps_worth_a_swept_edge = 32;

  [[nodiscard]] bool is_searching_too_dear() const {
    return steps_ > steps_worth_a_swept_edge * (map_.edges.size() + points_.size());
  }

  void locate_cloud(std::span<Query> cloud, int levels) {
    if (cloud.size() < smallest_cloud || levels == 0 || is_searching_too_dear()) {
      return locate_each(cloud);
    }
    Box box;
    for (const Query& query : cloud) {
      box = box | Box{query.at[0], query.at[1], query.at[0], query.at[1]};
    }
    if (!tree_.overlaps(box)) {
      const Cell face = locate(map_, points_[cloud.front().number], &steps_);
      for (const Query& query : cloud) cells_[query.number] = face;
      return;
    }

    const Axis axis = box.right - box.left >= box.top - box.bottom ? x_axis : y_axis;
    const double middle =
        axis == x_axis ? box.left / 2 + box.right / 2 : box.bottom / 2 + box.top / 2;
    std::size_t low = 0;
    for (Query& query : cloud) {  // A partition without branches, which would be mispredicted.
      const bool is_low = query.at[axis] < middle;
      std::swap(query, cloud[low]);
      low += is_low ? 1 : 0;
    }
    if (low == 0) return locate_each(cloud);
    locate_cloud(cloud.first(low), levels - 1);
    locate_cloud(cloud.subspan(low), levels - 1);
  }

  void locate_each(std::span<const Query> cloud) {
    for (const Query& query : cloud) {
      if (is_searching_too_dear()) {
        left_.push_back(query.number);
      } else {
        cells_[query.number] = locate(map_, points_[query.number], &steps_);
      }
    }
  }

  void sweep_those_left() {
    Resweep input;
    input.add_map(map_, 0);
    for (std::uint32_t i = 0; i < left_.size(); ++i) input.add_point(points_[left_[i]], 1, i);
    const Arrangement swept = input.run();
    const Whereabouts places(swept, map_, 0);
    const Array<std::uint32_t> vertex_at = swept.vertices_of_sites();
    for (const InputPoint& point : swept.input.points) {
      const Path& path = swept.input.paths[point.path];
      if (path.layer == 1) cells_[left_[path.feature]] = places.vertices[vertex_at[point.site]];
    }
  }

  const SubdivisionData& map_;
  const BoxTree& tree_;
  std::span<const Point> points_;
  std::vector<Cell> cells_;
  std::size_t steps_ = 0;
  std::vector<std::size_t> left_;  // The numbers of the points that the searches have left.
};

}  // namespace
}  // namespace detail

std::vector<Cell> Subdivision::locate(std::span<const Point> points) const& {
  const detail::StandardFloatMode mode;
  return detail::BatchLocation(*data_, points).run();
}

}  // namespace lamina
