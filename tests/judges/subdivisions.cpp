// The subdivision of a result: its links, Euler's formula, and how it fits the result's polygons.
#include "judges.hpp"

#include <lamina/shape_overlay.hpp>
#include <lamina/subdivision.hpp>
#include <lamina/validity.hpp>

#include <algorithm>
#include <utility>

namespace lamina::test {
namespace {

/// The library's validator, and its main laws once more, so that a fault in it hides nothing.
void require_sound_links(const Dcel& dcel) {
  validate(dcel);
  for (const HalfEdge& edge : dcel.half_edges()) {
    REQUIRE(&edge.twin() != &edge && &edge.twin().twin() == &edge);
    REQUIRE(&edge.next().prev() == &edge && &edge.prev().next() == &edge);
    REQUIRE(&edge.next().origin() == &edge.target() && &edge.next().face() == &edge.face());
  }
  REQUIRE(dcel.vertices().size() + dcel.faces().size() ==
          dcel.edges().size() + 1 + dcel.component_count());
}

template <class Value>
std::vector<Value> polygons_in(const Value& value) {
  if (value.type() == Geometry::Type::polygon && !value.empty()) return {value};
  std::vector<Value> polygons;
  for (const Value& member : value.members()) {
    std::ranges::copy(polygons_in(member), std::back_inserter(polygons));
  }
  return polygons;
}

/// Each polygon of a result is one face, and each edge of a ring has that face on its left, no
/// polygon on its right, and no other edge on top of it.
template <class Map, class Value>
void require_faces_of_polygons(const Map& map, const Value& result) {
  std::vector<bool> is_covered(map.dcel().faces().size());
  for (const Face& face : map.dcel().faces()) is_covered[face.index()] = !map.layers(face).empty();
  REQUIRE(std::cmp_equal(std::ranges::count(is_covered, true), polygons_in(result).size()));
  for (const HalfEdge& edge : map.dcel().half_edges()) {
    if (!is_covered[edge.face().index()]) continue;
    const std::vector<EdgeSource> sources = map.input_edges(edge);
    REQUIRE(!is_covered[edge.twin().face().index()]);
    REQUIRE(sources.size() == 1 && sources[0].same_direction);
  }
}

}  // namespace

void require_sound(const ShapeOverlay& map) {
  require_sound_links(map.dcel());
  const Shape faces = map.polygons();
  REQUIRE(faces.members().size() + 1 == map.dcel().faces().size() && is_valid(faces));
}

void require_sound_subdivision(const Geometry& result) {
  const Subdivision map = overlay({result});
  try {
    require_sound_links(map.dcel());
    validate(map);
    require_faces_of_polygons(map, result);
  } catch (const std::exception& fault) {
    require(false, (std::string("the subdivision is sound: ") + fault.what()).c_str(), {result});
  }
}

void require_sound_subdivision(const Shape& result) {
  const ShapeOverlay map({result});
  require_sound(map);
  require_faces_of_polygons(map, result);
}

}  // namespace lamina::test
