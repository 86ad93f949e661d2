#include <lamina/error.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/internal/prefetch.hpp>

#include <algorithm>
#include <string>
#include <unordered_map>

namespace lamina {

using detail::GeometryAccess;
using detail::GeometryBuilder;
using detail::GeometryData;

namespace {

/// Allocates some bytes more behind an object, and tells where they are.
template <class T>
struct WithRoom {
  using value_type = T;

  WithRoom(std::size_t bytes, std::span<std::byte>* told) : more(bytes), room(told) {}
  template <class U>
  explicit WithRoom(const WithRoom<U>& other) : more(other.more), room(other.room) {}

  T* allocate(std::size_t count) {
    void* memory = detail::allocate_bytes(count * sizeof(T) + more);
    *room = {static_cast<std::byte*>(memory) + count * sizeof(T), more};
    return static_cast<T*>(memory);
  }
  void deallocate(T* memory, std::size_t count) noexcept {
    detail::free_bytes(memory, count * sizeof(T) + more);
  }
  friend bool operator==(const WithRoom&, const WithRoom&) = default;

  std::size_t more;
  std::span<std::byte>* room;
};

const GeometryData::Part& part_of(const Geometry& geometry) {
  return GeometryAccess::data(geometry).parts[GeometryAccess::part(geometry)];
}

bool may_hold(Geometry::Type whole, Geometry::Type member) {
  using enum Geometry::Type;
  return whole == collection || (whole == multi_point && member == point) ||
         (whole == multi_line_string && member == line_string) ||
         (whole == multi_polygon && member == polygon);
}

Geometry with_one_path(Geometry::Type type, std::span<const Point> points) {
  GeometryBuilder builder({1, 1, points.size()});
  builder.open(type);
  if (!points.empty()) builder.add_path(points);
  builder.close();
  return std::move(builder).finish();
}

}  // namespace

// The exact forms of a result lie in the order of the sweep, and not in that of its paths.
GeometryData::~GeometryData() {
  constexpr std::size_t ahead = 24;
  if (!has_supports()) return;
  for (; points.size() > ahead; points.pop_back()) {
    detail::prefetch(detail::PointAccess::form(points.end()[-1 - std::ptrdiff_t{ahead}]));
  }
}

const GeometryData& GeometryAccess::data(const Geometry& geometry) {
  if (geometry.data_) return *geometry.data_;
  static const struct EmptyPolygon : GeometryData {
    EmptyPolygon() {
      parts = {{Geometry::Type::polygon, 1, 0, 0}};
      is_result = true;
    }
  } empty_polygon;
  return empty_polygon;
}

GeometryBuilder::GeometryBuilder(const Sizes& sizes) {
  std::size_t bytes = sizes.parts * sizeof(GeometryData::Part) +
                      Arena::padded(sizes.paths * sizeof(std::uint32_t)) +
                      sizes.points * sizeof(Point) + Arena::padded(sizes.lineage_bytes);
  if (bytes > 8 * huge_page) bytes = 0;  // Such arrays are as well off by themselves.
  std::span<std::byte> room;  // The allocator sets it, and then the constructor reads it.
  data_ = std::allocate_shared<GeometryData>(WithRoom<GeometryData>{bytes, &room}, room);
  data_->parts.reserve(sizes.parts);
  data_->path_ends.reserve(sizes.paths);
  data_->points.reserve(sizes.points);
}

void GeometryBuilder::end_path() {
  if (data_->points.size() >= none / 2) {
    throw Error(Error::Code::limit, "a geometry cannot hold 2^31 points or more");
  }
  data_->path_ends.push_back(static_cast<std::uint32_t>(data_->points.size()));
}

void GeometryBuilder::add_path(std::span<const Point> points) {
  data_->points.insert(data_->points.end(), points.begin(), points.end());
  end_path();
}

void GeometryBuilder::add_member(const Geometry& member) {
  const GeometryData& source = GeometryAccess::data(member);
  const std::uint32_t first = GeometryAccess::part(member);
  const GeometryData::Part& root = source.parts[first];
  const auto part_shift = static_cast<std::uint32_t>(data_->parts.size() - first);
  const auto path_shift = static_cast<std::uint32_t>(data_->path_ends.size() - root.first_path);
  for (std::uint32_t i = first; i < root.end; ++i) {
    const GeometryData::Part& part = source.parts[i];
    data_->parts.push_back({part.type, part.end + part_shift, part.first_path + path_shift,
                            part.end_path + path_shift});
  }

  if (source.has_supports()) {
    Lineage& own = lineage();
    own.support_of.resize(data_->points.size(), none);
    std::unordered_map<std::uint32_t, std::uint32_t> copies{{none, none}};
    for (auto i = source.path_begin(root.first_path); i < source.path_begin(root.end_path); ++i) {
      const auto [copy, is_new] =
          copies.try_emplace(source.lineage->support_of[i], own.supports.size());
      if (is_new) own.supports.push_back(source.lineage->supports[copy->first]);
      own.support_of.push_back(copy->second);
    }
  }
  for (auto path = root.first_path; path < root.end_path; ++path) add_path(source.path(path));
  if (data_->has_supports()) lineage().support_of.resize(data_->points.size(), none);
}

void GeometryBuilder::simplify_type() {
  using enum Geometry::Type;
  auto& parts = data_->parts;
  if (parts.size() <= 2) {
    parts[0].type = parts.size() == 2 ? parts[1].type : polygon;
    parts[0].end = 1;
    parts.resize(1);
  } else if (const Geometry::Type type = parts[1].type; type == parts.back().type) {
    parts[0].type = type == polygon ? multi_polygon
                    : type == point ? multi_point
                                    : multi_line_string;
  }
}

Geometry GeometryBuilder::finish_result() && {
  simplify_type();
  data_->is_result = true;
  return std::move(*this).finish();
}

Geometry Geometry::point(const Point& point) { return with_one_path(Type::point, {&point, 1}); }

Geometry Geometry::line_string(std::span<const Point> points) {
  return with_one_path(Type::line_string, points);
}

Geometry Geometry::polygon(const std::vector<std::vector<Point>>& rings) {
  GeometryBuilder builder;
  builder.open(Type::polygon);
  for (const std::vector<Point>& ring : rings) {
    for (const Point& point : ring) builder.add(point);
    if (!ring.empty() && ring.front() != ring.back()) builder.add(ring.front());
    builder.end_path();
  }
  builder.close();
  return std::move(builder).finish();
}

Geometry Geometry::collect(std::span<const Geometry> members, Type type) {
  if (type < Type::multi_point) {
    throw Error(Error::Code::invalid_argument, "only a collection or a multi type has members");
  }
  GeometryBuilder builder;
  builder.open(type);
  for (const Geometry& member : members) {
    if (!may_hold(type, member.type())) {
      throw Error(Error::Code::invalid_argument,
                  "member " + std::to_string(&member - members.data()) +
                      " does not have the type that this multi type holds");
    }
    builder.add_member(member);
  }
  builder.close();
  return std::move(builder).finish();
}

Geometry::Type Geometry::type() const { return part_of(*this).type; }

bool Geometry::empty() const { return detail::point_count(*this) == 0; }

std::vector<Geometry> Geometry::members() const {
  const GeometryData& data = GeometryAccess::data(*this);
  std::vector<Geometry> members;
  for (std::uint32_t i = part_ + 1; i < data.parts[part_].end; i = data.parts[i].end) {
    members.push_back(GeometryAccess::make(data_, i));
  }
  return members;
}

std::size_t Geometry::path_count() const {
  return part_of(*this).end_path - part_of(*this).first_path;
}

detail::OwningSpan<Point> Geometry::path(std::size_t index) const {
  if (index >= path_count()) {
    throw Error(Error::Code::invalid_argument, "the geometry has no path " + std::to_string(index));
  }
  return {data_->path(part_of(*this).first_path + static_cast<std::uint32_t>(index)), data_};
}

std::optional<Origin> Geometry::origin(std::size_t path, std::size_t edge) const {
  const std::span<const Point> points = this->path(path);
  if (points.empty() || edge >= points.size() - 1) {
    throw Error(Error::Code::invalid_argument, "the path has no edge " + std::to_string(edge));
  }
  if (!data_->lineage || data_->lineage->origins.empty()) return std::nullopt;
  const Origin& origin = data_->lineage->origins[&points[edge] - data_->points.data()];
  return origin.layer == detail::none ? std::nullopt : std::optional(origin);
}

bool operator==(const Geometry& a, const Geometry& b) {
  const auto parts = [](const Geometry& geometry) {
    return std::span(&part_of(geometry), part_of(geometry).end - geometry.part_);
  };
  const auto alike = [&](const GeometryData::Part& p, const GeometryData::Part& q) {
    return p.type == q.type && p.end - a.part_ == q.end - b.part_ &&
           p.end_path - p.first_path == q.end_path - q.first_path;
  };
  if (!std::ranges::equal(parts(a), parts(b), alike)) return false;
  for (std::size_t i = 0; i < a.path_count(); ++i) {
    if (!std::ranges::equal(a.path(i), b.path(i))) return false;
  }
  return true;
}

}  // namespace lamina
