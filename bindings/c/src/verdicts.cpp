// Relate, check and verify.
#include "boundary.hpp"

#include <lamina/relate.hpp>
#include <lamina/verify.hpp>
#include <lamina/verify_offset.hpp>

namespace lamina::c_api {
namespace {

lamina_verdict fault_at(const Point& place, lamina_finding finding, std::string_view reason) {
  lamina_verdict verdict{finding, {}, new lamina_geometry{Geometry::point(place)}};
  copy_text(reason, verdict.reason);
  return verdict;
}

template <class Value>
lamina_verdict verdict_of(const BasicVerdict<Value>& found) {
  if (found.defect || !found.witness) return c_api::verdict_of(found.defect);
  const auto& [point, should_be_in] = *found.witness;
  return should_be_in ? fault_at(point, LAMINA_SHOULD_BE_IN, "should be in")
                      : fault_at(point, LAMINA_SHOULD_BE_OUT, "should be out");
}

template <class Handle>
lamina_status relate_handles(const Handle* a, const Handle* b, const lamina_options* options,
                             char* matrix, lamina_message* message) {
  return guarded(message, [&] {
    const std::span<char> place(&required(matrix, "matrix"), 10);
    copy_text(relate(required(a, "a").value, required(b, "b").value, options_of(options)).matrix(),
              place);
  });
}

template <class Handle>
lamina_status verify_handles(int operation, const Handle* a, const Handle* b, const Handle* result,
                             const char* tolerance, const lamina_options* options,
                             lamina_verdict* verdict, lamina_message* message) {
  return guarded(message, [&] {
    lamina_verdict& place = required(verdict, "verdict");
    const auto second = b == nullptr ? decltype(Handle::value)() : b->value;
    place = verdict_of(verify(operation_of(operation), required(a, "a").value, second,
                              required(result, "result").value, optional_number_in(tolerance),
                              options_of(options)));
  });
}

}  // namespace

lamina_verdict verdict_of(const std::optional<Defect>& defect) {
  if (!defect) return {LAMINA_RIGHT, {}, nullptr};
  return fault_at(defect->place, LAMINA_INVALID, to_string(defect->reason));
}

extern "C" {

LAMINA_API lamina_status lamina_relate(const lamina_geometry* a, const lamina_geometry* b,
                                       const lamina_options* options, char matrix[10],
                                       lamina_message* message) {
  return relate_handles(a, b, options, matrix, message);
}

LAMINA_API lamina_status lamina_shape_relate(const lamina_shape* a, const lamina_shape* b,
                                             const lamina_options* options, char matrix[10],
                                             lamina_message* message) {
  return relate_handles(a, b, options, matrix, message);
}

LAMINA_API lamina_status lamina_check(const lamina_geometry* geometry,
                                      const lamina_options* options, lamina_verdict* verdict,
                                      lamina_message* message) {
  return guarded(message, [&] {
    lamina_verdict& place = required(verdict, "verdict");
    place = verdict_of(check(required(geometry, "geometry").value, options_of(options)));
  });
}

LAMINA_API lamina_status lamina_verify(int operation, const lamina_geometry* a,
                                       const lamina_geometry* b, const lamina_geometry* result,
                                       const char* tolerance, const lamina_options* options,
                                       lamina_verdict* verdict, lamina_message* message) {
  return verify_handles(operation, a, b, result, tolerance, options, verdict, message);
}

LAMINA_API lamina_status lamina_shape_verify(int operation, const lamina_shape* a,
                                             const lamina_shape* b, const lamina_shape* result,
                                             const char* tolerance, const lamina_options* options,
                                             lamina_verdict* verdict, lamina_message* message) {
  return verify_handles(operation, a, b, result, tolerance, options, verdict, message);
}

LAMINA_API lamina_status lamina_verify_offset(const lamina_geometry* a,
                                              const lamina_geometry* result, const char* low,
                                              const char* high, const char* tolerance,
                                              const lamina_options* options,
                                              lamina_verdict* verdict, lamina_message* message) {
  return guarded(message, [&] {
    lamina_verdict& place = required(verdict, "verdict");
    const Verdict found = verify_offset(required(a, "a").value, required(result, "result").value,
                                        number_in(low, "low"), number_in(high, "high"),
                                        optional_number_in(tolerance), options_of(options));
    place = verdict_of(found);
  });
}

}  // extern "C"

}  // namespace lamina::c_api
