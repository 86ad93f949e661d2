// lamina minkowski A B
#include "commands.hpp"
#include "files/input.hpp"
#include "options/result_options.hpp"
#include "options/stats.hpp"
#include "options/sweep_options.hpp"

#include <lamina/minkowski.hpp>

#include <array>

namespace lamina::cli {

namespace {

class MinkowskiCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("The Minkowski sum: all that B covers while its origin moves over A",
                       "lamina minkowski path.wkt tool.wkt -o swept.svg");
    arguments.positional("A", paths_[0], input_help);
    arguments.positional("B", paths_[1], "Another");
    arguments.flag("--no-fit", no_fit_, "The no-fit polygon: the moves that make B overlap A");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    const Geometry a = load(paths_[0]);
    const Geometry b = load(paths_[1]);
    Geometry sum = stats_.measure(Stage::compute, [&] {
      const Options options = sweep_.options("minkowski");
      return no_fit_ ? no_fit_polygon(a, b, options) : minkowski_sum(a, b, options);
    });
    if (sum.empty() && !a.empty() && !b.empty()) warn("the sum has no area, so it is empty");
    sum = rounding_.apply(sum, sweep_, stats_);
    if (destination_.is_picture()) {
      destination_.write(Figure{.items = {{sum, no_fit_ ? "no-fit polygon" : "sum"},
                                          {a, input_name(paths_[0]), Figure::Style::outline},
                                          {b, input_name(paths_[1]), Figure::Style::outline}}},
                         stats_);
    } else {
      destination_.write({.features = sum}, rounding_, stats_);
    }
    if (stats_.wanted()) {
      stats_.add_measures(sum);
      stats_.print();
    }
    return Status::done;
  }

 private:
  Geometry load(const std::string& path) {
    return stats_.measure(Stage::read,
                          [&] { return inputs_.load_without_properties(path).features; });
  }

  std::array<std::string, 2> paths_;
  bool no_fit_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> minkowski_command() { return std::make_unique<MinkowskiCommand>(); }

}  // namespace lamina::cli
