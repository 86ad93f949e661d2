// What the writers of all formats share.
#pragma once

#include "middles.hpp"
#include "type_names.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/layer.hpp>

#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lamina::io {

/// Output on its way to a stream or, if there is none, to a string.
class Writing {
 public:
  explicit Writing(std::ostream* stream = nullptr) : stream_(stream) {}

  Writing& operator<<(std::string_view text) {
    pending() += text;
    return *this;
  }
  Writing& operator<<(char c) {
    text_ += c;
    return *this;
  }

  /// The text to append to, after what has piled up has been sent on.
  std::string& pending() {
    if (text_.size() >= chunk && stream_ != nullptr) send();
    return text_;
  }

  /// Sends the rest to the stream, and throws if that has failed.
  void send();
  [[nodiscard]] std::string text() && { return std::move(text_); }

 private:
  static constexpr std::size_t chunk = 1 << 16;

  detail::StandardFloatMode mode_;
  std::ostream* stream_;
  std::string text_;
};

/// A geometry or one of its members, as a walk meets it.
class Part {
 public:
  Part(const detail::GeometryData& data, std::uint32_t index, std::uint32_t parent)
      : data_(&data), index_(index), parent_(parent) {}

  [[nodiscard]] Type type() const { return record().type; }
  /// Whether it names its type, which the members of a multi type do not.
  [[nodiscard]] bool is_tagged() const {
    return parent_ == detail::none || data_->parts[parent_].type == Type::collection;
  }
  [[nodiscard]] bool follows_sibling() const {
    return parent_ != detail::none && index_ != parent_ + 1;
  }
  [[nodiscard]] std::uint32_t member_count() const;
  [[nodiscard]] std::uint32_t path_count() const { return record().end_path - record().first_path; }
  /// An empty point or line has no path, and gives no points here.
  [[nodiscard]] std::span<const Point> path(std::uint32_t index) const {
    if (index >= path_count()) return {};
    return data_->path(record().first_path + index);
  }
  /// Those of all its paths.
  [[nodiscard]] std::span<const Point> points() const {
    const Point* const all = data_->points.data();
    return {all + data_->path_begin(record().first_path),
            all + data_->path_begin(record().end_path)};
  }
  /// Whether its WKT is EMPTY.
  [[nodiscard]] bool is_bare() const {
    return has_members(type()) ? record().end == index_ + 1 : path_count() == 0;
  }

 private:
  [[nodiscard]] const detail::GeometryData::Part& record() const { return data_->parts[index_]; }

  const detail::GeometryData* data_;
  std::uint32_t index_;
  std::uint32_t parent_;
};

/// Calls `enter` and `leave` on the geometry and all its members in written order, at any depth.
template <class Enter, class Leave>
void walk(const Geometry& geometry, Enter enter, Leave leave) {
  const detail::GeometryData& data = detail::GeometryAccess::data(geometry);
  std::uint32_t next = detail::GeometryAccess::part(geometry);
  std::vector<std::uint32_t> open{detail::none};
  do {
    enter(Part(data, next, open.back()));
    open.push_back(next++);
    while (open.size() > 1 && data.parts[open.back()].end == next) {
      const std::uint32_t done = open.back();
      open.pop_back();
      leave(Part(data, done, open.back()));
    }
  } while (open.size() > 1);
}

template <class Enter>
void walk(const Geometry& geometry, Enter enter) {
  walk(geometry, enter, [](const Part& /*part*/) {});
}

/// The types of a layer's features and their numbers of paths, even if it has `shapes`.
const Geometry& structure_of(const Layer& layer);
std::size_t feature_count(const Layer& layer);
/// Throws if a layer has `shapes`.
void require_straight(const Layer& layer);
/// Throws unless a layer has a list of properties for each feature, or none at all.
void require_property_lists(const Layer& layer);
/// Requires both.
std::vector<Geometry> features_of(const Layer& layer);

/// The lists of a layer, which are made if it makes them on demand.
std::vector<Properties> take_properties(Layer& layer);

/// Throws unless every coordinate is a double, which is all that `format` can hold.
void require_doubles(const Geometry& geometry, std::string_view format);

/// Throws if a value that claims to be JSON is not, or a foreign member has a name of GeoJSON's.
void require_json(const Properties& properties);

void put_wkt(Writing& out, const Geometry& geometry, bool exact, const Middles& middles = {});
/// With an SRID, it is EWKB.
void put_wkb(Writing& out, const Geometry& geometry, const Middles& middles = {},
             std::optional<std::int32_t> srid = {});
/// The members of a JSON object.
void put_properties(Writing& out, const Properties& properties);
void put_geojson(Writing& out, const Layer& layer);
void put_csv(Writing& out, const Layer& layer, const Middles& middles, const WriteOptions& options,
             std::vector<std::string>& warnings);

}  // namespace lamina::io
