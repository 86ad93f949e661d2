// Coordinates as spreadsheets write them: with a decimal comma, or with their thousands marked.
#pragma once

#include "common/reading.hpp"

#include <string>
#include <string_view>

namespace lamina::io {

/// What the commas and points in a table's coordinates mean. "1,5" and "1,234,567" speak for
/// themselves, but "1,234" and "1.234" can be read only from what the other cells show.
class NumberStyle {
 public:
  /// Where semicolons part the cells, the comma is most often the decimal mark.
  NumberStyle(char delimiter, bool are_degrees)
      : delimiter_(delimiter), are_degrees_(are_degrees) {}

  /// For each coordinate of the table, before any is read.
  void observe(std::string_view cell);

  /// The cell with no marks but a decimal point, if it is a number. Fails if it could be either of
  /// two numbers.
  [[nodiscard]] std::string plain(const Reading& reading, std::string_view cell) const;

 private:
  /// What one mark has been seen to do.
  struct Uses {
    bool starts_fraction = false;
    bool parts_thousands = false;
  };
  enum class Meaning { fraction, thousands, unknown };

  [[nodiscard]] Meaning meaning_of(char mark) const;

  char delimiter_;
  bool are_degrees_;
  bool is_plain_ = true;  // No cell so far has any mark but a decimal point.
  Uses comma_;
  Uses point_;
};

}  // namespace lamina::io
