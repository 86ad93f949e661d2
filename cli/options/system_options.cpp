#include "system_options.hpp"

#include <lamina/error.hpp>
#include <lamina/units.hpp>

#include <filesystem>
#include <sstream>
#include <utility>

namespace lamina::cli {

namespace {

[[noreturn]] void refuse_count_of_units(std::size_t count) {
  throw Error(Error::Code::invalid_argument,
              "--units has " + std::to_string(count) +
                  " entries; give one for all files, or one for each file");
}

}  // namespace

void SystemOptions::declare(Arguments& arguments) {
  const auto take_units = [this](const std::string& list) {
    std::istringstream entries(list + ',');
    for (std::string entry; std::getline(entries, entry, ',');) {
      units_.push_back(entry.empty() && !list.empty() ? "" : units_named(entry));
    }
  };
  arguments.option("--units", "UNITS", take_units,
                   "What the files are in, whatever they declare: mm for all, or mm,in for each");
  arguments.flag("--ignore-crs", ignores_crs_,
                 "Use coordinates as they are, even in different reference systems");
}

void SystemOptions::apply_to_next_file(ReadOptions& options) {
  options.ignore_crs = ignores_crs_;
  const std::size_t file = files_++;
  if (units_.empty()) return;
  if (units_.size() > 1 && file >= units_.size()) refuse_count_of_units(units_.size());
  options.units = units_[units_.size() == 1 ? 0 : file];
}

void SystemOptions::require_no_spare_units() const {
  if (units_.size() > files_) refuse_count_of_units(units_.size());
}

Layer SystemOptions::match(const std::string& file, Layer layer) {
  if (!matcher_) {
    matcher_.emplace(MatchOptions{.ignore_crs = ignores_crs_});
    if (layer.name != std::filesystem::path(file).stem().string()) name_ = layer.name;
  }
  for (const std::string& warning : std::exchange(layer.warnings, {})) warn(warning);
  std::string name = std::exchange(layer.name, file);
  layer = matcher_->match(std::move(layer));
  layer.name = std::move(name);
  for (const std::string& warning : std::exchange(layer.warnings, {})) warn(warning);
  return layer;
}

Layer SystemOptions::common() const {
  Layer common = matcher_ ? matcher_->common() : Layer();
  common.name = name_;
  return common;
}

}  // namespace lamina::cli
