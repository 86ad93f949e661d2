#pragma once

#include <cstdint>
#include <functional>
#include <span>

namespace lamina::detail {

/// Cuts a closed walk into simple rings, in place: each return to a vertex closes one. Calls
/// close(ring, has_first_step) for each, with a span that lasts for the call. `vertex_of` gives
/// the vertex where a step starts, and `place_of` is scratch space by vertex, which may hold
/// anything.
template <class Step, class VertexOf, class Places, class Close>
void split_at_pinches(std::span<Step> walk, VertexOf vertex_of, Places& place_of, Close close) {
  std::uint32_t open = 0;  // The steps that are in no ring yet are kept at the front.
  bool has_first = true;
  const auto close_from = [&](std::uint32_t place) {
    close(std::span<const Step>(walk.subspan(place, open - place)), place == 0 && has_first);
    has_first &= place != 0;
    open = place;
  };
  for (const Step step : walk) {
    const std::uint32_t vertex = std::invoke(vertex_of, step);
    std::uint32_t& place = place_of[vertex];
    if (place < open && std::invoke(vertex_of, walk[place]) == vertex) close_from(place);
    place = open;
    walk[open++] = step;
  }
  close_from(0);
}

}  // namespace lamina::detail
