// The second opinion: an overlay of all pairs in plain rationals. It shares no code with the sweep
// or the predicates.
#pragma once

#include <lamina/geometry.hpp>
#include <lamina/options.hpp>
#include <lamina/rational.hpp>

#include <set>
#include <utility>
#include <vector>

namespace lamina::test {

using Exact = std::pair<Rational, Rational>;
using ExactEdge = std::pair<Exact, Exact>;

inline Exact exact(const Point& point) { return {exact_x(point), exact_y(point)}; }

/// (b - a) × (c - a)
Rational naive_cross(const Exact& a, const Exact& b, const Exact& c);
bool naive_on_segment(const Exact& point, const ExactEdge& edge);

/// For the rings of a polygon: which of some points each covers, given a point in every face.
using RingSamples = std::vector<std::vector<bool>>;
/// By ring: whether it is a listed hole that partly overlaps another ring, or equals one.
std::vector<bool> naive_cut_out_holes(const RingSamples& rings);
/// Whether a polygon covers a point that lies in just the rings that `is_in` marks.
bool naive_polygon_covers(const std::vector<bool>& is_in, const std::vector<bool>& is_cut_out);

/// A geometry as a point set.
class NaiveShape {
 public:
  explicit NaiveShape(const Geometry& geometry, Fill fill = Fill::polygons);

  /// For a point that lies on no ring.
  [[nodiscard]] bool area_covers(const Exact& point) const;
  [[nodiscard]] bool line_or_point_holds(const Exact& point) const;

  std::vector<std::vector<std::vector<Exact>>> polygons;
  std::vector<std::vector<Exact>> lines;  ///< A point is a line of one vertex.

 private:
  void add(const Geometry& geometry);
  std::vector<std::vector<bool>> is_cut_out_;  // By polygon and ring.
  Fill fill_;
};

struct NaiveOverlay {
  explicit NaiveOverlay(const std::vector<NaiveShape>& shapes);

  std::set<ExactEdge> segments;  ///< The edges of the shapes, not yet cut.
  std::set<Exact> vertices;
  std::set<ExactEdge> edges;  ///< Each from its lesser end.

  /// A point in the face on the left of the edge, and one in that on its right.
  [[nodiscard]] std::pair<Exact, Exact> beside(const ExactEdge& edge) const;
};

inline Exact middle(const ExactEdge& edge) {
  return {(edge.first.first + edge.second.first) / 2, (edge.first.second + edge.second.second) / 2};
}

}  // namespace lamina::test
