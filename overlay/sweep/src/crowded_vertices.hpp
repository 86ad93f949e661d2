// Finds the vertices that rounding has to look at.
//
// Let U be the ulp of the input's largest coordinate. Every vertex that lies within 4U, in the max
// norm, of another vertex or of an edge that does not end at it, is marked as *crowded*. A few
// others are too, which costs time and changes no result. docs/internals/rounding.md has the proof
// that these four rules find them all. A vertex is crowded if
//
//   1. it is in the Corridor of the strand just below or above it, which the sweep sees;
//   2. its x is within the span of a steep edge, one that is nearly but not quite vertical;
//   3. another vertex is very near in x and fairly near in y; or
//   4. a vertical edge is very near in x, and not at its own x.
//
// Rules 2 to 4 are applied to a *column* at a time: a longest chain of vertices that are each very
// near the next in x.
#pragma once

#include <lamina/internal/corridor.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>

#include <limits>

namespace lamina::detail {

/// Follows one slab's sweep from vertex to vertex.
class Crowding {
 public:
  // An edge that is not steep rises by at most 2^20 · 4U = 2^18 · very_near over 4U. Twice that,
  // and the rounding of two points, is well within fairly_near.
  Crowding(Arena* arena, double largest_coordinate)
      : very_near_(Corridor::width_for(largest_coordinate)),
        fairly_near_(0x1p20 * very_near_),
        column_(arena),
        first_(arena),
        crowded_(arena) {}

  /// The sweep has come to the next vertex. If that is a site, its point stays where it is.
  void reach(const Point& point, bool is_site) {
    if (point.x() - last_x_ > very_near_ && column_.is_plain) [[likely]] {
      last_ = {point.y(), none};
      upright_at_ = is_site ? &point : nullptr;
    } else {
      reach_from_column(point, is_site);
    }
    last_x_ = point.x();
    is_last_x_exact_ = excess(point, x_axis) == Excess::none;
  }

  /// What the sink calls that vertex; `none` if it does not keep it.
  void name(std::uint32_t vertex) { last_.vertex = vertex; }

  /// Rule 1 holds for that vertex.
  void note_edge_nearby() {
    is_last_by_edge_ = true;
    column_.is_plain = false;
  }

  /// An edge that may be steep starts there, or enters the slab.
  void note_steep_edge(const Point& left, const Point& right) {
    if (compare(left, right, x_axis) == 0) {
      column_.has_vertical_edge = true;
    } else {
      steep_until_ = std::max(steep_until_, right.x());
      column_.is_by_steep_edge = true;
    }
    column_.is_plain = false;
  }

  /// Goes on with what the next slab saw, as one sweep would have. renumber(vertex) gives that
  /// slab's vertices their numbers in the whole.
  template <class Renumber>
  void append(Crowding&& next, Renumber renumber) {
    next.file_last();
    for (Column* column : {&next.first_, &next.column_}) {
      for (Member& member : column->members) {
        if (member.vertex != none) member.vertex = renumber(member.vertex);
      }
    }
    for (const std::uint32_t vertex : next.crowded_) crowded_.push_back(renumber(vertex));
    append_columns(next);
  }

  /// The crowded vertices, in no order, and some more than once.
  const Array<std::uint32_t>& finish();

 private:
  struct Member {
    double y;
    std::uint32_t vertex;
  };

  struct Column {
    explicit Column(Arena* arena) : members(arena) {}

    Array<Member> members;   // But for the last vertex, until it is filed.
    bool is_plain = false;   // One vertex, for which no rule holds, and not the slab's first.
    bool is_upright = true;  // Whether all have the same x.
    bool has_vertical_edge = false;
    bool is_by_steep_edge = false;
  };

  void reach_from_column(const Point& point, bool is_site);
  void file_last();
  void append_columns(Crowding& next);
  void close(Column& column);
  void mark(const Member& member);

  static constexpr double infinity = std::numeric_limits<double>::infinity();

  double very_near_;
  double fairly_near_;
  double first_x_ = infinity;
  double last_x_ = -infinity;
  double steep_until_ = -infinity;
  Member last_{};
  const Point* upright_at_ = nullptr;  // The column's first vertex, if that is a site.
  bool is_last_x_exact_ = false;
  bool is_last_by_edge_ = false;
  bool has_last_ = false;
  Column column_;
  Column first_;  // Left open, since it may go on from the slab before.
  Array<std::uint32_t> crowded_;
};

}  // namespace lamina::detail
