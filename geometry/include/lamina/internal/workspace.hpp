#pragma once

#include <lamina/detail/arena.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/parallel.hpp>

#include <cstddef>
#include <optional>

namespace lamina::detail {

/// The working memory of one call, which must outlive all that is built in it.
class Workspace {
 public:
  Workspace() {}  // NOLINT(modernize-use-equals-default): that could zero the buffer.
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace() {
    if (large_) free_bytes(pages_, large_size);
  }

  /// On the stack, for a job on one thread.
  Arena* small() { return &small_; }

  /// That, or huge pages for a job on many points. Call it once.
  Arena* for_points(std::size_t points) {
    if (points < fewest_for_large) return small();
    pages_ = static_cast<std::byte*>(allocate_bytes(large_size));
    return &large_.emplace(std::span(pages_, large_size), true);
  }

  template <class... Geometries>
  Arena* for_operands(const Geometries&... operands) {
    return for_points((point_count(operands) + ...));
  }

 private:
  static constexpr std::size_t fewest_for_large = 8192;
  static_assert(fewest_for_large <= Workers::smallest_shared_job);
  static constexpr std::size_t large_size = 8 * huge_page;  // Only what is touched costs.

  alignas(Arena::alignment) std::byte stack_[32768];
  Arena small_{{&stack_[0], sizeof stack_}};
  std::byte* pages_ = nullptr;
  std::optional<Arena> large_;
};

}  // namespace lamina::detail
