// Exact numbers, and correctly rounded ways out of them. This is the header that brings in Boost.
//
// Each call takes nearly linear time in the digits that it reads and writes.
#pragma once

#include <lamina/export.h>
#include <lamina/point.hpp>

#include <boost/multiprecision/gmp.hpp>

#include <cmath>
#include <concepts>
#include <string>
#include <string_view>

namespace lamina {

/// A fraction of any size, always in lowest terms. Expression templates are off, so `auto` is safe.
using Rational = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;

template <>
inline constexpr bool detail::is_rational<Rational> = true;

/// The true coordinates of a point.
[[nodiscard]] LAMINA_API Rational exact_x(const Point& point);
[[nodiscard]] LAMINA_API Rational exact_y(const Point& point);

/// The value of a double or any other number, in any floating-point mode. Throws on NaN and
/// infinity.
[[nodiscard]] LAMINA_API Rational to_rational(NumberView number);

namespace detail {

/// A Rational whose conversion from floating point throws on NaN and infinity. That of Rational
/// itself passes them to GMP, which ends the process.
class CheckedRational : public Rational {
 public:
  CheckedRational() = default;
  // NOLINTBEGIN(google-explicit-constructor)
  template <std::convertible_to<Rational> T>
  CheckedRational(const T& value) : Rational(checked(value)) {}
  template <std::integral Numerator, std::integral Denominator>
  CheckedRational(Numerator numerator, Denominator denominator)
      : Rational(numerator, denominator) {}
  /// Boost's mixed arithmetic hands a type that it does not know to the backend.
  operator const backend_type&() const { return backend(); }
  // NOLINTEND(google-explicit-constructor)

  // For two of these, Boost's own operators are ambiguous.
  template <std::same_as<CheckedRational> T>
  friend Rational operator+(const T& a, const T& b) {
    return a.plain() + b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend Rational operator-(const T& a, const T& b) {
    return a.plain() - b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend Rational operator*(const T& a, const T& b) {
    return a.plain() * b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend Rational operator/(const T& a, const T& b) {
    return a.plain() / b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator==(const T& a, const T& b) {
    return a.plain() == b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator!=(const T& a, const T& b) {
    return a.plain() != b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator<(const T& a, const T& b) {
    return a.plain() < b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator>(const T& a, const T& b) {
    return a.plain() > b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator<=(const T& a, const T& b) {
    return a.plain() <= b.plain();
  }
  template <std::same_as<CheckedRational> T>
  friend bool operator>=(const T& a, const T& b) {
    return a.plain() >= b.plain();
  }

 private:
  [[nodiscard]] const Rational& plain() const { return *this; }

  template <class T>
  static Rational checked(const T& value) {
    if constexpr (std::same_as<T, long double>) {
      if (!std::isfinite(value)) return to_rational(static_cast<double>(value));  // Which throws.
    } else if constexpr (std::floating_point<T>) {
      return to_rational(value);
    }
    return value;
  }
};

template <>
inline constexpr bool is_rational<CheckedRational> = true;

}  // namespace detail

/// The nearest double, ties to even, subnormals included. Throws beyond the range of doubles.
[[nodiscard]] LAMINA_API double to_double(const Rational& value);

/// The nearest decimal of `digits` significant digits, ties to even, written as printf's %g would
/// but with any exponent. Throws unless `digits` is positive.
[[nodiscard]] LAMINA_API std::string to_decimal(const Rational& value, int digits = 17);

/// The same two for floating point. They throw on NaN and infinity.
template <std::floating_point T>
[[nodiscard]] double to_double(T value) {
  return to_double(detail::CheckedRational(value));
}
template <std::floating_point T>
[[nodiscard]] std::string to_decimal(T value, int digits = 17) {
  return to_decimal(detail::CheckedRational(value), digits);
}

/// Reads "12", "-1/3", "0.001" or "1e-9" exactly. Throws on anything else, on a number of more
/// than 100,000 characters, and on an exponent beyond ±10,000.
[[nodiscard]] LAMINA_API Rational read_rational(std::string_view text);

}  // namespace lamina
