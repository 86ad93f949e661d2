// Overlays a result with the exact one, lists the cells in which they differ, and asks of each
// whether the tolerance excuses it.
#include <lamina/verify.hpp>

#include "adjacent_areas.hpp"
#include "alignment.hpp"
#include "curved_neighbourhood.hpp"
#include "swept.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/magnitude.hpp>
#include <lamina/internal/workspace.hpp>
#include <lamina/shape_measure.hpp>

#include <type_traits>

namespace lamina {
namespace detail {
namespace {

/// The layers of the overlay that is judged. `required` is the exact result without the contacts
/// that a result may leave out; it is there only if the two can differ.
enum Party : LayerSet { in_exact = 1, in_result = 2, in_required = 4 };

/// The cells that one party has and the other lacks. Of its area these are the faces alone.
struct Surplus {
  std::vector<ReadCell> faces;
  std::vector<ReadCell> lines_and_points;
};

class Comparison {
 public:
  explicit Comparison(const Arrangement& map)
      : map_(map), faces_(label_faces(map, Fill::polygons)) {
    if (!map.input.has_only_rings) labels_.emplace(map, faces_);
  }

  [[nodiscard]] Surplus surplus(Party party, Party other) const {
    Surplus cells;
    for (std::uint32_t i = 0; i < faces_.size(); ++i) {
      if ((faces_[i] & (party | other)) == party) cells.faces.push_back({ReadCell::Kind::face, i});
    }
    if (!labels_) return cells;
    for (const HalfEdge& edge : map_.dcel.edges()) {
      const std::uint32_t i = edge.edge_index();
      if ((labels_->edges[i] & (party | other)) == party &&
          (areas_around(edge, faces_).some & party) == 0) {
        cells.lines_and_points.push_back({ReadCell::Kind::edge, i});
      }
    }
    for (const Vertex& vertex : map_.dcel.vertices()) {
      const std::uint32_t i = vertex.index();
      if ((labels_->vertices[i] & (party | other)) == party &&
          ((areas_around(vertex, faces_).some | labels_->vertices_on_lines[i]) & party) == 0) {
        cells.lines_and_points.push_back({ReadCell::Kind::vertex, i});
      }
    }
    return cells;
  }

  /// Whether the result has a line or a point that is a contact.
  [[nodiscard]] bool has_contacts() const {
    return std::ranges::any_of(
        surplus(in_result, in_required).lines_and_points, [&](ReadCell cell) {
          const auto& labels =
              cell.kind == ReadCell::Kind::edge ? labels_->edges : labels_->vertices;
          return (labels[cell.index] & in_exact) != 0;
        });
  }

 private:
  const Arrangement& map_;
  Array<LayerSet> faces_;
  std::optional<CellLabels> labels_;
};

/// A cell that is not excused, and a point of it that shows so.
struct Fault {
  ReadCell cell;
  Point point;
};

/// Applies the tolerance.
template <class Value>
struct Judge {
  using Near = std::conditional_t<std::is_same_v<Value, Shape>, CurvedNeighbourhood, Neighbourhood>;

  const Swept<Value>& map;
  const Value& a;
  const Value& b;
  const Rational& tolerance;
  const Options& options;

  /// `other` is the party that lacks the cells. Faces come first.
  [[nodiscard]] std::vector<Fault> faults_in(const Surplus& surplus, const Value& other) const {
    std::vector<Fault> faults;
    if (tolerance == 0) {
      for (const auto* cells : {&surplus.faces, &surplus.lines_and_points}) {
        for (const ReadCell cell : *cells) faults.push_back({cell, inner_point(map, cell)});
      }
      return faults;
    }
    if (!surplus.faces.empty()) {
      Near near(tolerance);
      near.add_edges(a);
      near.add_edges(b);
      take_faults(surplus.faces, near, faults);
    }
    // Near the other, or near both a and b: that is near the other or a, and near the other or b.
    std::vector<ReadCell> cells = surplus.lines_and_points;
    for (const Value* operand : {&a, &b}) {
      if (cells.empty()) break;
      Near near(tolerance);
      near.add_edges_and_points(other);
      near.add_edges_and_points(*operand);
      cells = take_faults(cells, near, faults);
    }
    return faults;
  }

  /// Returns the cells that are near.
  std::vector<ReadCell> take_faults(const std::vector<ReadCell>& cells, const Near& near,
                                    std::vector<Fault>& faults) const {
    const std::vector<std::optional<Point>> far = near.find_far_points(map, cells, options);
    std::vector<ReadCell> rest;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (const std::optional<Point>& point = far[i]) {
        faults.push_back({cells[i], *point});
      } else {
        rest.push_back(cells[i]);
      }
    }
    return rest;
  }

