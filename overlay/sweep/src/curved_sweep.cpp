// The event loop for lines and arcs, on the status, the queue and the linking of the straight one.
//
// It differs in what curves can do and segments cannot. Two neighbours can meet twice, so each pair
// is asked for its next meeting, even if both have just left one point. And they can touch and keep
// their order, so the strands that leave a point are sorted and not just turned round.
#include "crossing_queue.hpp"
#include "slab.hpp"

#include <lamina/internal/curved_arrangement.hpp>
#include <lamina/internal/monotone_arc.hpp>
#include <lamina/internal/progress.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// As a Strand, for a piece of a curve or several that overlap.
struct CurvedStrand {
  MonotoneArc arc;
  std::uint32_t right = none;
  std::uint32_t run = none;
  OpenEdge edge{nullptr, none, none};

  CurvedStrand* below = nullptr;
  CurvedStrand* above = nullptr;
  Slot<CurvedStrand>* slot = nullptr;

  std::uint32_t place_in_queue = none;
  ArcPoint crossing{};

  static CurvedStrand limit_at(double y) { return {MonotoneArc(y)}; }
  [[nodiscard]] int side_of(const ArcPoint& point) const { return arc.side_of(point); }

  static constexpr Interval last_key{Strand::last_key, Strand::last_key};
  static Interval key_of(const ArcPoint& point) { return point.at[x_axis].interval(); }
  static bool are_tied(const Interval& a, const Interval& b) {
    return a.low <= b.high && b.low <= a.high;
  }
  static bool is_less(const Interval& a, const Interval& b) { return a.high < b.low; }
  static Interval lesser(const Interval& a, const Interval& b) { return is_less(a, b) ? a : b; }
};

class CurvedSweep {
 public:
  CurvedSweep(const CurvedInput& curved, Slab& slab, Array<ArcPoint>& points, Monitor& monitor)
      : curved_(curved),
        input_(curved.input),
        slab_(slab),
        points_(points),
        monitor_(monitor),
        ending_at_(curved.sites.size(), nullptr, input_.arena),
        strands_(input_.arena),
        status_(input_.arena),
        queue_(input_.arena),
        arriving_(input_.arena),
        leaving_(input_.arena) {}

  void run() {
    for (std::uint32_t site = 0, reported = 0; site < curved_.sites.size();) {
      if (queue_.has_one_before(point_at(site))) {
        visit_meeting();
      } else {
        visit_site(site++);
      }
      if (points_.size() % Monitor::interval == 0) {
        monitor_.report(site - std::exchange(reported, site), Monitor::interval);
      }
    }
  }

 private:
  using Gap = BasicStatus<CurvedStrand>::Gap;

  [[nodiscard]] const ArcPoint& point_at(std::uint32_t site) const {
    return curved_.sites[site]->point;
  }

  void visit_site(std::uint32_t site) {
    const CurvedStrand* ending = ending_at_[site];
    const ArcPoint& point = points_.emplace_back(point_at(site));
    visit(point, site,
          ending != nullptr ? Gap{ending->below, ending->above} : status_.search(point));
  }

  void visit_meeting() {
    CurvedStrand& lower = queue_.first();
    queue_.cancel(lower);
    visit(points_.emplace_back(std::move(lower.crossing)), none, {lower.below, lower.above->above});
  }

  /// The strands in the gap pass through the point, and more may.
  void visit(const ArcPoint& point, std::uint32_t site, Gap gap) {
    const auto passes = [&](const CurvedStrand& strand) {
      return (site != none && strand.right == site) || strand.side_of(point) == 0;
    };
    while (passes(*gap.below)) gap.below = gap.below->below;
    while (passes(*gap.above)) gap.above = gap.above->above;
    take_bundle(gap, site);
    const std::size_t going_on = leaving_.size();
    for (; next_edge_ < input_.edges.size() && input_.edges[next_edge_].left == site;
         ++next_edge_) {
      leaving_.push_back(begin_strand(next_edge_));
    }
    sort_leaving(point, leaving_.size() > going_on);

    slab_.add_vertex(stand_in(point), site, arriving_, leaving_, gap);
    status_.fill(gap, leaving_);
    for (CurvedStrand* lower = gap.below; lower != gap.above; lower = lower->above) {
      look_for_meeting(*lower, point);
    }
  }

