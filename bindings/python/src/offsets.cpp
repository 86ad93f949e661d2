#include "module.hpp"

#include <lamina/layer_offset.hpp>
#include <lamina/shape_offset.hpp>

namespace lamina::python {
namespace {

enum class OffsetKind { offset, opening, closing, curve };

template <class Value>
Value offset_once(const Value& a, nb::handle name, nb::handle by, const nb::tuple& how,
                  const nb::dict& more) {
  const auto kind = to_choice<OffsetKind>(name, "kind", {"offset", "opening", "closing", "curve"});
  const Rational distance = to_number(by);
  Call call(more);
  const OffsetOptions style = to_style(how, call);
  return call.run([&] {
    if (kind == OffsetKind::opening) return opening(a, distance, style, call.options());
    if (kind == OffsetKind::closing) return closing(a, distance, style, call.options());
    if (kind == OffsetKind::curve) return offset_curve(a, distance, style, call.options());
    return offset(a, distance, style, call.options());
  });
}

template <class Value>
void bind_offsets_of(nb::module_& module) {
  module.def("offset", offset_once<Value>);
  module.def("offsets",
             [](const Value& a, const nb::tuple& by, const nb::tuple& how, const nb::dict& more) {
               std::vector<Number> distances;
               for (const nb::handle distance : by) distances.emplace_back(to_number(distance));
               Call call(more);
               const OffsetOptions style = to_style(how, call);
               return call.run([&] { return offsets(a, distances, style, call.options()); });
             });
  module.def("insets", [](const Value& a, nb::handle from, nb::handle by, const nb::tuple& how,
                          const nb::dict& more) {
    const Rational first = to_number(from);
    const Rational step = to_number(by);
    Call call(more);
    const OffsetOptions style = to_style(how, call);
    return call.run([&] { return insets(a, first, step, style, call.options()); });
  });
}

nb::tuple offset_whole_layer(nb::handle features, nb::handle context, nb::handle kind,
                             const nb::tuple& distances, nb::handle step, nb::handle flatten,
                             const nb::tuple& how, const nb::dict& more) {
  const Layer layer = to_feature_layer(features, context);
  LayerOffsets request;
  for (const nb::handle distance : distances) request.distances.emplace_back(to_number(distance));
  request.kind = to_choice<LayerOffsets::Kind>(kind, "kind",
                                               {"offset", "insets", "curve", "opening", "closing"});
  request.step = to_number(step);
  if (!flatten.is_none()) request.flatten = to_number(flatten);
  Call call(more);
  const OffsetOptions style = to_style(how, call);
  return describe(call.run([&] { return offset_layer(layer, request, style, call.options()); }));
}

}  // namespace

OffsetOptions to_style(const nb::tuple& style, Call& call) {
  if (style.size() != 8) refuse("a style has eight values");
  return {.tolerance = to_optional_number(style[0]),
          .within = nb::cast<bool>(style[1]),
          .join = to_choice<Join>(style[2], "join", {"round", "miter", "bevel", "square"}),
          .miter_limit = to_double(to_number(style[3])),
          .cap = to_choice<Cap>(style[4], "cap", {"round", "square", "flat"}),
          .grid = to_optional_number(style[5]),
          .exact = nb::cast<bool>(style[6]),
          .form = to_form(style[7]),
          .counts = call.counts()};
}

void bind_offsets(nb::module_& module) {
  bind_offsets_of<Geometry>(module);
  bind_offsets_of<Shape>(module);
  module.def("offset_layer", offset_whole_layer, given, given, given, given, given, nullable, given,
             given);
}

}  // namespace lamina::python
