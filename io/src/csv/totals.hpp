// Finds the rows in which a spreadsheet sums up the others. They are no features.
#pragma once

#include "common/reading.hpp"
#include "rows.hpp"

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace lamina::io {

/// How much the words of a row suggest that it is a total.
enum class TotalLabel {
  none,
  blank,    ///< Its first cell beside the coordinates is empty.
  in_part,  ///< A cell starts or ends with such a word, as "Kent Total" does.
  whole,    ///< A cell is nothing but "Total", "Sum", "Average" or the like.
};

/// Never `blank`.
TotalLabel label_of_cell(std::string_view text);
/// The greatest label of its cells.
TotalLabel label_of(const TableRow& row);

/// A number, and how far from it the value may be that the spreadsheet rounded to show it.
struct ShownNumber {
  double value = 0;
  double rounding = 0;
};

/// Nothing unless the text is a plain decimal number.
std::optional<ShownNumber> shown_number(std::string_view text);

struct TotalCandidate {
  const char* place = nullptr;
  TotalLabel label = TotalLabel::none;
  std::optional<std::array<ShownNumber, 2>> numbers{};  ///< Its x and y, if it has both.
};

/// Which rows are totals. A place may be called "Total", so a label is not enough: the row must
/// hold the sums or the means of others, or else end the table without a point. Fails on a last row
/// that may be either.
std::vector<bool> find_total_rows(const Reading& reading, std::span<const TotalCandidate> rows);

}  // namespace lamina::io
