// The faces as polygons, exact or rounded.
#include "data.hpp"
#include "pinches.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/face_rounding.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <unordered_map>

namespace lamina {
namespace detail {
namespace {

/// `Places` is scratch space by vertex: an array for all faces, and a hash table for one.
template <class Places>
class FaceWriter {
 public:
  FaceWriter(const SubdivisionData& map, GeometryBuilder& builder, Places places)
      : map_(map),
        builder_(builder),
        data_(builder.data()),
        lineage_(builder.lineage()),
        place_of_(std::move(places)) {}

  void write(const Face& face) {
    builder_.open(Geometry::Type::polygon);
    steps_.clear();
    ends_.clear();
    add_rings(face.boundary());
    // The outer boundary may pinch off holes, or reach them over a bridge.
    std::size_t shell = 0;
    while (shell + 1 < ends_.size() && !is_counter_clockwise(ring(shell))) ++shell;
    for (const Cycle hole : face.holes()) add_rings(hole);

    write_ring(ring(shell));
    for (std::size_t i = 0; i < ends_.size(); ++i) {
      if (i != shell) write_ring(ring(i));
    }
    builder_.close();
  }

 private:
  struct Stride {
    std::uint32_t vertex;
    const HalfEdge* edge;
  };
  using Ring = std::span<const Stride>;

  void add_rings(const Cycle& cycle) {
    walk_.clear();
    for (const HalfEdge& edge : cycle) walk_.push_back({edge.origin().index(), &edge});
    split_at_pinches(std::span(walk_), &Stride::vertex, place_of_,
                     [&](Ring simple, bool /*has_first*/) {
                       if (simple.size() < 3) return;  // There and back along one edge.
                       steps_.insert(steps_.end(), simple.begin(), simple.end());
                       ends_.push_back(steps_.size());
                     });
  }

  [[nodiscard]] Ring ring(std::size_t index) const {
    return {steps_.data() + (index == 0 ? 0 : ends_[index - 1]), steps_.data() + ends_[index]};
  }

  [[nodiscard]] bool is_counter_clockwise(Ring simple) const {
    return turns_left(simple, [&](const Stride& step) { return map_.direction(*step.edge); });
  }

  void write_ring(Ring simple) {
    for (const Stride& step : simple) {
      const Support line = map_.support(*step.edge);
      const bool is_inherited = line.left != map_.ends(*step.edge).left;
      write_point(step.vertex, is_inherited ? lineage_.supports.size() : none);
      if (is_inherited) lineage_.supports.push_back({*line.left, *line.right});
    }
    write_point(simple.front().vertex, none);
    builder_.end_path();
  }

  void write_point(std::uint32_t vertex, std::size_t support) {
    if (map_.marks.empty() || (map_.marks[vertex] & Arrangement::crowded) != 0) {
      lineage_.crowded.push_back(static_cast<std::uint32_t>(data_.points.size()));
    }
    data_.points.push_back(map_.points[vertex]);
    lineage_.support_of.push_back(static_cast<std::uint32_t>(support));
  }

  const SubdivisionData& map_;
  GeometryBuilder& builder_;
  GeometryData& data_;
  Lineage& lineage_;
  Places place_of_;
  std::vector<Stride> walk_;
  std::vector<Stride> steps_;  // The rings of one face, one after another.
  std::vector<std::size_t> ends_;
};

}  // namespace
}  // namespace detail

Geometry Subdivision::polygon(const Face& face) const {
  const detail::StandardFloatMode mode;
  data_->require(face);
  if (face.is_unbounded()) {
    throw Error(Error::Code::invalid_argument, "the unbounded face is no polygon");
  }
  detail::GeometryBuilder builder;
  detail::FaceWriter(*data_, builder, std::unordered_map<std::uint32_t, std::uint32_t>())
      .write(face);
  builder.data().is_result = true;
  return std::move(builder).finish();
}

Geometry Subdivision::polygons(const Options& options) const {
  const detail::StandardFloatMode mode;
  detail::GeometryBuilder builder;
  const std::size_t most_points = half_edges().size() + 2 * faces().size();
  builder.data().points.reserve(most_points);
  builder.lineage().support_of.reserve(most_points);
  builder.open(Geometry::Type::collection);
  detail::FaceWriter writer(*data_, builder, std::vector<std::uint32_t>(data_->points.size()));
  std::size_t done = 0;
  for (const Face& face : faces()) {
    detail::report_now_and_then(options, done++, faces().size());
    if (!face.is_unbounded()) writer.write(face);
  }
  builder.close();
  return std::move(builder).finish();
}

Rounded<Geometry> rounded(const Subdivision& map, const RoundingOptions& target,
                          const Options& options) {
  Rounded<Geometry> faces;
  if (!target.grid) {
    faces.value = target.exact ? map.polygons() : round_to_doubles(map, options, &faces.losses);
  } else if (target.exact) {
    faces.value = round_to_grid(map, *target.grid, options, &faces.losses);
  } else {
    faces.value = round_to_grid_in_doubles(map, *target.grid, options, &faces.losses);
  }
  return faces;
}

Geometry round_to_doubles(const Subdivision& map, const Options& options, RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  return detail::round_faces_to_doubles(map.polygons(options), options, counts);
}

Geometry round_to_grid(const Subdivision& map, NumberView step, const Options& options) {
  return round_to_grid(map, step, options, nullptr);
}

Geometry round_to_grid(const Subdivision& map, NumberView step, const Options& options,
                       RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  return detail::round_faces_to_grid(map.polygons(options), step, options, counts);
}

Geometry round_to_grid_in_doubles(const Subdivision& map, NumberView step, const Options& options,
                                  RoundingCounts* counts) {
  const detail::StandardFloatMode mode;
  const Geometry on_grid = detail::with_all_crowded(round_to_grid(map, step, options, counts));
  return detail::round_faces_to_doubles(on_grid, options, counts);
}

}  // namespace lamina
