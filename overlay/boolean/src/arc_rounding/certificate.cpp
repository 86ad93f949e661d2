#include "certificate.hpp"

#include <lamina/internal/shape_result.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// By path of an area: whether it is a shell.
std::vector<bool> find_shells(const Shape& area) {
  std::vector<bool> is_shell(area.path_count());
  const Geometry& structure = ShapeAccess::structure(area);
  const GeometryData::Part& whole = ShapeAccess::part(area);
  for (std::uint32_t i = GeometryAccess::part(structure); i < whole.end; ++i) {
    const GeometryData::Part& part = GeometryAccess::data(structure).parts[i];
    if (part.first_path < part.end_path) is_shell[part.first_path - whole.first_path] = true;
  }
  return is_shell;
}

bool runs_along(const InputEdge& under, const HalfEdge& edge) {
  return (under.rightward != 0) == Arrangement::is_rightward(edge);
}

/// The first paths of the arrangement are the moved rings of `area`. A shell remains if there is
/// still area somewhere on its left, and a hole if there is none somewhere on its right.
RingCounts vanished_rings(const Arrangement& map, const Array<int>& windings, const Shape& area) {
  const std::vector<bool> is_shell = find_shells(area);
  std::vector<bool> remains(is_shell.size());
  for (const HalfEdge& edge : map.dcel.half_edges()) {
    const bool is_in_area = windings[Arrangement::face_of(edge)] > 0;
    map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
      if (under.path < remains.size() && is_shell[under.path] == is_in_area &&
          runs_along(under, edge) == is_in_area) {
        remains[under.path] = true;
      }
    });
  }
  RingCounts vanished;
  for (std::size_t ring = 0; ring < remains.size(); ++ring) {
    if (!remains[ring]) ++(is_shell[ring] ? vanished.shells : vanished.holes);
  }
  return vanished;
}

/// Appends the faces with a positive winding number, as what has become of `before`.
void append_positive_area(const CurvedArrangement& curved, const Array<int>& windings,
                          const Shape& before, ValidAreas& valid) {
  valid.vanished += vanished_rings(curved.map, windings, before);
  Array<LayerSet> faces(curved.map.input.arena);
  faces.reserve(windings.size());
  for (const int winding : windings) faces.push_back(winding > 0 ? 1 : 0);
  valid.areas.push_back(extract(curved, select_faces(curved.map, faces, Operation::unite)));
}

/// A polygon whose one ring runs backwards round a cycle of an arrangement.
Shape reversed_ring(const CurvedArrangement& curved, Cycle cycle) {
  ShapeBuilder builder;
  builder.open(Shape::Type::polygon);
  std::vector<Node>& nodes = builder.nodes();
  for (const HalfEdge& edge : cycle) {
    if (nodes.empty()) nodes.push_back({curved.points[edge.origin().index()]});
    const SourceEdge piece = curved.source(edge);
    extend(nodes, curved.curves.node(piece).curve,
           curved.curves.turn(piece, Arrangement::is_rightward(edge)),
           curved.points[edge.target().index()]);
  }
  reverse_path(nodes);
  builder.end_path();
  builder.close();
  return std::move(builder).finish();
}

CurvedArrangement sweep_features(const MovedRings& rings, Workspace& workspace,
                                 const Options& options) {
  CurvedInput input(workspace.for_points(rings.use_of_node.size()));
  for (std::uint32_t i = 0; i < rings.by_feature.size(); ++i) input.add(rings.by_feature[i], i);
  return sweep(std::move(input), options);
}

}  // namespace

RingCounts count_rings(std::span<const Shape> areas) {
  RingCounts counts;
  for (const Shape& area : areas) {
    const auto shells = static_cast<std::size_t>(std::ranges::count(find_shells(area), true));
    counts += {shells, area.path_count() - shells};
  }
  return counts;
}

MovedRings::MovedRings(const EdgeTable& table,
                       const std::function<void(EdgeUse, ShapeBuilder&)>& add_edge) {
  for (std::size_t feature = 0; feature < table.features().size(); ++feature) {
    const Shape& area = table.features()[feature];
    const std::size_t first_node = use_of_node.size();
    ShapeBuilder builder;
    builder.nodes().reserve(2 * point_count(area));
    builder.open(Shape::Type::polygon);
    for (std::size_t ring = 0; ring < area.path_count(); ++ring) {
      for (const EdgeUse use : table.path(feature, ring)) {
        const std::size_t before = builder.nodes().size();
        add_edge(use, builder);
        // The last node is the first of the next edge.
        const std::size_t after = builder.nodes().size();
        if (after > before) use_of_node.resize(first_node + after - 1, use);
      }
      use_of_node.resize(first_node + builder.nodes().size(), {none, false});
      builder.end_path();
    }
    builder.close();
    by_feature.push_back(std::move(builder).finish());
  }
}

Certificate::Certificate(const EdgeTable& table, MovedRings rings, const Options& options)
    : table_(table),
      options_(options),
      rings_(std::move(rings)),
      curved_(sweep_features(rings_, workspace_, options)),
      windings_(find_winding_faults(curved_.map, table.is_disjoint())) {}

// A ring has its area on its left. Moving it to the left lowers the winding number of what it
// passes over, and moving it to the right raises that.
std::vector<FaultyEdge> Certificate::edges_round(const WindingFault& fault) const {
  const Arrangement& map = curved_.map;
  std::vector<FaultyEdge> edges;
  for (const HalfEdge& edge : map.dcel.face(fault.face).boundary()) {
    map.for_each_input_edge(map.cover(edge), [&](const InputEdge& under) {
      const EdgeUse use = rings_.use_of_node[curved_.curves.number({under.path, under.index})];
      const bool is_face_on_left = runs_along(under, edge);
      const std::uint32_t feature = map.input.paths[under.path].layer;
      const auto culprit =
          std::ranges::lower_bound(fault.culprits, feature, {}, &WindingFault::Culprit::feature);
      const bool can_mend = culprit != fault.culprits.end() && culprit->feature == feature &&
                            is_face_on_left == (culprit->winding > 0);
      edges.push_back({use.edge, is_face_on_left == use.is_reversed ? 1 : -1, can_mend});
    });
  }
  return edges;
}

// Where there are several features, each is swept again by itself, so that it gets no vertex where
// the edges of others cross it.
ValidAreas Certificate::extract_areas() const {
  const std::span<const Shape> before = table_.features();
  ValidAreas valid;
  if (before.size() == 1) {
    append_positive_area(curved_, windings_.by_face, before[0], valid);
    return valid;
  }
  std::vector<std::vector<Shape>> lost(before.size());
  for_each_lost_boundary(curved_.map, windings_, [&](std::uint32_t feature, Cycle cycle) {
    lost[feature].push_back(reversed_ring(curved_, cycle));
  });
  const std::vector<bool> alone{true};
  for (std::size_t feature = 0; feature < before.size(); ++feature) {
    const Shape& rings = rings_.by_feature[feature];
    Workspace workspace;
    std::size_t nodes = point_count(rings);
    for (const Shape& ring : lost[feature]) nodes += point_count(ring);
    CurvedInput input(workspace.for_points(nodes));
    input.add(rings, 0);
    for (const Shape& ring : lost[feature]) input.add(ring, 0);
    const CurvedArrangement own = sweep(std::move(input), options_);
    append_positive_area(own, find_winding_faults(own.map, alone).by_face, before[feature], valid);
  }
  return valid;
}

}  // namespace lamina::detail
