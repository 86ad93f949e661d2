// Repeats passes of arc rounding until the areas can be written, and falls back on chords if that
// takes too many. docs/internals/arcs.md has the argument.
#include "flattening.hpp"
#include "path_flattener.hpp"
#include "rounded_edge.hpp"
#include "rounding_pass.hpp"

#include <lamina/features.hpp>
#include <lamina/internal/area_rounding.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// One valid area is noded already.
EdgeTable table_of_areas(std::span<const Shape> areas, const Options& options) {
  return areas.size() == 1 ? EdgeTable(areas[0]) : EdgeTable(areas, options);
}

/// No more than a millionth of the edge's size, unless the doubles cannot keep that.
double last_resort_tolerance(Nodes edge) {
  Box box;
  for (const Node& node : edge) box = box | Box::of(nearest_point(node.point));
  const double half_size = std::max(box.right / 2 - box.left / 2, box.top / 2 - box.bottom / 2);
  return std::max(least_tolerance(edge), 0x1p-19 * half_size);
}

/// Replaces arcs by chords in doubles: all of them, or all that are not writable in `kept`.
MovedRings with_chords(const EdgeTable& table, std::optional<Arc::Form> kept, Flattening side,
                       const Options& options, RoundingCounts& counts) {
  const std::vector<int> sides = sides_of_edges(table, side_of_rings(side));
  std::vector<std::vector<Point>> polylines(table.edges().size());  // Empty for those that stay.
  for (std::size_t i = 0; i < polylines.size(); ++i) {
    const Nodes edge = table.edges()[i];
    if (kept && is_writable(edge, *kept)) continue;
    counts.flattened += edge.front().turn != 0 ? 1 : 0;
    PathFlattener({&edge, 1}, last_resort_tolerance(edge), options)
        .append(edge, sides[i], polylines[i]);
    polylines[i].front() = nearest_point(edge.front().point);
    polylines[i].back() = nearest_point(edge.back().point);
  }
  return {table, [&](EdgeUse use, ShapeBuilder& builder) {
            std::vector<Point> points = polylines[use.edge];
            if (points.empty()) {
              RoundedEdge(table.edges()[use.edge], kept.value()).add_to(builder, use.is_reversed);
            }
            if (use.is_reversed) std::ranges::reverse(points);
            for (std::size_t i = 1; i < points.size(); ++i) {
              builder.add(Arc(points[i - 1], points[i]));
            }
          }};
}

/// Valid areas on their way to doubles. A copy can go on from the same state.
class PassSequence {
 public:
  PassSequence(std::span<const Shape> exact, Arc::Form form)
      : areas_(exact.begin(), exact.end()), form_(form) {}

  /// Runs at most so many more passes. Returns whether the areas are then writable.
  bool run(int passes, const Options& options) {
    const auto is_done = [&](const Shape& area) { return is_writable(area, form_); };
    for (; !std::ranges::all_of(areas_, is_done); ++pass_) {
      if (passes-- == 0) return false;
      if (pass_ == 0) exact_rings_ = count_rings(areas_);
      PassResult result = round_once(table_of_areas(areas_, options), form_, pass_, options);
      areas_ = std::move(result.valid.areas);
      if (pass_ == 0) vanished_at_first_ = result.valid.vanished;
      vanished_in_all_ += result.valid.vanished;
      counts_.repairs += result.repairs;
      // Edges that only came to touch are no fault, but they took another pass.
      if (pass_ > 0) counts_.repairs = std::max<std::size_t>(counts_.repairs, 1);
    }
    return true;
  }

  /// Replaces by chords the arcs that are not writable.
  void flatten_unwritable_arcs(Flattening side, const Options& options) {
    const EdgeTable table = table_of_areas(areas_, options);
    const Certificate certificate(table, with_chords(table, form_, side, options, counts_),
                                  options);
    areas_ = certificate.extract_areas().areas;
  }

  [[nodiscard]] bool has_repaired() const { return counts_.repairs > 0; }

  /// The areas. What was counted on the way is added to `counts`.
  std::vector<Shape> finish(RoundingCounts& counts) && {
    counts += counts_;
    counts.vanished_parts += lost(&RingCounts::shells);
    counts.vanished_holes += lost(&RingCounts::holes);
    return std::move(areas_);
  }

 private:
  /// What vanished in the first pass was a ring of the exact areas. What vanished later may have
  /// been a sliver that an earlier pass made, so it counts only as far as rings are missing.
  [[nodiscard]] std::size_t lost(std::size_t RingCounts::*kind) const {
    if (vanished_in_all_.*kind == 0) return 0;
    const std::size_t remaining = std::min(count_rings(areas_).*kind, exact_rings_.*kind);
    return std::clamp(exact_rings_.*kind - remaining, vanished_at_first_.*kind,
                      vanished_in_all_.*kind);
  }

  std::vector<Shape> areas_;
  Arc::Form form_;
  unsigned pass_ = 0;
  RoundingCounts counts_;
  RingCounts exact_rings_;
  RingCounts vanished_at_first_;
  RingCounts vanished_in_all_;
};

}  // namespace

Shape as_one_result(std::span<const Shape> members) {
  ShapeBuilder builder;
  builder.open(Shape::Type::collection);
  for (const Shape& member : members) builder.add_simple_member(member);
  builder.close();
  return std::move(builder).finish_result();
}

std::vector<Shape> round_as_polygons(std::span<const Shape> areas, Flattening side,
                                     const Options& options, RoundingCounts& counts) {
  const EdgeTable table = table_of_areas(areas, options);
  const MovedRings chords = with_chords(table, std::nullopt, side, options, counts);
  std::vector<Geometry> flat;
  for (const Shape& rings : chords.by_feature) flat.push_back(control_points(rings).geometry);
  flat = areas_of_polylines(flat, table.is_disjoint(), options);
  flat = flat.size() == 1 ? std::vector{round_to_doubles(flat[0], {}, &counts)}
                          : round_features_to_doubles(collect_valid(flat), {}, &counts).members();
  std::vector<Shape> rounded;
  rounded.reserve(flat.size());
  for (const Geometry& area : flat) rounded.push_back(as_one_result(simple_parts(Shape(area))));
  return rounded;
}

// Each fallback goes back to an earlier state. So no result has been through more than `passes`
// passes, which keeps it within 512 ulps on the side that its chords avoid.
std::vector<Shape> round_areas(std::span<const Shape> areas, Arc::Form form, const Options& options,
                               RoundingCounts& counts, Flattening side, int passes) {
  const int half = std::max(passes - 1, 0) / 2;
  PassSequence with_arcs(areas, form);
  if (with_arcs.run(half, options)) return std::move(with_arcs).finish(counts);
  PassSequence with_some_chords = with_arcs;
  if (with_arcs.run(passes - half, options)) return std::move(with_arcs).finish(counts);
  with_some_chords.flatten_unwritable_arcs(side, options);
  if (with_some_chords.run(half, options)) return std::move(with_some_chords).finish(counts);
  return round_as_polygons(areas, side, options, counts);
}

std::optional<Shape> round_without_repair(const Shape& area, Arc::Form form, const Options& options,
                                          RoundingCounts& counts) {
  PassSequence sequence({&area, 1}, form);
  if (!sequence.run(1, options) || sequence.has_repaired()) return std::nullopt;
  return std::move(sequence).finish(counts).front();
}

}  // namespace lamina::detail
