// The plane sweep of Bentley and Ottmann, in (x, y) order.
//
// All strands through an event point are handled as one bundle: they end their edges there, those
// that go on change places, and new ones join. So a vertical edge, an overlap, a vertex on an edge
// and many edges through one point are no special cases.
//
// The loop finds the vertices and edges of the arrangement, and keeps none. It tells a Sink of
// them: a Slab, which builds the DCEL, or an OutlineSlab, which keeps a Boolean result's boundary.
//
//   begin(strand), absorb(strand, newcomer)   a strand starts on a segment, or takes in another
//   enter(strands), leave(strand)             those that cross the slab's two sides
//   add_vertex(point, site, arriving, leaving, gap)   any vertex; `site` is `none` at a crossing
//   bend(point, site, strand)                 the same, where one strand takes its next segment
//   cross(point, lower, upper)                the same, where two have just changed places
//
// The last three return the sink's number for the vertex, or `none`.
#pragma once

#include "crossing_queue.hpp"
#include "crowded_vertices.hpp"
#include "slab_cuts.hpp"
#include "status.hpp"

#include <lamina/internal/crossing_pool.hpp>
#include <lamina/internal/progress.hpp>

#include <algorithm>
#include <array>

namespace lamina::detail {

template <class Sink>
class Sweep {
 public:
  /// Sweeps the slab between cuts[i - 1] and cuts[i], unless the sink gives up on the way.
  static void run(const Input& input, std::span<const Cut> cuts, std::size_t i, Sink& sink,
                  Monitor& monitor) {
    const auto end =
        i < cuts.size() ? cuts[i].site : static_cast<std::uint32_t>(input.sites.size());
    Sweep line(input, i == 0 ? 0 : cuts[i - 1].site, end, sink, monitor);
    if (i > 0) line.enter_at(cuts[i - 1]);
    line.visit_sites();
    if (i < cuts.size()) line.leave_at(cuts[i]);
  }

 private:
  using Arrival = typename Sink::Arrival;

  Sweep(const Input& input, std::uint32_t begin, std::uint32_t end, Sink& sink, Monitor& monitor)
      : input_(input),
        sink_(sink),
        crowding_(sink.crowding),
        monitor_(monitor),
        width_(Corridor::width_for(input.largest_coordinate)),
        begin_(begin),
        end_(end),
        swept_(begin),
        reported_(begin),
        next_edge_(first_edge_at(input, begin)),
        ending_at_(end - begin, nullptr, input.arena),
        strands_(input.arena),
        status_(input.arena),
        queue_(input.arena),
        arriving_(input.arena),
        leaving_(input.arena) {
    Sink::make_limit(*status_.whole().below);
    Sink::make_limit(*status_.whole().above);
  }

  static std::uint32_t first_edge_at(const Input& input, std::uint32_t site) {
    if (site == 0) return 0;
    const auto is_earlier = [site](const InputEdge& edge) { return edge.left < site; };
    return std::ranges::partition_point(input.edges, is_earlier) - input.edges.begin();
  }

  void enter_at(const Cut& cut) {
    for (const CutSegment& across : segments_across(input_, cut)) {
      Strand* strand = begin_strand(across.segment);
      if (across.overlaps_previous) {
        absorb(*leaving_.back(), *strand);
      } else {
        leaving_.push_back(strand);
      }
    }
    sink_.enter(leaving_);
    status_.fill(status_.whole(), leaving_);
    for (Strand* strand : leaving_) look_for_crossing(strand, strand->above);
  }

  LAMINA_FLATTEN void visit_sites() {
    while (swept_ < end_ && !sink_.gives_up()) {
      if (queue_.has_one_before(input_.sites[swept_])) {
        visit_crossing();
      } else {
        visit_site(swept_++);
      }
      report_now_and_then();
    }
  }

  void leave_at(const Cut& cut) {
    const Point on_cut = PointAccess::make(cut.x, 0);
    while (!sink_.gives_up() && !queue_.empty() &&
           compare(queue_.first().crossing, on_cut, x_axis) <= 0) {
      visit_crossing();
      report_now_and_then();
    }
    const auto [floor, ceiling] = status_.whole();
    for (const Strand* strand = floor->above; strand != ceiling; strand = strand->above) {
      sink_.leave(*strand);
    }
  }

  /// A point, and the gap that holds the strands through it.
  struct Event {
    const Point& point;
    std::uint32_t site;  // `none` at a mere crossing.
    Status::Gap gap;
  };

  /// Most sites have just two segments, and are clear of all else. Those need no bundle.
  void visit_site(std::uint32_t site) {
    const Point& point = input_.sites[site];
    crowding_.reach(point, true);
    Strand* ending = ending_at_[site - begin_];
    const auto gap =
        ending != nullptr ? Status::Gap{ending->below, ending->above} : status_.search(point);
    const bool is_done = ending == nullptr             ? begin_two(site, gap)
                         : starts_at(site, next_edge_) ? continue_chain(site, *ending)
                                                       : end_two(site, *ending);
    if (!is_done) visit_bundle({point, site, gap});
  }

