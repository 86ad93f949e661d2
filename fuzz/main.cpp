// All the fuzz targets, as one libFuzzer program. A judge that throws ends it with a finding.
//
//     lamina_fuzz --target=NAME [--seconds=N] [LIBFUZZER_OPTION...] [FOLDER...|FILE...]
//
// The seconds are those of the processor, so a busy machine does not cut a run short.
#include "gmp_memory.hpp"
#include "io/readers.hpp"
#include "judges/judge_triangles.hpp"
#include "judges/judges.hpp"

#include <csignal>
#include <cstdlib>
#include <ctime>
#include <iostream>

namespace lamina::test {
namespace {

template <auto Judge>
void with_dice(std::string_view bytes) {
  Dice dice({reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
  Judge(dice);
}

struct Target {
  std::string_view name;  ///< Also that of its corpus, in its layer's folder.
  void (*judge)(std::string_view bytes);
};

constexpr Target targets[] = {
    {"wkt", judge_wkt},
    {"wkb", judge_wkb},
    {"geojson", judge_layer},
    {"csv", judge_layer},
    {"off", judge_off},
    {"native", judge_native},
    {"dxf", judge_dxf},
    {"writers", with_dice<judge_writers>},
    {"predicates", with_dice<judge_predicates>},
    {"dcel", with_dice<judge_dcel_edits>},
    {"subdivision", with_dice<judge_subdivision_edits>},
    {"overlay", with_dice<judge_overlay>},
    {"boolean", with_dice<judge_boolean>},
    {"strategies", with_dice<judge_strategies>},
    {"ring_pair", with_dice<judge_ring_pair>},
    {"rounding", with_dice<judge_rounding>},
    {"clipping", with_dice<judge_clipping>},
    {"region", with_dice<judge_region>},
    {"arc_predicates", with_dice<judge_arc_predicates>},
    {"arc_overlay", with_dice<judge_arc_overlay>},
    {"arc_mixtures", with_dice<judge_arc_mixtures>},
    {"arc_strategies", with_dice<judge_arc_strategies>},
    {"arc_rounding", with_dice<judge_arc_rounding>},
    {"arc_verdicts", with_dice<judge_arc_verdicts>},
    {"offset", with_dice<judge_offset>},
    {"side", with_dice<judge_offset_curve>},
    {"arc_offset", with_dice<judge_arc_offset>},
    {"arc_side", with_dice<judge_arc_offset_curve>},
    {"minkowski", with_dice<judge_minkowski>},
    {"welding", with_dice<judge_welding>},
    {"triangles", with_dice<judge_triangulation>},
    {"voronoi", with_dice<judge_voronoi>},
};

const Target* chosen = nullptr;
std::clock_t time_limit = 0;  // 0 for none.

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): libFuzzer looks for these names.

// libFuzzer leaves the options that start with two dashes to us.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  reuse_gmp_memory();
  for (const std::string_view argument : std::span(*argv, *argc)) {
    if (constexpr std::string_view option = "--seconds="; argument.starts_with(option)) {
      time_limit = std::stol(std::string(argument.substr(option.size()))) * CLOCKS_PER_SEC;
    }
    for (const Target& target : targets) {
      if (argument == "--target=" + std::string(target.name)) chosen = &target;
    }
  }
  if (chosen != nullptr) return 0;
  std::cerr << "lamina_fuzz: expected --target= and one of";
  for (const Target& target : targets) std::cerr << ' ' << target.name;
  std::cerr << '\n';
  std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  chosen->judge({reinterpret_cast<const char*>(bytes), size});
  // On this signal, libFuzzer prints its statistics and stops.
  if (time_limit != 0 && std::clock() >= time_limit && std::raise(SIGUSR1) != 0) std::abort();
  return 0;
}

// NOLINTEND(readability-identifier-naming)

}  // namespace lamina::test
