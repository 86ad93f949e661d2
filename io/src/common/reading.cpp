#include "reading.hpp"

#include "ascii.hpp"
#include "crs.hpp"
#include "unsupported_formats.hpp"

#include <lamina/internal/shape_data.hpp>
#include <lamina/printable.hpp>

#include <algorithm>
#include <functional>
#include <utility>

namespace lamina::io {

namespace {

// Columns count characters, not bytes.
std::string line_and_column(std::string_view before) {
  std::size_t line = 1;
  std::size_t column = 1;
  char previous = 0;
  for (const char c : before) {
    if (is_line_end(c)) {
      line += previous == '\r' && c == '\n' ? 0 : 1;
      column = 1;
    } else if ((c & 0xC0) != 0x80) {
      ++column;
    }
    previous = c;
  }
  return std::to_string(line) + ":" + std::to_string(column);
}

// The cost of a crossing grows with the digits of its edges, which an exponent buys cheaply. Any
// crossing of doubles, as p/q, has under 3,600 characters.
void check_size_of_coordinate(std::string_view literal) {
  if (literal.size() > 4000) {
    throw Error(Error::Code::limit, "a coordinate cannot be longer than 4,000 characters");
  }
  std::string_view exponent = literal.substr(std::min(literal.find_first_of("eE"), literal.size()));
  take_while(exponent, [](char c) { return !is_digit(c) || c == '0'; });
  if (exponent.size() > 3) {
    throw Error(
        Error::Code::limit,
        excerpt(literal) +
            " has an exponent beyond 999, which is the limit for a coordinate; scale the data");
  }
}

}  // namespace

Reading::Unquoted::Unquoted(Reading& reading, std::string_view piece)
    : reading_(reading), start_(piece.data()), text_(without_doubled_quotes(piece)) {
  reading.unquoted_ = this;
}

const char* Reading::Unquoted::in_source(const char* place) const {
  const std::less<> before;
  if (before(place, text_.data()) || before(text_.data() + text_.size(), place)) return place;
  return start_ + (place - text_.data()) + std::count(text_.data(), place, '"');
}

Reading::Reading(std::string_view source, Places places, const ReadOptions& options)
    : source_(source), places_(places), options_(options) {
  builder_.open(Type::collection);
}

Reading::Reading(const Decoded& file, const ReadOptions& options)
    : Reading(file.text(), Places::lines, options) {
  if (const std::size_t zero = source_.find('\0'); zero != std::string_view::npos) {
    fail(&source_[zero], "found a zero byte: this is neither text nor WKB; if GDAL reads it, " +
                             std::string(gdal_advice));
  }
  if (!file.is_complete()) {
    fail(source_.data() + source_.size(), "the text is not " +
                                              std::string(file.is_guessed() ? "UTF-8 or " : "") +
                                              file.encoding() + " here; save the file as UTF-8");
  }
  if (file.is_guessed()) {
    warn("the text is not UTF-8, and is read as " + file.encoding() +
         "; if it is in another code page, save it as UTF-8");
  }
}

Point Reading::exact_point(const char* place, const Numeral& x, const Numeral& y) const {
  try {
    check_size_of_coordinate(x.literal);
    check_size_of_coordinate(y.literal);
    return make_point(x, y, options_.decimal);
  } catch (const Error& error) {
    fail(place, error.what(),
         error.code() == Error::Code::limit ? Error::Code::limit : Error::Code::bad_input);
  }
}

void Reading::add_null_geometry() {
  builder_.open(Type::collection);
  builder_.close();
}

void Reading::note_dropped_ordinates() {
  if (!std::exchange(dropped_ordinates_, true)) warn("Z and M values are dropped");
}

void Reading::declare_crs(const char* place, const std::string& crs) {
  if (layer_.crs.empty()) layer_.crs = crs;
  if (is_same_system(layer_.crs, crs) || other_crs_place_ != nullptr) return;
  other_crs_place_ = unquoted_ != nullptr ? unquoted_->in_source(place) : place;
  other_crs_ = crs;
}

void Reading::declare_srid(const char* place, long long srid) {
  if (srid <= 0) return;  // PostGIS has 0 and -1 for none.
  declare_crs(place, "EPSG:" + std::to_string(srid));
  layer_.has_srid = true;
}

void Reading::check_depth(const char* place, int depth) const {
  if (depth > max_depth) {
    fail(place, "nested more than " + std::to_string(max_depth) + " levels deep",
         Error::Code::limit);
  }
}

void Reading::warn(const std::string& message) {
  layer_.warnings.push_back(
      printable(options_.name.empty() ? message : options_.name + ": " + message));
}

void Reading::warn_of(const Tally& tally, const std::string& what) {
  if (tally.count == 0) return;
  warn(what + ": " + std::to_string(tally.count) +
       (tally.count == 1 ? ", at " : ", the first at ") +
       line_and_column({source_.data(), tally.first}));
}

void Reading::fail(const char* place, const std::string& message, Error::Code code) const {
  const std::string_view before(source_.data(),
                                unquoted_ != nullptr ? unquoted_->in_source(place) : place);
  const bool in_text = places_ == Places::lines;
  const std::string where =
      in_text ? line_and_column(before) : "byte " + std::to_string(before.size());
  const std::string file = options_.name.empty() ? "" : options_.name + (in_text ? ":" : ": ");
  throw Error(code, printable(file + where + ": " + message));
}

void Reading::fail_as_a_whole(const std::string& message) const {
  throw Error(Error::Code::bad_input,
              printable(options_.name.empty() ? message : options_.name + ": " + message));
}

void Reading::fail_expecting(std::string_view rest, std::string_view expected) const {
  if (starts_non_finite(rest)) {
    fail(rest.data(), "found " + excerpt(rest) +
                          ", but NaN and infinity are not numbers here; remove or replace them");
  }
  const std::string found = rest.empty() ? "the text ends" : "found " + excerpt(rest);
  fail(rest.data(), "expected " + std::string(expected) + ", but " + found);
}

void Reading::refuse(const char* place, const ForeignType& type) const {
  fail(place, std::string(type.wkt) + " " + std::string(type.advice));
}

void Reading::require_arcs(const char* place) const {
  if (!options_.arcs) refuse_arc(place);
}

void Reading::refuse_arc(const char* place) const {
  fail(place,
       "found a circular arc, which a Geometry cannot hold; read it as a Shape (read_shape_wkt, "
       "read_shape_wkb or ReadOptions::arcs), which can be flattened");
}

Layer Reading::finish() && {
  if (other_crs_place_ != nullptr && !options_.ignore_crs) {
    fail(other_crs_place_, "this feature is in " + excerpt(other_crs_) + " and an earlier one in " +
                               excerpt(layer_.crs) + "; reproject them to one system, or " +
                               crs_override);
  }
  builder_.close();
  if (is_middle_.empty()) {
    layer_.features = std::move(builder_).finish();
  } else {
    require_arcs(first_arc_);
    layer_.shapes = detail::shape_of({std::move(builder_).finish(), std::move(is_middle_)});
  }
  return std::move(layer_);
}

Geometry Reading::finish_as_geometry() && {
  if (!is_middle_.empty()) refuse_arc(first_arc_);
  return finish_unwrapped();
}

Shape Reading::finish_as_shape() && {
  return detail::shape_of({finish_unwrapped(), std::move(is_middle_)});
}

Geometry Reading::finish_unwrapped() {
  builder_.close();
  auto& parts = builder_.data().parts;
  if (parts.size() > 1 && parts[1].end == parts.size()) {
    parts.erase(parts.begin());
    for (auto& part : parts) --part.end;
  }
  return std::move(builder_).finish();
}

void set_features(Layer& layer, const Shape& features) {
  if (features.has_arcs()) {
    layer.shapes = features;
  } else {
    layer.features = detail::control_points(features).geometry;
  }
}

}  // namespace lamina::io
