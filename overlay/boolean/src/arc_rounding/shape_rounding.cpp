// Rounding of arcs: round, certify by the exact sweep, and repair.
// docs/internals/arcs.md has the argument.
#include "shape_rounding.hpp"

#include "draft.hpp"
#include "placed_shape.hpp"

#include <lamina/internal/shape_result.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/corridor.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/workspace.hpp>

#include <algorithm>
#include <array>
#include <random>

namespace lamina::detail {
namespace {

template <class Visit>
void for_each_path(const Shape& shape, Visit&& visit) {
  for (std::size_t i = 0; i < shape.path_count(); ++i) visit(ShapeAccess::path(shape, i));
}

bool is_writable(const Shape& shape, Arc::Form form) {
  bool all = true;
  for_each_path(shape, [&](Nodes path) {
    if (path.size() == 1) all = all && is_writable(path, form);
    for_each_edge(path, [&](Nodes edge) { all = all && is_writable(edge, form); });
  });
  return all;
}

/// The summed winding number of each face.
Array<int> windings_of(const Arrangement& map) {
  Array<int> windings(map.dcel.faces().size(), 0, map.input.arena);
  int here = 0;
  for (const TourStep& step : tour_of_faces(map)) {
    map.for_each_input_edge(step.cover, [&](const InputEdge& edge) {
      here += (edge.rightward != 0) == step.rises ? 1 : -1;
    });
    if (step.is_up) windings[step.face] = here;
  }
  return windings;
}

/// A number of shells, and one of holes.
using RingCounts = std::array<std::size_t, 2>;

/// For each path of an area: 0 if it is a shell, and 1 if it is a hole.
std::vector<std::uint8_t> ring_kinds(const Shape& area) {
  std::vector<std::uint8_t> kinds(area.path_count(), 1);
  const Geometry& structure = ShapeAccess::structure(area);
  const GeometryData::Part& whole = ShapeAccess::part(area);
  for (std::uint32_t i = GeometryAccess::part(structure); i < whole.end; ++i) {
    const GeometryData::Part& part = GeometryAccess::data(structure).parts[i];
    if (part.first_path < part.end_path) kinds[part.first_path - whole.first_path] = 0;
  }
  return kinds;
}

/// The shells that have area on their left nowhere, and the holes that have it on their right
/// everywhere.
RingCounts vanished_rings(const Arrangement& map, const Array<int>& windings, const Shape& area) {
  const std::vector<std::uint8_t> kinds = ring_kinds(area);
  Array<std::uint8_t> remains(kinds.size(), 0, map.input.arena);
  for (const HalfEdge& edge : map.dcel.half_edges()) {
    const bool is_in_area = windings[Arrangement::face_of(edge)] > 0;
    map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
      const bool runs_along = (under.rightward != 0) == Arrangement::is_rightward(edge);
      if (runs_along == is_in_area && is_in_area == (kinds[under.path] == 0))
        remains[under.path] = 1;
    });
  }
  RingCounts vanished{};
  for (std::size_t ring = 0; ring < kinds.size(); ++ring)
    vanished[kinds[ring]] += 1 - remains[ring];
  return vanished;
}

/// Rounds the rings of a result once, and nudges arcs until they wind as they did.
class Round {
 public:
  Round(const Shape& area, Arc::Form form) : area_(area) {
    drafts_.reserve(point_count(area));
    for_each_path(area, [&](Nodes ring) {
      for_each_edge(ring, [&](Nodes edge) { drafts_.emplace_back(edge, form); });
      ring_ends_.push_back(drafts_.size());
    });
  }

  /// Arcs that fan out by less than an ulp get the same middle point, and cross there. Nudges move
  /// them alike, and the next round would do the same to their halves. This parts their middles.
  void scatter(unsigned seed) {
    std::minstd_rand random(seed);
    for (Draft& draft : drafts_) {
      if (!draft.is_untouched()) draft.nudge((static_cast<int>(random() % 5) - 2) * draft.ulp());
    }
  }

