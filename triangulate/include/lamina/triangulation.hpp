// Constrained Delaunay triangulations. docs/triangles.md has the semantics and the method.
#pragma once

#include <lamina/export.h>
#include <lamina/detail/arena.hpp>
#include <lamina/detail/owning_view.hpp>
#include <lamina/geometry.hpp>
#include <lamina/number_view.hpp>
#include <lamina/options.hpp>
#include <lamina/rounding.hpp>

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace lamina {

class Subdivision;

namespace detail {
class TriangleWriter;
}

/// Triangles in flat arrays. Edge k of a triangle runs from its corner k to its corner (k + 1) % 3.
///
/// It is an immutable value: a copy takes constant time, and threads may share one. The arrays live
/// as long as any copy, and the span that a temporary gives keeps them alive too.
class Triangulation {
 public:
  using Triple = std::array<std::uint32_t, 3>;  ///< Three numbers of vertices, or of triangles.
  /// Stands for the outside of the tiled area.
  static constexpr std::uint32_t no_neighbour = 0xFFFFFFFF;

  /// No triangles.
  Triangulation() = default;
  /// Copies share their arrays. A move is a copy, so it leaves the triangulation whole.
  Triangulation(const Triangulation&) = default;
  Triangulation& operator=(const Triangulation&) = default;
  ~Triangulation() = default;

  /// Distinct and in (x, y) order, so that std::lower_bound finds one. Each is in some triangle.
  [[nodiscard]] std::span<const Point> vertices() const& { return arrays_->vertices; }
  [[nodiscard]] detail::OwningSpan<Point> vertices() const&& { return {vertices(), arrays_}; }
  /// The vertices of each triangle, counter-clockwise.
  [[nodiscard]] std::span<const Triple> triangles() const& { return arrays_->triangles; }
  [[nodiscard]] detail::OwningSpan<Triple> triangles() const&& { return {triangles(), arrays_}; }
  /// The triangle across each edge, or no_neighbour.
  [[nodiscard]] std::span<const Triple> neighbours() const& { return arrays_->neighbours; }
  [[nodiscard]] detail::OwningSpan<Triple> neighbours() const&& { return {neighbours(), arrays_}; }
  /// Whether each edge lies on the area's boundary or on a line of the input.
  [[nodiscard]] std::span<const std::array<bool, 3>> constrained() const& {
    return arrays_->constrained;
  }
  [[nodiscard]] detail::OwningSpan<std::array<bool, 3>> constrained() const&& {
    return {constrained(), arrays_};
  }
  /// What was left out, and why there are no triangles if there are none.
  [[nodiscard]] std::span<const std::string> warnings() const& { return arrays_->warnings; }
  [[nodiscard]] detail::OwningSpan<std::string> warnings() const&& { return {warnings(), arrays_}; }

  /// A collection with a polygon for each triangle. Linear time.
  [[nodiscard]] LAMINA_API Geometry polygons() const;

  /// The same as a map, whose vertex i is vertices()[i]. Triangle i is feature i of layer 0, and
  /// layer 1 holds the constrained edges. A hole is a face that nothing covers. Throws as overlay()
  /// does. O(n log n).
  [[nodiscard]] LAMINA_API Subdivision subdivision(const Options& options = {}) const;

 private:
  friend class detail::TriangleWriter;

  struct Arrays {
    detail::Array<Point> vertices;
    detail::Array<Triple> triangles;
    detail::Array<Triple> neighbours;
    detail::Array<std::array<bool, 3>> constrained;
    std::vector<std::string> warnings;
  };

  std::shared_ptr<Arrays> arrays_ = std::make_shared<Arrays>();
};

/// The exact constrained Delaunay triangulation of any operand, valid or not.
///
/// It tiles the operand's area, on the vertices of its union. The points and lines in the area,
/// and their crossings, become vertices and constrained edges; those outside it are left out, with
/// a warning. Without an area, it tiles the convex hull. Of four vertices on one circle, the last
/// in (x, y) order counts as outside it, so the arrays do not depend on the order of the input.
///
/// Throws only when the options' limit or callback says so. For n vertices, crossings included,
/// it takes O(n) memory and O(n log n) time, plus a step for each edge that a constraint displaces:
/// O(n log² n) are expected at worst.
[[nodiscard]] LAMINA_API Triangulation triangulate(const Geometry& geometry,
                                                   const Options& options = {});

/// The Delaunay triangulation of points, which may repeat. O(n log n).
[[nodiscard]] LAMINA_API Triangulation triangulate(std::span<const Point> points,
                                                   const Options& options = {});

/// An operand whose triangulation has only doubles for vertices. Rounding the triangles afterwards
/// could turn some over, and round_to_doubles() would drop the lines and points in the area.
///
/// The area, the lines and the points are cut where they meet and rounded together, within the
/// distance that rounding.hpp states. If all of the area collapses, nothing is left. Like a result,
/// the answer is meant for the default fill. Throws and costs as round_to_doubles() does.
[[nodiscard]] LAMINA_API Geometry round_constraints_to_doubles(const Geometry& geometry,
                                                               const Options& options = {},
                                                               RoundingCounts* counts = nullptr);

/// The same for the multiples of `step`, as in round_to_grid().
[[nodiscard]] LAMINA_API Geometry round_constraints_to_grid(const Geometry& geometry,
                                                            NumberView step,
                                                            const Options& options = {},
                                                            RoundingCounts* counts = nullptr);

}  // namespace lamina
