#include "point_rows.hpp"

#include "common/ascii.hpp"

#include <array>

namespace lamina::io {

void PointRows::add(const Row& row) {
  style_.observe(row.x);
  style_.observe(row.y);
  rows_.push_back(row);
}

Numeral PointRows::read_coordinate(const Reading& reading, std::string_view cell,
                                   std::string& digits) const {
  if (cell.empty()) reading.fail(cell.data(), "this row has one coordinate of two");
  digits = style_.plain(reading, cell);
  std::string_view rest = digits;
  Numeral number;
  if (!take_number(rest, reading.decimal(), number) || !rest.empty()) {
    reading.fail_expecting(cell, "a coordinate");
  }
  return number;
}

std::vector<bool> PointRows::find_totals(const Reading& reading) const {
  const auto is_labelled = [](const Row& row) { return row.label != TotalLabel::none; };
  if (std::ranges::none_of(rows_, is_labelled)) return std::vector<bool>(rows_.size());
  std::vector<TotalCandidate> candidates;
  for (const Row& row : rows_) {
    TotalCandidate& candidate =
        candidates.emplace_back(TotalCandidate{row.source.data(), row.label});
    const auto x = shown_number(style_.plain(reading, row.x));
    const auto y = shown_number(style_.plain(reading, row.y));
    if (x && y) candidate.numbers = {*x, *y};
  }
  return find_total_rows(reading, candidates);
}

void PointRows::finish(Reading& reading, Tally& totals) const {
  const std::vector<bool> is_total = find_totals(reading);
  std::vector<Properties>& lists = reading.layer().properties;
  std::size_t kept = 0;
  Tally missing;
  std::array<std::string, 2> digits;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const Row& row = rows_[i];
    if (is_total[i]) {
      totals.add(row.source);
      continue;
    }
    if (!lists.empty()) std::swap(lists[kept++], lists[i]);
    if (row.x.empty() && row.y.empty()) {
      reading.add_null_geometry();
      missing.add(row.source);
      continue;
    }
    const Numeral x = read_coordinate(reading, row.x, digits[0]);
    const Numeral y = read_coordinate(reading, row.y, digits[1]);
    reading.builder().open(Type::point);
    reading.add_point(row.x.data(), x, y);
    reading.builder().end_path();
    reading.builder().close();
  }
  lists.resize(kept);
  reading.warn_of(missing, "rows without a geometry");
}

}  // namespace lamina::io
