// The process: every way that it can end leaves a message, a status and no half-written file.
#include "command.hpp"
#include "files/output.hpp"
#include "stress/child_process.hpp"

#include <lamina/error.hpp>
#include <lamina/printable.hpp>

#include <gmp.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>

namespace lamina::cli {

namespace {

// Nothing may be thrown through GMP, so this is the end.
[[noreturn]] void exit_without_memory() {
  discard_unfinished_file();
  kill_running_child();
  std::fputs("lamina: out of memory\n", stderr);
  std::_Exit(static_cast<int>(Status::failed));
}

void* reallocate_or_exit(void* block, std::size_t /*old_size*/, std::size_t size) {
  void* const moved = std::realloc(block, size);  // NOLINT(cppcoreguidelines-no-malloc)
  if (moved == nullptr) exit_without_memory();
  return moved;
}

void* allocate_or_exit(std::size_t size) { return reallocate_or_exit(nullptr, 0, size); }

void end_by_signal(int signal) {
  discard_unfinished_file();
  kill_running_child();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

void handle_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    if (std::signal(signal, end_by_signal) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  // Let the write fail instead. Unlike SIG_IGN, a handler is not passed on to child programs.
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::signal(signal, [](int /*signal*/) {});
}

// The library does not know our flags.
const char* advice_on(const std::exception& failure) {
  const auto* const error = dynamic_cast<const Error*>(&failure);
  const bool is_too_large = error != nullptr && error->code() == Error::Code::too_many_vertices;
  return is_too_large ? "; --max-vertices allows more" : "";
}

// The reader of a pipe has gone, as `head` does. That needs no message.
bool is_closed_pipe(const std::exception& failure) {
  const auto* const error = dynamic_cast<const FileError*>(&failure);
  return error != nullptr && error->reason() == std::errc::broken_pipe;
}

Status run_process(int argc, const char* const* argv) {
  mp_set_memory_functions(allocate_or_exit, reallocate_or_exit, nullptr);
  handle_signals();
  try {
    return run_command_line(argc, argv);
  } catch (const std::bad_alloc&) {
    exit_without_memory();
  } catch (const std::exception& error) {
    if (is_closed_pipe(error)) return Status::failed;
    std::fprintf(stderr, "lamina: %s%s\n", printable(error.what()).c_str(), advice_on(error));
    return Status::failed;
  }
}

}  // namespace

}  // namespace lamina::cli

int main(int argc, char** argv) { return static_cast<int>(lamina::cli::run_process(argc, argv)); }