  /// Any event at all.
  LAMINA_NOINLINE LAMINA_FLATTEN void visit_bundle(Event event) {
    take_bundle(event);
    add_segments_from(event.site);
    put_bundle(event);
  }

  /// o<  Each of these three does nothing, and returns false, if the site is not as drawn.
  bool begin_two(std::uint32_t site, const Status::Gap& gap) {
    if (!starts_at(site, next_edge_)) return false;
    const std::uint32_t first = next_edge_;
    const std::uint32_t second = input_.end_of_segment(first);
    if (!starts_at(site, second)) return false;
    const std::uint32_t end = input_.end_of_segment(second);
    const Point& point = input_.sites[site];
    if (starts_at(site, end) || !is_clear(point, gap)) return false;
    const int order =
        compare_slopes(input_.support(input_.edges[first]), input_.support(input_.edges[second]));
    if (order == 0) return false;

    next_edge_ = end;
    Strand* lower = begin_strand(order > 0 ? first : second);
    Strand* upper = begin_strand(order > 0 ? second : first);
    status_.insert(gap, *upper);
    status_.insert({gap.below, upper}, *lower);
    crowding_.name(
        sink_.add_vertex(point, site, std::array<Arrival, 0>{}, std::array{lower, upper}, gap));
    look_for_crossing(gap.below, lower);
    look_for_crossing(upper, gap.above);
    return true;
  }

  /// -o-  The strand stays, and follows the next segment.
  bool continue_chain(std::uint32_t site, Strand& strand) {
    const std::uint32_t end = input_.end_of_segment(next_edge_);
    const Point& point = input_.sites[site];
    if (strand.right != site || starts_at(site, end) ||
        !is_clear(point, {strand.below, strand.above})) {
      return false;
    }
    follow(strand, std::exchange(next_edge_, end));
    crowding_.name(sink_.bend(point, site, strand));
    look_for_crossing(strand.below, &strand);
    look_for_crossing(&strand, strand.above);
    return true;
  }

  /// >o
  bool end_two(std::uint32_t site, Strand& strand) {
    Strand* lower = strand.below->right == site ? strand.below : &strand;
    Strand* upper = lower->above;
    if (lower->right != site || upper->right != site) return false;
    const Status::Gap gap{lower->below, upper->above};
    const Point& point = input_.sites[site];
    if (!is_clear(point, gap)) return false;

    for (Strand* ended : {lower, upper}) {
      status_.erase(*ended);
      strands_.give_back(ended);
    }
    crowding_.name(sink_.add_vertex(point, site,
                                    std::array{Sink::arrival(*lower), Sink::arrival(*upper)},
                                    std::array<Strand*, 0>{}, gap));
    look_for_crossing(gap.below, gap.above);
    return true;
  }

  void visit_crossing() {
    Strand& lower = queue_.first();
    Strand& upper = *lower.above;
    crowding_.reach(lower.crossing, false);
    const Status::Gap gap{lower.below, upper.above};
    if (!is_clear(lower.crossing, gap)) {
      queue_.cancel(lower);
      const Point point = std::move(lower.crossing);
      return visit_bundle({point, none, gap});
    }
    // Most crossings are of two strands alone.
    queue_.cancel(upper);
    Status::raise(lower);
    // A sink that keeps the point moves it. Otherwise its exact form serves the next crossing.
    crowding_.name(sink_.cross(std::move(lower.crossing), upper, lower));
    look_for_crossing(&lower, gap.above);  // First, since its entry has lost its point.
    look_for_crossing(gap.below, &upper);
  }

  /// Whether the point is in the gap, and outside the corridors of both its sides.
  static bool is_clear(const Point& point, const Status::Gap& gap) {
    return gap.below->corridor.is_under(point) && gap.above->corridor.is_over(point);
  }

  [[nodiscard]] bool starts_at(std::uint32_t site, std::uint32_t edge) const {
    return edge < input_.edges.size() && input_.edges[edge].left == site;
  }

  /// For a strand that the event's point is not clear of.
  bool passes_through(const Strand& strand, const Event& event) {
    if (strand.right == none) return false;
    if (strand.right == event.site) return true;
    if (strand.exact_side_of(event.point) == 0) return true;
    crowding_.note_edge_nearby();
    return false;
  }

  /// Widens the gap to all strands through the point, and takes them out. Those that go on are
  /// left in their new order.
  void take_bundle(Event& event) {
    auto& [below, above] = event.gap;
    while (!below->corridor.is_under(event.point) && passes_through(*below, event)) {
      below = below->below;
    }
    while (!above->corridor.is_over(event.point) && passes_through(*above, event)) {
      above = above->above;
    }

    arriving_.clear();
    leaving_.clear();
    for (Strand* strand = below->above; strand != above; strand = strand->above) {
      queue_.cancel(*strand);
      status_.vacate(*strand);
      arriving_.push_back(Sink::arrival(*strand));
      if (strand->right == event.site) {
        strands_.give_back(strand);
      } else {
        leaving_.push_back(strand);
      }
    }
    std::reverse(leaving_.begin(), leaving_.end());
  }

