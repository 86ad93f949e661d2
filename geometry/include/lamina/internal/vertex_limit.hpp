#pragma once

#include <lamina/options.hpp>

#include <atomic>
#include <cstddef>

namespace lamina::detail {

/// Options::max_vertices, for one sweep and all its threads. The default depends on the machine,
/// so it may only refuse a job: nothing may catch that refusal and go another way.
class VertexLimit {
 public:
  /// Bytes for each vertex that a sweep keeps, at the peak of the dearest job that it serves: to
  /// label an arrangement and save it exactly, or to trace an outline and write it.
  static constexpr std::size_t arrangement_bytes = 1300;
  static constexpr std::size_t outline_bytes = 400;

  VertexLimit(const Options& options, std::size_t bytes_for_a_vertex)
      : given_(options.max_vertices),
        bytes_for_a_vertex_(bytes_for_a_vertex),
        allowed_(given_ == 0 ? always_allowed : 0) {}

  [[nodiscard]] bool allows(std::size_t vertices) const {
    return vertices <= allowed_.load(std::memory_order_relaxed) || vertices <= value();
  }
  /// Throws if the vertices are too many.
  void check(std::size_t vertices) const {
    if (!allows(vertices)) refuse();
  }
  /// The limit itself, for which the system may have to be asked.
  [[nodiscard]] std::size_t value() const;

 private:
  /// So many take milliseconds to sweep, and only then is the system asked about its memory.
  static constexpr std::size_t always_allowed = 65'536;

  [[noreturn]] void refuse() const;

  std::size_t given_;
  std::size_t bytes_for_a_vertex_;
  mutable std::atomic<std::size_t> allowed_;  // No more than the limit, and that once settled.
};

}  // namespace lamina::detail
