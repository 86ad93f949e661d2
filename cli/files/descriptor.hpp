#pragma once

#include <lamina/file.hpp>

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

namespace lamina::cli {

/// Throws with errno's reason, as in "a.wkt: cannot read: Permission denied".
[[noreturn]] inline void fail_on_file(const std::string& name, const char* action) {
  const std::error_code reason(errno, std::generic_category());
  throw FileError(name, action, reason);
}

/// After a read or a write has failed: whether to try it again. It waits until a descriptor that
/// does not block is ready for the event, POLLIN or POLLOUT.
inline bool await_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

/// Owns a file descriptor, or a negative number.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  /// Says whether that went well.
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

}  // namespace lamina::cli
