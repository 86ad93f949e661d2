#include "edge_merging.hpp"
#include "local_overlay.hpp"
#include "result.hpp"
#include "strategy.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/numbers.hpp>
#include <lamina/internal/workspace.hpp>
#include <lamina/region.hpp>

#include <string>

namespace lamina {
namespace detail {
namespace {

Border border_of(const Geometry& geometry, std::optional<std::uint32_t> tracked_as,
                 const Options& options) {
  const StandardFloatMode mode;
  Workspace workspace;
  Input input(workspace.for_operands(geometry));
  input.add_layer(geometry);
  if (!input.has_only_rings) {
    throw Error(Error::Code::invalid_argument,
                "a region is an area, and cannot hold lines or points");
  }
  // Many polygons may overlap heavily, and their union is the cheaper way to its boundary.
  const bool is_united = input.polygons >= Strategy().fewest_polygons;
  const Geometry united = is_united ? dissolve(geometry, options) : Geometry();
  if (is_united) (input = Input(input.arena)).add_layer(united);
  const Arrangement map = sweep(std::move(input), options);
  const Array<LayerSet> covered = label_faces(map, is_united ? Fill::polygons : options.fill);
  Array<Piece> pieces(map.input.arena);
  pieces.reserve(map.covers.size());
  for (const HalfEdge& edge : map.dcel.edges()) {
    const LayerSet above = covered[edge.face().index()];
    if (above == covered[edge.twin().face().index()]) continue;
    const InputEdge& under = map.first_input_edge(map.cover(edge));
    Piece& piece = pieces.emplace_back(Piece{&edge, map.input.support(under), {}, above != 0});
    if (!tracked_as) continue;
    piece.origin = is_united ? united.origin(under.path, under.index) : map.input.origin(under);
    piece.origin->layer = *tracked_as;
  }
  return {join_pieces(map, pieces, {}), false};
}

/// The arrangement of a border's edges, each of which is a feature numbered by its id.
Arrangement sweep_border(const Border& border, const Options& options) {
  Input input;
  input.paths.reserve(border.size());
  border.for_each([&](std::uint32_t id, const BorderEdge& edge) {
    input.add_edge(edge.ends, edge.support, 0, id);
  });
  return sweep(std::move(input), options);
}

const BorderEdge& edge_under(const Border& border, const Arrangement& map, const HalfEdge& edge) {
  return border[map.input.origin(map.first_input_edge(map.cover(edge))).feature];
}

/// 1 for each face inside, by its first edge.
Array<LayerSet> faces_inside(const Border& border, const Arrangement& map) {
  Array<LayerSet> inside;
  for (const Face& face : map.dcel.faces()) {
    inside.push_back(face.is_unbounded()
                         ? border.is_unbounded()
                         : edge_under(border, map, face.boundary().front()).inside_above);
  }
  return inside;
}

void require_bounded(const Region& region, const std::string& what) {
  if (region.is_bounded()) return;
  throw Error(Error::Code::invalid_argument,
              "an unbounded region has no " + what + "; intersect it with a bounded one first");
}

}  // namespace
}  // namespace detail

using detail::Border;
using detail::BorderEdge;

Region::Region() noexcept = default;
Region::Region(Border border) : border_(std::make_unique<Border>(std::move(border))) {}
Region::Region(const Geometry& geometry, const Options& options)
    : Region(detail::border_of(geometry, std::nullopt, options)) {}
Region::Region(const Region& other) : Region(other.border()) {}
Region::Region(Region&& other) noexcept = default;
Region::~Region() = default;

Region& Region::operator=(Region other) noexcept {
  border_.swap(other.border_);
  return *this;
}

Region Region::tracked(const Geometry& geometry, std::uint32_t layer, const Options& options) {
  if (layer == detail::none) {
    throw Error(Error::Code::invalid_argument, "a layer's number must be below 2^32 - 1");
  }
  return Region(detail::border_of(geometry, layer, options));
}

const Border& Region::border() const {
  static const Border nothing;
  return border_ ? *border_ : nothing;
}

Region& Region::apply(Operation operation, const Region& other, const Options& options) {
  detail::check_operation(operation);
  const detail::StandardFloatMode mode;
  if (!border_) border_ = std::make_unique<Border>();
  detail::LocalOverlay(*border_, other.border(), operation == Operation::intersection, options)
      .apply(operation, *border_);
  return *this;
}

Region Region::operator~() const {
  Region result(border());
  result.border_->complement();
  return result;
}

Region Region::transformed(const Affine& map) const {
  const detail::StandardFloatMode mode;
  const int handedness = (map.xx * map.yy - map.xy * map.yx).sign();
  if (handedness == 0) return {};
  std::vector<BorderEdge> edges;
  edges.reserve(edge_count());
  border().for_each([&](std::uint32_t, const BorderEdge& edge) {
    BorderEdge image{{map(edge.ends.from), map(edge.ends.to)},
                     {map(edge.support.from), map(edge.support.to)},
                     edge.origin,
                     edge.inside_above == (handedness > 0)};
    if (detail::less(image.ends.to, image.ends.from)) {
      std::swap(image.ends.from, image.ends.to);
      std::swap(image.support.from, image.support.to);
      image.inside_above = !image.inside_above;
    }
    edges.push_back(std::move(image));
  });
  return Region(Border(std::move(edges), !is_bounded()));
}

bool Region::empty() const { return is_bounded() && edge_count() == 0; }
bool Region::is_bounded() const { return !border().is_unbounded(); }
std::size_t Region::edge_count() const { return border().size(); }

Containment Region::locate(const Point& point) const {
  const detail::StandardFloatMode mode;
  return border().locate(point);
}

bool Region::contains(const Region& other) const {
  const detail::StandardFloatMode mode;
  return !detail::LocalOverlay(border(), other.border(), false, {}).has_area_in(0b10);
}

bool Region::intersects(const Region& other) const {
  const detail::StandardFloatMode mode;
  return detail::LocalOverlay(border(), other.border(), false, {}).has_area_in(0b11);
}

Rational Region::perimeter(int digits) const {
  if (digits < 1) throw Error(Error::Code::invalid_argument, "a length needs at least one digit");
  Rational sum;
  border().for_each([&](std::uint32_t, const BorderEdge& edge) {
    const detail::Coordinates a = detail::exact_coordinates(edge.ends.from);
    const detail::Coordinates b = detail::exact_coordinates(edge.ends.to);
    const Rational square = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    sum += detail::square_root(square, std::int64_t{digits} * 10 / 3 + 1);  // 2^10 > 10^3
  });
  return sum;
}

Rational Region::area() const {
  detail::require_bounded(*this, "area");
  detail::BalancedSum twice;
  border().for_each([&](std::uint32_t, const BorderEdge& edge) {
    const detail::Coordinates a = detail::exact_coordinates(edge.ends.from);
    const detail::Coordinates b = detail::exact_coordinates(edge.ends.to);
    twice.add((a.x * b.y - a.y * b.x) * (edge.inside_above ? 1 : -1));
  });
  return twice.total() / 2;
}

std::optional<Bounds> Region::bounds() const {
  detail::require_bounded(*this, "bounds");
  if (empty()) return std::nullopt;
  const detail::StandardFloatMode mode;
  const auto extreme = [&](detail::Axis axis, int sign) {
    const Point* best = nullptr;
    border().for_each([&](std::uint32_t, const BorderEdge& edge) {
      for (const Point* end : {&edge.ends.from, &edge.ends.to}) {
        if (best == nullptr || detail::compare(*end, *best, axis) == sign) best = end;
      }
    });
    return axis == detail::x_axis ? exact_x(*best) : exact_y(*best);
  };
  return Bounds{{extreme(detail::x_axis, -1), extreme(detail::y_axis, -1)},
                {extreme(detail::x_axis, 1), extreme(detail::y_axis, 1)}};
}

Geometry Region::geometry(const Options& options) const {
  detail::require_bounded(*this, "geometry");
  const detail::StandardFloatMode mode;
  detail::Arrangement map = detail::sweep_border(border(), options);
  const detail::Workers workers(options.threads, map.covers.size());
  detail::Selection all =
      detail::select_faces(map, detail::faces_inside(border(), map), Operation::unite);
  detail::GeometryBuilder result = detail::extract(std::move(map), std::move(all), workers);
  for (Origin& origin : result.lineage().origins) {
    origin = border()[origin.feature].origin.value_or(Origin{.layer = detail::none});
  }
  return std::move(result).finish_result();
}

void validate(const Region& region) {
  const auto require = [](bool condition, const char* fault) {
    if (!condition) throw Error(Error::Code::broken_invariant, std::string("region: ") + fault);
  };
  const detail::StandardFloatMode mode;
  const Border& border = region.border();
  const detail::Arrangement map = detail::sweep_border(border, {});
  validate(map.dcel);
  require(map.input.edges.size() == border.size(), "an edge has no length, or is not in the tree");
  require(map.covers.size() == border.size() && map.has_overlaps.empty(),
          "edges meet other than at their ends");
  const auto inside = detail::faces_inside(border, map);
  std::vector<detail::Piece> pieces;
  for (const HalfEdge& half : map.dcel.edges()) {
    const BorderEdge& edge = detail::edge_under(border, map, half);
    require(edge.ends.from < edge.ends.to && edge.support.from < edge.support.to &&
                on_segment(edge.ends.from, edge.support) && on_segment(edge.ends.to, edge.support),
            "an edge does not run rightward along its support");
    require((inside[half.face().index()] != 0) == edge.inside_above &&
                (inside[half.twin().face().index()] != 0) != edge.inside_above,
            "an edge does not part the inside from the outside");
    pieces.push_back({&half, {&edge.support.from, &edge.support.to}, edge.origin, false});
  }
  require(detail::join_pieces(map, pieces, {}).size() == border.size(),
          "a vertex lies in a straight run");
}

}  // namespace lamina
