#include "placed_shape.hpp"
#include "strategy.hpp"

#include <lamina/internal/shape_result.hpp>

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/workspace.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// Polygons, or unions of some, that together cover what an operand's polygons do. As in the
/// cascaded union of straight polygons, near neighbours are united up a k-d tree where their boxes
/// lie deep, so that most buried crossings are never met.
class ShapeCascade {
 public:
  static constexpr std::size_t fewest_polygons = 32;

  ShapeCascade(const std::vector<Shape>& polygons, const Options& options) : options_(options) {
    if (options.progress) {
      options_.progress = [this, &options, all = polygons.size()](double /*share of one union*/) {
        return options.progress(static_cast<double>(done_) / static_cast<double>(all));
      };
    }
    std::vector<PlacedShape> leaves;
    leaves.reserve(polygons.size());
    for (const Shape& polygon : polygons) leaves.emplace_back(polygon, leaves.size());
    unite_tree(leaves);
  }
  ShapeCascade(const ShapeCascade&) = delete;
  ShapeCascade& operator=(const ShapeCascade&) = delete;
  ~ShapeCascade() = default;

  void add_to(CurvedInput& input, std::uint32_t layer, std::size_t first = 0) const {
    for (const PlacedShape& part : std::span(parts_).subspan(first)) input.add(part.shape, layer);
  }

 private:
  static constexpr double depth_to_unite = 3;

  void unite_tree(std::span<PlacedShape> leaves) {
    if (leaves.size() == 1) {
      ++done_;
      return parts_.push_back(std::move(leaves[0]));
    }
    const Box whole = box_of(leaves);
    const std::size_t half = split_in_half(leaves, whole);
    const std::size_t first = parts_.size();
    unite_tree(leaves.first(half));
    unite_tree(leaves.subspan(half));

    double depth = 0;  // How many boxes lie over a point of the whole, on average.
    for (const PlacedShape& part : std::span(parts_).subspan(first)) {
      depth += half_span(part.box, x_axis) / half_span(whole, x_axis) *
               (half_span(part.box, y_axis) / half_span(whole, y_axis));
    }
    if (!(depth >= depth_to_unite)) return;
    Workspace workspace;
    CurvedInput input(workspace.small());
    add_to(input, 0, first);
    parts_[first].shape = combine(Operation::unite, std::move(input), options_);
    parts_[first].box = whole;
    parts_.erase(parts_.begin() + first + 1, parts_.end());
  }

  Options options_;
  std::size_t done_ = 0;
  std::vector<PlacedShape> parts_;
};

/// An operand, with as much of its overlap united as pays.
class ShapeOperand {
 public:
  ShapeOperand(const Shape& shape, const Options& options) : shape_(shape) {
    if (options.fill != Fill::polygons || ShapeAccess::is_result(shape) ||
        shape.path_count() < ShapeCascade::fewest_polygons) {
      return;
    }
    SimpleMembers members(shape);
    if (members.polygons.size() < ShapeCascade::fewest_polygons) return;
    cascade_.emplace(members.polygons, options);
    others_ = std::move(members.others);
  }

  void add_to(CurvedInput& input, std::uint32_t layer) const {
    if (!cascade_) return input.add(shape_, layer);
    cascade_->add_to(input, layer);
    for (const Shape& other : others_) input.add(other, layer);
  }

 private:
  const Shape& shape_;
  std::optional<ShapeCascade> cascade_;
  std::vector<Shape> others_;
};

}  // namespace

Shape combine(Operation operation, CurvedInput&& input, const Options& options) {
  const CurvedArrangement curved = sweep(std::move(input), options);
  const Array<LayerSet> faces = label_faces(curved.map, options.fill);
  Selection selection = select_faces(curved.map, faces, operation);
  const bool contacts = options.contacts && operation == Operation::intersection;
  if (contacts || !curved.map.input.has_only_rings) {
    select_lines_and_points(curved.map, faces, operation, contacts, selection);
  }
  return extract(curved, std::move(selection));
}

}  // namespace detail

Shape detail::combine_shapes(Operation operation, const Shape& a, const Shape& b,
                             const Options& options) {
  detail::check_operation(operation);
  const detail::StandardFloatMode mode;
  const detail::ShapeOperand first(a, options);
  const detail::ShapeOperand second(b, options);
  detail::Workspace workspace;
  detail::CurvedInput input(workspace.for_points(detail::ShapeAccess::nodes(a).size() +
                                                 detail::ShapeAccess::nodes(b).size()));
  first.add_to(input, 0);
  second.add_to(input, 1);
  return detail::combine(operation, std::move(input), options);
}

std::vector<Containment> locate(const Shape& shape, std::span<const Point> points,
                                const Options& options) {
  const detail::StandardFloatMode mode;
  const detail::ShapeOperand operand(shape, options);
  std::vector<detail::Node> queries;
  queries.reserve(points.size());
  detail::CurvedInput input;
  operand.add_to(input, 0);
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    input.add({&queries.emplace_back(detail::Node{detail::ArcPoint(points[i])}), 1}, 1, i);
  }
  const detail::CurvedArrangement curved = sweep(std::move(input), options);
  const detail::Arrangement& map = curved.map;
  const auto faces = label_faces(map, options.fill);
  const detail::CellLabels labels(map, faces);
  const auto vertex_at = map.vertices_of_sites();

  std::vector<Containment> places(points.size(), Containment::outside);
  for (const detail::InputPoint& query : map.input.points) {
    const detail::Path& path = map.input.paths[query.path];
    const Vertex& vertex = map.dcel.vertex(vertex_at[query.site]);
    if (path.layer != 1 || (labels.vertices[vertex.index()] & 1) == 0) continue;
    bool is_inside = !vertex.is_isolated() || faces[vertex.face()->index()] != 0;
    for (const HalfEdge& edge : vertex.star()) is_inside &= faces[edge.face().index()] != 0;
    places[path.feature] = is_inside ? Containment::inside : Containment::boundary;
  }
  return places;
}

}  // namespace lamina
