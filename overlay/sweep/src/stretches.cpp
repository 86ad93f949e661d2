// A sweep along each run, past the ends of its segments.
#include <lamina/internal/arrangement.hpp>

#include <array>
#include <queue>
#include <tuple>

namespace lamina::detail {

std::vector<Stretch> stretches_of(const Input& input,
                                  std::span<const IntervalIndex::Interval> segments) {
  using Ending = std::pair<std::uint64_t, std::uint32_t>;  // Where, and which segment.
  using Rival = std::tuple<Origin, std::uint64_t, std::uint32_t>;
  std::priority_queue<Ending, std::vector<Ending>, std::greater<>> endings;
  std::priority_queue<Rival, std::vector<Rival>, std::greater<>> rivals;  // Some may have ended.
  std::uint32_t edges = 0;
  std::array<std::uint32_t, 8> lines{};
  const auto count = [&](std::uint32_t segment, std::uint32_t change) {
    for (std::uint32_t i = segment, end = input.end_of_segment(segment); i < end; ++i) {
      const Path& path = input.paths[input.edges[i].path];
      edges += change;
      if (!path.is_ring() && path.layer < lines.size()) lines[path.layer] += change;
    }
  };

  std::vector<Stretch> stretches;
  for (auto next = segments.begin(); next != segments.end() || !endings.empty();) {
    const bool starts =
        next != segments.end() && (endings.empty() || next->begin < endings.top().first);
    const std::uint64_t place = starts ? next->begin : endings.top().first;
    for (; !endings.empty() && endings.top().first == place; endings.pop()) {
      count(endings.top().second, ~0U);
    }
    for (; next != segments.end() && next->begin == place; ++next) {
      count(next->value, 1);
      endings.emplace(next->end, next->value);
      rivals.emplace(input.origin(input.edges[next->value]), next->end, next->value);
    }
    while (!rivals.empty() && std::get<1>(rivals.top()) <= place) rivals.pop();
    if (edges == 0) continue;
    unsigned layers = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) layers |= (lines[i] != 0 ? 1U : 0U) << i;
    stretches.push_back(
        {place, std::get<2>(rivals.top()), edges, static_cast<std::uint8_t>(layers)});
  }
  return stretches;
}

}  // namespace lamina::detail
