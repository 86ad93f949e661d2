#pragma once

#include <lamina/detail/arena.hpp>
#include <lamina/geometry.hpp>

#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <utility>

namespace lamina::detail {

/// An index that names nothing.
inline constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// What an operation found out about the points of its exact result.
struct Lineage {
  explicit Lineage(Arena* arena = nullptr)
      : origins(arena), support_of(arena), supports(arena), crowded(arena) {}

  // Of the edge that starts at each point. Either array may be empty. An edge with a constructed
  // end keeps the input segment that it lies on as its support, so that no later operation builds
  // on a constructed point. Any other edge has `none`.
  Array<Origin> origins;  // With the layer `none` where it is not known.
  Array<std::uint32_t> support_of;
  Array<Segment> supports;

  /// In a result where some point is not a double: the indices of the points at crowded vertices,
  /// the only ones that rounding can bring into trouble (see
  /// overlay/sweep/src/crowded_vertices.hpp).
  Array<std::uint32_t> crowded;
};

/// A geometry and all its members, in flat arrays.
struct GeometryData {
  /// The tree of members, in preorder: the members of parts[i] are i + 1, then that one's
  /// `end`, and so on up to parts[i].end.
  struct Part {
    Geometry::Type type;
    std::uint32_t end;
    std::uint32_t first_path;
    std::uint32_t end_path;
  };

  explicit GeometryData(std::span<std::byte> room = {})
      : arena(room), parts(&arena), path_ends(&arena), points(&arena) {}
  ~GeometryData();

  [[no_unique_address]] Arena arena;  // Which lets the flag into its padding.
  /// Whether the whole has the form of a Boolean result: valid, shells counter-clockwise, and
  /// with edges that meet at their ends alone.
  bool is_result = false;
  /// Whether it is a collection, and the polygons of each member have that form.
  bool has_valid_features = false;

  Array<Part> parts;
  Array<std::uint32_t> path_ends;
  Array<Point> points;
  std::unique_ptr<Lineage> lineage;  ///< Null if nothing is known.

  [[nodiscard]] std::span<const std::uint32_t> crowded() const {
    return lineage ? lineage->crowded : std::span<const std::uint32_t>();
  }
  [[nodiscard]] bool has_supports() const { return lineage && !lineage->support_of.empty(); }
  [[nodiscard]] std::uint32_t path_begin(std::uint32_t path) const {
    return path == 0 ? 0 : path_ends[path - 1];
  }
  [[nodiscard]] std::span<const Point> path(std::uint32_t index) const {
    return {points.data() + path_begin(index), points.data() + path_ends[index]};
  }
};

struct GeometryAccess {
  static const GeometryData& data(const Geometry& geometry);
  static std::uint32_t part(const Geometry& geometry) { return geometry.part_; }
  static Geometry make(std::shared_ptr<const GeometryData> data, std::uint32_t part = 0) {
    Geometry geometry;
    geometry.data_ = std::move(data);
    geometry.part_ = part;
    return geometry;
  }
  /// Another part of the same data.
  static Geometry other_part(const Geometry& geometry, std::uint32_t part) {
    return make(geometry.data_, part);
  }
};

/// How many points a geometry has, in constant time.
inline std::size_t point_count(const Geometry& geometry) {
  const GeometryData& data = GeometryAccess::data(geometry);
  const GeometryData::Part& part = data.parts[GeometryAccess::part(geometry)];
  return data.path_begin(part.end_path) - data.path_begin(part.first_path);
}

/// Writes a Geometry front to back, in the order of its WKT. An empty point, line or polygon has
/// no path. The builder checks neither the nesting nor the paths.
class GeometryBuilder {
 public:
  struct Sizes {
    std::size_t parts;
    std::size_t paths;
    std::size_t points;
    std::size_t lineage_bytes = 0;
  };

  GeometryBuilder() : data_(std::make_shared<GeometryData>()) {}
  /// Reserves all that in one allocation.
  explicit GeometryBuilder(const Sizes& sizes);

  /// Starts the whole, or the next member of what is open.
  void open(Geometry::Type type) {
    const auto paths = static_cast<std::uint32_t>(data_->path_ends.size());
    data_->parts.push_back({type, open_, paths, paths});  // `end` holds the parent until close().
    open_ = static_cast<std::uint32_t>(data_->parts.size() - 1);
  }
  void close() {
    GeometryData::Part& part = data_->parts[open_];
    part.end_path = static_cast<std::uint32_t>(data_->path_ends.size());
    open_ = std::exchange(part.end, static_cast<std::uint32_t>(data_->parts.size()));
  }

  void add(Point point) { data_->points.push_back(std::move(point)); }
  /// Makes a path of the points added since the last one.
  void end_path();
  void add_path(std::span<const Point> points);

  /// Copies in a whole geometry as the next member, with the supports of its edges.
  void add_member(const Geometry& member);

  [[nodiscard]] GeometryData& data() { return *data_; }
  [[nodiscard]] Lineage& lineage() {
    if (!data_->lineage) data_->lineage = std::make_unique<Lineage>(&data_->arena);
    return *data_->lineage;
  }
  [[nodiscard]] Geometry finish() && { return GeometryAccess::make(std::move(data_)); }

  /// For a closed collection of polygons, lines and points, in that order: gives it the simplest
  /// type that holds them.
  void simplify_type();
  /// The same for those of a result, which it marks as one.
  [[nodiscard]] Geometry finish_result() &&;

 private:
  std::shared_ptr<GeometryData> data_;
  std::uint32_t open_ = none;
};

}  // namespace lamina::detail
