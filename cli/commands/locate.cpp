// lamina locate MAP POINTS
#include "commands.hpp"
#include "options/result_options.hpp"
#include "reports/edge_kinds.hpp"
#include "reports/map_picture.hpp"
#include "reports/maps.hpp"

#include <lamina/error.hpp>
#include <lamina/wkt.hpp>

#include <ostream>

namespace lamina::cli {

namespace {

std::string cell_name(Cell cell) {
  if (cell.vertex() != nullptr) return "vertex " + std::to_string(cell.vertex()->index());
  if (cell.edge() != nullptr) return "edge " + std::to_string(cell.edge()->edge_index());
  return "face " + std::to_string(cell.face()->index());
}

/// A row for each point, and one for each feature that has none.
struct Queries {
  std::vector<Geometry> shapes;       ///< By row: a point, or the empty feature.
  std::vector<std::size_t> features;  ///< By row.
  std::vector<Point> points;
};

Queries queries_of(const Layer& layer, const std::string& path) {
  if (layer.shapes) {
    throw Error(Error::Code::bad_input,
                input_name(path) + " has arcs; the map comes first, then the points");
  }
  Queries queries;
  const std::vector<Geometry> features = layer.features.members();
  for (std::size_t i = 0; i < features.size(); ++i) {
    for (std::size_t j = 0; j < features[i].path_count(); ++j) {
      if (features[i].path(j).size() != 1) {
        throw Error(Error::Code::bad_input,
                    input_name(path) + ": feature " + std::to_string(i) +
                        " is no point; the map comes first, then the points");
      }
      queries.points.push_back(features[i].path(j).front());
      const bool is_point = features[i].type() == Geometry::Type::point;
      queries.shapes.push_back(is_point ? features[i] : Geometry::point(queries.points.back()));
    }
    if (features[i].empty()) queries.shapes.push_back(features[i]);
    queries.features.resize(queries.shapes.size(), i);
  }
  return queries;
}

/// By row. One without a point has the unbounded face, where no feature is.
template <class Overlay>
std::vector<Cell> locate_rows(const Overlay& map, const Queries& queries) {
  const std::vector<Cell> found = map.locate(queries.points);
  std::vector<Cell> cells;
  cells.reserve(queries.shapes.size());
  auto next = found.begin();
  for (const Geometry& shape : queries.shapes) {
    cells.push_back(shape.empty() ? Cell(map.dcel().unbounded_face()) : *next++);
  }
  return cells;
}

class LocateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("The vertex, edge or face that holds each point, and the features there",
                       "lamina locate counties.geojson wells.csv -o wells.geojson");
    arguments.positional("MAP", map_path_, "A .lamina file, or any file of features");
    arguments.positional("POINTS", points_path_, "A file of points; - is standard input");
    destination_.declare(arguments, inputs_);
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept_unless_flattened);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    const AnyMap any_map = load_map(map_path_, inputs_.bytes(map_path_), inputs_, sweep_, stats_);
    const Layer layer = stats_.measure(Stage::read, [&] { return inputs_.load(points_path_); });
    const Queries queries = queries_of(layer, points_path_);
    const auto locate_and_write = [&](const auto& map) {
      const std::vector<Cell> cells =
          stats_.measure(Stage::compute, [&] { return locate_rows(map.subdivision, queries); });
      write(map, layer, queries, cells);
    };
    std::visit(locate_and_write, any_map);
    if (stats_.wanted()) {
      stats_.add("points", queries.points.size());
      stats_.print();
    }
    return Status::done;
  }

 private:
  template <class SomeMap>
  void write(const SomeMap& map, const Layer& layer, const Queries& queries,
             const std::vector<Cell>& cells) {
    Layer rows{.features = Geometry::collect(queries.shapes)};
    // Text shows the very points that were located.
    if (!destination_.is_text() || rounding_.has_grid()) {
      rows.features = rounding_.apply_to_features(rows.features, sweep_, stats_);
    }
    if (destination_.is_text()) {
      const std::vector<Geometry> shapes = rows.features.members();
      const std::string srid = destination_.srid_prefix();
      const auto write_lines = [&](std::ostream& out) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
          out << srid << to_wkt(shapes[i], {.exact = rounding_.exact()}) << '\t'
              << (shapes[i].empty() ? "-" : cell_name(cells[i])) << '\t'
              << feature_list(map.subdivision.features(cells[i])) << '\n';
        }
      };
      destination_.write_text(write_lines, stats_);
    } else if (destination_.is_picture()) {
      Figure figure = picture_of(map, layer_of(map.subdivision.polygons()));
      figure.items.push_back({rows.features, input_name(points_path_)});
      destination_.write(std::move(figure), stats_);
    } else {
      rows.members = layer.members;
      rows.make_properties = [&](std::size_t row) {
        return layer.properties_of(queries.features[row]);
      };
      rows = join_properties(map, cells, std::move(rows), Joining::on_demand);
      destination_.write(ready_to_write(std::move(rows), inputs_, destination_), rounding_, stats_);
    }
  }

  std::string map_path_;
  std::string points_path_;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> locate_command() { return std::make_unique<LocateCommand>(); }

}  // namespace lamina::cli
