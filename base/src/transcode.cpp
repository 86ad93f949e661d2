#include <lamina/internal/transcode.hpp>

#include <lamina/error.hpp>

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace lamina::detail {

bool append_as_utf8(std::string& text, std::string_view bytes, const std::string& encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw Error(Error::Code::io, "this system's iconv cannot convert " + encoding + " to UTF-8");
  }
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    iconv_close);
  char* in = const_cast<char*>(bytes.data());  // iconv only reads it.
  std::size_t in_left = bytes.size();
  std::array<char, 1 << 12> block{};
  // The second pass flushes: in Hebrew and Vietnamese, a letter waits to see if an accent follows.
  for (char** source : std::array<char**, 2>{&in, nullptr}) {
    for (bool more = true; more;) {
      char* out = block.data();
      std::size_t out_left = block.size();
      const std::size_t status = iconv(converter.get(), source, &in_left, &out, &out_left);
      more = status == static_cast<std::size_t>(-1) && errno == E2BIG;
      text.append(block.data(), out);
    }
  }
  return in_left == 0;
}

}  // namespace lamina::detail
