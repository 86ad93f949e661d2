#pragma once

#include "lazy_index.hpp"

#include <lamina/internal/interval_index.hpp>
#include <lamina/internal/source.hpp>

#include <cstdint>
#include <memory>
#include <vector>

namespace lamina::detail {

/// What the labels of a subdivision mean. No edit changes it, so copies share it.
struct Sources {
  std::vector<std::uint32_t> feature_counts;  ///< By layer.
  std::vector<Source> all;
  IntervalIndex ranges;  ///< Of labels. Their values are places in `all`.
  mutable LazyIndex<IntervalIndex> lazy_layer_ranges;
  mutable LazyIndex<IntervalIndex> lazy_line_ranges;

  /// The same, with those of one layer and kind united. A value is the place of one of them.
  [[nodiscard]] const IntervalIndex& layer_ranges() const;
  /// Those of lines alone, with those of one feature united: many rings, or many edges of one line,
  /// may lie under each of many edges.
  [[nodiscard]] const IntervalIndex& line_ranges() const;
};

class SourcesBuilder {
 public:
  explicit SourcesBuilder(std::size_t expected) {
    sources_->all.reserve(expected);
    ranges_.reserve(expected);
  }

  /// Ranges that come in ascending order save a sort.
  void add(const SourceRange& range) {
    ranges_.push_back({range.begin, range.end, static_cast<std::uint32_t>(ranges_.size())});
    sources_->all.push_back(range.source);
  }

  [[nodiscard]] std::shared_ptr<const Sources> finish(std::vector<std::uint32_t> counts) && {
    sources_->feature_counts = std::move(counts);
    sources_->ranges = IntervalIndex(std::move(ranges_));
    return std::move(sources_);
  }

 private:
  std::shared_ptr<Sources> sources_ = std::make_shared<Sources>();
  std::vector<IntervalIndex::Interval> ranges_;
};

}  // namespace lamina::detail
