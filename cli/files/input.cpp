#include "input.hpp"

#include "descriptor.hpp"

#include <lamina/map.hpp>
#include <lamina/repair.hpp>
#include <lamina/shape_features.hpp>

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <filesystem>

namespace lamina::cli {

std::string input_name(const std::string& path) { return path == "-" ? "stdin" : path; }

void Inputs::declare(Arguments& arguments, const SweepOptions& sweep, Arcs arcs) {
  sweep_ = &sweep;
  arcs_ = arcs;
  arguments.flag("--repair", repairs_,
                 "Count all rings of a polygon even-odd, also holes that overlap");
  arguments.flag("--decimal", decimal_, "Read decimals exactly, so that 0.1 is 1/10");
  flattener_.declare(arguments);
  drawings_.declare(arguments);
  systems_.declare(arguments);
}

std::string Inputs::bytes(const std::string& path) {
  if (path == "-" && std::exchange(has_read_standard_input_, true)) {
    throw Error(Error::Code::invalid_argument, "only one input can be '-', standard input");
  }
  const Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY));
  struct stat status {};
  if (!file.is_open() || ::fstat(file.number(), &status) != 0) {
    fail_on_file(input_name(path), "read");
  }

  std::string bytes;
  if (S_ISREG(status.st_mode)) bytes.reserve(status.st_size);
  std::array<char, 1 << 16> block{};
  while (const ssize_t size = ::read(file.number(), block.data(), block.size())) {
    if (size > 0) {
      bytes.append(block.data(), size);
    } else if (!await_retry(file.number(), POLLIN)) {
      fail_on_file(input_name(path), "read");
    }
  }
  return bytes;
}

Layer Inputs::parse(const std::string& path, std::string_view bytes) {
  Layer layer = repaired_if_wanted(read(path, bytes, Kept::all));
  if (is_to_be_flattened(path, layer)) {
    layer.features = flattener_.apply_to_features(*layer.shapes, sweep_->options("flatten"));
    layer.shapes.reset();
  }
  return layer;
}

Layer Inputs::load_without_properties(const std::string& path) {
  return load_operand(path, Kept::members);
}

Layer Inputs::load_as_area(const std::string& path) { return load_operand(path, Kept::nothing); }

Layer Inputs::load_operand(const std::string& path, Kept kept) {
  Layer layer = read(path, bytes(path), kept);
  return as_operand(path, repaired_if_wanted(std::move(layer)), sweep_->options("flatten"));
}

Layer Inputs::load_as_written(const std::string& path) {
  return read(path, bytes(path), Kept::nothing);
}

Layer Inputs::as_operand(const std::string& path, Layer layer, const Options& options) {
  if (is_to_be_flattened(path, layer)) {
    layer.features = flattener_.apply_to_operand(*layer.shapes, options);
    layer.shapes.reset();
  }
  return layer;
}

bool Inputs::is_to_be_flattened(const std::string& path, const Layer& layer) {
  if (!layer.shapes || arcs_ == Arcs::kept) return false;
  if (arcs_ == Arcs::flattened && !flattener_.wanted()) {
    refuse_arcs(input_name(path) + " has arcs, and this command takes only straight edges");
  }
  has_flattened_ |= flattener_.wanted();
  return flattener_.wanted();
}

Layer Inputs::read(const std::string& path, std::string_view bytes, Kept kept) {
  flattener_.check();
  ReadOptions options = drawings_.read_options();
  options.decimal = decimal_;
  options.name = input_name(path);
  options.properties = kept == Kept::all;
  options.arcs = true;
  options.fill = sweep_->options("read").fill;
  options.max_vertices = sweep_->options("read").max_vertices;
  systems_.apply_to_next_file(options);
  Layer layer = read_layer(bytes, options);
  if (kept == Kept::nothing) layer.members.clear();
  layer = systems_.match(options.name, std::move(layer));
  drawings_.note(layer);
  note_properties(layer.properties);
  return layer;
}

Layer Inputs::repaired_if_wanted(Layer layer) const {
  if (!repairs_) return layer;
  if (sweep_->has_fill()) {
    throw Error(Error::Code::invalid_argument,
                "--repair and --fill both say what rings cover; give one of them");
  }
  const Options options = sweep_->options("rings");
  if (layer.shapes) {
    layer.shapes = repair(*layer.shapes, options);
  } else {
    layer.features = repair(layer.features, options);
  }
  return layer;
}

Map Inputs::parse_map(const std::string& path, std::string_view bytes) {
  ReadOptions options{.name = input_name(path)};
  systems_.apply_to_next_file(options);
  Map map = read_map(bytes, options);
  // The layers are overlaid already, so they count as one file, even if they did not fit.
  Layer whole = join_properties(map, {}, {});
  whole.name = std::filesystem::path(options.name).stem().string();
  drawings_.note(systems_.match(options.name, std::move(whole)));
  for (const LayerInfo& layer : map.layers) note_properties(layer.properties);
  return map;
}

void Inputs::note_properties(const std::vector<Properties>& lists) {
  had_properties_ |= std::ranges::any_of(lists, [](const auto& list) { return !list.empty(); });
}

}  // namespace lamina::cli
