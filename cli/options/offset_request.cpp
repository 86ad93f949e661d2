#include "offset_request.hpp"

#include <lamina/error.hpp>

#include <algorithm>
#include <array>
#include <sstream>

namespace lamina::cli {

std::vector<Rational> numbers_in(const std::string& list) {
  std::vector<Rational> numbers;
  std::istringstream text(list + ',');
  for (std::string number; std::getline(text, number, ',');) {
    try {
      numbers.push_back(read_rational(number));
    } catch (const Error& error) {
      throw Error(error.code(), error.what() + std::string("; a finite number such as 1.5 works"));
    }
  }
  return numbers;
}

void OffsetRequest::declare(Arguments& arguments) {
  arguments.option(
      "--distance", "D", [this](const std::string& list) { distances_ = numbers_in(list); },
      "How far, read exactly; negative for inward; several with commas between them");
  arguments.option(
      "--tolerance", "T",
      [this](const std::string& text) { style_.tolerance = read_rational(text); },
      "How much further the boundary may be, after rounding (default: D / 1000)");
  arguments.flag("--within", style_.within, "Be up to T nearer than D, and never further");
  const auto take_join = [this](const std::string& name) {
    style_.join = static_cast<Join>(index_of(name, {"round", "miter", "bevel", "square"}));
  };
  arguments.option("--join", "KIND", take_join,
                   "At a corner: round (the default), miter, bevel or square");
  const auto take_limit = [this](const std::string& text) {
    style_.miter_limit = to_double(read_rational(text));
    has_miter_limit_ = true;
  };
  arguments.option("--miter-limit", "L", take_limit,
                   "Cut a miter off at L times D from its corner (default: 2)");
  const auto take_cap = [this](const std::string& name) {
    style_.cap = static_cast<Cap>(index_of(name, {"round", "square", "flat"}));
  };
  arguments.option("--cap", "KIND", take_cap,
                   "At the end of a line, and for a point: round (the default), square or flat");
  arguments.option(
      "--step", "S", [this](const std::string& text) { step_ = read_rational(text); },
      "The rings of a pocket: go on inward from D by S, until nothing is left");
  const auto take_side = [this](const std::string& name) {
    side_ = index_of(name, {"left", "right"}) == 0 ? 1 : -1;
  };
  arguments.option("--side", "SIDE", take_side,
                   "Cutter compensation: the path on the left or right of each line or ring");
  arguments.flag("--opening", opening_, "What a disc of radius D can cover from inside");
  arguments.flag("--closing", closing_, "What a disc of radius D cannot cover from outside");
}

void OffsetRequest::check() const {
  const auto demand = [](bool holds, const char* cause) {
    if (!holds) throw Error(Error::Code::invalid_argument, cause);
  };
  demand(!distances_.empty(), "say how far, as in --distance 1.5, or --distance -1.5 for inward");
  const std::array kinds{step_.has_value(), side_ != 0, opening_, closing_};
  demand(std::ranges::count(kinds, true) <= 1,
         "give only one of --step, --side, --opening and --closing");
  demand(!step_ || (distances_.size() == 1 && distances_[0] <= 0),
         "--step goes inward from one distance that is not positive, as in --distance -3 --step 2");
  demand(!has_miter_limit_ || style_.join == Join::miter, "--miter-limit needs --join miter");
  demand(side_ == 0 || style_.cap == Cap::round, "one side of a line has no --cap");
}

LayerOffsets OffsetRequest::offsets() const {
  using Kind = LayerOffsets::Kind;
  LayerOffsets request{.distances = {distances_.begin(), distances_.end()},
                       .step = step_.value_or(0),
                       .on_the_right = side_ < 0};
  if (step_) request.kind = Kind::insets;
  if (side_ != 0) request.kind = Kind::curve;
  if (opening_) request.kind = Kind::opening;
  if (closing_) request.kind = Kind::closing;
  return request;
}

}  // namespace lamina::cli
