#include <lamina/feature_layer.hpp>

#include <lamina/internal/edge_index.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_data.hpp>

#include <algorithm>
#include <map>
#include <tuple>

namespace lamina {
namespace detail {
namespace {

/// The paths of some drawings, each with the layer and the colour that it has in another.
struct DrawnPaths {
  struct Style {
    std::uint32_t layer;
    std::optional<DrawingColour> colour;

    [[nodiscard]] auto key() const {
      return std::tuple(layer, colour ? colour->colour : 0,
                        colour ? colour->true_colour : std::nullopt);
    }
    friend bool operator<(const Style& a, const Style& b) { return a.key() < b.key(); }
  };

  void add(const Layer& source, const Drawing& from, Drawing& to) {
    const Shape& shape = shapes.emplace_back(source.as_shapes());
    if (from.path_layers.size() != shape.path_count()) return;
    std::vector<std::uint32_t> places;
    for (const DrawingLayer& layer : from.layers) {
      const auto found = std::ranges::find(to.layers, layer.name, &DrawingLayer::name);
      places.push_back(static_cast<std::uint32_t>(found - to.layers.begin()));
      if (found == to.layers.end()) to.layers.push_back(layer);
    }
    for (std::size_t i = 0; i < shape.path_count(); ++i) {
      if (from.path_layers[i] >= places.size()) continue;
      paths.push_back(ShapeAccess::path(shape, i));
      styles.push_back({places[from.path_layers[i]],
                        i < from.path_colours.size() ? from.path_colours[i] : std::nullopt});
    }
  }

  std::vector<Shape> shapes;  ///< Which own the paths.
  std::vector<Nodes> paths;
  std::vector<Style> styles;  ///< By path.
};

std::vector<BulgeArc> bulge_arcs_of(Nodes path) {
  std::vector<BulgeArc> arcs;
  append_bulge_arcs(path, arcs);
  if (arcs.empty() && !path.empty())
    arcs.push_back({rough_place(path[0].point), rough_place(path[0].point)});
  return arcs;
}

/// The style that is nearest to most of a path, as judged by up to 64 of its edges.
DrawnPaths::Style nearest_style(Nodes path, const DrawnPaths& drawn, const EdgeIndex& index) {
  const std::vector<BulgeArc> arcs = bulge_arcs_of(path);
  std::map<DrawnPaths::Style, double> lengths;
  for (std::size_t i = 0; i < arcs.size(); i += arcs.size() / 64 + 1) {
    if (const auto foot = index.nearest(arcs[i].at(0), Box::largest)) {
      lengths[drawn.styles[foot->path]] += arcs[i].length();
    }
  }
  if (lengths.empty()) return drawn.styles[0];
  return std::ranges::max_element(lengths, {}, [](const auto& entry) { return entry.second; })
      ->first;
}

}  // namespace
}  // namespace detail

Layer on_layers_of(Layer result, std::span<const Layer> sources) {
  const detail::StandardFloatMode mode;
  Drawing drawing = result.drawing.value_or(Drawing{});
  detail::DrawnPaths drawn;
  for (const Layer& source : sources) {
    if (source.drawing) drawn.add(source, *source.drawing, drawing);
  }
  if (drawn.paths.empty()) return result;

  const auto [least, greatest] = std::minmax_element(drawn.styles.begin(), drawn.styles.end());
  const bool is_plain = !(*least < *greatest);
  const detail::EdgeIndex index(is_plain ? 0 : drawn.paths.size(), [&](std::uint32_t path) {
    return detail::bulge_arcs_of(drawn.paths[path]);
  });
  const Shape shape = result.as_shapes();
  drawing.path_layers.clear();
  drawing.path_colours.clear();
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    const detail::DrawnPaths::Style style =
        is_plain ? *least
                 : detail::nearest_style(detail::ShapeAccess::path(shape, i), drawn, index);
    drawing.path_layers.push_back(style.layer);
    drawing.path_colours.push_back(style.colour);
  }
  result.drawing = std::move(drawing);
  return result;
}

}  // namespace lamina
