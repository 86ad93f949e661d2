// lamina offset A --distance D
#include "commands.hpp"
#include "files/input.hpp"
#include "options/offset_request.hpp"
#include "options/result_options.hpp"
#include "options/stats.hpp"
#include "options/sweep_options.hpp"
#include "reports/edge_kinds.hpp"

#include <lamina/error.hpp>

namespace lamina::cli {

namespace {

class OffsetCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Grow or shrink A by a distance, with a bound that holds after rounding",
                       "lamina offset pocket.wkt --distance -3 --step 2 -o rings.svg");
    arguments.positional("A", path_, input_help);
    request_.declare(arguments);
    arguments.flag("--each", each_, "Offset each feature by itself, and keep its properties");
    arguments.flag("--arcs", arcs_,
                   "Give true arcs; the default if A has arcs or the output is DXF");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    request_.check();
    if (arcs_ && (rounding_.has_grid() || inputs_.flattener().wanted())) {
      throw Error(Error::Code::invalid_argument,
                  "--grid and --flatten give straight edges, so neither goes with --arcs");
    }
    const Layer input = stats_.measure(Stage::read, [&] {
      return each_ ? inputs_.load(path_) : inputs_.load_without_properties(path_);
    });
    if (input.shapes && rounding_.has_grid() && !inputs_.flattener().wanted()) {
      refuse_arcs(input_name(path_) + " has arcs, which cannot lie on a grid");
    }
    const Layer result = stats_.measure(Stage::compute, [&] { return compute(input); });
    if (destination_.is_picture()) {
      destination_.write(picture_of(input, result), stats_);
    } else {
      destination_.write(result, rounding_, stats_);
    }
    if (stats_.wanted()) {
      stats_.add("features",
                 with_features(result, [](const auto& all) { return all.members().size(); }));
      stats_.add_measures(result);
      stats_.print();
    }
    return Status::done;
  }

 private:
  /// The library rounds, since the tolerance has to cover that.
  Layer compute(const Layer& input) {
    const Flattener& flattener = inputs_.flattener();
    const bool is_dxf = destination_.extension() == ".dxf";
    LayerOffsets offsets = request_.offsets();
    offsets.each = each_;
    offsets.names_distance = request_.is_series() && destination_.holds_properties();
    offsets.arcs = arcs_ || (is_dxf && !rounding_.has_grid() && !flattener.wanted());
    if (flattener.wanted()) offsets.flatten = flattener.tolerance();
    offsets.flatten_side = flattener.side();
    offsets.keeps_open_strokes = is_dxf;
    OffsetOptions style = request_.style();
    style.grid = rounding_.grid();
    style.exact = rounding_.exact();
    style.form = destination_.arc_form();
    style.counts = &stats_.rounding();
    try {
      Layer result = offset_layer(input, offsets, style, sweep_.options("offset"));
      for (const std::string& warning : result.warnings) warn(input_name(path_) + ": " + warning);
      return result;
    } catch (const Error& error) {
      throw Error(error.code(), input_name(path_) + ": " + error.what());
    }
  }

  [[nodiscard]] Figure picture_of(const Layer& input, const Layer& result) const {
    const auto style =
        request_.is_series() || each_ ? Figure::Style::translucent : Figure::Style::solid;
    Figure figure;
    with_features(result, [&](const auto& all) {
      for (const auto& feature : all.members()) {
        figure.items.push_back(item_of(layer_of(feature), "offset", style));
      }
    });
    figure.items.push_back(item_of(input, input_name(path_), Figure::Style::outline));
    return figure;
  }

  std::string path_;
  OffsetRequest request_;
  bool each_ = false;
  bool arcs_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> offset_command() { return std::make_unique<OffsetCommand>(); }

}  // namespace lamina::cli
