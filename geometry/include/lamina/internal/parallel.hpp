#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>

namespace lamina::detail {

/// The threads that one call may use. No result may depend on how work is shared out.
class Workers {
 public:
  static constexpr std::size_t smallest_shared_job = 20'000;

  /// One thread.
  Workers() = default;
  /// At most `threads`, or all there are for 0, if a job of `size` elements is worth sharing.
  Workers(unsigned threads, std::size_t size)
      : count_(threads == 1 || size < smallest_shared_job ? 1 : available(threads)) {}

  [[nodiscard]] unsigned count() const { return count_; }

  /// Calls task(i) for each i below `tasks`, in the standard floating-point mode and under the
  /// caller's PredicateCounter. Passes on an exception.
  template <class Task>
  void run(std::size_t tasks, const Task& task) const {
    if (count_ > 1 && tasks > 1) return run_shared(tasks, std::cref(task));
    for (std::size_t i = 0; i < tasks; ++i) task(i);
  }

  /// Two jobs that can run side by side.
  template <class First, class Second>
  void both(const First& first, const Second& second) const {
    run(2, [&](std::size_t i) { i == 0 ? first() : second(); });
  }

  /// Cuts [0, size) into count() pieces, and calls task(piece, begin, end) for each.
  template <class Task>
  void share(std::size_t size, const Task& task) const {
    if (count_ == 1)
      return task(std::size_t{0}, std::uint32_t{0}, static_cast<std::uint32_t>(size));
    run(count_, [&](std::size_t i) {
      task(i, static_cast<std::uint32_t>(size * i / count_),
           static_cast<std::uint32_t>(size * (i + 1) / count_));
    });
  }

  /// For tests: exactly this many pieces, however small the job or the machine.
  static Workers exactly(unsigned count) {
    Workers workers;
    workers.count_ = count;
    return workers;
  }

 private:
  static unsigned available(unsigned wanted);
  void run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const;

  unsigned count_ = 1;
};

}  // namespace lamina::detail
