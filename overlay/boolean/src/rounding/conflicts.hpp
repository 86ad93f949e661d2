#pragma once

#include "edge_search.hpp"

#include <lamina/internal/parallel.hpp>

#include <vector>

namespace lamina::detail {

/// The edges that a vertex might touch or jump over while all move to their nearest doubles, in
/// the order of their points. If there is none, that rounding keeps the topology.
std::vector<PathEdge> endangered_edges(const GeometryData& data, const Workers& workers);

}  // namespace lamina::detail
