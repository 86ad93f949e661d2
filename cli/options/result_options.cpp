#include "result_options.hpp"

#include "files/input.hpp"

#include <lamina/error.hpp>
#include <lamina/rational.hpp>
#include <lamina/rounding.hpp>
#include <lamina/shape_features.hpp>
#include <lamina/triangulation.hpp>

#include <optional>
#include <sstream>
#include <utility>

namespace lamina::cli {

namespace {

std::optional<Format> format_of(const std::string& extension) {
  if (extension.empty() || extension == ".wkt" || extension == ".txt") return Format::wkt;
  if (extension == ".geojson" || extension == ".json") return Format::geojson;
  if (extension == ".wkb") return Format::wkb;
  if (extension == ".csv") return Format::csv;
  if (extension == ".dxf") return Format::dxf;
  return std::nullopt;
}

/// A fill rule speaks of the inputs alone.
Options options_for_results(const SweepOptions& sweep) {
  Options options = sweep.options("rounding");
  options.fill = Fill::polygons;
  return options;
}

template <class Value>
Value counted(Rounded<Value> result, Stats& stats) {
  stats.rounding() += result.losses;
  return std::move(result.value);
}

void warn_of_losses(const RoundingCounts& counts) {
  std::string losses;
  const auto add = [&](std::size_t count, const std::string& what) {
    if (count == 0) return;
    losses +=
        (losses.empty() ? "" : ", ") + std::to_string(count) + ' ' + what + (count == 1 ? "" : "s");
  };
  add(counts.vanished_parts, "part");
  add(counts.vanished_holes, "hole");
  add(counts.collapsed_lines, "line");
  if (counts.flattened > 0) {
    warn("arcs that could not be rounded as arcs, and became straight edges: " +
         std::to_string(counts.flattened) + "; --flatten T does that to all, within T");
  }
  if (losses.empty()) return;
  warn("too thin to be rounded, and so vanished: " + losses +
       "; --exact keeps them, and a finer --grid may");
}

}  // namespace

void Rounding::declare(Arguments& arguments) {
  arguments.flag("--exact", exact_, "Write integers and p/q instead of valid doubles");
  const auto take_step = [this](const std::string& step) {
    if (read_rational(step) <= 0) {
      throw Error(Error::Code::invalid_argument, "the step must be positive");
    }
    step_ = step;
  };
  arguments.option("--grid", "STEP", take_step, "Round to multiples of STEP, as 0.001 or 1/1024");
}

std::optional<Rational> Rounding::grid() const {
  return has_grid() ? std::optional(read_rational(step_)) : std::nullopt;
}

RoundingOptions Rounding::target(Arc::Form form) const {
  return {.grid = grid(), .exact = exact_, .form = form};
}

Geometry Rounding::apply(const Geometry& geometry, const SweepOptions& sweep, Stats& stats) const {
  return stats.measure(Stage::round, [&] {
    return counted(rounded(geometry, target(), options_for_results(sweep)), stats);
  });
}

Geometry Rounding::apply(const Subdivision& map, const SweepOptions& sweep, Stats& stats) const {
  return stats.measure(Stage::round, [&] {
    return counted(rounded(map, target(), options_for_results(sweep)), stats);
  });
}

Geometry Rounding::apply_to_constraints(Geometry operand, const SweepOptions& sweep,
                                        Stats& stats) const {
  return stats.measure(Stage::round, [&] {
    Options options = sweep.options("rounding");
    if (!step_.empty()) {
      operand =
          round_constraints_to_grid(operand, read_rational(step_), options, &stats.rounding());
      options.fill = Fill::polygons;
    }
    if (!exact_) operand = round_constraints_to_doubles(operand, options, &stats.rounding());
    return std::move(operand);
  });
}

Geometry Rounding::apply_to_features(const Geometry& features, const SweepOptions& sweep,
                                     Stats& stats) const {
  return stats.measure(Stage::round, [&] {
    return counted(rounded_features(features, target(), options_for_results(sweep)), stats);
  });
}

Layer Rounding::apply_to_features(Layer layer, const Flattener& flattener, Arc::Form form,
                                  const SweepOptions& sweep, Stats& stats) const {
  const auto round_shapes = [&] {
    const Options options = options_for_results(sweep);
    const Shape shapes = *std::exchange(layer.shapes, std::nullopt);
    if (flattener.wanted()) {
      layer.features = flattener.apply_to_features(shapes, options);
    } else if (has_grid()) {
      if (shapes.has_arcs()) refuse_arcs("the result has arcs, which cannot lie on a grid");
      layer.features = flatten_features(shapes, read_rational(step_));
    } else {
      layer.shapes = counted(rounded_features(shapes, target(form), options), stats);
    }
  };
  if (layer.shapes) stats.measure(Stage::round, round_shapes);
  if (!layer.shapes) layer.features = apply_to_features(layer.features, sweep, stats);
  return layer;
}

void Destination::declare(Arguments& arguments, Inputs& inputs,
                          const std::vector<std::string>& own_extensions) {
  inputs_ = &inputs;
  std::vector<std::string> extensions{".wkt", ".geojson", ".wkb", ".csv", ".dxf", ".svg"};
  extensions.insert(extensions.end(), own_extensions.begin(), own_extensions.end());
  const auto choose = [this, extensions](const std::string& path) {
    path_ = path;
    extension_ = extension_of(path);
    if (!format_of(extension_)) check_extension(path, extensions);
    check_writable(path);
    if (is_picture()) inputs_->drawings().mark_doubts();
    if (extension_ == ".dxf") inputs_->drawings().keep_drawings();
  };
  arguments.option("-o,--output", "FILE", choose, "Write to a file: " + list_of(extensions));
  arguments.flag("--half-edges", half_edges_, "In an SVG, draw the half-edges as arrows");
  arguments.flag("--keep-formulas", keep_formulas_,
                 "In a CSV, put no apostrophe before a cell that a spreadsheet would run");
  arguments.flag("--no-srid", omits_srid_, "Write plain WKT or WKB, without the reference system");
  arguments.flag("--r12", r12_, "Write DXF as R12, for older controllers");
}

bool Destination::is_text() const { return format_of(extension_) == Format::wkt; }

std::string Destination::srid_prefix() const {
  return omits_srid_ ? "" : lamina::srid_prefix(described({}));
}

bool Destination::holds_properties() const {
  return format_of(extension_) == Format::geojson || format_of(extension_) == Format::csv;
}

Arc::Form Destination::arc_form() const {
  return format_of(extension_) == Format::dxf ? Arc::Form::bulge : Arc::Form::three_points;
}

Layer Destination::described(Layer layer) const {
  Layer common = inputs_->systems().common();
  layer.crs = common.crs;
  layer.has_srid = common.has_srid;
  layer.units = common.units;
  if (layer.name.empty()) layer.name = common.name;
  if (layer.members.empty()) layer.members = std::move(common.members);
  if (!layer.drawing) layer.drawing = std::move(common.drawing);
  if (layer.drawing && layer.drawing->path_layers.empty()) {
    layer = on_layers_of(std::move(layer), inputs_->drawings().drawings());
  }
  if (path_ == "-") {  // Plain input gives plain WKT here, for a person or a pipe to read.
    if (!layer.has_srid) layer.crs.clear();
    layer.units.clear();
    layer.members.clear();
  }
  return layer;
}

void Destination::write(Layer layer, const Rounding& rounding, Stats& stats) const {
  if (layer.shapes && rounding.exact() && is_discarded(stats)) return;
  layer = described(std::move(layer));
  const Format format = format_of(extension_).value();
  std::vector<std::string> warnings;
  const WriteOptions options{.exact = rounding.exact(),
                             .keep_formulas = keep_formulas_,
                             .warnings = &warnings,
                             .r12 = r12_,
                             .srid = !omits_srid_};
  const auto write_features = [&](std::ostream& out) {
    warnings.clear();
    write_layer(out, layer, format, options);
  };
  write(write_features, stats);
  if (is_discarded(stats)) return;
  for (const std::string& warning : warnings) warn(warning);
}

void Destination::write_text(const Writer& writer, Stats& stats) const {
  write(writer, stats);
  // A layer without features writes nothing, and tells what WKT cannot hold.
  std::vector<std::string> warnings;
  std::ostringstream nothing;
  write_layer(nothing, described({}), Format::wkt, {.warnings = &warnings, .srid = !omits_srid_});
  for (const std::string& warning : warnings) warn(warning);
}

void Destination::write(Figure figure, Stats& stats) const {
  figure.half_edges = half_edges_;
  inputs_->drawings().mark(figure);
  write([&](std::ostream& out) { write_svg(out, figure); }, stats);
}

void Destination::write(const Writer& writer, Stats& stats) const {
  if (half_edges_ && !is_picture()) warn("--half-edges has an effect only with -o FILE.svg");
  if (r12_ && extension_ != ".dxf") warn("--r12 has an effect only with -o FILE.dxf");
  inputs_->systems().require_no_spare_units();
  inputs_->drawings().warn_if_unused();
  warn_of_losses(stats.rounding());
  stats.measure(Stage::write,
                [&] { write_file(is_discarded(stats) ? "/dev/null" : path_, writer); });
}

}  // namespace lamina::cli
