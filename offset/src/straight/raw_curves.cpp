#include "raw_curves.hpp"

#include <algorithm>

namespace lamina::detail {

RawCurves::RawCurves(const Frame& frame, bool is_round) : frame_(frame), is_round_(is_round) {
  builder_.open(Geometry::Type::polygon);
}

RawCurves::Corners RawCurves::add_side(ChainView chain, bool closed, const PolygonalDisc& disc,
                                       Cap start, Cap end) {
  const std::size_t edges = chain.size() - 1;
  const auto previous = [&](std::size_t i) { return (i == 0 ? edges : i) - 1; };
  const std::size_t first_corner = closed ? 0 : 1;
  end_ = chain.back();
  runs_.resize(edges);
  for (std::size_t i = 0; i < edges; ++i) runs_[i] = frame_.run(*chain[i], *chain[i + 1]);

  // A corner that is nearly straight gets the same point whichever way it turns. One that nearly
  // turns back needs the exact answer.
  turns_right_.assign(edges + 1, 0);
  for (std::size_t i = first_corner; i < edges; ++i) {
    const Displacement before = runs_[previous(i)].direction;
    const double sine = before.cross(runs_[i].direction);
    const bool is_doubtful = std::abs(sine) < 0x1p-40 && before.dot(runs_[i].direction) < 0;
    turns_right_[i] =
        is_doubtful ? side(*chain[previous(i)], *chain[i], *chain[i + 1]) < 0 : sine < 0;
  }
  turns_right_[edges] = turns_right_[0];

  const auto add_end = [&](const Point& vertex, const Run& run, double slope) {
    if (is_tiny(run)) return add_beside_tiny_edge({vertex, run, run}, disc);
    add(vertex, disc.beside(run.direction, slope));
  };
  // What a dent may cut from an edge leaves an eighth of it, whatever its other end does.
  const auto share = [&](std::size_t edge, std::size_t other_end) {
    return runs_[edge].length * (turns_right_[other_end] != 0 ? 7.0 / 16 : 7.0 / 8);
  };
  if (!closed) add_end(*chain.front(), runs_.front(), start == Cap::square ? -1 : 0);
  Corners corners;
  for (std::size_t i = first_corner; i < edges; ++i) {
    if (i + 1 == edges) corners.start_of_last = ring_size();
    const Corner corner{*chain[i], runs_[previous(i)], runs_[i]};
    if (is_tiny(corner.before) || is_tiny(corner.after)) {
      add_beside_tiny_edge(corner, disc);
    } else if (turns_right_[i] != 0) {
      add_dent(corner, std::min(share(previous(i), previous(i)), share(i, i + 1)), disc);
    } else {
      add_join(chain, i, corner, disc);
    }
    if (i == 0) corners.end_of_first = ring_size() - 1;
  }
  if (!closed) add_end(*chain.back(), runs_.back(), end == Cap::square ? 1 : 0);
  return corners;
}

// A tiny edge has no piece, so the curve runs along it, and a disc covers all that is near it.
void RawCurves::add_beside_tiny_edge(const Corner& corner, const PolygonalDisc& disc) {
  if (!is_tiny(corner.before)) add(corner.vertex, disc.beside(corner.before.direction));
  builder_.add(corner.vertex);
  if (!is_tiny(corner.after)) add(corner.vertex, disc.beside(corner.after.direction));
  if (discs_.empty() ||
      frame_.between(*discs_.back().first, corner.vertex).length() > 15 * frame_.error()) {
    discs_.emplace_back(&corner.vertex,
                        (is_tiny(corner.before) ? corner.after : corner.before).direction);
  }
}

// At a right turn the two quadrilaterals overlap in a kite. If each holds all of it, they share
// its diagonal as a radial segment. If not, each keeps its own radial segment, and the curve visits
// the vertex.
void RawCurves::add_dent(const Corner& corner, double free_length, const PolygonalDisc& disc) {
  const Displacement from = corner.before.direction;
  const Displacement to = corner.after.direction;
  const double slope = half_tangent(from, to);
  if (slope <= 4 && disc.radius() * std::max(slope, -from.cross(to)) <= free_length) {
    return add(corner.vertex, disc.beside(from, -slope));
  }
  add(corner.vertex, disc.beside(from));
  if (corner.vertex.is_double()) {
    builder_.add(corner.vertex);
  } else {
    // Crossings are dear to build on. A point behind both radial segments only adds two thin
    // triangles: it is 3 δ from the line of each, and the turn is over 10 δ, so it is less than a
    // radius away.
    const Displacement turn = to - from;
    const Displacement bisector = (from + to).right() + turn;  // Either term alone could vanish.
    add(corner.vertex, (-6 * frame_.error() / (turn.length() * bisector.length())) * bisector);
  }
  add(corner.vertex, disc.beside(to));
}

// A stretch of an arc that is all nearer to one other vertex is replaced by its chord.
void RawCurves::add_join(ChainView chain, std::size_t index, const Corner& corner,
                         const PolygonalDisc& disc) {
  fan_.clear();
  disc.add_join(corner.before.direction, corner.after.direction, fan_);
  neighbours_.clear();
  if (is_round_ && fan_.size() > 3) find_neighbours(chain, index);

  // The neighbour and the point are off by δ each, and are less than 2 and 4/3 away.
  const double slack = 16 * frame_.error();
  for (std::size_t i = 0; i < fan_.size();) {
    add(corner.vertex, fan_[i]);
    std::size_t next = i + 1;
    for (const Displacement neighbour : neighbours_) {
      const double bisector = neighbour.square() / 2 + slack;
      std::size_t end = i;
      while (end < fan_.size() && fan_[end].dot(neighbour) > bisector) ++end;
      if (end > next) next = end - 1;
    }
    i = next;
  }
}

void RawCurves::find_neighbours(ChainView chain, std::size_t index) {
  constexpr std::size_t span = 8;
  const std::size_t end = std::min(chain.size(), index + span + 1);
  for (std::size_t i = index - std::min(index, span); i < end; ++i) {
    if (i + 1 >= index && i <= index + 1) continue;  // These lie behind the whole arc.
    const Displacement neighbour = frame_.between(*chain[index], *chain[i]);
    if (neighbour.square() < 4) neighbours_.push_back(neighbour);
  }
}

void RawCurves::add_round_cap(const PolygonalDisc& disc) {
  fan_.clear();
  disc.add_arc(runs_.back().direction, -runs_.back().direction, fan_);
  for (const Displacement point : fan_) add(*end_, point);
}

void RawCurves::add_way_back(ChainView chain) {
  std::for_each(chain.rbegin(), chain.rend(), [&](const Point* point) { builder_.add(*point); });
}

std::uint32_t RawCurves::ring_size() {
  return static_cast<std::uint32_t>(builder_.data().points.size() - ring_begin_);
}

void RawCurves::close_ring() {
  builder_.add(builder_.data().points[ring_begin_]);
  builder_.end_path();
  ring_begin_ = builder_.data().points.size();
}

void RawCurves::end_ring(const PolygonalDisc& disc) {
  close_ring();
  for (const auto& [centre, direction] : discs_) add_dot(*centre, direction, disc, Cap::round);
  discs_.clear();
}

void RawCurves::add_dot(const Point& centre, Displacement direction, const PolygonalDisc& disc,
                        Cap cap) {
  if (cap == Cap::flat) return;
  fan_.clear();
  for (int quarter = 0; quarter < 4; ++quarter) {
    const Displacement next = -direction.right();
    if (cap == Cap::square) {
      fan_.push_back(disc.beside(direction, 1));
    } else {
      if (disc.is_inscribed()) fan_.push_back(disc.beside(direction));
      disc.add_arc(direction, next, fan_);
    }
    direction = next;
  }
  for (const Displacement point : fan_) add(centre, point);
  close_ring();
}

Geometry RawCurves::finish() && {
  builder_.close();
  return std::move(builder_).finish();
}

}  // namespace lamina::detail