  void take_bundle(const Gap& gap, std::uint32_t site) {
    arriving_.clear();
    leaving_.clear();
    queue_.cancel(*gap.below);
    for (CurvedStrand* strand = gap.below->above; strand != gap.above; strand = strand->above) {
      queue_.cancel(*strand);
      status_.vacate(*strand);
      arriving_.push_back(strand->edge);
      if (strand->right == site) {
        strands_.give_back(strand);
      } else {
        leaving_.push_back(strand);
      }
    }
  }

  /// Makes one strand of those that overlap, which only new ones can. The oldest takes in the rest.
  void sort_leaving(const ArcPoint& point, bool has_new) {
    if (leaving_.size() < 2) return;
    const auto order = [&](const CurvedStrand* a, const CurvedStrand* b) {
      return compare_leaving(a->arc, b->arc, point);
    };
    if (leaving_.size() == 2) {
      const int sign = order(leaving_[0], leaving_[1]);
      if (sign < 0) std::swap(leaving_[0], leaving_[1]);
      if (sign != 0) return;
    }
    std::sort(leaving_.begin(), leaving_.end(), [&](const CurvedStrand* a, const CurvedStrand* b) {
      const int sign = order(a, b);
      return sign != 0 ? sign > 0 : a->run < b->run;
    });
    if (!has_new) return;
    std::size_t last = 0;
    for (std::size_t i = 1; i < leaving_.size(); ++i) {
      if (order(leaving_[last], leaving_[i]) == 0) {
        absorb(*leaving_[last], *leaving_[i]);
      } else {
        leaving_[++last] = leaving_[i];
      }
    }
    leaving_.resize(last + 1);
  }

  CurvedStrand* begin_strand(std::uint32_t index) {
    const InputEdge& edge = input_.edges[index];
    const SourceEdge piece{edge.path, edge.index};
    const CurvedPaths& curves = curved_.curves;
    CurvedStrand* strand = strands_.take();
    strand->arc = MonotoneArc(curves.node(piece).curve, curves.halves[curves.number(piece)],
                              point_at(edge.left), point_at(edge.right));
    strand->right = edge.right;
    strand->run = index;
    return ending_at_[edge.right] = strand;
  }

  void absorb(CurvedStrand& strand, CurvedStrand& newcomer) {
    if (newcomer.right > strand.right) {
      strand.arc = newcomer.arc;
      strand.right = newcomer.right;
    }
    ending_at_[newcomer.right] = &strand;
    slab_.overlaps.push_back({strand.run, newcomer.run});
    strands_.give_back(&newcomer);
  }

  /// If the two only meet where one of them ends, that site's event finds it.
  void look_for_meeting(CurvedStrand& lower, const ArcPoint& now) {
    const CurvedStrand& upper = *lower.above;
    if (!may_meet(lower.arc, upper.arc)) return;
    std::optional<ArcPoint> meeting =
        next_meeting(lower.arc, upper.arc, now, point_at(std::min(lower.right, upper.right)));
    if (!meeting) return;
    lower.crossing = std::move(*meeting);
    queue_.add(lower);
  }

  const CurvedInput& curved_;
  const Input& input_;
  Slab& slab_;
  Array<ArcPoint>& points_;
  Monitor& monitor_;
  std::uint32_t next_edge_ = 0;
  Array<CurvedStrand*> ending_at_;  // By site: a strand with a piece that ends there.
  Recycler<CurvedStrand> strands_;
  BasicStatus<CurvedStrand> status_;
  CrossingQueue<CurvedStrand> queue_;
  Array<OpenEdge> arriving_;
  Array<CurvedStrand*> leaving_;
};

}  // namespace

CurvedArrangement sweep(CurvedInput&& input, const Options& options) {
  input.prepare();
  Arena* arena = input.input.arena;
  Slab slab(arena, input.sites.size(), input.input.edges.size(), 0);
  Array<ArcPoint> points(arena);
  points.reserve(2 * input.sites.size());
  Monitor monitor(options, input.sites.size());
  CurvedSweep(input, slab, points, monitor).run();
  monitor.check_size(points.size());
  return {assemble(std::move(input.input), {&slab, 1}, {}), std::move(input.curves),
          std::move(input.sites), std::move(points)};
}

}  // namespace lamina::detail
