#include <lamina/validity.hpp>

#include <lamina/error.hpp>
#include <lamina/internal/defects.hpp>
#include <lamina/internal/float_mode.hpp>

namespace lamina {

std::optional<Defect> check(const Geometry& geometry, const Options& options) {
  const detail::StandardFloatMode mode;
  return detail::first_defect(geometry, options);
}

std::optional<Defect> check(const Shape& shape, const Options& options) {
  const detail::StandardFloatMode mode;
  return detail::first_defect(shape, options);
}

std::string_view to_string(Defect::Reason reason) {
  using enum Defect::Reason;
  switch (reason) {
    case ring_not_closed:
      return "ring not closed";
    case too_few_points:
      return "too few points";
    case self_intersection:
      return "self-intersection";
    case ring_self_intersection:
      return "ring self-intersection";
    case hole_outside_shell:
      return "hole outside its shell";
    case nested_holes:
      return "nested holes";
    case nested_shells:
      return "nested shells";
    case disconnected_interior:
      return "disconnected interior";
  }
  throw Error(Error::Code::invalid_argument, "there is no such reason for a defect");
}

}  // namespace lamina
