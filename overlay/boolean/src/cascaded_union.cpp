#include "cascaded_union.hpp"

#include "outline_sweep.hpp"

#include <lamina/internal/tracing.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/sorting.hpp>
#include <lamina/internal/workspace.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

// In halves, which cannot overflow.
double half_width(const Box& box) { return box.right / 2 - box.left / 2; }
double half_height(const Box& box) { return box.top / 2 - box.bottom / 2; }
Box centre_of(const Box& box) {
  const double x = box.left + half_width(box);
  const double y = box.bottom + half_height(box);
  return {x, y, x, y};
}

Box box_of(const Path& ring) {
  Box box;
  for (const Point& point : std::span(ring.points, ring.corners)) box = box | Box::of(point);
  return box;
}

}  // namespace

CascadedUnion::CascadedUnion(const Input& operands, const Options& options,
                             const Strategy& strategy)
    : operands_(operands), options_(options), progress_(options.progress), strategy_(strategy) {
  if (progress_) {
    options_.progress = [this](double /*share of one union*/) {
      return progress_(static_cast<double>(done_) / static_cast<double>(operands_.polygons));
    };
  }
  for (std::uint32_t layer = 0; layer < operands.layers; ++layer) add_layer(layer);
}

Input CascadedUnion::input(Arena* arena) const {
  Input input(arena);
  input.operands = &operands_;
  for (const Part& part : parts_) add_paths(part, input);
  for (const Path& path : operands_.paths) {
    if (!path.is_ring()) input.add_path(path);
  }
  return input;
}

void CascadedUnion::add_layer(std::uint32_t layer) {
  std::vector<Part> polygons;
  std::vector<bool> stays_apart;
  for (const Path& path : operands_.paths) {
    if (path.layer != layer || !path.is_ring()) continue;
    if (path.kind == Path::Kind::shell) {
      polygons.push_back({{}, path.number, nullptr});
      stays_apart.push_back(false);
    }
    const Box box = box_of(path);
    polygons.back().box = polygons.back().box | box;
    // A ring that may have collapsed to a point has no edge by which a union could keep it.
    if (box.left >= box.right && box.bottom >= box.top) stays_apart.back() = true;
  }

  // Under a fill rule, the area is a union only if no two polygons can cancel.
  const Fill fill = options_.fill;
  sign_ = fill == Fill::polygons || (fill != Fill::negative && winds_one_way(polygons, 1)) ? 1
          : fill != Fill::positive && winds_one_way(polygons, -1)                          ? -1
                                                                                           : 0;
  std::vector<Part> joining;
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    (sign_ == 0 || stays_apart[i] ? parts_ : joining).push_back(std::move(polygons[i]));
  }
  if (!joining.empty()) unite_tree(joining);
}

bool CascadedUnion::winds_one_way(const std::vector<Part>& polygons, int sign) const {
  Options options = options_;
  options.fill = sign > 0 ? Fill::negative : Fill::positive;
  return std::ranges::all_of(polygons, [&](const Part& polygon) {
    Workspace workspace;
    Input input(workspace.small());
    add_paths(polygon, input);
    const auto swept = sweep_outline(input, Operation::unite, options, {}, strategy_.budget(input));
    return swept && swept->outline.links.empty();
  });
}

// A k-d tree of the boxes' centres. It leaves what the polygons have become at the end of parts_.
void CascadedUnion::unite_tree(std::span<Part> polygons) {
  if (polygons.size() == 1) {
    ++done_;
    return parts_.push_back(std::move(polygons[0]));
  }
  Box whole;
  Box centres;
  for (const Part& polygon : polygons) {
    whole = whole | polygon.box;
    centres = centres | centre_of(polygon.box);
  }
  const auto axis = half_width(centres) >= half_height(centres) ? &Box::left : &Box::bottom;
  const std::size_t half = polygons.size() / 2;
  // With no ties, any standard library makes the same halves.
  std::ranges::nth_element(polygons, polygons.begin() + half, {}, [axis](const Part& polygon) {
    return std::pair(centre_of(polygon.box).*axis, polygon.shell);
  });
  const std::size_t first = parts_.size();
  unite_tree(polygons.first(half));
  unite_tree(polygons.subspan(half));

  double depth = 0;  // How many boxes lie over a point of the whole, on average.
  for (const Part& part : std::span(parts_).subspan(first)) {
    depth +=
        half_width(part.box) / half_width(whole) * (half_height(part.box) / half_height(whole));
  }
  if (depth >= strategy_.depth_to_unite) unite_from(first, whole);
}

// Leaves the parts as they are if their sweep is too dear.
void CascadedUnion::unite_from(std::size_t first, const Box& box) {
  if (progress_ && !options_.progress(0)) {
    throw Error(Error::Code::cancelled, "the operation was cancelled");
  }
  Workspace workspace;
  Input input(workspace.small());
  input.operands = &operands_;
  for (const Part& part : std::span(parts_).subspan(first)) add_paths(part, input);
  std::vector<SourceEdge> strays;
  auto swept =
      sweep_outline(input, Operation::unite, options_, {}, strategy_.budget(input), &strays);
  if (!swept) return;

  OutlineVertices& vertices = swept->vertices;
  const std::size_t size = swept->outline.links.size() + 2 * strays.size();
  Traced traced(input.arena);
  trace_rings(std::move(swept->outline), vertices.size(), {}, traced);
  straighten(input, vertices, traced);

  auto united = std::make_unique<United>();
  united->points.reserve(size);
  united->corners.reserve(size);
  const auto add_corner = [&](const Point& point, const UnitedCorner& corner) {
    united->points.push_back(point);
    united->corners.push_back(corner);
  };
  const auto end_ring = [&] {
    united->ends.push_back(static_cast<std::uint32_t>(united->points.size()));
  };
  for (const TracedPath& ring : traced.rings) {
    for (std::uint32_t i = 0; i < ring.size; ++i) {
      const Step& step = ring.steps[sign_ > 0 ? i : ring.size - 1 - i];
      const std::uint32_t vertex =
          (sign_ > 0 ? step : ring.steps[i == 0 ? 0 : ring.size - i]).vertex();
      add_corner(vertices[vertex], {step.source, vertices.is_input_vertex[vertex] != 0});
    }
    end_ring();
  }
  // A spike covers nothing, but may yet lie along the result. It stays as a ring that has
  // collapsed.
  sort_unique(strays);
  for (const SourceEdge stray : strays) {
    const auto [from, to] = operands_.ends(stray);
    add_corner(from, {stray, true});
    add_corner(to, {stray, true});
    end_ring();
  }
  parts_[first].box = box;
  parts_[first].united = std::move(united);
  parts_.resize(first + 1);
}

void CascadedUnion::add_paths(const Part& part, Input& input) const {
  const Array<Path>& paths = operands_.paths;
  if (!part.united) {
    for (std::uint32_t i = part.shell; i < paths.size() && paths[i].shell == part.shell; ++i) {
      input.add_path(paths[i]);
    }
    return;
  }
  std::uint32_t begin = 0;
  for (const std::uint32_t end : part.united->ends) {
    input.add_path({&part.united->points[begin], nullptr, nullptr, &part.united->corners[begin],
                    none, end - begin, none, paths[part.shell].layer, 0, 0, Path::Kind::shell,
                    true});
    begin = end;
  }
}

}  // namespace lamina::detail
