// A quadtree over the slides. Each slide has shapes of the sum on its left: a parallelogram with
// each edge of its corner, which is large at a sharp corner, and a disc, which is large at a flat
// one. A cell that lies in one of those is buried, and so is what meets only buried cells.
#include "culling.hpp"

#include "inner_discs.hpp"

#include <algorithm>
#include <array>

namespace lamina::detail {
namespace {

struct Square {
  Xy centre;
  double half_side;
  RoughDisc deepest{{0, 0}, -1};  ///< Of the discs that were tried on it, or on a square round it.
};

/// A slide, and the two edges of its corner, which lead to its left.
struct RoughSlide {
  Xy start;
  Xy along;
  std::array<Xy, 2> flanks;
  RoughDisc disc;
};

class Quadtree {
 public:
  /// Leaves each slide with the parts that are not surely buried, which may be none.
  Quadtree(std::vector<Slide>& slides, const Summand& a, const Summand& b, const Slack& slack,
           const Options& options)
      : slack_(slack), options_(options), exposed_(slides) {
    const std::array discs{inner_discs(b, slack), inner_discs(a, slack)};
    Box bounds;
    slides_.reserve(slides.size());
    for (Slide& slide : slides) {
      std::swap(slide.begin, slide.end);
      const Xy at = Xy::of(*slide.corner->at);
      const Xy start = at + Xy::of(*slide.from);
      const Xy end = at + Xy::of(*slide.to);
      slides_.push_back({start,
                         Xy::of(*slide.to) - Xy::of(*slide.from),
                         {Xy::of(*slide.corner->before) - at, Xy::of(*slide.corner->after) - at},
                         discs[slide.is_edge_of_a ? 1 : 0][slide.edge] +
                             discs[slide.is_edge_of_a ? 0 : 1][slide.corner->edge]});
      bounds = bounds | Box{start.x, start.y, start.x, start.y} | Box{end.x, end.y, end.x, end.y};
      lists_.push_back(static_cast<std::uint32_t>(lists_.size()));
    }
    const double side = std::max(bounds.right - bounds.left, bounds.top - bounds.bottom);
    visit({{(bounds.left + bounds.right) / 2, (bounds.bottom + bounds.top) / 2}, side / 2}, 0, 0);
  }

 private:
  static constexpr std::size_t few = 2;
  static constexpr int deepest = 14;

  /// Each test takes the square as this wide to each side, and needs no other margin.
  ///
  /// In the slack's lengths: the root misses a true slide by less than 1, and 15 levels move a
  /// centre by less than 1. A rough slide or parallelogram is within 1 of the true one, point for
  /// point. The roundings of a test come to less than 1, or with the sums that made a disc, 4.
  [[nodiscard]] double reach_of(const Square& square) const { return square.half_side + margin(); }
  [[nodiscard]] double margin() const { return 8 * slack_.length; }

  /// Whether a segment may meet the square.
  [[nodiscard]] bool may_meet(const RoughSlide& slide, const Square& square) const {
    const Xy offset = square.centre - slide.start;
    const double reach = reach_of(square);
    return std::abs(2 * offset.x - slide.along.x) <= 2 * reach + std::abs(slide.along.x) &&
           std::abs(2 * offset.y - slide.along.y) <= 2 * reach + std::abs(slide.along.y) &&
           std::abs(cross(slide.along, offset)) <= slide.along.norm() * reach;
  }

  /// Whether the square surely lies in the interior of one of the slide's parallelograms.
  [[nodiscard]] bool buries(const RoughSlide& slide, const Square& square) const {
    const Xy offset = square.centre - slide.start;
    const auto is_left = [&](Xy along, Xy to_centre) {
      return cross(along, to_centre) > along.norm() * reach_of(square);
    };
    const Xy back = Xy{0, 0} - slide.along;
    return is_left(slide.along, offset) && std::ranges::any_of(slide.flanks, [&](Xy flank) {
             return is_left(back, offset - flank) && is_left(flank, offset - slide.along) &&
                    is_left(Xy{0, 0} - flank, offset);
           });
  }

  /// No less than the parts of a slide that lie in the square, found along its longer axis.
  [[nodiscard]] std::pair<std::uint8_t, std::uint8_t> parts_in(const RoughSlide& slide,
                                                               const Square& square) const {
    const auto axis = std::abs(slide.along.x) > std::abs(slide.along.y) ? &Xy::x : &Xy::y;
    const double length = slide.along.*axis;
    if (std::abs(length) < slack_.length) return {0, Slide::parts};
    const double middle = Slide::parts * (square.centre - slide.start).*axis / length;
    const double reach = Slide::parts * reach_of(square) / std::abs(length);
    return {static_cast<std::uint8_t>(std::clamp<double>(middle - reach, 0, Slide::parts - 1)),
            static_cast<std::uint8_t>(std::clamp<double>(middle + reach + 1, 1, Slide::parts))};
  }

  /// The slides that may meet the square are those of lists_ from `begin` on.
  void visit(const Square& square, std::size_t begin, int depth) {
    const std::size_t end = lists_.size();
    const bool is_leaf = end - begin <= few || depth == deepest || square.half_side < margin();
    bool is_open = false;
    for (std::size_t i = begin; i < end && !is_open; ++i) {
      const auto [first, last] = parts_in(slides_[lists_[i]], square);
      Slide& slide = exposed_[lists_[i]];
      if (is_leaf) {
        slide.begin = std::min(slide.begin, first);
        slide.end = std::max(slide.end, last);
      }
      is_open = first < slide.begin || last > slide.end;
    }
    if (!is_open) return;
    if (depth <= 4) report_share(options_, quarters_done_, 4);
    for (const double x : {-0.5, 0.5}) {
      for (const double y : {-0.5, 0.5}) {
        Square quarter{square.centre + square.half_side * Xy{x, y}, square.half_side / 2,
                       square.deepest};
        if (gather(quarter, begin, end)) visit(quarter, end, depth + 1);
        lists_.resize(end);
        if (depth == 0) ++quarters_done_;
      }
    }
  }

  /// Appends those of a list that may meet the square. Returns false if one of them buries it.
  bool gather(Square& square, std::size_t begin, std::size_t end) {
    const auto depth_in = [&](const RoughDisc& disc) {
      const Xy offset = square.centre - disc.centre;
      return disc.radius - std::sqrt(dot(offset, offset));
    };
    const double enough = 1.415 * reach_of(square);  // Over √2.
    double depth = depth_in(square.deepest);
    for (std::size_t i = begin; i < end && depth <= enough; ++i) {
      const RoughSlide& slide = slides_[lists_[i]];
      if (may_meet(slide, square)) {
        lists_.push_back(std::uint32_t{lists_[i]});
      } else if (buries(slide, square)) {
        return false;
      }
      if (const double deeper = depth_in(slide.disc); deeper > depth) {
        depth = deeper;
        square.deepest = slide.disc;
      }
    }
    return depth <= enough;
  }

  const Slack& slack_;
  const Options& options_;
  std::vector<Slide>& exposed_;
  std::size_t quarters_done_ = 0;
  std::vector<RoughSlide> slides_;
  std::vector<std::uint32_t> lists_;  // One for each square from the root to the present one.
};

}  // namespace

void drop_buried(std::vector<Slide>& slides, const Summand& a, const Summand& b, const Slack& slack,
                 const Options& options) {
  if (slides.empty() || !slack.can_filter()) return;
  const Quadtree tree(slides, a, b, slack, options);
  std::erase_if(slides, [](const Slide& slide) { return slide.begin >= slide.end; });
}

}  // namespace lamina::detail