  [[nodiscard]] Value union_of(const std::vector<Fault>& faults) const {
    if (faults.empty()) return {};
    std::vector<Value> parts;
    parts.reserve(faults.size());
    for (const Fault& fault : faults) parts.push_back(closure(map, fault.cell));
    return dissolve(Value::collect(parts), options);
  }
};

/// The overlay of the three parties.
template <class Value>
class Meeting {
 public:
  /// A straight result is aligned first if it turns out to cross the exact one far more often than
  /// rounding a few edges at each vertex would make it.
  Meeting(const Value& exact, const Value& result, const Value& required, const Rational& tolerance,
          const Options& options)
      : result_(result) {
    if constexpr (std::is_same_v<Value, Geometry>) {
      Options modest = options;
      modest.max_vertices = 2 * (point_count(exact) + point_count(result)) + 4096;
      if (tolerance > 0 &&
          (options.max_vertices == 0 || modest.max_vertices < options.max_vertices)) {
        try {
          overlay(exact, required, modest);
          return;
        } catch (const Error& error) {
          if (error.code() != Error::Code::too_many_vertices) throw;
        }
        result_ = aligned(result, exact, tolerance);
      }
    }
    overlay(exact, required, options);
  }

  [[nodiscard]] const Swept<Value>& map() const { return *map_; }

 private:
  void overlay(const Value& exact, const Value& required, const Options& options) {
    Arena* arena = workspace_.emplace().for_operands(exact, result_, required);
    map_.emplace(sweep_layers({&exact, &result_, &required}, arena, options));
  }

  Value result_;
  std::optional<Workspace> workspace_;
  std::optional<Swept<Value>> map_;
};

/// A wrong area is the graver fault, so it gives the witness if there is one.
std::optional<Witness> choose_witness(const std::vector<Fault>& missing,
                                      const std::vector<Fault>& extra) {
  if (!extra.empty() && (missing.empty() || extra[0].cell.kind < missing[0].cell.kind)) {
    return Witness{extra[0].point, false};
  }
  if (!missing.empty()) return Witness{missing[0].point, true};
  return std::nullopt;
}

Rational default_tolerance(const Geometry& a, const Geometry& b) {
  return four_ulps_of(std::max(largest_coordinate(a), largest_coordinate(b)));
}

/// 512 ulps if there is an arc, and else 4.
Rational default_tolerance(const Shape& a, const Shape& b) {
  Rational largest;
  for (const Shape* operand : {&a, &b}) {
    const std::optional<Bounds> box = bounds(*operand, 20);
    if (!box) continue;
    largest = std::max<Rational>(
        {largest, -exact_x(box->low), -exact_y(box->low), exact_x(box->high), exact_y(box->high)});
  }
  return four_ulps_of(largest) * (a.has_arcs() || b.has_arcs() ? 128 : 1);
}

template <class Value>
BasicVerdict<Value> verdict_on(Operation operation, const Value& a, const Value& b,
                               const Value& result, const std::optional<Number>& tolerance,
                               const Options& options) {
  const StandardFloatMode mode;
  BasicVerdict<Value> verdict;
  verdict.tolerance = tolerance ? to_rational(*tolerance) : default_tolerance(a, b);
  if (verdict.tolerance < 0) {
    throw Error(Error::Code::invalid_argument, "the tolerance must not be negative");
  }
  verdict.defect = first_defect_of_polygons(result, options);
  if (verdict.defect) return verdict;

  // Any tolerance above 0 excuses the contacts, which lie on edges of both operands.
  const bool has_choice =
      verdict.tolerance == 0 && operation == Operation::intersection && !options.contacts;
  Options settings = options;
  settings.contacts |= has_choice;
  const Value exact = combine(operation, a, b, settings);
  const Value required = has_choice ? combine(operation, a, b, options) : Value();
  settings.fill = Fill::polygons;

  const Meeting<Value> meeting(exact, result, required, verdict.tolerance, settings);
  const Comparison comparison(topology(meeting.map()));
  const Party owed = has_choice && !comparison.has_contacts() ? in_required : in_exact;

  const Judge<Value> judge{meeting.map(), a, b, verdict.tolerance, settings};
  const auto missing = judge.faults_in(comparison.surplus(owed, in_result), result);
  const auto extra = judge.faults_in(comparison.surplus(in_result, in_exact), exact);
  verdict.witness = choose_witness(missing, extra);
  verdict.missing = judge.union_of(missing);
  verdict.extra = judge.union_of(extra);
  return verdict;
}

}  // namespace
}  // namespace detail

Verdict verify(Operation operation, const Geometry& a, const Geometry& b, const Geometry& result,
               const std::optional<Number>& tolerance, const Options& options) {
  return detail::verdict_on(operation, a, b, result, tolerance, options);
}

ShapeVerdict verify(Operation operation, const Shape& a, const Shape& b, const Shape& result,
                    const std::optional<Number>& tolerance, const Options& options) {
  return detail::verdict_on(operation, a, b, result, tolerance, options);
}

}  // namespace lamina
