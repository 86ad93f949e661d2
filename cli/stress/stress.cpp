// lamina stress [OPTIONS] -- COMMAND...
#include "commands/commands.hpp"
#include "differential_test.hpp"
#include "files/descriptor.hpp"
#include "files/output.hpp"
#include "reports/progress.hpp"
#include "reports/verdict.hpp"

#include <lamina/printable.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>
#include <filesystem>
#include <iomanip>
#include <sstream>

namespace lamina::cli {

namespace {

std::vector<std::string> family_names() {
  std::vector<std::string> names;
  for (const Family family : all_families()) names.emplace_back(to_string(family));
  return names;
}

std::vector<Family> families_named(const std::string& names) {
  std::vector<Family> families;
  std::istringstream list(names + ',');
  for (std::string name; std::getline(list, name, ',');) {
    const Family family = all_families()[index_of(name, family_names())];
    if (std::ranges::count(families, family) == 0) families.push_back(family);
  }
  return families;
}

Shapes shapes_named(const std::string& name) {
  constexpr std::array shapes{Shapes::valid_polygons, Shapes::any_polygons, Shapes::mixed};
  return shapes.at(index_of(name, {"valid", "any", "mixed"}));
}

Child::Patience seconds_in(const std::string& text) {
  const double seconds = to_double(read_rational(text));
  if (seconds <= 0) throw Error(Error::Code::invalid_argument, "it must be positive");
  return Child::Patience(seconds);
}

Rational share_in(const std::string& text) {
  Rational share = read_rational(text);
  if (share.sign() <= 0 || share > 1) {
    throw Error(Error::Code::invalid_argument, "it must be above 0 and at most 1");
  }
  return share;
}

/// A line of the summary.
struct Tally {
  std::size_t cases = 0;
  std::array<std::size_t, Finding::kind_names.size()> findings{};

  void add(const std::optional<Finding>& finding) {
    ++cases;
    if (finding) ++findings.at(finding->kind);
  }
};

template <class Cases, class Findings>
void print_row(std::ostream& out, std::string_view name, Cases cases, const Findings& findings) {
  out << std::left << std::setw(14) << name << std::right << std::setw(8) << cases;
  for (const auto& count : findings) out << ' ' << std::setw(10) << count;
  out << '\n';
}

void save_finding(const Finding& finding, const std::string& stem) {
  const auto save = [&](const char* suffix, const Geometry& geometry) {
    write_file(stem + suffix, [&](std::ostream& out) { out << to_wkt(geometry) << '\n'; });
  };
  save(".a.wkt", finding.input.a);
  if (!finding.input.is_offset()) save(".b.wkt", finding.input.b);
  if (finding.answer) save(".result.wkt", *finding.answer);
  const Figure figure = draw(finding.input.name(), finding.input.a, finding.input.b,
                             finding.answer.value_or(Geometry()), finding.verdict);
  write_file(stem + ".svg", [&](std::ostream& out) { write_svg(out, figure); });
}

class StressCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Hunt for inputs on which another library is wrong",
                       "lamina stress --cases 10000 -o findings -- ./my_adapter");
    arguments.positionals("COMMAND", command_,
                          "After --: a program that reads OPERATION, tab, WKT, tab, WKT on each "
                          "line, and answers with a line of WKT");
    arguments.count("--cases", cases_, 1, "How many cases to try (default: 1000)");
    arguments.count("--seed", seed_, 0, "Which cases (default: 1)");
    arguments.option(
        "--families", "LIST",
        [this](const std::string& names) { families_ = families_named(names); },
        "With commas between them (default: all): " + list_of(family_names()));
    arguments.option(
        "--shapes", "KIND", [this](const std::string& name) { rules_.shapes = shapes_named(name); },
        "valid polygons (the default), any polygons, or mixed with lines and points");
    arguments.option(
        "--offsets", "SHARE",
        [this](const std::string& text) { rules_.offset_slack = share_in(text); },
        "Ask for round offsets, as offset, tab, WKT, tab, DISTANCE; they may be off by this share "
        "of the distance, such as 0.01");
    declare_tolerance(arguments, rules_.tolerance);
    arguments.flag("--accept-invalid", rules_.accept_invalid,
                   "Judge an invalid answer by the point set that it covers");
    arguments.option(
        "--timeout", "SECONDS",
        [this](const std::string& text) { rules_.timeout = seconds_in(text); },
        "How long an answer may take, the program's start included (default: 5)");
    arguments.count("--shrink", rules_.tries, 0,
                    "The most tries to shrink each finding (default: 2000)");
    arguments.option(
        "-o,--output", "DIR", [this](const std::string& path) { choose_folder(path); },
        "Save each finding there, as WKT with a picture");
  }

  Status run() override {
    if (!folder_.empty()) make_folder();
    std::vector<Tally> tallies(families_.size());
    Tally total;
    DifferentialTest test(command_, rules_);
    Progress progress = progress_of("stress");
    for (std::size_t i = 0; i < cases_; ++i) {
      progress(static_cast<double>(i) / static_cast<double>(cases_));
      // Multiplying by an odd number spreads the runs of different seeds far apart.
      const std::uint64_t seed = seed_ * 0x9E3779B97F4A7C15 + i / families_.size();
      const Family family = families_[i % families_.size()];
      const std::optional<Finding> finding =
          test.examine(rules_.offset_slack ? offset_question(family, seed, rules_.shapes)
                                           : Question{generate(family, seed, rules_.shapes)});
      if (finding) {
        progress = progress_of("stress");  // The old one clears its line for the report.
        report(*finding, std::string(to_string(family)), i / families_.size());
      }
      tallies[i % families_.size()].add(finding);
      total.add(finding);
    }
    progress = nullptr;
    write_file("-", [&](std::ostream& out) {
      print_row(out, "family", "cases", Finding::kind_names);
      for (std::size_t i = 0; i < families_.size(); ++i) {
        print_row(out, to_string(families_[i]), tallies[i].cases, tallies[i].findings);
      }
      print_row(out, "total", total.cases, total.findings);
    });
    return total.findings == Tally().findings ? Status::done : Status::answer_is_no;
  }

 private:
  void choose_folder(const std::string& path) {
    if (path.empty()) throw Error(Error::Code::invalid_argument, "the folder's name is empty");
    folder_ = path;
  }

  void make_folder() const {
    std::error_code error;
    std::filesystem::create_directories(folder_, error);
    errno = error.value();
    if (error || ::access(folder_.c_str(), W_OK | X_OK) != 0) fail_on_file(folder_, "write");
  }

  void report(const Finding& finding, const std::string& family, std::size_t number) const {
    const std::string name = family + '-' + std::to_string(number) + '-' + finding.input.name();
    if (!folder_.empty()) save_finding(finding, folder_ / name);
    write_file("-", [&](std::ostream& out) {
      out << name << ": " << printable(finding.description) << '\n'
          << finding.input.line() << "\n\n";
    });
  }

  std::vector<std::string> command_;
  std::size_t cases_ = 1000;
  std::size_t seed_ = 1;
  std::vector<Family> families_{all_families().begin(), all_families().end()};
  DifferentialTest::Rules rules_;
  std::filesystem::path folder_;
};

}  // namespace

std::unique_ptr<Command> stress_command() { return std::make_unique<StressCommand>(); }

}  // namespace lamina::cli
