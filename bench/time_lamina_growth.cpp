// Jobs on which a careless search, referee, rounding or test of planarity is quadratic. Each makes
// its own input, of a size in proportion to count=N, and fails if the answer is wrong.
#include "harness.hpp"

#include <lamina/graph.hpp>
#include <lamina/map.hpp>
#include <lamina/measure.hpp>
#include <lamina/region.hpp>
#include <lamina/rounding.hpp>
#include <lamina/subdivision.hpp>
#include <lamina/verify.hpp>
#include <lamina/weld.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <sstream>
#include <stdexcept>

namespace bench {
namespace {

using lamina::Geometry;
using lamina::Operation;
using lamina::Point;
using lamina::Rational;
using lamina::Region;
using lamina::Subdivision;

int count_of(Run& run) {
  run.report("size", run.setting("count"));
  return static_cast<int>(run.setting("count"));
}

void expect(bool is_right) {
  if (!is_right) throw std::runtime_error("the answer is wrong");
}

template <class Make>
std::vector<Geometry> each_of(int count, Make make) {
  std::vector<Geometry> all;
  all.reserve(count);
  for (int i = 0; i < count; ++i) all.push_back(make(i));
  return all;
}

template <class Number>
Geometry rectangle(Number left, Number low, Number right, Number high) {
  return Geometry::polygon({{{left, low}, {right, low}, {right, high}, {left, high}}});
}

void time_verdict(Run& run, const Geometry& input, const Geometry& result,
                  const std::optional<Rational>& tolerance) {
  expect(
      run.time([&] { return verify(Operation::unite, input, {}, result, tolerance); }).is_right());
}

/// Nested rectangles whose lower edges lie along one line, against their union with that line
/// moved.
void verify_nested(Run& run) {
  const int count = count_of(run);
  const Geometry rectangles = Geometry::collect(
      each_of(count, [](int i) { return rectangle(-i - 1.0, 0.0, i + 1.0, i + 1.0); }));
  time_verdict(run, rectangles, rectangle<double>(-count, 0.25, count, count), Rational(1, 2));
}

/// Lines through (1/3, 1/3), rounded to doubles.
void verify_pencil(Run& run) {
  const int count = count_of(run);
  const Geometry lines = Geometry::collect(each_of(count, [&](int i) {
    const int x = i - count / 2;
    return Geometry::line_string(std::vector<Point>{{-x, -count}, {1 + 2 * x, 1 + 2 * count}});
  }));
  time_verdict(run, lines, round_to_doubles(dissolve(lines)), std::nullopt);
}

/// Wedges whose tips share a cell of a grid.
void verify_wedges(Run& run) {
  const int count = count_of(run);
  const auto at = [&](double radius, double step) {
    const double angle = 2 * std::numbers::pi * step / count;
    return Point(radius * std::cos(angle), radius * std::sin(angle));
  };
  const Geometry wedges = Geometry::collect(each_of(count, [&](int i) {
    return Geometry::polygon({{at(0.4, i + 0.25), at(2 * count, i), at(2 * count, i + 0.5)}});
  }));
  time_verdict(run, wedges, round_to_grid(wedges, 1), Rational(1, 2));
}

/// Long false strips beside a saw, which only its many short edges together excuse.
void verify_saw(Run& run) {
  const int count = count_of(run);
  std::vector<Point> ring{{count, count}, {0, count}};
  for (int x = 0; x <= count; ++x) ring.emplace_back(x, x % 2);
  const Geometry saw = Geometry::polygon({ring});
  std::vector<Geometry> result =
      each_of(count / 16, [&](int i) { return rectangle(0, -2 * i - 2, count, -2 * i - 1); });
  result.push_back(saw);
  time_verdict(run, saw, Geometry::collect(result), Rational(count, 7));
}

/// Long parallel diagonal strips in random order, with ragged=1 of many lengths, and places there.
struct Hatch {
  explicit Hatch(Run& run) {
    const int count = count_of(run);
    std::mt19937_64 random(1);
    std::uniform_real_distribution share(0.0, 1.0);
    const double height = 4.0 * count;
    const double most = run.setting("ragged") * height / 2;
    strips = each_of(count, [&](int i) {
      const double low = std::floor(most * share(random));
      const double high = height - std::floor(most * share(random));
      const double x = 4.0 * i;
      return Geometry::polygon(
          {{{x + low, low}, {x + low + 2, low}, {x + high + 2, high}, {x + high, high}}});
    });
    std::shuffle(strips.begin(), strips.end(), random);
    for (int i = 0; i < count; ++i) {
      const double y = height * share(random);
      places.emplace_back(y + height * share(random), y);
    }
  }

