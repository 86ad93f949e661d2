// Branch and bound. What is near one segment is convex, so a piece whose vertices all are is
// settled. Any other piece is cut in two, until it is settled or a far point shows. That ends,
// since a piece is settled by a slightly larger radius than the one that makes a point far.
#include "far_point.hpp"

#include "cell_geometry.hpp"
#include "distance.hpp"

#include <lamina/boolean.hpp>
#include <lamina/internal/numbers.hpp>

#include <algorithm>
#include <bit>
#include <cmath>

namespace lamina::detail {
namespace {

struct OpenPiece {
  Geometry polygons;
  std::vector<Support> segments;  ///< Among which is the nearest of each of its points.
  int cuts_in_vain = 0;           ///< Since the last that ruled out a segment.
};

/// The exact bounds of some polygons.
struct Extent {
  explicit Extent(const Geometry& polygons) {
    const auto& points = GeometryAccess::data(polygons).points;
    const auto range = [&](Axis axis) {
      return std::minmax_element(points.begin(), points.end(),
                                 [axis](auto& p, auto& q) { return compare(p, q, axis) < 0; });
    };
    const auto [leftmost, rightmost] = range(x_axis);
    const auto [lowest, highest] = range(y_axis);
    low = {exact_x(*leftmost), exact_y(*lowest)};
    high = {exact_x(*rightmost), exact_y(*highest)};
    centre = {short_between(low.x, high.x), short_between(low.y, high.y)};
    span = high.x - low.x + high.y - low.y;
  }

  Coordinates low;
  Coordinates high;
  Coordinates centre;
  Rational span;  ///< No point of the polygons is further than this from the centre.
};

class FarPointSearch {
 public:
  FarPointSearch(const Rational& radius, const Rational& size, const Options& options)
      : settling_(radius * (1 + to_rational(0x1p-61))),
        far_(radius, size),
        near_(radius * (1 + to_rational(0x1p-60)), size),
        options_(options) {}

  std::optional<Breach> run(OpenPiece whole) {
    add(std::move(whole));
    while (!open_.empty()) {
      OpenPiece piece = std::move(open_.back());
      open_.pop_back();
      const Extent extent(piece.polygons);
      const Point centre(extent.centre.x, extent.centre.y);
      narrow_down(piece, centre, extent.span);
      if (is_settled(piece)) continue;
      if (is_far(centre, piece)) {
        if (const Point point = inner_point(piece.polygons); is_far(point, piece)) {
          return Breach{point, piece.polygons};
        }
      }
      should_peel(piece) ? peel(std::move(piece), extent) : cut(piece, extent);
    }
    return std::nullopt;
  }

 private:
  void add(OpenPiece piece) {
    if (!piece.polygons.empty()) open_.push_back(std::move(piece));
  }

  /// Drops the segments that are too far to matter, or further from all of the piece than another.
  void narrow_down(OpenPiece& piece, const Point& centre, const Rational& span) const {
    const std::size_t before = piece.segments.size();
    if (std::isfinite(near_.error())) {
      const double reach = to_double(span) + 2 * near_.error();
      double limit = near_.at_most();
      for (const Support& segment : piece.segments) {
        limit = std::min(limit, near_.rough_distance(segment, centre) + reach);
      }
      std::erase_if(piece.segments, [&](const Support& segment) {
        return near_.rough_distance(segment, centre) > limit + reach;
      });
    }
    piece.cuts_in_vain = piece.segments.size() < before ? 0 : piece.cuts_in_vain + 1;
  }

  [[nodiscard]] bool is_settled(const OpenPiece& piece) const {
    return std::ranges::any_of(piece.segments, [&](const Support& segment) {
      return std::ranges::all_of(
          GeometryAccess::data(piece.polygons).points,
          [&](const Point& point) { return near_.compare(segment, point) <= 0; });
    });
  }

  [[nodiscard]] bool is_far(const Point& point, const OpenPiece& piece) const {
    return std::ranges::all_of(
        piece.segments, [&](const Support& segment) { return far_.compare(segment, point) > 0; });
  }

  /// Each cut in vain may double the pieces, and peeling costs an operation for each segment. So a
  /// piece is peeled once the cuts may have cost as much.
  [[nodiscard]] static bool should_peel(const OpenPiece& piece) {
    return piece.cuts_in_vain >
           std::min(7, static_cast<int>(std::bit_width(piece.segments.size())));
  }

  /// Across the longer side. The box stands clear of the piece, on short coordinates.
  void cut(const OpenPiece& piece, const Extent& extent) {
    const Rational reach = 2 * power_of_two_in(extent.span);
    const auto& [x, y] = extent.centre;
    const bool is_wide = extent.high.x - extent.low.x > extent.high.y - extent.low.y;
    const Geometry half =
        rectangle(x - reach, y - reach, is_wide ? x : x + reach, is_wide ? y + reach : y);
    for (const Operation operation : {Operation::difference, Operation::intersection}) {
      add({combine(operation, piece.polygons, half, options_), piece.segments, piece.cuts_in_vain});
    }
  }

  /// Where the neighbourhoods of two long segments barely meet, cuts would have to get as fine as
  /// their overlap all along them. So the rectangles along such segments are taken away whole.
  void peel(OpenPiece piece, const Extent& extent) {
    for (const Support& segment : piece.segments) {
      const Coordinates a = exact_coordinates(*segment.left);
      const Coordinates b = exact_coordinates(*segment.right);
      const Rational square = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
      if (4 * square < extent.span * extent.span) continue;
      const Rational scale = square_root(settling_ * settling_ / square, 64);
      const Rational x = scale * (b.y - a.y);
      const Rational y = scale * (a.x - b.x);
      const Geometry strip = Geometry::polygon(
          {{{a.x + x, a.y + y}, {b.x + x, b.y + y}, {b.x - x, b.y - y}, {a.x - x, a.y - y}}});
      piece.polygons = difference(piece.polygons, strip, options_);
    }
    piece.cuts_in_vain = 0;
    add(std::move(piece));
  }

  Rational settling_;  // Between the two radii.
  Radius far_;
  Radius near_;
  const Options& options_;
  std::vector<OpenPiece> open_;
};

}  // namespace

Geometry rectangle(const Rational& left, const Rational& bottom, const Rational& right,
                   const Rational& top) {
  return Geometry::polygon({{{left, bottom}, {right, bottom}, {right, top}, {left, top}}});
}

std::optional<Breach> find_far_point(const Geometry& polygons, std::span<const Support> segments,
                                     const Rational& radius, const Rational& size,
                                     const Options& options) {
  return FarPointSearch(radius, size, options).run({polygons, {segments.begin(), segments.end()}});
}

}  // namespace lamina::detail
