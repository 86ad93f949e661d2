#include "drawing_options.hpp"

#include <lamina/error.hpp>
#include <lamina/rational.hpp>

#include <sstream>

namespace lamina::cli {

void DrawingOptions::declare(Arguments& arguments) {
  const auto take_layers = [this](const std::string& list) {
    if (list.empty()) throw Error(Error::Code::invalid_argument, "a layer needs a name");
    std::istringstream names(list);  // DXF allows no comma in a name.
    for (std::string name; std::getline(names, name, ',');) options_.layers.push_back(name);
  };
  const auto take_weld = [this](const std::string& text) {
    options_.weld = to_double(read_rational(text));
    if (options_.weld < 0) throw Error(Error::Code::invalid_argument, "it cannot be negative");
  };
  const auto take_tolerance = [this](const std::string& text) {
    options_.curve_tolerance = to_double(read_rational(text));
    if (options_.curve_tolerance <= 0)
      throw Error(Error::Code::invalid_argument, "it must be positive");
  };
  arguments.repeated_option("--layer", "NAME", take_layers,
                            "Of a DXF file, read only these layers");
  arguments.option(
      "--weld", "D", take_weld,
      "In a DXF file, close gaps up to D; else up to 0.05 mm, by the size of each ring");
  arguments.option("--curve-tolerance", "T", take_tolerance,
                   "Follow its splines and ellipses within T; else 1e-5 of each one's size");
  arguments.flag("--open", options_.open, "Its chains that do not close are meant to be open");
  arguments.flag("--broken-lines", options_.broken_lines,
                 "Read its centre, hidden and other broken lines too");
}

void DrawingOptions::note(const Layer& layer) {
  if (!layer.drawing) return;
  has_drawing_ = true;
  if (keeps_drawings_) drawings_.push_back(layer);
  for (const Point& place : layer.drawing->crossings) crossings_.push_back(Geometry::point(place));
  for (const Point& end : layer.open_ends) open_ends_.push_back(Geometry::point(end));
}

void DrawingOptions::warn_if_unused() const {
  if (!has_drawing_ && (!options_.layers.empty() || options_.weld || options_.curve_tolerance ||
                        options_.open || options_.broken_lines)) {
    warn(
        "--layer, --weld, --curve-tolerance, --open and --broken-lines have an effect only on a "
        "DXF file");
  }
}

void DrawingOptions::mark(Figure& figure) const {
  const auto add = [&](const std::vector<Geometry>& points, const char* label) {
    if (!points.empty())
      figure.items.push_back({Geometry::collect(points), label, Figure::Style::marks});
  };
  add(open_ends_, "open ends");
  add(crossings_, "crossings");
}

}  // namespace lamina::cli
