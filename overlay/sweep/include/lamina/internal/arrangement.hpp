// What the sweep builds, and what every operation reads.
#pragma once

#include <lamina/dcel.hpp>
#include <lamina/detail/links.hpp>
#include <lamina/internal/input.hpp>
#include <lamina/internal/interval_index.hpp>
#include <lamina/options.hpp>

#include <cstdint>

namespace lamina::detail {

/// Says which input edges lie under an edge, in constant space.
///
/// A *run* is a chain of collinear segments that overlap; most runs are one segment. The input
/// edges under an edge are those of its run that start at or before `site` and end after it.
struct Cover {
  std::uint32_t run;   ///< The first segment of the run.
  std::uint32_t site;  ///< The last site at or before the edge's left end.
};

/// A part of a run along which the same input edges overlap.
struct Stretch {
  std::uint64_t begin;       ///< The run in the upper 32 bits, and the site where it starts.
  std::uint32_t first_edge;  ///< Of those input edges, the one with the least Origin.
  std::uint32_t edges;       ///< Their number.
  std::uint8_t line_layers;  ///< A bit for each of the first eight layers that has a line here.
};

/// The stretches of some runs, in order, from their segments as in Arrangement::overlaps.
std::vector<Stretch> stretches_of(const Input& input,
                                  std::span<const IntervalIndex::Interval> segments);

/// The subdivision of the plane by an Input.
///
/// Vertices are numbered in (x, y) order. Edges are numbered by their left ends, and at one vertex
/// from the bottom up; the half-edge with the even index runs rightward. Faces are numbered by
/// their least vertices. A face's boundary() starts with its lowest edge at that vertex, and so
/// has an earlier face on its other side. None of this depends on the number of threads.
struct Arrangement {
  enum Mark : std::uint8_t {
    site = 1,     ///< An input vertex, and not just a crossing.
    crowded = 2,  ///< See src/crowded_vertices.hpp.
  };

  Input input;
  Dcel dcel;
  Array<Point> points;        ///< By vertex.
  Array<std::uint8_t> marks;  ///< By vertex.
  Array<Cover> covers;        ///< By edge.

  // These are empty unless some run has several segments. In `overlaps`, the segments of such a run
  // are intervals of sites, with the run in the upper 32 bits.
  std::vector<std::uint8_t> has_overlaps;  ///< By a run's first segment.
  IntervalIndex overlaps;
  std::vector<Stretch> stretches;

  [[nodiscard]] const Point& point(const Vertex& vertex) const { return points[vertex.index()]; }
  [[nodiscard]] const Cover& cover(const HalfEdge& edge) const { return covers[edge.edge_index()]; }
  /// edge.face().index(), from the half-edge's own record.
  [[nodiscard]] static std::uint32_t face_of(const HalfEdge& edge) { return Links::note(edge); }
  [[nodiscard]] static bool is_rightward(const HalfEdge& edge) { return edge.index() % 2 == 0; }

  /// Calls visit(const InputEdge&) for each input edge under an edge, in the order of input.edges.
  template <class Visit>
  void for_each_input_edge(const Cover& cover, Visit&& visit) const {
    const auto visit_segment = [&](std::uint32_t first) {
      const InputEdge* edge = &input.edges[first];
      do visit(*edge);
      while (edge++->has_equal_next);
    };
    if (has_overlaps.empty() || has_overlaps[cover.run] == 0) return visit_segment(cover.run);
    overlaps.stab(std::uint64_t{cover.run} << 32 | cover.site, visit_segment);
  }

  /// Null for a run of one segment. O(log n).
  [[nodiscard]] const Stretch* stretch(const Cover& cover) const {
    if (has_overlaps.empty() || has_overlaps[cover.run] == 0) return nullptr;
    const std::uint64_t place = std::uint64_t{cover.run} << 32 | cover.site;
    return &std::ranges::upper_bound(stretches, place, {}, &Stretch::begin)[-1];
  }

  /// Of the input edges under an edge, the one with the least Origin.
  [[nodiscard]] const InputEdge& first_input_edge(const Cover& cover) const {
    const Stretch* shared = stretch(cover);
    return input.edges[shared != nullptr ? shared->first_edge : cover.run];
  }

  /// The vertex at each site. Linear time.
  [[nodiscard]] Array<std::uint32_t> vertices_of_sites() const;
};

/// The whole arrangement, by a plane sweep: O((n + k) log n) time and O(n + k) memory. The caller
/// holds a StandardFloatMode.
Arrangement sweep(Input&& input, const Options& options, const Workers& workers);

/// The same, with the workers that the options allow.
inline Arrangement sweep(Input&& input, const Options& options = {}) {
  const Workers workers(options.threads, input.corners);
  return sweep(std::move(input), options, workers);
}

}  // namespace lamina::detail
