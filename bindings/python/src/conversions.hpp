// Numbers, points, names and lists, from Python and back. Nothing here rounds.
#pragma once

#include "interpreter.hpp"

#include <lamina/affine.hpp>
#include <lamina/boolean.hpp>
#include <lamina/geometry.hpp>
#include <lamina/rational.hpp>

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <initializer_list>
#include <string_view>
#include <vector>

namespace lamina::python {

Rational to_number(nb::handle number);
/// Nothing for None.
std::optional<Rational> to_optional_number(nb::handle number);
std::uint32_t to_count(nb::handle count, const char* what);
Point to_point(nb::handle pair);
/// From a sequence of pairs, or from bytes that hold doubles.
std::vector<Point> to_points(nb::handle points);
/// From six numbers, in the order of its members.
Affine to_affine(nb::handle numbers);

/// The place of a name among those that are allowed.
int to_place(nb::handle name, const char* what, std::initializer_list<const char*> names);
/// The same, for the names of an enum's values.
template <class Enum>
Enum to_choice(nb::handle name, const char* what, std::initializer_list<const char*> names) {
  return static_cast<Enum>(to_place(name, what, names));
}
Operation to_operation(nb::handle name);
/// Case, hyphens, underscores and spaces do not matter.
Fill to_fill(nb::handle name);

nb::object fraction(const Rational& number);
/// Two Fractions.
nb::tuple pair(const Point& point);
/// The nearest doubles.
nb::bytes doubles(std::span<const Point> points);
/// Replaces what is not UTF-8.
nb::object text(std::string_view utf8);

inline std::string to_text(nb::handle name) { return nb::cast<std::string>(name); }
inline std::string_view view(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

/// The memory of a contiguous range.
template <class Range>
nb::bytes bytes_of(const Range& range) {
  return nb::bytes(range.data(), range.size() * sizeof(*range.data()));
}

template <class Range, class Convert>
nb::list list_of(const Range& range, Convert convert) {
  nb::list list;
  for (const auto& item : range) list.append(convert(item));
  return list;
}

}  // namespace lamina::python
