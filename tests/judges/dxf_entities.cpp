#include "dxf_entities.hpp"

#include <cstdlib>
#include <sstream>

namespace lamina::test {
namespace {

/// The numbers of one entity, with those of the vertices that follow it.
struct DxfNumbers {
  std::vector<Point> points;
  std::vector<double> bulges;
  double x = 0;
  double radius = 0;
  bool is_closed = false;

  void take(int code, double value) {
    if (code == 10) x = value;
    if (code == 20) {
      points.emplace_back(x, value);
      bulges.push_back(0);
    }
    if (code == 40) radius = value;
    if (code == 42) bulges.back() = value;
    if (code == 70) is_closed = value == 1;
  }

  [[nodiscard]] std::vector<Arc> edges(const std::string& type) const {
    if (type == "POINT") return {Arc(points.at(0), points.at(0))};
    if (type == "CIRCLE") return {Arc::circle(points.at(0), radius)};
    const std::size_t first = type == "POLYLINE" ? 1 : 0;  // Its own point is no vertex.
    std::vector<Arc> path;
    for (std::size_t i = first; i + (is_closed ? 0 : 1) < points.size(); ++i) {
      const Point& to = points[i + 1 < points.size() ? i + 1 : first];
      path.push_back(bulges[i] == 0 ? Arc(points[i], to)
                                    : Arc::with_bulge(points[i], to, bulges[i]));
    }
    return path;
  }
};

}  // namespace

std::vector<DxfEntity> dxf_entities(const std::string& file) {
  std::istringstream lines(file.substr(file.find("\nENTITIES\n") + 10));
  std::vector<DxfEntity> entities;
  DxfNumbers numbers;
  for (std::string group, value; std::getline(lines, group) && std::getline(lines, value);) {
    const int code = std::stoi(group);
    if (code == 8) entities.back().layer = value;
    if (code >= 10 && code <= 70) numbers.take(code, std::strtod(value.c_str(), nullptr));
    if (code != 0 || value == "VERTEX" || value == "SEQEND") continue;
    if (!entities.empty()) entities.back().edges = numbers.edges(entities.back().type);
    if (value == "ENDSEC") break;
    entities.push_back({value, "", {}});
    numbers = {};
  }
  return entities;
}

}  // namespace lamina::test
