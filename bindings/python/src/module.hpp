// The parts of lamina._core: plain functions on opaque values. The package round it gives them
// their names, defaults and documentation, and _core.pyi their types.
#pragma once

#include "conversions.hpp"

#include <lamina/map.hpp>
#include <lamina/offset.hpp>

namespace lamina::python {

void bind_values(nb::module_& module);
void bind_operations(nb::module_& module);
void bind_offsets(nb::module_& module);
void bind_rows(nb::module_& module);
void bind_regions(nb::module_& module);
void bind_subdivisions(nb::module_& module);
void bind_triangles(nb::module_& module);
void bind_verdicts(nb::module_& module);
void bind_layers(nb::module_& module);
void bind_files(nb::module_& module);

/// An argument that may be None.
inline constexpr auto nullable = nb::arg().none();
/// One that may not. A function that marks one argument has to mark them all.
inline constexpr auto given = nb::arg();

/// The form that arcs are rounded to, from its name.
inline Arc::Form to_form(nb::handle name) {
  const bool is_bulge = to_choice<bool>(name, "form", {"three_points", "bulge"});
  return is_bulge ? Arc::Form::bulge : Arc::Form::three_points;
}

/// From the values of a lamina._offsets.Style, in their order.
OffsetOptions to_style(const nb::tuple& style, Call& call);

/// `info` is a lamina._layers.Info.
LayerInfo to_layer_info(nb::handle info);
/// The last two are the parts of an Info.
Layer to_feature_layer(nb::handle features, nb::handle context, nb::handle properties = {});
nb::tuple describe(const LayerInfo& info);
/// The features, their Info, the open ends and the crossings. Passes the layer's warnings on.
nb::tuple describe(Layer layer);

/// A lamina._core.Subdivision.
nb::object adopt(Map map);

}  // namespace lamina::python
