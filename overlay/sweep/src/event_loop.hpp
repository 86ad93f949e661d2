// The plane sweep of Bentley and Ottmann, in (x, y) order, for any kind of x-monotone curve.
//
// A *site* is an input vertex, and a *segment* is an input curve between two sites, straight or
// not. A *crossing* is any other point where curves meet, even if they only touch there.
//
// All strands through an event point are handled as one *bundle*: they end their edges there, those
// that go on change places, and new ones join. So a vertical edge, an overlap, a vertex on an edge
// and many edges through one point are no special cases.
//
// The loop does no arithmetic. It asks its Traits, which are SegmentTraits or ArcTraits.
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
#include "input_kinds.hpp"
#include "slab_cuts.hpp"
#include "status.hpp"

#include <lamina/internal/progress.hpp>

#include <algorithm>
#include <array>

namespace lamina::detail {

template <class Traits, class Sink>
class Sweep {
 public:
  /// Sweeps the slab between cuts[i - 1] and cuts[i], unless the sink gives up on the way.
  static void run(const typename Traits::Input& input, std::span<const Cut> cuts, std::size_t i,
                  Sink& sink, Monitor& monitor) {
    const auto sites = static_cast<std::uint32_t>(topology(input).sites.size());
    const std::uint32_t end = i < cuts.size() ? cuts[i].site : sites;
    Sweep line(input, i == 0 ? 0 : cuts[i - 1].site, end, sink, monitor);
    if (i > 0) line.enter_at(cuts[i - 1]);
    line.visit_sites();
    if (i < cuts.size()) line.leave_at(cuts[i]);
  }

 private:
  using Point = typename Traits::Point;
  using Strand = detail::Strand<Traits>;
  using Gap = StatusGap<Traits>;
  using Arrival = typename Sink::Arrival;

  Sweep(const typename Traits::Input& swept, std::uint32_t begin, std::uint32_t end, Sink& sink,
        Monitor& monitor)
      : traits_(swept, sink.crowding),
        edges_(input().edges),
        sink_(sink),
        monitor_(monitor),
        begin_(begin),
        end_(end),
        swept_(begin),
        reported_(begin),
        next_edge_(first_edge_at(input(), begin)),
        ending_at_(end - begin, nullptr, input().arena),
        strands_(input().arena),
        status_(input().arena),
        queue_(input().arena),
        arriving_(input().arena),
        leaving_(input().arena) {
    Sink::make_sentinel(*status_.whole().below);
    Sink::make_sentinel(*status_.whole().above);
  }

  [[nodiscard]] const Input& input() const { return traits_.input; }

  static std::uint32_t first_edge_at(const Input& input, std::uint32_t site) {
    if (site == 0) return 0;
    const auto is_earlier = [site](const InputEdge& edge) { return edge.left < site; };
    return std::ranges::partition_point(input.edges, is_earlier) - input.edges.begin();
  }

  /// A strand, and where it crosses the left side of the slab.
  struct Entry {
    Point point;
    Strand* strand;
  };

  /// Fills the status as it is just right of a cut.
  void enter_at(const Cut& cut) {
    std::vector<Entry> entries;
    for (std::uint32_t i = 0; i < next_edge_; ++i) {
      if (edges_[i].right < cut.site) continue;
      Strand* strand = begin_strand(i);
      entries.push_back({traits_.point_at_x(strand->curve, cut.x), strand});
      i = input().end_of_segment(i) - 1;
    }
    const auto order = [](const Entry& a, const Entry& b) {
      const int by_height = compare(a.point, b.point, y_axis);
      return by_height != 0 ? by_height
                            : -Traits::compare_after(a.strand->curve, b.strand->curve, a.point);
    };
    std::stable_sort(entries.begin(), entries.end(),
                     [&](const Entry& a, const Entry& b) { return order(a, b) < 0; });
    std::vector<const Point*> starts;
    for (const Entry* last = nullptr; const Entry& entry : entries) {
      if (last != nullptr && order(*last, entry) == 0) {
        absorb(*last->strand, *entry.strand);
        continue;
      }
      last = &entry;
      leaving_.push_back(entry.strand);
      starts.push_back(&entry.point);
    }
    sink_.enter(leaving_);
    status_.fill(status_.whole(), leaving_);
    for (std::size_t i = 0; i < leaving_.size(); ++i) {
      look_for_crossing(leaving_[i], leaving_[i]->above, *starts[i]);
    }
  }

