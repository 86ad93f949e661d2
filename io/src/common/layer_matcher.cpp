#include "crs.hpp"

#include <lamina/error.hpp>
#include <lamina/layer_matcher.hpp>
#include <lamina/printable.hpp>
#include <lamina/units.hpp>

#include <algorithm>
#include <set>
#include <utility>

namespace lamina {
namespace io {
namespace {

std::string name_in_message(const Layer& layer) {
  return layer.name.empty() ? "a layer" : layer.name;
}

template <class Named>
void add_new_names(std::vector<Named>& all, const std::vector<Named>& more) {
  std::set<std::string> taken;
  for (const Named& one : all) taken.insert(one.name);
  for (const Named& one : more) {
    if (taken.insert(one.name).second) all.push_back(one);
  }
}

void merge_drawings(Drawing& all, const Drawing& more) {
  add_new_names(all.layers, more.layers);
  std::ranges::sort(all.layers, {}, &DrawingLayer::name);
  all.deviation = std::max(all.deviation, more.deviation);
  if (!all.is_metric) all.is_metric = more.is_metric;
}

}  // namespace
}  // namespace io

Layer LayerMatcher::match(Layer layer) {
  LayerMatcher next = *this;  // So that a failure leaves this one as it was.
  next.match_system(layer);
  next.match_units(layer);
  Layer& common = next.common_;
  if (std::exchange(next.is_first_, false)) common.name = layer.name;
  if (common.crs.empty() && !layer.crs.empty()) {
    common.crs = layer.crs;
    next.with_crs_ = io::name_in_message(layer);
  }
  if (!common.implies_degrees && layer.crs.empty() && layer.implies_degrees) {
    common.implies_degrees = true;
    next.with_degrees_ = io::name_in_message(layer);
  }
  common.has_srid |= layer.has_srid;
  io::add_new_names(common.members, layer.members);
  if (layer.drawing) {
    io::merge_drawings(common.drawing ? *common.drawing : common.drawing.emplace(), *layer.drawing);
  }
  *this = std::move(next);
  return layer;
}

void LayerMatcher::match_system(Layer& layer) {
  if (options_.ignore_crs) {
    if (!common_.crs.empty()) layer.crs = common_.crs;
    layer.implies_degrees = false;
    return;
  }
  const std::string conflict =
      io::system_conflict({.name = common_.crs.empty() ? with_degrees_ : with_crs_,
                           .crs = common_.crs,
                           .implies_degrees = common_.implies_degrees},
                          {.name = io::name_in_message(layer),
                           .crs = layer.crs,
                           .implies_degrees = layer.implies_degrees});
  if (conflict.empty()) return;
  throw Error(Error::Code::invalid_argument,
              printable(conflict + "; reproject one, or " + io::crs_override));
}

void LayerMatcher::match_units(Layer& layer) {
  if (layer.units.empty() || layer.units == common_.units) return;
  if (common_.units.empty()) {
    common_.units = layer.units;
    with_units_ = io::name_in_message(layer);
    if (common_.drawing) common_.drawing->is_metric.reset();  // It must not contradict the units.
    return;
  }
  if (units_named(layer.units) == units_named(common_.units)) return;
  const std::string warning = with_units_ + " is in " + common_.units + " and " +
                              io::name_in_message(layer) + " in " + layer.units +
                              ", so the latter is converted to " + common_.units +
                              "; --units corrects a file that declares the wrong ones";
  layer = converted(std::move(layer), common_.units);
  layer.warnings.push_back(printable(warning));
}

}  // namespace lamina
