// Areas and paths with arcs.
#include "drawn_shapes.hpp"

#include <lamina/shape_features.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/validity.hpp>
#include <lamina/wkb.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>
#include <array>

namespace lamina::c_api {
namespace {

constexpr int digits_for_a_double = 25;

/// Gives the edges of a geometry their bulges, which are numbered as its points were in the arrays.
class Bending {
 public:
  Bending(const lamina_arrays& arrays, std::span<const double> bulges)
      : path_ends_(arrays.path_ends), bulges_(bulges) {}

  Shape bend(const Geometry& geometry) {
    if (geometry.type() > Geometry::Type::polygon) {
      std::vector<Shape> members;
      for (const Geometry& member : geometry.members()) members.push_back(bend(member));
      return Shape::collect(members, geometry.type());
    }
    std::vector<std::vector<Arc>> paths;
    for (std::size_t i = 0; i < geometry.path_count(); ++i) paths.push_back(bend(geometry.path(i)));
    if (geometry.type() == Geometry::Type::polygon) return Shape::polygon(paths);
    if (paths.empty()) ++path_;  // An empty line has no path, but had one in the arrays.
    return paths.empty() ? Shape(geometry) : Shape::curve(paths[0]);
  }

 private:
  std::vector<Arc> bend(std::span<const Point> path) {
    const std::size_t first = path_ == 0 ? 0 : path_ends_[path_ - 1];
    ++path_;
    if (path.size() == 1) return {Arc(path[0], path[0])};
    std::vector<Arc> edges;
    for (std::size_t i = 0; i + 1 < path.size(); ++i) {
      edges.push_back(Arc::with_bulge(path[i], path[i + 1], bulges_[first + i]));
    }
    return edges;
  }

  const std::size_t* path_ends_;
  std::span<const double> bulges_;
  std::size_t path_ = 0;
};

/// The members of one dimension with their chords in place of arcs, and the bulge at each point.
struct Chords {
  Chords(const Shape& shape, int dimension) {
    for (std::vector<Shape> pending{shape}; !pending.empty();) {
      const Shape next = std::move(pending.back());
      pending.pop_back();
      const std::vector<Shape> inner = next.members();
      pending.insert(pending.end(), inner.rbegin(), inner.rend());
      if (next.type() > Shape::Type::polygon || next.path_count() == 0) continue;
      if (next.type() == Shape::Type::point) {
        if (dimension == LAMINA_POINTS) members.push_back(Geometry::point(add(next, 0).front()));
      } else if (next.type() != Shape::Type::polygon) {
        if (dimension == LAMINA_LINES) members.push_back(Geometry::line_string(add(next, 0)));
      } else if (dimension == LAMINA_POLYGONS) {
        std::vector<std::vector<Point>> rings;
        for (std::size_t i = 0; i < next.path_count(); ++i) rings.push_back(add(next, i));
        members.push_back(Geometry::polygon(rings));
      }
    }
  }

  std::vector<Point> add(const Shape& shape, std::size_t path) {
    std::vector<Point> points;
    for (const Arc& edge : shape.path(path)) {
      if (points.empty()) points.push_back(edge.from());
      if (shape.type() == Shape::Type::point) break;
      bulges.push_back(bulge_of(edge));
      points.push_back(edge.to());
    }
    if (points.empty()) return points;
    if (shape.type() == Shape::Type::polygon && points.back() != points.front()) {
      bulges.push_back(0);
      points.push_back(points.front());
    }
    bulges.push_back(0);
    return points;
  }

  static double bulge_of(const Arc& edge) {
    if (edge.form() == Arc::Form::segment) return 0;
    if (edge.form() == Arc::Form::bulge &&
        edge == Arc::with_bulge(edge.from(), edge.to(), edge.bulge())) {
      return edge.bulge();
    }
    throw Error(Error::Code::out_of_range,
                "an arc has no bulge in doubles; round the shape to LAMINA_ARC_BULGE first");
  }

