// Prints answers that would change if the system, the compiler, the caller's flags or the
// floating-point mode leaked in. tests/install/run and scripts/cross compare them.
//
// usage: answers [nearest|upward|downward|zero]
#include <lamina/lamina.hpp>

#include <algorithm>
#include <cfenv>
#include <iostream>
#include <map>
#include <string>

namespace {

void print_answers(const std::string& first, const std::string& second) {
  const lamina::Geometry a = lamina::read_wkt(first);
  const lamina::Geometry b = lamina::read_wkt(second);
  const lamina::Geometry both = lamina::intersection(a, b);
  const lamina::Geometry rounded = lamina::round_to_doubles(both);
  lamina::Region stock{a};
  stock -= lamina::Region{b};
  const lamina::Subdivision map = lamina::overlay({a, b});

  for (const lamina::Geometry& geometry :
       {both, rounded, lamina::from_arrays(lamina::to_arrays<double>(rounded)), stock.geometry(),
        lamina::round_to_grid(both, lamina::Rational(1, 7)), lamina::round_to_doubles(map)}) {
    std::cout << lamina::to_wkt(geometry) << '\n';
  }
  std::cout << lamina::to_decimal(lamina::area(both)) << ' ' << stock.perimeter() << ' '
            << lamina::relate(a, rounded).matrix() << ' ' << lamina::is_valid(rounded) << '\n';
  for (const lamina::Point& point : rounded.path(0)) {
    std::cout << map.features(map.locate(point)).size() << (point < b.path(0)[0])
              << static_cast<int>(lamina::orientation(b.path(0)[0], b.path(0)[1], point)) << ' ';
  }
  std::cout << '\n';
}

/// Near ties, on which a filter that rounds in another way would answer wrongly.
void print_answers(const lamina::Case& input) {
  const lamina::Geometry exact = lamina::combine(input.operation, input.a, input.b);
  std::cout << lamina::to_wkt(exact, {.exact = true}) << '\n'
            << lamina::to_wkt(lamina::round_to_doubles(exact)) << '\n';
}

void print_offsets_and_triangles(const lamina::Case& input) {
  const lamina::Geometry both = lamina::unite(input.a, input.b);
  for (const lamina::Geometry& geometry :
       {lamina::offset(both, 0.3), lamina::offset(both, -0.01),
        lamina::triangulate(both).polygons(), lamina::voronoi(input.a.path(0)).cells,
        lamina::minkowski_sum(input.a, input.b)}) {
    std::cout << lamina::to_wkt(geometry) << '\n';
  }
}

/// The ends of an ARC come from its angles, and an ELLIPSE is fitted with arcs.
lamina::Shape drawing(int number) {
  const std::string n = std::to_string(number);
  std::string text = "0 SECTION 2 ENTITIES 0 ARC 10 0." + n + " 20 0 40 1.7 50 " + n + ".3 51 2" +
                     n + " 0 CIRCLE 10 0.1 20 0." + n + " 40 0.9 0 ELLIPSE 10 1 20 0." + n +
                     " 11 1.3 21 0.4 40 0.6 0 ENDSEC 0 EOF ";
  std::ranges::replace(text, ' ', '\n');
  return lamina::read_layer(text, {.arcs = true, .fill = lamina::Fill::even_odd}).as_shapes();
}

void print_arcs(const lamina::Shape& a, const lamina::Shape& b) {
  const lamina::Shape exact = lamina::symmetric_difference(a, b);
  for (const lamina::Shape& shape :
       {lamina::round_to_doubles(exact), lamina::offset(a, 0.1), lamina::offset(exact, -0.02)}) {
    std::cout << lamina::to_wkt(shape) << '\n';
  }
  std::cout << lamina::to_wkt(lamina::flatten(exact, 0.01)) << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  const std::map<std::string, int> modes{{"nearest", FE_TONEAREST},
                                         {"upward", FE_UPWARD},
                                         {"downward", FE_DOWNWARD},
                                         {"zero", FE_TOWARDZERO}};
  const int mode = modes.at(argc > 1 ? argv[1] : "nearest");
  std::fesetround(mode);

  for (const std::string e : {"", ".1", "e-160", "e-320", "e300"}) {
    const auto point = [&](int x, int y) {
      return std::to_string(x).append(e).append(" ").append(std::to_string(y)).append(e);
    };
    print_answers("POLYGON ((" + point(0, 0) + ", " + point(4, 0) + ", " + point(4, 4) + ", " +
                      point(0, 4) + "))",
                  "POLYGON ((" + point(1, 1) + ", " + point(7, 2) + ", " + point(2, 5) + "))");
  }
  for (const lamina::Family family : lamina::all_families()) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      print_answers(lamina::generate(family, seed, lamina::Shapes::any_polygons));
    }
  }
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    print_offsets_and_triangles(lamina::generate(lamina::all_families()[seed % 3], seed));
  }
  for (int i = 10; i < 20; ++i) print_arcs(drawing(i), drawing(i + 27));
  return std::fegetround() == mode ? 0 : 1;
}
