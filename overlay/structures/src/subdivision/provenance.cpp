// From labels back to the input.
#include "data.hpp"

#include <lamina/internal/sorting.hpp>

#include <algorithm>
#include <map>
#include <optional>

namespace lamina {
namespace detail {
namespace {

/// Calls visit(label, kind) for each label whose sources of that kind hold the cell.
template <class Visit>
void for_each_label(const SubdivisionData& map, Cell cell, Visit&& visit) {
  using Kind = Source::Kind;
  map.require(cell);
  const auto visit_face = [&](const Face& face) {
    visit(map.face_labels[face.index()], Kind::area);
  };
  const auto visit_half_edge = [&](const HalfEdge& edge) {
    visit(map.of(edge).label, Kind::line_edge);
    visit_face(edge.face());
  };

  if (const Face* face = cell.face()) visit_face(*face);
  if (const HalfEdge* edge = cell.edge()) {
    visit_half_edge(*edge);
    visit_face(edge->twin().face());
  }
  if (const Vertex* vertex = cell.vertex()) {
    visit(map.vertex_labels[vertex->index()], Kind::point);
    if (vertex->is_isolated()) visit_face(*vertex->face());
    for (const HalfEdge& edge : vertex->star()) visit_half_edge(edge);
  }
}

using RangeKey = std::pair<std::uint32_t, std::uint32_t>;

/// The ranges of the sources that have a key, with those of one key united where they meet.
template <class KeyOf>
IntervalIndex united_by(const Sources& sources, KeyOf key_of) {
  std::vector<IntervalIndex::Interval> united;
  std::map<RangeKey, std::size_t> latest;  // Places in `united`.
  for (const IntervalIndex::Interval& range : sources.ranges.intervals()) {
    const std::optional<RangeKey> key = key_of(sources.all[range.value]);
    if (!key) continue;
    const auto [entry, is_first] = latest.try_emplace(*key);
    std::size_t& place = entry->second;
    if (is_first || united[place].end < range.begin) {
      place = united.size();
      united.push_back(range);
    }
    united[place].end = std::max(united[place].end, range.end);
  }
  return IntervalIndex(std::move(united));
}

}  // namespace

const IntervalIndex& Sources::layer_ranges() const {
  return lazy_layer_ranges.get([&] {
    return united_by(*this, [](const Source& source) {
      return RangeKey(source.origin.layer, static_cast<std::uint32_t>(source.kind));
    });
  });
}

const IntervalIndex& Sources::line_ranges() const {
  return lazy_line_ranges.get([&] {
    return united_by(*this, [](const Source& source) -> std::optional<RangeKey> {
      if (source.kind != Source::Kind::line_edge) return std::nullopt;
      return RangeKey(source.origin.layer, source.origin.feature);
    });
  });
}

}  // namespace detail

std::span<const std::uint32_t> Subdivision::feature_counts() const& {
  return data_->sources->feature_counts;
}

std::vector<FeatureId> Subdivision::features(Cell cell, std::size_t most) const {
  const detail::Sources& sources = *data_->sources;
  std::vector<FeatureId> found;
  detail::for_each_label(*data_, cell, [&](std::uint32_t label, detail::Source::Kind kind) {
    const bool is_line = kind == detail::Source::Kind::line_edge;
    (is_line ? sources.line_ranges() : sources.ranges).stab_while(label, [&](std::uint32_t place) {
      const detail::Source& source = sources.all[place];
      if (source.kind != kind) return true;
      found.push_back({source.origin.layer, source.origin.feature});
      if (found.size() / 2 < most) return true;
      detail::sort_unique(found);
      return found.size() < most;
    });
  });
  detail::sort_unique(found);
  found.resize(std::min(found.size(), most));
  return found;
}

std::vector<std::uint32_t> Subdivision::layers(Cell cell) const {
  const detail::Sources& sources = *data_->sources;
  std::vector<std::uint32_t> found;
  detail::for_each_label(*data_, cell, [&](std::uint32_t label, detail::Source::Kind kind) {
    sources.layer_ranges().stab(label, [&](std::uint32_t place) {
      if (sources.all[place].kind == kind) found.push_back(sources.all[place].origin.layer);
    });
  });
  detail::sort_unique(found);
  return found;
}

std::vector<EdgeSource> Subdivision::input_edges(const HalfEdge& edge) const {
  data_->require(edge);
  std::vector<EdgeSource> found;
  data_->sources->ranges.stab(data_->of(edge).label, [&](std::uint32_t place) {
    const detail::Source& source = data_->sources->all[place];
    if (!source.is_edge()) return;
    found.push_back({source.origin, source.rightward == detail::is_rightward(edge)});
  });
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace lamina
