#include "cascaded_union.hpp"

#include "input_kinds.hpp"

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

}  // namespace

template <class AnyInput>
bool CascadedUnion<AnyInput>::pays(const AnyInput& operands, const Options& options,
                                   const Workers& workers, const Strategy& strategy) {
  const Input& all = topology(operands);
  for (std::uint32_t layer = 0; layer < all.layers; ++layer) {
    AnyInput areas = derived_input(operands, all.arena);
    for (std::size_t i = 0; i < all.paths.size(); ++i) {
      if (all.paths[i].is_ring() && all.paths[i].layer == layer) copy_path(operands, i, areas);
    }
    // The intersection of one layer with nothing has no outline to keep.
    if (topology(areas).polygons >= strategy.fewest_polygons &&
        !sweep_outline(areas, Operation::intersection, options, workers,
                       strategy.budget_before_cascade(topology(areas)))) {
      return true;
    }
  }
  return false;
}

template <class AnyInput>
CascadedUnion<AnyInput>::CascadedUnion(const AnyInput& operands, const Options& options,
                                       const Strategy& strategy)
    : operands_(operands), options_(options), progress_(options.progress), strategy_(strategy) {
  if (progress_) {
    options_.progress = [this](double /*share of one union*/) {
      return progress_(static_cast<double>(done_) /
                       static_cast<double>(topology(operands_).polygons));
    };
  }
  for (std::uint32_t layer = 0; layer < topology(operands).layers; ++layer) add_layer(layer);
}

template <class AnyInput>
AnyInput CascadedUnion<AnyInput>::input(Arena* arena) const {
  AnyInput input = derived_input(operands_, arena);
  for (const Part& part : parts_) add_paths(part, input);
  const Array<Path>& paths = topology(operands_).paths;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (!paths[i].is_ring()) copy_path(operands_, i, input);
  }
  return input;
}

template <class AnyInput>
void CascadedUnion<AnyInput>::add_layer(std::uint32_t layer) {
  std::vector<Part> polygons;
  std::vector<bool> stays_apart;
  const Array<Path>& paths = topology(operands_).paths;
  for (std::uint32_t i = 0; i < paths.size(); ++i) {
    const Path& path = paths[i];
    if (path.layer != layer || !path.is_ring()) continue;
    if (path.kind == Path::Kind::shell) {
      polygons.push_back({{}, i, nullptr});
      stays_apart.push_back(false);
    }
    const Box box = box_of_path(operands_, i);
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

template <class AnyInput>
bool CascadedUnion<AnyInput>::winds_one_way(const std::vector<Part>& polygons, int sign) const {
  Options options = options_;
  options.fill = sign > 0 ? Fill::negative : Fill::positive;
  return std::ranges::all_of(polygons, [&](const Part& polygon) {
    Workspace workspace;
    AnyInput input(workspace.small());
    add_paths(polygon, input);
    const auto swept =
        sweep_outline(input, Operation::unite, options, {}, strategy_.budget(topology(input)));
    return swept && swept->outline.links.empty();
  });
}

// A k-d tree of the boxes' centres. It leaves what the polygons have become at the end of parts_.
template <class AnyInput>
void CascadedUnion<AnyInput>::unite_tree(std::span<Part> polygons) {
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
template <class AnyInput>
void CascadedUnion<AnyInput>::unite_from(std::size_t first, const Box& box) {
  if (progress_ && !options_.progress(0)) {
    throw Error(Error::Code::cancelled, "the operation was cancelled");
  }
  Workspace workspace;
  AnyInput input = derived_input(operands_, workspace.small());
  for (const Part& part : std::span(parts_).subspan(first)) add_paths(part, input);
  std::vector<SourceEdge> strays;
  auto swept = sweep_outline(input, Operation::unite, options_, {},
                             strategy_.budget(topology(input)), &strays);
  if (!swept) return;

  sort_unique(strays);
  parts_[first].box = box;
  parts_[first].united =
      std::make_unique<PartialUnion<AnyInput>>(input, std::move(*swept), strays, sign_);
  parts_.resize(first + 1);
}

template <class AnyInput>
void CascadedUnion<AnyInput>::add_paths(const Part& part, AnyInput& input) const {
  const Array<Path>& paths = topology(operands_).paths;
  if (part.united) return part.united->add_to(input, paths[part.shell].layer);
  for (std::uint32_t i = part.shell; i < paths.size() && paths[i].shell == part.shell; ++i) {
    copy_path(operands_, i, input);
  }
}

template class CascadedUnion<Input>;
template class CascadedUnion<CurvedInput>;

}  // namespace lamina::detail
