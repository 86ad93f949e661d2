// Each cell of the overlay lies wholly in the interior, the boundary or the exterior of an operand,
// so an entry of the matrix is the highest dimension among the cells of its kind.
#include <lamina/relate.hpp>

#include "adjacent_areas.hpp"
#include "swept.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/workspace.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

/// By vertex: the layers of which an odd number of lines end there. A line has an even number of
/// edges at each of its other vertices.
Array<LayerSet> odd_line_ends(const Arrangement& map) {
  const Array<std::uint32_t> vertex_at = map.vertices_of_sites();
  Array<LayerSet> ends(map.points.size(), 0, map.input.arena);
  for (const InputEdge& edge : map.input.edges) {
    const Path& path = map.input.paths[edge.path];
    if (path.is_ring()) continue;
    ends[vertex_at[edge.left]] ^= 1U << path.layer;
    ends[vertex_at[edge.right]] ^= 1U << path.layer;
  }
  return ends;
}

std::string read_matrix(const Arrangement& map, Fill fill) {
  std::string matrix(9, 'F');
  // The dimensions come in rising order, so the last entry stays.
  const auto enter = [&](char dimension, unsigned closure, unsigned boundary) {
    const auto place = [&](unsigned layer) {
      return (closure & layer) == 0 ? 2 : (boundary & layer) == 0 ? 0 : 1;
    };
    matrix[3 * place(1) + place(2)] = dimension;
  };

  const Array<LayerSet> faces = label_faces(map, fill);
  const CellLabels labels(map, faces);
  const Array<LayerSet> ends = odd_line_ends(map);
  for (const Vertex& vertex : map.dcel.vertices()) {
    const AreasAround areas = areas_around(vertex, faces);
    enter('0', labels.vertices[vertex.index()], (areas.some | ends[vertex.index()]) & ~areas.all);
  }
  for (const HalfEdge& edge : map.dcel.edges()) {
    const AreasAround areas = areas_around(edge, faces);
    enter('1', labels.edges[edge.edge_index()], areas.some & ~areas.all);
  }
  for (const LayerSet face : faces) enter('2', face, 0);
  return matrix;
}

template <class Value>
std::string matrix_of(const Value& a, const Value& b, const Options& options) {
  const StandardFloatMode mode;
  Workspace workspace;
  const Swept<Value> swept = sweep_layers({&a, &b}, workspace.for_operands(a, b), options);
  return read_matrix(topology(swept), options.fill);
}

/// The dimension of an operand, from the entries of its interior: every `stride`-th of the first.
int dimension_in(const std::string& matrix, std::size_t stride) {
  const auto entry = [&](std::size_t i) { return matrix[i] == 'F' ? -1 : matrix[i] - '0'; };
  return std::max({entry(0), entry(stride), entry(2 * stride)});
}

}  // namespace
}  // namespace detail

Relation relate(const Geometry& a, const Geometry& b, const Options& options) {
  return Relation(detail::matrix_of(a, b, options));
}

Relation relate(const Shape& a, const Shape& b, const Options& options) {
  return Relation(detail::matrix_of(a, b, options));
}

bool Relation::matches(std::string_view pattern) const {
  if (pattern.size() != 9 || pattern.find_first_not_of("012FT*") != std::string_view::npos) {
    throw Error(Error::Code::invalid_argument,
                "a pattern is nine of 0, 1, 2, F, T and *, not '" + std::string(pattern) + "'");
  }
  return std::ranges::equal(matrix_, pattern, [](char entry, char wanted) {
    return wanted == '*' || wanted == entry || (wanted == 'T' && entry != 'F');
  });
}

bool Relation::crosses() const {
  const int a = detail::dimension_in(matrix_, 1);
  const int b = detail::dimension_in(matrix_, 3);
  if (a == b) return a == 1 && matches("0********");
  return matches(a < b ? "T*T******" : "T*****T**");
}

bool Relation::overlaps() const {
  const int a = detail::dimension_in(matrix_, 1);
  return a == detail::dimension_in(matrix_, 3) && matrix_[0] == '0' + a && matches("T*T***T**");
}

}  // namespace lamina
