#include "records.hpp"

#include "common/parse_double.hpp"

#include "common/ascii.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cstdint>
#include <string>
#include <utility>

namespace lamina::io::dxf {
namespace {

constexpr std::string_view sentinel{"AutoCAD Binary DXF\r\n\x1A\0", 22};
constexpr int comment_code = 999;

/// The bytes of a binary value with this code, or 0 for text. From "Group Code Value Types" in the
/// DXF reference.
std::size_t width_of(int code) {
  struct Range {
    int first;
    int last;
    std::size_t width;
  };
  // clang-format off
  constexpr std::array<Range, 17> ranges{{
      {10, 59, 8}, {60, 79, 2}, {90, 99, 4}, {110, 149, 8}, {160, 169, 8}, {170, 179, 2},
      {210, 239, 8}, {270, 289, 2}, {290, 299, 1}, {370, 389, 2}, {400, 409, 2}, {420, 429, 4},
      {440, 459, 4}, {460, 469, 8}, {1010, 1059, 8}, {1060, 1070, 2}, {1071, 1071, 4}}};
  // clang-format on
  for (const Range& range : ranges) {
    if (code >= range.first && code <= range.last) return range.width;
  }
  return 0;
}

std::uint64_t little_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) {
    value = value << 8 | static_cast<unsigned char>(bytes[i]);
  }
  return value;
}

/// A line without the space round it. A file that was twice made into CRLF has CR CR LF.
std::string_view take_value(std::string_view& text) {
  const std::string_view line = take_line(text);
  if (text.data() == line.data() + line.size() + 1 && line.data()[line.size()] == '\r') {
    take(text, "\r\n");
  }
  return trimmed(line);
}

std::optional<int> parse_code(std::string_view text) {
  int code = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), code);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(code)
                                                                  : std::nullopt;
}

/// Takes the whole text or nothing. Programs that follow the locale write a decimal comma, and a
/// value is never a list.
std::optional<double> parse_real(std::string_view text) {
  if (text.find(',') != std::string_view::npos) {
    std::string dotted(text);
    std::ranges::replace(dotted, ',', '.');
    return parse_real(dotted);
  }
  if (starts_non_finite(text)) return std::nullopt;
  if (!text.starts_with("+-")) take(text, '+');
  double value = 0;
  const auto [end, error] = parse_double(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace

bool is_binary(std::string_view bytes) { return bytes.starts_with(sentinel.substr(0, 18)); }

bool starts_text(std::string_view text) {
  while (true) {
    skip_space(text);
    if (text.empty() || !is_digit(text[0])) return false;
    const std::optional<int> code = parse_code(take_value(text));
    if (code == 0) skip_space(text);
    if (code != comment_code) return code == 0 && same_letters(take_value(text), "SECTION");
    take_value(text);
  }
}

bool Record::is(std::string_view name) const { return same_letters(type, name); }

const Group* Record::find(int code) const {
  const auto found = std::ranges::find(groups, code, &Group::code);
  return found == groups.end() ? nullptr : &*found;
}

std::string_view Record::text(int code, std::string_view otherwise) const {
  const Group* group = find(code);
  return group != nullptr && !group->value.empty() ? group->value : otherwise;
}

Records::Records(Reading& reading, std::string_view bytes)
    : reading_(reading), rest_(bytes), is_binary_(is_binary(bytes)) {
  if (is_binary_ && !take(rest_, sentinel)) {
    reading.fail(bytes.data(), "this binary DXF file is damaged, as by a copy in text mode");
  }
  has_wide_codes_ = rest_.size() > 1 && rest_[1] == 0;
  ahead_ = take_group();
}

std::optional<Record> Records::next() {
  if (!ahead_) return std::nullopt;
  Record record{std::exchange(ahead_, std::nullopt)->value, {}};
  if (record.is("EOF")) {
    rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of('\x1A')));
    if (starts_text(rest_)) reading_.warn("a second drawing follows the first, and is not read");
    return record;
  }
  while ((ahead_ = take_group()) && ahead_->code != 0) record.groups.push_back(*ahead_);
  return record;
}

