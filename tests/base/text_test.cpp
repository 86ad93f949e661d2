#include "support/refusal.hpp"

#include <lamina/internal/transcode.hpp>

#include <boost/test/unit_test.hpp>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(text_becomes_utf8_up_to_its_first_fault) {
  using namespace std::string_view_literals;
  const auto converted = [](std::string_view bytes, const char* encoding) {
    std::string text;
    if (!detail::append_as_utf8(text, bytes, encoding)) text += "<fault>";
    return text;
  };
  BOOST_TEST(converted("a\0\xF6\0\xAC\x20\x35\xD8\xD1\xDE"sv, "UTF-16LE") == "aö€𝛑");
  BOOST_TEST(converted("\0a\xD8\x35\0b"sv, "UTF-16BE") == "a<fault>");
  BOOST_TEST(converted("\0a\xD8\x35"sv, "UTF-16BE") == "a<fault>");
  BOOST_TEST(converted("\0a\xDE\xD1\0b"sv, "UTF-16BE") == "a<fault>");
  BOOST_TEST(converted("\xD1\xD6\x01\0b"sv, "UTF-32LE") == "𝛑<fault>");
  BOOST_TEST(converted("\0\0\0a\0\x11\0\0"sv, "UTF-32BE") == "a<fault>");
  BOOST_TEST(converted("\x80\x82\x83\x84\x85\x86\x87\x88\x89\x8A\x8B\x8C\x8E\x91\x92\x93\x94\x95"
                       "\x96\x97\x98\x99\x9A\x9B\x9C\x9E\x9F\xFF\x81z",
                       "Windows-1252") == "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸÿ<fault>");
  BOOST_TEST(refusal([&] { converted("", "Linear-B"); }, Error::Code::io)
                 .ends_with("cannot convert Linear-B to UTF-8"));
}

}  // namespace lamina::test