  std::vector<Geometry> members;
  std::vector<double> bulges;
};

}  // namespace

extern "C" {

LAMINA_API void lamina_shape_free(lamina_shape* shape) { delete shape; }

LAMINA_API lamina_status lamina_shape_from_geometry(const lamina_geometry* geometry,
                                                    lamina_shape** result,
                                                    lamina_message* message) {
  return returning(result, message, [&] { return Shape(required(geometry, "geometry").value); });
}

LAMINA_API lamina_status lamina_shape_from_arrays(const lamina_arrays* arrays, const double* bulges,
                                                  lamina_shape** result, lamina_message* message) {
  return returning(result, message, [&] {
    const Geometry chords = geometry_of(required(arrays, "arrays"));
    if (bulges == nullptr || arrays->dimension == LAMINA_POINTS || chords.empty()) {
      return Shape(chords);
    }
    return Bending(*arrays, {bulges, arrays->point_count}).bend(chords);
  });
}

LAMINA_API lamina_status lamina_shape_to_doubles(const lamina_shape* shape, int dimension,
                                                 lamina_arrays** result, double** bulges,
                                                 lamina_message* message) {
  double* copy = nullptr;
  lamina_geometry geometry;
  lamina_status status = guarded(message, [&] {
    required(bulges, "bulges");
    const Chords chords(required(shape, "shape").value, dimension);
    geometry.value = Geometry::collect(chords.members);
    copy = static_cast<double*>(allocate(chords.bulges.size() * sizeof(double)));
    std::ranges::copy(chords.bulges, copy);
  });
  if (status == LAMINA_OK) status = lamina_to_doubles(&geometry, dimension, result, message);
  if (status == LAMINA_OK) *bulges = std::exchange(copy, nullptr);
  lamina_free(copy);
  return status;
}

LAMINA_API lamina_status lamina_shape_collect(const lamina_shape* const* members, size_t count,
                                              lamina_shape** result, lamina_message* message) {
  return returning(result, message, [&] {
    auto [values, source] = matched(required(members, count, "members"));
    return lamina_shape{Shape::collect(values), std::move(source)};
  });
}

LAMINA_API lamina_status lamina_shape_read_wkt(const char* text, int decimal, lamina_shape** result,
                                               lamina_message* message) {
  return returning(result, message, [&] {
    return read_shape_wkt(&required(text, "text"), {.decimal = decimal != 0});
  });
}

LAMINA_API lamina_status lamina_shape_read_wkb(const unsigned char* bytes, size_t size,
                                               lamina_shape** result, lamina_message* message) {
  return returning(result, message, [&] { return read_shape_wkb(bytes_of(bytes, size)); });
}

LAMINA_API lamina_status lamina_shape_to_wkt(const lamina_shape* shape, char** text,
                                             lamina_message* message) {
  return guarded(message, [&] { hand_over(to_wkt(required(shape, "shape").value), text); });
}

LAMINA_API lamina_status lamina_shape_to_wkb(const lamina_shape* shape, unsigned char** bytes,
                                             size_t* size, lamina_message* message) {
  return guarded(message, [&] { hand_over(to_wkb(required(shape, "shape").value), bytes, size); });
}

LAMINA_API lamina_status lamina_shape_combine(int operation, const lamina_shape* a,
                                              const lamina_shape* b, const lamina_options* options,
                                              lamina_shape** result, lamina_message* message) {
  return returning(result, message, [&] {
    const lamina_shape nothing;
    auto [values, source] = matched(std::array{&required(a, "a"), b == nullptr ? &nothing : b});
    return lamina_shape{combine(operation_of(operation), values[0], values[1], options_of(options)),
                        std::move(source)};
  });
}

LAMINA_API lamina_status lamina_shape_round_to_doubles(const lamina_shape* shape, int form,
                                                       const lamina_options* options,
                                                       lamina_shape** result, lamina_losses* losses,
                                                       lamina_message* message) {
  return rounding(result, losses, message, [&](RoundingCounts* counts) {
    const lamina_shape& exact = required(shape, "shape");
    return derived_from(exact,
                        round_to_doubles(exact.value, options_of(options), counts, form_of(form)));
  });
}

LAMINA_API lamina_status lamina_shape_flatten(const lamina_shape* shape, const char* tolerance,
                                              int side, const lamina_options* options,
                                              lamina_geometry** result, lamina_message* message) {
  return returning(result, message, [&] {
    return lamina::flatten(required(shape, "shape").value,
                           read_rational(&required(tolerance, "tolerance")),
                           enumerator(side, Flattening::outside, "side"), options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_flatten_features(const lamina_shape* features,
                                                       const char* tolerance, int side,
                                                       const lamina_options* options,
                                                       lamina_geometry** result,
                                                       lamina_message* message) {
  return returning(result, message, [&] {
    return flatten_features(required(features, "features").value,
                            read_rational(&required(tolerance, "tolerance")),
                            enumerator(side, Flattening::outside, "side"), options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_area(const lamina_shape* shape, double* area,
                                           lamina_message* message) {
  return guarded(message, [&] {
    required(area, "area") =
        to_double(lamina::area(required(shape, "shape").value, digits_for_a_double));
  });
}

LAMINA_API lamina_status lamina_shape_length(const lamina_shape* shape, double* length,
                                             lamina_message* message) {
  return guarded(message, [&] {
    required(length, "length") =
        to_double(lamina::length(required(shape, "shape").value, digits_for_a_double));
  });
}

LAMINA_API lamina_status lamina_shape_check(const lamina_shape* shape,
                                            const lamina_options* options, lamina_verdict* verdict,
                                            lamina_message* message) {
  return guarded(message, [&] {
    lamina_verdict& place = required(verdict, "verdict");
    place = verdict_of(check(required(shape, "shape").value, options_of(options)));
  });
}

}  // extern "C"

}  // namespace lamina::c_api