std::optional<Group> Records::take_group() {
  while (true) {
    std::optional<Group> group = is_binary_ ? take_binary_group() : take_text_group();
    if (!group || group->code != comment_code) return group;
  }
}

std::optional<Group> Records::take_text_group() {
  skip_space(rest_);
  if (rest_.empty()) return std::nullopt;
  const std::string_view line = take_value(rest_);
  const std::optional<int> code = parse_code(line);
  if (!code) {
    reading_.fail(line.data(), "expected the number of a DXF group, but found " + excerpt(line) +
                                   "; a line before it may be missing or broken in two");
  }
  return Group{*code, take_value(rest_)};
}

std::string_view Records::take_bytes(std::size_t count) {
  if (count > rest_.size()) reading_.fail(end(), "the file is cut off within a value");
  const std::string_view taken = rest_.substr(0, count);
  rest_.remove_prefix(count);
  return taken;
}

std::optional<Group> Records::take_binary_group() {
  if (rest_.empty()) return std::nullopt;
  auto code = static_cast<int>(little_endian(take_bytes(has_wide_codes_ ? 2 : 1)));
  if (!has_wide_codes_ && code == 255) code = static_cast<int>(little_endian(take_bytes(2)));
  if ((code >= 310 && code <= 319) || code == 1004) {
    return Group{code, take_bytes(little_endian(take_bytes(1)))};
  }
  if (const std::size_t width = width_of(code); width > 0) return Group{code, take_bytes(width)};
  const std::string_view text = take_bytes(rest_.find('\0'));
  take_bytes(1);
  return Group{code, text};
}

double Records::real(const Group& group) const {
  const std::optional<double> value =
      is_binary_ ? std::bit_cast<double>(little_endian(group.value)) : parse_real(group.value);
  if (!value || !std::isfinite(*value)) {
    reading_.fail(group.value.data(),
                  "expected a finite number for the group " + std::to_string(group.code) +
                      (is_binary_ ? "" : ", but found " + excerpt(group.value)));
  }
  return *value + 0.0;
}

double Records::real(const Record& record, int code, double otherwise) const {
  const Group* group = record.find(code);
  return group != nullptr ? real(*group) : otherwise;
}

// Some programs write an integer as 1.0.
int Records::integer(const Group& group) const {
  if (is_binary_) {
    const std::uint64_t bits = little_endian(group.value);
    return group.value.size() == 2 ? static_cast<std::int16_t>(bits)
                                   : static_cast<std::int32_t>(bits);
  }
  double value = real(group);
  if (group.code == 420 && value >= 0x1p31) value -= 0x1p32;  // A colour may come without its sign.
  if (value != std::floor(value) || std::abs(value) >= 0x1p31) {
    reading_.fail(group.value.data(), "expected a whole number for the group " +
                                          std::to_string(group.code) + ", but found " +
                                          excerpt(group.value));
  }
  return static_cast<int>(value);
}

int Records::integer(const Record& record, int code, int otherwise) const {
  const Group* group = record.find(code);
  return group != nullptr ? integer(*group) : otherwise;
}

const Group& Records::required(const Record& record, int code) const {
  const Group* group = record.find(code);
  if (group == nullptr) {
    reading_.fail(record.place(),
                  "this " + std::string(record.type) + " lacks the group " + std::to_string(code));
  }
  return *group;
}

Xy Records::xy(const Record& record, int code) const {
  return {real(required(record, code)), real(required(record, code + 10))};
}

Point Records::point(const Group& x, const Group& y) const {
  const Xy nearest{real(x), real(y)};
  if (is_binary_ || !reading_.decimal()) return nearest.point();
  std::array<std::string, 2> texts{std::string(x.value), std::string(y.value)};
  for (std::string& text : texts) std::ranges::replace(text, ',', '.');
  return reading_.exact_point(x.value.data(), {0, texts[0]}, {0, texts[1]});
}

}  // namespace lamina::io::dxf
