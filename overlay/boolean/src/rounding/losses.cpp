// No arithmetic is needed. Snapped edges that overlap are equal, so the boundary of an area that
// has collapsed runs along each of its edges once in either direction.
#include "losses.hpp"

#include <lamina/internal/kernel.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace lamina::detail {
namespace {

/// A snapped ring less every stretch that it runs there and back. Nothing is left of one that has
/// collapsed, since its interior has shrunk into the graph of its edges.
class ReducedRing {
 public:
  explicit ReducedRing(std::span<const Point> ring) {
    for (const Point& point : ring) {
      const std::size_t size = points_.size();
      if (size >= 2 && same(*points_[size - 2], point)) {
        points_.pop_back();
      } else if (size == 0 || !same(*points_.back(), point)) {
        points_.push_back(&point);
      }
    }
    std::size_t tail = 0;  // The ring may have started on such a stretch.
    for (; points_.size() > tail + 2 && same(*points_[tail + 1], *points_.end()[-2]); ++tail) {
      points_.pop_back();
    }
    points_.erase(points_.begin(), points_.begin() + tail);
    least_ = *std::ranges::min_element(points_, [](auto* p, auto* q) { return less(*p, *q); });
  }

  [[nodiscard]] bool empty() const { return points_.size() < 4; }
  [[nodiscard]] std::span<const Point* const> points() const { return points_; }
  [[nodiscard]] const Point& least() const { return *least_; }

 private:
  std::vector<const Point*> points_;  // The last is the first.
  const Point* least_;
};

/// Whether the others run back along the first ring, and along nothing else.
bool cancel_out(const ReducedRing& first, std::span<const ReducedRing> others) {
  const auto meets = [&](const ReducedRing& other) { return same(other.least(), first.least()); };
  if (std::ranges::none_of(others, meets)) return false;
  std::array<std::vector<std::pair<Point, Point>>, 2> edges;  // Leftward and rightward ones.
  const auto add = [&](const ReducedRing& ring) {
    for (std::size_t i = 1; i < ring.points().size(); ++i) {
      const Point& from = *ring.points()[i - 1];
      const Point& to = *ring.points()[i];
      less(from, to) ? edges[1].emplace_back(from, to) : edges[0].emplace_back(to, from);
    }
  };
  add(first);
  for (const ReducedRing& ring : others) add(ring);
  for (auto& list : edges) std::sort(list.begin(), list.end());
  return edges[0] == edges[1];
}

/// The holes that have closed round an island.
std::size_t count_filled(const std::vector<ReducedRing>& holes, std::vector<ReducedRing> shells) {
  if (holes.empty()) return 0;
  const auto before = [](const ReducedRing& a, const ReducedRing& b) {
    const int order = compare(a.least(), b.least());
    return order != 0 ? order < 0 : a.points().size() < b.points().size();
  };
  std::sort(shells.begin(), shells.end(), before);
  return std::ranges::count_if(holes, [&](const ReducedRing& hole) {
    const auto alike = std::equal_range(shells.begin(), shells.end(), hole, before);
    return std::any_of(alike.first, alike.second, [&](const ReducedRing& shell) {
      return cancel_out(hole, {&shell, 1});
    });
  });
}

}  // namespace

void count_losses(const GeometryData& snapped, RoundingCounts& counts) {
  std::vector<ReducedRing> shells;
  std::vector<ReducedRing> holes;
  for (const GeometryData::Part& part : snapped.parts) {
    if (part.type == Geometry::Type::line_string) {
      const std::span<const Point> line = snapped.path(part.first_path);
      const auto is_at_start = [&](const Point& point) { return same(point, line[0]); };
      counts.collapsed_lines += std::ranges::all_of(line, is_at_start) ? 1 : 0;
    }
    if (part.type != Geometry::Type::polygon) continue;
    const std::size_t first_hole = holes.size();
    for (std::uint32_t path = part.first_path + 1; path < part.end_path; ++path) {
      if (holes.emplace_back(snapped.path(path)).empty()) holes.pop_back();
    }
    ReducedRing shell(snapped.path(part.first_path));
    if (shell.empty() || cancel_out(shell, std::span(holes).subspan(first_hole))) {
      ++counts.vanished_parts;
      holes.erase(holes.begin() + first_hole, holes.end());
    } else {
      shells.push_back(std::move(shell));
    }
    counts.vanished_holes += (part.end_path - part.first_path - 1) - (holes.size() - first_hole);
  }
  counts.vanished_holes += count_filled(holes, std::move(shells));
}

}  // namespace lamina::detail
