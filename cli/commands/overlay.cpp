// lamina overlay A [B ...]
#include "commands.hpp"
#include "options/result_options.hpp"
#include "reports/edge_kinds.hpp"
#include "reports/map_picture.hpp"
#include "reports/maps.hpp"

#include <lamina/error.hpp>
#include <lamina/wkt.hpp>

#include <algorithm>
#include <ostream>

namespace lamina::cli {

namespace {

// Full lists would be quadratic for nested rings.
constexpr std::size_t most_listed = 32;

template <class Overlay>
bool is_covered(const Overlay& map, const Face& face) {
  return !map.features(face, 1).empty();
}

/// Whether lines bound a face that nothing covers. A hole in a polygon has cover all round it.
template <class Overlay>
bool is_block(const Overlay& map, const Face& face) {
  const auto is_line = [&](const HalfEdge& edge) {
    return &edge.twin().face() != &face && !is_covered(map, edge.twin().face());
  };
  const Cycle boundary = face.boundary();
  return !is_covered(map, face) && std::any_of(boundary.begin(), boundary.end(), is_line);
}

template <class SomeMap, class Polygon>
Layer faces_as_layer(const SomeMap& map, const std::vector<Polygon>& polygons, bool all_faces) {
  std::vector<Cell> cells;
  std::vector<Polygon> shapes;
  std::size_t blocks = 0;
  // Of lines alone, the faces that they enclose are all that can be meant.
  const auto& faces = map.subdivision.dcel().faces();
  all_faces |= std::none_of(faces.begin(), faces.end(),
                            [&](const Face& face) { return is_covered(map.subdivision, face); });
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    const Face& face = bounded_face(map.subdivision, i);
    if (polygons[i].empty()) continue;
    if (all_faces || is_covered(map.subdivision, face)) {
      cells.emplace_back(face);
      shapes.push_back(polygons[i]);
    } else if (is_block(map.subdivision, face)) {
      ++blocks;
    }
  }
  if (blocks > 0) {
    warn("faces that lines enclose and no polygon covers, which are left out: " +
         std::to_string(blocks) + "; --all-faces writes them");
  }
  return join_properties(map, cells, layer_of(Polygon::collect(shapes)), Joining::on_demand);
}

/// The end of a face's line.
template <class Overlay>
std::string cover_of(const Overlay& map, std::size_t face) {
  std::vector<FeatureId> features = map.features(bounded_face(map, face), most_listed + 1);
  const bool is_cut = features.size() > most_listed;
  if (is_cut) features.pop_back();
  return '\t' + feature_list(features) + (is_cut ? " ...\n" : "\n");
}

class OverlayCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Each bounded face of the layers' overlay, with what covers it",
                       "lamina overlay parcels.geojson zones.geojson -o pieces.geojson");
    arguments.positionals("LAYER", paths_, "Files of features; - is standard input");
    destination_.declare(arguments, inputs_, {".lamina"});
    arguments.flag("--all-faces", all_faces_,
                   "In GeoJSON, CSV or WKB, also write the bounded faces that nothing covers");
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    if (is_native() && rounding_.has_grid()) {
      throw Error(Error::Code::invalid_argument, "a .lamina file is exact, and takes no --grid");
    }
    std::vector<Layer> layers;
    stats_.measure(Stage::read, [&] {
      for (const std::string& path : paths_) layers.push_back(load(path));
      if (inputs_.flattener().wanted()) {
        inputs_.flattener().apply_to_layers(layers, sweep_.options("flatten"));
      }
    });
    std::visit(
        [&](const auto& map) {
          write(map);
          if (!stats_.wanted()) return;
          for (const auto& [name, count] : record_counts(map.subdivision.dcel())) {
            stats_.add(name, count);
          }
          stats_.print();
        },
        overlay_of(std::move(layers), sweep_, stats_));
    return Status::done;
  }

 private:
  [[nodiscard]] bool is_native() const { return destination_.extension() == ".lamina"; }

  Layer load(const std::string& path) {
    Layer layer = inputs_.load(path);
    if (layer.shapes && !inputs_.flattener().wanted() && (is_native() || rounding_.has_grid())) {
      refuse_arcs(input_name(path) + " has arcs, which " +
                  (is_native() ? "a .lamina file cannot hold" : "cannot lie on a grid"));
    }
    return layer;
  }

  void write(const Map& map) {
    if (is_native()) {
      destination_.write([&](std::ostream& out) { write_map(out, map); }, stats_);
    } else {
      write_faces(map, rounding_.apply(map.subdivision, sweep_, stats_));
    }
  }

  void write(const ShapeMap& map) {
    if (rounding_.exact() && destination_.is_discarded(stats_)) return;
    const Layer faces =
        rounding_.apply_to_features(layer_of(map.subdivision.polygons()), inputs_.flattener(),
                                    destination_.arc_form(), sweep_, stats_);
    write_faces(map, faces.shapes.value());
  }

  template <class SomeMap, class Faces>
  void write_faces(const SomeMap& map, const Faces& faces) {
    const std::vector<Faces> polygons = faces.members();
    if (polygons.empty() && map.subdivision.dcel().vertices().size() > 0 &&
        !destination_.is_picture()) {
      warn("the lines and points enclose no face, so none is written; a .lamina file keeps them");
    }
    if (destination_.is_picture()) {
      destination_.write(picture_of(map, layer_of(faces)), stats_);
    } else if (destination_.is_text()) {
      destination_.write_text([&](std::ostream& out) { write_lines(out, map, polygons); }, stats_);
    } else {
      Layer layer =
          stats_.measure(Stage::write, [&] { return faces_as_layer(map, polygons, all_faces_); });
      destination_.write(ready_to_write(std::move(layer), inputs_, destination_), rounding_,
                         stats_);
    }
  }

  void write_lines(std::ostream& out, const Map& map, const std::vector<Geometry>& polygons) const {
    const std::string srid = destination_.srid_prefix();
    for (std::size_t i = 0; i < polygons.size(); ++i) {
      write_wkt(out << srid, polygons[i], {.exact = rounding_.exact()});
      out << cover_of(map.subdivision, i);
    }
  }

  // Any face may turn out to have an irrational vertex, and then none is written.
  void write_lines(std::ostream& out, const ShapeMap& map,
                   const std::vector<Shape>& polygons) const {
    const std::string srid = destination_.srid_prefix();
    std::string text;
    for (std::size_t i = 0; i < polygons.size(); ++i) {
      text +=
          srid + to_wkt(polygons[i], {.exact = rounding_.exact()}) + cover_of(map.subdivision, i);
    }
    out << text;
  }

  std::vector<std::string> paths_;
  bool all_faces_ = false;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> overlay_command() { return std::make_unique<OverlayCommand>(); }

}  // namespace lamina::cli
