#include "crs.hpp"

#include "ascii.hpp"

#include <lamina/layer.hpp>
#include <lamina/printable.hpp>

#include <array>
#include <charconv>

namespace lamina {
namespace io {
namespace {

/// Without a database, only the common systems in degrees are known.
bool is_known_in_degrees(std::string_view crs) {
  constexpr std::array<std::string_view, 16> codes{"4148", "4167", "4171", "4258", "4267", "4269",
                                                   "4283", "4326", "4490", "4612", "4617", "4674",
                                                   "4979", "6318", "6668", "7844"};
  return std::ranges::count(codes, epsg_code(crs)) > 0 || crs.ends_with("CRS83") ||
         crs.ends_with("CRS27") || crs.ends_with("CRS84h");
}

/// Web Mercator had other codes before EPSG gave it 3857, and servers still use them.
bool is_web_mercator(std::string_view crs) {
  constexpr std::array<std::string_view, 6> names{"EPSG:3857",   "EPSG:3785",   "EPSG:900913",
                                                  "EPSG:102100", "ESRI:102100", "EPSG:102113"};
  return std::ranges::count(names, crs) > 0;
}

}  // namespace

// CRS84 is EPSG:4326 with longitude first, which is the order of these formats anyway.
std::string plain_crs(const std::string& name) {
  std::string upper = name;
  std::ranges::transform(upper, upper.begin(), to_upper);
  if (upper.find_first_of(",+&[") != std::string::npos)
    return name;  // A compound, or a definition.
  if (upper.ends_with("CRS84")) return std::string(wgs84);
  const std::string code = name.substr(name.find_last_not_of("0123456789") + 1);
  return upper.find("EPSG") == std::string::npos || code.empty() ? name : "EPSG:" + code;
}

std::string_view epsg_code(std::string_view crs) {
  return take(crs, "EPSG:") && std::ranges::all_of(crs, is_digit) ? crs : std::string_view();
}

bool is_same_system(std::string_view a, std::string_view b) {
  return a == b || (is_web_mercator(a) && is_web_mercator(b));
}

std::string system_conflict(const Layer& a, const Layer& b) {
  const auto is_projected = [](const Layer& layer) {
    return !layer.crs.empty() && !is_known_in_degrees(layer.crs);
  };
  const auto is_plain = [](const Layer& layer) {
    return layer.crs.empty() && layer.implies_degrees;
  };
  const bool differ = !a.crs.empty() && !b.crs.empty() && !is_same_system(a.crs, b.crs);
  if (!differ && !(is_projected(a) && is_plain(b)) && !(is_plain(a) && is_projected(b))) return {};
  const auto system = [](const Layer& layer) {
    return layer.crs.empty() ? "degrees (as its format implies without a crs)" : layer.crs;
  };
  return a.name + " is in " + system(a) + " and " + b.name + " in " + system(b);
}

std::optional<std::int32_t> srid_of(const Layer& layer) {
  if (layer.crs == wgs84 && !layer.has_srid) return std::nullopt;
  const std::string_view code = epsg_code(layer.crs);
  std::int32_t srid = 0;
  std::from_chars(code.data(), code.data() + code.size(), srid);
  return srid > 0 ? std::optional(srid) : std::nullopt;
}

}  // namespace io

std::string crs_conflict(const Layer& a, const Layer& b) {
  if (!a.units.empty() && !b.units.empty() && a.units != b.units) {
    return printable(a.name + " is in " + a.units + " and " + b.name + " in " + b.units +
                     "; convert one");
  }
  const std::string conflict = io::system_conflict(a, b);
  return conflict.empty() ? "" : printable(conflict + "; reproject one");
}

}  // namespace lamina