  /// The exact area round which the rounded rings wind positively.
  Shape run(const Options& options, RoundingCounts& counts, RingCounts& vanished) {
    for (std::size_t attempt = 0;; ++attempt) {
      const Shape rings = build();
      Workspace workspace;
      CurvedInput input(workspace.for_points(draft_of_.size()));
      input.add(rings, 0);
      const CurvedArrangement curved = sweep(std::move(input), options);
      const Array<int> windings = windings_of(curved.map);
      if (attempt == 0) counts.repairs += std::ranges::count_if(windings, is_fault);
      if (attempt < nudges.size() && nudge_into_faults(curved, windings, attempt)) continue;

      vanished = vanished_rings(curved.map, windings, area_);
      Array<LayerSet> faces(curved.map.input.arena);
      faces.reserve(windings.size());
      for (const int winding : windings) faces.push_back(winding > 0 ? 1 : 0);
      return extract(curved, select_faces(curved.map, faces, Operation::unite));
    }
  }

 private:
  static constexpr std::array<double, 4> nudges{1, 1, 3, 7};  // In ulps.

  static bool is_fault(int winding) { return winding < 0 || winding > 1; }

  Shape build() {
    ShapeBuilder builder;
    draft_of_.clear();
    builder.nodes().reserve(point_count(area_) + drafts_.size() + ring_ends_.size());
    draft_of_.reserve(builder.nodes().capacity());
    builder.open(Shape::Type::polygon);
    std::uint32_t draft = 0;
    for (const std::size_t end : ring_ends_) {
      for (; draft < end; ++draft) {
        if (drafts_[draft].add_to(builder)) draft_of_.resize(builder.nodes().size() - 1, draft);
      }
      draft_of_.resize(builder.nodes().size(), none);
      builder.end_path();
    }
    builder.close();
    return std::move(builder).finish();
  }

  /// Where two edges have changed sides, as at half of all cusps, the face between them winds -1 or
  /// 2. Moving the arcs round such a face into it undoes that. Returns whether any has moved.
  bool nudge_into_faults(const CurvedArrangement& curved, const Array<int>& windings,
                         std::size_t attempt) {
    const Arrangement& map = curved.map;
    std::vector<double> shifts;
    std::vector<std::pair<std::uint32_t, int>>
        around;  // A draft, and 1 if the face is on its right.
    for (const Face& face : map.dcel.faces()) {
      const int winding = windings[face.index()];
      if (!is_fault(winding)) continue;
      around.clear();
      double step = 0;
      bool has_touched_arc = false;
      for (const HalfEdge& edge : face.boundary()) {
        map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
          const std::uint32_t draft = draft_of_[curved.curves.number({under.path, under.index})];
          const int side = (under.rightward != 0) == Arrangement::is_rightward(edge) ? -1 : 1;
          step = std::max(step, nudges[attempt] * drafts_[draft].ulp());
          if (side * winding > 0 || drafts_[draft].edge().front().turn == 0) return;
          around.emplace_back(draft, side);
          has_touched_arc |= !drafts_[draft].is_untouched();
        });
      }
      for (const auto& [draft, side] : around) {
        // An arc that still has its numbers moves only if the others have not been enough.
        if (has_touched_arc && attempt < 2 && drafts_[draft].is_untouched()) continue;
        shifts.resize(drafts_.size());
        shifts[draft] = side * shifts[draft] < 0 ? 0 : side * step;
      }
    }
    for (std::size_t i = 0; i < shifts.size(); ++i) {
      if (shifts[i] != 0) drafts_[i].nudge(shifts[i]);
    }
    return !shifts.empty();
  }

  const Shape& area_;
  std::vector<Draft> drafts_;
  std::vector<std::size_t> ring_ends_;
  std::vector<std::uint32_t> draft_of_;  // By node of the latest rings.
};

/// No more than a millionth of the edge's size, unless the doubles cannot keep that.
double last_resort_tolerance(Nodes edge) {
  Box box;
  for (const Node& node : edge) box = box | Box::of(nearest_point(node.point));
  return std::max(least_tolerance(edge),
                  0x1p-19 * std::max(half_span(box, x_axis), half_span(box, y_axis)));
}

