#include "stats.hpp"

#include "files/output.hpp"
#include "reports/edge_kinds.hpp"

#include <lamina/measure.hpp>
#include <lamina/shape_measure.hpp>

#include <ostream>
#include <span>
#include <vector>

namespace lamina::cli {

namespace {

std::ostream& operator<<(std::ostream& out, const PredicateCounts::Stages& stages) {
  return out << R"({"left_filter": )" << stages.left_filter << R"(, "reached_gmp": )"
             << stages.reached_gmp << '}';
}

/// In pairs, since the denominators of an exact result grow with each term.
Rational sum_in_pairs(std::span<const Rational> terms) {
  if (terms.size() < 2) return terms.empty() ? Rational(0) : terms[0];
  return sum_in_pairs(terms.first(terms.size() / 2)) +
         sum_in_pairs(terms.subspan(terms.size() / 2));
}

/// Each polygon is measured by itself. The area of the whole would take an overlay of all features,
/// which may cost far more than the job did.
struct PolygonMeasures {
  template <class Part>
  void add(const Part& part) {
    for (const Part& member : part.members()) add(member);
    if (part.type() != Geometry::Type::polygon || part.empty()) return;
    holes += part.path_count() - 1;
    areas.push_back(area(part));
  }

  std::size_t holes = 0;
  std::vector<Rational> areas;
};

}  // namespace

void Stats::declare(Arguments& arguments) {
  arguments.flag("--stats", wanted_, "Print counts and timings as JSON instead of the result");
}

void Stats::add_json(const std::string& name, const std::string& json) {
  members_ += "  \"" + name + "\": " + json + ",\n";
}

void Stats::add_measures(const Geometry& result) { add_measures(layer_of(result)); }

void Stats::add_measures(const Layer& result) {
  PolygonMeasures measures;
  with_features(result, [&](const auto& all) { measures.add(all); });
  add("polygons", measures.areas.size());
  add("holes", measures.holes);
  add_json("area", to_decimal(sum_in_pairs(measures.areas)));
}

void Stats::print() const {
  write_file("-", [&](std::ostream& out) {
    out << std::fixed << "{\n" << members_;
    out << R"(  "seconds": {"read": )" << seconds_[0] << R"(, "compute": )" << seconds_[1]
        << R"(, "round": )" << seconds_[2] << R"(, "write": )" << seconds_[3] << "},\n";
    out << R"(  "rounding": {"repairs": )" << rounding_.repairs << R"(, "fallback_vertices": )"
        << rounding_.fallback_vertices << R"(, "vanished_parts": )" << rounding_.vanished_parts
        << R"(, "vanished_holes": )" << rounding_.vanished_holes << R"(, "collapsed_lines": )"
        << rounding_.collapsed_lines << R"(, "flattened": )" << rounding_.flattened << "},\n";
    out << "  \"predicates\": {\n";
    out << "    \"orientation\": " << predicates_.orientation << ",\n";
    out << "    \"in_circle\": " << predicates_.in_circle << ",\n";
    out << "    \"comparison\": " << predicates_.comparison << ",\n";
    out << "    \"crossing\": " << predicates_.crossing << ",\n";
    out << "    \"cell\": " << predicates_.cell << "\n  }\n}\n";
  });
}

}  // namespace lamina::cli
