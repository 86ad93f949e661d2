// One pass of arc rounding: move the edges, certify them by an exact sweep, and repair the faults.
// The caller holds a StandardFloatMode.
#pragma once

#include "certificate.hpp"

namespace lamina::detail {

struct PassResult {
  ValidAreas valid;         ///< Writable, unless a fault remained or edges came to touch.
  std::size_t repairs = 0;  ///< The places where the nearest doubles were not good enough.
};

/// Moves no point of the boundary by as much as 32 ulps. Passes are numbered from 0.
PassResult round_once(const EdgeTable& table, Arc::Form form, unsigned pass,
                      const Options& options);

}  // namespace lamina::detail
