#include <lamina/layer_offset.hpp>

#include "band.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/shape_data.hpp>
#include <lamina/internal/with_fill.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>
#include <set>
#include <utility>

namespace lamina {
namespace detail {
namespace {

using OffsetKind = LayerOffsets::Kind;

/// Each result of one operand, with the distance that was asked for.
template <class Value>
using Offsets = std::vector<std::pair<Rational, Value>>;

template <class Value>
bool has_lines_or_points(const Value& value) {
  return std::ranges::any_of(simple_parts(value),
                             [](const Value& part) { return part.type() != Shape::Type::polygon; });
}

class LayerOffsetter {
 public:
  LayerOffsetter(const Layer& layer, const LayerOffsets& request, const OffsetOptions& style,
                 const Options& options)
      : layer_(layer), request_(request), style_(style), options_(options) {
    for (const Number& distance : request.distances) {
      distances_.push_back(finite_length(distance, "distance"));
    }
    if (request.kind == OffsetKind::insets && (distances_.size() != 1 || distances_[0] > 0)) {
      throw Error(Error::Code::invalid_argument,
                  "insets start at one distance that is not positive");
    }
    if (layer.drawing) deviation_ = finite_length(layer.drawing->deviation, "deviation");
  }

  Layer run() && {
    if (request_.flatten && layer_.shapes) {
      compute<Geometry>(*layer_.shapes, [&](const Shape& a) { return offsets_of_flattened(a); });
    } else if (layer_.shapes || request_.arcs) {
      compute<Shape>(layer_.as_shapes(), [&](const Shape& a) { return offsets_of(a); });
    } else {
      compute<Geometry>(layer_.features, [&](const Geometry& a) { return offsets_of(a); });
    }
    return on_layers_of(std::move(result_), {&layer_, 1});
  }

 private:
  template <class Value, class Operand, class OffsetsOf>
  void compute(const Operand& all, const OffsetsOf& offsets_of_one) {
    std::vector<Operand> operands =
        request_.each || layer_.drawing ? list_features(all) : std::vector{all};
    const std::size_t moving = count_moving(operands);
    const std::vector<Operand> open(operands.begin() + moving, operands.end());
    operands.resize(moving);
    if (request_.kind == OffsetKind::curve && layer_.drawing) {
      for (const std::size_t hole : layer_.drawing->holes_of_open_outlines) {
        if (hole < moving) operands[hole] = reversed(operands[hole]);
      }
    }
    if (shrinks() && std::ranges::any_of(operands, has_lines_or_points<Operand>)) {
      result_.warnings.emplace_back(
          "only areas have an inside, so its lines and points are left out");
    }
    if (!request_.each && layer_.drawing) operands = {Operand::collect(operands)};

    const std::string name = name_for_distance(operands.size());
    std::vector<Value> features;
    for (std::size_t i = 0; i < operands.size(); ++i) {
      for (auto& [distance, value] : offsets_of_feature(offsets_of_one, operands[i], i)) {
        features.push_back(std::move(value));
        Properties& properties = result_.properties.emplace_back(properties_of(i));
        if (!request_.names_distance) continue;
        properties.insert(std::ranges::find_if(properties, &Property::is_foreign),
                          {name, to_decimal(distance), Property::Kind::json});
      }
    }
    for (std::size_t i = 0; i < open.size() && request_.keeps_open_strokes; ++i) {
      features.push_back(unchanged<Value>(open[i]));
      result_.properties.push_back(properties_of(moving + i));
    }
    if (!open.empty() && !request_.keeps_open_strokes) {
      result_.warnings.push_back("open strokes that are left out, since only the parts move: " +
                                 std::to_string(open.size()) +
                                 "; DXF output keeps them unchanged, and --open offsets them too");
    }
    if (std::ranges::all_of(result_.properties, &Properties::empty)) result_.properties.clear();
    if constexpr (std::is_same_v<Value, Shape>) {
      result_.shapes = Shape::collect(features);
    } else {
      result_.features = Geometry::collect(features);
    }
  }

  /// The open strokes of a drawing follow its parts.
  template <class Operand>
  [[nodiscard]] std::size_t count_moving(const std::vector<Operand>& features) const {
    const auto is_part = [](const Operand& one) { return one.type() != Shape::Type::line_string; };
    const std::size_t parts =
        features.rend() - std::find_if(features.rbegin(), features.rend(), is_part);
    return layer_.drawing && !layer_.drawing->is_open && parts > 0 ? parts : features.size();
  }

  template <class Value, class Operand>
  [[nodiscard]] Value unchanged(const Operand& stroke) const {
    if constexpr (std::is_same_v<Value, Operand>) {
      return offset_curve(stroke, 0, style_, options_);
    } else {
      return unchanged<Value>(flatten(stroke, *request_.flatten, Flattening::nearest, options_));
    }
  }

  [[nodiscard]] bool shrinks() const {
    if (request_.kind == OffsetKind::insets || request_.kind == OffsetKind::opening) return true;
    return request_.kind == OffsetKind::offsets &&
           std::ranges::any_of(distances_, [](const Rational& distance) { return distance < 0; });
  }

  [[nodiscard]] Properties properties_of(std::size_t feature) const {
    return request_.each ? layer_.properties_of(feature) : Properties();
  }

  [[nodiscard]] std::string name_for_distance(std::size_t features) const {
    std::set<std::string> taken;
    for (std::size_t i = 0; i < features && request_.names_distance; ++i) {
      for (Property& property : properties_of(i)) taken.insert(std::move(property.name));
    }
    std::string name = "distance";
    while (taken.contains(name)) name.insert(0, "offset_");
    return name;
  }

