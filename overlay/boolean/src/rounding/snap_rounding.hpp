// Snap rounding. A vertex in a *hot* cell goes to the cell's centre, and an edge bends through the
// centre of every hot cell that it passes. Edges may then touch and overlap, but none cross.
#pragma once

#include "bundles.hpp"
#include "edge_search.hpp"

#include <lamina/internal/box_tree.hpp>
#include <lamina/rounding.hpp>

#include <optional>
#include <span>
#include <vector>

namespace lamina::detail {

class Snapping {
 public:
  /// Every cell with a vertex is hot.
  static Snapping everywhere(const GeometryData& data, const Grid& grid,
                             const Options& options = {});

  /// Only cells that the endangered edges call for are hot, and other vertices go to their nearest
  /// doubles. The grid's step is the ulp of the largest coordinate.
  static Snapping around(const GeometryData& data, const Grid& grid,
                         std::span<const PathEdge> endangered, const Workers& workers,
                         const Options& options = {});

  [[nodiscard]] bool moves_nothing() const;
  /// Whether a path is near a hot cell. If not, it is just rounded to nearest.
  [[nodiscard]] bool touches(std::uint32_t path) const;
  /// Adds the rounded path, which may repeat points and run back on itself. Not if there are
  /// bundles.
  void write(std::uint32_t path, GeometryBuilder& builder) const;

  /// Whether the edges have too many bends to list. That can be only where every cell is hot.
  [[nodiscard]] bool has_bundles() const { return !bundles_.empty(); }
  /// Then this adds what the rounded parts come to: members with the same summed winding number,
  /// and the same lines and points.
  void write_sum(std::span<const GeometryData::Part> parts, GeometryBuilder& builder) const;

  void add_to(RoundingCounts& counts) const;

 private:
  struct Cell {
    Point centre;
    std::uint32_t vertices;  // Distinct ones.
    bool is_hot;
  };

  /// An edge that comes near a cell.
  struct Link {
    PathEdge edge;
    std::uint32_t cell;
  };

  Snapping(const GeometryData& data, const Grid& grid, std::span<const std::uint32_t> points,
           const Options& options);

  [[nodiscard]] std::vector<Link> find_links(const Workers& workers) const;
  void spread_heat(std::span<const PathEdge> endangered, const std::vector<Link>& links);
  [[nodiscard]] bool is_hot(std::uint32_t point) const;
  [[nodiscard]] Point destination(std::uint32_t point) const;
  [[nodiscard]] RayTarget edge_from(std::uint32_t point) const;
  std::vector<std::uint32_t> find_bends(std::size_t spare, const Options& options);
  [[nodiscard]] std::span<const std::uint32_t> bends_from(std::uint32_t point) const;
  void bundle(std::vector<std::uint32_t> edges, const Options& options);

  const GeometryData& data_;
  const Grid& grid_;
  std::vector<Cell> cells_;
  Array<std::uint32_t> cell_of_;  // By point; `none` for one that is not crowded.
  std::vector<bool> is_snapped_;  // By point: whether an edge from it is near a hot cell.
  std::size_t repairs_ = 0;

  std::optional<HotCells> hot_;
  std::vector<std::uint32_t> bends_;  // The hot cells that the edges pass, one edge after another.
  Array<std::size_t> first_bend_;     // By point.
  Bundles bundles_;
  Array<std::uint32_t> route_of_;  // By point, if there are bundles; `none` for an edge in none.
};

}  // namespace lamina::detail
