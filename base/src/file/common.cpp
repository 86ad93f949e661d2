// The parts of writing a file that are the same on every system.
#include "system.hpp"

#include <random>
#include <sstream>

namespace lamina::detail {

std::vector<std::filesystem::path> chain_of_links(const std::filesystem::path& path) {
  constexpr std::size_t most_links = 40;  // As in Linux.
  std::error_code failure;
  std::vector chain{std::filesystem::absolute(path, failure)};
  while (!failure) {
    std::error_code absent;
    if (!std::filesystem::is_symlink(chain.back(), absent)) return chain;
    if (chain.size() > most_links) fail_to_write(name_in_messages(path), ELOOP);
    chain.push_back(chain.back().parent_path() /
                    std::filesystem::read_symlink(chain.back(), failure));
  }
  throw FileError(name_in_messages(path), "write", failure);
}

TemporaryFile::TemporaryFile(const std::filesystem::path& target, UnfinishedFile* unfinished)
    : unfinished_(unfinished != nullptr ? *unfinished : own_) {
  std::random_device random;
  path_ = target.parent_path() /
          (".lamina-" + std::to_string(random()) + "-" + std::to_string(random()));
  // Before the file is there, since a signal may come as soon as it is.
  unfinished_.path_ = path_.c_str();
}

std::string content_of(const FileWriter& write) {
  std::ostringstream content;
  content.exceptions(std::ios::badbit);
  write(content);
  return std::move(content).str();
}

}  // namespace lamina::detail
