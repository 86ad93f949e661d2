#pragma once

#include <string>
#include <string_view>

namespace lamina::detail {

/// Appends the bytes to `text` as UTF-8, up to the first that are not in the encoding, and returns
/// whether that was all of them. Throws Error::Code::io if the system's iconv lacks the encoding.
bool append_as_utf8(std::string& text, std::string_view bytes, const std::string& encoding);

}  // namespace lamina::detail
