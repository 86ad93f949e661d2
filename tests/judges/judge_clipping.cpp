// Clipping is held to the Boolean operations, which share only the sweep with it.
#include "judges.hpp"

#include <lamina/clip.hpp>
#include <lamina/features.hpp>

#include <algorithm>

namespace lamina::test {
namespace {

std::vector<Geometry> pieces_in(const Geometry& feature) {
  if (feature.empty()) return {};
  return feature.type() <= Geometry::Type::polygon ? std::vector{feature} : feature.members();
}

bool lies_within(const Point& point, const Point& from, const Point& to) {
  const Rational ax = exact_x(from) - exact_x(point);
  const Rational ay = exact_y(from) - exact_y(point);
  const Rational bx = exact_x(to) - exact_x(point);
  const Rational by = exact_y(to) - exact_y(point);
  return ax * by == ay * bx && ax * bx + ay * by < 0;
}

/// Whether pieces of the two lists, taken in turn, run along the path from its start to its end.
bool alternate_along(std::vector<Point> path, const std::vector<Geometry>& first,
                     const std::vector<Geometry>& second) {
  if (first.size() != second.size() && first.size() != second.size() + 1) return false;
  path.erase(std::unique(path.begin(), path.end()), path.end());
  Point pen = path[0];
  std::size_t next = 1;
  for (std::size_t i = 0; i < first.size() + second.size(); ++i) {
    const std::span<const Point> piece = (i % 2 == 0 ? first : second)[i / 2].path(0);
    if (piece[0] != pen) return false;
    for (const Point& point : piece.subspan(1)) {
      if (next == path.size()) return false;
      if (point == path[next]) {
        ++next;
      } else if (&point != &piece.back() || !lies_within(point, pen, path[next])) {
        return false;
      }
      pen = point;
    }
  }
  return !first.empty() && next == path.size();
}

void require_clipped_path(const std::vector<Point>& path, const Geometry& area) {
  const Geometry line = Geometry::line_string(path);
  const std::vector<Geometry> in = pieces_in(clip(line, area).members().at(0));
  const std::vector<Geometry> out = pieces_in(clip(line, area, Keep::outside).members().at(0));
  require(alternate_along(path, in, out) || alternate_along(path, out, in),
          "the pieces inside and outside make the path, in its order", {line, area});
  require(difference(Geometry::collect(in), area).empty(), "what is kept is inside", {line, area});
  require(same_point_set(Geometry::collect(out), difference(line, dissolve(area))),
          "what is kept outside is the difference", {line, area});
}

void require_split(const Geometry& features, const Geometry& zones) {
  const Pieces pieces = split(features, zones);
  const std::vector<Geometry> shapes = pieces.shapes.members();
  const std::vector<Geometry> each_zone = zones.members();
  const std::vector<Geometry> clipped = clip(features, zones).members();
  std::vector<std::vector<Geometry>> by_feature(clipped.size());
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    require_sound_subdivision(shapes[i]);
    by_feature.at(pieces.sources[i].feature).push_back(shapes[i]);
    for (std::size_t zone = 0; zone < each_zone.size(); ++zone) {
      require(difference(shapes[i], each_zone[zone]).empty() ==
                  std::ranges::binary_search(pieces.sources[i].zones, zone),
              "a piece lists the zones that hold it", {features, zones, shapes[i]});
    }
  }
  for (std::size_t i = 0; i < clipped.size(); ++i) {
    require(same_point_set(Geometry::collect(by_feature[i]), clipped[i]),
            "the pieces make the clipped feature", {features, zones});
  }
}

void require_rounded_together(const Geometry& area, const Geometry& zones) {
  const Geometry pieces = split(Geometry::collect({&area, 1}), zones).shapes;
  const Geometry rounded = round_features_to_doubles(pieces);
  const std::vector<Geometry> members = rounded.members();
  for (std::size_t i = 0; i < members.size(); ++i) {
    require(is_valid_result(members[i]), "a rounded piece is valid", {area, zones});
    require_sound_subdivision(members[i]);
    require(intersection(members[i], Geometry::collect({members.data(), i})).empty(),
            "rounded pieces do not overlap", {area, zones});
  }
}

}  // namespace

void judge_clipping(Dice& dice) {
  Sketcher sketcher(dice);
  const Geometry zones = Geometry::collect(std::vector{sketcher.polygons(), sketcher.polygons()});
  const std::vector<Point> path = sketcher.path(5);
  const Geometry area = sketcher.polygons();
  const Geometry features = Geometry::collect(std::vector{
      area, sketcher.polygons(), Geometry::line_string(path), Geometry::point(sketcher.point())});
  require_clipped_path(path, zones);
  for (const Keep keep : {Keep::inside, Keep::outside}) {
    const Operation same = keep == Keep::inside ? Operation::intersection : Operation::difference;
    const std::vector<Geometry> clipped = clip(features, zones, keep).members();
    for (const Geometry& feature : clipped) require_sound_subdivision(feature);
    for (const std::size_t i : {0, 1, 3}) {
      require(is_valid_result(clipped[i]) &&
                  same_point_set(clipped[i], combine(same, features.members()[i], zones)),
              "a feature is clipped as a Boolean operation would", {features, zones});
    }
  }
  require_split(features, zones);
  require_rounded_together(area, zones);
}

}  // namespace lamina::test
