// lamina relate A B
#include "commands.hpp"
#include "files/input.hpp"
#include "files/output.hpp"
#include "options/sweep_options.hpp"
#include "reports/edge_kinds.hpp"

#include <lamina/relate.hpp>

#include <ostream>

namespace lamina::cli {

namespace {

void list_predicates(std::ostream& out, const Relation& relation) {
  const std::pair<const char*, bool> predicates[] = {
      {"equals", relation.equals()},         {"disjoint", relation.disjoint()},
      {"intersects", relation.intersects()}, {"touches", relation.touches()},
      {"crosses", relation.crosses()},       {"overlaps", relation.overlaps()},
      {"contains", relation.contains()},     {"within", relation.within()},
      {"covers", relation.covers()},         {"covered_by", relation.covered_by()},
  };
  for (const auto& [name, holds] : predicates) {
    if (holds) out << name << '\n';
  }
}

class RelateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("How A lies to B: the DE-9IM matrix", "lamina relate road.wkt park.geojson");
    arguments.positional("A", a_, input_help);
    arguments.positional("B", b_, "Another");
    arguments.flag("--predicates", predicates_, "Also list the named predicates that hold");
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept_unless_flattened);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
  }

  Status run() override {
    const Layer a = inputs_.load_without_properties(a_);
    const Layer b = inputs_.load_without_properties(b_);
    inputs_.systems().require_no_spare_units();
    const Relation relation = with_alike_features(
        [&](const auto&... operands) { return relate(operands..., sweep_.options("relate")); }, a,
        b);
    write_file("-", [&](std::ostream& out) {
      out << relation.matrix() << '\n';
      if (predicates_) list_predicates(out, relation);
    });
    return Status::done;
  }

 private:
  std::string a_;
  std::string b_;
  bool predicates_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
};

}  // namespace

std::unique_ptr<Command> relate_command() { return std::make_unique<RelateCommand>(); }

}  // namespace lamina::cli
