// Arcs and rational numbers: measures to any precision, and exact similarities. The caller holds a
// StandardFloatMode.
#pragma once

#include <lamina/internal/arc_paths.hpp>
#include <lamina/rational.hpp>

#include <functional>
#include <span>
#include <unordered_map>

namespace lamina::detail {

/// The sum of the signed areas of closed paths, off by less than 2^-bits of itself. That sum must
/// not be 0, unless there are no paths.
Rational enclosed_area(std::span<const Nodes> rings, long bits);

/// The same for the length of any paths.
Rational total_length(std::span<const Nodes> paths, long bits);

/// The least and the greatest coordinate on paths that are not all empty. Each is exact or lies
/// outside, by less than 2^-bits of the larger of their sizes.
std::array<Rational, 2> extent(std::span<const Nodes> paths, Axis axis, long bits);

/// Maps paths by a similarity. Irrational vertices are mapped exactly too.
class SimilarityMap {
 public:
  SimilarityMap(std::function<Point(const Point&)> image, bool is_mirror)
      : image_(std::move(image)), orientation_(is_mirror ? -1 : 1) {}

  /// The paths must outlive this.
  void append_image(Nodes path, std::vector<Node>& nodes);

 private:
  CurveRef image_of(const CurveRef& curve);
  CurveRef image_of(const Arc& arc) const;
  ArcPoint image_of(const ArcPoint& point);

  std::function<Point(const Point&)> image_;
  int orientation_;                                    // -1 for a mirror, and else 1.
  std::unordered_map<const Curve*, CurveRef> curves_;  // The images so far.
};

}  // namespace lamina::detail
