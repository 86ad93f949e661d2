#include "simplification.hpp"

#include <algorithm>

namespace lamina::detail {

Chain without_tiny_edges(ChainView path, const Frame& frame) {
  const double least = frame.tiny() + 2 * frame.error();
  Chain kept{path.front()};
  const auto is_apart = [&](const Point* point) {
    return frame.between(*kept.back(), *point).square() > least * least;
  };
  for (const Point* point : path.subspan(1)) {
    if (is_apart(point)) kept.push_back(point);
  }
  if (!is_closed(path)) return kept;
  while (kept.size() > 1 && !is_apart(path.back())) kept.pop_back();
  if (kept.size() > 1) kept.push_back(path.back());
  return kept;
}

// Graham's scan, with a limit on the length of a chord.
Chain bridged(ChainView chain, const Frame& frame, const PolygonalDisc& disc) {
  const double shortest = 2 * frame.tiny();
  const auto is_dent = [&](const Point& from, const Point& at, const Point& to) {
    const double square = frame.between(from, to).square();
    return square <= disc.longest_chord() * disc.longest_chord() && square >= shortest * shortest &&
           side(from, at, to) < 0;
  };
  const std::size_t fixed = is_closed(chain) ? 1 : 2;
  Chain kept;
  kept.reserve(chain.size());
  for (std::size_t i = 0; i < chain.size(); ++i) {
    while (kept.size() > fixed && i + fixed <= chain.size() &&
           is_dent(*kept[kept.size() - 2], *kept.back(), *chain[i])) {
      kept.pop_back();
    }
    kept.push_back(chain[i]);
  }
  return kept;
}

bool is_narrow(ChainView ring, const Frame& frame) {
  const auto extent = [&](Axis axis) {
    const auto [least, most] = std::minmax_element(
        ring.begin(), ring.end(),
        [axis](const Point* p, const Point* q) { return compare(*p, *q, axis) < 0; });
    const Displacement across = frame.between(**least, **most);
    // A vector that was too long for its frame is shortened, and then proves nothing.
    return across.square() < 0x1p118 && (axis == x_axis ? across.x : across.y) <= 2;
  };
  return extent(x_axis) || extent(y_axis);
}

}  // namespace lamina::detail
