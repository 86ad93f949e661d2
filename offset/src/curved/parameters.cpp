#include "parameters.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/xy.hpp>

#include <utility>

namespace lamina::detail::curved {

OffsetParameters::OffsetParameters(const Rational& distance, const Box& box, OffsetOptions given,
                                   Allowance allowance)
    : is_outward(distance > 0), style(std::move(given)) {
  const double asked = to_double(std::min<Rational>(abs(distance), to_rational(Box::largest)));
  const double reach = reach_of(style) * asked;
  // The last two terms cover the margin, and the products that underflow.
  const double size = (box.magnitude() + reach) * (1 + 0x1p-30) + 0x1p-1018;
  if (!(size < 0x1p1021)) {
    throw Error(Error::Code::out_of_range,
                "an offset in arcs would come too near the end of the range of doubles");
  }
  const double step = ulp(size);
  if (style.tolerance) check_tolerance(style, short_above(tolerance * to_rational(step)));

  unit = step + 0x1p-48 * (reach + larger_side(box) / 2);
  tiny = 3 * unit;
  if (allowance == Allowance::one_side) setback = 8 * unit;
  // A DXF file has a circle's centre and radius in short numbers, which moves it by 8 ulps.
  const double moves =
      (allowance == Allowance::repairs ? 512 : 7.25) + (style.form == Arc::Form::bulge ? 8 : 0);
  const double margin = 7.25 * unit + moves * step + (style.within ? 0 : setback);

  radius = style.within ? asked - margin : asked + margin;
  if (radius < setback + 4 * unit) {
    is_outward = !is_outward;
    radius = margin + setback;
    style.join = Join::round;
  }
}

}  // namespace lamina::detail::curved
