// lamina triangulate A
#include "commands.hpp"
#include "files/input.hpp"
#include "options/result_options.hpp"

#include <lamina/error.hpp>
#include <lamina/extrusion.hpp>
#include <lamina/off.hpp>
#include <lamina/rational.hpp>
#include <lamina/stl.hpp>

#include <algorithm>
#include <optional>

namespace lamina::cli {

namespace {

/// How many vertices a reader of floats cannot tell from another.
std::size_t merged_in_floats(const Triangulation& profile) {
  std::vector<std::pair<float, float>> places;
  for (const Point& point : profile.vertices()) {
    places.emplace_back(static_cast<float>(point.x()), static_cast<float>(point.y()));
  }
  std::ranges::sort(places);
  return places.end() - std::unique(places.begin(), places.end());
}

class TriangulateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.describe("The constrained Delaunay triangles of an area, or of points and lines",
                       "lamina triangulate profile.wkt --extrude 3 -o part.stl");
    arguments.positional("A", path_, input_help);
    destination_.declare(arguments, inputs_, {".off", ".stl"});
    const auto take_height = [this](const std::string& text) {
      height_ = to_double(read_rational(text));
      if (*height_ <= 0) throw Error(Error::Code::invalid_argument, "the height must be positive");
    };
    arguments.option("--extrude", "H", take_height, "Write a solid of height H, as OFF or STL");
    rounding_.declare(arguments);
    inputs_.declare(arguments, sweep_);
    sweep_.declare_fill(arguments);
    sweep_.declare(arguments);
    stats_.declare(arguments);
  }

  Status run() override {
    check_format();
    const Layer layer =
        stats_.measure(Stage::read, [&] { return inputs_.load_without_properties(path_); });
    const Triangulation mesh = compute(layer.features);
    for (const std::string& warning : mesh.warnings()) warn(warning);
    if (height_) {
      write_solid(mesh, *height_);
    } else if (destination_.is_picture()) {
      destination_.write(Figure{{{mesh.polygons(), "triangles"},
                                 {layer.features, input_name(path_), Figure::Style::outline}}},
                         stats_);
    } else {
      destination_.write({.features = mesh.polygons()}, rounding_, stats_);
    }
    if (stats_.wanted()) {
      stats_.add("vertices", mesh.vertices().size());
      stats_.add("triangles", mesh.triangles().size());
      stats_.print();
    }
    return Status::done;
  }

 private:
  void check_format() const {
    const std::string& extension = destination_.extension();
    const bool holds_solid = extension == ".off" || extension == ".stl";
    if (holds_solid && !height_) {
      throw Error(Error::Code::invalid_argument,
                  extension + " files hold a solid; give its height with --extrude");
    }
    if (height_ && !holds_solid && !extension.empty()) {
      throw Error(Error::Code::invalid_argument,
                  extension + " files cannot hold the solid of --extrude; choose .off or .stl");
    }
  }

  Triangulation compute(Geometry operand) {
    Options options = sweep_.options("triangulate");
    if (rounding_.has_grid() || !rounding_.exact()) {
      operand = rounding_.apply_to_constraints(std::move(operand), sweep_, stats_);
      options.fill = Fill::polygons;
    }
    return stats_.measure(Stage::compute, [&] { return triangulate(operand, options); });
  }

  void write_solid(const Triangulation& profile, double height) {
    const Solid solid = stats_.measure(Stage::compute, [&] { return extrude(profile, height); });
    const bool is_stl = destination_.extension() == ".stl";
    if (solid.pinches > 0) {
      warn("the profile touches itself (places: " + std::to_string(solid.pinches) +
           "), so a reader that joins equal vertices will find edges with more than two faces; "
           "a small offset parts or joins the sides");
    }
    if (const std::size_t merged = is_stl ? merged_in_floats(profile) : 0; merged > 0) {
      warn("most readers of STL keep floats, in which vertices fall together (vertices: " +
           std::to_string(merged) + "); move the part to the origin, or round it with --grid");
    }
    if (const std::string units = inputs_.systems().common().units;
        !units.empty() && units != "millimetres") {
      warn("the solid is in " + units +
           ", which its file cannot say; most readers assume millimetres");
    }
    const auto writer = is_stl ? write_stl : write_off;
    destination_.write([&](std::ostream& out) { writer(out, solid); }, stats_);
  }

  std::string path_;
  std::optional<double> height_;
  Inputs inputs_;
  SweepOptions sweep_;
  Rounding rounding_;
  Destination destination_;
  Stats stats_;
};

}  // namespace

std::unique_ptr<Command> triangulate_command() { return std::make_unique<TriangulateCommand>(); }

}  // namespace lamina::cli
