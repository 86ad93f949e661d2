// The grammar is that of OGC 06-103r4, section 7.2, with PostGIS's extensions and curved types.
#include "reader.hpp"

#include "common/ascii.hpp"

#include <lamina/wkt.hpp>

#include <algorithm>
#include <charconv>
#include <utility>

namespace lamina::io {

namespace {

constexpr std::string_view srid_prefix = "SRID";

// The number of ordinates that a marker promises, or 0 if the word is no marker.
int ordinates_of(std::string_view marker) {
  if (same_letters(marker, "Z") || same_letters(marker, "M")) return 3;
  return same_letters(marker, "ZM") ? 4 : 0;
}

// The row of the table that a word names. A marker may be joined to it, as in POINTM.
template <class Table>
const typename Table::value_type* find_type(const Table& table, std::string_view word) {
  for (const auto& row : table) {
    if (!starts_with_letters(word, row.wkt)) continue;
    if (word.size() == row.wkt.size() || ordinates_of(word.substr(row.wkt.size())) != 0) {
      return &row;
    }
  }
  return nullptr;
}

const TypeInfo* find_readable_type(std::string_view word) {
  const TypeInfo* const straight = find_type(types, word);
  return straight != nullptr ? straight : find_type(curved_types, word);
}

std::string_view first_word(std::string_view text) { return take_while(text, is_letter); }

class WktParser {
 public:
  WktParser(Reading& reading, std::string_view text)
      : reading_(reading), builder_(reading.builder()), rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }

  void tagged_geometry(int depth) {
    skip_space_and_comments(rest_);
    reading_.check_depth(rest_.data(), depth);
    if (accept_word(srid_prefix)) srid();
    ordinates_ = 0;
    geometry(tag(), depth);
  }

 private:
  const TypeInfo& tag() {
    const std::string_view word = first_word(rest_);
    const TypeInfo* const type = find_readable_type(word);
    if (type == nullptr) {
      if (const auto* foreign = find_type(foreign_types, word)) {
        reading_.refuse(word.data(), *foreign);
      }
      reading_.fail_expecting(rest_, "a type of geometry, such as POLYGON");
    }
    rest_.remove_prefix(word.size());
    int marked = ordinates_of(word.substr(type->wkt.size()));
    if (marked == 0) {
      skip_space(rest_);
      marked = ordinates_of(first_word(rest_));
      if (marked != 0) take_while(rest_, is_letter);
    }
    if (ordinates_ == 0) ordinates_ = marked;
    return *type;
  }

  // Within a curved type, only what is straight may go without its name.
  const TypeInfo& member_tag(const TypeInfo& whole) {
    skip_space(rest_);
    const std::string_view word = first_word(rest_);
    if (!whole.is_curved || word.empty() || same_letters(word, "EMPTY")) return info(whole.member);
    const TypeInfo& type = tag();
    reading_.check_member(word.data(), whole, type);
    return type;
  }

