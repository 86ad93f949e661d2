// DXF files, and the welding of loose strokes.
#include "drawn_shapes.hpp"

#include <lamina/layer.hpp>
#include <lamina/rational.hpp>
#include <lamina/weld.hpp>

#include <memory>
#include <sstream>

namespace lamina::c_api {
namespace {

ReadOptions read_options_of(const lamina_drawing_options* given, const lamina_options* options) {
  ReadOptions read{.properties = false, .arcs = true};
  read.max_vertices = options_of(options).max_vertices;
  read.fill = options_of(options).fill;
  if (given == nullptr) return read;
  check_reserved(given->reserved);
  if (given->name != nullptr) read.name = given->name;
  for (const char* name : required(given->layers, given->layer_count, "layers")) {
    read.layers.emplace_back(&required(name, "layers[i]"));
  }
  if (given->weld != nullptr) read.weld = to_double(read_rational(given->weld));
  if (given->curve_tolerance != nullptr) {
    read.curve_tolerance = to_double(read_rational(given->curve_tolerance));
  }
  if (given->units != nullptr) read.units = given->units;
  read.open = given->open != 0;
  read.broken_lines = given->broken_lines != 0;
  read.marks_doubts = given->marks_doubts != 0;
  return read;
}

using OwnedText = std::unique_ptr<char, void (*)(void*)>;

OwnedText owned_text(const std::string& text) {
  char* copy = nullptr;
  hand_over(text, &copy);
  return {copy, lamina_free};
}

/// Hands over all, or else nothing.
void fill_drawing(const Layer& layer, lamina_drawing& drawing) {
  std::vector<Geometry> ends;
  for (const Point& end : layer.open_ends) ends.push_back(Geometry::point(end));

  Layer about = layer.without_features();
  about.drawing = layer.drawing;
  auto shape = std::make_unique<lamina_shape>(
      lamina_shape{layer.as_shapes(),
                   std::make_shared<Source>(Source{
                       std::move(about), std::make_shared<std::vector<Layer>>(1, layer), {}})});
  auto open_ends = std::make_unique<lamina_geometry>(
      lamina_geometry{Geometry::collect(ends, Geometry::Type::multi_point)});
  OwnedText text = owned_text(lines_of(layer.warnings));
  drawing = {shape.release(), open_ends.release(), text.release(), {}, {}};
  copy_text(layer.units, drawing.units);
}

/// C has no warnings, so a name or units that the file cannot hold are refused.
std::string dxf_of(const lamina_shape& shape, const char* layer, const char* units, bool is_r12) {
  Layer drawing = layer_of(shape).without_features();
  std::vector<Shape> features{shape.value};
  if (shape.value.type() == Shape::Type::collection) features = shape.value.members();
  if (shape.source) {
    features.insert(features.end(), shape.source->strokes.begin(), shape.source->strokes.end());
  }
  drawing.shapes = Shape::collect(features);
  drawing.crs.clear();
  drawing.members.clear();
  if (units != nullptr) drawing.units = units;
  if (layer != nullptr) drawing.properties.assign(features.size(), {{"layer", layer}});
  if (layer == nullptr && shape.source) drawing = on_layers_of(drawing, *shape.source->files);

  std::ostringstream stream;
  std::vector<std::string> losses;
  write_layer(stream, drawing, Format::dxf, {.warnings = &losses, .r12 = is_r12});
  if (!losses.empty() && !is_r12) refuse(losses.front());
  return stream.str();
}

}  // namespace

extern "C" {

LAMINA_API lamina_status lamina_read_drawing(const unsigned char* bytes, size_t size,
                                             const lamina_drawing_options* drawing_options,
                                             const lamina_options* options, lamina_drawing* drawing,
                                             lamina_message* message) {
  return guarded(message, [&] {
    lamina_drawing& place = required(drawing, "drawing");
    fill_drawing(read_layer(bytes_of(bytes, size), read_options_of(drawing_options, options)),
                 place);
  });
}

LAMINA_API void lamina_drawing_free(lamina_drawing* drawing) {
  if (drawing == nullptr) return;
  lamina_shape_free(drawing->shape);
  lamina_geometry_free(drawing->open_ends);
  lamina_free(drawing->warnings);
  *drawing = {};
}

LAMINA_API lamina_status lamina_shape_to_dxf(const lamina_shape* shape, const char* layer,
                                             const char* units, char** text,
                                             lamina_message* message) {
  return guarded(message,
                 [&] { hand_over(dxf_of(required(shape, "shape"), layer, units, false), text); });
}

LAMINA_API lamina_status lamina_shape_to_dxf_r12(const lamina_shape* shape, const char* layer,
                                                 char** text, lamina_message* message) {
  return guarded(message,
                 [&] { hand_over(dxf_of(required(shape, "shape"), layer, nullptr, true), text); });
}

LAMINA_API lamina_status lamina_shape_weld(const lamina_shape* strokes, const char* distance,
                                           const lamina_options* options, lamina_welding* welding,
                                           lamina_message* message) {
  return guarded(message, [&] {
    lamina_welding& place = required(welding, "welding");
    const Welding made = weld(required(strokes, "strokes").value,
                              read_rational(&required(distance, "distance")), options_of(options));
    place = {new lamina_shape{made.shape},
             made.open_ends.size(),
             made.crossings.size(),
             made.gaps,
             made.largest_gap,
             made.doubled,
             made.collapsed,
             made.curls,
             made.trimmed,
             made.deviation,
             {}};
  });
}

}  // extern "C"

}  // namespace lamina::c_api
