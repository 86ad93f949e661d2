// A Subdivision as flat tables, for files.
#pragma once

#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/source.hpp>
#include <lamina/subdivision.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace lamina::detail {

/// The rows are in the order that overlay() gives to records, and name each other by position.
struct Tables {
  struct VertexRow {
    Point point;
    std::uint32_t label = no_label;
  };
  struct EdgeRow {
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    std::uint32_t support = none;
    std::uint32_t label = no_label;
    bool is_dummy = false;
  };
  /// Of a bounded face.
  struct FaceRow {
    std::uint32_t edge = 0;  ///< The lowest at its least vertex.
    std::uint32_t label = no_label;
  };

  std::vector<std::uint32_t> feature_counts;
  std::vector<VertexRow> vertices;
  std::vector<Segment> supports;
  std::vector<EdgeRow> edges;
  std::vector<FaceRow> faces;
  std::vector<SourceRange> sources;
};

/// What from_tables() throws. The row is past the last if one is missing.
struct TableFault {
  enum class Table { vertices, supports, edges, faces, sources };

  Table table;
  std::size_t row;
  std::string cause;
};

/// O(n log n).
Tables to_tables(const Subdivision& subdivision);
/// Checks everything, in O(n log n).
Subdivision from_tables(const Tables& tables);

}  // namespace lamina::detail
