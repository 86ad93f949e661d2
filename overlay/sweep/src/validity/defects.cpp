// Validity, in three steps that each rely on the one before: the paths as written, how the rings
// meet in their arrangement, and how they nest.
#include <lamina/internal/defects.hpp>
#include <lamina/internal/disjoint_sets.hpp>
#include <lamina/internal/labels.hpp>
#include <lamina/internal/workspace.hpp>

namespace lamina::detail {
namespace {

using Reason = Defect::Reason;

std::optional<Defect> check_path(std::span<const Point> path, bool is_ring) {
  if (path.empty()) return std::nullopt;
  if (is_ring && !same(path.front(), path.back())) return Defect{Reason::ring_not_closed, path[0]};
  std::size_t edges = 0;
  for (std::size_t i = 1; i < path.size(); ++i) edges += same(path[i - 1], path[i]) ? 0 : 1;
  if (edges < (is_ring ? 3 : 1)) return Defect{Reason::too_few_points, path[0]};
  return std::nullopt;
}

/// Judges the arrangement of some closed rings.
class RingInspector {
 public:
  explicit RingInspector(const Arrangement& map)
      : map_(map),
        paths_(map.input.paths),
        rings_(paths_.size(), Ring{}, map.input.arena),
        open_(map.input.arena),
        touching_(map.input.arena, paths_.size()) {}

  std::optional<RingDefect> run() {
    if (auto defect = find_shared_stretch()) return defect;
    for (const Vertex& vertex : map_.dcel.vertices()) {
      if (auto defect = check_meeting(vertex)) return defect;
    }
    if (auto defect = check_nesting()) return defect;
    return cut_interior_;
  }

 private:
  struct Ring {
    std::uint32_t last_vertex = none;   // Where it was last seen,
    std::uint32_t edges_there = 0;      // and with how many edges.
    std::uint32_t touch_vertex = none;  // For a shell: where a ring of its polygon was last seen,
    std::uint32_t touch_ring = none;    // and which.
    bool is_around = false;             // Whether the tour is inside it.
  };

  [[nodiscard]] std::uint32_t ring_under(const Cover& cover) const {
    return map_.first_input_edge(cover).path;
  }

  [[nodiscard]] std::optional<RingDefect> find_shared_stretch() const {
    for (const HalfEdge& edge : map_.dcel.edges()) {
      std::size_t count = 0;
      map_.for_each_input_edge(map_.cover(edge), [&](const InputEdge&) { ++count; });
      if (count > 1) return RingDefect{Reason::self_intersection, edge.origin().index()};
    }
    return std::nullopt;
  }

  /// Rings that only touch have two edges each here, and those nest like brackets round the vertex.
  std::optional<RingDefect> check_meeting(const Vertex& vertex) {
    const auto defect = [&](Reason reason) { return RingDefect{reason, vertex.index()}; };
    const bool is_site = (map_.marks[vertex.index()] & Arrangement::site) != 0;
    for (const HalfEdge& edge : vertex.star()) {
      const std::uint32_t index = ring_under(map_.cover(edge));
      Ring& ring = rings_[index];
      if (std::exchange(ring.last_vertex, vertex.index()) != vertex.index()) {
        ring.edges_there = 0;
        note_touch(index, vertex);
      }
      if (++ring.edges_there > 2) {
        return defect(is_site ? Reason::ring_self_intersection : Reason::self_intersection);
      }
      toggle(index);
    }
    if (!open_.empty()) return defect(Reason::self_intersection);
    return std::nullopt;
  }

  /// A polygon's interior falls apart just if its rings touch in a cycle.
  void note_touch(std::uint32_t ring, const Vertex& vertex) {
    Ring& shell = rings_[paths_[ring].shell];
    const std::uint32_t other = std::exchange(shell.touch_ring, ring);
    if (std::exchange(shell.touch_vertex, vertex.index()) != vertex.index()) return;
    if (!cut_interior_ && touching_.find(ring) == touching_.find(other)) {
      cut_interior_ = RingDefect{Reason::disconnected_interior, vertex.index()};
    }
    touching_.unite(ring, other);
  }

  /// Closes the innermost open ring if it is this one, and else opens this one.
  void toggle(std::uint32_t ring) {
    if (!open_.empty() && open_.back() == ring) return open_.pop_back();
    open_.push_back(ring);
  }

  /// Simple rings that never cross make a forest, and a tour of the faces walks up and down it.
  std::optional<RingDefect> check_nesting() {
    for (const TourStep& step : tour_of_faces(map_)) {
      const std::uint32_t ring = ring_under(step.cover);
      rings_[ring].is_around = !rings_[ring].is_around;
      if (rings_[ring].is_around) {
        if (const auto reason = misplacement(ring, open_.empty() ? none : open_.back())) {
          return RingDefect{*reason, map_.vertices_of_sites()[step.cover.site]};
        }
      }
      toggle(ring);
    }
    return std::nullopt;
  }

  /// The ring right round a hole must be its shell, and that round a shell must be a hole.
  [[nodiscard]] std::optional<Reason> misplacement(std::uint32_t ring, std::uint32_t parent) const {
    const std::uint32_t shell = paths_[ring].shell;
    if (ring == shell) {
      if (parent == none || paths_[parent].shell != parent) return std::nullopt;
      return Reason::nested_shells;
    }
    if (parent == shell) return std::nullopt;
    return rings_[shell].is_around ? Reason::nested_holes : Reason::hole_outside_shell;
  }

  const Arrangement& map_;
  const Array<Path>& paths_;
  Array<Ring> rings_;  // By path.
  Array<std::uint32_t> open_;
  DisjointSets touching_;
  std::optional<RingDefect> cut_interior_;
};

/// For anything but a collection.
std::optional<Defect> check_member(const Geometry& member, const Options& options) {
  using enum Geometry::Type;
  if (member.type() == point || member.type() == multi_point) return std::nullopt;
  const bool has_rings = member.type() != line_string && member.type() != multi_line_string;
  for (std::size_t i = 0; i < member.path_count(); ++i) {
    if (auto defect = check_path(member.path(i), has_rings)) return defect;
  }
  if (!has_rings || member.empty()) return std::nullopt;
  Workspace workspace;
  Input input(workspace.for_operands(member));
  input.add_layer(member);
  const Arrangement map = sweep(std::move(input), options);
  const std::optional<RingDefect> defect = first_defect_of_rings(map);
  if (!defect) return std::nullopt;
  return Defect{defect->reason, map.points[defect->vertex]};
}

/// Goes through nested collections, and checks the members whose type is wanted.
template <class Wanted>
std::optional<Defect> check_members(const Geometry& whole, const Options& options, Wanted wanted) {
  for (std::vector<Geometry> pending{whole}; !pending.empty();) {
    const Geometry geometry = std::move(pending.back());
    pending.pop_back();
    if (geometry.type() == Geometry::Type::collection) {
      const std::vector<Geometry> members = geometry.members();
      pending.insert(pending.end(), members.rbegin(), members.rend());
    } else if (wanted(geometry.type())) {
      if (auto defect = check_member(geometry, options)) return defect;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<RingDefect> first_defect_of_rings(const Arrangement& map) {
  return RingInspector(map).run();
}

std::optional<Defect> first_defect_of_polygons(const Geometry& geometry, const Options& options) {
  return check_members(geometry, options, [](Geometry::Type type) {
    return type == Geometry::Type::polygon || type == Geometry::Type::multi_polygon;
  });
}

std::optional<Defect> first_defect(const Geometry& geometry, const Options& options) {
  return check_members(geometry, options, [](Geometry::Type) { return true; });
}

}  // namespace lamina::detail
