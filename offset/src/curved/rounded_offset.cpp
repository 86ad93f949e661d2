#include "rounded_offset.hpp"

#include "area_offset.hpp"
#include "operand.hpp"

namespace lamina::detail::curved {
namespace {

Shape exact_offset(const Outline& outline, const Rational& distance, const OffsetOptions& style,
                   OffsetParameters::Allowance allowance, const Options& options) {
  const OffsetParameters parameters(distance, outline.box, style, allowance);
  return offset_area(outline, distance > 0 && parameters.is_outward, parameters, options);
}

}  // namespace

// The boundary stays as near to the distance as rounding allows. Where that needs a repair, which
// may move it much further, it is drawn again with room for one.
Shape rounded_offset(const Outline& outline, const Rational& distance, const OffsetOptions& style,
                     const Options& options) {
  Shape exact =
      exact_offset(outline, distance, style, OffsetParameters::Allowance::rounding, options);
  if (style.exact) return exact;
  RoundingCounts unwanted;
  std::optional<Shape> plain = round_without_repair(
      exact, style.form, options, style.counts != nullptr ? *style.counts : unwanted);
  return plain ? *std::move(plain) : repaired_offset(outline, distance, style, options);
}

// Chords must not cross the end of the band that was asked for. A result that grows, or one that
// shrinks `within` the distance, may only gain by them, and the other two may only lose.
Shape repaired_offset(const Outline& outline, const Rational& distance, const OffsetOptions& style,
                      const Options& options, int passes) {
  const Flattening side = (distance > 0) != style.within ? Flattening::outside : Flattening::inside;
  const Shape exact =
      exact_offset(outline, distance, style, OffsetParameters::Allowance::repairs, options);
  RoundingCounts counts;
  const std::vector<Shape> areas = round_areas(
      {&exact, 1}, style.form, with_fill(options, Fill::polygons), counts, side, passes);
  if (style.counts != nullptr) *style.counts += counts;
  return areas[0];
}

}  // namespace lamina::detail::curved
