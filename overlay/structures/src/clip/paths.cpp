// Lines are followed from start to end, and each stretch that is kept is one piece.
#include "batch.hpp"
#include "cuts.hpp"

#include <lamina/internal/parts.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

template <class Operand>
class PathCutter {
  using Kind = EdgeKind<Operand>;
  using InputPath = typename Kind::InputPath;

 public:
  PathCutter(const Options& options, Cuts<Operand>& cuts)
      : options_(options), cuts_(cuts), batch_size_(cuts.zones().batch_size()) {}

  /// A long line is shared out among batches, and a piece may go on through several.
  void add(InputPath path) {
    if (!Kind::has_length(path)) {
      path.kind = Path::Kind::point;
      path.corners = 1;
    }
    for (std::uint32_t left = path.corners;;) {
      path.corners = static_cast<std::uint32_t>(std::min<std::size_t>(left, batch_size_));
      waiting_.push_back(path);
      if ((corners_ += path.corners) >= batch_size_) cut_waiting();
      if (path.corners == left) return;
      const std::uint32_t edges = path.corners - 1;
      left -= edges;
      Kind::skip_edges(path, edges);
    }
  }

  void finish() {
    if (!waiting_.empty()) cut_waiting();
    end_piece();
  }

 private:
  void cut_waiting() {
    const typename Kind::Swept swept = Kind::sweep_batch(cuts_.zones().cells(), waiting_, options_);
    const Batch batch(Kind::topology(swept), waiting_.size(), cuts_.zones().labels());
    const std::vector<std::vector<std::size_t>> at_points = zones_at_points(batch);
    for (std::size_t i = 0; i < waiting_.size(); ++i) {
      const InputPath& path = waiting_[i];
      if (path.feature != source_.feature || path.ring != path_of_feature_) end_piece();
      source_.feature = path.feature;
      path_of_feature_ = path.ring;
      if (path.kind == Path::Kind::line) {
        follow(swept, batch, i);
      } else if (keeps(cuts_.keep(), !at_points[i].empty())) {
        cuts_.add({path.feature, at_points[i]}, Kind::start_of(path));
      }
    }
    waiting_.clear();
    corners_ = 0;
  }

  /// By waiting path.
  [[nodiscard]] std::vector<std::vector<std::size_t>> zones_at_points(const Batch& batch) const {
    std::vector<std::vector<std::size_t>> all(waiting_.size());
    std::vector<std::size_t> zones;
    std::uint32_t site = none;
    for (const InputPoint& point : batch.map().input.points) {
      if (std::exchange(site, point.site) != point.site) {
        const Vertex& vertex = batch.map().dcel.vertex(batch.vertex_at(site));
        std::vector<std::uint32_t> labels;
        if (vertex.is_isolated()) labels.push_back(batch.label(*vertex.face()));
        for (const HalfEdge& edge : vertex.star()) labels.push_back(batch.label(edge.face()));
        zones = cuts_.zones().zones_of(std::move(labels));
      }
      all[batch.place_of(point.path)] = zones;
    }
    return all;
  }

  void follow(const typename Kind::Swept& swept, const Batch& batch, std::size_t path) {
    const InputEdge* last_edge = nullptr;
    for (const Batch::Stretch& stretch : batch.stretches(path)) {
      const std::pair beside(stretch.left, stretch.right);
      if (std::exchange(beside_, beside) != beside) {
        std::vector<std::size_t> zones = cuts_.zones().zones_of({stretch.left, stretch.right});
        if (zones != source_.zones) end_piece();
        source_.zones = std::move(zones);
      }
      if (!keeps(cuts_.keep(), !source_.zones.empty())) continue;
      if (std::exchange(last_edge, stretch.edge) == stretch.edge && !edge_parts_.empty()) {
        edge_parts_.back().lengthen(swept, stretch.to);
      } else {
        edge_parts_.emplace_back(swept, stretch.from, stretch.to, *stretch.edge);
      }
    }
  }

  void end_piece() {
    if (edge_parts_.empty()) return;
    cuts_.add(source_, Kind::join(Geometry::Type::line_string, {&edge_parts_, 1}));
    edge_parts_.clear();
  }

  const Options& options_;
  Cuts<Operand>& cuts_;
  std::size_t batch_size_;
  std::vector<InputPath> waiting_;
  std::size_t corners_ = 0;  // Of the waiting paths.

  // Where the walk is, and the piece that it has kept so far.
  Pieces::Source source_;
  std::uint32_t path_of_feature_ = 0;
  std::pair<std::uint32_t, std::uint32_t> beside_{0, 0};  // The labels that gave the zones.
  std::vector<typename Kind::EdgePart> edge_parts_;
};

}  // namespace

template <class Operand>
void cut_paths(const Operand& features, const Options& options, Cuts<Operand>& cuts) {
  const auto all = EdgeKind<Operand>::input_paths_of(features);
  PathCutter<Operand> cutter(options, cuts);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].is_ring() || all[i].corners == 0) continue;
    report_share(options, i, all.size());
    cutter.add(all[i]);
  }
  cutter.finish();
}

template void cut_paths(const Geometry&, const Options&, Cuts<Geometry>&);
template void cut_paths(const Shape&, const Options&, Cuts<Shape>&);

}  // namespace lamina::detail
