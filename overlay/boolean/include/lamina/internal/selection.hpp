// Selects a result's cells from a whole arrangement.
#pragma once

#include <lamina/internal/tracing.hpp>

#include <lamina/internal/labels.hpp>

#include <vector>

namespace lamina::detail {

/// The cells of an arrangement that a result is written from.
struct Selection {
  explicit Selection(Arena* arena) : is_kept(arena), degrees(arena) {}

  [[nodiscard]] bool has_face_of(const HalfEdge& edge) const {
    return is_kept[Arrangement::face_of(edge)] != 0;
  }

  /// By face.
  Array<std::uint8_t> is_kept;
  /// By edge, or empty if there is no line.
  std::vector<bool> is_line;
  /// By vertex: how many written edges end there, counted until it is more than 2.
  Array<std::uint8_t> degrees;
  /// The vertices that are written as points.
  std::vector<std::uint32_t> points;
};

/// Applies an operation's truth table to each face.
Selection select_faces(const Arrangement& map, const Array<LayerSet>& faces, Operation operation);

/// And then to each edge and vertex.
void select_lines_and_points(const Arrangement& map, const Array<LayerSet>& faces,
                             Operation operation, bool contacts, Selection& selection);

/// The step along an edge that is written after `before`, which is null at the start of a line.
Step step_along(const Arrangement& map, const Selection& selection, const HalfEdge* before,
                const HalfEdge& edge);

/// The boundary of the kept faces.
Outline outline_of(const Arrangement& map, const Selection& selection);

/// Lines that run on through each vertex where nothing else is written.
void trace_lines(const Arrangement& map, Selection& selection, Traced& traced);

}  // namespace lamina::detail
