#include "result.hpp"

#include <lamina/internal/prefetch.hpp>

#include <algorithm>
#include <atomic>

namespace lamina::detail {
namespace {

using Type = Geometry::Type;

class ResultWriter {
 public:
  ResultWriter(const Input& input, OutlineVertices& vertices, const Traced& traced)
      : input_(input),
        vertices_(vertices),
        traced_(traced),
        sizes_(measure()),
        builder_(sizes_),
        data_(builder_.data()),
        lineage_(builder_.lineage()) {}

  GeometryBuilder write(const Workers& workers) && {
    lineage_.origins.reserve(sizes_.points);  // Here, since the geometry's arena serves one thread.
    workers.both([&] { data_.points.resize(sizes_.points); },
                 [&] {
                   lay_out_parts();
                   // One thread alone saves memory by waiting until the vertices are gone.
                   if (workers.count() > 1) lineage_.origins.resize(sizes_.points);
                 });
    write_points(workers);
    lineage_.origins.resize(sizes_.points);
    const auto write_origins_of = [&](std::uint32_t first, std::uint32_t end) {
      for (std::uint32_t path = first; path < end; ++path) write_origins(path);
    };
    if (has_constructed_point_) {
      workers.both([&] { copy_supports(); }, [&] { share_paths({}, write_origins_of); });
    } else {
      share_paths(workers, write_origins_of);
    }
    return std::move(builder_);
  }

 private:
  [[nodiscard]] GeometryBuilder::Sizes measure() const {
    const std::size_t lone = traced_.points.size();
    GeometryBuilder::Sizes sizes{1 + traced_.lines.size() + lone,
                                 traced_.rings.size() + traced_.lines.size() + lone, lone};
    for (const TracedPath& ring : traced_.rings) {
      sizes.parts += ring.is_shell ? 1 : 0;
      sizes.points += ring.size + 1;
    }
    for (const TracedPath& line : traced_.lines) sizes.points += line.size + 1;
    sizes.lineage_bytes =
        sizes.points * sizeof(Origin) + Arena::padded(sizes.points * sizeof(std::uint32_t));
    return sizes;
  }

  void lay_out_parts() {
    std::uint32_t size = 0;
    const auto add_path = [&](std::uint32_t points) { data_.path_ends.push_back(size += points); };
    const auto add_member = [&](Type type, std::uint32_t points) {
      builder_.open(type);
      add_path(points);
      builder_.close();
    };
    builder_.open(Type::collection);
    for (std::size_t i = 0; i < traced_.rings.size();) {
      builder_.open(Type::polygon);
      do {
        add_path(traced_.rings[i].size + 1);
      } while (++i < traced_.rings.size() && !traced_.rings[i].is_shell);
      builder_.close();
    }
    for (const TracedPath& line : traced_.lines) add_member(Type::line_string, line.size + 1);
    for (std::size_t i = 0; i < traced_.points.size(); ++i) add_member(Type::point, 1);
    builder_.close();
  }

  /// Calls write(first, end) for runs of the rings and lines. They differ too much in size to be
  /// shared out by their number.
  void share_paths(const Workers& workers, const auto& write) const {
    const auto paths_before = [&](std::uint32_t point) {
      const auto& ends = data_.path_ends;
      return static_cast<std::uint32_t>(std::ranges::upper_bound(ends, point) - ends.begin());
    };
    workers.share(data_.path_begin(traced_.rings.size() + traced_.lines.size()),
                  [&](std::size_t, std::uint32_t begin, std::uint32_t end) {
                    write(paths_before(begin), paths_before(end));
                  });
  }

  [[nodiscard]] const TracedPath& traced_path(std::size_t index) const {
    const std::size_t rings = traced_.rings.size();
    return index < rings ? traced_.rings[index] : traced_.lines[index - rings];
  }

  /// Uses up the vertices.
  void write_points(const Workers& workers) {
    // By point: its vertex, with Step::junction if another point may need that later.
    Array<std::uint32_t> uses(sizes_.points, input_.arena);
    std::atomic<bool> is_constructed = false;
    share_paths(workers, [&](std::uint32_t first, std::uint32_t end) {
      for (std::uint32_t path = first; path < end; ++path) list_uses(path, uses);
      if (!take_points(uses, data_.path_begin(first), data_.path_begin(end))) is_constructed = true;
    });
    const auto lone = static_cast<std::uint32_t>(uses.size() - traced_.points.size());
    std::ranges::copy(traced_.points, uses.begin() + lone);
    has_constructed_point_ = !take_points(uses, lone, uses.size()) || is_constructed;
    if (has_constructed_point_) list_crowded(uses);
    vertices_.first = Array<Point>();
    vertices_.others = Array<Point>();
  }

  void list_uses(std::uint32_t index, Array<std::uint32_t>& uses) const {
    const TracedPath& path = traced_path(index);
    std::uint32_t* use = &uses[data_.path_begin(index)];
    for (std::uint32_t i = 0; i < path.size; ++i) use[i] = path.steps[i].start;
    const bool is_closed = path.last_vertex == path.steps[0].vertex();
    use[path.size] = is_closed ? use[0] : path.last_vertex | Step::junction;
    use[0] |= Step::junction;
  }