/// Replaces by chords the arcs that cannot be written in a form, or all of them. The rings are no
/// longer valid, but wind positively round all that is not near those arcs.
Shape with_chords(const Shape& area, std::optional<Arc::Form> form, Flattening side,
                  const Options& options, RoundingCounts& counts) {
  ShapeBuilder builder;
  builder.open(Shape::Type::polygon);
  std::vector<Point> points;
  for_each_path(area, [&](Nodes ring) {
    for_each_edge(ring, [&](Nodes edge) {
      if (form && is_writable(edge, *form)) return builder.add(edge);
      counts.flattened += edge.front().turn != 0 ? 1 : 0;
      points.clear();
      append_flattened(edge, last_resort_tolerance(edge), hand_of(side), options, points);
      points.front() = nearest_point(edge.front().point);
      points.back() = nearest_point(edge.back().point);
      for (std::size_t i = 1; i < points.size(); ++i) builder.add(Arc(points[i - 1], points[i]));
    });
    builder.end_path();
  });
  builder.close();
  return std::move(builder).finish();
}

/// An area on its way through rounds, and what those have counted.
class RepairLoop {
 public:
  RepairLoop(const Shape& exact, Arc::Form form, const RoundingCounts& counts)
      : exact_(exact),
        area_(exact),
        form_(form),
        counts_(counts),
        repairs_before_(counts.repairs) {}

  /// Runs at most so many more rounds. Returns whether the area can then be written.
  bool run(int rounds, const Options& options) {
    for (; !is_writable(area_, form_); ++round_) {
      if (rounds-- == 0) return false;
      Round next(area_, form_);
      if (round_ >= 2) next.scatter(round_);
      RingCounts vanished{};
      area_ = next.run(options, counts_, vanished);
      if (round_ == 0) vanished_at_first_ = vanished;
      vanished_in_all_ = {vanished_in_all_[0] + vanished[0], vanished_in_all_[1] + vanished[1]};
      // Edges that have only come to touch make no fault, and yet another round.
      if (round_ == 1) counts_.repairs = std::max(counts_.repairs, repairs_before_ + 1);
    }
    return true;
  }

  /// Replaces by chords the arcs that cannot be written.
  void flatten(Flattening side, Options options) {
    options.fill = Fill::positive;
    area_ = dissolve(with_chords(area_, form_, side, options, counts_), options);
  }

  /// Later rounds also lose the specks that earlier ones made, so those count only if rings are
  /// missing.
  Shape finish(RoundingCounts& counts) const {
    counts = counts_;
    for (const std::uint8_t kind : {0, 1}) {
      if (vanished_in_all_[kind] == 0) continue;
      const auto missing = std::ranges::count(ring_kinds(exact_), kind) -
                           std::ranges::count(ring_kinds(area_), kind);
      (kind == 0 ? counts.vanished_parts : counts.vanished_holes) += std::clamp<std::size_t>(
          std::max<std::ptrdiff_t>(missing, 0), vanished_at_first_[kind], vanished_in_all_[kind]);
    }
    return area_;
  }

 private:
  Shape exact_;
  Shape area_;
  Arc::Form form_;
  RoundingCounts counts_;
  std::size_t repairs_before_;
  int round_ = 0;
  RingCounts vanished_at_first_{};
  RingCounts vanished_in_all_{};
};

Shape as_one_result(std::span<const Shape> members) {
  ShapeBuilder builder;
  builder.open(Shape::Type::collection);
  for (const Shape& member : members) builder.add_simple_member(member);
  builder.close();
  return std::move(builder).finish_result();
}

