#include "common/writing.hpp"

#include <lamina/internal/shape_data.hpp>
#include <lamina/wkb.hpp>

#include <array>
#include <bit>
#include <utility>

namespace lamina {

namespace io {

namespace {

void put_little_endian(Writing& out, std::uint64_t value, int size) {
  std::array<char, 8> bytes{};
  for (int i = 0; i < size; ++i) bytes[i] = static_cast<char>(value >> 8 * i);
  out << std::string_view(bytes.data(), size);
}

void put_wkb_point(Writing& out, const Point& point) {
  put_little_endian(out, std::bit_cast<std::uint64_t>(point.x()), 8);
  put_little_endian(out, std::bit_cast<std::uint64_t>(point.y()), 8);
}

void put_wkb_path(Writing& out, std::span<const Point> path) {
  put_little_endian(out, path.size(), 4);
  for (const Point& point : path) put_wkb_point(out, point);
}

void put_wkb_type(Writing& out, const TypeInfo& type, std::optional<std::int32_t> srid) {
  constexpr std::uint64_t srid_follows = 0x20000000;
  out << '\1';
  put_little_endian(out, type.wkb | (srid ? srid_follows : 0), 4);
  if (srid) put_little_endian(out, *srid, 4);
}

void put_wkb_curve(Writing& out, std::span<const Point> path, const Middles& middles,
                   std::optional<std::int32_t> srid = {}) {
  const TypeInfo& type = middles.type_of(Type::line_string, path);
  put_wkb_type(out, type, srid);
  if (&type != &compound_curve) return put_wkb_path(out, path);
  const std::vector<std::span<const Point>> pieces = middles.pieces(path);
  put_little_endian(out, pieces.size(), 4);
  for (const std::span<const Point> piece : pieces) put_wkb_curve(out, piece, middles);
}

}  // namespace

void put_wkb(Writing& out, const Geometry& geometry, const Middles& middles,
             std::optional<std::int32_t> srid) {
  constexpr std::uint64_t quiet_nan = 0x7FF8000000000000;
  require_doubles(geometry, "WKB");
  walk(geometry, [&](const Part& part) {
    const auto own_srid = std::exchange(srid, std::nullopt);  // Only the whole has one.
    if (part.type() == Type::line_string || part.type() == Type::linear_ring) {
      return put_wkb_curve(out, part.path(0), middles, own_srid);
    }
    const TypeInfo& type = middles.type_of(part.type(), part.points());
    put_wkb_type(out, type, own_srid);
    if (has_members(part.type())) {
      put_little_endian(out, part.member_count(), 4);
    } else if (part.type() == Type::polygon) {
      put_little_endian(out, part.path_count(), 4);
      for (std::uint32_t i = 0; i < part.path_count(); ++i) {
        type.is_curved ? put_wkb_curve(out, part.path(i), middles)
                       : put_wkb_path(out, part.path(i));
      }
    } else if (part.is_bare()) {
      put_little_endian(out, quiet_nan, 8);
      put_little_endian(out, quiet_nan, 8);
    } else {
      put_wkb_point(out, part.path(0).front());
    }
  });
}

}  // namespace io

std::string to_wkb(const Geometry& geometry) {
  io::Writing out;
  io::put_wkb(out, geometry);
  return std::move(out).text();
}

std::string to_wkb(const Shape& shape) {
  io::Writing out;
  const detail::ControlPoints control = detail::control_points(shape);
  io::put_wkb(out, control.geometry, io::Middles(control));
  return std::move(out).text();
}

}  // namespace lamina
