#pragma once

#include "command.hpp"

#include <lamina/layer.hpp>
#include <lamina/predicates.hpp>
#include <lamina/rounding.hpp>

#include <array>
#include <chrono>
#include <string>

namespace lamina::cli {

enum class Stage { read, compute, round, write };

/// The JSON object of --stats.
class Stats {
 public:
  /// --stats
  void declare(Arguments& arguments);
  [[nodiscard]] bool wanted() const { return wanted_; }

  /// Returns work(), and books its time and its predicates.
  template <class Work>
  auto measure(Stage stage, Work work) {
    const Stopwatch stopwatch(seconds_.at(static_cast<std::size_t>(stage)));
    const PredicateCounter counter(predicates_);
    return work();
  }

  void add(const std::string& name, std::size_t count) { add_json(name, std::to_string(count)); }
  void add_json(const std::string& name, const std::string& json);
  /// The polygons and holes of a result, and the sum of their areas.
  void add_measures(const Geometry& result);
  void add_measures(const Layer& result);
  [[nodiscard]] RoundingCounts& rounding() { return rounding_; }

  /// Writes the object to standard output.
  void print() const;

 private:
  class Stopwatch {
   public:
    explicit Stopwatch(double& seconds) : seconds_(seconds) {}
    Stopwatch(const Stopwatch&) = delete;
    Stopwatch& operator=(const Stopwatch&) = delete;
    ~Stopwatch() { seconds_ += std::chrono::duration<double>(Clock::now() - start_).count(); }

   private:
    using Clock = std::chrono::steady_clock;
    double& seconds_;
    Clock::time_point start_ = Clock::now();
  };

  bool wanted_ = false;
  std::string members_;
  std::array<double, 4> seconds_{};
  RoundingCounts rounding_;
  PredicateCounts predicates_;
};

}  // namespace lamina::cli
