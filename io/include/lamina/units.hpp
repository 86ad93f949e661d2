// Units of length, and exact conversion between them. They are those of DXF's $INSUNITS.
#pragma once

#include <lamina/export.h>
#include <lamina/feature_layer.hpp>
#include <lamina/rational.hpp>

#include <string>
#include <string_view>

namespace lamina {

/// The name that Layer::units has for any usual spelling, in either case: "millimetres" for "mm",
/// "millimeter" or "Millimeters". Throws if the units are unknown.
[[nodiscard]] LAMINA_API std::string units_named(std::string_view spelling);

/// How many of `to` make one of `from`: 127/5 from "in" to "mm". Throws if either is unknown, or
/// if only one is the parsec, whose length is irrational.
[[nodiscard]] LAMINA_API Rational units_ratio(std::string_view from, std::string_view to);

/// The layer in other units, scaled exactly about the origin, with its open ends and its drawing's
/// deviation. If it is scaled, it loses its reference system, which has units of its own. Throws if
/// the layer has no units, and as units_ratio() does. Linear time.
[[nodiscard]] LAMINA_API Layer converted(Layer layer, std::string_view units);

}  // namespace lamina
