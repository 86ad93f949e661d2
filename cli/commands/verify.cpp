// lamina verify OP A B RESULT
// lamina verify offset A RESULT --band LOW,HIGH
#include "commands.hpp"
#include "files/input.hpp"
#include "files/output.hpp"
#include "options/offset_request.hpp"
#include "options/sweep_options.hpp"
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
    inputs_.declare(arguments, sweep_);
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
    Case input{.a = inputs_.load_without_properties(a_).features, .b = {}};
    if (!is_offset) {
      input.operation = operation_named(operation_);
      input.b = inputs_.load_without_properties(b_).features;
    }
    const std::string& path = is_offset ? b_ : result_;
    // Flattening would mend an invalid result.
    const Layer written = inputs_.load_as_written(path);
    const Geometry result = inputs_.as_operand(path, written, {}).features;
    inputs_.systems().require_no_spare_units();
    Verdict verdict;
    if (written.shapes) verdict.defect = check(*written.shapes);
    if (!verdict.defect) verdict = judge(input, result);
    if (!picture_.empty()) {
      const Figure figure = draw(operation_, input, result, verdict);
      write_file(picture_, [&](std::ostream& out) { write_svg(out, figure); });
    }
    const std::string words = is_offset ? describe_without_area(verdict) : describe(verdict);
    write_file("-", [&](std::ostream& out) { out << words << '\n'; });
    return verdict.is_right() ? Status::done : Status::answer_is_no;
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

  [[nodiscard]] Verdict judge(const Case& input, const Geometry& result) const {
    Options options = sweep_.options("verify");
    options.contacts = contacts_;
    std::optional<Rational> tolerance = tolerance_;
    if (!tolerance && inputs_.has_flattened()) tolerance = 2 * inputs_.flattener().tolerance();
    if (!band_.empty())
      return verify_offset(input.a, result, band_[0], band_[1], tolerance, options);
    return verify(input.operation, input.a, input.b, result, tolerance, options);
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
