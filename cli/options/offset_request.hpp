// Which offsets `lamina offset` is asked for.
#pragma once

#include "command.hpp"

#include <lamina/layer_offset.hpp>
#include <lamina/rational.hpp>

#include <optional>
#include <vector>

namespace lamina::cli {

class OffsetRequest {
 public:
  /// --distance, --tolerance, --within, --join, --miter-limit, --cap, --step, --side, --opening,
  /// --closing
  void declare(Arguments& arguments);
  /// Throws if the options do not go together.
  void check() const;

  /// How to draw, but not yet how to round.
  [[nodiscard]] const OffsetOptions& style() const { return style_; }
  /// Whether an operand may have more results than one.
  [[nodiscard]] bool is_series() const { return step_ || distances_.size() > 1; }
  /// All of that but what concerns the input and the output.
  [[nodiscard]] LayerOffsets offsets() const;

 private:
  std::vector<Rational> distances_;
  OffsetOptions style_;
  bool has_miter_limit_ = false;
  std::optional<Rational> step_;
  int side_ = 0;  // 1 for the left and -1 for the right.
  bool opening_ = false;
  bool closing_ = false;
};

/// Exact numbers with commas between them.
[[nodiscard]] std::vector<Rational> numbers_in(const std::string& list);

}  // namespace lamina::cli
