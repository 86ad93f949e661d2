#include "reports.hpp"

#include "common/ascii.hpp"

#include <lamina/rational.hpp>

#include <algorithm>
#include <set>
#include <vector>

namespace lamina::io::dxf {
namespace {

constexpr std::size_t most_names = 20;
constexpr std::size_t most_lines_of_ends = 50;

std::string counted(std::size_t count, const std::string& thing) {
  return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::size_t most = most_names) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) {
    text += (i == 0 ? "" : i + 1 == items.size() ? " and " : ", ") + items[i];
  }
  return items.size() <= most ? text
                              : text + " and " + std::to_string(items.size() - most) + " more";
}

std::string in_digits(double value, int digits) {
  return to_decimal(to_rational(std::clamp(value, -detail::Box::largest, detail::Box::largest)),
                    digits);
}

std::string place_of(const Point& point) {
  const double noise = 1e-12 * detail::Box::of(point).magnitude();
  const auto shown = [&](double value) {
    return in_digits(std::abs(value) < noise ? 0 : value, 10);
  };
  return "(" + shown(point.x()) + " " + shown(point.y()) + ")";
}

std::string counted_entities(const std::map<std::string, std::size_t>& counts) {
  std::vector<std::string> kinds;
  kinds.reserve(counts.size());
  for (const auto& [what, count] : counts) kinds.push_back(std::to_string(count) + " " + what);
  return listed(kinds);
}

std::string layers_of(const ModelSpace& space) {
  std::vector<std::string> names;
  for (const auto& [key, layer] : space.layers) names.push_back(excerpt(layer.name));
  return listed(names);
}

std::string hidden_layers_of(const ModelSpace& space) {
  std::vector<std::string> names;
  for (const std::string& name : space.hidden_layers) names.push_back(excerpt(name));
  return "layers that are frozen, off or not plotted: " + listed(names) + "; --layer reads them";
}

/// Why a drawing has no strokes, and what to do about it. Nothing if it is simply empty.
std::string cause_of_no_strokes(const Document& document, const ModelSpace& space,
                                const ReadOptions& options) {
  if (!space.hidden_layers.empty()) return "there are outlines only on " + hidden_layers_of(space);
  if (!space.skipped.empty()) {
    return std::string(options.layers.empty() ? "the model space has"
                                              : "the layers that were picked have") +
           " no lines, arcs or curves, only " + counted_entities(space.skipped) +
           "; explode what is to be cut into outlines first";
  }
  if (!options.layers.empty() && !space.layers.empty()) {
    return "there is nothing on the layers that were picked; the drawing uses " + layers_of(space);
  }
  if (space.in_paper_space > 0) {
    return "the model space is empty, but paper space holds " +
           counted(space.in_paper_space, "object") +
           "; move the part to the model space (CHSPACE or "
           "EXPORTLAYOUT in AutoCAD), or export it there";
  }
  for (const auto& [name, block] : document.blocks) {
    if (block.records.empty() || name.starts_with('_') || name.starts_with('*')) continue;
    return "the model space is empty, but the block " +
           excerpt(document.encoding.decode(block.head.text(2))) +
           " is not; insert it in the model space";
  }
  return "";
}

void report_layers(Reading& reading, const ModelSpace& space, const ReadOptions& options) {
  std::set<const DrawingLayer*> used;
  for (const PlacedStroke& stroke : space.strokes) used.insert(stroke.layer);
  if (!space.hidden_layers.empty()) reading.warn("skipped the " + hidden_layers_of(space));
  for (const std::string& name : options.layers) {
    const auto layer = space.layers.find(folded(name));
    if (layer != space.layers.end() && used.contains(&layer->second)) continue;
    reading.warn("there is no stroke on the layer " + excerpt(name) + "; the drawing uses " +
                 layers_of(space));
  }
}

/// The gaps, each by its two ends, and what settles them.
std::string doubt_about_gaps(std::vector<detail::Gap> gaps) {
  std::ranges::stable_sort(gaps, std::greater(), &detail::Gap::width);
  std::vector<std::string> places;
  for (const detail::Gap& gap : gaps) {
    const auto [from, to] = std::minmax(gap.from, gap.to);
    places.push_back("from " + place_of(from.point()) + " to " + place_of(to.point()));
  }
  places.erase(std::unique(places.begin(), places.end()), places.end());
  // A width is within a few ulps of the true one, unless it is a short number and so is exact.
  const double width = gaps[0].width;
  const bool is_short =
      std::ldexp(width, 20) == std::floor(std::ldexp(width, 20)) && width < 0x1p20;
  return "an outline may or may not be meant to close: it is open " + listed(places, 8) +
         "; --weld " + rounded_up(is_short ? width : width * (1 + 0x1p-40)) +
         " closes it, and --open takes the chains as open paths";
}

