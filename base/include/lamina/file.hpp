// Writing a file so that a failure leaves the old one.
//
// A regular file gets its new content only once that is complete. It keeps its owner, its group,
// its mode and its hard links, and a symbolic link to it stays a link. A file that may not be
// written is refused, even if its folder would let it be replaced. A device, a pipe, and a file
// that is open as a standard stream or is named as /dev/fd/N, are written directly.
//
// On a system without POSIX, the owner and the group are not kept, and an open file is not noticed.
#pragma once

#include <lamina/export.h>
#include <lamina/error.hpp>

#include <atomic>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <system_error>

namespace lamina {

/// An Error with the code `io`, which also has the system's reason.
class LAMINA_EXCEPTION FileError : public Error {
 public:
  /// The message reads like "a.wkt: cannot write: Permission denied", for the action "write".
  FileError(const std::string& name, const std::string& action, std::error_code reason)
      : Error(Code::io, name + ": cannot " + action + ": " + reason.message()), reason_(reason) {}

  /// Compare it with a value of std::errc.
  [[nodiscard]] std::error_code reason() const noexcept { return reason_; }

 private:
  std::error_code reason_;
};

namespace detail {
class TemporaryFile;
}  // namespace detail

/// Knows the temporary file of one write_file() at a time, so that a program which ends in the
/// middle of that call can remove it.
class UnfinishedFile {
 public:
  /// Removes the temporary file, if there is one. With POSIX, a signal handler may call this.
  LAMINA_API void discard() noexcept;

 private:
  friend class detail::TemporaryFile;

  std::atomic<const std::filesystem::path::value_type*> path_ = nullptr;
};

/// Puts the content of a file into a stream.
using FileWriter = std::function<void(std::ostream&)>;

/// Lets `write` fill a file, which need not exist. Throws a FileError if that fails, and passes on
/// what `write` throws. `write` is called a second time if the file turns out to be a mount point.
LAMINA_API void write_file(const std::filesystem::path& path, const FileWriter& write,
                           UnfinishedFile* unfinished = nullptr);

/// The same for standard output, which messages call "stdout".
LAMINA_API void write_standard_output(const FileWriter& write);

/// Throws a FileError if write_file() is sure to fail, so that no work need be done in vain.
LAMINA_API void check_writable(const std::filesystem::path& path);

}  // namespace lamina
