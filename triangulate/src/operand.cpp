#include "operand.hpp"

#include <lamina/boolean.hpp>

#include <algorithm>
#include <vector>

namespace lamina::detail {
namespace {

/// A collection of the polygons at any depth, or of the lines and points.
Geometry parts_of(const Geometry& geometry, bool polygons) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (std::vector<Geometry> pending{geometry}; !pending.empty();) {
    const Geometry part = std::move(pending.back());
    pending.pop_back();
    if (part.type() > Geometry::Type::polygon) {
      const std::vector<Geometry> members = part.members();
      pending.insert(pending.end(), members.rbegin(), members.rend());
    } else if ((part.type() == Geometry::Type::polygon) == polygons) {
      builder.add_member(part);
    }
  }
  builder.close();
  return std::move(builder).finish();
}

Arrangement overlay_of(const SplitOperand& operand, const Options& options) {
  Input input;
  input.add_layer(operand.area);
  input.add_layer(operand.rest);
  return sweep(std::move(input), with_fill(options, Fill::polygons));
}

}  // namespace

SplitOperand::SplitOperand(const Geometry& geometry, const Options& options) {
  using enum Geometry::Type;
  const GeometryData& data = GeometryAccess::data(geometry);
  const std::uint32_t root = GeometryAccess::part(geometry);
  const auto has = [&](Geometry::Type type) {
    return std::any_of(data.parts.begin() + root, data.parts.begin() + data.parts[root].end,
                       [&](const GeometryData::Part& part) { return part.type == type; });
  };
  has_lines = has(line_string) || has(linear_ring);
  if (!has(polygon)) {
    rest = geometry;
  } else if (has_lines || has(point)) {
    area = dissolve(parts_of(geometry, true), options);
    rest = parts_of(geometry, false);
  } else {
    const bool is_united = data.is_result && root == 0 && options.fill == Fill::polygons;
    area = is_united ? geometry : dissolve(geometry, options);
  }
}

NodedOperand::NodedOperand(const SplitOperand& operand, const Options& options)
    : map(overlay_of(operand, options)),
      faces(label_faces(map, Fill::polygons)),
      labels(map, faces) {}

}  // namespace lamina::detail
