// Offsets and Minkowski sums.
#include "drawn_shapes.hpp"

#include <lamina/layer_offset.hpp>
#include <lamina/minkowski.hpp>

#include <algorithm>
#include <vector>

namespace lamina::c_api {
namespace {

OffsetOptions style_of(const lamina_offset_options* style) {
  OffsetOptions result;
  if (style == nullptr) return result;
  check_reserved(style->reserved);
  result.tolerance = optional_number_in(style->tolerance);
  result.within = style->within != 0;
  result.join = enumerator(style->join, Join::square, "join");
  if (style->miter_limit != 0) result.miter_limit = style->miter_limit;
  result.cap = enumerator(style->cap, Cap::flat, "cap");
  result.grid = optional_number_in(style->grid);
  result.exact = style->exact != 0;
  result.form = form_of(style->form);
  return result;
}

/// The whole of a function that offsets. `work` takes the style, and sets the outputs.
template <class Work>
lamina_status offsetting(const lamina_offset_options* style, lamina_message* message, Work work) {
  return guarded(message, [&] {
    RoundingCounts counts;
    OffsetOptions counting = style_of(style);
    counting.counts = &counts;
    work(counting);
    if (style != nullptr && style->losses != nullptr) *style->losses = losses_of(counts);
  });
}

using Kind = LayerOffsets::Kind;

template <class Handle>
std::vector<Handle> plain_offsets(const Handle& a, const LayerOffsets& request,
                                  const OffsetOptions& style, const Options& options) {
  const auto& value = a.value;
  const std::vector<Number>& distances = request.distances;
  std::vector<decltype(Handle::value)> values;
  if (request.kind == Kind::offsets) values = offsets(value, distances, style, options);
  if (request.kind == Kind::curve) values = {offset_curve(value, distances[0], style, options)};
  if (request.kind == Kind::opening) values = {opening(value, distances[0], style, options)};
  if (request.kind == Kind::closing) values = {closing(value, distances[0], style, options)};
  if (request.kind == Kind::insets) {
    values = insets(value, -to_rational(distances[0]), request.step, style, options);
  }
  std::vector<Handle> results;
  results.reserve(values.size());
  for (auto& one : values) results.push_back({std::move(one)});
  return results;
}

std::vector<lamina_geometry> offsets_of(const lamina_geometry& a, const LayerOffsets& request,
                                        const OffsetOptions& style, const Options& options) {
  return plain_offsets(a, request, style, options);
}

/// The open strokes of a drawing go with the first result.
std::vector<lamina_shape> offsets_of(const lamina_shape& a, const LayerOffsets& request,
                                     const OffsetOptions& style, const Options& options) {
  if (!a.source) return plain_offsets(a, request, style, options);
  const Layer layer = offset_layer(layer_of(a), request, style, options);
  const std::vector<Shape> features = layer.as_shapes().members();
  const auto strokes = request.kind == Kind::insets
                           ? std::ranges::find(features, Shape::Type::line_string, &Shape::type)
                           : features.begin() + std::ssize(request.distances);
  Source source{layer.without_features(), a.source->files, a.source->strokes};
  source.strokes.insert(source.strokes.end(), strokes, features.end());
  std::vector<lamina_shape> results;
  for (const Shape& feature : std::span(features.begin(), strokes)) {
    results.push_back({feature, std::make_shared<Source>(source)});
    source.strokes.clear();
  }
  return results;
}

/// The whole of a function with a single result.
template <class Handle>
lamina_status offset_once(Kind kind, const Handle* a, const char* number, const char* name,
                          const lamina_offset_options* style, const lamina_options* options,
                          Handle** result, lamina_message* message) {
  return offsetting(style, message, [&](const OffsetOptions& how) {
    Handle*& place = required(result, "result");
    const LayerOffsets request{{number_in(number, name)}, kind};
    place = new Handle(offsets_of(required(a, "a"), request, how, options_of(options))[0]);
  });
}

template <class Handle>
lamina_status hand_over_offsets(const Handle* a, const char* const* distances, size_t count,
                                const lamina_offset_options* style, const lamina_options* options,
                                Handle*** results, lamina_message* message) {
  return offsetting(style, message, [&](const OffsetOptions& how) {
    Handle**& place = required(results, "results");
    std::vector<Number> numbers;
    for (const char* text : required(distances, count, "distances")) {
      numbers.emplace_back(number_in(text, "distances[i]"));
    }
    place = handles_of<Handle>(offsets_of(required(a, "a"), {numbers}, how, options_of(options)));
  });
}

template <class Handle>
lamina_status hand_over_insets(const Handle* a, const char* first, const char* step,
                               const lamina_offset_options* style, const lamina_options* options,
                               Handle*** rings, size_t* count, lamina_message* message) {
  return offsetting(style, message, [&](const OffsetOptions& how) {
    required(rings, "rings");
    required(count, "count");
    const Rational depth = number_in(first, "first");
    if (depth < 0) refuse("the first inset must not be negative");
    const LayerOffsets request{{Rational(-depth)}, Kind::insets, number_in(step, "step")};
    const auto results = offsets_of(required(a, "a"), request, how, options_of(options));
    *rings = handles_of<Handle>(results);
    *count = results.size();
  });
}

}  // namespace

extern "C" {

LAMINA_API lamina_status lamina_offset(const lamina_geometry* a, const char* distance,
                                       const lamina_offset_options* style,
                                       const lamina_options* options, lamina_geometry** result,
                                       lamina_message* message) {
  return offset_once(Kind::offsets, a, distance, "distance", style, options, result, message);
}

LAMINA_API lamina_status lamina_opening(const lamina_geometry* a, const char* radius,
                                        const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry** result,
                                        lamina_message* message) {
  return offset_once(Kind::opening, a, radius, "radius", style, options, result, message);
}

LAMINA_API lamina_status lamina_closing(const lamina_geometry* a, const char* radius,
                                        const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry** result,
                                        lamina_message* message) {
  return offset_once(Kind::closing, a, radius, "radius", style, options, result, message);
}

LAMINA_API lamina_status lamina_offset_curve(const lamina_geometry* a, const char* distance,
                                             const lamina_offset_options* style,
                                             const lamina_options* options,
                                             lamina_geometry** result, lamina_message* message) {
  return offset_once(Kind::curve, a, distance, "distance", style, options, result, message);
}

LAMINA_API lamina_status lamina_offsets(const lamina_geometry* a, const char* const* distances,
                                        size_t count, const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry*** results,
                                        lamina_message* message) {
  return hand_over_offsets(a, distances, count, style, options, results, message);
}

LAMINA_API lamina_status lamina_insets(const lamina_geometry* a, const char* first,
                                       const char* step, const lamina_offset_options* style,
                                       const lamina_options* options, lamina_geometry*** rings,
                                       size_t* count, lamina_message* message) {
  return hand_over_insets(a, first, step, style, options, rings, count, message);
}

LAMINA_API lamina_status lamina_shape_offset(const lamina_shape* a, const char* distance,
                                             const lamina_offset_options* style,
                                             const lamina_options* options, lamina_shape** result,
                                             lamina_message* message) {
  return offset_once(Kind::offsets, a, distance, "distance", style, options, result, message);
}

LAMINA_API lamina_status lamina_shape_opening(const lamina_shape* a, const char* radius,
                                              const lamina_offset_options* style,
                                              const lamina_options* options, lamina_shape** result,
                                              lamina_message* message) {
  return offset_once(Kind::opening, a, radius, "radius", style, options, result, message);
}

LAMINA_API lamina_status lamina_shape_closing(const lamina_shape* a, const char* radius,
                                              const lamina_offset_options* style,
                                              const lamina_options* options, lamina_shape** result,
                                              lamina_message* message) {
  return offset_once(Kind::closing, a, radius, "radius", style, options, result, message);
}

LAMINA_API lamina_status lamina_shape_offset_curve(const lamina_shape* a, const char* distance,
                                                   const lamina_offset_options* style,
                                                   const lamina_options* options,
                                                   lamina_shape** result, lamina_message* message) {
  return offset_once(Kind::curve, a, distance, "distance", style, options, result, message);
}

LAMINA_API lamina_status lamina_shape_offsets(const lamina_shape* a, const char* const* distances,
                                              size_t count, const lamina_offset_options* style,
                                              const lamina_options* options,
                                              lamina_shape*** results, lamina_message* message) {
  return hand_over_offsets(a, distances, count, style, options, results, message);
}

LAMINA_API lamina_status lamina_shape_insets(const lamina_shape* a, const char* first,
                                             const char* step, const lamina_offset_options* style,
                                             const lamina_options* options, lamina_shape*** rings,
                                             size_t* count, lamina_message* message) {
  return hand_over_insets(a, first, step, style, options, rings, count, message);
}

LAMINA_API lamina_status lamina_minkowski_sum(const lamina_geometry* a, const lamina_geometry* b,
                                              const lamina_options* options,
                                              lamina_geometry** result, lamina_message* message) {
  return returning(result, message, [&] {
    return minkowski_sum(required(a, "a").value, required(b, "b").value, options_of(options));
  });
}

LAMINA_API lamina_status lamina_no_fit_polygon(const lamina_geometry* a, const lamina_geometry* b,
                                               const lamina_options* options,
                                               lamina_geometry** result, lamina_message* message) {
  return returning(result, message, [&] {
    return no_fit_polygon(required(a, "a").value, required(b, "b").value, options_of(options));
  });
}

}  // extern "C"
}  // namespace lamina::c_api
