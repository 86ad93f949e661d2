// The layout is that of OGC 06-103r4, section 8.2, with the flags of PostGIS's EWKB.
#include "reader.hpp"

#include "common/ascii.hpp"

#include <lamina/wkb.hpp>

#include <bit>
#include <charconv>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

namespace lamina::io {

namespace {

constexpr std::size_t wkb_header_size = 5;
constexpr std::size_t least_wkb_size = wkb_header_size + 4;

std::uint64_t to_integer(std::string_view bytes, bool little_endian) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value =
        value << 8 | static_cast<unsigned char>(bytes[little_endian ? bytes.size() - 1 - i : i]);
  }
  return value;
}

struct WkbHeader {
  bool little_endian = false;
  const TypeInfo* type = nullptr;  // One of these two is set.
  const ForeignType* foreign = nullptr;
  int extra_ordinates = 0;
  bool has_srid = false;
};

// ISO adds 1000 to the type for Z and 2000 for M. EWKB sets high bits for Z, M and SRID.
std::optional<WkbHeader> wkb_header(std::string_view bytes) {
  if (bytes.size() < wkb_header_size || (bytes[0] != 0 && bytes[0] != 1)) return std::nullopt;
  WkbHeader header{.little_endian = bytes[0] == 1};
  const std::uint64_t word = to_integer(bytes.substr(1, 4), header.little_endian);
  const std::uint64_t code = word & 0x1FFFFFFF;
  if (code >= 4000) return std::nullopt;
  const std::uint64_t z = (word >> 31 | code / 1000) & 1;
  const std::uint64_t m = (word >> 30 | code / 2000) & 1;
  header.extra_ordinates = static_cast<int>(z + m);
  header.has_srid = (word >> 29 & 1) != 0;
  for (const auto table : {std::span<const TypeInfo>(types), {curved_types}}) {
    if (const auto row = std::ranges::find(table, code % 1000, &TypeInfo::wkb);
        row != table.end()) {
      header.type = &*row;
      return header;
    }
  }
  header.foreign = std::ranges::find(foreign_types, code % 1000, &ForeignType::wkb);
  if (header.foreign == foreign_types.end()) return std::nullopt;
  return header;
}

std::string_view take_hex_digits(std::string_view& text) {
  for (const std::string_view prefix : {"\\\\x", "\\x", "0x"}) {
    if (starts_with_letters(text, prefix)) text.remove_prefix(prefix.size());
  }
  return take_while(text, is_hex);
}

std::string hex_to_bytes(std::string_view digits) {
  std::string bytes(digits.size() / 2, 0);
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    unsigned char byte = 0;
    std::from_chars(&digits[2 * i], &digits[2 * i] + 2, byte, 16);
    bytes[i] = static_cast<char>(byte);
  }
  return bytes;
}

class WkbParser {
 public:
  // In the source, the bytes start at `origin`, and each takes `width` characters.
  WkbParser(Reading& reading, std::string_view bytes, const char* origin, std::size_t width)
      : reading_(reading), bytes_(bytes), origin_(origin), width_(width) {}

  [[nodiscard]] bool done() const { return offset_ == bytes_.size(); }
  [[nodiscard]] const char* place() const { return origin_ + width_ * offset_; }

  void geometry(const TypeInfo& whole, int depth) {
    reading_.check_depth(place(), depth);
    const TypeInfo& named = header(whole);
    const Type type = named.type;
    detail::GeometryBuilder& builder = reading_.builder();
    builder.open(type);
    if (has_members(type)) {
      const int member_depth = type == Type::collection ? depth + 1 : depth;
      for (std::uint64_t i = integer(4); i > 0; --i) geometry(named, member_depth);
    } else if (type == Type::polygon) {
      for (std::uint64_t i = integer(4); i > 0; --i) {
        curve(named.is_curved ? header(named) : info(Type::line_string));
        builder.end_path();
      }
    } else if (type == Type::point ? point(true) : curve(named)) {
      builder.end_path();
    }
    builder.close();
  }

