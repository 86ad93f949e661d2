// The rows of a table whose geometry is a pair of coordinates.
#pragma once

#include "common/reading.hpp"
#include "number_style.hpp"
#include "totals.hpp"

#include <string_view>
#include <vector>

namespace lamina::io {

/// Collects all rows first, since what one of them means may depend on the others.
class PointRows {
 public:
  struct Row {
    std::string_view source;
    std::string_view x;  ///< Empty if it is missing.
    std::string_view y;
    TotalLabel label = TotalLabel::none;
  };

  explicit PointRows(const NumberStyle& style) : style_(style) {}

  void add(const Row& row);

  /// Adds a feature for each row. Those that are totals go into the tally instead, and lose their
  /// lists of properties.
  void finish(Reading& reading, Tally& totals) const;

 private:
  [[nodiscard]] std::vector<bool> find_totals(const Reading& reading) const;
  /// The number may point into `digits`.
  Numeral read_coordinate(const Reading& reading, std::string_view cell, std::string& digits) const;

  NumberStyle style_;
  std::vector<Row> rows_;
};

}  // namespace lamina::io
