// How a command's geometry is rounded, and where it goes.
#pragma once

#include "command.hpp"
#include "files/output.hpp"
#include "flattener.hpp"
#include "stats.hpp"
#include "sweep_options.hpp"

#include <lamina/layer.hpp>
#include <lamina/rational.hpp>
#include <lamina/subdivision.hpp>
#include <lamina/svg.hpp>

#include <optional>
#include <string>
#include <vector>

namespace lamina::cli {

class Inputs;

class Rounding {
 public:
  /// --exact, --grid
  void declare(Arguments& arguments);
  [[nodiscard]] bool exact() const { return exact_; }
  [[nodiscard]] bool has_grid() const { return !step_.empty(); }
  [[nodiscard]] std::optional<Rational> grid() const;

  /// To the grid if there is one, and then to doubles unless the output is to be exact.
  [[nodiscard]] Geometry apply(const Geometry& geometry, const SweepOptions& sweep,
                               Stats& stats) const;
  /// The same for the bounded faces of a map, which keep their shared borders.
  [[nodiscard]] Geometry apply(const Subdivision& map, const SweepOptions& sweep,
                               Stats& stats) const;
  /// The same for an operand that is yet to be triangulated, and to which --fill applies.
  [[nodiscard]] Geometry apply_to_constraints(Geometry operand, const SweepOptions& sweep,
                                              Stats& stats) const;
  /// The same for each feature of a collection. They too keep their shared borders.
  [[nodiscard]] Geometry apply_to_features(const Geometry& features, const SweepOptions& sweep,
                                           Stats& stats) const;

  /// The same for a layer that may have arcs. They are flattened if that is wanted, and else
  /// rounded in the form that will be written.
  [[nodiscard]] Layer apply_to_features(Layer layer, const Flattener& flattener, Arc::Form form,
                                        const SweepOptions& sweep, Stats& stats) const;

 private:
  [[nodiscard]] RoundingOptions target(Arc::Form form = Arc::Form::three_points) const;

  bool exact_ = false;
  std::string step_;
};

class Destination {
 public:
  /// -o, --half-edges, --keep-formulas, --no-srid, --r12. A command that can write further formats
  /// names their extensions, as in {".dot"}, and sends them with write(). The inputs give a picture
  /// its marks, and a result all that LayerMatcher::common() holds. They must outlive this.
  void declare(Arguments& arguments, Inputs& inputs,
               const std::vector<std::string>& own_extensions = {});

  /// In lower case, with its dot; empty for standard output.
  [[nodiscard]] const std::string& extension() const { return extension_; }
  /// Whether the output takes a Figure and not a Layer.
  [[nodiscard]] bool is_picture() const { return extension_ == ".svg"; }
  /// Whether it is WKT, to which a command may add columns.
  [[nodiscard]] bool is_text() const;
  /// What goes before each geometry in such WKT.
  [[nodiscard]] std::string srid_prefix() const;
  [[nodiscard]] bool holds_properties() const;
  /// The form in which arcs are written, and so must be valid.
  [[nodiscard]] Arc::Form arc_form() const;

  /// These write to the file of -o, or else to standard output unless --stats has that. They
  /// warn of what the rounding has lost, and of what the format cannot hold.
  void write(Layer layer, const Rounding& rounding, Stats& stats) const;
  void write(Figure figure, Stats& stats) const;
  void write(const Writer& writer, Stats& stats) const;
  /// For WKT with further columns.
  void write_text(const Writer& writer, Stats& stats) const;

  /// Whether --stats stands in for the output. An exact Shape is then not written at all, since it
  /// may have irrational vertices.
  [[nodiscard]] bool is_discarded(const Stats& stats) const {
    return path_ == "-" && stats.wanted();
  }

 private:
  [[nodiscard]] Layer described(Layer layer) const;

  Inputs* inputs_ = nullptr;
  std::string path_ = "-";
  std::string extension_;
  bool half_edges_ = false;
  bool keep_formulas_ = false;
  bool omits_srid_ = false;
  bool r12_ = false;
};

}  // namespace lamina::cli
