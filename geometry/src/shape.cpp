#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>
#include <string>

namespace lamina {
namespace detail {
namespace {

/// Ends a path of `data`, which is a ring or not.
void end_shape_path(ShapeData& data, bool is_ring) {
  if (data.nodes.size() >= none / 4) {
    throw Error(Error::Code::limit, "a shape cannot hold 2^30 points or more");
  }
  const std::uint32_t begin = data.path_begin(static_cast<std::uint32_t>(data.path_ends.size()));
  data.path_ends.push_back(static_cast<std::uint32_t>(data.nodes.size()));
  if (!is_ring || begin == data.nodes.size()) return;
  const ArcPoint& first = data.nodes[begin].point;
  Node& last = data.nodes.back();
  // Only a ring that was given can be open, so its points are rational.
  if (same(first, last.point)) return;
  last.curve = make_curve(Arc(*rational_point(last.point), *rational_point(first)));
}

void add_chain(ShapeBuilder& builder, std::span<const Arc> edges) {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (i > 0 && !same(edges[i - 1].to(), edges[i].from())) {
      throw Error(Error::Code::invalid_argument,
                  "edge " + std::to_string(i) + " does not start where the one before it ends");
    }
    builder.add(edges[i]);
  }
}

}  // namespace

SimpleMembers::SimpleMembers(const Shape& shape) {
  for (Shape& part : simple_parts(shape)) {
    (part.type() == Shape::Type::polygon ? polygons : others).push_back(std::move(part));
  }
}

void ShapeBuilder::add(const Arc& edge) {
  if (is_path_empty()) nodes().push_back({ArcPoint(edge.from())});
  extend(nodes(), edge);
}

void ShapeBuilder::add(Nodes edge) {
  if (!is_path_empty()) nodes().pop_back();
  nodes().insert(nodes().end(), edge.begin(), edge.end() - 1);
  nodes().push_back({edge.back().point});
}

void ShapeBuilder::end_path() {
  structure_.end_path();
  end_shape_path(*data_, is_in_polygon_);
}

void ShapeBuilder::add_simple_member(const Shape& member) {
  open(member.type());
  for (std::size_t i = 0; i < member.path_count(); ++i) {
    const Nodes path = ShapeAccess::path(member, i);
    nodes().insert(nodes().end(), path.begin(), path.end());
    end_path();
  }
  close();
}

Shape ShapeBuilder::finish(std::uint32_t first_result) && {
  data_->first_result = first_result;
  return ShapeAccess::make(std::move(structure_).finish(), std::move(data_));
}

Shape ShapeBuilder::finish_result() && {
  structure_.simplify_type();
  return std::move(*this).finish(0);
}

Shape shape_of(ArcPoint point) {
  ShapeBuilder builder;
  builder.open(Shape::Type::point);
  builder.nodes().push_back({std::move(point)});
  builder.end_path();
  builder.close();
  return std::move(builder).finish(0);
}

Shape collect_shapes(std::span<const Shape> members, Shape::Type type, bool are_results) {
  std::vector<Geometry> structures;
  std::size_t size = 0;
  for (const Shape& member : members) {
    structures.push_back(ShapeAccess::structure(member));
    size += point_count(member);
  }
  const auto data = std::make_shared<ShapeData>();
  data->nodes.reserve(size);
  for (const Shape& member : members) {
    for (std::size_t i = 0; i < member.path_count(); ++i) {
      const Nodes path = ShapeAccess::path(member, i);
      data->nodes.insert(data->nodes.end(), path.begin(), path.end());
      end_shape_path(*data, false);
    }
  }
  if (are_results) data->first_result = 1;
  return ShapeAccess::make(Geometry::collect(structures, type), data);
}

// The geometry may be a member of a larger one. A copy, less its points, is the structure.
Shape shape_of(const ControlPoints& control) {
  GeometryBuilder own;
  own.add_member(control.geometry);
  const GeometryData& source = own.data();
  const GeometryData& whole = GeometryAccess::data(control.geometry);
  const std::uint32_t shift =
      whole.path_begin(whole.parts[GeometryAccess::part(control.geometry)].first_path);
  const auto data = std::make_shared<ShapeData>();
  data->nodes.reserve(source.points.size());
  for (const GeometryData::Part& part : source.parts) {
    if (part.type > Shape::Type::polygon) continue;
    for (std::uint32_t path = part.first_path; path < part.end_path; ++path) {
      const std::uint32_t begin = source.path_begin(path);
      for (std::uint32_t i = begin; i < source.path_ends[path]; ++i) {
        const Point* at = &source.points[i];
        if (i == begin) {
          data->nodes.push_back({ArcPoint(*at)});
        } else if (shift + i < control.is_middle.size() && control.is_middle[shift + i]) {
          extend(data->nodes, Arc(at[-1], at[0], at[1]));
          ++i;
        } else {
          extend(data->nodes, Arc(at[-1], at[0]));
        }
      }
      end_shape_path(*data, part.type == Shape::Type::polygon);
    }
  }
  Array<Point>().swap(own.data().points);
  own.data().lineage.reset();
  std::ranges::fill(own.data().path_ends, 0);
  return ShapeAccess::make(std::move(own).finish(), data);
}

ControlPoints control_points(const Shape& shape) {
  GeometryBuilder builder;
  builder.add_member(ShapeAccess::structure(shape));
  GeometryData& data = builder.data();
  std::vector<bool> is_middle;
  for (std::size_t path = 0; path < shape.path_count(); ++path) {
    const std::vector<Arc> edges = shape.path(path);
    if (!edges.empty()) data.points.push_back(edges.front().from());
    for (const Arc& edge :
         std::span(edges).first(ShapeAccess::path(shape, path).size() > 1 ? edges.size() : 0)) {
      if (edge.form() != Arc::Form::segment) {
        is_middle.resize(data.points.size());
        is_middle.push_back(true);
        data.points.push_back(edge.middle());
      }
      data.points.push_back(edge.to());
    }
    data.path_ends[path] = static_cast<std::uint32_t>(data.points.size());
  }
  return {std::move(builder).finish(), std::move(is_middle)};
}

}  // namespace detail