  LAMINA_FLATTEN void visit_sites() {
    while (swept_ < end_ && !sink_.gives_up()) {
      if (queue_.has_one_before(traits_.site(swept_))) {
        visit_crossing();
      } else {
        visit_site(swept_++);
      }
      report_now_and_then();
    }
  }

  void leave_at(const Cut& cut) {
    const Point on_cut(PointAccess::make(cut.x, 0));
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

  /// Most sites have just two segments, and are clear of all else. Those need no bundle.
  void visit_site(std::uint32_t site) {
    const Point& point = traits_.site(site);
    traits_.crowding.reach(point, true);
    Strand* ending = ending_at_[site - begin_];
    const auto gap = ending != nullptr ? Gap{ending->below, ending->above} : status_.search(point);
    const bool is_done = ending == nullptr             ? begin_two(site, gap)
                         : starts_at(site, next_edge_) ? continue_chain(site, *ending)
                                                       : end_two(site, *ending);
    if (!is_done) visit_bundle(point, site, gap);
  }

  /// Any event at all. The strands in the gap pass through the point, and more may. The site is
  /// `none` at a crossing.
  LAMINA_NOINLINE LAMINA_FLATTEN void visit_bundle(const Point& found, std::uint32_t site,
                                                   Gap gap) {
    while (!gap.below->curve.is_clearly_under(found) && passes_through(*gap.below, found, site)) {
      gap.below = gap.below->below;
    }
    while (!gap.above->curve.is_clearly_over(found) && passes_through(*gap.above, found, site)) {
      gap.above = gap.above->above;
    }
    // Each pair of neighbours has found a crossing here, and which came first in the queue depends
    // on the slabs. That of the lowest pair is kept, so that not even a point's form does.
    const Point crossing = site == none ? take_crossing(*gap.below->above) : Point();
    const Point& point = site == none ? crossing : found;

    take_bundle(gap, site);
    const std::size_t going_on = leaving_.size();
    for (; starts_at(site, next_edge_); next_edge_ = input().end_of_segment(next_edge_)) {
      leaving_.push_back(begin_strand(next_edge_));
    }
    const bool has_new = leaving_.size() > going_on;
    if (leaving_.size() > 1 && (has_new || !Traits::cross_once)) sort_leaving(point, has_new);
    put_bundle(point, site, gap);
  }

  /// o<  Each of these three does nothing, and returns false, if the site is not as drawn.
  bool begin_two(std::uint32_t site, const Gap& gap) {
    if (!starts_at(site, next_edge_)) return false;
    const std::uint32_t first = next_edge_;
    const std::uint32_t second = input().end_of_segment(first);
    if (!starts_at(site, second)) return false;
    const std::uint32_t end = input().end_of_segment(second);
    const Point& point = traits_.site(site);
    if (starts_at(site, end) || !is_clear(point, gap)) return false;
    const int order = traits_.compare_starts(edges_[first], edges_[second]);
    if (order == 0) return false;

    next_edge_ = end;
    Strand* lower = begin_strand(order > 0 ? first : second);
    Strand* upper = begin_strand(order > 0 ? second : first);
    status_.insert(gap, *upper);
    status_.insert({gap.below, upper}, *lower);
    traits_.crowding.name(
        sink_.add_vertex(point, site, std::array<Arrival, 0>{}, std::array{lower, upper}, gap));
    look_for_crossing(gap.below, lower, point);
    if constexpr (!Traits::cross_once) look_for_crossing(lower, upper, point);
    look_for_crossing(upper, gap.above, point);
    return true;
  }

  /// -o-  The strand stays, and follows the next segment.
  bool continue_chain(std::uint32_t site, Strand& strand) {
    const std::uint32_t end = input().end_of_segment(next_edge_);
    const Point& point = traits_.site(site);
    if (strand.right != site || starts_at(site, end) ||
        !is_clear(point, {strand.below, strand.above})) {
      return false;
    }
    follow(strand, std::exchange(next_edge_, end));
    traits_.crowding.name(sink_.bend(point, site, strand));
    look_for_crossing(strand.below, &strand, point);
    look_for_crossing(&strand, strand.above, point);
    return true;
  }

  /// >o
  bool end_two(std::uint32_t site, Strand& strand) {
    Strand* lower = strand.below->right == site ? strand.below : &strand;
    Strand* upper = lower->above;
    if (lower->right != site || upper->right != site) return false;
    const Gap gap{lower->below, upper->above};
    const Point& point = traits_.site(site);
    if (!is_clear(point, gap)) return false;

    for (Strand* ended : {lower, upper}) {
      status_.erase(*ended);
      strands_.give_back(ended);
    }
    traits_.crowding.name(sink_.add_vertex(point, site,
                                           std::array{Sink::arrival(*lower), Sink::arrival(*upper)},
                                           std::array<Strand*, 0>{}, gap));
    look_for_crossing(gap.below, gap.above, point);
    return true;
  }

  void visit_crossing() {
    Strand& lower = queue_.first();
    Strand& upper = *lower.above;
    traits_.crowding.reach(lower.crossing, false);
    const Gap gap{lower.below, upper.above};
    if constexpr (Traits::cross_once) {
      if (is_clear(lower.crossing, gap)) return swap_two(lower, upper, gap);
    }
    visit_bundle(lower.crossing, none, gap);
  }

  /// Most crossings of straight strands are of two alone.
  void swap_two(Strand& lower, Strand& upper, const Gap& gap) {
    queue_.cancel(upper);
    Status<Traits>::raise(lower);
    // A sink that keeps the point moves it. Otherwise its exact form serves the next crossing.
    traits_.crowding.name(sink_.cross(std::move(lower.crossing), upper, lower));
    // Curves that cross once have no use for `now`. The entry that has lost its point goes first.
    look_for_crossing(&lower, gap.above, lower.crossing);
    look_for_crossing(gap.below, &upper, lower.crossing);
  }

  /// Whether the filters show that the point is in the gap, and on neither of its sides.
  static bool is_clear(const Point& point, const Gap& gap) {
    return gap.below->curve.is_clearly_under(point) && gap.above->curve.is_clearly_over(point);
  }

  [[nodiscard]] bool starts_at(std::uint32_t site, std::uint32_t edge) const {
    return edge < edges_.size() && edges_[edge].left == site;
  }

  /// For a strand that the filters do not clear of an event's point.
  bool passes_through(const Strand& strand, const Point& point, std::uint32_t site) {
    if (strand.right == none) return false;
    if (strand.right == site || strand.curve.side_of(point) == 0) return true;
    traits_.crowding.note_edge_nearby();
    return false;
  }

  Point take_crossing(Strand& lower) {
    queue_.cancel(lower);
    return std::move(lower.crossing);
  }

  /// Takes the strands out of a gap. Those that go on are left in reverse, which is their new order
  /// if they all cross.
  void take_bundle(const Gap& gap, std::uint32_t site) {
    arriving_.clear();
    leaving_.clear();
    for (Strand* strand = gap.below->above; strand != gap.above; strand = strand->above) {
      queue_.cancel(*strand);
      status_.vacate(*strand);
      arriving_.push_back(Sink::arrival(*strand));
      if (strand->right == site) {
        strands_.give_back(strand);
      } else {
        leaving_.push_back(strand);
      }
    }
    std::reverse(leaving_.begin(), leaving_.end());
  }

  void put_bundle(const Point& point, std::uint32_t site, const Gap& gap) {
    traits_.crowding.name(sink_.add_vertex(point, site, arriving_, leaving_, gap));
    status_.fill(gap, leaving_);
    look_for_crossing(gap.below, gap.below->above, point);
    if (leaving_.empty()) return;
    // Of curves that cross once, only the top one has a neighbour that it has not just met.
    for (Strand* lower : std::span(leaving_).last(Traits::cross_once ? 1 : leaving_.size())) {
      look_for_crossing(lower, lower->above, point);
    }
  }

  void report_now_and_then() {
    if (--events_to_report_ != 0) return;
    events_to_report_ = Monitor::interval;
    const std::size_t kept = sink_.size();
    monitor_.report(swept_ - std::exchange(reported_, swept_), kept - std::exchange(kept_, kept));
  }

  /// Sorts the strands as they lie just after the point, and makes one of those that overlap, which
  /// only new ones can. The oldest takes in the others.
  void sort_leaving(const Point& point, bool has_new) {
    if (leaving_.size() == 2) {
      const int order = Traits::compare_after(leaving_[0]->curve, leaving_[1]->curve, point);
      if (order < 0) std::swap(leaving_[0], leaving_[1]);
      if (order != 0) return;
    }
    sort_and_merge_leaving(point, has_new);
  }

  LAMINA_NOINLINE void sort_and_merge_leaving(const Point& point, bool has_new) {
    std::sort(leaving_.begin(), leaving_.end(), [&](const Strand* a, const Strand* b) {
      const int order = Traits::compare_after(a->curve, b->curve, point);
      return order != 0 ? order > 0 : a->run < b->run;
    });
    if (!has_new) return;
    std::size_t last = 0;
    for (std::size_t i = 1; i < leaving_.size(); ++i) {
      if (Traits::compare_after(leaving_[last]->curve, leaving_[i]->curve, point) == 0) {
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
    const InputEdge& edge = edges_[segment];
    traits_.assign(strand.curve, edge);
    strand.right = edge.right;
    strand.run = segment;
    expect_at(edge.right, strand);
  }

  /// `newcomer` is a single segment that has no edge yet.
  void absorb(Strand& strand, Strand& newcomer) {
    if (newcomer.right > strand.right) {
      strand.curve = newcomer.curve;
      strand.right = newcomer.right;
    }
    expect_at(newcomer.right, strand);
    sink_.absorb(strand, newcomer);
    strands_.give_back(&newcomer);
  }

  void expect_at(std::uint32_t site, Strand& strand) {
    if (site < end_) ending_at_[site - begin_] = &strand;
  }

  /// Brings the lower strand's entry in the queue up to date. If the two only meet where one of
  /// them ends, that site's event finds it.
  void look_for_crossing(Strand* lower, const Strand* upper, const Point& now) {
    if (!traits_.find_crossing(*lower, *upper, now)) return queue_.cancel(*lower);
    queue_.add(*lower);
  }

  Traits traits_;
  std::span<const InputEdge> edges_;
  Sink& sink_;
  Monitor& monitor_;
  std::uint32_t begin_;
  std::uint32_t end_;
  std::uint32_t swept_;  // The sites before this one have been reached.
  std::uint32_t reported_;
  std::uint32_t next_edge_;
  std::uint32_t events_to_report_ = Monitor::interval;
  std::size_t kept_ = 0;      // The vertices that have been reported.
  Array<Strand*> ending_at_;  // By site: a strand with a segment that ends there. Saves a search.
  Recycler<Strand> strands_;
  Status<Traits> status_;
  CrossingQueue<Traits> queue_;
  Array<Arrival> arriving_;
  Array<Strand*> leaving_;
};

}  // namespace lamina::detail
