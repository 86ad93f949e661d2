#include "number_style.hpp"

#include "common/ascii.hpp"

#include <array>
#include <optional>

namespace lamina::io {

namespace {

constexpr std::string_view minus_sign = "\xE2\x88\x92";

/// A number in parts. Each mark is '\0' if it has none.
struct MarkedNumber {
  bool is_negative = false;
  std::string whole;      ///< The digits before the fraction.
  std::string_view rest;  ///< The digits of the fraction, and any exponent.
  char thousands_mark =
      '\0';  ///< A comma, a point, or a space for any kind of space or apostrophe.
  char decimal_mark = '\0';
  /// Whether its only mark could also part thousands, as in "12,345".
  bool is_ambiguous = false;
};

/// Takes a mark if a digit follows it.
char take_number_mark(std::string_view& text) {
  if (text.empty()) return '\0';
  // No-break, narrow no-break and thin spaces, and a curly apostrophe.
  constexpr std::array<std::string_view, 8> marks{
      ".", ",", " ", "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE2\x80\x99"};
  for (const std::string_view mark : marks) {
    if (!text.starts_with(mark) || text.size() == mark.size() || !is_digit(text[mark.size()])) {
      continue;
    }
    text.remove_prefix(mark.size());
    return mark == "." || mark == "," ? mark[0] : ' ';
  }
  return '\0';
}

/// Nothing if the marks are not those of a number.
std::optional<MarkedNumber> split_at_marks(std::string_view text) {
  MarkedNumber number;
  number.is_negative = take(text, '-') || take(text, minus_sign);
  if (!number.is_negative) take(text, '+');
  number.whole = take_while(text, is_digit);
  const bool may_have_thousands =
      !number.whole.empty() && number.whole.size() <= 3 && number.whole[0] != '0';
  std::size_t last_group = 3;
  while (const char mark = take_number_mark(text)) {
    std::string_view after = text;
    const std::string_view digits = take_while(after, is_digit);
    const bool is_group = mark == ' ' || mark == number.thousands_mark ||
                          after.find_first_of(".,") != std::string_view::npos;
    if (!is_group) {
      number.decimal_mark = mark;
      number.is_ambiguous = may_have_thousands && number.thousands_mark == '\0' &&
                            digits.size() == 3 && after.empty();
      break;
    }
    // India has groups of two before the last one.
    last_group = digits.size();
    if (!may_have_thousands || last_group < 2 || last_group > 3) return std::nullopt;
    if (number.thousands_mark != '\0' && number.thousands_mark != mark) return std::nullopt;
    number.thousands_mark = mark;
    number.whole += digits;
    text = after;
  }
  if (last_group != 3) return std::nullopt;
  number.rest = text;
  return number;
}

}  // namespace

void NumberStyle::observe(std::string_view cell) {
  const std::optional<MarkedNumber> number = split_at_marks(cell);
  if (!number) return;
  is_plain_ &= number->decimal_mark != ',' && number->thousands_mark == '\0' &&
               !cell.starts_with(minus_sign);
  if (number->is_ambiguous) return;
  comma_.starts_fraction |= number->decimal_mark == ',';
  comma_.parts_thousands |= number->thousands_mark == ',';
  point_.starts_fraction |= number->decimal_mark == '.';
  point_.parts_thousands |= number->thousands_mark == '.';
}

NumberStyle::Meaning NumberStyle::meaning_of(char mark) const {
  if (are_degrees_) return Meaning::fraction;  // They do not reach a thousand.
  const Uses& own = mark == ',' ? comma_ : point_;
  const Uses& other = mark == ',' ? point_ : comma_;
  if (own.parts_thousands) return own.starts_fraction ? Meaning::unknown : Meaning::thousands;
  if (other.parts_thousands) return Meaning::fraction;
  if (own.starts_fraction) return Meaning::fraction;
  if (other.starts_fraction) return Meaning::unknown;
  return mark == '.' || delimiter_ == ';' ? Meaning::fraction : Meaning::unknown;
}

std::string NumberStyle::plain(const Reading& reading, std::string_view cell) const {
  if (is_plain_) return std::string(cell);
  const std::optional<MarkedNumber> number = split_at_marks(cell);
  // What is no number stays as it is, for the caller to refuse.
  if (!number || (number->whole.empty() && number->decimal_mark == '\0') ||
      (are_degrees_ && number->thousands_mark != '\0')) {
    return std::string(cell);
  }
  const std::string whole = (number->is_negative ? "-" : "") + number->whole;
  const std::string rest(number->rest);
  const Meaning meaning = number->is_ambiguous           ? meaning_of(number->decimal_mark)
                          : number->decimal_mark != '\0' ? Meaning::fraction
                                                         : Meaning::thousands;
  if (meaning == Meaning::unknown) {
    reading.fail(cell.data(), excerpt(cell) + " could be " + whole + rest + " or " + whole + '.' +
                                  rest +
                                  "; save the table with decimal points, and with no separator "
                                  "of thousands");
  }
  return meaning == Meaning::fraction ? whole + '.' + rest : whole + rest;
}

}  // namespace lamina::io
