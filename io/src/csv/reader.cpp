#include "reader.hpp"

#include "columns.hpp"
#include "common/ascii.hpp"
#include "common/geometry_text.hpp"
#include "geojson/reader.hpp"
#include "point_rows.hpp"

#include <utility>

namespace lamina::io {

namespace {

constexpr std::string_view psql_advice = "run the query with 'psql --csv'";

/// Whether some cell is \N. If so, that is the table's null, and an empty cell is empty text.
bool marks_nulls(std::string_view text, char delimiter) {
  const auto parts_cells = [&](char c) { return c == delimiter || is_line_end(c); };
  for (auto at = text.find(psql_null); at != std::string_view::npos;
       at = text.find(psql_null, at + 1)) {
    const std::size_t end = at + psql_null.size();
    if ((at == 0 || parts_cells(text[at - 1])) && (end == text.size() || parts_cells(text[end]))) {
      return true;
    }
  }
  return false;
}

class TableReader {
 public:
  TableReader(Reading& reading, std::string_view text, char delimiter)
      : reading_(reading),
        rows_(reading, text, delimiter),
        columns_(find_columns(reading, rows_)),
        points_(NumberStyle(delimiter, reading.layer().implies_degrees)),
        searched_to_(text.data()),
        marks_nulls_(marks_nulls(text, delimiter)),
        room_for_names_((64 << 20) + std::uint64_t{200} * text.size()) {}

  void read() {
    while (std::optional<TableRow> row = rows_.next()) {
      if (row->source.data() == columns_.header) continue;
      if (row->source.data() < columns_.data) {
        skip_title(reading_, row->source);
      } else if (!row->starts_as_comment) {
        read_row(settled(std::move(*row)));
      } else if (fits(*row)) {
        read_row(settled(rows_.again(*row, RowSplitter::Mode::usual)));
      } else if (rows_.delimiter() == ' ' ? row->cells.size() == width() : row->cells.size() > 1) {
        comments_.add(row->source);
      }
    }
    if (columns_.y) points_.finish(reading_, totals_);
    reading_.warn_of(totals_, "rows that sum up the others, and are skipped");
    reading_.warn_of(missing_, "rows without a geometry");
    reading_.warn_of(comments_,
                     "lines that are skipped as comments, and hold no geometry in its column");
    reading_.warn_of(stray_quotes_, "rows with a quote that does not close, and is read as text");
    reading_.warn_of(long_cells_,
                     "rows with a quoted cell that takes in lines which look like rows; if they "
                     "are, remove the stray quote");
  }

 private:
  [[nodiscard]] std::size_t width() const { return columns_.names.size(); }

  [[nodiscard]] bool is_located(const TableRow& row) const {
    const TableCell& cell = row.cells[columns_.geometry];
    std::string_view text = cell.source;
    Numeral unused;
    return columns_.y ? take_number(text, false, unused) : cell.is_geometry();
  }

  /// Whether it has the form of a row of this table.
  [[nodiscard]] bool fits(const TableRow& row) const {
    return row.cells.size() > columns_.geometry && row.cells.size() <= width() &&
           (is_located(row) || row.cells[columns_.geometry].is_missing());
  }

  /// The row, split again if its first splitting was misled.
  TableRow settled(TableRow row) {
    using enum RowSplitter::Mode;
    if (std::ranges::any_of(row.source, is_line_end) && has_stray_quote(row)) {
      row = rows_.again(row, one_line);
    }
    // Aligned columns have runs of spaces between them, and so have empty cells.
    if (rows_.delimiter() == ' ' && row.cells.size() < width()) {
      TableRow strict = rows_.again(row, single_spaces);
      if (strict.cells.size() != width()) refuse_width(row);
      return strict;
    }
    return row;
  }

  /// A quote that opens a cell by mistake runs on to the next inch mark, as RFC 4180 would have it.
  /// The sign is that each line is a row by itself, in a table that quotes nothing else there.
  bool has_stray_quote(const TableRow& row) {
    RowSplitter lines(reading_, row.source, rows_.delimiter());
    std::size_t all = 0;
    std::size_t whole = 0;
    std::size_t located = 0;
    while (const std::optional<TableRow> line = lines.next(RowSplitter::Mode::one_line)) {
      ++all;
      if (line->cells.size() != width() || !fits(*line)) continue;
      ++whole;
      located += is_located(*line) ? 1 : 0;
    }
    if (whole < 2) return false;
    const bool is_stray =
        whole == all && located >= 2 && std::ranges::count_if(row.cells, &TableCell::quoted) == 1;
    (is_stray ? stray_quotes_ : long_cells_).add(row.source);
    return is_stray;
  }

  [[noreturn]] void refuse_width(const TableRow& row) const {
    reading_.fail(
        row.source.data(),
        "expected " + std::to_string(width()) + " cells in this row, but found " +
            std::to_string(row.cells.size()) + " in " + excerpt(trimmed(row.source)) +
            "; are quotes missing?" +
            (rows_.delimiter() == '|' ? " If it is from psql, " + std::string(psql_advice) : ""));
  }

