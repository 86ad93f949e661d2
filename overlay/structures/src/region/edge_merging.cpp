#include "edge_merging.hpp"

#include "segment_traits.hpp"

#include <lamina/internal/crossing_pool.hpp>

namespace lamina::detail {

std::vector<BorderEdge> join_pieces(const Arrangement& map, std::span<const Piece> pieces,
                                    std::span<const std::uint8_t> is_fixed) {
  struct Joint {
    std::uint32_t degree = 0;
    std::uint32_t arriving = none;  // A piece.
    std::uint32_t edge = none;      // The border edge that it is part of.
    Point point;  // Its own copy, or a region that lives long would hold on to each sweep's memory.
  };
  Array<Joint> joints(map.points.size(), Joint{}, map.input.arena);
  for (const Piece& piece : pieces) {
    for (const Vertex* end : {&piece.rightward->origin(), &piece.rightward->target()}) {
      Joint& joint = joints[end->index()];
      if (joint.degree++ == 0) joint.point = unpooled(map.point(*end));
    }
  }
  const auto continues = [&](const Piece& piece, std::uint32_t vertex) {
    if (joints[vertex].degree != 2 || joints[vertex].arriving == none) return false;
    const Piece& before = pieces[joints[vertex].arriving];
    return (is_fixed.empty() || is_fixed[vertex] == 0) && before.origin == piece.origin &&
           (map.cover(*before.rightward).run == map.cover(*piece.rightward).run ||
            compare_slopes(before.support, piece.support) == 0);
  };

  std::vector<BorderEdge> edges;
  edges.reserve(pieces.size());
  for (std::uint32_t i = 0; i < pieces.size(); ++i) {
    const Piece& piece = pieces[i];
    const std::uint32_t from = piece.rightward->origin().index();
    const std::uint32_t to = piece.rightward->target().index();
    joints[to].arriving = i;
    if (continues(piece, from)) {
      BorderEdge& edge = edges[joints[to].edge = joints[from].edge];
      edge.ends.to = joints[to].point;
      edge.support.to = *piece.support.right;
    } else {
      joints[to].edge = static_cast<std::uint32_t>(edges.size());
      edges.push_back({{joints[from].point, joints[to].point},
                       {*piece.support.left, *piece.support.right},
                       piece.origin,
                       piece.inside_above});
    }
  }
  return edges;
}

}  // namespace lamina::detail
