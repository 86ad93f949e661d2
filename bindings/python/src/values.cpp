// Making geometries and shapes, taking them apart, and measuring them.
#include "lines.hpp"
#include "module.hpp"

#include <lamina/measure.hpp>
#include <lamina/shape_measure.hpp>

#include <algorithm>

namespace lamina::python {
namespace {

/// From (start, end, middle, bulge), of which the last two may be None.
Arc to_arc(nb::handle edge) {
  const nb::tuple parts(edge);
  if (parts.size() != 4) refuse("expected an Arc");
  const Point from = to_point(parts[0]);
  const Point to = to_point(parts[1]);
  if (!parts[2].is_none()) return {from, to_point(parts[2]), to};
  if (!parts[3].is_none()) return Arc::with_bulge(from, to, to_number(parts[3]));
  return {from, to};
}

std::vector<Arc> to_arcs(nb::handle path) {
  std::vector<Arc> arcs;
  for (const nb::handle edge : nb::tuple(path)) arcs.push_back(to_arc(edge));
  return arcs;
}

/// The reverse. A bulge that is no double comes as the exact middle of the same arc.
nb::tuple describe_arc(const Arc& arc) {
  nb::object middle = nb::none();
  nb::object bulge = nb::none();
  if (arc.form() == Arc::Form::bulge && Arc::with_bulge(arc.from(), arc.to(), arc.bulge()) == arc) {
    bulge = fraction(to_rational(arc.bulge()));
  } else if (arc.form() != Arc::Form::segment) {
    middle = pair(arc.middle());
  }
  return nb::make_tuple(pair(arc.from()), pair(arc.to()), middle, bulge);
}

bool is_rational(const Shape& shape) {
  try {
    for (std::size_t i = 0; i < shape.path_count(); ++i) static_cast<void>(shape.path(i));
    return true;
  } catch (const Error& error) {
    if (error.code() != Error::Code::out_of_range) throw;
    return false;
  }
}

/// The greatest of sign · x or sign · y. The nearest doubles rule most points out.
Rational extreme(const Geometry& geometry, bool is_x, int sign) {
  const auto nearest = [&](const Point& point) { return sign * (is_x ? point.x() : point.y()); };
  double reach = -std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    for (const Point& point : geometry.path(i)) reach = std::max(reach, nearest(point));
  }
  std::optional<Rational> best;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) {
    for (const Point& point : geometry.path(i)) {
      if (nearest(point) < reach) continue;
      const Rational value = sign * (is_x ? exact_x(point) : exact_y(point));
      if (!best || value > *best) best = value;
    }
  }
  return sign * *best;
}

template <class Value>
nb::class_<Value> bind_value(nb::module_& module, const char* name) {
  module.def("collect", [](const std::vector<Value>& members, nb::handle type) {
    return Value::collect(
        members,
        to_choice<Geometry::Type>(type, "the type",
                                  {"Point", "LineString", "LinearRing", "Polygon", "MultiPoint",
                                   "MultiLineString", "MultiPolygon", "GeometryCollection"}));
  });
  return nb::class_<Value>(module, name)
      .def("type", [](const Value& value) { return static_cast<int>(value.type()); })
      .def("empty", &Value::empty)
      .def("members", &Value::members)
      .def("path_count", &Value::path_count);
}

void bind_geometry(nb::module_& module) {
  bind_value<Geometry>(module, "Geometry")
      .def("equals", [](const Geometry& a, const Geometry& b) { return a == b; })
      .def("has_origins",
           [](const Geometry& a) {
             return a.path_count() > 0 && a.path(0).size() > 1 && a.origin(0, 0).has_value();
           })
      .def("is_in_doubles", is_in_doubles)
      .def("path", [](const Geometry& a, std::size_t i) { return list_of(a.path(i), pair); })
      .def("doubles", [](const Geometry& a, std::size_t i) { return doubles(a.path(i)); })
      .def("origin",
           [](const Geometry& a, std::size_t path, std::size_t edge) -> nb::object {
             const std::optional<Origin> from = a.origin(path, edge);
             if (!from) return nb::none();
             return nb::make_tuple(from->layer, from->feature, from->ring, from->edge);
           })
      .def("area", [](const Geometry& a) { return fraction(Call().run([&] { return area(a); })); })
      .def("bounds", [](const Geometry& a) -> nb::object {
        if (a.empty()) return nb::none();
        return nb::make_tuple(fraction(extreme(a, true, -1)), fraction(extreme(a, false, -1)),
                              fraction(extreme(a, true, 1)), fraction(extreme(a, false, 1)));
      });
  module.def(
      "point", [](nb::handle point) { return Geometry::point(to_point(point)); }, nullable);
  module.def("multi_point", [](nb::handle points) {
    std::vector<Geometry> members;
    for (const Point& point : to_points(points)) members.push_back(Geometry::point(point));
    return Geometry::collect(members, Geometry::Type::multi_point);
  });
  module.def("line", [](nb::handle points) { return Geometry::line_string(to_points(points)); });
  module.def("polygon", [](const nb::tuple& rings) {
    std::vector<std::vector<Point>> paths;
    for (const nb::handle ring : rings) paths.push_back(to_points(ring));
    return Geometry::polygon(paths);
  });
  module.def("transform", [](const Geometry& a, nb::handle numbers) {
    const Affine map = to_affine(numbers);
    return Call().run([&] { return map(a); });
  });
}

void bind_shape(nb::module_& module) {
  bind_value<Shape>(module, "Shape")
      .def("has_arcs", &Shape::has_arcs)
      .def("is_rational", is_rational)
      .def("path", [](const Shape& a, std::size_t i) { return list_of(a.path(i), describe_arc); })
      .def("area", [](const Shape& a,
                      int digits) { return fraction(Call().run([&] { return area(a, digits); })); })
      .def("length",
           [](const Shape& a, int digits) {
             return fraction(Call().run([&] { return length(a, digits); }));
           })
      .def("bounds", [](const Shape& a) -> nb::object {
        const std::optional<Bounds> box = Call().run([&] { return bounds(a); });
        if (!box) return nb::none();
        return pair(box->low) + pair(box->high);
      });
  module.def("shape", [](const Geometry& geometry) { return Shape(geometry); });
  module.def("curve", [](nb::handle edges) { return Shape::curve(to_arcs(edges)); });
  module.def("curved_polygon", [](const nb::tuple& rings) {
    std::vector<std::vector<Arc>> paths;
    for (const nb::handle ring : rings) paths.push_back(to_arcs(ring));
    return Shape::polygon(paths);
  });
  module.def("circle", [](nb::handle centre, nb::handle radius) {
    return describe_arc(Arc::circle(to_point(centre), to_number(radius)));
  });
  module.def("transform", [](const Shape& a, nb::handle numbers) {
    const Affine map = to_affine(numbers);
    return Call().run([&] { return map(a); });
  });
}

}  // namespace

void bind_values(nb::module_& module) {
  bind_geometry(module);
  bind_shape(module);
  module.def(
      "number", [](nb::handle number) { return fraction(to_number(number)); }, nullable);
  module.def("rotation", [](nb::handle degrees, nb::handle tolerance) {
    const Affine map = Affine::rotation(to_number(degrees), to_number(tolerance));
    return nb::make_tuple(fraction(map.xx), fraction(map.yx));
  });
}

}  // namespace lamina::python
