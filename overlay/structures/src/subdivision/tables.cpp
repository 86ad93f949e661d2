#include "resweep.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/tables.hpp>

#include <algorithm>
#include <map>

namespace lamina::detail {
namespace {

using Table = TableFault::Table;

void check_row(bool condition, Table table, std::size_t row, const char* cause) {
  if (!condition) throw TableFault{table, row, cause};
}

Support ends_of(const Tables& tables, const Tables::EdgeRow& edge) {
  return {&tables.vertices[edge.left].point, &tables.vertices[edge.right].point};
}

Support support_of(const Tables& tables, const Tables::EdgeRow& edge) {
  if (edge.support == none) return ends_of(tables, edge);
  return {&tables.supports[edge.support].from, &tables.supports[edge.support].to};
}

void check_rows(const Tables& tables) {
  for (std::size_t i = 1; i < tables.vertices.size(); ++i) {
    check_row(less(tables.vertices[i - 1].point, tables.vertices[i].point), Table::vertices, i,
              "this vertex is not after the one before it, in (x, y) order");
  }
  for (std::size_t i = 0; i < tables.supports.size(); ++i) {
    check_row(less(tables.supports[i].from, tables.supports[i].to), Table::supports, i,
              "this support does not run from its lesser end to its greater");
  }
  for (std::size_t i = 0; i < tables.edges.size(); ++i) {
    const Tables::EdgeRow& edge = tables.edges[i];
    check_row(edge.left < edge.right && edge.right < tables.vertices.size(), Table::edges, i,
              "this edge does not run from a vertex to a later one");
    check_row(edge.support == none || edge.support < tables.supports.size(), Table::edges, i,
              "there is no such support");
    check_row(edge.support == none || holds(support_of(tables, edge), ends_of(tables, edge)),
              Table::edges, i, "this edge does not lie on its support");
  }
  for (std::size_t i = 0; i < tables.sources.size(); ++i) {
    const SourceRange& range = tables.sources[i];
    const Origin& origin = range.source.origin;
    check_row(no_label < range.begin && range.begin < range.end, Table::sources, i,
              "this is no range of labels");
    check_row(origin.layer < tables.feature_counts.size() &&
                  origin.feature < tables.feature_counts[origin.layer],
              Table::sources, i, "there is no such feature");
  }
}

Arrangement sweep_rows(const Tables& tables, Resweep& input) {
  std::vector<bool> has_edge(tables.vertices.size());
  for (std::uint32_t i = 0; i < tables.edges.size(); ++i) {
    const Tables::EdgeRow& edge = tables.edges[i];
    input.add_edge(ends_of(tables, edge), support_of(tables, edge), 0, i);
    has_edge[edge.left] = has_edge[edge.right] = true;
  }
  for (std::uint32_t i = 0; i < tables.vertices.size(); ++i) {
    if (!has_edge[i]) input.add_point(tables.vertices[i].point, 0, i);
  }
  try {  // Room for enough crossings to show where the first is.
    return input.run({.max_vertices = 2 * tables.vertices.size() + 100'000});
  } catch (const Error& error) {
    if (error.code() != Error::Code::too_many_vertices) throw;
    throw TableFault{Table::edges, 0, "a great many of the edges from here on cross each other"};
  }
}

void check_against_sweep(const Tables& tables, const Arrangement& swept) {
  std::vector<std::uint32_t> pieces(tables.edges.size());
  std::vector<std::uint32_t> row_of(swept.covers.size(), none);
  for (std::size_t i = 0; i < swept.covers.size(); ++i) {
    swept.for_each_input_edge(swept.covers[i], [&](const InputEdge& edge) {
      const std::uint32_t row = swept.input.origin(edge).feature;
      check_row(std::exchange(row_of[i], row) == none, Table::edges, row,
                "this edge overlaps another");
      check_row(++pieces[row] == 1, Table::edges, row,
                "this edge meets another edge or a vertex between its ends");
    });
  }
  for (std::size_t i = 0; i < row_of.size(); ++i) {
    check_row(row_of[i] == i, Table::edges, i, "this edge is out of order");
  }

  const std::size_t faces = swept.dcel.faces().size() - 1;
  for (std::uint32_t i = 0; i < std::min(faces, tables.faces.size()); ++i) {
    check_row(swept.dcel.face(i + 1).boundary().front().edge_index() == tables.faces[i].edge,
              Table::faces, i, "the next face does not start at this edge");
  }
  check_row(tables.faces.size() == faces, Table::faces, std::min(faces, tables.faces.size()),
            "the edges bound another number of faces");
}

}  // namespace

Tables to_tables(const Subdivision& subdivision) {
  const StandardFloatMode mode;
  const SubdivisionData& map = SubdivisionAccess::data(subdivision);
  const Renumbering fresh(map);
  Tables tables;
  tables.feature_counts = map.sources->feature_counts;
  for (const Cell cell : fresh.old.vertices) {
    tables.vertices.push_back(
        {map.point(*cell.vertex()), map.vertex_labels[cell.vertex()->index()]});
  }

  std::map<std::pair<Point, Point>, std::uint32_t> row_of;
  for (const HalfEdge& edge : fresh.swept.dcel.edges()) {
    const HalfEdge& old = *fresh.old.edges[edge.edge_index()].edge();
    Tables::EdgeRow& row =
        tables.edges.emplace_back(Tables::EdgeRow{edge.origin().index(), edge.target().index(),
                                                  none, map.of(old).label, map.of(old).is_dummy});
    const Support line = map.support(old);
    const Support ends = map.ends(old);
    if (same(*line.left, *ends.left) && same(*line.right, *ends.right)) continue;
    const auto [known, is_new] = row_of.try_emplace({*line.left, *line.right}, row_of.size());
    if (is_new) tables.supports.push_back({*line.left, *line.right});
    row.support = known->second;
  }

  for (const Face& face : fresh.swept.dcel.faces()) {
    if (face.is_unbounded()) continue;
    tables.faces.push_back({face.boundary().front().edge_index(),
                            map.face_labels[fresh.old.faces[face.index()].face()->index()]});
  }
  for (const IntervalIndex::Interval& range : map.sources->ranges.intervals()) {
    tables.sources.push_back({static_cast<std::uint32_t>(range.begin),
                              static_cast<std::uint32_t>(range.end),
                              map.sources->all[range.value]});
  }
  return tables;
}

Subdivision from_tables(const Tables& tables) {
  const StandardFloatMode mode;
  check_rows(tables);
  Resweep input;
  Arrangement swept = sweep_rows(tables, input);
  check_against_sweep(tables, swept);

  Subdivision subdivision = SubdivisionAccess::make(std::move(swept));
  SubdivisionData& map = SubdivisionAccess::data(subdivision);
  for (std::size_t i = 0; i < tables.vertices.size(); ++i) {
    map.vertex_labels[i] = tables.vertices[i].label;
  }
  for (std::size_t i = 0; i < tables.edges.size(); ++i) {
    map.edges[i].label = tables.edges[i].label;
    map.edges[i].is_dummy = tables.edges[i].is_dummy;
  }
  for (std::size_t i = 0; i < tables.faces.size(); ++i) {
    map.face_labels[i + 1] = tables.faces[i].label;
  }
  SourcesBuilder sources(tables.sources.size());
  for (const SourceRange& range : tables.sources) sources.add(range);
  map.sources = std::move(sources).finish(tables.feature_counts);
  return subdivision;
}

}  // namespace lamina::detail
