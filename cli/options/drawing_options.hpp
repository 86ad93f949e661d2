#pragma once

#include "command.hpp"

#include <lamina/layer.hpp>
#include <lamina/svg.hpp>

#include <span>
#include <string>
#include <vector>

namespace lamina::cli {

/// How DXF files are read, and what they pass on to a command's output.
class DrawingOptions {
 public:
  /// --layer, --weld, --curve-tolerance, --open, --broken-lines
  void declare(Arguments& arguments);
  [[nodiscard]] ReadOptions read_options() const { return options_; }
  /// For a command whose output is only to be looked at: a drawing in doubt is then no error.
  void mark_doubts() { options_.marks_doubts = true; }
  /// For a command that writes DXF: keeps each drawing, so that the result can have its layers.
  void keep_drawings() { keeps_drawings_ = true; }

  /// For each file that was loaded.
  void note(const Layer& layer);
  /// Warns if one of the options was given, and no file was a drawing.
  void warn_if_unused() const;

  [[nodiscard]] std::span<const Layer> drawings() const { return drawings_; }
  /// Marks the open ends and the crossings of all files.
  void mark(Figure& figure) const;

 private:
  ReadOptions options_;
  bool has_drawing_ = false;
  bool keeps_drawings_ = false;
  std::vector<Layer> drawings_;
  std::vector<Geometry> open_ends_;
  std::vector<Geometry> crossings_;
};

}  // namespace lamina::cli
