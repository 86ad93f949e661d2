#pragma once

#include <lamina/internal/box_tree.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/internal/parallel.hpp>

#include <cstdint>
#include <vector>

namespace lamina::detail {

/// An edge of a geometry, by the indices of its points.
struct PathEdge {
  std::uint32_t from;
  std::uint32_t to;
};

/// Calls visit(edge, found) for at least the edges that come within `reach` of a box in the tree,
/// and returns all that it adds to `found`, in the order of the edges.
///
/// Each end of an open path, and so each point, also counts as an edge of no length, so that
/// rounding need only keep vertices clear of edges.
template <class Found, class Visit>
std::vector<Found> search_edges_near(const BoxTree& tree, double reach, const GeometryData& data,
                                     const Workers& workers, const Visit& visit) {
  constexpr std::uint32_t stretch = 16;  // Edges that are ruled out together.
  const auto is_near = [&](std::uint32_t first, std::uint32_t last) {
    Box box;
    for (std::uint32_t i = first; i <= last; ++i) box = box | Box::of(data.points[i]);
    // The edges, and what is that near them, are each within half of this ulp from their doubles.
    const double wide = reach + 2 * ulp(box.magnitude() + reach);
    return tree.overlaps({box.left - wide, box.bottom - wide, box.right + wide, box.top + wide});
  };

  std::vector<std::vector<Found>> pieces(workers.count());
  workers.share(data.path_ends.size(),
                [&](std::size_t piece, std::uint32_t begin, std::uint32_t end) {
                  std::vector<Found> found;
                  for (std::uint32_t path = begin; path < end; ++path) {
                    const std::uint32_t first = data.path_begin(path);
                    const std::uint32_t last = data.path_ends[path] - 1;
                    for (std::uint32_t start = first; start < last; start += stretch) {
                      const std::uint32_t stop = std::min(start + stretch, last);
                      if (!is_near(start, stop)) continue;
                      for (std::uint32_t i = start; i < stop; ++i) visit(PathEdge{i, i + 1}, found);
                    }
                    if (first < last && same(data.points[first], data.points[last])) continue;
                    visit(PathEdge{first, first}, found);
                    if (first < last) visit(PathEdge{last, last}, found);
                  }
                  pieces[piece] = std::move(found);
                });
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    pieces[0].insert(pieces[0].end(), pieces[i].begin(), pieces[i].end());
  }
  return std::move(pieces[0]);
}

}  // namespace lamina::detail