  /// Returns whether all are doubles. A move need not count an owner, as a copy must. A vertex and
  /// its exact form lie far from the last, so both are fetched ahead.
  bool take_points(const Array<std::uint32_t>& uses, std::uint32_t begin, std::uint32_t end) {
    constexpr std::uint32_t ahead = 12;
    const auto vertex = [&](std::uint32_t i) -> Point& {
      return vertices_[Step{uses[i], {}}.vertex()];
    };
    bool doubles = true;
    for (std::uint32_t i = begin; i < end; ++i) {
      if (i + 2 * ahead < end) {
        prefetch(&vertex(i + 2 * ahead));
        prefetch(PointAccess::form(vertex(i + ahead)));
      }
      Point& point = vertex(i);
      doubles &= point.is_double();
      data_.points[i] = (uses[i] & Step::junction) != 0 ? Point(point) : std::move(point);
    }
    return doubles;
  }

  void write_origins(std::uint32_t index) {
    const TracedPath& path = traced_path(index);
    Origin* origins = &lineage_.origins[data_.path_begin(index)];
    for (std::uint32_t i = 0; i < path.size; ++i) origins[i] = input_.origin(path.steps[i].source);
  }

  /// Gives the result its own copy of each input segment that it needs.
  void copy_supports() {
    const Array<Path>& sources = input_.source_paths();
    Array<std::uint32_t> first_corner(input_.arena);  // By path.
    first_corner.reserve(sources.size());
    std::uint32_t corners = 0;
    for (const Path& path : sources)
      first_corner.push_back(std::exchange(corners, corners + path.corners));
    Array<std::uint32_t> copy_of(corners, none, input_.arena);

    lineage_.support_of.assign(data_.points.size(), none);
    lineage_.supports.reserve(std::min<std::size_t>(data_.points.size(), corners));
    for (std::uint32_t index = 0; index < traced_.rings.size() + traced_.lines.size(); ++index) {
      const TracedPath& path = traced_path(index);
      const std::uint32_t begin = data_.path_begin(index);
      for (std::uint32_t i = 0; i < path.size; ++i) {
        if (are_doubles(data_.points[begin + i], data_.points[begin + i + 1])) continue;
        const SourceEdge source = path.steps[i].source;
        std::uint32_t& copy = copy_of[first_corner[source.path] + source.index];
        if (copy == none) {
          copy = static_cast<std::uint32_t>(lineage_.supports.size());
          const Support support = input_.support(source);
          lineage_.supports.push_back({*support.left, *support.right});
        }
        lineage_.support_of[begin + i] = copy;
      }
    }
  }

  void list_crowded(const Array<std::uint32_t>& uses) {
    if (vertices_.crowded.empty()) return;
    std::vector<bool> is_crowded(vertices_.size());
    for (const std::uint32_t vertex : vertices_.crowded) is_crowded[vertex] = true;
    lineage_.crowded = Array<std::uint32_t>();
    for (std::uint32_t i = 0; i < uses.size(); ++i) {
      if (is_crowded[Step{uses[i], {}}.vertex()]) lineage_.crowded.push_back(i);
    }
  }

  const Input& input_;
  OutlineVertices& vertices_;
  const Traced& traced_;
  GeometryBuilder::Sizes sizes_;
  GeometryBuilder builder_;
  GeometryData& data_;
  Lineage& lineage_;
  bool has_constructed_point_ = false;
};

}  // namespace

GeometryBuilder write_result(const Input& input, OutlineVertices&& vertices, Traced&& traced,
                             const Workers& workers) {
  if (input.operands != nullptr) straighten(input, vertices, traced);
  return ResultWriter(input, vertices, traced).write(workers);
}

GeometryBuilder extract(Arrangement&& map, Selection&& selection, const Workers& workers) {
  Arena* arena = map.input.arena;
  Outline outline = outline_of(map, selection);
  Traced traced(arena);
  if (!selection.is_line.empty()) trace_lines(map, selection, traced);
  traced.points = std::move(selection.points);
  { const Dcel spent = std::move(map.dcel); }
  trace_rings(std::move(outline), map.points.size(), workers, traced);

  OutlineVertices vertices(arena);
  const Array<std::uint8_t>& is_input_site = map.input.is_input_vertex;
  for (std::uint32_t vertex = 0, site = 0; vertex < map.marks.size(); ++vertex) {
    if ((map.marks[vertex] & Arrangement::crowded) != 0) vertices.crowded.push_back(vertex);
    if (is_input_site.empty()) continue;
    const bool is_site = (map.marks[vertex] & Arrangement::site) != 0;
    vertices.is_input_vertex.push_back(is_site ? is_input_site[site++] : 0);
  }
  vertices.first = std::move(map.points);
  return write_result(map.input, std::move(vertices), std::move(traced), workers);
}

}  // namespace lamina::detail
