#include "draft.hpp"

#include <lamina/internal/box.hpp>

#include <algorithm>
#include <cmath>

namespace lamina::detail {
namespace {

double ulp_of(const MinorArc& arc) {
  return ulp((Box::of(arc.from, arc.to) | Box::of(arc.apex)).magnitude());
}

/// An arc whose apex has moved to the right by `shift`, but by no more than an eighth of its chord.
/// One that is too short for a middle point is straight.
Arc shifted(const MinorArc& arc, double shift, Arc::Form form) {
  const double x = arc.to.x() / 2 - arc.from.x() / 2;
  const double y = arc.to.y() / 2 - arc.from.y() / 2;
  const double longer = std::max(std::abs(x), std::abs(y));
  if (longer < 4 * ulp_of(arc)) return {arc.from, arc.to};
  // The shift in half chords, which is also the change in bulge.
  const double slope = std::min(std::abs(x), std::abs(y)) / longer;
  const double share = std::clamp(shift / longer / std::sqrt(1 + slope * slope), -0.25, 0.25);
  if (form == Arc::Form::bulge) return Arc::with_bulge(arc.from, arc.to, arc.bulge + share);
  const auto finite = [](double value) { return std::clamp(value, -Box::largest, Box::largest); };
  return {arc.from, Point(finite(arc.apex.x() + share * y), finite(arc.apex.y() - share * x)),
          arc.to};
}

}  // namespace

bool is_writable(Nodes edge, Arc::Form form) {
  const Node& start = edge.front();
  if (start.turn == 0) return start.point.is_double() && edge.back().point.is_double();
  const Arc& arc = start.curve->arc;
  return arc.form() == form && are_doubles(arc.from(), arc.to(), ArcAccess::third(arc)) &&
         is_whole_arc(edge);
}

Draft::Draft(Nodes edge, Arc::Form form)
    : edge_(edge), form_(form), is_writable_(is_writable(edge, form)) {
  if (is_writable_) return;
  if (edge.front().turn != 0) {
    append_minor_arcs(edge, halves_);
  } else {
    const Point from = nearest_point(edge.front().point);
    halves_.push_back({from, from, nearest_point(edge.back().point), 0});
  }
}

double Draft::ulp() const {
  if (halves_.empty()) {
    Box box;
    for (const Node& node : edge_) box = box | Box::of(nearest_point(node.point));
    return detail::ulp(box.magnitude());
  }
  return std::max(ulp_of(halves_.front()), ulp_of(halves_.back()));
}

void Draft::nudge(double distance) {
  if (edge_.front().turn == 0) return;
  if (halves_.empty()) append_minor_arcs(edge_, halves_);
  shift_ += distance;
}

bool Draft::add_to(ShapeBuilder& builder) const {
  const std::size_t before = builder.nodes().size();
  if (is_untouched()) {
    if (edge_.front().curve) builder.add(edge_);
  } else {
    for (const MinorArc& half : halves_) {
      if (same(half.from, half.to)) continue;
      builder.add(edge_.front().turn == 0 ? Arc(half.from, half.to) : shifted(half, shift_, form_));
    }
  }
  return builder.nodes().size() > before;
}

}  // namespace lamina::detail
