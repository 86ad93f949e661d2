#include "snap_rounding.hpp"

#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <numeric>

namespace lamina::detail {

Snapping::Snapping(const GeometryData& data, const Grid& grid,
                   std::span<const std::uint32_t> points, const Options& options)
    : data_(data), grid_(grid), cell_of_(data.points.size(), none) {
  struct Member {
    Point centre;
    std::uint32_t point;
  };
  Array<Member> members;
  members.reserve(points.size());
  for (const std::uint32_t point : points) {
    report_now_and_then(options, members.size(), points.size());
    members.push_back({grid.centre_of(data.points[point]), point});
  }
  std::size_t comparisons = 0;
  std::sort(members.begin(), members.end(), [&](const Member& a, const Member& b) {
    if (++comparisons % (16 * steps_between_reports) == 0) report_share(options, 1, 1);
    const int order = compare(a.centre, b.centre);
    return order != 0 ? order < 0 : less(data.points[a.point], data.points[b.point]);
  });

  const Point* previous = nullptr;
  for (Member& member : members) {
    if (cells_.empty() || !same(cells_.back().centre, member.centre)) {
      cells_.push_back({std::move(member.centre), 1, false});
    } else if (!same(*previous, data.points[member.point])) {
      ++cells_.back().vertices;
    }
    previous = &data.points[member.point];
    cell_of_[member.point] = static_cast<std::uint32_t>(cells_.size() - 1);
  }
}

Snapping Snapping::everywhere(const GeometryData& data, const Grid& grid, const Options& options) {
  Array<std::uint32_t> points(data.points.size());
  std::iota(points.begin(), points.end(), 0);
  Snapping snapping(data, grid, points, options);
  for (Cell& cell : snapping.cells_) cell.is_hot = true;
  snapping.is_snapped_.assign(points.size(), true);
  if (!snapping.moves_nothing())
    snapping.bundle(snapping.find_bends(8 * points.size(), options), options);
  return snapping;
}

Snapping Snapping::around(const GeometryData& data, const Grid& grid,
                          std::span<const PathEdge> endangered, const Workers& workers,
                          const Options& options) {
  Snapping snapping(data, grid, data.crowded(), options);
  snapping.is_snapped_.assign(data.points.size(), false);
  snapping.spread_heat(endangered, snapping.find_links(workers));
  snapping.find_bends(SIZE_MAX, options);
  return snapping;
}

// A vertex within two steps of an edge has its centre within two and a half.
std::vector<Snapping::Link> Snapping::find_links(const Workers& workers) const {
  std::vector<BoxTree::Entry> entries;
  entries.reserve(cells_.size());
  for (std::uint32_t i = 0; i < cells_.size(); ++i)
    entries.push_back({Box::of(cells_[i].centre), i});
  const BoxTree centres(std::move(entries));
  const double span = 2.5 * grid_.step_at_most();
  const auto link = [&](PathEdge edge, std::vector<Link>& links) {
    const Point& from = data_.points[edge.from];
    const Point& to = data_.points[edge.to];
    // The ends, and a centre that near, are each within half of this ulp from their doubles.
    const double reach = span + 2 * ulp(Box::of(from, to).magnitude() + span);
    centres.search(Probe(from, to, reach, reach), [&](std::uint32_t cell) {
      links.push_back({edge, cell});
      return true;
    });
  };
  return search_edges_near<Link>(centres, span, data_, workers, link);
}

// A snapped edge heats the cells near it, except one that holds nothing but its own end. A hot
// cell snaps the edges near it. An edge of no length shares its fate with the edge from its point.
void Snapping::spread_heat(std::span<const PathEdge> endangered, const std::vector<Link>& links) {
  struct NextLinks {
    std::uint32_t next_of_edge;
    std::uint32_t next_of_cell;
  };
  Array<NextLinks> nodes(links.size());
  Array<std::uint32_t> first_of_edge(data_.points.size(), none);
  Array<std::uint32_t> first_of_cell(cells_.size(), none);
  for (std::uint32_t i = 0; i < links.size(); ++i) {
    nodes[i] = {std::exchange(first_of_edge[links[i].edge.from], i),
                std::exchange(first_of_cell[links[i].cell], i)};
  }

  Array<std::uint32_t> pending;
  const auto snap = [&](PathEdge edge) {
    if (!is_snapped_[edge.from]) pending.push_back(edge.from);
    is_snapped_[edge.from] = true;
  };
  for (const PathEdge seed : endangered) {
    repairs_ += is_snapped_[seed.from] ? 0 : 1;
    for (snap(seed); !pending.empty();) {
      const std::uint32_t from = pending.back();
      pending.pop_back();
      for (std::uint32_t i = first_of_edge[from]; i != none; i = nodes[i].next_of_edge) {
        const auto [edge, cell] = links[i];
        const bool is_own = cell == cell_of_[edge.from] || cell == cell_of_[edge.to];
        if (cells_[cell].is_hot || (is_own && cells_[cell].vertices == 1)) continue;
        cells_[cell].is_hot = true;
        for (std::uint32_t j = first_of_cell[cell]; j != none; j = nodes[j].next_of_cell) {
          snap(links[j].edge);
        }
      }
    }
  }
}

bool Snapping::is_hot(std::uint32_t point) const {
  return cell_of_[point] != none && cells_[cell_of_[point]].is_hot;
}

Point Snapping::destination(std::uint32_t point) const {
  if (is_hot(point)) return cells_[cell_of_[point]].centre;
  return PointAccess::make(data_.points[point].x(), data_.points[point].y());
}

bool Snapping::moves_nothing() const {
  for (std::uint32_t i = 0; i < data_.points.size(); ++i) {
    if (!same(destination(i), data_.points[i])) return false;
  }
  return true;
}

bool Snapping::touches(std::uint32_t path) const {
  const auto end = is_snapped_.begin() + data_.path_ends[path];
  return std::find(is_snapped_.begin() + data_.path_begin(path), end, true) != end;
}

RayTarget Snapping::edge_from(std::uint32_t point) const {
  Support ends{&data_.points[point], &data_.points[point + 1]};
  if (less(*ends.right, *ends.left)) std::swap(ends.left, ends.right);
  if (!data_.has_supports() || data_.lineage->support_of[point] == none) {
    return {ends.left, ends.right, ends};
  }
  const Segment& support = data_.lineage->supports[data_.lineage->support_of[point]];
  return {ends.left, ends.right, {&support.from, &support.to}};
}

/// Lists the bends of the snapped edges. Once `spare` are used up, it leaves out the edges with
/// more than a few, and returns those.
std::vector<std::uint32_t> Snapping::find_bends(std::size_t spare, const Options& options) {
  constexpr std::size_t few = 16;
  std::vector<Point> centres;
  for (const Cell& cell : cells_) {
    if (cell.is_hot) centres.push_back(cell.centre);
  }
  const HotCells& hot = hot_.emplace(grid_, std::move(centres), options);
  const auto centre_at = [&](std::uint32_t point) {
    return cell_of_[point] != none ? cells_[cell_of_[point]].centre
                                   : grid_.centre_of(data_.points[point]);
  };

  std::vector<std::uint32_t> left_out;
  first_bend_.resize(data_.points.size());
  for (std::uint32_t path = 0; path < data_.path_ends.size(); ++path) {
    for (std::uint32_t i = data_.path_begin(path); i < data_.path_ends[path]; ++i) {
      report_now_and_then(options, i, data_.points.size());
      first_bend_[i] = bends_.size();
      if (!is_snapped_[i] || i + 1 == data_.path_ends[path]) continue;
      const Point start = centre_at(i);
      const Point end = centre_at(i + 1);
      const std::size_t most = std::max(few, spare - std::min(spare, bends_.size()));
      if (hot.add_passed({edge_from(i).line, &start, &end}, most, bends_)) continue;
      left_out.push_back(i);
      spare = 0;
    }
  }
  return left_out;
}

std::span<const std::uint32_t> Snapping::bends_from(std::uint32_t point) const {
  return {bends_.data() + first_bend_[point], bends_.data() + first_bend_[point + 1]};
}

/// Every cell is hot, and so has the same number in `hot_`.
void Snapping::bundle(std::vector<std::uint32_t> edges, const Options& options) {
  if (edges.empty()) return;
  std::ranges::sort(edges, {}, HotCells::shuffled);
  route_of_.assign(data_.points.size(), none);
  std::size_t done = 0;
  for (const std::uint32_t i : edges) {
    report_now_and_then(options, done++, edges.size());
    route_of_[i] = bundles_.find_route(*hot_, edge_from(i), cell_of_[i], cell_of_[i + 1]);
  }
}

void Snapping::write(std::uint32_t path, GeometryBuilder& builder) const {
  const std::uint32_t last = data_.path_ends[path] - 1;
  for (std::uint32_t i = data_.path_begin(path); i < last; ++i) {
    builder.add(destination(i));
    for (const std::uint32_t bend : bends_from(i)) builder.add(hot_->centre(bend));
  }
  builder.add(destination(last));
  builder.end_path();
}

void Snapping::write_sum(std::span<const GeometryData::Part> parts,
                         GeometryBuilder& builder) const {
  PathSum sum(bundles_);
  std::vector<std::uint32_t> points;  // A line may have collapsed to its first.
  for (const GeometryData::Part& part : parts) {
    if (part.type > Geometry::Type::polygon) continue;
    const bool is_ring = part.type == Geometry::Type::polygon;
    for (std::uint32_t path = part.first_path; path < part.end_path; ++path) {
      if (!is_ring) points.push_back(data_.path_begin(path));
      for (std::uint32_t i = data_.path_begin(path); i + 1 < data_.path_ends[path]; ++i) {
        std::uint32_t cell = cell_of_[i];
        for (const std::uint32_t bend : bends_from(i)) {
          sum.add(std::exchange(cell, bend), bend, none, is_ring);
        }
        sum.add(cell, cell_of_[i + 1], route_of_[i], is_ring);
      }
    }
  }
  std::move(sum).write(*hot_, builder);
  for (const std::uint32_t point : points) {
    builder.open(Geometry::Type::point);
    builder.add(destination(point));
    builder.end_path();
    builder.close();
  }
}

void Snapping::add_to(RoundingCounts& counts) const {
  counts.repairs += repairs_;
  for (const Cell& cell : cells_) counts.fallback_vertices += cell.is_hot ? cell.vertices : 0;
}

}  // namespace lamina::detail
