// The units and the reference system in which a command's files meet.
#pragma once

#include "command.hpp"

#include <lamina/layer.hpp>
#include <lamina/layer_matcher.hpp>

#include <optional>
#include <string>
#include <vector>

namespace lamina::cli {

class SystemOptions {
 public:
  /// --units, --ignore-crs
  void declare(Arguments& arguments);
  /// For a command that puts no two features together.
  void ignore_crs() { ignores_crs_ = true; }

  /// Adds what was said of the next file, in the order of the command line.
  void apply_to_next_file(ReadOptions& options);
  /// Throws if --units names more files than were read.
  void require_no_spare_units() const;

  /// LayerMatcher::match(), whose messages call the layer `file`. It shows the layer's warnings.
  [[nodiscard]] Layer match(const std::string& file, Layer layer);
  /// LayerMatcher::common(). It has a name only if the first file gave itself one.
  [[nodiscard]] Layer common() const;

 private:
  std::vector<std::string> units_;
  bool ignores_crs_ = false;
  std::size_t files_ = 0;
  std::optional<LayerMatcher> matcher_;
  std::string name_;
};

}  // namespace lamina::cli