/// A line that collapses becomes a point.
Shape round_line_or_point(const Shape& member, Arc::Form form) {
  const Nodes path = ShapeAccess::path(member, 0);
  ShapeBuilder line;
  line.open(Shape::Type::line_string);
  for_each_edge(path, [&](Nodes edge) { Draft(edge, form).add_to(line); });
  if (line.nodes().empty()) return shape_of(ArcPoint(nearest_point(path.front().point)));
  line.end_path();
  line.close();
  return std::move(line).finish();
}

Shape round_mixture(const Shape& shape, Arc::Form form, const Options& options,
                    RoundingCounts& counts) {
  const SimpleMembers exact(shape);
  const Shape area = as_one_result(dissolved_polygons(shape, exact, options));
  std::vector<Shape> members = SimpleMembers(round_area(area, form, options, counts)).polygons;
  for (const Shape& other : exact.others) {
    members.push_back(round_line_or_point(other, form));
    counts.collapsed_lines +=
        members.back().type() == Shape::Type::point && other.type() != Shape::Type::point ? 1 : 0;
  }
  std::ranges::stable_sort(members, std::greater(), &Shape::type);
  return as_one_result(members);
}

}  // namespace

std::vector<Shape> dissolved_polygons(const Shape& shape, const SimpleMembers& members,
                                      const Options& options) {
  if (ShapeAccess::is_result(shape) || members.polygons.empty()) return members.polygons;
  const Shape area = members.others.empty() ? shape : Shape::collect(members.polygons);
  return SimpleMembers(dissolve(area, options)).polygons;
}

Shape as_polygons(const Shape& area, Flattening side, Options options, RoundingCounts& counts) {
  options.fill = Fill::positive;
  const Geometry rings =
      control_points(with_chords(area, std::nullopt, side, options, counts)).geometry;
  const Geometry valid = round_to_doubles(dissolve(rings, options), {}, &counts);
  return as_one_result(SimpleMembers(Shape(valid)).polygons);
}

// Each resort goes back to an earlier area. So no result has been through more than `rounds`
// rounds, which keeps it within 512 ulps on the side that its chords avoid.
Shape round_area(const Shape& area, Arc::Form form, const Options& options, RoundingCounts& counts,
                 Flattening side, int rounds) {
  const int half = std::max(rounds - 1, 0) / 2;
  RepairLoop with_arcs(area, form, counts);
  if (with_arcs.run(half, options)) return with_arcs.finish(counts);
  RepairLoop last_resort = with_arcs;
  if (with_arcs.run(rounds - half, options)) return with_arcs.finish(counts);
  last_resort.flatten(side, options);
  if (last_resort.run(half, options)) return last_resort.finish(counts);
  return as_polygons(area, side, options, counts);
}

std::optional<Shape> round_without_repair(const Shape& area, Arc::Form form, const Options& options,
                                          RoundingCounts& counts) {
  RepairLoop loop(area, form, {});
  if (!loop.run(1, options)) return std::nullopt;
  RoundingCounts own;
  Shape rounded = loop.finish(own);
  if (own.repairs > 0) return std::nullopt;
  counts.vanished_parts += own.vanished_parts;
  counts.vanished_holes += own.vanished_holes;
  return rounded;
}

Shape round_shape(const Shape& shape, const Options& options, RoundingCounts* counts,
                  Arc::Form form) {
  if (form != Arc::Form::three_points && form != Arc::Form::bulge) {
    throw Error(Error::Code::invalid_argument, "arcs are rounded to three points or to a bulge");
  }
  const StandardFloatMode mode;
  const bool is_result = ShapeAccess::is_result(shape);
  if (is_writable(shape, form) &&
      (is_result || (options.fill == Fill::polygons && !first_defect(shape, options)))) {
    return shape;
  }
  RoundingCounts own = counts != nullptr ? *counts : RoundingCounts{};
  const bool is_area =
      shape.type() == Shape::Type::polygon || shape.type() == Shape::Type::multi_polygon;
  Shape rounded = is_area
                      ? round_area(is_result ? shape : dissolve(shape, options), form, options, own)
                      : round_mixture(shape, form, options, own);
  if (counts != nullptr) *counts = own;
  return rounded;
}

}  // namespace lamina::detail
