// The inside of a Shape. The caller holds a StandardFloatMode.
#pragma once

#include <lamina/internal/arc_paths.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/shape_value.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace lamina::detail {

/// The paths of a shape and of all its members. The last node of a ring repeats the first, or else
/// has the straight piece that closes the ring.
struct ShapeData {
  std::vector<Node> nodes;
  std::vector<std::uint32_t> path_ends;
  /// The parts from this one on each have the form of a Boolean result.
  std::uint32_t first_result = none;

  [[nodiscard]] std::uint32_t path_begin(std::uint32_t path) const {
    return path == 0 ? 0 : path_ends[path - 1];
  }
};

struct ShapeAccess {
  static const Geometry& structure(const Shape& shape) { return shape.structure_; }
  static const GeometryData::Part& part(const Shape& shape) {
    return GeometryAccess::data(shape.structure_).parts[GeometryAccess::part(shape.structure_)];
  }
  static Nodes path(const Shape& shape, std::size_t index) { return paths(shape, index, 1); }
  /// Those of all paths, one after another.
  static Nodes nodes(const Shape& shape) { return paths(shape, 0, shape.path_count()); }
  static bool is_result(const Shape& shape) {
    return !shape.data_ || GeometryAccess::part(shape.structure_) >= shape.data_->first_result;
  }
  /// Any part of the whole that the shape is a member of.
  static Shape other_part(const Shape& shape, std::uint32_t part) {
    return make(GeometryAccess::other_part(shape.structure_, part), shape.data_);
  }
  static Shape make(Geometry structure, std::shared_ptr<const ShapeData> data) {
    Shape shape;
    shape.structure_ = std::move(structure);
    shape.data_ = std::move(data);
    return shape;
  }

 private:
  static Nodes paths(const Shape& shape, std::size_t first, std::size_t count) {
    if (count == 0) return {};
    const auto path = static_cast<std::uint32_t>(part(shape).first_path + first);
    const Node* nodes = shape.data_->nodes.data();
    return {nodes + shape.data_->path_begin(path),
            nodes + shape.data_->path_ends[path + count - 1]};
  }
};

/// How many nodes a shape has, in constant time.
inline std::size_t point_count(const Shape& shape) { return ShapeAccess::nodes(shape).size(); }

Shape shape_of(ArcPoint point);

/// Shape::collect(), told whether the polygons of each member have the form of a Boolean result.
Shape collect_shapes(std::span<const Shape> members, Shape::Type type, bool are_results);

/// The polygons of a shape, and its lines and points, at any depth and in their order.
struct SimpleMembers {
  explicit SimpleMembers(const Shape& shape);

  std::vector<Shape> polygons;
  std::vector<Shape> others;  ///< None is empty.
};

/// Writes a Shape front to back, as a GeometryBuilder writes a Geometry.
class ShapeBuilder {
 public:
  void open(Shape::Type type) {
    structure_.open(type);
    is_in_polygon_ = type == Shape::Type::polygon;
  }
  void close() { structure_.close(); }

  /// Those of all paths so far. A new path starts with a node that is pushed here.
  [[nodiscard]] std::vector<Node>& nodes() { return data_->nodes; }
  /// Adds an edge to the open path, which starts there if it is empty.
  void add(const Arc& edge);
  void add(Nodes edge);
  /// Makes a path of the nodes added since the last one.
  void end_path();
  /// Copies in a polygon, a line or a point as the next member.
  void add_simple_member(const Shape& member);

  /// The parts from `first_result` on have the form of a Boolean result.
  [[nodiscard]] Shape finish(std::uint32_t first_result = none) &&;
  /// For a closed collection of the polygons, lines and points of a result, in the simplest type.
  [[nodiscard]] Shape finish_result() &&;

 private:
  [[nodiscard]] bool is_path_empty() const {
    return data_->nodes.size() == (data_->path_ends.empty() ? 0 : data_->path_ends.back());
  }

  GeometryBuilder structure_;
  std::shared_ptr<ShapeData> data_ = std::make_shared<ShapeData>();
  bool is_in_polygon_ = false;
};

/// A shape as WKT and WKB hold it: its paths as points, of which some are the middles of arcs.
struct ControlPoints {
  Geometry geometry;
  /// By point of the geometry's data, and false beyond its end. No two are side by side, and none
  /// is the end of a path.
  std::vector<bool> is_middle;
};

Shape shape_of(const ControlPoints& control);
/// Throws if a vertex is irrational.
ControlPoints control_points(const Shape& shape);

}  // namespace lamina::detail
