// Booleans, clipping, repair, rounding and sums.
#include "lines.hpp"
#include "module.hpp"

#include <lamina/clip.hpp>
#include <lamina/features.hpp>
#include <lamina/minkowski.hpp>
#include <lamina/repair.hpp>
#include <lamina/shape_features.hpp>
#include <lamina/weld.hpp>

namespace lamina::python {
namespace {

Keep to_keep(nb::handle name) { return to_choice<Keep>(name, "keep", {"inside", "outside"}); }

template <class Value>
void bind_sweeps(nb::module_& module) {
  module.def("combine", [](nb::handle name, const Value& a, const Value& b, const nb::dict& more) {
    const Operation operation = to_operation(name);
    Call call(more);
    return call.run([&] { return combine(operation, a, b, call.options()); });
  });
  module.def("dissolve_groups",
             [](const Value& a, const std::vector<std::size_t>& groups, const nb::dict& more) {
               Call call(more);
               return call.run([&] { return dissolve_groups(a, groups, call.options()); });
             });
  module.def("clip", [](const Value& a, const Value& area, nb::handle side, const nb::dict& more) {
    const Keep keep = to_keep(side);
    Call call(more);
    return call.run([&] { return clip(a, area, keep, call.options()); });
  });
  module.def("split", [](const Value& a, const Value& zones, nb::handle side,
                         const nb::dict& more) {
    const Keep keep = to_keep(side);
    Call call(more);
    const auto pieces = call.run([&] { return split(a, zones, keep, call.options()); });
    return nb::make_tuple(pieces.shapes, list_of(pieces.sources, [](const Pieces::Source& source) {
                            return nb::make_tuple(source.feature, source.zones);
                          }));
  });
  module.def("repair", [](const Value& a, const nb::dict& more) {
    Call call(more);
    return call.run([&] { return repair(a, call.options()); });
  });
  module.def("count_stray_rings", [](const Value& a, const nb::dict& more) {
    Call call(more);
    return call.run([&] { return count_stray_rings(a, call.options()); });
  });
}

Geometry round_geometry(const Geometry& a, bool as_features, nb::handle grid, bool to_doubles,
                        const nb::dict& more) {
  const std::optional<Rational> step = to_optional_number(grid);
  Call call(more);
  return call.run([&] {
    Geometry result = a;
    Options options = call.options();
    if (step) {
      result = as_features ? round_features_to_grid(a, *step, options, call.counts())
                           : round_to_grid(a, *step, options, call.counts());
      options.fill = Fill::polygons;
    }
    if (!to_doubles) return result;
    if (!as_features && is_lineal(result) && !is_in_doubles(result)) {
      return round_routes(result, std::nullopt, options, call.counts());
    }
    return as_features ? round_features_to_doubles(result, options, call.counts())
                       : round_to_doubles(result, options, call.counts());
  });
}

Shape round_curves(const Shape& a, bool as_features, nb::handle name, const nb::dict& more) {
  const Arc::Form form = to_form(name);
  Call call(more);
  return call.run([&] {
    return as_features ? round_features_to_doubles(a, call.options(), call.counts(), form)
                       : round_to_doubles(a, call.options(), call.counts(), form);
  });
}

Geometry flatten_curves(const Shape& a, bool as_features, nb::handle tolerance, nb::handle name,
                        const nb::dict& more) {
  const Rational distance = to_number(tolerance);
  const auto side = to_choice<Flattening>(name, "side", {"nearest", "inside", "outside"});
  Call call(more);
  return call.run([&] {
    return as_features ? flatten_features(a, distance, side, call.options())
                       : flatten(a, distance, side, call.options());
  });
}

nb::tuple weld_strokes(const Shape& strokes, nb::handle gap, const nb::dict& more) {
  const Rational distance = to_number(gap);
  Call call(more);
  const Welding made = call.run([&] { return weld(strokes, distance, call.options()); });
  return nb::make_tuple(made.shape, made.sources,
                        list_of(made.open_ends, [](const OpenEnd& end) { return pair(end.place); }),
                        list_of(made.crossings, pair), made.gaps, made.largest_gap, made.doubled,
                        made.collapsed, made.curls, made.trimmed, made.path_sources,
                        made.deviation);
}

}  // namespace

void bind_operations(nb::module_& module) {
  bind_sweeps<Geometry>(module);
  bind_sweeps<Shape>(module);
  module.def("round", round_geometry, given, given, nullable, given, given);
  module.def("round_curves", round_curves);
  module.def("flatten", flatten_curves);
  module.def("weld", weld_strokes);
  module.def("minkowski", [](const Geometry& a, const Geometry& b, bool no_fit,
                             const nb::dict& more) {
    Call call(more);
    return call.run([&] {
      return no_fit ? no_fit_polygon(a, b, call.options()) : minkowski_sum(a, b, call.options());
    });
  });
}

}  // namespace lamina::python
