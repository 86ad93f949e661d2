// lamina voronoi POINTS [AREA]
#include "commands.hpp"
#include "files/input.hpp"
#include "options/result_options.hpp"

#include <lamina/error.hpp>
#include <lamina/voronoi.hpp>

namespace lamina::cli {

namespace {

/// The points of a layer, each with the properties of its feature.
struct Sites {
  Sites(const Layer& layer, const std::string& name) {
    const std::vector<Geometry> features = layer.features.members();
    std::size_t skipped = 0;
    for (std::size_t i = 0; i < features.size(); ++i) {
      if (features[i].empty()) ++skipped;
      for (std::size_t path = 0; path < features[i].path_count(); ++path) {
        if (features[i].path(path).size() != 1) {
          throw Error(Error::Code::bad_input,
                      name + ": feature " + std::to_string(i) +
                          " has a line or a polygon; the points come first, and the area second");
        }
        points.push_back(features[i].path(path)[0]);
        if (!layer.properties.empty()) properties.push_back(layer.properties[i]);
      }
    }
    if (skipped > 0) {
      warn(name + ": a feature without a point has no cell (skipped: " + std::to_string(skipped) +
           ")");
    }
  }

  std::vector<Point> points;
  std::vector<Properties> properties;
};

class VoronoiCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("The Voronoi cell of each point, with its properties",
                       "lamina voronoi stations.geojson city.wkt -o catchments.geojson");
    arguments.positional("POINTS", points_path_, input_help);
    arguments.optional_positional("AREA", area_path_,
                                  "What the cells are cut to; without it, a box round the points");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    const Layer layer = load(points_path_);
    Sites sites(layer, input_name(points_path_));
    const Geometry cells = rounding_.apply_to_features(compute(sites.points), sweep_, stats_);
    if (destination_.is_picture()) {
      destination_.write(Figure{{{cells, "cells"}, {layer.features, input_name(points_path_)}}},
                         stats_);
    } else {
      destination_.write({.features = cells, .properties = std::move(sites.properties)}, rounding_,
                         stats_);
    }
    if (stats_.wanted()) {
      stats_.add("cells", sites.points.size());
      stats_.print();
    }
    return Status::done;
  }

 private:
  Layer load(const std::string& path) {
    return stats_.measure(Stage::read, [&] { return inputs_.load(path); });
  }

  Geometry compute(std::span<const Point> points) {
    const Geometry bounds = area_path_.empty() ? Geometry() : stats_.measure(Stage::read, [&] {
      return inputs_.load_as_area(area_path_).features;
    });
    const Options options = sweep_.options("voronoi");
    const VoronoiDiagram diagram = stats_.measure(Stage::compute, [&] {
      return area_path_.empty() ? voronoi(points, options) : voronoi(points, bounds, options);
    });
    for (const std::string& warning : diagram.warnings) warn(warning);
    return diagram.cells;
  }

  std::string points_path_;
  std::string area_path_;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> voronoi_command() { return std::make_unique<VoronoiCommand>(); }

}  // namespace lamina::cli
