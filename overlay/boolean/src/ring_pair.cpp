#include "ring_pair.hpp"

#include <lamina/internal/crossing_pool.hpp>
#include <lamina/internal/side_table.hpp>
#include <lamina/internal/vertex_limit.hpp>

#include <algorithm>
#include <bit>

namespace lamina::detail {
namespace {

/// The vertices are the corners of the first ring, those of the second, and the crossings.
class RingPair {
 public:
  RingPair(const Input& input, const std::array<SideTable::Ring, 2>& rings, const SideTable& sides,
           SweptOutline& result)
      : rings_(rings),
        sides_(sides),
        outline_(result.outline),
        points_(result.vertices.first),
        cuts_(input.arena),
        pieces_(input.arena) {}

  void run(Operation operation) {
    cross_edges();
    const bool is_inside[2] = {starts_inside(0), starts_inside(1)};
    for (const int ring : {0, 1}) {
      // Only a difference keeps what lies outside the second ring, along that ring.
      const bool is_subtracted = ring == 1 && operation == Operation::difference;
      const bool keeps_inside = is_subtracted || operation == Operation::intersection;
      walk(ring, is_inside[ring] == keeps_inside, is_counter_clockwise(ring) != is_subtracted);
    }
    pieces_.resize(kept_);
    // Two discs leave a hole only by uniting, or if one holds the other.
    link(cuts_.empty() ? is_inside[0] || is_inside[1] : operation == Operation::unite);
  }

 private:
  /// A crossing, and the edge of each ring that it cuts.
  struct EdgeCut {
    std::uint32_t vertex;
    std::uint32_t edge[2];
  };

  /// An edge of the result, with the kept face on its left.
  struct Piece {
    std::uint32_t from;
    std::uint32_t to;
    SourceEdge source;
    bool is_rightward;

    [[nodiscard]] std::uint32_t lesser() const { return is_rightward ? from : to; }
  };

  [[nodiscard]] std::uint32_t after(int ring, std::uint32_t corner) const {
    return corner + 1 == rings_[ring].size() ? 0 : corner + 1;
  }

  void cross_edges() {
    const SideTable::Ring a = rings_[0];
    const SideTable::Ring b = rings_[1];
    cuts_.reserve(a.size() * b.size());
    auto vertex = static_cast<std::uint32_t>(a.size() + b.size());
    sides_.for_crossings(0, 1, [&](std::uint32_t edge, SideTable::Bits others) {
      for (; others != 0; others &= others - 1) {
        cuts_.push_back({vertex++, {edge, static_cast<std::uint32_t>(std::countr_zero(others))}});
      }
    });
    pieces_.resize(vertex + cuts_.size());
    points_.reserve(vertex);
    for (const SideTable::Ring ring : rings_)
      points_.insert(points_.end(), ring.begin(), ring.end());
    points_.resize(vertex);
    CrossingPool pool({allocate_bytes, free_bytes}, static_cast<std::uint32_t>(cuts_.size()));
    for (const EdgeCut& cut : cuts_) {
      const auto [i, j] = cut.edge;
      pool.assign_crossing(points_[cut.vertex], a[i], a[after(0, i)], b[j], b[after(1, j)]);
    }
  }

  /// Whether a ray to the right from the ring's first corner crosses the other an odd number of
  /// times.
  [[nodiscard]] bool starts_inside(int ring) const {
    const SideTable::Ring other = rings_[1 - ring];
    const double y = rings_[ring][0].y();
    unsigned count = 0;
    for (std::uint32_t i = 0; i < other.size(); ++i) {
      const unsigned starts_above = other[i].y() > y;
      const unsigned ends_above = other[after(1 - ring, i)].y() > y;
      count += (starts_above ^ ends_above) & (starts_above ^ sides_.left_of(1 - ring, i, ring));
    }
    return count % 2 != 0;
  }

  /// By the turn at a leftmost corner, which is convex.
  [[nodiscard]] bool is_counter_clockwise(int ring) const {
    const SideTable::Ring corners = rings_[ring];
    const auto is_left_of = [](const Point& p, const Point& q) { return p.x() < q.x(); };
    const auto least = std::ranges::min_element(corners, is_left_of) - corners.begin();
    const std::size_t before = (least == 0 ? corners.size() : least) - 1;
    return (sides_.left_of(ring, least, ring) >> before & 1) != 0;
  }

