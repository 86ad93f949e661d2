// lamina info FILE
#include "commands.hpp"
#include "files/output.hpp"
#include "reports/maps.hpp"

#include <lamina/graph.hpp>
#include <lamina/measure.hpp>
#include <lamina/off.hpp>
#include <lamina/poset.hpp>
#include <lamina/printable.hpp>
#include <lamina/shape_measure.hpp>
#include <lamina/wkt.hpp>

#include <array>
#include <numeric>
#include <sstream>

namespace lamina::cli {

namespace {

void report_graph(std::ostream& out, const Dcel& dcel,
                  const std::function<std::string(const Vertex&)>& name) {
  for (const auto& [what, count] : record_counts(dcel)) out << what << ": " << count << '\n';
  out << "euler: V - E + F = " << dcel.vertices().size() << " - " << dcel.edges().size() << " + "
      << dcel.faces().size() << " = "
      << dcel.vertices().size() + dcel.faces().size() - dcel.edges().size() << " = 1 + C\n";
  const Connectivity found = connectivity(dcel);
  out << "connectivity: " << found.level << '\n';
  for (const Vertex* vertex : found.separator) out << "separator: " << name(*vertex) << '\n';
}

std::string place_of(const Subdivision& map, const Vertex& vertex) {
  return to_wkt(Geometry::point(map.point(vertex)));
}

std::string place_of(const ShapeOverlay& map, const Vertex& vertex) {
  return to_wkt(round_to_doubles(map.point(vertex)));
}

/// The units, and each layer with its colour and with what it holds.
void report_drawing(std::ostream& out, const Layer& layer) {
  const Drawing drawing = layer.drawing.value_or(Drawing{});
  std::vector<std::array<std::size_t, 2>> counts(drawing.layers.size());  // Rings and open chains.
  std::size_t path = 0;
  for (const Shape& member : layer.as_shapes().members()) {
    for (std::size_t i = 0; i < member.path_count() && path < drawing.path_layers.size(); ++i) {
      ++counts[drawing.path_layers[path++]][member.type() == Shape::Type::polygon ? 0 : 1];
    }
  }
  if (!layer.units.empty()) out << "units: " << layer.units << '\n';
  for (std::size_t i = 0; i < counts.size(); ++i) {
    out << "drawing_layer: " << printable(drawing.layers[i].name) << " (colour "
        << drawing.layers[i].colour << ", rings " << counts[i][0] << ", open chains "
        << counts[i][1] << ")\n";
  }
}

template <class Overlay>
Rational covered_area(const Overlay& map, const Options& options) {
  const auto polygons = map.polygons().members();
  using Polygon = typename decltype(polygons)::value_type;
  std::vector<Polygon> covered;
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    if (map.feature_counts().empty() || !map.features(bounded_face(map, i), 1).empty()) {
      covered.push_back(polygons[i]);
    }
  }
  return area(dissolve(Polygon::collect(covered), options));
}

class InfoCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("Counts, exact area, Euler's formula and connectivity",
                       "lamina info cube.off -o hasse.dot");
    arguments.positional("FILE", path_, "A file of features, a .lamina file or an OFF surface");
    const auto take_path = [this](const std::string& path) {
      check_extension(path, {".dot", ".gv"});
      check_writable(path);
      diagram_path_ = path;
    };
    arguments.option("-o,--output", "FILE", take_path,
                     "Also write the Hasse diagram of the cells to a .dot file, for Graphviz");
    inputs_.declare(arguments, sweep_, Inputs::Arcs::kept_unless_flattened);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    inputs_.drawings().mark_doubts();
    inputs_.drawings().keep_drawings();
  }

  Status run() override {
    const std::string bytes = inputs_.bytes(path_);
    std::ostringstream report;
    // OFF's keyword is optional, and without it only the file's name tells.
    if (is_off(bytes) || extension_of(path_) == ".off") {
      report_surface(report, read_off(bytes, {.name = input_name(path_)}));
    } else {
      Stats unused;
      std::visit([&](const auto& map) { report_map(report, map.subdivision); },
                 load_map(path_, bytes, inputs_, sweep_, unused));
      for (const Layer& drawing : inputs_.drawings().drawings()) report_drawing(report, drawing);
    }
    write_file("-", [&](std::ostream& out) { out << report.str(); });
    return Status::done;
  }

 private:
  void report_surface(std::ostream& out, const FaceLists& surface) const {
    Dcel sphere;
    try {
      sphere = from_face_lists(surface);
    } catch (const Error& error) {
      throw Error(Error::Code::bad_input, input_name(path_) + ": " + error.what());
    }
    report_graph(out, sphere,
                 [](const Vertex& vertex) { return "vertex " + std::to_string(vertex.index()); });
    out << "simplicial: " << (is_simplicial(sphere) ? "yes" : "no") << '\n';
    out << "simple: " << (is_simple_polytope(sphere) ? "yes" : "no") << '\n';
    write_diagram(sphere);
  }

  template <class Overlay>
  void report_map(std::ostream& out, const Overlay& map) const {
    const auto counts = map.feature_counts();
    out << "layers: " << counts.size() << '\n';
    out << "features: " << std::accumulate(counts.begin(), counts.end(), std::size_t{0}) << '\n';
    report_graph(out, map.dcel(), [&](const Vertex& vertex) { return place_of(map, vertex); });
    Options options = sweep_.options("area");
    options.fill = Fill::polygons;  // A fill rule speaks of the input alone.
    const Rational size = covered_area(map, options);
    out << "area: " << to_decimal(size) << '\n';
    if (std::is_same_v<Overlay, Subdivision>) out << "exact_area: " << size << '\n';
    write_diagram(map.dcel());
  }

  void write_diagram(const Dcel& dcel) const {
    if (diagram_path_.empty()) return;
    write_file(diagram_path_, [&](std::ostream& out) { out << to_graphviz(hasse_diagram(dcel)); });
  }

  std::string path_;
  std::string diagram_path_;
  Inputs inputs_;
  SweepOptions sweep_;
};

}  // namespace

std::unique_ptr<Command> info_command() { return std::make_unique<InfoCommand>(); }

}  // namespace lamina::cli
