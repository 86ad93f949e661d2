// lamina union|intersection|difference|xor A [B]
#include "commands.hpp"
#include "files/input.hpp"
#include "options/operation_names.hpp"
#include "options/result_options.hpp"
#include "options/stats.hpp"
#include "options/sweep_options.hpp"
#include "reports/edge_kinds.hpp"

#include <lamina/error.hpp>
#include <lamina/layer_operations.hpp>

#include <array>
#include <optional>

namespace lamina::cli {

namespace {

struct OperationHelp {
  const char* summary;
  const char* example;
};

// In the order of Operation.
constexpr std::array<OperationHelp, 4> operation_help{{
    {"What A or B covers; A alone is dissolved and repaired",
     "lamina union counties.geojson -o country.geojson"},
    {"What both A and B cover", "lamina intersection parcels.geojson flood.wkt -o flooded.svg"},
    {"What A covers and B does not", "lamina difference stock.wkt cuts.wkt --grid 0.001"},
    {"What exactly one of A and B covers", "lamina xor old.wkt new.wkt --exact"},
}};

Geometry as_one_feature(const Geometry& result) {
  return result.type() == Geometry::Type::collection ? Geometry::collect({&result, 1}) : result;
}

class BooleanCommand : public Command {
 public:
  explicit BooleanCommand(Operation operation) : operation_(operation) {}

  void declare(Arguments& arguments) override {
    arguments.describe(help().summary, help().example);
    arguments.positional("A", paths_[0], input_help);
    arguments.optional_positional("B", paths_[1], "Another; without it, B is empty");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept);
    sweep_.declare_fill(arguments);
    if (operation_ == Operation::intersection) {
      arguments.flag("--contacts", contacts_,
                     "Also write the lines and points where A and B touch");
    }
    if (operation_ == Operation::unite) {
      arguments.option(
          "--by", "NAME", [this](const std::string& name) { by_ = name; },
          "Dissolve A into a feature for each value of this property");
    }
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    Figure figure;
    const Layer layer = by_ ? dissolve_groups_of_a(figure) : combine_operands(figure);
    if (destination_.is_picture()) {
      figure.items.insert(figure.items.begin(), item_of(layer, operation_name(operation_)));
      destination_.write(std::move(figure), stats_);
    } else {
      destination_.write(layer, rounding_, stats_);
    }
    if (stats_.wanted()) {
      stats_.add_measures(layer);
      stats_.print();
    }
    return Status::done;
  }

 private:
  [[nodiscard]] const OperationHelp& help() const {
    return operation_help.at(static_cast<std::size_t>(operation_));
  }

  Layer combine_operands(Figure& figure) {
    Layer layer = compute(figure);
    if (layer.shapes) return rounded(std::move(layer));
    layer.features = as_one_feature(rounding_.apply(layer.features, sweep_, stats_));
    return layer;
  }

  Layer rounded(Layer features) {
    return rounding_.apply_to_features(std::move(features), inputs_.flattener(),
                                       destination_.arc_form(), sweep_, stats_);
  }

  // The operands outlive this only in a picture.
  Layer compute(Figure& figure) {
    if (paths_[1].empty() && operation_ == Operation::intersection) {
      warn("without B, the intersection is empty");
    }
    const Layer a = load(paths_[0], figure);
    const Layer b = paths_[1].empty() ? layer_of(Geometry()) : load(paths_[1], figure);
    Options options = sweep_.options(operation_name(operation_));
    options.contacts = contacts_;
    return stats_.measure(Stage::compute, [&] {
      if (!a.shapes && !b.shapes)
        return layer_of(combine(operation_, a.features, b.features, options));
      const Shape result = combine(operation_, a.as_shapes(), b.as_shapes(), options);
      return layer_of(Shape::collect({&result, 1}));
    });
  }

  Layer dissolve_groups_of_a(Figure& figure) {
    if (!paths_[1].empty())
      throw Error(Error::Code::invalid_argument, "--by takes one file, and no B");
    Layer groups = load(paths_[0], figure);
    groups = stats_.measure(Stage::compute,
                            [&] { return dissolve_by(groups, *by_, sweep_.options("union")); });
    stats_.add("features", groups.properties.size());
    return rounded(std::move(groups));
  }

  Layer load(const std::string& path, Figure& figure) {
    Layer layer = stats_.measure(Stage::read, [&] {
      return by_ ? inputs_.load(path) : inputs_.load_without_properties(path);
    });
    if (destination_.is_picture()) {
      figure.items.push_back(item_of(layer, input_name(path), Figure::Style::outline));
    }
    return layer;
  }

  Operation operation_;
  std::array<std::string, 2> paths_;
  std::optional<std::string> by_;
  bool contacts_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> boolean_command(Operation operation) {
  return std::make_unique<BooleanCommand>(operation);
}

}  // namespace lamina::cli
