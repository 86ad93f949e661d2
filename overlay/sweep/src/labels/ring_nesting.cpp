// A tour of the faces turns the area of each ring into a set of integers, the times at which the
// tour is in it. Two sets *overlap* if they meet and neither holds the other. The sets are sorted
// by size, and two passes find those that overlap a smaller one and those that overlap a larger.
#include <lamina/internal/ring_nesting.hpp>

#include "input_kinds.hpp"

#include <lamina/internal/disjoint_sets.hpp>
#include <lamina/internal/labels.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/workspace.hpp>

#include <algorithm>
#include <set>
#include <tuple>

namespace lamina::detail {
namespace {

/// The area of a ring, as the times [bounds[0], bounds[1]), [bounds[2], bounds[3]) and so on. No
/// two of these intervals touch, so equal areas have equal bounds.
struct RingArea {
  std::uint32_t path = 0;
  std::vector<std::uint32_t> bounds{};
  std::uint32_t size = 0;  ///< The number of its times.
  bool overlaps_smaller = false;
  bool overlaps_larger = false;

  [[nodiscard]] bool holds(std::uint32_t time) const {
    return (std::ranges::upper_bound(bounds, time) - bounds.begin()) % 2 == 1;
  }
};

/// Whether the path is a ring of a polygon that has holes and may be invalid.
bool may_nest(std::span<const Path> paths, std::size_t index) {
  const Path& path = paths[index];
  return path.is_ring() && !path.is_oriented && path.shell + 1 < paths.size() &&
         paths[path.shell + 1].is_listed_hole();
}

/// By path. Each polygon has its own clock, which ticks when the tour comes to a face that lies in
/// other rings of that polygon than the face before.
std::vector<RingArea> ring_areas(const Arrangement& map) {
  const Array<Path>& paths = map.input.paths;
  struct Clock {
    std::uint32_t time = 0;
    std::uint32_t face = none;  // At which it last ticked.
  };
  std::vector<Clock> clocks(paths.size());  // By shell.
  std::vector<RingArea> areas(paths.size());
  std::vector<std::uint32_t> crossed;  // The rings that were entered or left since the last face.
  Coverage rings(map, Fill::non_zero, paths.size());
  const auto visit = [&](std::uint32_t face) {
    for (const std::uint32_t ring : crossed) {
      RingArea& area = areas[ring];
      const bool was_inside = area.bounds.size() % 2 == 1;
      if (rings.covers(ring) == was_inside) continue;
      Clock& clock = clocks[paths[ring].shell];
      if (std::exchange(clock.face, face) != face) ++clock.time;
      if (was_inside) area.size += clock.time - area.bounds.back();
      area.path = ring;
      area.bounds.push_back(clock.time);
    }
    crossed.clear();
  };
  for (const TourStep& step : tour_of_faces(map)) {
    rings.cross(
        step, [&](const Path& path) { return static_cast<std::uint32_t>(&path - paths.data()); },
        [&](std::uint32_t ring) {
          if (may_nest(paths, ring)) crossed.push_back(ring);
        });
    if (step.is_up) visit(step.face);
  }
  visit(0);
  return areas;
}

/// Joins the times of each area in turn, from the smallest up. The component that this gives is the
/// area itself just if the area holds every smaller one that it meets.
void mark_overlaps_with_smaller(std::span<RingArea> ascending) {
  std::uint32_t times = 0;
  for (const RingArea& area : ascending) times = std::max(times, area.bounds.back());
  DisjointSets components(nullptr, times);
  DisjointSets runs(nullptr, times);  // Of consecutive times that are joined, to skip them.
  std::vector<std::uint32_t> sizes(times, 1);
  const auto join = [&](std::uint32_t a, std::uint32_t b) {
    a = components.find(a);
    b = components.find(b);
    if (a == b) return;
    sizes[std::min(a, b)] = sizes[a] + sizes[b];
    components.unite(a, b);
  };
  for (RingArea& area : ascending) {
    for (std::size_t i = 0; i < area.bounds.size(); i += 2) {
      join(area.bounds[0], area.bounds[i]);
      for (std::uint32_t time = runs.find(area.bounds[i + 1] - 1); time > area.bounds[i];
           time = runs.find(time)) {
        join(time - 1, time);
        runs.unite(time - 1, time);
      }
    }
    area.overlaps_smaller = sizes[components.find(area.bounds[0])] != area.size;
  }
}

/// An area overlaps a larger one that begins or ends within one of its intervals, or that holds
/// some of its intervals and not all. Only those that overlap a smaller one can do either.
void mark_overlaps_with_larger(std::span<RingArea> ascending) {
  std::vector<const RingArea*> larger;
  std::set<std::uint32_t> their_bounds;
  for (std::size_t place = ascending.size(); place-- > 0;) {
    RingArea& area = ascending[place];
    if (area.overlaps_smaller) {
      larger.push_back(&area);
      their_bounds.insert(area.bounds.begin(), area.bounds.end());
      continue;
    }
    const auto is_split = [&](std::size_t i) {
      const auto next = their_bounds.upper_bound(area.bounds[i]);
      return next != their_bounds.end() && *next < area.bounds[i + 1];
    };
    const auto is_parted_from_first = [&](std::size_t i) {
      return std::ranges::any_of(larger, [&](const RingArea* other) {
        return other->holds(area.bounds[0]) != other->holds(area.bounds[i]);
      });
    };
    for (std::size_t i = 0; i < area.bounds.size() && !area.overlaps_larger; i += 2) {
      area.overlaps_larger = is_split(i) || (i > 0 && is_parted_from_first(i));
    }
  }
}

/// For the rings of one polygon. One without area counts for nothing, whatever its kind.
void classify_polygon(std::span<RingArea> areas, std::vector<Path::Kind>& kinds) {
  std::ranges::sort(areas, [](const RingArea& a, const RingArea& b) {
    return std::tie(a.size, a.bounds) < std::tie(b.size, b.bounds);
  });
  while (!areas.empty() && areas.front().size == 0) areas = areas.subspan(1);
  mark_overlaps_with_smaller(areas);
  mark_overlaps_with_larger(areas);
  for (std::size_t i = 0; i < areas.size(); ++i) {
    const RingArea& area = areas[i];
    if (kinds[area.path] == Path::Kind::shell) continue;
    const bool has_equal = (i > 0 && areas[i - 1].bounds == area.bounds) ||
                           (i + 1 < areas.size() && areas[i + 1].bounds == area.bounds);
    const bool is_cut_out = has_equal || area.overlaps_smaller || area.overlaps_larger;
    kinds[area.path] = is_cut_out ? Path::Kind::hole : Path::Kind::even_odd_ring;
  }
}

/// Calls visit(shell, rings) for each polygon whose rings may nest.
template <class Visit>
void for_each_nesting_polygon(std::span<const Path> paths, Visit visit) {
  for (std::size_t shell = 0, end = 0; shell < paths.size(); shell = end) {
    for (end = shell + 1; end < paths.size() && paths[end].is_listed_hole();) ++end;
    if (may_nest(paths, shell)) visit(shell, end - shell);
  }
}

template <class AnyInput>
void classify_each_polygon(AnyInput& input, const Options& options) {
  Array<Path>& paths = topology(input).paths;
  for_each_nesting_polygon(paths, [&](std::size_t shell, std::size_t rings) {
    report_share(options, shell, paths.size());
    Workspace workspace;
    AnyInput alone(workspace.small());
    for (std::size_t i = 0; i < rings; ++i) copy_path(input, shell + i, alone);
    const auto map = sweep(std::move(alone), options, {});
    const std::vector<Path::Kind> kinds = classify_rings(topology(map));
    for (std::size_t i = 0; i < rings; ++i) paths[shell + i].kind = kinds[i];
  });
  topology(input).has_ring_classes = true;
}

}  // namespace

std::vector<Path::Kind> classify_rings(const Arrangement& map) {
  std::vector<Path::Kind> kinds;
  kinds.reserve(map.input.paths.size());
  for (const Path& path : map.input.paths) kinds.push_back(path.kind);
  std::vector<RingArea> areas = ring_areas(map);
  for_each_nesting_polygon(map.input.paths, [&](std::size_t shell, std::size_t rings) {
    classify_polygon(std::span(areas).subspan(shell, rings), kinds);
  });
  return kinds;
}

void classify_rings(Input& input, const Options& options) { classify_each_polygon(input, options); }

void classify_rings(CurvedInput& input, const Options& options) {
  classify_each_polygon(input, options);
}

}  // namespace lamina::detail
