// The overlay of layers: sweep them, and give each cell a label.
#include "data.hpp"
#include "feature_coverage.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>

#include <algorithm>
#include <tuple>

namespace lamina {
namespace detail {
namespace {

/// Hands out labels so that each source has few ranges of them, and lists those in sorted order.
class Labelling {
 public:
  Labelling(const Arrangement& map, SourcesBuilder& sources)
      : map_(map), input_(map.input), sources_(sources) {}

  /// A vertex has a label if an input point lies there.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> label_points() {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> labels;
    if (input_.points.empty()) return labels;
    const Array<std::uint32_t> vertex_at = map_.vertices_of_sites();
    for (const InputPoint& point : input_.points) {
      const std::uint32_t vertex = vertex_at[point.site];
      if (labels.empty() || labels.back().first != vertex) labels.emplace_back(vertex, next_++);
      const Path& path = input_.paths[point.path];
      sources_.add({next_ - 1, next_, {{path.layer, path.feature}, Source::Kind::point}});
    }
    return labels;
  }

  /// A segment that overlaps no other has one label. A run of several has one for each stretch
  /// between their ends.
  std::vector<std::uint32_t> label_edges() {
    const auto overlaps = map_.overlaps.intervals();
    std::vector<bool> is_in_run(input_.edges.size());
    std::vector<std::uint64_t> ends;
    for (const IntervalIndex::Interval& segment : overlaps) {
      is_in_run[segment.value] = true;
      ends.insert(ends.end(), {segment.begin, segment.end});
    }
    std::sort(ends.begin(), ends.end());

    const std::uint32_t first_lone = next_;
    const auto first_stretch = static_cast<std::uint32_t>(first_lone + input_.edges.size());
    next_ = static_cast<std::uint32_t>(first_stretch + ends.size() + 1);
    const auto stretch = [&](std::uint64_t place) {
      const auto passed = std::ranges::upper_bound(ends, place) - ends.begin();
      return static_cast<std::uint32_t>(first_stretch + passed);
    };
    for (std::uint32_t i = 0; i < input_.edges.size(); i = input_.end_of_segment(i)) {
      if (!is_in_run[i]) add_segment(i, first_lone + i, first_lone + i + 1);
    }
    for (const IntervalIndex::Interval& segment : overlaps) {
      add_segment(segment.value, stretch(segment.begin), stretch(segment.end));
    }

    std::vector<std::uint32_t> labels;
    labels.reserve(map_.covers.size());
    for (const Cover& cover : map_.covers) {
      labels.push_back(is_in_run[cover.run] ? stretch(std::uint64_t{cover.run} << 32 | cover.site)
                                            : first_lone + cover.run);
    }
    return labels;
  }

  /// A face's label is the time at which the tour reaches it.
  std::vector<std::uint32_t> label_faces(const std::vector<std::uint32_t>& counts,
                                         const Options& options) {
    FeatureCoverage coverage(map_, counts, options.fill);
    std::vector<std::uint32_t> latest(coverage.size(), none);  // By feature: its last range.
    std::vector<SourceRange> areas;
    const auto changed = [&](std::uint32_t feature, bool covers) {
      SourceRange* range = latest[feature] == none ? nullptr : &areas[latest[feature]];
      if (range != nullptr && !covers) {
        range->end = next_;
      } else if (range != nullptr && range->begin == range->end) {
        range->begin = next_;
      } else if (range == nullptr || range->end != next_) {  // Else the range just goes on.
        latest[feature] = static_cast<std::uint32_t>(areas.size());
        const FeatureId id = coverage.id(feature);
        areas.push_back({next_, next_, {{id.layer, id.feature}}});
      }
    };

    std::vector<std::uint32_t> labels(map_.dcel.faces().size(), no_label);
    const Array<TourStep> tour = tour_of_faces(map_);
    for (const TourStep& step : tour) {
      report_now_and_then(options, &step - tour.data(), tour.size());
      coverage.cross(step, changed);
      if (step.is_up) labels[step.face] = next_++;
    }
    std::erase_if(areas, [](const SourceRange& range) { return range.begin == range.end; });
    std::ranges::sort(areas, {}, [](const SourceRange& range) {
      return std::tuple(range.begin, range.end, range.source.origin);
    });
    for (const SourceRange& range : areas) sources_.add(range);
    return labels;
  }

 private:
  void add_segment(std::uint32_t segment, std::uint32_t begin, std::uint32_t end) {
    for (std::uint32_t i = segment, stop = input_.end_of_segment(i); i < stop; ++i) {
      const InputEdge& edge = input_.edges[i];
      const auto kind =
          input_.paths[edge.path].is_ring() ? Source::Kind::ring_edge : Source::Kind::line_edge;
      sources_.add({begin, end, {input_.origin(edge), kind, edge.rightward != 0}});
    }
  }

  const Arrangement& map_;
  const Input& input_;
  SourcesBuilder& sources_;
  std::uint32_t next_ = no_label + 1;
};

}  // namespace
}  // namespace detail

Subdivision detail::label_cells(Arrangement swept, const std::vector<Geometry>& layers,
                                const Options& options) {
  std::vector<std::uint32_t> counts;
  for (const Geometry& layer : layers) {
    const bool is_collection = layer.type() == Geometry::Type::collection;
    counts.push_back(is_collection ? static_cast<std::uint32_t>(layer.members().size()) : 1);
  }
  SourcesBuilder sources(swept.input.edges.size() + 2 * swept.dcel.faces().size());
  Labelling labelling(swept, sources);
  const auto point_labels = labelling.label_points();
  const std::vector<std::uint32_t> edge_labels = labelling.label_edges();
  const std::vector<std::uint32_t> face_labels = labelling.label_faces(counts, options);

  Subdivision map = SubdivisionAccess::make(std::move(swept));
  SubdivisionData& data = SubdivisionAccess::data(map);
  for (const auto& [vertex, label] : point_labels) data.vertex_labels[vertex] = label;
  for (std::size_t i = 0; i < edge_labels.size(); ++i) data.edges[i].label = edge_labels[i];
  std::ranges::copy(face_labels, data.face_labels.begin());
  data.sources = std::move(sources).finish(std::move(counts));
  return map;
}

Subdivision overlay(const std::vector<Geometry>& layers, const Options& options) {
  const detail::StandardFloatMode mode;
  detail::Input input;
  for (const Geometry& layer : layers) input.add_layer(layer);
  return detail::label_cells(sweep(std::move(input), options), layers, options);
}

}  // namespace lamina
