#include <lamina/error.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

template <class Operand>
std::vector<Operand> find_simple_parts(const Operand& whole) {
  std::vector<Operand> parts;
  for (std::vector<Operand> pending{whole}; !pending.empty();) {
    Operand next = std::move(pending.back());
    pending.pop_back();
    const std::vector<Operand> members = next.members();
    pending.insert(pending.end(), members.rbegin(), members.rend());
    if (members.empty() && !next.empty()) parts.push_back(std::move(next));
  }
  return parts;
}

template <class Operand>
Operand find_polygons(const Operand& whole) {
  using enum Geometry::Type;
  if (whole.type() == polygon || whole.type() == multi_polygon) return whole;
  if (whole.type() != collection) return {};
  std::vector<Operand> parts = simple_parts(whole);
  std::erase_if(parts, [](const Operand& part) { return part.type() != Geometry::Type::polygon; });
  return Operand::collect(parts, multi_polygon);
}

template <class Operand>
Operand in_simplest_type(std::span<const Operand> parts, Geometry::Type model) {
  using enum Geometry::Type;
  if (parts.size() == 1) return parts[0];
  if (parts.empty()) {
    GeometryBuilder builder;
    builder.open(model == point ? collection : model);
    builder.close();
    return Operand(std::move(builder).finish());
  }
  const Geometry::Type type = parts[0].type();
  const auto differs = [&](const Operand& part) { return part.type() != type; };
  if (std::ranges::any_of(parts, differs)) return Operand::collect(parts);
  return Operand::collect(parts, type == polygon ? multi_polygon
                                 : type == point ? multi_point
                                                 : multi_line_string);
}

}  // namespace

std::vector<Geometry> simple_parts(const Geometry& geometry) { return find_simple_parts(geometry); }
std::vector<Shape> simple_parts(const Shape& shape) { return find_simple_parts(shape); }

Geometry polygons_of(const Geometry& geometry) { return find_polygons(geometry); }
Shape polygons_of(const Shape& shape) { return find_polygons(shape); }

Geometry simplest_of(std::span<const Geometry> parts, const Geometry& model) {
  return in_simplest_type(parts, model.type());
}
Shape simplest_of(std::span<const Shape> parts, const Shape& model) {
  return in_simplest_type(parts, model.type());
}

Shape collect_valid(std::span<const Shape> features) {
  return collect_shapes(features, Shape::Type::collection, true);
}

Geometry collect_valid(std::span<const Geometry> features) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (const Geometry& feature : features) builder.add_member(feature);
  builder.close();
  builder.data().has_valid_features = true;
  return std::move(builder).finish();
}

Geometry reversed(const Geometry& simple) {
  return control_points(reversed(Shape(simple))).geometry;
}

Shape reversed(const Shape& simple) {
  ShapeBuilder builder;
  builder.open(simple.type());
  for (std::size_t i = 0; i < simple.path_count(); ++i) {
    const Nodes path = ShapeAccess::path(simple, i);
    builder.nodes().insert(builder.nodes().end(), path.begin(), path.end());
    reverse_path(std::span(builder.nodes()).last(path.size()));
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

void report_share(const Options& options, std::size_t done, std::size_t all) {
  if (options.progress && !options.progress(static_cast<double>(done) / static_cast<double>(all))) {
    throw Error(Error::Code::cancelled, "the operation was cancelled");
  }
}

}  // namespace lamina::detail
