// What writing a file needs of the system. posix.cpp has it with POSIX, and portable.cpp without.
#pragma once

#include <lamina/file.hpp>

#include <cerrno>
#include <string_view>
#include <vector>

#if !defined(LAMINA_FORCE_FALLBACKS) && (defined(__unix__) || defined(__APPLE__))
#define LAMINA_HAS_POSIX_FILES
#endif

namespace lamina::detail {

/// The path in UTF-8, for messages.
inline std::string name_in_messages(const std::filesystem::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

[[noreturn]] inline void fail_to_write(const std::string& name, int reason = errno) {
  throw FileError(name, "write", {reason != 0 ? reason : EIO, std::generic_category()});
}

/// The absolute path, and each that a symbolic link leads on to. A write must go to the last.
std::vector<std::filesystem::path> chain_of_links(const std::filesystem::path& path);

/// A new file beside the target, under a random name, which is to take the target's name once it
/// is complete. The destructor removes it unless it has.
class TemporaryFile {
 public:
  /// It only chooses the name. The caller creates the file.
  TemporaryFile(const std::filesystem::path& target, UnfinishedFile* unfinished);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { unfinished_.discard(); }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// For when the file could not be created, or has been renamed: there is nothing to remove.
  void forget() { unfinished_.path_ = nullptr; }

 private:
  std::filesystem::path path_;
  UnfinishedFile own_;
  UnfinishedFile& unfinished_;
};

/// All that `write` writes.
std::string content_of(const FileWriter& write);

}  // namespace lamina::detail
