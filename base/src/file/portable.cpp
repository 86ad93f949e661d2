// Writing files in plain C++20. A complete draft takes the file's name. Where that would lose a
// hard link, or the file is no regular one, the content is made in memory and copied in.
#include "system.hpp"

#ifndef LAMINA_HAS_POSIX_FILES

#include <fstream>
#include <iostream>

namespace lamina {
namespace detail {
namespace {

void put_content(std::ostream& stream, const std::string& name, std::string_view bytes) {
  stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!stream.flush()) fail_to_write(name);
}

}  // namespace
}  // namespace detail

void UnfinishedFile::discard() noexcept {
  std::error_code ignored;
  if (const auto* const path = path_.exchange(nullptr)) std::filesystem::remove(path, ignored);
}

void write_file(const std::filesystem::path& path, const FileWriter& write,
                UnfinishedFile* unfinished) {
  namespace fs = std::filesystem;
  check_writable(path);
  const std::string name = detail::name_in_messages(path);
  const std::string bytes = detail::content_of(write);
  std::error_code failure;
  const fs::file_status old = fs::status(path, failure);
  if (fs::exists(old) && (!fs::is_regular_file(old) || fs::hard_link_count(path, failure) > 1)) {
    std::ofstream file(path, std::ios::binary);
    detail::put_content(file, name, bytes);
    return;
  }
  const fs::path target = detail::chain_of_links(path).back();
  detail::TemporaryFile draft(target, unfinished);
  {
    std::ofstream file(draft.path(), std::ios::binary);
    if (!file) detail::fail_to_write(name);
    // Some file systems have no modes, which is no failure.
    if (fs::exists(old)) fs::permissions(draft.path(), old.permissions(), failure);
    detail::put_content(file, name, bytes);
  }
  fs::rename(draft.path(), target, failure);
  if (failure) throw FileError(name, "write", failure);
  draft.forget();
}

void write_standard_output(const FileWriter& write) {
  detail::put_content(std::cout, "stdout", detail::content_of(write));
}

void check_writable(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  const std::string name = detail::name_in_messages(path);
  std::error_code absent;
  const fs::file_status status = fs::status(path, absent);
  if (fs::is_directory(status)) detail::fail_to_write(name, EISDIR);
  if (fs::is_regular_file(status) && !std::ofstream(path, std::ios::app)) {
    detail::fail_to_write(name);
  }
  if (!fs::exists(status) &&
      !fs::is_directory(detail::chain_of_links(path).back().parent_path(), absent)) {
    detail::fail_to_write(name, ENOENT);
  }
}

}  // namespace lamina

#endif
