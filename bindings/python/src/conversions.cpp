// Big integers cross as hexadecimal text, which takes linear time and has no limit on its length.
#include "conversions.hpp"

#include <cstring>
#include <limits>

namespace lamina::python {
namespace {

nb::object checked(PyObject* object) {
  if (object == nullptr) throw nb::python_error();
  return nb::steal(object);
}

void set_integer(mpz_ptr target, nb::handle integer) {
  mpz_set_str(target, nb::str(checked(PyNumber_ToBase(integer.ptr(), 16))).c_str(), 0);
}

nb::object python_integer(mpz_srcptr value) {
  std::string digits(mpz_sizeinbase(value, 16) + 2, '\0');
  return checked(PyLong_FromString(mpz_get_str(digits.data(), 16, value), nullptr, 16));
}

}  // namespace

Rational to_number(nb::handle number) {
  if (PyFloat_Check(number.ptr())) return to_rational(PyFloat_AsDouble(number.ptr()));
  if (std::int64_t small = 0; PyLong_Check(number.ptr()) && nb::try_cast(number, small)) {
    return to_rational(small);
  }
  if (std::string literal; nb::try_cast(number, literal)) return read_rational(literal);
  const nb::tuple ratio(call_support("ratio", nb::make_tuple(number)));
  Rational result;
  set_integer(mpq_numref(result.backend().data()), ratio[0]);
  set_integer(mpq_denref(result.backend().data()), ratio[1]);
  mpq_canonicalize(result.backend().data());
  return result;
}

std::optional<Rational> to_optional_number(nb::handle number) {
  if (number.is_none()) return std::nullopt;
  return to_number(number);
}

std::uint32_t to_count(nb::handle count, const char* what) {
  std::uint64_t value = 0;
  if (!nb::try_cast(count, value)) refuse(std::string(what) + " must be a whole number, from 0");
  return std::min<std::uint64_t>(value, std::numeric_limits<std::uint32_t>::max());
}

Point to_point(nb::handle pair) {
  const bool is_plain = PyTuple_Check(pair.ptr()) || PyList_Check(pair.ptr());
  nb::tuple xy = is_plain ? nb::tuple(pair) : nb::tuple();
  if (xy.size() != 2) xy = nb::tuple(call_support("coordinates", nb::make_tuple(pair)));
  const nb::handle x = xy[0];
  const nb::handle y = xy[1];
  if (PyFloat_Check(x.ptr()) && PyFloat_Check(y.ptr())) {
    return {PyFloat_AsDouble(x.ptr()), PyFloat_AsDouble(y.ptr())};
  }
  return {to_number(x), to_number(y)};
}

std::vector<Point> to_points(nb::handle points) {
  std::vector<Point> result;
  if (!nb::isinstance<nb::bytes>(points)) {
    for (const nb::handle point : nb::tuple(points)) result.push_back(to_point(point));
    return result;
  }
  const std::string_view memory = view(nb::borrow<nb::bytes>(points));
  double xy[2];
  result.reserve(memory.size() / sizeof xy);
  for (std::size_t at = 0; at + sizeof xy <= memory.size(); at += sizeof xy) {
    std::memcpy(xy, &memory[at], sizeof xy);
    result.emplace_back(xy[0], xy[1]);
  }
  return result;
}

Affine to_affine(nb::handle numbers) {
  const nb::tuple six(numbers);
  if (six.size() != 6) refuse("an affine map has six numbers");
  return {to_number(six[0]), to_number(six[1]), to_number(six[2]),
          to_number(six[3]), to_number(six[4]), to_number(six[5])};
}

int to_place(nb::handle name, const char* what, std::initializer_list<const char*> names) {
  if (PyUnicode_Check(name.ptr())) {
    for (const char* const& known : names) {
      if (PyUnicode_CompareWithASCIIString(name.ptr(), known) == 0) return &known - names.begin();
    }
  }
  std::string message = std::string(what) + " must be one of ";
  for (const char* known : names) message += std::string("'") + known + "', ";
  refuse(message + "not " + nb::repr(name).c_str());
}

Operation to_operation(nb::handle name) {
  return to_choice<Operation>(name, "the operation",
                              {"union", "intersection", "difference", "symmetric_difference"});
}

Fill to_fill(nb::handle name) {
  return to_choice<Fill>(call_support("usual_fill", nb::make_tuple(name)), "fill",
                         {"polygons", "even_odd", "non_zero", "positive", "negative"});
}

nb::object fraction(const Rational& number) {
  return call_support("fraction",
                      nb::make_tuple(python_integer(mpq_numref(number.backend().data())),
                                     python_integer(mpq_denref(number.backend().data()))));
}

nb::tuple pair(const Point& point) {
  return nb::make_tuple(fraction(exact_x(point)), fraction(exact_y(point)));
}

nb::bytes doubles(std::span<const Point> points) {
  std::vector<double> xy;
  xy.reserve(2 * points.size());
  for (const Point& point : points) xy.insert(xy.end(), {point.x(), point.y()});
  return bytes_of(xy);
}

nb::object text(std::string_view utf8) {
  return checked(PyUnicode_DecodeUTF8(utf8.data(), utf8.size(), "replace"));
}

}  // namespace lamina::python