  /// Each crossing takes the ring into the result's boundary, or out of it.
  void walk(int ring, bool is_kept, bool is_forward) {
    const std::uint32_t first = ring == 0 ? 0 : rings_[0].size();
    SideTable::Bits rightward = 0;
    for (std::uint32_t edge = 0; edge < rings_[ring].size(); ++edge) {
      const Point& from = rings_[ring][edge];
      const Point& to = rings_[ring][after(ring, edge)];
      const unsigned rises = unsigned{from.x() <= to.x()} & unsigned{from.y() < to.y()};
      rightward |= (unsigned{from.x() < to.x()} | rises) << edge;
    }
    const auto runs_rightward = [&](std::uint32_t edge) { return (rightward >> edge & 1) != 0; };
    std::sort(cuts_.begin(), cuts_.end(), [&](const EdgeCut& p, const EdgeCut& q) {
      if (p.edge[ring] != q.edge[ring]) return p.edge[ring] < q.edge[ring];
      const int order = compare(points_[p.vertex], points_[q.vertex]);
      return order == (runs_rightward(p.edge[ring]) ? -1 : 1);
    });
    auto cut = cuts_.begin();
    for (std::uint32_t edge = 0; edge < rings_[ring].size(); ++edge) {
      std::uint32_t from = first + edge;
      const auto go_to = [&](std::uint32_t to) {
        pieces_[kept_] = {is_forward ? from : to, is_forward ? to : from,
                          SourceEdge{static_cast<std::uint32_t>(ring), edge},
                          runs_rightward(edge) == is_forward};
        kept_ += is_kept ? 1 : 0;
        from = to;
      };
      for (; cut != cuts_.end() && cut->edge[ring] == edge; ++cut, is_kept = !is_kept) {
        go_to(cut->vertex);
      }
      go_to(first + after(ring, edge));
    }
  }

  /// Whether a piece rises less steeply than another with the same lesser end.
  [[nodiscard]] bool is_lower(const Piece& a, const Piece& b) const {
    const auto support = [&](SourceEdge edge) {
      const SideTable::Ring ring = rings_[edge.path];
      return std::minmax(ring[edge.index], ring[after(edge.path, edge.index)], less);
    };
    const auto [a_left, a_right] = support(a.source);
    const auto [b_left, b_right] = support(b.source);
    return cross_sign(a_left, a_right, b_left, b_right) > 0;
  }

  /// The lower piece of each two that open to the right, in the order of the sweep.
  [[nodiscard]] Array<std::uint32_t> openings(const Array<std::uint32_t>& piece_from) const {
    Array<std::uint32_t> found(kept_, points_.get_allocator());
    std::size_t count = 0;
    for (std::uint32_t i = 0; i < kept_; ++i) {
      found[count] = i;
      count += int{!pieces_[i].is_rightward} & int{pieces_[piece_from[pieces_[i].to]].is_rightward};
    }
    found.resize(count);
    for (std::uint32_t& in : found) {
      const std::uint32_t out = piece_from[pieces_[in].to];
      in = is_lower(pieces_[in], pieces_[out]) ? in : out;
    }
    std::sort(found.begin(), found.end(), [&](std::uint32_t a, std::uint32_t b) {
      return less(points_[pieces_[a].lesser()], points_[pieces_[b].lesser()]);
    });
    return found;
  }

  /// Cycle by cycle, each from its first opening, which is the link that a sweep meets first.
  void link(bool is_one_polygon) {
    Array<std::uint32_t> piece_from(points_.size(), points_.get_allocator());
    for (std::uint32_t i = 0; i < kept_; ++i) piece_from[pieces_[i].from] = i;
    outline_.links.resize(kept_);
    outline_.polygons.reserve(kept_);
    std::uint32_t link = 0;
    for (const std::uint32_t opening : openings(piece_from)) {
      const std::uint32_t first = link;
      std::uint32_t next = std::exchange(piece_from[pieces_[opening].from], none);
      while (next != none) {
        const Piece& piece = pieces_[next];
        next = std::exchange(piece_from[piece.to], none);
        outline_.links[link] = {{piece.from, piece.source}, next == none ? first : link + 1};
        outline_.polygons.add_to(is_one_polygon ? 0 : first);
        ++link;
      }
    }
  }

  const std::array<SideTable::Ring, 2>& rings_;
  const SideTable& sides_;
  Outline& outline_;
  Array<Point>& points_;
  Array<EdgeCut> cuts_;
  Array<Piece> pieces_;
  std::uint32_t kept_ = 0;  // Of the pieces.
};

bool is_simple(const SideTable& sides, int ring) {
  SideTable::Bits crossed = 0;
  sides.for_crossings(ring, ring,
                      [&](std::uint32_t, SideTable::Bits others) { crossed |= others; });
  return crossed == 0;
}

bool is_small_shell(const Path& path, std::uint32_t layer) {
  return path.layer == layer && path.kind == Path::Kind::shell && path.corners >= 3 &&
         path.corners <= SideTable::most_corners;
}

}  // namespace

std::optional<SweptOutline> outline_of_ring_pair(const Input& input, Operation operation,
                                                 const Options& options) {
  std::optional<SweptOutline> result;
  const Array<Path>& paths = input.paths;
  if (paths.size() != 2 || !is_small_shell(paths[0], 0) || !is_small_shell(paths[1], 1) ||
      operation == Operation::symmetric_difference || options.fill == Fill::positive ||
      options.fill == Fill::negative) {
    return result;
  }
  const std::array rings{SideTable::Ring(paths[0].points, paths[0].corners),
                         SideTable::Ring(paths[1].points, paths[1].corners)};
  const SideTable sides(rings);
  if (!sides.is_certain() || !is_simple(sides, 0) || !is_simple(sides, 1)) return result;
  result.emplace(input.arena);
  RingPair(input, rings, sides, *result).run(operation);
  VertexLimit(options, VertexLimit::outline_bytes).check(result->vertices.size());
  return result;
}

}  // namespace lamina::detail
