// CSV as in RFC 4180, with the column WKT that GDAL and QGIS look for. Text is always quoted, so a
// bare empty cell is null.
#include "common/ascii.hpp"
#include "common/names.hpp"
#include "common/writing.hpp"

#include <lamina/error.hpp>

#include <algorithm>
#include <map>

namespace lamina::io {

namespace {

/// As in "+1 (555) 010-9999" or "+44 (0)20 7946 0000 ext. 12".
bool is_phone_number(std::string_view text) {
  if (!take(text, '+') || text.empty() || !(is_digit(text[0]) || text[0] == '(')) return false;
  const std::string_view number = take_while(text, [](char c) {
    return is_digit(c) || std::string_view(" ()-./").find(c) != std::string_view::npos;
  });
  const std::string_view word = take_while(text, is_letter);
  take_while(text, [](char c) { return is_digit(c) || c == '.' || c == ' '; });
  return text.empty() && std::ranges::count_if(number, is_digit) >= 6 &&
         (word.empty() || same_letters(word, "x") || same_letters(word, "ext"));
}

/// As in "-5 (approx)": a number with a remark, in which no name stands before a bracket.
bool is_remarked_number(std::string_view text) {
  if (!(take(text, '-') || take(text, '+')) || text.empty() || !is_digit(text[0])) return false;
  take_while(text,
             [](char c) { return is_digit(c) || c == '.' || c == ',' || c == '%' || c == ' '; });
  return take(text, '(') && text.find_first_of("(|!") == std::string_view::npos;
}

/// Whether a spreadsheet would run it. Some skip white space first.
bool is_formula(std::string_view text) {
  skip_space(text);
  if (text.starts_with('=')) return true;
  return text.find_first_of("+-@") == 0 && text.find_first_of("(|!") != std::string_view::npos &&
         !is_phone_number(text) && !is_remarked_number(text);
}

class CsvWriter {
 public:
  CsvWriter(Writing& out, const Layer& layer, const Middles& middles, const WriteOptions& options)
      : out_(out),
        layer_(layer),
        middles_(middles),
        features_(features_of(layer)),
        options_(options) {}

  void write(std::vector<std::string>& warnings) {
    find_columns();
    put_header(warnings);
    for (std::size_t i = 0; i < features_.size(); ++i) put_row(i);
    if (formulas_ == 0) return;
    warnings.push_back(
        "cells that a spreadsheet would run, and that now start with an apostrophe: " +
        std::to_string(formulas_) + "; --keep-formulas leaves them as they are");
  }

 private:
  std::map<std::string, std::size_t>& columns_of(const Property& property) {
    return property.is_foreign() ? foreign_columns_ : columns_;
  }

  void find_columns() {
    for (std::size_t i = 0; i < features_.size(); ++i) {
      for (const Property& property : layer_.properties_of(i)) {
        if (columns_of(property).try_emplace(property.name, names_.size()).second)
          names_.push_back(property.name);
        // CSV has no escape for one, and a file that holds one is no text.
        if ((property.name + property.value).find('\0') == std::string::npos) continue;
        throw Error(Error::Code::out_of_range,
                    "a property of feature " + std::to_string(i) +
                        " has a zero byte, which CSV cannot hold; write GeoJSON instead");
      }
    }
  }

  void put_header(std::vector<std::string>& warnings) {
    std::set<std::string> taken(names_.begin(), names_.end());
    for (const auto& [name, column] : foreign_columns_) {
      if (columns_.contains(name)) names_[column] = unused_name(name, "_member", taken);
    }
    out_ << "WKT";
    for (std::string& name : names_) {
      if (same_letters(name, "WKT")) {
        const std::string old = std::exchange(name, unused_name(name, "_1", taken));
        warnings.push_back("the property " + excerpt(old) + " is written as " + excerpt(name) +
                           ", since that is the name of the geometry's column");
      }
      put_cell(name);
    }
    // GDAL takes a file for CSV only if it has a second column, so an empty one stands in.
    out_ << (names_.empty() ? ",\n" : "\n");
  }

  void put_row(std::size_t feature) {
    put_wkt(out_ << '"', features_[feature], options_.exact, middles_);
    out_ << '"';
    const Properties properties = layer_.properties_of(feature);
    std::vector<const Property*> row(std::max<std::size_t>(names_.size(), 1));
    for (const Property& property : properties)
      row[columns_of(property).at(property.name)] = &property;
    for (const Property* property : row) {
      if (property == nullptr ||
          (property->kind == Property::Kind::json && property->value == "null")) {
        out_ << ',';
      } else {
        put_cell(property->value);
      }
    }
    out_ << '\n';
  }

  void put_cell(std::string_view text) {
    const bool is_defused = !options_.keep_formulas && is_formula(text);
    formulas_ += is_defused ? 1 : 0;
    out_ << (is_defused ? ",\"'" : ",\"");
    for (const char c : text) (c == '"' ? out_ << c : out_) << c;
    out_ << '"';
  }

  Writing& out_;
  const Layer& layer_;
  const Middles& middles_;
  std::vector<Geometry> features_;
  const WriteOptions& options_;
  std::vector<std::string> names_;
  std::map<std::string, std::size_t> columns_;
  std::map<std::string, std::size_t> foreign_columns_;
  std::size_t formulas_ = 0;
};

}  // namespace

void put_csv(Writing& out, const Layer& layer, const Middles& middles, const WriteOptions& options,
             std::vector<std::string>& warnings) {
  CsvWriter(out, layer, middles, options).write(warnings);
}

}  // namespace lamina::io
