// One side of a path: the edges of its whole offset that came from that side of a raw curve.
#include "simplification.hpp"
#include "straight.hpp"
#include "stroker.hpp"

#include <lamina/boolean.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// Where on the raw curves an edge of the boundary lies.
struct Station {
  enum class Kind {
    right,
    cut,  ///< Across a section's end. It shows only as a step of a few δ in one side or the other.
    other,
  };

  Kind kind;
  std::pair<std::uint32_t, std::uint32_t> place;  ///< The section, and the edge of its raw curve.
};

struct Portion {
  std::pair<std::uint32_t, std::uint32_t> place;
  std::vector<Point> points;
};

class SectionedPath {
 public:
  /// With `is_reversed`, the caller will turn the result round.
  SectionedPath(ChainView path, bool is_reversed, const Stroker& stroker, const Options& options)
      : is_reversed_(is_reversed) {
    stroker.cover_in_sections(
        path, Stroker::Sides::right_in_front, options,
        [&](const Stroker::Section& section, const Stroker::Layout& layout, const Geometry& area) {
          report_share(options, 0, 1);
          areas_.push_back(area);
          ends_.push_back({layout, section.starts_at_cut, section.ends_at_cut});
        });
    whole_ = dissolve(Geometry::collect(areas_), with_fill(options, Fill::polygons));
  }

  [[nodiscard]] const Geometry& whole() const { return whole_; }

  [[nodiscard]] Station station(std::size_t ring, std::size_t edge) const {
    const Origin in_section = whole_.origin(ring, edge).value();
    const Origin raw = areas_[in_section.feature].origin(in_section.ring, in_section.edge).value();
    const Ends& ends = ends_[in_section.feature];
    const auto kind = [&] {
      if (raw.ring != 0) return Station::Kind::other;
      if (raw.edge < ends.layout.end_of_right) return Station::Kind::right;
      const bool is_cut = (ends.ends_at_cut && raw.edge == ends.layout.end_of_right) ||
                          (ends.starts_at_cut && raw.edge == ends.layout.last_edge);
      return is_cut ? Station::Kind::cut : Station::Kind::other;
    };
    return {kind(), place_of(in_section.feature, raw.edge)};
  }

 private:
  /// The side of a closed path ends with the corner at its start, so a reversed one begins with it.
  /// A whole raw curve has that corner first. In sections it comes last, before the first edge is
  /// drawn once more. What must move to the front gets the section 0, and the others count from 1.
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> place_of(std::uint32_t section,
                                                                 std::uint32_t edge) const {
    const Stroker::Layout& layout = ends_[section].layout;
    const bool closes_path = section + 1 == ends_.size() && ends_[section].ends_at_cut;
    const std::uint32_t front =
        is_reversed_ ? layout.corners.start_of_last : layout.end_of_right - 1;
    if (closes_path && edge >= front) return {0, edge};
    const bool moves_to_back = !is_reversed_ && edge < layout.corners.end_of_first;
    return {section + 1, moves_to_back ? edge + layout.end_of_right : edge};
  }

  struct Ends {
    Stroker::Layout layout;
    bool starts_at_cut;
    bool ends_at_cut;
  };

  bool is_reversed_;
  std::vector<Geometry> areas_;
  std::vector<Ends> ends_;
  Geometry whole_;
};

/// One raw edge can carry several stretches. Whether the edge that starts `line` comes before a
/// point of the same raw edge.
bool comes_before(std::span<const Point> line, const Point& other) {
  return less(line[0], line[1]) ? less(line[0], other) : less(other, line[0]);
}

/// The boundary has the area on its left, as the right side has its path, so they run the same way.
void add_stretches(std::span<const Point> ring, const std::vector<Station>& stations,
                   std::vector<Portion>& stretches) {
  // Start at an edge that is left out, or else at the one that comes first along the path.
  const auto rank = [&](std::size_t i) {
    const Station& station = stations[i];
    return std::pair(station.kind == Station::Kind::other ? -1 : static_cast<int>(station.kind),
                     station.place);
  };
  std::size_t start = 0;
  for (std::size_t i = 1; i < stations.size(); ++i) {
    if (rank(i) < rank(start) ||
        (rank(i) == rank(start) && comes_before(ring.subspan(i), ring[start])))
      start = i;
  }
  bool is_open = false;
  for (std::size_t step = 0; step < stations.size(); ++step) {
    const std::size_t i = (start + step) % stations.size();
    if (stations[i].kind == Station::Kind::other) is_open = false;
    if (stations[i].kind == Station::Kind::right && !is_open) {
      stretches.push_back({stations[i].place, {ring[i]}});
      is_open = true;
    }
    if (is_open) stretches.back().points.push_back(ring[i + 1]);
  }
}

}  // namespace

// The left side is the right side of the way back.
std::vector<std::vector<Point>> one_side(ChainView path, bool is_left, const Band& band,
                                         const Options& options) {
  OffsetOptions style = band.style;
  style.cap = Cap::round;
  const Frame frame(band, reach_of(style));
  const Stroker stroker(frame, style);
  const Chain chain = without_tiny_edges(is_left ? ChainView(reversed(path)) : path, frame);
  stroker.check_size({}, {&chain, 1}, band, options);
  const SectionedPath sections(chain, is_left, stroker, options);

  std::vector<Portion> stretches;
  for (std::size_t i = 0; i < sections.whole().path_count(); ++i) {
    const std::span<const Point> ring = sections.whole().path(i);
    std::vector<Station> stations(ring.size() - 1);
    for (std::size_t edge = 0; edge < stations.size(); ++edge) {
      stations[edge] = sections.station(i, edge);
    }
    add_stretches(ring, stations, stretches);
  }
  std::sort(stretches.begin(), stretches.end(), [](const Portion& a, const Portion& b) {
    return a.place != b.place ? a.place < b.place : comes_before(a.points, b.points[0]);
  });
  std::vector<std::vector<Point>> lines;
  lines.reserve(stretches.size());
  for (Portion& stretch : stretches) lines.push_back(std::move(stretch.points));
  if (is_left) {
    std::reverse(lines.begin(), lines.end());
    for (std::vector<Point>& line : lines) std::reverse(line.begin(), line.end());
  }
  return lines;
}

}  // namespace lamina::detail