std::string doubt_about_crossings(const Welding& welding) {
  std::vector<std::string> places;
  for (const Point& place : welding.crossings) places.push_back(place_of(place));
  return "a ring crosses the outline of a part at " + listed(places, 8) +
         "; --fill nonzero or --fill evenodd says what they cover, and --layer picks among them";
}

/// A line for each gap, the narrowest first.
void report_open_ends(Reading& reading, const Welding& welding) {
  std::map<double, std::vector<std::string>> by_distance;
  for (const OpenEnd& end : welding.open_ends) {
    by_distance[end.closing_distance.value_or(HUGE_VAL)].push_back(place_of(end.place));
  }
  if (by_distance.empty()) return;
  const std::vector<Shape> members = welding.shape.members();
  const std::size_t paths = std::ranges::count(members, Shape::Type::line_string, &Shape::type);
  reading.warn(counted(paths, "chain") + " did not close, and " +
               (paths == 1 ? "is read as a path" : "are read as paths") +
               "; an SVG picture marks the " + counted(welding.open_ends.size(), "open end"));
  std::size_t lines = 0;
  for (const auto& [distance, places] : by_distance) {
    if (++lines > most_lines_of_ends) {
      return reading.warn("the other open ends are further apart, or have no partner");
    }
    reading.warn((places.size() == 1 ? "open end at " : "open ends at ") +
                 listed(places, 2 * most_lines_of_ends) +
                 (distance == HUGE_VAL ? ": no other free end is left to join"
                                       : ": --weld " + rounded_up(distance) + " would join them"));
  }
}

}  // namespace

std::string rounded_up(double value) {
  const Rational exact = to_rational(value);
  const std::string nearest = to_decimal(exact, 3);
  return read_rational(nearest) >= exact ? nearest : to_decimal(exact * 1006 / 1000, 3);
}

void report_contents(Reading& reading, const Document& document, const ModelSpace& space,
                     const ReadOptions& options) {
  if (space.strokes.empty()) {
    const std::string cause = cause_of_no_strokes(document, space, options);
    if (cause.empty()) return reading.warn("the model space is empty");
    reading.fail_as_a_whole(cause);
  }
  report_layers(reading, space, options);
  if (!space.skipped.empty()) {
    reading.warn("skipped " + counted_entities(space.skipped) +
                 "; only lines, arcs and curves are read");
  }
  if (space.in_paper_space > 0) {
    reading.warn("skipped " + counted(space.in_paper_space, "object") +
                 " in paper space; only the model space is read");
  }
  if (space.with_width > 0) {
    reading.warn("ignored the width of " + counted(space.with_width, "polyline") +
                 "; an offset can restore it");
  }
}

void refuse_sloping(Reading& reading, const PlacedStroke& stroke) {
  reading.fail(
      stroke.record->place(),
      "this " + folded(stroke.record->type) + " on the layer " + excerpt(stroke.layer->name) +
          " is not parallel to the XY plane, like much of the drawing; turn or flatten the "
          "drawing into that plane (FLATTEN in AutoCAD), or pick other layers with --layer");
}

void report_heights(Reading& reading, double least, double greatest) {
  reading.warn("the strokes lie at heights from " + in_digits(least, 6) + " to " +
               in_digits(greatest, 6) + ", and are read as seen from above");
}

void report_annotation(Reading& reading, const ModelSpace& space) {
  for (const auto& [why, counts] : space.left_out) {
    reading.warn("skipped " + counted_entities(counts) + " " + why);
  }
}

void report_welding(Reading& reading, const detail::DrawingWelding& welded,
                    const ReadOptions& options) {
  const Welding& welding = welded.welding;
  std::vector<std::string> doubts;
  if (!welded.gaps_in_doubt.empty() && !options.open) {
    doubts.push_back(doubt_about_gaps(welded.gaps_in_doubt));
  }
  if (!welding.crossings.empty()) doubts.push_back(doubt_about_crossings(welding));
  if (!doubts.empty() && !options.marks_doubts) {
    reading.fail_as_a_whole(doubts.front() + (doubts.size() > 1 ? "; also, " + doubts.back() : "") +
                            "; an SVG picture marks the places");
  }
  for (const std::string& doubt : doubts) reading.warn(doubt);

  if (welding.doubled > 0) reading.warn("dropped " + counted(welding.doubled, "doubled stroke"));
  if (welding.gaps > 0) {
    reading.warn("closed " + counted(welding.gaps, "gap") + " of at most " +
                 in_digits(welding.largest_gap, 3));
  }
  if (welding.trimmed > 0) {
    reading.warn("trimmed " + counted(welding.trimmed, "edge") + " that ran past a corner");
  }
  if (welding.collapsed > 0) {
    reading.warn("dropped " + counted(welding.collapsed, "stroke") + " of no length");
  }
  if (welding.curls > 0) {
    reading.warn("dropped " + counted(welding.curls, "hairline loop") +
                 " where an outline crosses itself; --weld 0 keeps all");
  }
  if (!options.open) report_open_ends(reading, welding);
}

}  // namespace lamina::io::dxf
