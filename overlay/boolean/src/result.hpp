#pragma once

#include <lamina/internal/selection.hpp>

namespace lamina::detail {

/// The polygons, lines and points that were traced, ready for finish_result(). Of the input, it
/// needs only the paths.
GeometryBuilder write_result(const Input& input, OutlineVertices&& vertices, Traced&& traced,
                             const Workers& workers);

/// Traces and writes a selection. The DCEL, which is most of the memory in use, is freed on the
/// way.
GeometryBuilder extract(Arrangement&& map, Selection&& selection, const Workers& workers);

}  // namespace lamina::detail
