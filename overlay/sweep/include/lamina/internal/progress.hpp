#pragma once

#include <lamina/error.hpp>
#include <lamina/internal/vertex_limit.hpp>
#include <lamina/options.hpp>

#include <atomic>
#include <cstdint>
#include <thread>

namespace lamina::detail {

/// Watches all slabs of one sweep: reports progress, and stops them when the caller cancels or the
/// overlay grows too large.
class Monitor {
 public:
  /// A slab reports once in this many events.
  static constexpr std::size_t interval = 4096;

  Monitor(const Options& options, std::size_t sites,
          std::size_t bytes_for_a_vertex = VertexLimit::arrangement_bytes)
      : options_(options), limit_(options, bytes_for_a_vertex), all_sites_(sites) {}

  LAMINA_NOINLINE void report(std::size_t more_sites, std::size_t more_vertices) {
    check_size(vertices_ += more_vertices);
    const std::size_t done = sites_ += more_sites;
    if (options_.progress && std::this_thread::get_id() == caller_ &&
        !options_.progress(static_cast<double>(done) / static_cast<double>(all_sites_))) {
      cancelled_ = true;
    }
    if (cancelled_) throw Error(Error::Code::cancelled, "the operation was cancelled");
  }

  void check_size(std::size_t vertices) const { limit_.check(vertices); }

 private:
  const Options& options_;
  VertexLimit limit_;
  std::size_t all_sites_;
  std::thread::id caller_ = std::this_thread::get_id();
  std::atomic<std::size_t> vertices_ = 0;
  std::atomic<std::size_t> sites_ = 0;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace lamina::detail