  // psql's aligned tables mark with + a cell that goes on in the next line.
  [[nodiscard]] bool continues_last_row(const TableRow& row) const {
    if (row.cells.size() <= columns_.geometry || !row.cells[columns_.geometry].source.empty()) {
      return false;
    }
    return last_row_.find("+| ") != std::string_view::npos ||
           (last_row_.ends_with('+') && row.source.starts_with(' ') && row.cells[0].source.empty());
  }

  void read_row(const TableRow& row) {
    if (rows_.delimiter() == '|' && continues_last_row(row)) {
      reading_.fail(last_row_.data(),
                    "a cell of this row goes on in the next line; " + std::string(psql_advice));
    }
    if (!columns_.y && is_closing_total(row)) return totals_.add(row.source);
    last_row_ = row.source;
    const auto is_spare = [](const TableCell& cell) { return cell.source.empty(); };
    if (row.cells.size() <= std::max(columns_.geometry, columns_.y.value_or(0)) ||
        (row.cells.size() > width() &&
         !std::ranges::all_of(std::span(row.cells).subspan(width()), is_spare))) {
      refuse_width(row);
    }
    const TableCell& first = row.cells[columns_.geometry];
    if (columns_.y) {
      add_point_row(row);
    } else if (first.is_missing()) {
      reading_.add_null_geometry();
      missing_.add(row.source);
    } else {
      read_geometry(first);
    }
    if (reading_.wants_properties()) read_properties(row);
  }

  void read_geometry(const TableCell& cell) {
    const bool is_escaped = cell.quoted && starts_geojson_geometry(trimmed(cell.source));
    const Reading::Unquoted unquoted(reading_, is_escaped ? cell.source : std::string_view());
    std::string_view text = trimmed(is_escaped ? unquoted.text() : cell.source);
    take_geometry(reading_, text);
    skip_space(text);
    if (!text.empty()) reading_.fail_expecting(text, "the end of the cell after its geometry");
  }

  void add_point_row(const TableRow& row) {
    const auto coordinate = [&](std::size_t column) {
      const TableCell& cell = row.cells[column];
      return cell.is_missing() ? cell.source.substr(0, 0) : trimmed(cell.source);
    };
    TotalLabel label = label_of(row);
    std::size_t first_other = 0;
    while (first_other == columns_.geometry || first_other == columns_.y) ++first_other;
    if (label == TotalLabel::none && first_other < row.cells.size() &&
        row.cells[first_other].source.empty()) {
      label = TotalLabel::blank;
    }
    points_.add({row.source, coordinate(columns_.geometry), coordinate(*columns_.y), label});
  }

  /// Whether it is one of the rows at the table's end that are called a total and have no geometry.
  [[nodiscard]] bool is_closing_total(const TableRow& row) {
    const auto is_total = [&](const TableRow& one) {
      const bool has_geometry =
          one.cells.size() > columns_.geometry && !one.cells[columns_.geometry].is_missing() &&
          label_of_cell(one.cells[columns_.geometry].source) == TotalLabel::none;
      return !has_geometry && label_of(one) == TotalLabel::whole;
    };
    if (last_row_.empty() || row.source.data() < searched_to_ || !is_total(row)) return false;
    if (totals_.count > 0) return true;
    RowSplitter below = rows_;
    while (const std::optional<TableRow> next = below.next()) {
      if (next->starts_as_comment || is_total(*next)) continue;
      searched_to_ = next->source.data();
      return false;
    }
    return true;
  }

  void read_properties(const TableRow& row) {
    Properties& properties = reading_.layer().properties.emplace_back();
    properties.reserve(row.cells.size() - 1);
    for (std::size_t i = 0; i < std::min(width(), row.cells.size()); ++i) {
      const TableCell& cell = row.cells[i];
      if (i == columns_.geometry || i == columns_.y) continue;
      if (!columns_.is_named[i] && cell.source.empty()) continue;
      const std::string& name = columns_.names[i];
      if (name.size() > room_for_names_) {
        reading_.fail(row.source.data(),
                      "with the header's names for each row, the table would be over 200 times "
                      "its size; shorten the names",
                      Error::Code::limit);
      }
      room_for_names_ -= name.size();
      const bool is_null = cell.is_null() || (!marks_nulls_ && !cell.quoted && cell.source.empty());
      properties.push_back(is_null ? Property{name, "null", Property::Kind::json}
                                   : Property{name, cell.text()});
    }
  }

  Reading& reading_;
  RowSplitter rows_;
  Columns columns_;
  PointRows points_;
  const char* searched_to_;  // No closing total lies before this place.
  bool marks_nulls_;
  std::uint64_t room_for_names_;
  std::string_view last_row_;
  Tally missing_;
  Tally comments_;
  Tally totals_;
  Tally stray_quotes_;
  Tally long_cells_;
};

}  // namespace

void read_table(Reading& reading, std::string_view text, char delimiter) {
  TableReader(reading, text, delimiter).read();
}

}  // namespace lamina::io
