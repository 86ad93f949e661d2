// lamina check FILE
#include "commands.hpp"
#include "files/input.hpp"
#include "files/output.hpp"
#include "options/sweep_options.hpp"
#include "reports/edge_kinds.hpp"
#include "reports/verdict.hpp"

#include <ostream>

namespace lamina::cli {

namespace {

class CheckCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Whether each geometry is valid by the OGC rules, and if not, why and where",
                       "lamina check parcels.geojson");
    arguments.positional("FILE", path_, input_help);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept);
    sweep_.declare(arguments);
  }

  Status run() override {
    if (inputs_.flattener().wanted()) warn("--flatten has no effect: arcs are judged as they are");
    inputs_.systems().ignore_crs();
    const Layer layer =
        inputs_.repairs() ? inputs_.load_without_properties(path_) : inputs_.load_as_written(path_);
    inputs_.systems().require_no_spare_units();
    const std::vector<std::optional<Defect>> defects =
        with_features(layer, [&](const auto& features) { return judge(features.members()); });
    Status status = Status::done;
    write_file("-", [&](std::ostream& out) {
      for (std::size_t i = 0; i < defects.size(); ++i) {
        out << "feature " << i << ": " << (defects[i] ? describe(*defects[i]) : "valid") << '\n';
        if (defects[i]) status = Status::answer_is_no;
      }
    });
    return status;
  }

 private:
  template <class Feature>
  [[nodiscard]] std::vector<std::optional<Defect>> judge(
      const std::vector<Feature>& features) const {
    std::vector<std::optional<Defect>> defects;
    Options options = sweep_.options("check");
    options.progress = [&, of_file = options.progress](double share) {
      return of_file((static_cast<double>(defects.size()) + share) /
                     static_cast<double>(features.size()));
    };
    for (const Feature& feature : features) {
      options.progress(0);
      defects.push_back(check(feature, options));
    }
    return defects;
  }

  std::string path_;
  Inputs inputs_;
  SweepOptions sweep_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace lamina::cli
