// If the cycle runs counter-clockwise, it bounds the new face. If it runs clockwise, the old cycle
// was a hole, which winds round nothing else of its face; so the other new cycle, which bounds the
// new face, winds round the same things as this one. Either way, those are what moves.
#include "face_split.hpp"

#include <lamina/detail/links.hpp>

#include <optional>

namespace lamina::detail {
namespace {

struct CycleEdge {
  Support ends;
  Direction direction;
};

/// The holes and isolated vertices of a face, unless they are more than `budget`.
std::optional<std::vector<Cell>> contents_by_list(const Face& face, std::size_t budget) {
  std::vector<Cell> found;
  for (const Cycle hole : face.holes()) {
    if (found.emplace_back(hole.front()); found.size() > budget) return std::nullopt;
  }
  for (const Vertex& vertex : face.isolated_vertices()) {
    if (found.emplace_back(vertex); found.size() > budget) return std::nullopt;
  }
  return found;
}

/// At least those of them that lie in a strip, unless more than `budget` items of the tree do.
std::optional<std::vector<Cell>> contents_by_place(const SubdivisionData& map, const Face& face,
                                                   const Strip& strip, std::size_t budget) {
  std::vector<Cell> found;
  const auto visit = [&](std::uint32_t item) {
    const Cell cell = map.cell_of_item(item);
    if (cell.vertex() != nullptr) {
      if (cell.vertex()->face() == &face) found.push_back(cell);
    } else {
      for (const HalfEdge* half : {cell.edge(), &cell.edge()->twin()}) {
        if (&half->face() == &face && half->is_on_hole() && Links::boundary(*half)->edge == half) {
          found.emplace_back(*half);
        }
      }
    }
    return budget-- > 0;
  };
  if (map.tree().search(strip, visit)) return found;
  return std::nullopt;
}

/// Asks both in turn with a growing budget, and so costs what the cheaper does.
std::vector<Cell> contents_near(const SubdivisionData& map, const Face& face, const Strip& strip) {
  for (std::size_t budget = 8;; budget *= 4) {
    if (auto found = contents_by_list(face, budget)) return std::move(*found);
    if (auto found = contents_by_place(map, face, strip, budget)) return std::move(*found);
  }
}

bool winds_round(const std::vector<CycleEdge>& cycle, const BoxTree& tree, const Point& point) {
  Box below = Box::of(point);
  below.bottom = -Box::largest;
  int winding = 0;
  tree.search(below, [&](std::uint32_t item) {
    const CycleEdge& cycle_edge = cycle[item];
    if (less(*cycle_edge.ends.left, point) && less(point, *cycle_edge.ends.right) &&
        side(cycle_edge.direction.line, point) > 0) {
      winding += cycle_edge.direction.rightward ? 1 : -1;
    }
    return true;
  });
  return winding != 0;
}

}  // namespace

Split plan_split(const SubdivisionData& map, const HalfEdge& first, const HalfEdge& stop,
                 const Direction& closing) {
  std::vector<CycleEdge> cycle;
  for (const HalfEdge* edge = &first; edge != &stop; edge = &edge->next()) {
    cycle.push_back({map.ends(*edge), map.direction(*edge)});
  }
  const Point* from = &map.point(stop.origin());
  const Point* to = &map.point(first.origin());
  cycle.push_back({closing.rightward ? Support{from, to} : Support{to, from}, closing});

  Strip bounds;
  std::vector<Strip> strips;
  std::vector<BoxTree::Entry> entries;
  for (std::uint32_t i = 0; i < cycle.size(); ++i) {
    const Support& ends = cycle[i].ends;
    entries.push_back({Box::of(*ends.left, *ends.right), i});
    bounds.box = bounds.box | entries.back().box;
    if (map.tree().has_strips()) strips.push_back(Strip::along(*ends.left, *ends.right));
  }
  if (!strips.empty()) bounds = Strip::round(strips);
  Split split{turns_left(cycle, [](const CycleEdge& cycle_edge) { return cycle_edge.direction; }),
              contents_near(map, first.face(), bounds)};
  if (split.moving.empty()) return split;

  const BoxTree tree(std::move(entries));
  std::erase_if(split.moving, [&](Cell cell) {
    if (cell.vertex() != nullptr) return !winds_round(cycle, tree, map.point(*cell.vertex()));
    return Links::boundary(*cell.edge()) == Links::boundary(first) ||
           !winds_round(cycle, tree, map.point(cell.edge()->origin()));
  });
  return split;
}

}  // namespace lamina::detail