  std::vector<Geometry> strips;
  std::vector<Point> places;
};

void locate_in_hatch(Run& run) {
  const Hatch hatch(run);
  const Geometry all = Geometry::collect(hatch.strips);
  const Subdivision map = lamina::overlay({all});
  run.time([&] {
    const Region region(all);
    for (const Point& place : hatch.places) {
      expect((map.locate(place) == map.unbounded_face()) ==
             (region.locate(place) == lamina::Containment::outside));
    }
    return region.edge_count();
  });
}

/// Adds the strips to a region one by one, and then cuts a small square at each place.
void cut_hatch(Run& run) {
  const Hatch hatch(run);
  run.report("edges", run.time([&] {
    Region region;
    for (const Geometry& strip : hatch.strips) region |= Region(strip);
    for (const Point& p : hatch.places) {
      region -= Region(rectangle(p.x(), p.y(), p.x() + 3, p.y() + 3));
    }
    return region.edge_count();
  }));
}

/// Inserts the strips into a map one by one, and then a short segment at each place.
void insert_hatch(Run& run) {
  const Hatch hatch(run);
  run.report("faces", run.time([&] {
    Subdivision map;
    for (const Geometry& strip : hatch.strips) map.insert_polyline(strip.path(0));
    for (const Point& p : hatch.places) map.insert(lamina::Segment{p, {p.x() + 5, p.y()}});
    return map.faces().size();
  }));
}

/// Squares at integers that all have the same nearest doubles.
void snap_in_one_ulp(Run& run) {
  const int count = count_of(run);
  const int side = static_cast<int>(std::sqrt(count));
  const Rational far = lamina::to_rational(0x1p70);
  const Geometry squares = Geometry::collect(each_of(count, [&](int i) {
    const Rational x = far + i % side * 10;
    const Rational y = far + i / side * 10;
    return rectangle<Rational>(x, y, x + 5, y + 5);
  }));
  expect(area(run.time([&] { return round_to_grid(squares, 2); })) == 36 * count);
}

/// Thin strips that start in one cell, and each pass the ends of all shorter ones.
void snap_bundle(Run& run) {
  const int count = count_of(run);
  const Geometry strips = Geometry::collect(each_of(count, [&](int i) {
    return rectangle(0.0, 0.4 * i / count, i + 1.0, 0.4 * (i + 0.5) / count);
  }));
  expect(run.time([&] { return round_to_grid(strips, 1); }).empty());
}

/// A grid graph, so many vertices wide. With twist=1 its ends are joined as a Möbius band.
void embed_grid(Run& run) {
  const auto width = static_cast<std::uint32_t>(run.setting("width", std::sqrt(count_of(run))));
  const std::uint32_t vertices = count_of(run) / width * width;
  const bool has_twist = run.setting("twist") != 0;
  std::vector<lamina::VertexPair> edges;
  for (std::uint32_t i = 0; i < vertices; ++i) {
    if (i % width > 0) edges.emplace_back(i - 1, i);
    if (i >= width || has_twist) edges.emplace_back(i >= width ? i - width : vertices - 1 - i, i);
  }
  expect(run.time([&] {
    try {
      return lamina::embed(vertices, edges).faces().size() == edges.size() - vertices + 2 &&
             !has_twist;
    } catch (const lamina::NotPlanar&) {
      return has_twist;
    }
  }));
}

void time_loading(Run& run, const Geometry& features) {
  std::ostringstream saved;
  write_map(saved, lamina::overlay_layers({{features}}));
  const std::string file = saved.str();
  run.report("features", run.time([&] { return lamina::read_layer(file); }).properties.size());
}

/// The map of slanted squares that each overlap their neighbours.
void load_tiles(Run& run) {
  const int side = static_cast<int>(std::sqrt(count_of(run)));
  time_loading(
      run, Geometry::collect(each_of(count_of(run), [&](int i) {
        const int x = i % side * 8;
        const int y = i / side * 8;
        return Geometry::polygon({{{x, y}, {x + 9, y + 2}, {x + 7, y + 11}, {x - 2, y + 9}}});
      })));
}

/// The map of one line that runs to and fro over itself, further each time.
void load_folds(Run& run) {
  std::vector<Point> line;
  line.reserve(count_of(run));
  for (int i = 0; i < count_of(run); ++i) line.emplace_back(i % 2 == 0 ? i : -i, 0);
  time_loading(run, Geometry::line_string(line));
}

/// The sides of squares, shuffled, that all stop short of their corners.
void weld_squares(Run& run) {
  const int squares = count_of(run) / 4;
  const int side = static_cast<int>(std::sqrt(squares));
  std::vector<Geometry> strokes = each_of(4 * squares, [&](int i) {
    const auto corner = [&](int k, double miss) {
      return Point(i / 4 % side * 2 + (k + 1) / 2 % 2 + miss, i / 4 / side * 2 + k / 2 % 2);
    };
    return Geometry::line_string(std::vector{corner(i % 4, 0), corner(i % 4 + 1, 1e-6)});
  });
  std::shuffle(strokes.begin(), strokes.end(), std::mt19937(1));
  const lamina::Shape loose(Geometry::collect(strokes));
  expect(run.time([&] { return weld(loose, 1e-3); }).shape.path_count() == strokes.size() / 4);
}

/// Parallel strokes that are all within the weld distance of each other, ever further apart.
void weld_comb(Run& run) {
  const lamina::Shape loose(Geometry::collect(each_of(count_of(run) / 2 * 2, [](int i) {
    const double x = 1.0 * i * i;
    return Geometry::line_string(std::vector{Point(x, 0), Point(x, 1)});
  })));
  expect(run.time([&] { return weld(loose, 1e30); }).gaps > 0);
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  return bench::run_job(argc, argv,
                        {{"verify_nested", bench::verify_nested},
                         {"verify_pencil", bench::verify_pencil},
                         {"verify_wedges", bench::verify_wedges},
                         {"verify_saw", bench::verify_saw},
                         {"locate", bench::locate_in_hatch},
                         {"cut", bench::cut_hatch},
                         {"insert", bench::insert_hatch},
                         {"snap_in_one_ulp", bench::snap_in_one_ulp},
                         {"snap_bundle", bench::snap_bundle},
                         {"embed", bench::embed_grid},
                         {"load_tiles", bench::load_tiles},
                         {"load_folds", bench::load_folds},
                         {"weld_squares", bench::weld_squares},
                         {"weld_comb", bench::weld_comb}});
}
