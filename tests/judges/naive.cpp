#include "naive.hpp"

#include <algorithm>

namespace lamina::test {
namespace {

int winding_number(const std::vector<Exact>& ring, const Exact& point) {
  int winding = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Exact& a = ring[i];
    const Exact& b = ring[(i + 1) % ring.size()];
    if ((a.second <= point.second) == (b.second <= point.second)) continue;
    const int rise = b.second > a.second ? 1 : -1;
    if (naive_cross(a, b, point).sign() == rise) winding += rise;
  }
  return winding;
}

Exact along(const ExactEdge& edge, const Rational& t) {
  const auto& [a, b] = edge;
  return {a.first + t * (b.first - a.first), a.second + t * (b.second - a.second)};
}

}  // namespace

Rational naive_cross(const Exact& a, const Exact& b, const Exact& c) {
  return (b.first - a.first) * (c.second - a.second) - (b.second - a.second) * (c.first - a.first);
}

bool naive_on_segment(const Exact& point, const ExactEdge& edge) {
  const auto [least, greatest] = std::minmax(edge.first, edge.second);
  return least <= point && point <= greatest && naive_cross(least, greatest, point) == 0;
}

std::vector<bool> naive_cut_out_holes(const RingSamples& rings) {
  std::vector<bool> is_cut_out(rings.size());
  for (std::size_t hole = 1; hole < rings.size(); ++hole) {
    for (std::size_t other = 0; other < rings.size(); ++other) {
      const auto occurs = [&](bool in_hole, bool in_other) {
        for (std::size_t i = 0; i < rings[hole].size(); ++i) {
          if (rings[hole][i] == in_hole && rings[other][i] == in_other) return true;
        }
        return false;
      };
      if (other != hole && occurs(true, true) && occurs(true, false) == occurs(false, true)) {
        is_cut_out[hole] = true;
      }
    }
  }
  return is_cut_out;
}

bool naive_polygon_covers(const std::vector<bool>& is_in, const std::vector<bool>& is_cut_out) {
  bool in_cut_shell = !is_in.empty() && is_in[0];
  bool is_odd = false;
  for (std::size_t i = 1; i < is_in.size(); ++i) {
    if (is_in[i] && is_cut_out[i]) in_cut_shell = false;
    if (is_in[i] && !is_cut_out[i]) is_odd = !is_odd;
  }
  return in_cut_shell != is_odd;
}

NaiveShape::NaiveShape(const Geometry& geometry, Fill fill) : fill_(fill) {
  add(geometry);
  for (const auto& rings : polygons) {
    RingSamples samples(rings.size());
    if (rings.size() > 1 && fill == Fill::polygons) {
      NaiveShape outlines{Geometry()};
      outlines.polygons = {rings};
      const NaiveOverlay faces({outlines});
      for (const ExactEdge& edge : faces.edges) {
        const auto [left, right] = faces.beside(edge);
        for (std::size_t i = 0; i < rings.size(); ++i) {
          samples[i].push_back(winding_number(rings[i], left) != 0);
          samples[i].push_back(winding_number(rings[i], right) != 0);
        }
      }
    }
    is_cut_out_.push_back(naive_cut_out_holes(samples));
  }
}

void NaiveShape::add(const Geometry& geometry) {
  if (geometry.type() > Geometry::Type::polygon) {
    for (const Geometry& member : geometry.members()) add(member);
    return;
  }
  auto& paths = geometry.type() == Geometry::Type::polygon ? polygons.emplace_back() : lines;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    std::ranges::transform(geometry.path(i), std::back_inserter(paths.emplace_back()), exact);
  }
}

bool NaiveShape::area_covers(const Exact& point) const {
  int sum = 0;
  bool covered = false;
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    std::vector<bool> is_in;
    for (const std::vector<Exact>& ring : polygons[i]) {
      const int winding = winding_number(ring, point);
      sum += winding;
      is_in.push_back(winding != 0);
    }
    covered = covered || naive_polygon_covers(is_in, is_cut_out_[i]);
  }
  const bool by_rule[] = {covered, sum % 2 != 0, sum != 0, sum > 0, sum < 0};
  return by_rule[static_cast<int>(fill_)];
}

bool NaiveShape::line_or_point_holds(const Exact& point) const {
  for (const std::vector<Exact>& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      if (naive_on_segment(point, {line[i], line[i > 0 ? i - 1 : 0]})) return true;
    }
  }
  return false;
}

NaiveOverlay::NaiveOverlay(const std::vector<NaiveShape>& shapes) {
  const auto add_path = [&](const std::vector<Exact>& path, bool closes) {
    vertices.insert(path.begin(), path.end());
    for (std::size_t i = closes ? 0 : 1; i < path.size(); ++i) {
      segments.insert(std::minmax(path[i], path[(i + path.size() - 1) % path.size()]));
    }
  };
  for (const NaiveShape& shape : shapes) {
    for (const auto& line : shape.lines) add_path(line, false);
    for (const auto& rings : shape.polygons) {
      for (const auto& ring : rings) add_path(ring, true);
    }
  }

  for (auto first = segments.begin(); first != segments.end(); ++first) {
    for (auto second = segments.begin(); second != first; ++second) {
      const Rational start = naive_cross(second->first, second->second, first->first);
      const Rational end = naive_cross(second->first, second->second, first->second);
      if (start.sign() * end.sign() >= 0) continue;
      const Exact point = along(*first, start / (start - end));
      if (naive_on_segment(point, *second)) vertices.insert(point);
    }
  }
  for (const ExactEdge& segment : segments) {
    const Exact* previous = nullptr;
    for (const Exact& vertex : vertices) {
      if (!naive_on_segment(vertex, segment)) continue;
      if (previous != nullptr) edges.emplace(*previous, vertex);
      previous = &vertex;
    }
  }
}

// Goes out from the middle along the normal, less far than to the line of any other edge.
std::pair<Exact, Exact> NaiveOverlay::beside(const ExactEdge& edge) const {
  const Exact start = middle(edge);
  const ExactEdge normal{start,
                         {start.first - (edge.second.second - edge.first.second),
                          start.second + (edge.second.first - edge.first.first)}};
  Rational reach = 1;
  for (const auto& [a, b] : segments) {
    const Rational here = naive_cross(a, b, start);
    const Rational change = naive_cross(a, b, normal.second) - here;
    if (here != 0 && change != 0) reach = std::min<Rational>(reach, abs(here / change));
  }
  return {along(normal, reach / 2), along(normal, -reach / 2)};
}

}  // namespace lamina::test
