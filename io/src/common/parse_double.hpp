#pragma once

#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace lamina::io {

/// std::from_chars for a double, which not every standard library has. The text must not spell an
/// infinity or a NaN. The caller holds a StandardFloatMode.
inline std::from_chars_result parse_double(const char* first, const char* last, double& value) {
  double nearest = 0;
  const auto [end, error] = fast_float::from_chars(first, last, nearest);
  // Before version 4, fast_float gives 0 or an infinity for a number that is out of range.
  const auto is_not_zero = [](char c) { return c != '0' && c != '.' && c != '-'; };
  const char* const digit = nearest == 0 ? std::find_if(first, end, is_not_zero) : end;
  if (std::isinf(nearest) || (digit != end && *digit != 'e' && *digit != 'E')) {
    return {end, std::errc::result_out_of_range};
  }
  if (error == std::errc()) value = nearest;
  return {end, error};
}

}  // namespace lamina::io
