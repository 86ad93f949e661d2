// What every function of the C API does at the border: check pointers, hand over memory, and turn
// exceptions into statuses.
// A C function that is defined in this namespace repeats its LAMINA_API: MinGW does not carry that
// over from the declaration in the global one.
#pragma once

#include <lamina/lamina.h>
#include <lamina/boolean.hpp>
#include <lamina/defect.hpp>
#include <lamina/error.hpp>
#include <lamina/rational.hpp>
#include <lamina/shape.hpp>

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

struct lamina_geometry {
  lamina::Geometry value;
};

namespace lamina::c_api {
struct Source;
}  // namespace lamina::c_api

struct lamina_shape {
  lamina::Shape value;
  std::shared_ptr<const lamina::c_api::Source> source{};  ///< See drawn_shapes.hpp.
};

namespace lamina::c_api {

/// Explains the exception that is being handled.
lamina_status status_of_exception(lamina_message* message) noexcept;

template <class Work>
lamina_status guarded(lamina_message* message, Work work) noexcept {
  try {
    work();
    return LAMINA_OK;
  } catch (...) {
    return status_of_exception(message);
  }
}

[[noreturn]] void refuse(const std::string& cause);

template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) refuse(std::string("'") + name + "' cannot be NULL");
  return *pointer;
}

template <class T>
std::span<const T> required(const T* first, std::size_t count, const char* name) {
  return count == 0 ? std::span<const T>() : std::span(&required(first, name), count);
}

inline std::string_view bytes_of(const unsigned char* bytes, std::size_t size) {
  return {reinterpret_cast<const char*>(required(bytes, size, "bytes").data()), size};
}

template <class Handle>
auto values_of(const Handle* const* members, std::size_t count) {
  std::vector<decltype(Handle::value)> values;
  for (const Handle* member : required(members, count, "members")) {
    values.push_back(required(member, "members[i]").value);
  }
  return values;
}

/// The constants of the C API are in the order of the C++ enumerators.
template <class Enum>
Enum enumerator(int value, Enum last, const char* name) {
  if (value < 0 || value > static_cast<int>(last)) {
    refuse(std::string("there is no ") + name + ' ' + std::to_string(value));
  }
  return static_cast<Enum>(value);
}

/// The whole of a function that returns a geometry or a shape.
template <class Handle, class Make>
lamina_status returning(Handle** result, lamina_message* message, Make make) noexcept {
  return guarded(message, [&] {
    Handle*& place = required(result, "result");
    place = new Handle{make()};  // NOLINT(bugprone-unhandled-exception-at-new)
  });
}

inline lamina_losses losses_of(const RoundingCounts& counts) {
  return {
      counts.vanished_parts, counts.vanished_holes, counts.collapsed_lines, counts.flattened, {}};
}

/// The same for one that rounds. `round` takes the counts.
template <class Handle, class Round>
lamina_status rounding(Handle** result, lamina_losses* losses, lamina_message* message,
                       Round round) noexcept {
  RoundingCounts counts;
  const lamina_status status = returning(result, message, [&] { return round(&counts); });
  if (status == LAMINA_OK && losses != nullptr) *losses = losses_of(counts);
  return status;
}

/// Each with a line break after it.
inline std::string lines_of(std::span<const std::string> warnings) {
  std::string text;
  for (const std::string& warning : warnings) text += warning + '\n';
  return text;
}

/// Memory for lamina_free.
void* allocate(std::size_t size);
/// Both give the caller a copy with a closing zero, in such memory.
void hand_over(const std::string& wkt, char** text);
void hand_over(const std::string& wkb, unsigned char** bytes, std::size_t* size);

/// Copies as many whole characters as fit, and a zero.
void copy_text(std::string_view text, std::span<char> buffer) noexcept;

/// A program that was built for a later lamina must not have its options ignored.
void check_reserved(std::span<const std::uint64_t> words);

inline Rational number_in(const char* text, const char* name) {
  return read_rational(&required(text, name));
}
inline std::optional<Rational> optional_number_in(const char* text) {
  return text == nullptr ? std::nullopt : std::optional(read_rational(text));
}

Geometry geometry_of(const lamina_arrays& flat);
lamina_verdict verdict_of(const std::optional<Defect>& defect);
Options options_of(const lamina_options* options);
Operation operation_of(int operation);
inline Arc::Form form_of(int form) {
  const bool is_bulge = enumerator(form, LAMINA_ARC_BULGE, "form of arc") == LAMINA_ARC_BULGE;
  return is_bulge ? Arc::Form::bulge : Arc::Form::three_points;
}
inline Geometry or_nothing(const lamina_geometry* geometry) {
  return geometry == nullptr ? Geometry() : geometry->value;
}

/// An array with a handle for each value, all for the caller to free. If it throws, nothing leaks.
template <class Handle, class Value>
Handle** handles_of(const std::vector<Value>& values) {
  std::vector<std::unique_ptr<Handle>> owned;
  owned.reserve(values.size());
  for (const Value& value : values) owned.push_back(std::make_unique<Handle>(Handle{value}));
  auto** const array = static_cast<Handle**>(allocate((owned.size() + 1) * sizeof(void*)));
  for (std::size_t i = 0; i < owned.size(); ++i) array[i] = owned[i].release();
  return array;
}

}  // namespace lamina::c_api