  void put_bundle(const Event& event) {
    crowding_.name(sink_.add_vertex(event.point, event.site, arriving_, leaving_, event.gap));
    status_.fill(event.gap, leaving_);
    look_for_crossing(event.gap.below, leaving_.empty() ? event.gap.above : leaving_.front());
    if (!leaving_.empty()) look_for_crossing(leaving_.back(), event.gap.above);
  }

  void report_now_and_then() {
    if (++events_ % Monitor::interval != 0) return;
    const std::size_t kept = sink_.size();
    monitor_.report(swept_ - std::exchange(reported_, swept_), kept - std::exchange(kept_, kept));
  }

  void add_segments_from(std::uint32_t site) {
    const std::size_t going_on = leaving_.size();
    for (; starts_at(site, next_edge_); next_edge_ = input_.end_of_segment(next_edge_)) {
      leaving_.push_back(begin_strand(next_edge_));
    }
    if (leaving_.size() > 1 && leaving_.size() > going_on) sort_leaving();
  }

  /// Sorts by slope, and makes one strand of those that overlap. The oldest takes in the others.
  void sort_leaving() {
    if (leaving_.size() == 2) {
      const int order = compare_slopes(leaving_[0]->support, leaving_[1]->support);
      if (order < 0) std::swap(leaving_[0], leaving_[1]);
      if (order != 0) return;
    }
    sort_and_merge_leaving();
  }

  LAMINA_NOINLINE void sort_and_merge_leaving() {
    std::sort(leaving_.begin(), leaving_.end(), [](const Strand* a, const Strand* b) {
      const int order = compare_slopes(a->support, b->support);
      return order != 0 ? order > 0 : a->run < b->run;
    });
    std::size_t last = 0;
    for (std::size_t i = 1; i < leaving_.size(); ++i) {
      if (compare_slopes(leaving_[last]->support, leaving_[i]->support) == 0) {
        absorb(*leaving_[last], *leaving_[i]);
      } else {
        leaving_[++last] = leaving_[i];
      }
    }
    leaving_.resize(last + 1);
  }

  Strand* begin_strand(std::uint32_t segment) {
    Strand* strand = strands_.take();
    follow(*strand, segment);
    sink_.begin(*strand);
    return strand;
  }

  void follow(Strand& strand, std::uint32_t segment) {
    const InputEdge& edge = input_.edges[segment];
    strand.corridor = Corridor(input_.sites[edge.left], input_.sites[edge.right], width_);
    strand.support = input_.support(edge);
    strand.right = edge.right;
    strand.run = segment;
    expect_at(edge.right, strand);
    if (strand.corridor.may_be_steep(width_)) {
      crowding_.note_steep_edge(input_.sites[edge.left], input_.sites[edge.right]);
    }
  }

  /// `newcomer` is a single segment that has no edge yet.
  void absorb(Strand& strand, Strand& newcomer) {
    if (newcomer.right > strand.right) {
      strand.corridor = newcomer.corridor;
      strand.support = newcomer.support;
      strand.right = newcomer.right;
    }
    expect_at(newcomer.right, strand);
    sink_.absorb(strand, newcomer);
    strands_.give_back(&newcomer);
  }

  void expect_at(std::uint32_t site, Strand& strand) {
    if (site < end_) ending_at_[site - begin_] = &strand;
  }

  /// Two neighbours cross if they have changed sides where the first of them ends. If they only
  /// touch there, that site's event finds it.
  [[nodiscard]] bool will_cross(const Strand& lower, const Strand& upper) const {
    if (lower.right == upper.right) return false;
    const bool lower_ends_first = lower.right < upper.right;
    const Strand& longer = lower_ends_first ? upper : lower;
    const Point& end = input_.sites[std::min(lower.right, upper.right)];
    const int crossed = lower_ends_first ? 1 : -1;  // The side that the end must lie on.
    return !longer.corridor.is_beyond(end, crossed) && longer.side_of(end) == crossed;
  }

  /// Brings the lower strand's entry in the queue up to date.
  void look_for_crossing(Strand* lower, const Strand* upper) {
    if (!will_cross(*lower, *upper)) return queue_.cancel(*lower);
    crossings_.assign_crossing(lower->crossing, *lower->support.left, *lower->support.right,
                               *upper->support.left, *upper->support.right);
    queue_.add(*lower);
  }

  const Input& input_;
  Sink& sink_;
  Crowding& crowding_;
  Monitor& monitor_;
  double width_;  // Of corridors.
  std::uint32_t begin_;
  std::uint32_t end_;
  std::uint32_t swept_;  // The sites before this one have been reached.
  std::uint32_t reported_;
  std::uint32_t next_edge_;
  std::uint32_t events_ = 0;
  std::size_t kept_ = 0;      // The vertices that have been reported.
  Array<Strand*> ending_at_;  // By site: a strand with a segment that ends there. Saves a search.
  CrossingPool crossings_{{allocate_bytes, free_bytes}};
  Recycler<Strand> strands_;
  Status status_;
  CrossingQueue<Strand> queue_;
  Array<Arrival> arriving_;
  Array<Strand*> leaving_;
};

}  // namespace lamina::detail
