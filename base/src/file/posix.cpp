// Writing files with POSIX. A complete draft takes the file's name. Where that would lose its owner
// or a hard link, the content is made in memory and copied in.
#include "system.hpp"

#ifdef LAMINA_HAS_POSIX_FILES

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <optional>
#include <ostream>
#include <utility>

namespace lamina {
namespace detail {
namespace {

/// Owns a file descriptor, or a negative number.
class OpenFile {
 public:
  OpenFile(const std::filesystem::path& path, int flags, mode_t mode = 0)
      : number_(::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, mode)) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (is_open()) ::close(number_);
  }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  /// Closes the file once its content is on the disk. Says whether that went well.
  bool finish() { return ::fsync(number_) == 0 && ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

// Unlike a filebuf, it throws with the reason when a write fails.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer(int descriptor, const std::string& name) : descriptor_(descriptor), name_(name) {
    setp(block_.data(), block_.data() + block_.size());
  }

 protected:
  int sync() override {
    for (const char* next = pbase(); next != pptr();) {
      const ssize_t size = ::write(descriptor_, next, pptr() - next);
      if (size >= 0) {
        next += size;
      } else if (errno == EAGAIN) {  // The descriptor does not block, so wait here.
        pollfd wanted{descriptor_, POLLOUT, 0};
        if (::poll(&wanted, 1, -1) < 0 && errno != EINTR) fail_to_write(name_);
      } else if (errno != EINTR) {
        fail_to_write(name_);
      }
    }
    setp(pbase(), epptr());
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

 private:
  int descriptor_;
  const std::string& name_;
  std::vector<char> block_ = std::vector<char>(1 << 16);
};

void write_descriptor(int descriptor, const std::string& name, const FileWriter& write) {
  DescriptorBuffer buffer(descriptor, name);
  std::ostream stream(&buffer);
  stream.exceptions(std::ios::badbit);
  write(stream);
  buffer.pubsync();
}

bool is_written_through(int descriptor, const std::filesystem::path& path) {
  struct stat named {};
  struct stat open {};
  return ::stat(path.c_str(), &named) == 0 && ::fstat(descriptor, &open) == 0 &&
         named.st_dev == open.st_dev && named.st_ino == open.st_ino &&
         (::fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY;
}

/// The descriptor that a path such as /dev/stdout or /dev/fd/3 stands for, or the standard stream
/// that goes to the same file. To open that file anew would lose what the stream holds.
std::optional<int> open_descriptor(const std::filesystem::path& path) {
  for (const std::filesystem::path& step : chain_of_links(path)) {
    std::error_code absent;
    if (!std::filesystem::equivalent(step.parent_path(), "/dev/fd", absent)) continue;
    const std::string digits = step.filename();
    const char* const end = digits.data() + digits.size();
    int number = 0;
    const std::from_chars_result result = std::from_chars(digits.data(), end, number);
    if (result.ec == std::errc() && result.ptr == end) return number;
  }
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_written_through(stream, path)) return stream;
  }
  return std::nullopt;
}

/// Holds signals back while it lives.
class Uninterrupted {
 public:
  Uninterrupted() {
    sigset_t all;
    ::sigfillset(&all);
    ::pthread_sigmask(SIG_SETMASK, &all, &before_);
  }
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() { ::pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

bool take_owner(const OpenFile& file, const struct stat& old) {
  struct stat own {};
  return (::fstat(file.number(), &own) == 0 && own.st_uid == old.st_uid &&
          own.st_gid == old.st_gid) ||
         ::fchown(file.number(), old.st_uid, old.st_gid) == 0;
}

/// Returns false, and has changed nothing, if no new file can stand in for the old one.
bool rename_draft(const std::filesystem::path& target, const std::string& name,
                  const struct stat* old, const FileWriter& write, UnfinishedFile* unfinished) {
  TemporaryFile draft(target, unfinished);
  // The draft of a file that exists stays private until it gets that file's mode.
  OpenFile file(draft.path(), O_CREAT | O_EXCL, old != nullptr ? 0600 : 0666);
  if (!file.is_open()) {
    draft.forget();
    if (old != nullptr && (errno == EACCES || errno == EPERM || errno == EROFS)) return false;
    fail_to_write(name);
  }
  if (old != nullptr && !take_owner(file, *old)) return false;
  write_descriptor(file.number(), name, write);
  // Some file systems have no modes, which is no failure.
  if (old != nullptr) ::fchmod(file.number(), old->st_mode & 07777);
  if (!file.finish()) fail_to_write(name);
  if (std::rename(draft.path().c_str(), target.c_str()) != 0) {
    if (errno == EBUSY) return false;  // The file is a mount point.
    fail_to_write(name);
  }
  draft.forget();
  return true;
}

// What lies beyond the old end goes first, so a full disk shows before any old byte has changed.
void overwrite(const std::filesystem::path& target, const std::string& name, off_t old_size,
               const FileWriter& write) {
  const std::string bytes = content_of(write);
  const auto size = static_cast<off_t>(bytes.size());

  const Uninterrupted uninterrupted;
  OpenFile file(target, 0);
  if (!file.is_open()) fail_to_write(name);
  const auto copy = [&](off_t from, off_t to) {
    if (::lseek(file.number(), from, SEEK_SET) < 0) fail_to_write(name);
    write_descriptor(file.number(), name,
                     [&](std::ostream& out) { out.write(bytes.data() + from, to - from); });
  };
  const auto cut_at = [&](off_t end) {
    if (::ftruncate(file.number(), end) != 0) fail_to_write(name);
  };
  const off_t shared = std::min(size, old_size);
  try {
    copy(shared, size);
  } catch (const Error&) {
    cut_at(old_size);
    throw;
  }
  copy(0, shared);
  cut_at(size);
  if (!file.finish()) fail_to_write(name);
}

}  // namespace
}  // namespace detail

void UnfinishedFile::discard() noexcept {
  if (const char* const path = path_.exchange(nullptr)) ::unlink(path);
}

void write_file(const std::filesystem::path& path, const FileWriter& write,
                UnfinishedFile* unfinished) {
  const std::string name = path.string();
  if (const std::optional<int> descriptor = detail::open_descriptor(path)) {
    detail::write_descriptor(*descriptor, name, write);
    return;
  }
  check_writable(path);
  struct stat old {};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    const detail::OpenFile device(path, 0);
    if (!device.is_open()) detail::fail_to_write(name);
    detail::write_descriptor(device.number(), name, write);
    return;
  }
  const std::filesystem::path target = detail::chain_of_links(path).back();
  if (old.st_nlink > 1 ||
      !detail::rename_draft(target, name, exists ? &old : nullptr, write, unfinished)) {
    detail::overwrite(target, name, old.st_size, write);
  }
}

void write_standard_output(const FileWriter& write) {
  detail::write_descriptor(STDOUT_FILENO, "stdout", write);
}

void check_writable(const std::filesystem::path& path) {
  const auto may_write = [](const std::filesystem::path& file) {
    return ::faccessat(AT_FDCWD, file.c_str(), W_OK, AT_EACCESS) == 0;
  };
  // Another user may have opened it for us.
  if (detail::is_written_through(STDOUT_FILENO, path) ||
      detail::is_written_through(STDERR_FILENO, path)) {
    return;
  }
  if (may_write(path)) {
    if (std::error_code unknown; !std::filesystem::is_directory(path, unknown)) return;
    errno = EISDIR;
  } else if (errno == ENOENT && may_write(detail::chain_of_links(path).back().parent_path())) {
    return;
  }
  const int reason = errno;
  detail::fail_to_write(path.string(), reason);
}

}  // namespace lamina

#endif
