// lamina clip A B
#include "commands.hpp"
#include "options/result_options.hpp"
#include "reports/edge_kinds.hpp"
#include "reports/maps.hpp"

#include <lamina/layer_operations.hpp>

namespace lamina::cli {

namespace {

class ClipCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Each feature of A cut to the area of B, with its properties",
                       "lamina clip roads.geojson zones.geojson --split -o pieces.geojson");
    arguments.positional("A", features_path_, input_help);
    arguments.positional("B", area_path_, "Another, whose polygons cut");
    arguments.flag("--outside", outside_, "Keep what lies outside B instead");
    arguments.flag("--split", split_,
                   "Cut at each feature of B, and give each piece the properties of both");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    Figure figure;
    Layer result = rounding_.apply_to_features(compute(figure), inputs_.flattener(),
                                               destination_.arc_form(), sweep_, stats_);
    if (stats_.wanted()) {
      stats_.add("features",
                 with_features(result, [](const auto& all) { return all.members().size(); }));
      stats_.add_measures(result);
    }
    if (destination_.is_picture()) {
      figure.items.insert(figure.items.begin(), item_of(result, "clip"));
      destination_.write(std::move(figure), stats_);
    } else {
      destination_.write(std::move(result), rounding_, stats_);
    }
    if (stats_.wanted()) stats_.print();
    return Status::done;
  }

 private:
  Layer compute(Figure& figure) {
    Layer features = stats_.measure(Stage::read, [&] { return inputs_.load(features_path_); });
    Layer area = stats_.measure(Stage::read, [&] {
      return split_ ? inputs_.load(area_path_) : inputs_.load_as_area(area_path_);
    });
    if (destination_.is_picture()) {
      figure.items.push_back(item_of(features, input_name(features_path_), Figure::Style::outline));
      figure.items.push_back(item_of(area, input_name(area_path_), Figure::Style::outline));
    }
    const Keep keep = outside_ ? Keep::outside : Keep::inside;
    const Options options = sweep_.options("clip");
    Layer result = stats_.measure(Stage::compute, [&] {
      return split_ ? split_layer(std::move(features), std::move(area), keep, options,
                                  Joining::on_demand)
                    : clip_layer(std::move(features), area, keep, options);
    });
    return ready_to_write(std::move(result), inputs_, destination_);
  }

  std::string features_path_;
  std::string area_path_;
  bool outside_ = false;
  bool split_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> clip_command() { return std::make_unique<ClipCommand>(); }

}  // namespace lamina::cli
