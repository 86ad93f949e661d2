// The subdivision of the plane by the edges and points of some shapes, with its labels.
//
// Its vertices are the ends of the input edges and the points where edges cross or touch. So a
// whole circle is a loop, and two edges may share both ends. It is immutable: a copy takes constant
// time and shares its records, and threads may share one. A call that is given a record of another
// overlay throws.
#pragma once

#include <lamina/export.h>
#include <lamina/shape.hpp>
#include <lamina/subdivision.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

namespace lamina {

namespace detail {
struct ShapeOverlayData;
}

/// The labelled arrangement of some shapes. shape_overlay.hpp has its laws.
class ShapeOverlay {
 public:
  /// Layers, features and fill rules are those of overlay() in subdivision.hpp. Faces are numbered
  /// by their least points. O((n + k) log n) for n edges that meet k times.
  LAMINA_API explicit ShapeOverlay(const std::vector<Shape>& layers, const Options& options = {});

  /// The topology, which lives as long as any copy.
  [[nodiscard]] LAMINA_API const Dcel& dcel() const&;
  /// A temporary gives a copy of it, in linear time.
  [[nodiscard]] Dcel dcel() const&& { return dcel(); }

  /// A vertex as a point, or a half-edge as a curve in its direction. Constant time.
  [[nodiscard]] LAMINA_API Shape point(const Vertex& vertex) const;
  [[nodiscard]] LAMINA_API Shape curve(const HalfEdge& edge) const;
  /// A collection with a valid polygon for each bounded face, without the edges that have the face
  /// on both sides. Member i is the face with the index i + 1. Constant time.
  [[nodiscard]] LAMINA_API Shape polygons() const;

  /// These four give, and cost, what those of a Subdivision do.
  [[nodiscard]] LAMINA_API std::span<const std::uint32_t> feature_counts() const&;
  [[nodiscard]] std::vector<std::uint32_t> feature_counts() const&& {
    return {feature_counts().begin(), feature_counts().end()};
  }
  [[nodiscard]] LAMINA_API std::vector<FeatureId> features(
      Cell cell, std::size_t most = std::numeric_limits<std::size_t>::max()) const;
  [[nodiscard]] LAMINA_API std::vector<std::uint32_t> layers(Cell cell) const;
  [[nodiscard]] LAMINA_API std::vector<EdgeSource> input_edges(const HalfEdge& edge) const;

  /// The cell that holds each point, an edge as its half with the even index. One sweep, in
  /// O((n + q) log(n + q)) for n edges and q points.
  [[nodiscard]] LAMINA_API std::vector<Cell> locate(std::span<const Point> points,
                                                    const Options& options = {}) const&;

  /// Refused, since the records might be gone before they are used: name the overlay first.
  void locate(std::span<const Point>, const Options& = {}) const&& = delete;

 private:
  std::shared_ptr<const detail::ShapeOverlayData> data_;
};

}  // namespace lamina
