// lamina verify OP A B RESULT
// lamina verify offset A RESULT --band LOW,HIGH
#include "commands.hpp"
#include "files/input.hpp"
#include "files/output.hpp"
#include "options/offset_request.hpp"
#include "options/sweep_options.hpp"
#include "reports/edge_kinds.hpp"
#include "reports/verdict.hpp"

#include <lamina/error.hpp>
#include <lamina/verify_offset.hpp>

#include <ostream>

namespace lamina::cli {

namespace {

std::vector<std::string> judged_names() {
  std::vector<std::string> names = operation_names();
  names.emplace_back("offset");
  return names;
}

class VerifyCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Judge another library's result, exactly",
                       "lamina verify intersection a.wkt b.wkt theirs.wkt -o fault.svg");
    arguments.positional("OP", operation_, list_of(judged_names()));
    arguments.positional("A", a_, input_help);
    arguments.positional("B", b_, "Another; an offset has none, and its RESULT stands here");
    arguments.optional_positional("RESULT", result_, "What the library made of them");
    arguments.option(
        "--band", "LOW,HIGH", [this](const std::string& list) { choose_band(list); },
        "The distances that an offset's boundary must lie between; negative for inward");
    declare_tolerance(arguments, tolerance_);
    arguments.option(
        "-o,--output", "FILE", [this](const std::string& path) { choose_picture(path); },
        "Draw the difference to an .svg file");
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept_unless_flattened);
    sweep_.declare_fill(arguments);
    arguments.flag("--contacts", contacts_,
                   "At a tolerance of 0, insist on the contacts of an intersection");
    sweep_.declare(arguments);
  }

  Status run() override {
    const bool is_offset = index_of(operation_, judged_names()) == operation_names().size();
    if (is_offset ? !result_.empty() || band_.empty() : result_.empty() || !band_.empty()) {
      throw Error(Error::Code::invalid_argument,
                  "expected 'verify " + operation_ +
                      (is_offset ? " A RESULT --band LOW,HIGH'" : " A B RESULT', with no --band"));
    }
    const Layer a = inputs_.load_without_properties(a_);
    const Layer b = is_offset ? Layer() : inputs_.load_without_properties(b_);
    const std::string& path = is_offset ? b_ : result_;
    const Layer written = inputs_.load_as_written(path);
    const Layer result = inputs_.as_operand(path, written, {});
    inputs_.systems().require_no_spare_units();
    // Flattening would mend an invalid result.
    if (written.shapes && !result.shapes) {
      if (const std::optional<Defect> defect = check(*written.shapes)) {
        Verdict verdict;
        verdict.defect = defect;
        return report(a.features, b.features, result.features, verdict, describe(verdict));
      }
    }
    if (is_offset) return judge_offset(a, result);
    return with_alike_features([this](const auto&... values) { return judge(values...); }, a, b,
                               result);
  }

 private:
  void choose_band(const std::string& list) {
    band_ = numbers_in(list);
    if (band_.size() != 2) {
      throw Error(Error::Code::invalid_argument, "expected two distances, as in 1.99,2.01");
    }
    if (band_[0] > band_[1]) std::swap(band_[0], band_[1]);
  }

  void choose_picture(const std::string& path) {
    check_extension(path, {".svg"});
    check_writable(path);
    picture_ = path;
  }

  [[nodiscard]] std::optional<Rational> tolerance() const {
    if (tolerance_ || !inputs_.has_flattened()) return tolerance_;
    return 2 * inputs_.flattener().tolerance();
  }

  template <class Value>
  [[nodiscard]] Status judge(const Value& a, const Value& b, const Value& result) const {
    Options options = sweep_.options("verify");
    options.contacts = contacts_;
    const auto verdict = verify(operation_named(operation_), a, b, result, tolerance(), options);
    return report(a, b, result, verdict, describe(verdict));
  }

  [[nodiscard]] Status judge_offset(const Layer& a, const Layer& result) const {
    if (a.shapes || result.shapes) {
      refuse_arcs(input_name(a.shapes ? a_ : b_) +
                  " has arcs, and 'verify offset' takes only straight edges");
    }
    const Verdict verdict = verify_offset(a.features, result.features, band_[0], band_[1],
                                          tolerance(), sweep_.options("verify"));
    return report(a.features, {}, result.features, verdict, describe_without_area(verdict));
  }

  template <class Value>
  [[nodiscard]] Status report(const Value& a, const Value& b, const Value& result,
                              const BasicVerdict<Value>& verdict, const std::string& words) const {
    if (!picture_.empty()) {
      const Figure figure = draw(operation_, a, b, result, verdict);
      write_file(picture_, [&](std::ostream& out) { write_svg(out, figure); });
    }
    write_file("-", [&](std::ostream& out) { out << words << '\n'; });
    return verdict.is_right() ? Status::done : Status::answer_is_no;
  }

  std::string operation_;
  std::string a_;
  std::string b_;
  std::string result_;
  std::string picture_;
  std::vector<Rational> band_;
  std::optional<Rational> tolerance_;
  bool contacts_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
};

}  // namespace

std::unique_ptr<Command> verify_command() { return std::make_unique<VerifyCommand>(); }

}  // namespace lamina::cli
