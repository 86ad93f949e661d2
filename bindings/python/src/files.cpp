// The formats, from bytes and to bytes.
#include "module.hpp"

#include <lamina/file.hpp>
#include <lamina/layer.hpp>
#include <lamina/svg.hpp>
#include <lamina/wkb.hpp>
#include <lamina/wkt.hpp>

#include <nanobind/stl/filesystem.h>

#include <sstream>

namespace lamina::python {
namespace {

bool flag(const nb::dict& keywords, const char* name, bool otherwise = false) {
  const nb::object value = keywords.get(name, nb::bool_(otherwise));
  return static_cast<bool>(nb::bool_(nb::handle(value)));
}

std::optional<double> nearest_double(const nb::dict& keywords, const char* name) {
  const std::optional<Rational> exact = to_optional_number(keywords.get(name, nb::none()));
  return exact ? std::optional(to_double(*exact)) : std::nullopt;
}

/// The keywords are those of lamina.read(), and any may be missing.
nb::tuple read_content(const nb::bytes& bytes, const std::string& name, const nb::dict& keywords) {
  ReadOptions options;
  options.decimal = flag(keywords, "decimal");
  options.name = name;
  options.properties = flag(keywords, "properties", true);
  options.arcs = true;
  options.layers = nb::cast<std::vector<std::string>>(keywords.get("layers", nb::list()));
  options.weld = nearest_double(keywords, "weld");
  options.curve_tolerance = nearest_double(keywords, "curve_tolerance");
  options.units = to_text(keywords.get("units", nb::str("")));
  options.ignore_crs = flag(keywords, "ignore_crs");
  options.open = flag(keywords, "open");
  options.broken_lines = flag(keywords, "broken_lines");
  if (keywords.contains("fill")) options.fill = to_fill(keywords["fill"]);
  options.marks_doubts = flag(keywords, "mark_doubts");
  const std::string_view content = view(bytes);
  return describe(Call().run([&] { return read_layer(content, options); }));
}

nb::bytes write_content(nb::handle features, nb::handle info, nb::handle name,
                        const nb::dict& keywords) {
  const auto format = to_choice<Format>(name, "format", {"wkt", "wkb", "geojson", "csv", "dxf"});
  const Layer layer = to_feature_layer(features, info[0], info[1]);
  std::vector<std::string> warnings;
  const WriteOptions options{.exact = flag(keywords, "exact"),
                             .warnings = &warnings,
                             .r12 = flag(keywords, "r12"),
                             .srid = flag(keywords, "srid")};
  std::ostringstream stream;
  Call().run_unlocked([&] { write_layer(stream, layer, format, options); });
  warn(warnings);
  return bytes_of(stream.str());
}

/// Returns the errno of a failure, or 0.
int store(const std::filesystem::path& path, const nb::bytes& bytes) {
  const std::string_view content = view(bytes);
  return Call().run([&] {
    try {
      write_file(path, [&](std::ostream& stream) { stream << content; });
      return 0;
    } catch (const FileError& error) {
      return error.reason().default_error_condition().value();
    }
  });
}

nb::tuple read_subdivision(const nb::bytes& bytes, const std::string& name) {
  const std::string_view content = view(bytes);
  Map map = Call().run([&] { return read_map(content, {.name = name}); });
  const nb::list infos = list_of(map.layers, [](const LayerInfo& info) { return describe(info); });
  return nb::make_tuple(adopt(std::move(map)), infos);
}

/// Each item is a geometry or a shape, and its label.
nb::object draw(const nb::tuple& items, const std::string& title) {
  Figure figure{.title = title};
  for (const nb::handle item : items) {
    Figure::Item& drawn = figure.items.emplace_back();
    const nb::object value = item[0];
    if (nb::isinstance<Shape>(value)) {
      drawn.shape = nb::cast<Shape>(value);
    } else {
      drawn.geometry = nb::cast<Geometry>(value);
    }
    drawn.label = to_text(item[1]);
    if (items.size() > 1) drawn.style = Figure::Style::translucent;
  }
  std::ostringstream stream;
  Call().run_unlocked([&] { write_svg(stream, figure); });
  return text(stream.str());
}

}  // namespace

void bind_files(nb::module_& module) {
  module.def("read", read_content);
  module.def("write", write_content);
  module.def("write_file", store);
  module.def("read_subdivision", read_subdivision);
  module.def("draw", draw);
  module.def("read_wkb", [](const nb::bytes& bytes) { return read_wkb(view(bytes)); });
  module.def("read_wkt", [](const std::string& wkt) { return read_wkt(wkt); });
  module.def("wkb", [](const Geometry& a) { return bytes_of(to_wkb(a)); });
  module.def("wkb", [](const Shape& a) { return bytes_of(to_wkb(a)); });
  module.def("wkt", [](const Geometry& a) { return Call().run([&] { return to_wkt(a); }); });
  module.def("wkt", [](const Shape& a) { return Call().run([&] { return to_wkt(a); }); });
}

}  // namespace lamina::python
