#include "numbers.hpp"

#include "parse_double.hpp"

#include "ascii.hpp"

#include <lamina/error.hpp>
#include <lamina/rational.hpp>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace lamina::io {

namespace {

// Doubles hold every integer below this, and so every integer of 15 digits.
constexpr double dense_integers = 0x1p53;
constexpr std::size_t dense_digits = 15;

Rational value_of(const Numeral& number, bool decimal) {
  if (number.literal.empty()) return to_rational(number.value);
  Rational value = read_rational(number.literal);
  if (decimal || number.literal.find_first_of(".eE") == std::string_view::npos) return value;
  try {
    return to_rational(to_double(value));
  } catch (const Error&) {
    throw Error(Error::Code::out_of_range,
                excerpt(number.literal) +
                    " lies beyond the range of doubles; read decimals exactly (--decimal)");
  }
}

bool is_dense_integer(double value) {
  return std::abs(value) < dense_integers &&
         static_cast<double>(static_cast<std::int64_t>(value)) == value;
}

void append_coordinate(std::string& text, const Rational& value, double nearest, bool exact) {
  if (!exact && std::isfinite(nearest) && value == to_rational(nearest)) {
    append_double(text, nearest);
  } else {
    text += value.str();
  }
}

}  // namespace

bool take_number(std::string_view& text, bool decimal, Numeral& number) {
  std::string_view rest = text;
  const bool negative = take(rest, '-');
  if (!negative) take(rest, '+');
  const char* const start = negative ? text.data() : rest.data();
  std::uint64_t integer = 0;  // It may wrap, but is used only if it is short.
  const std::string_view digits = take_while(rest, [&](char c) {
    if (is_digit(c)) integer = 10 * integer + (c - '0');
    return is_digit(c);
  });
  if (digits.empty() && !rest.starts_with('.')) return false;

  bool is_double = false;
  if (take(rest, '/')) {
    if (take_while(rest, is_digit).empty()) return false;
  } else if (rest.starts_with('.') || rest.starts_with('e') || rest.starts_with('E')) {
    const auto [end, error] = parse_double(start, rest.data() + rest.size(), number.value);
    if (error == std::errc::invalid_argument) return false;
    rest.remove_prefix(end - rest.data());
    is_double = !decimal && error == std::errc();
  } else if (digits.size() <= dense_digits) {
    number.value = negative ? -static_cast<double>(integer) : static_cast<double>(integer);
    is_double = true;
  }
  number.literal = is_double ? std::string_view() : std::string_view(start, rest.data());
  text = rest;
  return true;
}

Point make_point(const Numeral& x, const Numeral& y, bool decimal) {
  return {value_of(x, decimal), value_of(y, decimal)};
}

bool starts_non_finite(std::string_view text) {
  if (!take(text, '-')) take(text, '+');
  const std::string_view word = take_while(text, is_letter);
  return same_letters(word, "nan") || same_letters(word, "inf") || same_letters(word, "infinity");
}

// A large double always gets an exponent. Its shortest digits padded with zeros would be an
// integer literal, which is read exactly, and so as another number.
void append_double(std::string& text, double value) {
  std::array<char, 32> digits;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  char* const first = digits.data();
  char* const last = first + digits.size();
  const bool plain = std::abs(value) >= 1e-6 && std::abs(value) < dense_integers;
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  text.append(first, is_dense_integer(value)
                         ? std::to_chars(first, last, static_cast<std::int64_t>(value)).ptr
                         : std::to_chars(first, last, value, format).ptr);
}

void append_point(std::string& text, const Point& point, char separator, bool exact) {
  if (point.is_double() &&
      (!exact || (is_dense_integer(point.x()) && is_dense_integer(point.y())))) {
    append_double(text, point.x());
    text += separator;
    append_double(text, point.y());
  } else {
    append_coordinate(text, exact_x(point), point.x(), exact);
    text += separator;
    append_coordinate(text, exact_y(point), point.y(), exact);
  }
}

}  // namespace lamina::io