  void srid() {
    expect('=', "'=' after SRID");
    skip_space(rest_);
    const char* const place = rest_.data();
    long long code = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), code);
    if (error != std::errc()) reading_.fail_expecting(rest_, "the number of a reference system");
    rest_.remove_prefix(end - rest_.data());
    expect(';', "';' after the SRID");
    skip_space(rest_);
    reading_.declare_srid(place, code);
  }

  void geometry(const TypeInfo& named, int depth) {
    const Type type = named.type;
    builder_.open(type);
    if (type == Type::point) {
      if (opens()) {
        lone_point();
        if (rest_.starts_with(',')) {
          reading_.fail(rest_.data(),
                        "found a comma in a POINT; write a decimal comma as a point, and several "
                        "points as a MULTIPOINT");
        }
        expect(')', "')' after the point");
      }
    } else if (type == Type::polygon) {
      list("',' or ')' after the ring", [&] {
        curve(named.is_curved ? member_tag(named) : info(Type::line_string),
              "',' or ')' after the ring's point");
        builder_.end_path();
      });
    } else if (has_members(type)) {
      list("',' or ')' after the member", [&] { member(named, depth); });
    } else if (curve(named, "',' or ')' after the line's point")) {
      builder_.end_path();
    }
    builder_.close();
  }

  void member(const TypeInfo& whole, int depth) {
    skip_space(rest_);
    if (whole.type == Type::collection) {
      tagged_geometry(depth + 1);
    } else if (whole.type == Type::multi_point && !rest_.starts_with('(') &&
               first_word(rest_).empty()) {
      builder_.open(Type::point);  // The older form, MULTIPOINT (1 2, 3 4).
      lone_point();
      builder_.close();
    } else {
      geometry(member_tag(whole), depth);
    }
  }

  // Reads EMPTY or "(item, item, ...)", and says whether there were items.
  template <class Item>
  bool list(std::string_view expected_after_item, Item item) {
    if (!opens()) return false;
    do {
      item();
    } while (accept(','));
    expect(')', expected_after_item);
    return true;
  }

  // Adds to the open path, and says whether there were points.
  bool curve(const TypeInfo& type, std::string_view expected_after_point) {
    const std::size_t first = reading_.point_count();
    if (&type == &compound_curve) {
      list("',' or ')' after the curve's piece",
           [&] { curve(member_tag(type), expected_after_point); });
    } else {
      skip_space(rest_);
      const char* const place = rest_.data();
      list(expected_after_point, [&] { point(); });
      reading_.end_piece(place, type, first);
    }
    return reading_.point_count() > first;
  }

  void lone_point() {
    point();
    builder_.end_path();
  }

  void point() {
    skip_space(rest_);
    const char* const place = rest_.data();
    const Numeral x = number("a number");
    if (rest_.starts_with(',')) {
      reading_.fail(place, "found one number before the comma in " +
                               excerpt({place, rest_.data() + rest_.size()}) +
                               "; write a decimal comma as a point, and a space between x and y");
    }
    const Numeral y = number("the point's y");
    int ordinates = 2;
    for (; !rest_.empty() && rest_[0] != ',' && rest_[0] != ')' && skip_ordinate(); ++ordinates) {
      reading_.note_dropped_ordinates();
    }
    // Points of different sizes are most often a lost comma.
    if (ordinates_ == 0) ordinates_ = std::min(ordinates, 4);
    if (ordinates != ordinates_) {
      reading_.fail(place, "expected a point of " + std::to_string(ordinates_) +
                               " numbers, but found " + std::to_string(ordinates) +
                               "; is a comma missing, or used as a decimal comma?");
    }
    reading_.add_point(place, x, y);
  }

  // Takes a number and the space after it.
  Numeral number(std::string_view expected) {
    const std::string_view start = rest_;
    Numeral number;
    const bool found = take_number(rest_, reading_.decimal(), number);
    const std::size_t left = rest_.size();
    skip_space(rest_);
    const bool ends = rest_.size() != left || left == 0 || rest_[0] == ',' || rest_[0] == ')';
    if (!found || !ends) reading_.fail_expecting(start, expected);
    return number;
  }

  bool skip_ordinate() {
    if (starts_non_finite(rest_)) {
      take_while(rest_, [](char c) { return is_letter(c) || c == '-' || c == '+'; });
    } else if (Numeral dropped; !take_number(rest_, false, dropped)) {
      return false;
    }
    skip_space(rest_);
    return true;
  }

  bool opens() {
    if (accept('(')) return !accept(')');  // Boost.Geometry writes () for EMPTY.
    if (!accept_word("EMPTY")) reading_.fail_expecting(rest_, "'(' or EMPTY");
    return false;
  }

  bool accept(char c) {
    skip_space(rest_);
    return take(rest_, c);
  }

  bool accept_word(std::string_view word) {
    if (!same_letters(first_word(rest_), word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  void expect(char c, std::string_view expected) {
    if (!accept(c)) reading_.fail_expecting(rest_, expected);
  }

  Reading& reading_;
  detail::GeometryBuilder& builder_;
  std::string_view rest_;
  int ordinates_ = 0;  // Of each point of the current geometry; 0 until that is known.
};

void read_all_wkt(Reading& reading, std::string_view text) {
  reserve_points(reading, text);
  for (skip_space_and_comments(text); !text.empty(); skip_space_and_comments(text)) {
    take_wkt(reading, text);
  }
}

}  // namespace

bool starts_with_type_name(std::string_view text) {
  const std::string_view word = first_word(text);
  return find_readable_type(word) != nullptr || find_type(foreign_types, word) != nullptr;
}

bool starts_wkt(std::string_view text) {
  const bool is_srid = same_letters(first_word(text), srid_prefix);
  if (!is_srid && !starts_with_type_name(text)) return false;
  take_while(text, is_letter);
  skip_space(text);
  if (is_srid) return text.starts_with('=');
  if (ordinates_of(first_word(text)) != 0) take_while(text, is_letter);
  skip_space(text);
  return text.starts_with('(') || same_letters(first_word(text), "EMPTY");
}

// A point ends at a comma or a line's end, and takes four characters at least.
void reserve_points(Reading& reading, std::string_view text) {
  const std::size_t ends = 1 + occurrences(text, ",\n");
  reading.builder().data().points.reserve(std::min(ends, text.size() / 4));
}

void take_wkt(Reading& reading, std::string_view& text) {
  WktParser parser(reading, text);
  parser.tagged_geometry(1);
  text = parser.rest();
}

}  // namespace lamina::io

namespace lamina {

Geometry read_wkt(std::string_view text, const ReadOptions& options) {
  io::Reading reading(text, io::Reading::Places::lines, options);
  io::read_all_wkt(reading, text);
  return std::move(reading).finish_as_geometry();
}

Shape read_shape_wkt(std::string_view text, const ReadOptions& options) {
  io::Reading reading(text, io::Reading::Places::lines, options);
  io::read_all_wkt(reading, text);
  return std::move(reading).finish_as_shape();
}

}  // namespace lamina
