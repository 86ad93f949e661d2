#include "output.hpp"

#include "command.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

namespace lamina::cli {

namespace {

constinit UnfinishedFile unfinished_file;

}  // namespace

void write_file(const std::string& path, const Writer& write) {
  if (path == "-") {
    write_standard_output(write);
  } else {
    lamina::write_file(path, write, &unfinished_file);
  }
}

void discard_unfinished_file() noexcept { unfinished_file.discard(); }

std::string extension_of(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return extension;
}

void check_extension(const std::string& path, const std::vector<std::string>& extensions) {
  const std::string extension = extension_of(path);
  if (std::ranges::count(extensions, extension) > 0) return;
  throw Error(Error::Code::invalid_argument,
              "cannot write " + (extension.empty() ? "'" + path + "'" : extension + " files") +
                  "; choose " + list_of(extensions));
}

void check_writable(const std::string& path) {
  if (path.empty()) throw Error(Error::Code::invalid_argument, "the file's name is empty");
  if (path != "-") lamina::check_writable(path);
}

}  // namespace lamina::cli