using detail::ShapeAccess;

Shape::Shape(const Geometry& geometry) {
  const detail::StandardFloatMode mode;
  *this = detail::shape_of({geometry, {}});
}

Shape Shape::curve(std::span<const Arc> edges) {
  const detail::StandardFloatMode mode;
  detail::ShapeBuilder builder;
  builder.open(Type::line_string);
  detail::add_chain(builder, edges);
  if (!edges.empty()) builder.end_path();
  builder.close();
  return std::move(builder).finish();
}

Shape Shape::polygon(const std::vector<std::vector<Arc>>& rings) {
  const detail::StandardFloatMode mode;
  detail::ShapeBuilder builder;
  builder.open(Type::polygon);
  for (const std::vector<Arc>& ring : rings) {
    detail::add_chain(builder, ring);
    if (!ring.empty() && ring.back().to() != ring.front().from()) {
      builder.add(Arc(ring.back().to(), ring.front().from()));
    }
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

Shape Shape::collect(std::span<const Shape> members, Type type) {
  return detail::collect_shapes(members, type,
                                std::ranges::all_of(members, ShapeAccess::is_result));
}

bool Shape::empty() const { return ShapeAccess::nodes(*this).empty(); }

bool Shape::has_arcs() const {
  return std::ranges::any_of(ShapeAccess::nodes(*this),
                             [](const detail::Node& node) { return node.turn != 0; });
}

std::vector<Shape> Shape::members() const {
  std::vector<Shape> members;
  for (Geometry& member : structure_.members()) {
    members.push_back(ShapeAccess::make(std::move(member), data_));
  }
  return members;
}

std::vector<Arc> Shape::path(std::size_t index) const {
  if (index >= path_count()) {
    throw Error(Error::Code::invalid_argument, "the shape has no path " + std::to_string(index));
  }
  const detail::StandardFloatMode mode;
  const detail::Nodes nodes = ShapeAccess::path(*this, index);
  std::vector<Arc> edges;
  const auto add = [&](detail::Nodes edge) {
    if (detail::append_exact_arcs(edge, edges)) return;
    throw Error(Error::Code::out_of_range,
                "the shape has a vertex that is irrational, and can only be written rounded");
  };
  if (nodes.size() == 1) add(nodes);
  detail::for_each_edge(nodes, add);
  return edges;
}

}  // namespace lamina