 private:
  const TypeInfo& header(const TypeInfo& whole) {
    const char* const start = place();
    const std::optional<WkbHeader> found = wkb_header(bytes(wkb_header_size));
    if (!found) reading_.fail(start, "expected the byte order and type of a WKB geometry");
    if (found->type == nullptr) reading_.refuse(start, *found->foreign);
    reading_.check_member(start, whole, *found->type);
    header_ = *found;
    if (header_.has_srid) reading_.declare_srid(start, static_cast<std::int32_t>(integer(4)));
    return *header_.type;
  }

  // Adds to the open path, and says whether there were points. Nothing is reserved for a count, so
  // a false one only runs into the end of the bytes.
  bool curve(const TypeInfo& type) {
    const char* const start = place();
    const std::size_t first = reading_.point_count();
    const std::uint64_t count = integer(4);
    if (&type == &compound_curve) {
      for (std::uint64_t i = 0; i < count; ++i) curve(header(type));
    } else {
      for (std::uint64_t i = 0; i < count; ++i) point(false);
      reading_.end_piece(start, type, first);
    }
    return reading_.point_count() > first;
  }

  // By a convention of GeoPackage, GEOS and PostGIS, an empty point is all NaN.
  bool point(bool may_be_empty) {
    const char* const start = place();
    const auto x = std::bit_cast<double>(integer(8));
    const auto y = std::bit_cast<double>(integer(8));
    bytes(sizeof(double) * header_.extra_ordinates);
    if (may_be_empty && std::isnan(x) && std::isnan(y)) return false;
    if (header_.extra_ordinates > 0) reading_.note_dropped_ordinates();
    if (!std::isfinite(x) || !std::isfinite(y)) {
      reading_.fail(start, "a coordinate is NaN or infinite; remove or replace the point");
    }
    reading_.add_point(start, {x}, {y});
    return true;
  }

  std::uint64_t integer(std::size_t size) { return to_integer(bytes(size), header_.little_endian); }

  std::string_view bytes(std::size_t size) {
    if (bytes_.size() - offset_ < size) {
      reading_.fail(place(), "the WKB ends in the middle of a geometry");
    }
    return bytes_.substr(std::exchange(offset_, offset_ + size), size);
  }

  Reading& reading_;
  std::string_view bytes_;
  const char* origin_;
  std::size_t width_;
  std::size_t offset_ = 0;
  WkbHeader header_;
};

}  // namespace

bool starts_wkb(std::string_view bytes) { return wkb_header(bytes).has_value(); }

bool starts_hex_wkb(std::string_view text) {
  if (!text.starts_with('0') && !text.starts_with('\\')) return false;
  text = text.substr(0, 3 + 2 * least_wkb_size);
  const std::string_view digits = take_hex_digits(text);
  return digits.size() >= 2 * least_wkb_size && starts_wkb(hex_to_bytes(digits));
}

void read_wkb_features(Reading& reading, std::string_view bytes) {
  WkbParser parser(reading, bytes, bytes.data(), 1);
  while (!parser.done()) parser.geometry(info(Type::collection), 1);
}

void take_hex_wkb(Reading& reading, std::string_view& text) {
  const std::string_view digits = take_hex_digits(text);
  const std::string bytes = hex_to_bytes(digits);
  WkbParser parser(reading, bytes, digits.data(), 2);
  parser.geometry(info(Type::collection), 1);
  if (parser.place() != text.data()) {
    reading.fail(parser.place(), "hex digits go on after the end of the geometry");
  }
}

}  // namespace lamina::io

namespace lamina {

Geometry read_wkb(std::string_view bytes, const ReadOptions& options) {
  io::Reading reading(bytes, io::Reading::Places::bytes, options);
  io::read_wkb_features(reading, bytes);
  return std::move(reading).finish_as_geometry();
}

Shape read_shape_wkb(std::string_view bytes, const ReadOptions& options) {
  io::Reading reading(bytes, io::Reading::Places::bytes, options);
  io::read_wkb_features(reading, bytes);
  return std::move(reading).finish_as_shape();
}

}  // namespace lamina
