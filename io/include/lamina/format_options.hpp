// What the readers and writers of all formats accept.
#pragma once

#include <lamina/options.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace lamina {

/// As in `read_layer(bytes, {.arcs = true})`. Set fields by name.
struct ReadOptions {
  /// Read every literal exactly, so that 0.1 is 1/10.
  bool decimal = false;
  /// What messages call the input, as in "parts.wkt:12:40: expected ')'".
  std::string name{};
  /// If not set, a layer comes without its properties, which saves their time and memory.
  bool properties = true;
  /// If set, read_layer() gives a file with arcs as Layer::shapes. If not, it refuses one.
  bool arcs = false;

  /// Of a DXF file, the layers to read, in either case; or none, for all that are plotted.
  std::vector<std::string> layers{};
  /// The widest gap between its strokes to close; or else the size of each ring decides.
  std::optional<double> weld{};
  /// How far lines and arcs may lie from the splines and ellipses that they replace; or else
  /// 10⁻⁵ of each curve's size.
  std::optional<double> curve_tolerance{};
  /// The most vertices that its blocks and curves may expand to, as in Options.
  std::size_t max_vertices = 0;
  /// The units that the file is in, such as "inches" or "mm", in place of those that it declares.
  std::string units{};
  /// Take the features of one file as they are, even if they declare different reference systems.
  bool ignore_crs = false;
  /// Of a DXF file: the chains that do not close are meant to be open.
  bool open = false;
  /// Read its strokes in broken linetypes too, such as centre lines.
  bool broken_lines = false;
  /// The rule by which its rings make parts, which settles rings that cross. By default they nest.
  Fill fill = Fill::polygons;
  /// Take a drawing that is in doubt with a warning, and not an error, so that it can be looked at.
  bool marks_doubts = false;
};

/// As in `to_wkt(geometry, {.exact = true})`. Set fields by name.
struct WriteOptions {
  /// Write doubles too as integers and p/q, in the formats that can hold those.
  bool exact = false;
  /// In CSV, put no apostrophe before a cell that a spreadsheet would run.
  bool keep_formulas = false;
  /// If not null, write_layer() adds what it had to change, or the format could not hold.
  std::vector<std::string>* warnings = nullptr;
  /// Write DXF as R12, for older controllers, in place of R2000.
  bool r12 = false;
  /// If not set, write_layer() puts no SRID into WKT and WKB, for readers that take none.
  bool srid = true;
};

}  // namespace lamina
