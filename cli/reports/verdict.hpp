// Verdicts in words and pictures.
#pragma once

#include "command.hpp"
#include "options/operation_names.hpp"

#include <lamina/generate.hpp>
#include <lamina/svg.hpp>
#include <lamina/verify.hpp>

#include <optional>
#include <string>

namespace lamina::cli {

/// --tolerance
void declare_tolerance(Arguments& arguments, std::optional<Rational>& tolerance);

/// One line each, without its end.
[[nodiscard]] std::string describe(const Defect& defect);
template <class Value>
[[nodiscard]] std::string describe(const BasicVerdict<Value>& verdict);
/// For an offset, whose verdict holds just one piece of what is wrong.
template <class Value>
[[nodiscard]] std::string describe_without_area(const BasicVerdict<Value>& verdict);

/// The operands, the result, and on top what is wrong with it.
template <class Value>
[[nodiscard]] Figure draw(const std::string& title, const Value& a, const Value& b,
                          const Value& result, const BasicVerdict<Value>& verdict);

}  // namespace lamina::cli
