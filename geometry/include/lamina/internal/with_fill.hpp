#pragma once

#include <lamina/options.hpp>

namespace lamina::detail {

/// The same options with another fill rule. The caller's rule speaks of the input alone, so a step
/// on geometry that the library has built names the rule that suits its rings.
inline Options with_fill(Options options, Fill fill) {
  options.fill = fill;
  return options;
}

}  // namespace lamina::detail
