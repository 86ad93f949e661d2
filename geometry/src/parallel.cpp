#include <lamina/internal/parallel.hpp>

#ifdef LAMINA_HAS_TBB

#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/kernel.hpp>

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace lamina::detail {
namespace {

void add_counts(PredicateCounts& total, const PredicateCounts& part) {
  using Counts = PredicateCounts;
  for (const auto predicate : {&Counts::orientation, &Counts::in_circle, &Counts::comparison,
                               &Counts::crossing, &Counts::cell}) {
    (total.*predicate).left_filter += (part.*predicate).left_filter;
    (total.*predicate).reached_gmp += (part.*predicate).reached_gmp;
  }
}

template <class Turn>
void take_turns(unsigned count, const Turn& turn) {
#ifdef LAMINA_PLAIN_THREADS
  // ThreadSanitizer cannot see the ordering inside a stock oneTBB, and would report races there.
  std::vector<std::jthread> threads;
  for (unsigned i = 1; i < count; ++i) threads.emplace_back(turn, i);
  turn(0);
#else
  tbb::parallel_for(0U, count, turn);
#endif
}

}  // namespace

unsigned Workers::available(unsigned wanted) {
  const auto allowed = static_cast<unsigned>(tbb::this_task_arena::max_concurrency());
  return wanted == 0 ? allowed : std::min(wanted, allowed);
}

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  std::vector<PredicateCounts> counts(count_);
  std::vector<std::exception_ptr> failures(tasks);
  std::atomic<std::size_t> next = 0;
  // One turn for each thread that we may use, in the host's own arena.
  take_turns(count_, [&](unsigned turn) {
    const StandardFloatMode mode;
    PredicateCounts own;
    const PredicateCounter counter(own);
    for (std::size_t i = next++; i < tasks; i = next++) {
      try {
        task(i);
      } catch (...) {
        failures[i] = std::current_exception();
      }
    }
    counts[turn] = own;
  });
  if (PredicateCounts* total = current_counts()) {
    for (const PredicateCounts& part : counts) add_counts(*total, part);
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace lamina::detail

#else

namespace lamina::detail {

unsigned Workers::available(unsigned /*wanted*/) { return 1; }

void Workers::run_shared(std::size_t tasks, const std::function<void(std::size_t)>& task) const {
  for (std::size_t i = 0; i < tasks; ++i) task(i);
}

}  // namespace lamina::detail

#endif
