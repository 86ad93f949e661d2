#include "boundary.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>

namespace lamina::c_api {
namespace {

lamina_status status_of(Error::Code code) {
  switch (code) {
    case Error::Code::invalid_argument:
      return LAMINA_INVALID_ARGUMENT;
    case Error::Code::bad_input:
      return LAMINA_BAD_INPUT;
    case Error::Code::out_of_range:
      return LAMINA_OUT_OF_RANGE;
    case Error::Code::limit:
      return LAMINA_LIMIT;
    case Error::Code::too_many_vertices:
      return LAMINA_TOO_MANY_VERTICES;
    case Error::Code::cancelled:
      return LAMINA_CANCELLED;
    case Error::Code::io:
    case Error::Code::broken_invariant:
      break;
  }
  return LAMINA_INTERNAL_ERROR;
}

}  // namespace

lamina_status status_of_exception(lamina_message* message) noexcept {
  const auto explain = [&](lamina_status status, const char* cause) {
    if (message != nullptr) copy_text(cause, message->text);
    return status;
  };
  try {
    throw;
  } catch (const Error& error) {
    return explain(status_of(error.code()), error.what());
  } catch (const std::bad_alloc&) {
    return explain(LAMINA_OUT_OF_MEMORY, "out of memory");
  } catch (const std::length_error&) {
    return explain(LAMINA_OUT_OF_MEMORY, "out of memory");
  } catch (const std::exception& error) {
    return explain(LAMINA_INTERNAL_ERROR, error.what());
  } catch (...) {
    return explain(LAMINA_INTERNAL_ERROR, "an unknown exception");
  }
}

void refuse(const std::string& cause) { throw Error(Error::Code::invalid_argument, cause); }

void* allocate(std::size_t size) { return ::operator new(size); }

void copy_text(std::string_view text, std::span<char> buffer) noexcept {
  std::size_t length = std::min(text.size(), buffer.size() - 1);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) --length;
  buffer[text.copy(buffer.data(), length)] = '\0';
}

void check_reserved(std::span<const std::uint64_t> words) {
  if (std::ranges::any_of(words, [](std::uint64_t word) { return word != 0; })) {
    refuse("'reserved' must be zero in this version of lamina");
  }
}

Options options_of(const lamina_options* options) {
  Options result;
  if (options == nullptr) return result;
  check_reserved(options->reserved);
  if (options->threads < LAMINA_ALL_THREADS) {
    refuse("'threads' must be a count or LAMINA_ALL_THREADS");
  }
  result.fill = enumerator(options->fill, Fill::negative, "fill rule");
  result.contacts = options->contacts != 0;
  result.threads = options->threads == LAMINA_ALL_THREADS ? 0 : std::max(options->threads, 1);
  result.max_vertices = options->max_vertices;
  if (options->progress != nullptr) {
    result.progress = [options](double share) {
      return options->progress(share, options->context) != 0;
    };
  }
  return result;
}

Operation operation_of(int operation) {
  return enumerator(operation, Operation::symmetric_difference, "operation");
}

}  // namespace lamina::c_api

void lamina_geometry_free(lamina_geometry* geometry) { delete geometry; }

void lamina_free(void* memory) { ::operator delete(memory); }
