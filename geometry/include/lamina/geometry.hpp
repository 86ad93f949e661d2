// Points, lines and polygons, as in OGC Simple Features.
//
// A Geometry keeps its type and its paths just as they were given, valid or not. It is an
// immutable value: a copy takes constant time, and threads may share one. Making one,
// members() and == take linear time, and the other calls constant time.
#pragma once

#include <lamina/export.h>
#include <lamina/detail/owning_view.hpp>
#include <lamina/point.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace lamina {

namespace detail {
struct GeometryData;
struct GeometryAccess;
}  // namespace detail

/// Names one edge of an operation's input.
struct Origin {
  std::uint32_t layer = 0;    ///< Which operand.
  std::uint32_t feature = 0;  ///< Which member, if the operand is a collection; else 0.
  std::uint32_t ring = 0;     ///< Which path of that feature.
  std::uint32_t edge = 0;     ///< It runs from this point of the path to the next.

  friend auto operator<=>(const Origin&, const Origin&) = default;
};

/// The least rectangle with sides along the axes that holds something.
struct Bounds {
  Point low;   ///< The least x and the least y.
  Point high;  ///< The greatest of each.

  friend bool operator==(const Bounds&, const Bounds&) = default;
};

/// Points, lines and polygons with straight edges. geometry.hpp has its laws.
class Geometry {
 public:
  /// Later versions may add types.
  enum class Type : std::uint8_t {
    point,
    line_string,
    linear_ring,
    polygon,
    multi_point,
    multi_line_string,
    multi_polygon,
    collection,
  };

  /// POLYGON EMPTY.
  Geometry() = default;

  /// A POINT.
  [[nodiscard]] LAMINA_API static Geometry point(const Point& point);
  /// A LINESTRING through the points, in their order.
  [[nodiscard]] LAMINA_API static Geometry line_string(std::span<const Point> points);
  /// The shell, then the holes. Each ring is closed if its last point is not its first.
  [[nodiscard]] LAMINA_API static Geometry polygon(const std::vector<std::vector<Point>>& rings);
  /// A collection, or one of the multi types. Throws if a member does not fit that.
  [[nodiscard]] LAMINA_API static Geometry collect(std::span<const Geometry> members,
                                                   Type type = Type::collection);

  /// The type that it was given.
  [[nodiscard]] LAMINA_API Type type() const;
  /// Whether it holds no point at all.
  [[nodiscard]] LAMINA_API bool empty() const;

  /// The members of a collection or a multi type, which share this one's memory; else none.
  [[nodiscard]] LAMINA_API std::vector<Geometry> members() const;

  /// A path is a ring, a line or a single point. They are numbered in written order through all
  /// members, and a polygon's shell comes before its holes.
  [[nodiscard]] LAMINA_API std::size_t path_count() const;
  /// A std::span<const Point> that also keeps the points alive, so a loop may run over the path of
  /// a temporary. A plain span that is made of it lasts as long as any copy of the geometry. Throws
  /// if there is no such path.
  [[nodiscard]] LAMINA_API detail::OwningSpan<Point> path(std::size_t index) const;

  /// For the exact result of a Boolean operation or of a tracked Region: the input edge that an
  /// edge of a path lies on, the first of them if there are several. Nothing for other geometry.
  [[nodiscard]] LAMINA_API std::optional<Origin> origin(std::size_t path, std::size_t edge) const;

  /// Whether both have the same types and the same paths, point for point.
  friend LAMINA_API bool operator==(const Geometry& a, const Geometry& b);

 private:
  friend struct detail::GeometryAccess;

  std::shared_ptr<const detail::GeometryData> data_;
  std::uint32_t part_ = 0;
};

}  // namespace lamina
