// Cutting each feature (see features.hpp) to an area, exactly.
//
// The area is closed: a line along its boundary is inside, and so is a point on it. A line keeps
// its order and direction, and is cut only where it enters or leaves; where it merely touches, it
// gives no piece. Polygons are cut as in an intersection or a difference. Lines and points of the
// cutting geometry play no part. A fill rule applies to that as a whole, and to each feature by
// itself.
//
// For n edges in all that cross k times, a call takes O((n + k) log n) plus the size of its answer.
// The features are swept in batches no larger than the cutting geometry, and crossings between
// batches cost nothing.
#pragma once

#include <lamina/export.h>
#include <lamina/features.hpp>
#include <lamina/shape.hpp>

#include <cstddef>
#include <vector>

namespace lamina {

/// Which side of the cut stays.
enum class Keep { inside, outside };

/// Member i is what is kept of feature i, which may be empty.
[[nodiscard]] LAMINA_API Geometry clip(const Geometry& features, const Geometry& area,
                                       Keep keep = Keep::inside, const Options& options = {});

/// What split() returns.
struct Pieces {
  /// Where a piece came from.
  struct Source {
    std::size_t feature = 0;  ///< The one that it was cut from.
    /// The zones that hold the piece, in ascending order: several where they overlap or on a
    /// border between them, and none outside.
    std::vector<std::size_t> zones{};

    friend bool operator==(const Source&, const Source&) = default;
  };

  Geometry shapes;              ///< A collection of polygons, lines and points.
  std::vector<Source> sources;  ///< One for each shape.
};

/// What clip() keeps, in connected pieces that also end wherever the set of zones changes. The
/// zones are the features of `zones`, and cost their overlay. Pieces come feature by feature, and
/// those of a line in order along it. Throws Error::Code::limit if the zones lie so deep on each
/// other that the sources would list more than ten million, plus ten for each piece.
[[nodiscard]] LAMINA_API Pieces split(const Geometry& features, const Geometry& zones,
                                      Keep keep = Keep::inside, const Options& options = {});

/// Pieces of shapes.
struct ShapePieces {
  Shape shapes;                         ///< A collection of polygons, lines and points.
  std::vector<Pieces::Source> sources;  ///< One for each shape.
};

/// The same two calls for arcs. An arc that is not cut keeps its numbers.
[[nodiscard]] LAMINA_API Shape clip(const Shape& features, const Shape& area,
                                    Keep keep = Keep::inside, const Options& options = {});
[[nodiscard]] LAMINA_API ShapePieces split(const Shape& features, const Shape& zones,
                                           Keep keep = Keep::inside, const Options& options = {});

}  // namespace lamina
