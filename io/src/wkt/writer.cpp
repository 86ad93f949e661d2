#include "common/numbers.hpp"
#include "common/writing.hpp"

#include <lamina/internal/shape_data.hpp>
#include <lamina/wkt.hpp>

namespace lamina {

namespace io {

namespace {

void put_wkt_path(Writing& out, std::span<const Point> path, bool exact) {
  if (path.empty()) {
    out << "EMPTY";
    return;
  }
  out << '(';
  for (const Point& point : path) {
    if (&point != path.data()) out << ',' << ' ';
    append_point(out.pending(), point, ' ', exact);
  }
  out << ')';
}

void put_wkt_curve(Writing& out, std::span<const Point> path, bool exact, const Middles& middles) {
  const TypeInfo& type = middles.type_of(Type::line_string, path);
  if (type.is_curved) out << type.wkt << ' ';
  if (&type != &compound_curve) return put_wkt_path(out, path, exact);
  for (const std::span<const Point> piece : middles.pieces(path)) {
    put_wkt_curve(out << (piece.data() == path.data() ? "(" : ", "), piece, exact, middles);
  }
  out << ')';
}

}  // namespace

void put_wkt(Writing& out, const Geometry& geometry, bool exact, const Middles& middles) {
  const auto enter = [&](const Part& part) {
    if (part.follows_sibling()) out << ", ";
    const TypeInfo& type = middles.type_of(part.type(), part.points());
    if (type.is_curved && type.type == Type::line_string) {
      return put_wkt_curve(out, part.path(0), exact, middles);
    }
    if (part.is_tagged() || type.is_curved) out << type.wkt << ' ';
    if (part.is_bare()) {
      out << "EMPTY";
    } else if (has_members(part.type())) {
      out << '(';
    } else if (part.type() == Type::polygon) {
      for (std::uint32_t i = 0; i < part.path_count(); ++i) {
        put_wkt_curve(out << (i == 0 ? "(" : ", "), part.path(i), exact, middles);
      }
      out << ')';
    } else {
      put_wkt_path(out, part.path(0), exact);
    }
  };
  walk(geometry, enter, [&](const Part& part) {
    if (has_members(part.type()) && !part.is_bare()) out << ')';
  });
}

}  // namespace io

std::string to_wkt(const Geometry& geometry, const WriteOptions& options) {
  // Room for two full doubles a point. Growing the text would cost as much as writing it.
  std::size_t points = 0;
  for (std::size_t i = 0; i < geometry.path_count(); ++i) points += geometry.path(i).size();
  io::Writing out;
  out.pending().reserve(42 * points);
  io::put_wkt(out, geometry, options.exact);
  return std::move(out).text();
}

std::string to_wkt(const Shape& shape, const WriteOptions& options) {
  io::Writing out;
  const detail::ControlPoints control = detail::control_points(shape);
  io::put_wkt(out, control.geometry, options.exact, io::Middles(control));
  return std::move(out).text();
}

void write_wkt(std::ostream& stream, const Geometry& geometry, const WriteOptions& options) {
  io::Writing out(&stream);
  io::put_wkt(out, geometry, options.exact);
  out.send();
}

}  // namespace lamina
