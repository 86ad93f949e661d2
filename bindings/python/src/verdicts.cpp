// Predicates, validity, relations, and verdicts on the results of other libraries.
#include "module.hpp"

#include <lamina/generate.hpp>
#include <lamina/predicates.hpp>
#include <lamina/relate.hpp>
#include <lamina/validity.hpp>
#include <lamina/verify.hpp>
#include <lamina/verify_offset.hpp>

namespace lamina::python {
namespace {

nb::object describe_defect(const std::optional<Defect>& defect) {
  if (!defect) return nb::none();
  return nb::make_tuple(text(to_string(defect->reason)), pair(defect->place));
}

template <class Value>
nb::tuple describe_verdict(const BasicVerdict<Value>& verdict) {
  nb::object witness = nb::none();
  if (verdict.witness) {
    witness = nb::make_tuple(pair(verdict.witness->point), verdict.witness->should_be_in);
  }
  return nb::make_tuple(fraction(verdict.tolerance), describe_defect(verdict.defect), witness,
                        verdict.missing, verdict.extra);
}

template <class Value>
nb::object find_defect(const Value& a, const nb::dict& more) {
  Call call(more);
  return describe_defect(call.run([&] { return check(a, call.options()); }));
}

template <class Value>
nb::tuple find_relation(const Value& a, const Value& b, const nb::dict& more) {
  Call call(more);
  const Relation is = call.run([&] { return relate(a, b, call.options()); });
  return nb::make_tuple(is.matrix(), is.equals(), is.disjoint(), is.intersects(), is.touches(),
                        is.covers(), is.covered_by(), is.contains(), is.within(), is.crosses(),
                        is.overlaps());
}

template <class Value>
nb::tuple judge_boolean(nb::handle name, const Value& a, const Value& b, const Value& result,
                        nb::handle slack, const nb::dict& more) {
  const Operation operation = to_operation(name);
  const std::optional<Rational> tolerance = to_optional_number(slack);
  Call call(more);
  return describe_verdict(
      call.run([&] { return verify(operation, a, b, result, tolerance, call.options()); }));
}

nb::tuple judge_offset(const Geometry& a, const Geometry& result, nb::handle from, nb::handle to,
                       nb::handle slack, const nb::dict& more) {
  const Rational low = to_number(from);
  const Rational high = to_number(to);
  const std::optional<Rational> tolerance = to_optional_number(slack);
  Call call(more);
  return describe_verdict(
      call.run([&] { return verify_offset(a, result, low, high, tolerance, call.options()); }));
}

/// A sign, or for `on_segment` a truth value.
int decide(const std::string& question, nb::handle places) {
  const std::vector<Point> p = to_points(places);
  if (question == "orientation") return static_cast<int>(orientation(p.at(0), p.at(1), p.at(2)));
  if (question == "in_circle") {
    return static_cast<int>(in_circle(p.at(0), p.at(1), p.at(2), p.at(3)));
  }
  if (question == "on_segment") return on_segment(p.at(0), {p.at(1), p.at(2)}) ? 1 : 0;
  const auto order = compare_directions({p.at(0), p.at(1)}, {p.at(2), p.at(3)});
  return static_cast<int>(std::is_gt(order)) - static_cast<int>(std::is_lt(order));
}

std::vector<int> locate_points(const Shape& shape, nb::handle places, const nb::dict& more) {
  const std::vector<Point> points = to_points(places);
  Call call(more);
  std::vector<int> signs;
  for (const Containment place : call.run([&] { return locate(shape, points, call.options()); })) {
    signs.push_back(static_cast<int>(place));
  }
  return signs;
}

nb::tuple generate_case(const std::string& name, std::uint64_t seed, nb::handle kind) {
  const auto shapes =
      to_choice<Shapes>(kind, "shapes", {"valid_polygons", "any_polygons", "mixed"});
  std::string names;
  for (const Family family : all_families()) {
    if (to_string(family) == name) {
      const Case made = generate(family, seed, shapes);
      return nb::make_tuple(made.a, made.b);
    }
    names += "'" + std::string(to_string(family)) + "', ";
  }
  refuse("family must be one of " + names + "not '" + name + "'");
}

}  // namespace

void bind_verdicts(nb::module_& module) {
  module.def("check", find_defect<Geometry>);
  module.def("check", find_defect<Shape>);
  module.def("relate", find_relation<Geometry>);
  module.def("relate", find_relation<Shape>);
  module.def("verify", judge_boolean<Geometry>, given, given, given, given, nullable, given);
  module.def("verify", judge_boolean<Shape>, given, given, given, given, nullable, given);
  module.def("verify_offset", judge_offset, given, given, given, given, nullable, given);
  module.def("decide", decide);
  module.def("locate", locate_points);
  module.def("generate", generate_case);
}

}  // namespace lamina::python
