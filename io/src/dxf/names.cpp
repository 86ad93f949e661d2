#include "names.hpp"

#include "common/ascii.hpp"
#include "common/encoding.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/transcode.hpp>

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <optional>
#include <set>

namespace lamina::io::dxf {
namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;
using Utf16 = boost::locale::utf::utf_traits<char16_t>;

// Code pages go by the numbers that Windows gives them.
constexpr int mac_roman = 10000;
constexpr int iso_8859 = 28590;  // Plus the part.

std::string encoding_of_page(int page) {
  if (page == mac_roman) return "MACINTOSH";
  if (page > iso_8859) return "ISO-8859-" + std::to_string(page - iso_8859);
  return (page / 10 == 125 ? "Windows-" : "CP") + std::to_string(page);
}

/// Nothing if the bytes are not in that code page, or if the system does not know it.
std::optional<std::string> from_code_page(std::string_view bytes, int page) {
  const std::string encoding = encoding_of_page(page);
  try {
    std::string text;
    if (detail::append_as_utf8(text, bytes, encoding)) return text;
    return std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

int number_of_page(std::string_view name) {
  if (same_letters(name, "BIG5")) return 950;
  if (same_letters(name, "GB2312")) return 936;
  if (same_letters(name, "KSC5601")) return 949;
  if (same_letters(name, "JOHAB")) return 1361;
  if (same_letters(name, "MAC-ROMAN")) return mac_roman;
  // Part 1 lies within Windows-1252.
  if (name.size() == 9 && starts_with_letters(name, "ISO8859") && is_digit(name[8]) &&
      name[8] > '1') {
    return iso_8859 + (name[8] - '0');
  }
  int page = 1252;
  if (starts_with_letters(name, "ANSI_") || starts_with_letters(name, "DOS")) {
    take_while(name, [](char c) { return !is_digit(c); });
    std::from_chars(name.data(), name.data() + name.size(), page);
  }
  return page;
}

/// Takes `lead` and four hexadecimal digits, if the text starts so.
std::optional<char16_t> take_escape(std::string_view& text, std::string_view lead) {
  if (!starts_with_letters(text, lead) || text.size() < lead.size() + 4) return std::nullopt;
  const std::string_view digits = text.substr(lead.size(), 4);
  if (!std::ranges::all_of(digits, is_hex)) return std::nullopt;
  unsigned value = 0;
  std::from_chars(digits.data(), digits.data() + 4, value, 16);
  text.remove_prefix(lead.size() + 4);
  return static_cast<char16_t>(value);
}

/// Takes a run of \U+XXXX, which is UTF-16, or one \M+nXXXX, which is two bytes of code page n.
std::optional<std::string> take_escapes(std::string_view& text) {
  const std::string unknown = "\xEF\xBF\xBD";
  std::string units;
  while (const std::optional<char16_t> unit = take_escape(text, "\\U+")) {
    units += {static_cast<char>(*unit >> 8), static_cast<char>(*unit)};
  }
  if (std::string decoded; !units.empty()) {
    return detail::append_as_utf8(decoded, units, "UTF-16BE") ? decoded : decoded + unknown;
  }
  constexpr std::array<int, 5> pages{932, 950, 949, 1361, 936};
  for (std::size_t i = 0; i < pages.size(); ++i) {
    if (const std::optional<char16_t> pair = take_escape(text, "\\M+" + std::to_string(i + 1))) {
      const std::string bytes{static_cast<char>(*pair >> 8), static_cast<char>(*pair)};
      return from_code_page(bytes, pages[i]).value_or(unknown);
    }
  }
  return std::nullopt;
}

/// The text is UTF-8, and not empty.
char32_t take_character(std::string_view& text) {
  const char* next = text.data();
  const char32_t character = Utf8::decode(next, text.data() + text.size());
  text.remove_prefix(next - text.data());
  return character;
}

/// For the Latin, Greek and Cyrillic letters of Europe. The system's tables depend on the locale.
char32_t capital_of(char32_t letter) {
  if (letter < 0x80) return static_cast<char32_t>(to_upper(static_cast<char>(letter)));
  struct Run {
    char32_t first;
    char32_t last;
    char32_t first_capital;
    char32_t step;
  };
  // clang-format off
  constexpr std::array<Run, 18> runs{{
      {0xE0, 0xF6, 0xC0, 1}, {0xF8, 0xFE, 0xD8, 1}, {0xFF, 0xFF, 0x178, 1},
      {0x101, 0x12F, 0x100, 2}, {0x133, 0x137, 0x132, 2}, {0x13A, 0x148, 0x139, 2},
      {0x14B, 0x177, 0x14A, 2}, {0x17A, 0x17E, 0x179, 2}, {0x3AC, 0x3AC, 0x386, 1},
      {0x3AD, 0x3AF, 0x388, 1}, {0x3B1, 0x3C1, 0x391, 1}, {0x3C2, 0x3C2, 0x3A3, 1},
      {0x3C3, 0x3CB, 0x3A3, 1}, {0x3CC, 0x3CC, 0x38C, 1}, {0x3CD, 0x3CE, 0x38E, 1},
      {0x430, 0x44F, 0x410, 1}, {0x450, 0x45F, 0x400, 1}, {0x491, 0x491, 0x490, 1}}};
  // clang-format on
  for (const Run& run : runs) {
    if (letter >= run.first && letter <= run.last && (letter - run.first) % run.step == 0) {
      return run.first_capital + (letter - run.first);
    }
  }
  return letter;
}

bool has_double_bytes(int page) { return (page >= 932 && page <= 950) || page == 1361; }

/// The bytes of each character beyond ASCII.
std::map<char32_t, std::string> characters_of_page(int page) {
  std::map<char32_t, std::string> characters;
  const auto add = [&](const std::string& bytes) {
    const std::string text = from_code_page(bytes, page).value_or("");
    std::string_view rest = text;
    if (!rest.empty()) characters.try_emplace(take_character(rest), bytes);
    return !text.empty();
  };
  const bool has_pairs = has_double_bytes(page) && from_code_page("A", page);
  for (int lead = 0x80; lead < 0x100; ++lead) {
    if (add({static_cast<char>(lead)}) || !has_pairs) continue;
    for (int trail = 0x40; trail < 0xFF; ++trail)
      add({static_cast<char>(lead), static_cast<char>(trail)});
  }
  return characters;
}

}  // namespace

// Text is UTF-8 from R2007 on. But programs write either in any version, and only the code pages of
// East Asia are apt to look like UTF-8 by chance.
std::string TextEncoding::decode(std::string_view name) const {
  std::string text = repaired_utf8(name);
  const int page = number_of_page(code_page);
  const bool may_deceive = version < "AC1021" && has_double_bytes(page);
  const bool is_ascii = std::ranges::all_of(name, [](char c) { return (c & 0x80) == 0; });
  if (!is_ascii && (text != name || may_deceive)) text = from_code_page(name, page).value_or(text);

  std::string decoded;
  for (std::string_view rest = text; !rest.empty();) {
    decoded += take_while(rest, [](char c) { return c != '\\'; });
    if (const auto escaped = rest.empty() ? std::nullopt : take_escapes(rest)) {
      decoded += *escaped;
    } else if (take(rest, '\\')) {
      decoded += '\\';
    }
  }
  return decoded;
}

std::string folded(std::string_view name) {
  const std::string whole = repaired_utf8(name);
  std::string upper;
  for (std::string_view rest = whole; !rest.empty();) {
    Utf8::encode(capital_of(take_character(rest)), std::back_inserter(upper));
  }
  return upper;
}

// A name has at most 255 characters, and an escape takes 7 for each unit of UTF-16.
std::string legal_layer_name(std::string_view name) {
  const std::string whole = repaired_utf8(trimmed(name));
  std::string legal;
  std::size_t length = 0;
  for (std::string_view rest = whole; !rest.empty();) {
    const char32_t character = take_character(rest);
    length += character < 0x80 ? 1 : 7 * Utf16::width(character);
    if (length > 255) break;
    const bool is_forbidden =
        character < ' ' || (character >= 0x7F && character < 0xA0) ||
        std::u32string_view(U"<>/\\\":;?*|,=`^").find(character) != std::u32string_view::npos;
    Utf8::encode(is_forbidden ? U'_' : character, std::back_inserter(legal));
  }
  return trimmed(legal).empty() ? "0" : std::string(trimmed(legal));
}

NameEncoder::NameEncoder(std::span<const std::string> names) {
  std::set<char32_t> wanted;
  for (const std::string& name : names) {
    for (std::string_view rest = name; !rest.empty();) wanted.insert(take_character(rest));
  }
  wanted.erase(wanted.begin(), wanted.lower_bound(0x80));
  if (wanted.empty()) return;
  for (const int page : {1252, 1250, 1251, 1253, 1254, 1255, 1257, 1256, 874, 936, 932, 950, 949}) {
    bytes_ = characters_of_page(page);
    page_ = page;
    if (std::ranges::all_of(wanted, [&](char32_t one) { return bytes_.contains(one); })) return;
  }
  page_ = 1252;
  bytes_ = characters_of_page(page_);
}

std::string NameEncoder::encode(std::string_view name) const {
  std::string encoded;
  while (!name.empty()) {
    const char32_t character = take_character(name);
    if (character < 0x80 || bytes_.contains(character)) {
      encoded +=
          character < 0x80 ? std::string(1, static_cast<char>(character)) : bytes_.at(character);
      continue;
    }
    std::u16string units;
    Utf16::encode(character, std::back_inserter(units));
    for (const char16_t unit : units) {
      encoded += "\\U+";
      for (int shift = 12; shift >= 0; shift -= 4)
        encoded += "0123456789ABCDEF"[unit >> shift & 15];
    }
  }
  return encoded;
}

}  // namespace lamina::io::dxf
