// Boolean operations and rounding for the rows of a frame, whose lines are routes.
//
// The library's Booleans give point sets, in which a line has no direction, no parts, and no
// stretch that is run twice. The calls here give the same point sets, with the lines of the input.
#pragma once

#include <lamina/boolean.hpp>
#include <lamina/rational.hpp>
#include <lamina/rounding.hpp>

#include <optional>

namespace lamina::python {

/// An intersection or a difference, in which each line keeps its direction and its place among the
/// others. It is joined to none, and cut only where it is left out. A stretch that it runs twice is
/// there twice.
Geometry combine_routes(Operation operation, const Geometry& a, const Geometry& b,
                        const Options& options);

/// As dissolve(), which has each stretch once and cuts lines where they meet. But they keep their
/// direction and their order, and are not joined.
Geometry dissolve_routes(const Geometry& row, const Options& options);

/// Rounds to doubles, and first to a grid if there is one. Lines stay as they run.
Geometry round_routes(const Geometry& row, const std::optional<Rational>& grid,
                      const Options& options, RoundingCounts* counts);

/// Whether it is a line or has the type of several.
bool is_lineal(const Geometry& geometry);
bool is_in_doubles(const Geometry& geometry);

}  // namespace lamina::python
