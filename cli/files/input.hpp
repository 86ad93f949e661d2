// Files in. The path "-" is standard input.
#pragma once

#include "command.hpp"
#include "options/drawing_options.hpp"
#include "options/flattener.hpp"
#include "options/sweep_options.hpp"
#include "options/system_options.hpp"

#include <lamina/layer.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace lamina {
struct Map;
}

namespace lamina::cli {

inline constexpr const char* input_help =
    "A file of WKT, WKB, GeoJSON, CSV or DXF; - is standard input";

/// Loads a command's files, and owns the options for that.
class Inputs {
 public:
  /// What becomes of a file with arcs.
  enum class Arcs {
    flattened,              ///< It is refused without --flatten.
    kept,                   ///< It comes as Layer::shapes, and --flatten is left to the result.
    kept_unless_flattened,  ///< It comes as that without --flatten.
  };

  /// --decimal, --repair, --flatten, --flatten-side, and those for drawings and for units. The
  /// sweep's options must outlive this.
  void declare(Arguments& arguments, const SweepOptions& sweep, Arcs arcs = Arcs::flattened);

  /// Loads a file, and repairs it if that was asked for. It shows the file's warnings, converts it
  /// to the units of the earlier files, and throws if its reference system is not theirs.
  [[nodiscard]] Layer load(const std::string& path) { return parse(path, bytes(path)); }
  /// The same for a file that is one operand, and so is flattened as a whole.
  [[nodiscard]] Layer load_without_properties(const std::string& path);
  /// The same for one that only cuts, so that the result does not get its members.
  [[nodiscard]] Layer load_as_area(const std::string& path);
  /// For geometry that is to be judged: it is never repaired, and it keeps its arcs.
  [[nodiscard]] Layer load_as_written(const std::string& path);
  /// What load_without_properties() does about arcs, under these options.
  [[nodiscard]] Layer as_operand(const std::string& path, Layer layer, const Options& options);

  /// The two steps of load(), for a command that also takes other kinds of file.
  [[nodiscard]] std::string bytes(const std::string& path);
  [[nodiscard]] Layer parse(const std::string& path, std::string_view bytes);

  /// For a .lamina file, which must be the first.
  [[nodiscard]] Map parse_map(const std::string& path, std::string_view bytes);

  /// The first reference system that a loaded file declared, or nothing.
  [[nodiscard]] std::string crs() const { return systems_.common().crs; }
  [[nodiscard]] const SystemOptions& systems() const { return systems_; }
  [[nodiscard]] SystemOptions& systems() { return systems_; }
  /// Whether a feature of some loaded file had a property.
  [[nodiscard]] bool had_properties() const { return had_properties_; }
  [[nodiscard]] bool repairs() const { return repairs_; }
  [[nodiscard]] const Flattener& flattener() const { return flattener_; }
  [[nodiscard]] const DrawingOptions& drawings() const { return drawings_; }
  [[nodiscard]] DrawingOptions& drawings() { return drawings_; }
  /// Whether some loaded file has been flattened.
  [[nodiscard]] bool has_flattened() const { return has_flattened_; }

 private:
  /// What is kept of a file beside its geometry, its units and its reference system.
  enum class Kept { nothing, members, all };

  Layer read(const std::string& path, std::string_view bytes, Kept kept);
  Layer load_operand(const std::string& path, Kept kept);
  Layer repaired_if_wanted(Layer layer) const;
  bool is_to_be_flattened(const std::string& path, const Layer& layer);
  void note_properties(const std::vector<Properties>& lists);

  const SweepOptions* sweep_ = nullptr;
  Arcs arcs_ = Arcs::flattened;
  Flattener flattener_;
  DrawingOptions drawings_;
  SystemOptions systems_;
  bool has_flattened_ = false;
  bool decimal_ = false;
  bool repairs_ = false;
  bool has_read_standard_input_ = false;
  bool had_properties_ = false;
};

/// What messages call the file.
[[nodiscard]] std::string input_name(const std::string& path);

}  // namespace lamina::cli
