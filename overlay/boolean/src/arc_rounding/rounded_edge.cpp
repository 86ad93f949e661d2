#include "rounded_edge.hpp"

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

/// A straight edge is one half with no bulge.
std::vector<MinorArc> halves_of(Nodes edge) {
  std::vector<MinorArc> halves;
  if (edge.front().turn != 0) {
    append_minor_arcs(edge, halves);
  } else {
    const Point from = nearest_point(edge.front().point);
    halves.push_back({from, from, nearest_point(edge.back().point), 0});
  }
  return halves;
}

MinorArc backwards(const MinorArc& arc) { return {arc.to, arc.apex, arc.from, -arc.bulge}; }

Arc backwards(Arc arc) {
  reverse_path({&arc, 1});
  return arc;
}

}  // namespace

bool is_writable(Nodes edge, Arc::Form form) {
  const Node& start = edge.front();
  if (start.turn == 0) return start.point.is_double() && edge.back().point.is_double();
  const Arc& arc = start.curve->arc;
  return arc.form() == form && are_doubles(arc.from(), arc.to(), ArcAccess::third(arc)) &&
         is_whole_arc(edge);
}

bool is_writable(const Shape& shape, Arc::Form form) {
  bool all = true;
  for (std::size_t i = 0; all && i < shape.path_count(); ++i) {
    const Nodes path = ShapeAccess::path(shape, i);
    if (path.size() == 1) all = is_writable(path, form);
    for_each_edge(path, [&](Nodes edge) { all = all && is_writable(edge, form); });
  }
  return all;
}

RoundedEdge::RoundedEdge(Nodes exact, Arc::Form form)
    : exact_(exact), form_(form), is_writable_(is_writable(exact, form)) {
  if (!is_writable_) halves_ = halves_of(exact);
}

double RoundedEdge::ulp() const {
  if (halves_.empty()) {
    Box box;
    for (const Node& node : exact_) box = box | Box::of(nearest_point(node.point));
    return detail::ulp(box.magnitude());
  }
  return std::max(ulp_of(halves_.front()), ulp_of(halves_.back()));
}

void RoundedEdge::nudge(double distance) {
  if (is_straight()) return;
  if (halves_.empty()) halves_ = halves_of(exact_);
  shift_ += distance;
}

Point RoundedEdge::vertex(EdgeEnd end) const {
  if (!halves_.empty()) return end == EdgeEnd::first ? halves_.front().from : halves_.back().to;
  return nearest_point((end == EdgeEnd::first ? exact_.front() : exact_.back()).point);
}

IncidentEdge RoundedEdge::seen_from(EdgeEnd end) const {
  const std::vector<MinorArc> halves = halves_.empty() ? halves_of(exact_) : halves_;
  const MinorArc& half = end == EdgeEnd::first ? halves.front() : halves.back();
  const bool is_given = is_writable_ && !is_straight();
  return {end == EdgeEnd::first ? half : backwards(half), is_straight(),
          is_given ? given_arc(exact_).value() : written(half), end};
}

void RoundedEdge::set_stub(EdgeEnd end, const Stub& stub) {
  if (halves_.empty()) halves_ = halves_of(exact_);
  is_writable_ = false;
  if (end == EdgeEnd::first) {
    first_stub_ = {stub.arc};
    halves_.front() = stub.rest;
  } else {
    last_stub_ = {backwards(stub.arc)};
    halves_.back() = backwards(stub.rest);
  }
}

Arc RoundedEdge::written(const MinorArc& half) const {
  return is_straight() ? Arc(half.from, half.to) : shifted(half, shift_, form_);
}

void RoundedEdge::add_to(ShapeBuilder& builder, bool is_reversed) const {
  if (keeps_its_numbers()) {
    if (!exact_.front().curve) return;
    if (!is_reversed) return builder.add(exact_);
    std::vector<Node> nodes(exact_.begin(), exact_.end());
    reverse_path(nodes);
    return builder.add(nodes);
  }
  const auto add = [&](const Arc& arc) {
    if (!same(arc.from(), arc.to())) builder.add(is_reversed ? backwards(arc) : arc);
  };
  for (const Arc& stub : is_reversed ? last_stub_ : first_stub_) add(stub);
  for (std::size_t i = 0; i < halves_.size(); ++i) {
    add(written(halves_[is_reversed ? halves_.size() - 1 - i : i]));
  }
  for (const Arc& stub : is_reversed ? first_stub_ : last_stub_) add(stub);
}

}  // namespace lamina::detail
