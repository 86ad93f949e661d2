// The arrangement of some layers, of either kind of edge. Its labels read the same for both.
#pragma once

#include <lamina/internal/curved_arrangement.hpp>

#include <initializer_list>

namespace lamina::detail {

/// The layers and the arena must outlive the result.
inline Arrangement sweep_layers(std::initializer_list<const Geometry*> layers, Arena* arena,
                                const Options& options) {
  Input input(arena);
  for (const Geometry* layer : layers) input.add_layer(*layer);
  return sweep(std::move(input), options);
}

inline CurvedArrangement sweep_layers(std::initializer_list<const Shape*> layers, Arena* arena,
                                      const Options& options) {
  CurvedInput input(arena);
  std::uint32_t number = 0;
  for (const Shape* layer : layers) input.add(*layer, number++);
  return sweep(std::move(input), options);
}

/// What sweep_layers() makes of a Geometry or a Shape.
template <class Value>
using Swept = decltype(sweep_layers({std::declval<const Value*>()}, nullptr, {}));

inline const Arrangement& topology(const Arrangement& swept) { return swept; }
inline const Arrangement& topology(const CurvedArrangement& swept) { return swept.map; }

}  // namespace lamina::detail
