#include "units.hpp"

#include "ascii.hpp"

#include <lamina/affine.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/printable.hpp>
#include <lamina/units.hpp>

#include <array>
#include <cmath>
#include <limits>

namespace lamina {
namespace io {
namespace {

struct UnitOfLength {
  std::string_view name;
  std::string_view metres;  ///< Exact by definition; empty where there is no such fraction.
  bool is_metric;           ///< In the sense of $MEASUREMENT: not derived from the inch.
  /// Beside the name itself, that without its last "s", and "meter" for "metre".
  std::array<std::string_view, 4> spellings{};
};

// The place of a row is its number in $INSUNITS.
constexpr std::array<UnitOfLength, 25> units_of_length{{
    {"", "", false},
    {"inches", "0.0254", false, {"in", "inch"}},
    {"feet", "0.3048", false, {"ft", "foot"}},
    {"miles", "1609.344", false, {"mi"}},
    {"millimetres", "1e-3", true, {"mm"}},
    {"centimetres", "1e-2", true, {"cm"}},
    {"metres", "1", true, {"m"}},
    {"kilometres", "1e3", true, {"km"}},
    {"microinches", "0.0254e-6", false, {"uin", "microinch"}},
    {"mils", "0.0254e-3", false, {"thou"}},
    {"yards", "0.9144", false, {"yd"}},
    {"angstroms", "1e-10", true},
    {"nanometres", "1e-9", true, {"nm"}},
    {"micrometres", "1e-6", true, {"um", "micron", "\xC2\xB5m", "\xCE\xBCm"}},
    {"decimetres", "1e-1", true, {"dm"}},
    {"decametres", "10", true, {"dam"}},
    {"hectometres", "100", true, {"hm"}},
    {"gigametres", "1e9", true},
    {"astronomical units", "149597870700", true, {"au"}},
    {"light years", "9460730472580800", true, {"ly"}},
    {"parsecs", "", true, {"pc"}},
    {"US survey feet", "1200/3937", false, {"US survey foot", "us-ft", "ftUS"}},
    {"US survey inches", "100/3937", false, {"US survey inch", "us-in"}},
    {"US survey yards", "3600/3937", false, {"us-yd"}},
    {"US survey miles", "6336000/3937", false, {"us-mi"}},
}};

const UnitOfLength& unit_numbered(int number) {
  return units_of_length[number > 0 && number < std::ssize(units_of_length) ? number : 0];
}

/// What all spellings of one word have in common: no spaces or hyphens, no plural, and capitals.
std::string stem_of_units(std::string_view spelling) {
  std::string stem;
  for (const char c : spelling) {
    if (c != ' ' && c != '-' && c != '_') stem += to_upper(c);
  }
  if (stem.size() > 3 && stem.ends_with('S')) stem.pop_back();
  if (stem.ends_with("METER")) stem.replace(stem.size() - 2, 2, "RE");
  return stem;
}

int known_units(std::string_view spelling) {
  if (const int number = number_of_units(spelling); number != 0) return number;
  throw Error(Error::Code::invalid_argument,
              printable("the units " + excerpt(spelling) +
                        " are unknown; usual ones are mm, cm, m, km, um, in, mil, ft and us-ft"));
}

double rounded_upwards(const Rational& value) {
  const double nearest = to_double(value);
  return to_rational(nearest) < value
             ? std::nextafter(nearest, std::numeric_limits<double>::infinity())
             : nearest;
}

}  // namespace

std::string_view name_of_units(int number) { return unit_numbered(number).name; }

int number_of_units(std::string_view spelling) {
  const std::string stem = stem_of_units(spelling);
  const auto is_meant = [&](std::string_view known) { return stem_of_units(known) == stem; };
  for (int number = 1; number < std::ssize(units_of_length) && !stem.empty(); ++number) {
    const UnitOfLength& unit = units_of_length[number];
    if (is_meant(unit.name) || std::ranges::any_of(unit.spellings, is_meant)) return number;
  }
  return 0;
}

bool are_metric(int units) { return unit_numbered(units).is_metric; }

bool has_exact_length(int units) { return !unit_numbered(units).metres.empty(); }

Rational metres_in(int units) {
  const UnitOfLength& unit = unit_numbered(units);
  if (!unit.metres.empty()) return read_rational(unit.metres);
  throw Error(Error::Code::invalid_argument,
              "the units " + excerpt(unit.name) +
                  " have no exact length in other units; if they are wrong, give the right ones "
                  "with --units");
}

}  // namespace io

std::string units_named(std::string_view spelling) {
  return std::string(io::name_of_units(io::known_units(spelling)));
}

Rational units_ratio(std::string_view from, std::string_view to) {
  const int first = io::known_units(from);
  const int second = io::known_units(to);
  return first == second ? Rational(1) : io::metres_in(first) / io::metres_in(second);
}

Layer converted(Layer layer, std::string_view units) {
  if (layer.units.empty()) {
    throw Error(Error::Code::invalid_argument, "a layer without units cannot be converted");
  }
  const detail::StandardFloatMode mode;
  const Rational ratio = units_ratio(layer.units, units);
  layer.units = units_named(units);
  if (ratio == 1) return layer;
  const Affine scaling = Affine::scaling(ratio);
  layer.features = scaling(layer.features);
  if (layer.shapes) layer.shapes = scaling(*layer.shapes);
  for (Point& end : layer.open_ends) end = scaling(end);
  if (layer.drawing) {
    layer.drawing->deviation = io::rounded_upwards(to_rational(layer.drawing->deviation) * ratio);
    for (Point& place : layer.drawing->crossings) place = scaling(place);
    layer.drawing->is_metric = io::are_metric(io::known_units(units));
  }
  layer.crs.clear();
  layer.has_srid = layer.implies_degrees = false;
  return layer;
}

}  // namespace lamina
