// An inset is the offset of the complement: the same rings, reversed.
#include "flat_caps.hpp"
#include "simplification.hpp"
#include "straight.hpp"
#include "stroker.hpp"
#include "tangle.hpp"

#include <lamina/boolean.hpp>

namespace lamina::detail {
namespace {

using Sides = Stroker::Sides;

/// What grows, with the growth on the right of each ring.
struct Growth {
  std::vector<Chain> rings;
  std::vector<Chain> paths;
  std::vector<ChainView> closing_rings;  ///< Whose whole inside is covered.
};

Growth growth_of(const Operand& operand, bool has_paths, bool is_outward, const Frame& frame) {
  Growth growth;
  for (const Operand::Ring& ring : operand.rings) {
    if (ring.is_hole == is_outward && is_narrow(ring.chain, frame)) {
      growth.closing_rings.emplace_back(ring.chain);
    } else {
      growth.rings.push_back(is_outward ? ring.chain : reversed(ring.chain));
    }
  }
  if (has_paths) {
    for (const Chain& path : operand.paths) growth.paths.push_back(without_tiny_edges(path, frame));
  }
  return growth;
}

Geometry raw_curves_of(const Growth& growth, const Stroker& stroker) {
  RawCurves curves = stroker.new_curves();
  for (const Chain& ring : growth.rings) stroker.draw({ring}, Sides::right, curves);
  for (const Chain& path : growth.paths) stroker.draw({path}, Sides::both, curves);
  return std::move(curves).finish();
}

/// Polygons that together cover all that is gained or lost.
Geometry sections_of(const Growth& growth, const Stroker& stroker, const Options& options) {
  GeometryBuilder builder;
  builder.open(Geometry::Type::collection);
  for (const ChainView ring : growth.closing_rings) builder.add_member(polygon_of(ring));
  std::size_t done = 0;
  const std::size_t all = growth.rings.size() + growth.paths.size();
  const auto cover = [&](const Chain& chain, Sides sides) {
    stroker.cover_in_sections(
        chain, sides, options,
        [&](const auto& /*section*/, const auto& /*layout*/, const Geometry& area) {
          report_share(options, done, all);
          builder.add_member(area);
        });
    ++done;
  };
  for (const Chain& ring : growth.rings) cover(ring, Sides::right);
  for (const Chain& path : growth.paths) cover(path, Sides::both);
  builder.close();
  return std::move(builder).finish();
}

/// Appends the offset of a line whose flat caps would leave prongs. Returns whether it is one.
bool add_without_prongs(ChainView path, const Frame& frame, const Stroker& stroker, double reach,
                        const Options& options, std::vector<Geometry>& areas) {
  if (path.size() < 3 || is_closed(path)) return false;
  const auto vertex = [&](bool is_start, std::size_t k) -> const Point& {
    return *path[is_start ? k : path.size() - 1 - k];
  };
  const auto direction = [&](bool is_start, std::size_t k) {
    return frame.run(vertex(is_start, k), vertex(is_start, k + 1)).direction;
  };
  const std::vector<CapSection> sections =
      cap_sections(path.size() - 1, [&](bool is_start, std::size_t k) {
        const auto xy = [](Displacement vector) { return Xy{vector.x, vector.y}; };
        const Xy from = xy(frame.between(vertex(is_start, 0), vertex(is_start, k)));
        const Xy to = xy(frame.between(vertex(is_start, 0), vertex(is_start, k + 1)));
        const Xy tangent = xy(direction(is_start, k));
        return Track{from, to, tangent, tangent, 0, HUGE_VAL};
      });
  const auto cover_edges = [&](std::size_t first, std::size_t end) {
    std::vector<Geometry> parts;
    stroker.cover_in_sections(path.subspan(first, end - first + 1), Sides::both, options,
                              [&](const auto& /*section*/, const auto& /*layout*/,
                                  const Geometry& area) { parts.push_back(area); });
    return Geometry::collect(parts);
  };
  const auto beside = [&](bool is_start, double right, double ahead) {
    const Displacement along = direction(is_start, 0);
    return frame.moved(vertex(is_start, 0),
                       stroker.plain_disc().radius() * (right * along.right() + ahead * along));
  };
  add_cut_sections(sections, reach, cover_edges, beside, with_fill(options, Fill::polygons), areas);
  return !sections.empty();
}

Geometry grown_area(const Operand& operand, const Growth& growth, const Stroker& stroker,
                    bool is_outward, const Options& options) {
  if (const Geometry raw = raw_curves_of(growth, stroker); !is_tangled(raw)) {
    // The complement winds once more than the reversed rings do.
    return dissolve(raw, with_fill(options, is_outward ? Fill::positive : Fill::negative));
  }
  // A Boolean operation unites polygons that overlap heavily in a balanced tree.
  return combine(is_outward ? Operation::unite : Operation::difference, operand.area,
                 sections_of(growth, stroker, options), with_fill(options, Fill::polygons));
}

}  // namespace

Geometry offset_area(const Operand& operand, bool has_paths, const Band& band,
                     const Options& options) {
  const double reach = reach_of(band.style);
  const Frame frame(band, reach);
  const Stroker stroker(frame, band.style);
  Growth growth = growth_of(operand, has_paths, band.is_outward, frame);
  stroker.check_size(growth.rings, growth.paths, band, options);
  report_share(options, 0, 1);
  std::vector<Geometry> trimmed;
  if (band.style.cap == Cap::flat) {
    std::erase_if(growth.paths, [&](const Chain& path) {
      return add_without_prongs(path, frame, stroker, reach, options, trimmed);
    });
  }
  Geometry rest = grown_area(operand, growth, stroker, band.is_outward, options);
  if (trimmed.empty()) return rest;
  return unite(rest, Geometry::collect(trimmed), with_fill(options, Fill::polygons));
}

}  // namespace lamina::detail
