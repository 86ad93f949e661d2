#include "sweep_options.hpp"

#include "reports/progress.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace lamina::cli {

namespace {

Fill fill_named(const std::string& name) {
  constexpr std::array fills{Fill::even_odd, Fill::non_zero, Fill::positive, Fill::negative};
  const std::vector<std::string> names{"evenodd", "nonzero", "positive", "negative"};
  std::string plain;  // So that "Even-Odd" and "non_zero" are known.
  for (const char c : name) {
    if (c == '-' || c == '_' || c == ' ') continue;
    plain += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  return fills.at(index_of(std::ranges::count(names, plain) > 0 ? plain : name, names));
}

}  // namespace

void SweepOptions::declare(Arguments& arguments) {
  arguments.count("--threads", threads_, 0, "The most threads to use (default: 0, for all cores)");
  arguments.count("--max-vertices", max_vertices_, 1,
                  "Refuse a larger overlay (default: as many as fit in memory)");
}

void SweepOptions::declare_fill(Arguments& arguments) {
  arguments.option(
      "--fill", "RULE", [this](const std::string& name) { fill_ = fill_named(name); },
      "Fill by the winding number of all rings: evenodd, nonzero, positive or negative");
}

Options SweepOptions::options(const std::string& activity) const {
  Options options;
  options.fill = fill_;
  options.threads = std::min<std::size_t>(threads_, std::numeric_limits<int>::max());
  options.max_vertices = max_vertices_;
  options.progress = progress_of(activity);
  return options;
}

}  // namespace lamina::cli
