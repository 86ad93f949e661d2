#include "judges.hpp"
#include "naive.hpp"

#include <lamina/validity.hpp>
#include <lamina/wkt.hpp>

namespace lamina::test {

bool truth(Operation operation, bool a, bool b) {
  const bool by_operation[] = {a || b, a && b, a && !b, a != b};
  return by_operation[static_cast<int>(operation)];
}

bool is_filled(Fill fill, int winding) {
  return fill == Fill::even_odd   ? winding % 2 != 0
         : fill == Fill::positive ? winding > 0
         : fill == Fill::negative ? winding < 0
                                  : winding != 0;
}

void require(bool condition, const char* claim, const std::vector<Geometry>& shown) {
  if (condition) return;
  std::string message = std::string("it is false that ") + claim;
  for (const Geometry& geometry : shown) message.append("\n").append(to_wkt(geometry));
  throw std::logic_error(message);
}

bool same_point_set(const Geometry& a, const Geometry& b) {
  return difference(a, b).empty() && difference(b, a).empty();
}

bool is_valid_result(const Geometry& geometry) {
  for (const auto& rings : NaiveShape(geometry).polygons) {
    for (std::size_t i = 0; i < rings.size(); ++i) {
      const std::vector<Exact>& ring = rings[i];
      const std::size_t size = ring.size() - 1;
      const std::size_t least = std::ranges::min_element(ring) - ring.begin();
      const Rational turn =
          naive_cross(ring[(least + size - 1) % size], ring[least], ring[least + 1]);
      if (turn.sign() != (i == 0 ? 1 : -1)) return false;
    }
  }
  // A collection is valid even if its polygons overlap.
  std::vector<Geometry> polygons = geometry.members();
  std::erase_if(polygons, [](const Geometry& g) { return g.type() != Geometry::Type::polygon; });
  return is_valid(geometry) && is_valid(Geometry::collect(polygons, Geometry::Type::multi_polygon));
}

}  // namespace lamina::test
