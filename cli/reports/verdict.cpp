#include "verdict.hpp"

#include "edge_kinds.hpp"

#include <lamina/error.hpp>
#include <lamina/measure.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/wkt.hpp>

namespace lamina::cli {

namespace {

std::string exact_wkt(const Point& point) {
  return to_wkt(Geometry::point(point), {.exact = true});
}

}  // namespace

void declare_tolerance(Arguments& arguments, std::optional<Rational>& tolerance) {
  const auto take = [&tolerance](const std::string& text) {
    tolerance = read_rational(text);
    if (*tolerance < 0) throw Error(Error::Code::invalid_argument, "it must not be negative");
  };
  arguments.option("--tolerance", "T", take,
                   "How far off a result may be, read exactly (default: 4 ulps of the largest "
                   "input coordinate, or 512 for arcs)");
}

std::string describe(const Defect& defect) {
  return "invalid: " + std::string(to_string(defect.reason)) + " at " +
         to_wkt(Geometry::point(defect.place));
}

template <class Value>
std::string describe_without_area(const BasicVerdict<Value>& verdict) {
  if (verdict.defect) return describe(*verdict.defect);
  if (!verdict.witness) return "right, at a tolerance of " + to_decimal(verdict.tolerance);
  return "wrong: " + exact_wkt(verdict.witness->point) + " should be " +
         (verdict.witness->should_be_in ? "in" : "out");
}

template <class Value>
std::string describe(const BasicVerdict<Value>& verdict) {
  if (!verdict.witness) return describe_without_area(verdict);
  return describe_without_area(verdict) + "; wrong area " +
         to_decimal(area(verdict.missing) + area(verdict.extra));
}

template <class Value>
Figure draw(const std::string& title, const Value& a, const Value& b, const Value& result,
            const BasicVerdict<Value>& verdict) {
  Figure figure{.title = title};
  const auto add = [&](const auto& value, const std::string& label, Figure::Style style) {
    if (!value.empty()) figure.items.push_back(item_of(layer_of(value), label, style));
  };
  add(result, "result", Figure::Style::translucent);
  add(verdict.missing, "missing", Figure::Style::solid);
  add(verdict.extra, "extra", Figure::Style::solid);
  add(a, "A", Figure::Style::outline);
  add(b, "B", Figure::Style::outline);
  if (verdict.defect) {
    add(Geometry::point(verdict.defect->place), std::string(to_string(verdict.defect->reason)),
        Figure::Style::solid);
  }
  if (verdict.witness) {
    add(Geometry::point(verdict.witness->point),
        verdict.witness->should_be_in ? "should be in" : "should be out", Figure::Style::solid);
  }
  return figure;
}

template std::string describe(const Verdict&);
template std::string describe(const ShapeVerdict&);
template std::string describe_without_area(const Verdict&);
template Figure draw(const std::string&, const Geometry&, const Geometry&, const Geometry&,
                     const Verdict&);
template Figure draw(const std::string&, const Shape&, const Shape&, const Shape&,
                     const ShapeVerdict&);

}  // namespace lamina::cli
