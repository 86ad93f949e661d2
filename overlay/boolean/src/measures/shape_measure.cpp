#include <lamina/shape_measure.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/arc_numbers.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_data.hpp>

namespace lamina {
namespace detail {
namespace {

/// An error of 2^-bits of a number is below a quarter of a unit of its last digit.
long bits_for(int digits) {
  if (digits < 1 || digits > 100'000) {
    throw Error(Error::Code::invalid_argument, "the digits of a measure must be from 1 to 100,000");
  }
  return digits * 10L / 3 + 3;
}

void append_paths(const Shape& shape, std::vector<Nodes>& paths) {
  for (std::size_t i = 0; i < shape.path_count(); ++i) paths.push_back(ShapeAccess::path(shape, i));
}

}  // namespace
}  // namespace detail

Rational area(const Shape& shape, int digits) {
  const long bits = detail::bits_for(digits);
  const detail::StandardFloatMode mode;
  const detail::SimpleMembers members(detail::ShapeAccess::is_result(shape) ? shape
                                                                            : dissolve(shape));
  std::vector<detail::Nodes> rings;
  for (const Shape& polygon : members.polygons) detail::append_paths(polygon, rings);
  return detail::enclosed_area(rings, bits);
}

Rational length(const Shape& shape, int digits) {
  const detail::StandardFloatMode mode;
  std::vector<detail::Nodes> paths;
  detail::append_paths(shape, paths);
  return detail::total_length(paths, detail::bits_for(digits));
}

std::optional<Bounds> bounds(const Shape& shape, int digits) {
  const long bits = detail::bits_for(digits);
  if (shape.empty()) return std::nullopt;
  const detail::StandardFloatMode mode;
  std::vector<detail::Nodes> paths;
  detail::append_paths(shape, paths);
  const auto [left, right] = detail::extent(paths, detail::x_axis, bits);
  const auto [bottom, top] = detail::extent(paths, detail::y_axis, bits);
  return Bounds{{left, bottom}, {right, top}};
}

}  // namespace lamina
