#pragma once

#include <atomic>
#include <mutex>

namespace lamina::detail {

/// An index that the first of any threads builds. A copy starts without one.
template <class Index>
class LazyIndex {
 public:
  LazyIndex() = default;
  LazyIndex(const LazyIndex& /*other*/) {}
  LazyIndex& operator=(const LazyIndex&) = delete;

  template <class Build>
  Index& get(Build build) {
    if (!is_built_.load(std::memory_order_acquire)) {
      const std::lock_guard lock(mutex_);
      if (!is_built_.load(std::memory_order_relaxed)) index_ = build();
      is_built_.store(true, std::memory_order_release);
    }
    return index_;
  }

  /// For an edit, which has the map alone.
  void forget() noexcept {
    index_ = {};
    is_built_ = false;
  }

 private:
  std::mutex mutex_;
  std::atomic<bool> is_built_ = false;
  Index index_;
};

}  // namespace lamina::detail
