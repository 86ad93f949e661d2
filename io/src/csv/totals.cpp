#include "totals.hpp"

#include "common/ascii.hpp"

#include <cmath>

namespace lamina::io {

namespace {

bool is_word_for_total(std::string_view word) {
  // What spreadsheets call it in English, German, French, Italian, Spanish, Dutch, Swedish, Polish,
  // Russian, Japanese and Chinese.
  constexpr std::array<std::string_view, 28> words{"total",
                                                   "totals",
                                                   "subtotal",
                                                   "sub-total",
                                                   "grand total",
                                                   "sum",
                                                   "sums",
                                                   "average",
                                                   "mean",
                                                   "avg",
                                                   "summe",
                                                   "gesamt",
                                                   "gesamtsumme",
                                                   "zwischensumme",
                                                   "ergebnis",
                                                   "gesamtergebnis",
                                                   "mittelwert",
                                                   "somme",
                                                   "sous-total",
                                                   "totale",
                                                   "suma",
                                                   "totaal",
                                                   "summa",
                                                   "razem",
                                                   "\xD0\x98\xD1\x82\xD0\xBE\xD0\xB3\xD0\xBE",
                                                   "\xE5\x90\x88\xE8\xA8\x88",
                                                   "\xE5\x90\x88\xE8\xAE\xA1",
                                                   "\xE6\x80\xBB\xE8\xAE\xA1"};
  return std::ranges::any_of(words, [&](auto known) { return same_letters(known, word); });
}

using ShownPair = std::array<ShownNumber, 2>;

/// The sums of x and of y over some rows.
class ColumnSums {
 public:
  void add(const ShownPair& row) {
    ++count_;
    for (std::size_t i = 0; i < 2; ++i) {
      sums_[i] += row[i].value;
      magnitudes_[i] += std::abs(row[i].value);
      // A whole number is taken to be shown in full.
      if (row[i].rounding < 0.5) roundings_[i] += row[i].rounding;
    }
  }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] bool has_sums(const ShownPair& row) const { return matches(row, 1); }
  [[nodiscard]] bool has_sums_or_means(const ShownPair& row) const {
    return has_sums(row) || matches(row, static_cast<double>(count_));
  }
  /// As a total is after a row or two were removed, and a place among the others is not.
  [[nodiscard]] bool is_near_sums(const ShownPair& row) const {
    const auto is_near = [&](std::size_t i) {
      return std::abs(sums_[i] - row[i].value) <= std::abs(row[i].value) / 3;
    };
    return count_ > 1 && is_near(0) && is_near(1);
  }

 private:
  // Reading n terms and adding them in doubles errs by less than n 2⁻⁵² times the sum of their
  // magnitudes, here and again in the spreadsheet.
  [[nodiscard]] bool matches(const ShownPair& row, double divisor) const {
    const auto fits = [&](std::size_t i) {
      const double slack = roundings_[i] + static_cast<double>(count_) * 0x1p-51 * magnitudes_[i];
      return std::abs(sums_[i] / divisor - row[i].value) <= slack / divisor + row[i].rounding;
    };
    return count_ > 0 && fits(0) && fits(1);
  }

  std::size_t count_ = 0;
  std::array<double, 2> sums_{};
  std::array<double, 2> magnitudes_{};
  std::array<double, 2> roundings_{};
};

}  // namespace

TotalLabel label_of_cell(std::string_view text) {
  text = trimmed(text);
  if (text.empty() || (is_digit(text[0]) && is_digit(text.back()))) return TotalLabel::none;
  if (text.ends_with(':')) text = trimmed(text.substr(0, text.size() - 1));
  if (is_word_for_total(text)) return TotalLabel::whole;
  const std::size_t space = text.find(' ');
  const bool has_word =
      space != std::string_view::npos && (is_word_for_total(text.substr(0, space)) ||
                                          is_word_for_total(text.substr(text.rfind(' ') + 1)));
  return has_word ? TotalLabel::in_part : TotalLabel::none;
}

TotalLabel label_of(const TableRow& row) {
  TotalLabel label = TotalLabel::none;
  for (const TableCell& cell : row.cells) label = std::max(label, label_of_cell(cell.source));
  return label;
}

std::optional<ShownNumber> shown_number(std::string_view text) {
  std::string_view rest = text;
  Numeral number;
  if (!take_number(rest, false, number) || !rest.empty() || !number.literal.empty()) return {};
  take_while(text, [](char c) { return c != '.'; });
  take(text, '.');
  ShownNumber shown{number.value, 0.5};
  for (std::size_t i = take_while(text, is_digit).size(); i > 0; --i) shown.rounding /= 10;
  return shown;
}

std::vector<bool> find_total_rows(const Reading& reading, std::span<const TotalCandidate> rows) {
  const auto count_of = [&](TotalLabel label) {
    return std::ranges::count(rows, label, &TotalCandidate::label);
  };
  std::vector<bool> is_total(rows.size());
  ColumnSums all;
  ColumnSums group;  // Since the last total.
  ColumnSums below_first;
  ColumnSums before_last;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!rows[i].numbers) continue;
    const ShownPair& numbers = *rows[i].numbers;
    if (rows[i].label >= TotalLabel::in_part) {
      is_total[i] = all.has_sums_or_means(numbers) || group.has_sums(numbers);
    } else if (rows[i].label == TotalLabel::blank && i + 1 == rows.size()) {
      is_total[i] = all.count() > 1 && all.has_sums(numbers) && count_of(TotalLabel::blank) == 1;
    }
    if (is_total[i]) {
      group = {};
      continue;
    }
    all.add(numbers);
    group.add(numbers);
    if (i > 0) below_first.add(numbers);
    if (i + 1 < rows.size()) before_last.add(numbers);
  }
  if (rows[0].label >= TotalLabel::in_part && rows[0].numbers && below_first.count() > 1) {
    is_total[0] = below_first.has_sums(*rows[0].numbers);
  }
  for (std::size_t i = rows.size(); i-- > 1 && rows[i].label == TotalLabel::whole;) {
    if (!rows[i].numbers) is_total[i] = true;
  }
  if (rows.back().label == TotalLabel::whole && !is_total.back() && rows.back().numbers &&
      count_of(TotalLabel::whole) == 1 && before_last.is_near_sums(*rows.back().numbers)) {
    reading.fail(rows.back().place,
                 "this row is called a total, and holds nearly the sums of the others; remove it, "
                 "or if it is a place, move it up from the end");
  }
  return is_total;
}

}  // namespace lamina::io
