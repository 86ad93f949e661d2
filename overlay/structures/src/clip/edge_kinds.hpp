// The little in which clipping differs between straight edges and arcs. All the rest reads only the
// topology of an arrangement.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>

#include <lamina/shape_overlay.hpp>
#include <lamina/subdivision.hpp>

#include <span>
#include <vector>

namespace lamina::detail {

inline constexpr std::uint32_t zone_layer = 0;
inline constexpr std::uint32_t path_layer = 1;

template <class Operand>
struct EdgeKind;

template <>
struct EdgeKind<Geometry> {
  using Overlay = Subdivision;
  using Swept = Arrangement;
  /// A path of a feature, or a part of one.
  using InputPath = Path;

  /// An edge of a result, with the input segment that it lies on.
  struct EdgePart {
    EdgePart(const Swept& map, std::uint32_t from, std::uint32_t to, const InputEdge& under);
    void lengthen(const Swept& map, std::uint32_t to) { ends.to = map.points[to]; }

    Segment ends;
    Segment support;
  };

  static Overlay overlay_of(const Geometry& layer, const Options& options) {
    return overlay({layer}, options);
  }
  /// A ring's corners leave out its closing point.
  static std::vector<InputPath> input_paths_of(const Geometry& features);
  static bool has_length(const InputPath& input_path);
  static void skip_edges(InputPath& input_path, std::uint32_t edges);
  static Geometry start_of(const InputPath& input_path) {
    return Geometry::point(input_path.points[0]);
  }

  /// The cells as the zone layer, and lines and points as the path layer.
  static Swept sweep_batch(const Geometry& cells, std::span<const InputPath> input_paths,
                           const Options& options);
  static const Arrangement& topology(const Swept& swept) { return swept; }

  /// A line or a polygon. In each path, an edge part starts where the one before it ends.
  static Geometry join(Geometry::Type type, std::span<const std::vector<EdgePart>> paths);
};

template <>
struct EdgeKind<Shape> {
  using Overlay = ShapeOverlay;
  using Swept = CurvedArrangement;
  struct InputPath : Path {
    const Node* nodes;
  };

  /// A part of a monotone piece.
  struct EdgePart {
    EdgePart(const Swept& swept, std::uint32_t from, std::uint32_t to, const InputEdge& under);
    void lengthen(const Swept& swept, std::uint32_t to) { end = swept.points[to]; }

    Node start;
    ArcPoint end;
  };

  static Overlay overlay_of(const Shape& layer, const Options& options) {
    return ShapeOverlay({layer}, options);
  }
  static std::vector<InputPath> input_paths_of(const Shape& features);
  static bool has_length(const InputPath& input_path);
  static void skip_edges(InputPath& input_path, std::uint32_t edges) { input_path.nodes += edges; }
  static Shape start_of(const InputPath& input_path) { return shape_of(input_path.nodes[0].point); }

  static Swept sweep_batch(const Shape& cells, std::span<const InputPath> input_paths,
                           const Options& options);
  static const Arrangement& topology(const Swept& swept) { return swept.map; }

  static Shape join(Shape::Type type, std::span<const std::vector<EdgePart>> paths);
};

}  // namespace lamina::detail
