// A Dcel seen as a graph, and a graph made into a Dcel.
#pragma once

#include <lamina/export.h>
#include <lamina/dcel.hpp>
#include <lamina/error.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace lamina {

/// The vertices of each connected component. Both levels are in order of index. Linear time.
[[nodiscard]] LAMINA_API std::vector<std::vector<const Vertex*>> components(const Dcel& dcel);
/// Refused, since the vertices of a temporary would be gone.
void components(const Dcel&&) = delete;

/// The vertices whose removal leaves more components, in order of index. O(n log n), and
/// linear without loops and parallel edges.
[[nodiscard]] LAMINA_API std::vector<const Vertex*> cut_vertices(const Dcel& dcel);
/// Refused, since the vertices of a temporary would be gone.
void cut_vertices(const Dcel&&) = delete;

/// How many vertices it takes to disconnect a graph.
struct Connectivity {
  /// The largest k up to 3 for which the graph is k-connected: it has more than k vertices, and
  /// stays connected when any k - 1 are removed. Loops and parallel edges make no difference.
  int level = 0;
  /// Why it is no higher: a cut vertex at level 1, a separating pair at level 2. Empty at the other
  /// levels, and where the graph just has too few vertices.
  std::vector<const Vertex*> separator;
  /// The Dcel of those vertices, if it was given as a temporary; else null.
  std::shared_ptr<const Dcel> owner{};
};

/// O(n log n) time and linear memory.
[[nodiscard]] LAMINA_API Connectivity connectivity(const Dcel& dcel);
/// The same for a temporary, which the answer keeps.
[[nodiscard]] inline Connectivity connectivity(Dcel&& dcel) {
  auto owner = std::make_shared<const Dcel>(std::move(dcel));
  Connectivity found = connectivity(*owner);
  found.owner = std::move(owner);
  return found;
}

/// The dual of a connected graph; throws for any other. Its vertex i stands for face i, and its
/// half-edge i crosses half-edge i from left to right. Its face i surrounds vertex i, except that
/// the first vertex always gives face 0, the unbounded one. So the dual of the dual is the original
/// with every half-edge in the place of its twin. Linear time.
[[nodiscard]] LAMINA_API Dcel dual(const Dcel& dcel);

/// An edge of an abstract graph, whose vertices are numbered from 0.
using VertexPair = std::pair<std::uint32_t, std::uint32_t>;

/// What embed() throws for a graph that cannot be drawn in the plane.
class LAMINA_EXCEPTION NotPlanar : public Error {
 public:
  /// `edges` becomes kuratowski_subgraph().
  NotPlanar(const std::string& message, std::vector<std::size_t> edges)
      : Error(Code::invalid_argument, message),
        edges_(std::make_shared<const std::vector<std::size_t>>(std::move(edges))) {}

  /// The places in the input, ascending, of edges that form a subdivision of K5 or K3,3.
  [[nodiscard]] const std::vector<std::size_t>& kuratowski_subgraph() const& { return *edges_; }
  [[nodiscard]] std::vector<std::size_t> kuratowski_subgraph() const&& { return *edges_; }

 private:
  std::shared_ptr<const std::vector<std::size_t>> edges_;  // Copying an exception must not throw.
};

/// A plane embedding of a graph, by the left-right planarity test. Vertices keep their numbers, and
/// half-edge 2i runs from edges[i].first to edges[i].second. Loops and parallel edges are allowed.
/// All components lie in the unbounded face. O(n log n), also where it throws NotPlanar.
[[nodiscard]] LAMINA_API Dcel embed(std::size_t vertex_count, std::span<const VertexPair> edges);

}  // namespace lamina
