// The public calls: check the request, find the radius, offset, and round.
#include <lamina/shape_offset.hpp>

#include "one_side.hpp"
#include "operand.hpp"
#include "rounded_offset.hpp"
#include "series.hpp"

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_data.hpp>

namespace lamina {
namespace detail::curved {
namespace {

/// Offsets one operand by one distance after another.
class Offsetter {
 public:
  Offsetter(const Shape& a, const OffsetOptions& style, const Options& options)
      : source_(a), style_(checked_for_arcs(style)), options_(options), outline_(a, options) {}

  [[nodiscard]] Shape operator()(const Rational& distance) const {
    if (distance == 0) {
      return rounded(outline_.paths.empty() ? outline_.area : dissolve(source_, options_));
    }
    if (distance > 0 ? outline_.rings.empty() && outline_.paths.empty() : -distance > deepest()) {
      return {};
    }
    return rounded_offset(outline_, distance, style_, options_);
  }

  [[nodiscard]] Shape inset(const Rational& depth) const {
    return depth == 0 ? rounded(outline_.area) : (*this)(-depth);
  }

  /// No inset goes deeper.
  [[nodiscard]] Rational deepest() const {
    double side = 0;
    for (const Outline::Chain& ring : outline_.rings) {
      side = std::max(side, lesser_side(ring.box) + 256 * ulp(ring.box.magnitude()));
    }
    return side <= Box::largest ? to_rational(side) / 2 : to_rational(Box::largest);
  }

  /// A line need not be simple, so each is rounded by itself.
  [[nodiscard]] std::vector<Shape> lines_beside(const Rational& distance) const {
    std::vector<Shape> lines;
    const auto keep = [&](const std::vector<Shape>& some) {
      for (const Shape& exact : some) {
        Shape line = rounded(exact);
        if (line.type() == Shape::Type::line_string) lines.push_back(std::move(line));
      }
    };
    if (distance == 0 || outline_.paths.empty()) {
      keep(simple_parts(source_));
      return lines;
    }
    const OffsetParameters parameters(abs(distance), outline_.box, style_,
                                      OffsetParameters::Allowance::one_side);
    for (const Outline::Chain& path : outline_.paths) {
      keep(one_side(path, (distance > 0) == parameters.is_outward, parameters, options_));
    }
    return lines;
  }

 private:
  static const OffsetOptions& checked_for_arcs(const OffsetOptions& style) {
    if (style.form != Arc::Form::three_points && style.form != Arc::Form::bulge) {
      throw Error(Error::Code::invalid_argument, "arcs are rounded to three points or to a bulge");
    }
    if (style.grid) {
      throw Error(Error::Code::invalid_argument,
                  "an offset in arcs cannot lie on a grid; flatten the operand first");
    }
    return checked(style);
  }

  [[nodiscard]] Shape rounded(const Shape& exact) const {
    if (style_.exact) return exact;
    return round_to_doubles(exact, with_fill(options_, Fill::polygons), style_.counts, style_.form);
  }

  const Shape& source_;
  const OffsetOptions& style_;
  const Options& options_;
  Outline outline_;
};

}  // namespace
}  // namespace detail::curved

Shape offset(const Shape& a, NumberView distance, const OffsetOptions& style,
             const Options& options) {
  const detail::StandardFloatMode mode;
  const Rational exact = detail::finite_length(distance, "distance");
  return detail::curved::Offsetter(a, style, options)(exact);
}

std::vector<Shape> offsets(const Shape& a, const std::vector<Number>& distances,
                           const OffsetOptions& style, const Options& options) {
  const detail::StandardFloatMode mode;
  const detail::curved::Offsetter offsetter(a, style, options);
  std::vector<Shape> results;
  results.reserve(distances.size());
  for (const Number& distance : distances) {
    results.push_back(offsetter(detail::finite_length(distance, "distance")));
  }
  return results;
}

std::vector<Shape> insets(const Shape& a, NumberView first, NumberView step,
                          const OffsetOptions& style, const Options& options) {
  const detail::StandardFloatMode mode;
  const detail::curved::Offsetter offsetter(a, style, options);
  return detail::insets_at_step(detail::finite_length(first, "first inset"),
                                detail::finite_length(step, "step"), offsetter.deepest(), options,
                                [&](const Rational& depth) { return offsetter.inset(depth); });
}

Shape opening(const Shape& a, NumberView radius, const OffsetOptions& style,
              const Options& options) {
  return detail::there_and_back(a, -1, detail::finite_length(radius, "radius"), style, options);
}

Shape closing(const Shape& a, NumberView radius, const OffsetOptions& style,
              const Options& options) {
  return detail::there_and_back(a, 1, detail::finite_length(radius, "radius"), style, options);
}

Shape offset_curve(const Shape& paths, NumberView distance, const OffsetOptions& style,
                   const Options& options) {
  const detail::StandardFloatMode mode;
  const Shape given = detail::as_lines(paths);
  const Rational exact = detail::finite_length(distance, "distance");
  const std::vector<Shape> lines =
      detail::curved::Offsetter(given, style, options).lines_beside(exact);
  if (lines.empty()) return Shape::curve({});
  return lines.size() == 1 ? lines[0] : Shape::collect(lines, Shape::Type::multi_line_string);
}

}  // namespace lamina