  template <class OffsetsOf, class Operand>
  auto offsets_of_feature(const OffsetsOf& offsets_of_one, const Operand& operand,
                          std::size_t index) {
    const std::string place = request_.each ? "feature " + std::to_string(index) + ": " : "";
    try {
      auto results = offsets_of_one(operand);
      if (results.empty()) result_.warnings.push_back(place + "there is no room for a first ring");
      return results;
    } catch (const Error& error) {
      throw Error(error.code(), place + error.what());
    }
  }

  /// The distance that keeps the bound from all that lies within `error` of the operand.
  [[nodiscard]] Rational widened(const Rational& distance, const Rational& error) const {
    if (style_.within && distance != 0 && abs(distance) <= error) {
      throw Error(Error::Code::invalid_argument,
                  "the outlines are known only to within " + to_decimal(error, 3) +
                      ", so an offset that is never further than asked needs a greater distance");
    }
    return distance + distance.sign() * (style_.within ? -1 : 1) * error;
  }

  template <class Operand>
  [[nodiscard]] Offsets<Operand> offsets_of(const Operand& a) const {
    return offsets_of(a, distances_, deviation_, options_);
  }

  template <class Operand>
  [[nodiscard]] Offsets<Operand> offsets_of(const Operand& a, std::span<const Rational> distances,
                                            const Rational& error, const Options& options) const {
    Offsets<Operand> results;
    if (request_.kind == OffsetKind::insets) {
      const Rational step = finite_length(request_.step, "step");
      const Rational first =
          distances[0] == 0 && !style_.within ? error : -widened(distances[0], error);
      for (Operand& ring : insets(a, first, step, style_, options)) {
        results.emplace_back(distances[0] - step * results.size(), std::move(ring));
      }
    } else if (request_.kind == OffsetKind::offsets) {
      std::vector<Number> wide;
      for (const Rational& distance : distances) wide.emplace_back(widened(distance, error));
      for (Operand& result : offsets(a, wide, style_, options)) {
        results.emplace_back(distances[results.size()], std::move(result));
      }
    } else {
      for (const Rational& distance : distances) {
        results.emplace_back(
            distance,
            request_.kind == OffsetKind::curve
                ? offset_curve(a, widened(request_.on_the_right ? -distance : distance, error),
                               style_, options)
            : request_.kind == OffsetKind::opening ? opening(a, distance, style_, options)
                                                   : closing(a, distance, style_, options));
      }
    }
    return results;
  }

  /// An area that is flattened towards its offset keeps that offset's bound.
  [[nodiscard]] Flattening side_for(const Rational& distance) const {
    if (request_.flatten_side) return *request_.flatten_side;
    const OffsetKind kind = request_.kind;
    if (kind == OffsetKind::curve || (kind != OffsetKind::insets && distance == 0))
      return Flattening::nearest;
    const bool grows = kind == OffsetKind::closing || (kind == OffsetKind::offsets && distance > 0);
    return grows != style_.within ? Flattening::outside : Flattening::inside;
  }

  /// A line has no such side, so there the distance is widened by the tolerance.
  [[nodiscard]] Offsets<Geometry> offsets_of_flattened(const Shape& a) const {
    const Rational tolerance = finite_length(*request_.flatten, "tolerance");
    const Shape operand = request_.kind == OffsetKind::curve ? rings_as_lines(a) : a;
    const bool has_curved_lines =
        std::ranges::any_of(SimpleMembers(operand).others, &Shape::has_arcs);
    Offsets<Geometry> results;
    for (const Rational& distance : distances_) {
      const bool moves_lines = request_.kind == OffsetKind::curve || distance > 0;
      const Geometry flat = flatten(operand, tolerance, side_for(distance), options_);
      const Rational error = deviation_ + (has_curved_lines && moves_lines ? tolerance : 0);
      for (auto& result :
           offsets_of(flat, {&distance, 1}, error, with_fill(options_, Fill::polygons))) {
        results.push_back(std::move(result));
      }
    }
    return results;
  }

  static Shape rings_as_lines(const Shape& shape) {
    ShapeBuilder builder;
    builder.open(Shape::Type::collection);
    for (const Shape& part : simple_parts(shape)) {
      for (std::size_t i = 0; i < part.path_count(); ++i) {
        builder.open(std::min(part.type(), Shape::Type::line_string));
        builder.add(ShapeAccess::path(part, i));
        builder.end_path();
        builder.close();
      }
    }
    builder.close();
    return std::move(builder).finish();
  }

  const Layer& layer_;
  const LayerOffsets& request_;
  const OffsetOptions& style_;
  const Options& options_;
  std::vector<Rational> distances_;
  Rational deviation_;
  Layer result_ = layer_.without_features();
};

}  // namespace
}  // namespace detail

Layer offset_layer(const Layer& layer, const LayerOffsets& request, const OffsetOptions& style,
                   const Options& options) {
  const detail::StandardFloatMode mode;
  return detail::LayerOffsetter(layer, request, style, options).run();
}

Layer offset(const Layer& layer, NumberView distance, const OffsetOptions& style,
             const Options& options) {
  const Number exact = detail::finite_length(distance, "distance");
  return offset_layer(layer, {.distances = {exact}, .arcs = !style.grid}, style, options);
}

}  // namespace lamina
