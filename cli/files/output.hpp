// Files out. Everything that a command writes, to standard output too, goes through here.
#pragma once

#include <lamina/file.hpp>

#include <string>
#include <vector>

namespace lamina::cli {

using Writer = FileWriter;

/// Lets `write` fill a file as lamina::write_file() does, or standard output for "-".
void write_file(const std::string& path, const Writer& write);

/// In lower case, with its dot; or empty.
[[nodiscard]] std::string extension_of(const std::string& path);

/// Throws unless the file has one of the extensions.
void check_extension(const std::string& path, const std::vector<std::string>& extensions);

/// Throws if write_file() is sure to fail, so that no work is done in vain.
void check_writable(const std::string& path);

/// Removes what write_file() has written so far. Safe in a signal handler.
void discard_unfinished_file() noexcept;

}  // namespace lamina::cli
