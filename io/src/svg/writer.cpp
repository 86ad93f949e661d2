#include "arcs.hpp"
#include "common/encoding.hpp"
#include "common/writing.hpp"
#include "viewport.hpp"

#include <lamina/internal/shape_data.hpp>
#include <lamina/svg.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>
#include <set>

namespace lamina {

namespace io {

namespace {

constexpr double picture_size = 720;
constexpr double page_margin = 20;
constexpr double title_height = 32;
constexpr double legend_step = 22;
constexpr double letter_width = 8;  // A generous mean for the legend's font.
constexpr std::size_t legend_lines = 24;

using Colour = std::array<int, 3>;

// The colours of Okabe and Ito, which most colour-blind readers tell apart, and then a walk
// through the colour cube by steps that do not soon return.
Colour nth_colour(std::size_t n) {
  constexpr std::array<Colour, 7> first{{{86, 180, 233},
                                         {230, 159, 0},
                                         {0, 158, 115},
                                         {204, 121, 167},
                                         {240, 228, 66},
                                         {0, 114, 178},
                                         {213, 94, 0}}};
  if (n < first.size()) return first.at(n);
  const auto channel = [n](std::size_t step, std::size_t period) {
    return static_cast<int>(60 + n * step % period);
  };
  return {channel(148, 181), channel(120, 179), channel(95, 173)};
}

// So many percent of the colour, and the rest of `base`: 0 for a shade, 255 for a tint.
std::string css_colour(const Colour& colour, int percent, int base = 0) {
  std::string text = "#";
  for (const int channel : colour) {
    const int value = (channel * percent + base * (100 - percent)) / 100;
    text += {"0123456789abcdef"[value / 16], "0123456789abcdef"[value % 16]};
  }
  return text;
}

// XML has no way to hold control characters, U+FFFE or U+FFFF.
std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : repaired_utf8(text)) {
    if (c == '&' || c == '<' || c == '>') {
      escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;";
    } else {
      escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
    if (escaped.ends_with("\xEF\xBF\xBE") || escaped.ends_with("\xEF\xBF\xBF")) {
      escaped.back() = '\xBD';
    }
  }
  return escaped;
}

double text_width(std::string_view text) {
  const auto starts_letter = [](char c) { return (c & 0xC0) != 0x80; };
  return letter_width * static_cast<double>(std::ranges::count_if(text, starts_letter));
}

std::string svg_number(double value) {
  std::array<char, 32> digits{};
  const double hundredths = std::round(value * 100) / 100 + 0.0;  // The sum turns -0 into 0.
  return {digits.data(),
          std::to_chars(digits.data(), digits.data() + digits.size(), hundredths).ptr};
}

Writing& operator<<(Writing& out, Pixel pixel) {
  return out << svg_number(pixel.x) << ' ' << svg_number(pixel.y);
}

Writing& operator<<(Writing& out, const PageArc& arc) {
  if (arc.radius == 0) return out << 'L' << arc.to;
  for (const Pixel end : {arc.apex, arc.to}) {
    out << 'A' << Pixel{arc.radius, arc.radius} << (arc.is_clockwise ? " 0 0 1 " : " 0 0 0 ")
        << end;
  }
  return out;
}

/// Calls visit(type, paths) for each point, line and polygon of an item that is not bare. The paths
/// of its geometry are points, and those of its shape nodes.
template <class Visit>
void for_each_part(const Figure::Item& item, Visit visit) {
  const auto visit_parts = [&](const Geometry& structure, auto path) {
    std::size_t next = 0;
    std::vector<decltype(path(next))> paths;
    walk(structure, [&](const Part& part) {
      if (has_members(part.type()) || part.is_bare()) return;
      for (paths.clear(); paths.size() < part.path_count();) paths.push_back(path(next++));
      visit(part.type(), paths);
    });
  };
  visit_parts(item.geometry, [&](std::size_t i) { return item.geometry.path(i); });
  if (!item.shape) return;
  visit_parts(detail::ShapeAccess::structure(*item.shape),
              [&](std::size_t i) { return detail::ShapeAccess::path(*item.shape, i); });
}

const Point& place_of(const Point& point) { return point; }
Point place_of(const detail::Node& node) { return detail::closest_point(node.point); }

/// Calls visit(from, to, arcs) for each edge of a path. A straight one has no arcs.
template <class Visit>
void trace(std::span<const Point> path, Visit visit) {
  for (std::size_t i = 1; i < path.size(); ++i) visit(path[i - 1], path[i], {});
}

template <class Visit>
void trace(detail::Nodes path, Visit visit) {
  std::vector<detail::MinorArc> arcs;
  detail::for_each_edge(path, [&](detail::Nodes edge) {
    arcs.clear();
    if (edge.front().turn != 0) detail::append_minor_arcs(edge, arcs);
    visit(place_of(edge.front()), place_of(edge.back()), arcs);
  });
}

using MinorArcs = std::span<const detail::MinorArc>;

class SvgWriter {
 public:
  SvgWriter(Writing& out, const Figure& figure)
      : out_(out), figure_(figure), viewport_(figure, picture_size) {
    for (const Figure::Item& item : figure.items) {
      if (!item.label.empty() && colours_.try_emplace(item.label, colours_.size()).second) {
        legend_.push_back(&item);
      }
    }
  }

  void write() {
    open_page();
    for (const Figure::Item& item : figure_.items) draw(item);
    if (figure_.half_edges) {
      out_ << "<g fill=\"none\" stroke=\"#222\" stroke-width=\"1\">\n";
      for (const Figure::Item& item : figure_.items) {
        if (item.style != Figure::Style::outline) draw_half_edges(item);
      }
      out_ << "</g>\n";
    }
    draw_legend();
    out_ << "</g>\n</svg>\n";
  }

 private:
  [[nodiscard]] double legend_left() const { return viewport_.extent().x + 1.5 * page_margin; }

  [[nodiscard]] std::vector<std::string> legend_texts() const {
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < std::min(legend_.size(), legend_lines); ++i) {
      texts.push_back(legend_[i]->label);
    }
    if (legend_.size() > legend_lines) {
      texts.push_back("and " + std::to_string(legend_.size() - legend_lines) + " more");
    }
    return texts;
  }

  void open_page() {
    const Pixel corner{page_margin, page_margin + (figure_.title.empty() ? 0 : title_height)};
    Pixel size = viewport_.extent();
    const std::vector<std::string> texts = legend_texts();
    for (const std::string& text : texts) {
      size.x = std::max(size.x, legend_left() + legend_step + text_width(text));
    }
    size.x = std::ceil(std::max(size.x, 1.3 * text_width(figure_.title)) + corner.x + page_margin);
    size.y = std::ceil(std::max(size.y, legend_step * static_cast<double>(texts.size())) +
                       corner.y + page_margin);
    out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << svg_number(size.x)
         << R"(" height=")" << svg_number(size.y) << R"(" viewBox="0 0 )" << size
         << R"(" font-family="Helvetica, Arial, sans-serif" font-size="14">)" << '\n'
         << "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n"
         << R"(<g transform="translate()" << corner
         << R"svg()" fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">)svg"
         << '\n';
    if (!figure_.title.empty()) {
      out_ << R"(<text y="-18" font-size="18">)" << xml_text(figure_.title) << "</text>\n";
    }
  }

  void open_group(const Figure::Item& item) {
    if (item.style == Figure::Style::marks) {
      line_ink_ = "#d00";
      out_ << R"(<g fill="none" stroke="#d00" stroke-width="2"><title>)" << xml_text(item.label)
           << "</title>\n";
      return;
    }
    const Colour colour =
        item.label.empty() ? Colour{200, 200, 200} : nth_colour(colours_.at(item.label));
    const bool outline = item.style == Figure::Style::outline;
    const bool hollow = item.style == Figure::Style::hollow;
    const std::string ink = css_colour(colour, outline ? 85 : 45);
    out_ << "<g fill=\""
         << (outline || hollow
                 ? "none"
                 : css_colour(colour, item.style == Figure::Style::solid ? 65 : 100, 255))
         << "\" stroke=\"" << ink << '"'
         << (outline ? R"( stroke-width="1.2" stroke-dasharray="5 4")" : "")
         << (item.style == Figure::Style::solid || hollow ? R"( stroke-width="0.8")" : "")
         << (item.style == Figure::Style::translucent ? R"( fill-opacity="0.5")" : "") << '>';
    if (!item.label.empty()) out_ << "<title>" << xml_text(item.label) << "</title>";
    out_ << '\n';
    line_ink_ = css_colour(colour, 85);
  }

  void draw(const Figure::Item& item) {
    open_group(item);
    for_each_part(item, [&](Type type, const auto& paths) {
      if (type == Type::point)
        return draw_dot(place_of(paths[0].front()),
                        item.style == Figure::Style::marks ? R"(r="8")" : R"(r="4")");
      out_ << "<path ";
      if (type != Type::polygon && item.style != Figure::Style::outline) {
        out_ << R"(fill="none" stroke-width="2.5" stroke=")" << line_ink_ << "\" ";
      }
      out_ << "d=\"";
      for (const auto& path : paths) {
        if (path.empty()) continue;
        out_ << 'M' << viewport_(place_of(path.front()));
        trace(path, [&](const Point& /*from*/, const Point& to, MinorArcs arcs) {
          if (arcs.empty()) out_ << 'L' << viewport_(to);
          for (const detail::MinorArc& arc : arcs) out_ << PageArc(arc, viewport_);
        });
        if (type == Type::polygon) out_ << 'Z';
      }
      out_ << "\"/>\n";
    });
    out_ << "</g>\n";
  }

  void draw_dot(const Point& point, std::string_view attributes) {
    const Pixel centre = viewport_(point);
    out_ << "<circle cx=\"" << svg_number(centre.x) << "\" cy=\"" << svg_number(centre.y) << "\" "
         << attributes << "/>\n";
  }

  void draw_half_edges(const Figure::Item& item) {
    const auto draw_edge = [&](const Point& from, const Point& to, MinorArcs arcs) {
      draw_vertex(from);
      if (arcs.empty()) {
        const auto ends = std::minmax(from, to);
        draw_arrows(ends, {viewport_(ends.first), viewport_(ends.second)});
      }
      for (const detail::MinorArc& arc : arcs) {
        draw_arrows({arc.apex, arc.apex}, PageArc(arc, viewport_).tangent());
      }
    };
    for_each_part(item, [&](Type type, const auto& paths) {
      for (const auto& path : paths) {
        if (path.empty()) continue;
        trace(path, draw_edge);
        draw_vertex(place_of(path.back()));
        if (type == Type::polygon) draw_edge(place_of(path.back()), place_of(path.front()), {});
      }
    });
  }

  void draw_vertex(const Point& point) {
    if (dotted_.insert(point).second) draw_dot(point, R"(r="2" fill="#222")");
  }

  void draw_arrows(const std::pair<Point, Point>& name, const std::array<Pixel, 2>& ends) {
    if (!arrowed_.insert(name).second) return;
    draw_arrow(ends[0], ends[1]);
    draw_arrow(ends[1], ends[0]);
  }

  // The textbook's half arrow: beside the edge on its left, short of both ends, with one barb.
  void draw_arrow(Pixel from, Pixel to) {
    const Pixel step{to.x - from.x, to.y - from.y};
    const double length = std::sqrt(step.x * step.x + step.y * step.y);
    if (length < 4) return;
    const auto at = [&](double along, double left) {
      return Pixel{from.x + (along * step.x + left * step.y) / length,
                   from.y + (along * step.y - left * step.x) / length};
    };
    const double unit = std::min(5.0, length / 8);
    const double tip = 0.8 * length;
    out_ << "<path d=\"M" << at(length - tip, unit) << 'L' << at(tip, unit) << 'L'
         << at(tip - 2 * unit, 1.9 * unit) << "\"/>\n";
  }

  void draw_legend() {
    const std::vector<std::string> texts = legend_texts();
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const Pixel corner{legend_left(), legend_step * static_cast<double>(i)};
      if (i < legend_lines) {
        open_group(*legend_[i]);
        out_ << "<path d=\"M" << corner << "h14v14h-14Z\"/></g>\n";
      }
      out_ << "<text x=\"" << svg_number(corner.x + legend_step) << "\" y=\""
           << svg_number(corner.y + 12) << "\">" << xml_text(texts[i]) << "</text>\n";
    }
  }

  Writing& out_;
  const Figure& figure_;
  Viewport viewport_;
  std::map<std::string_view, std::size_t> colours_;
  std::vector<const Figure::Item*> legend_;  // The first item with each label.
  std::string line_ink_;
  std::set<Point> dotted_;  // Neighbouring faces share vertices and edges.
  std::set<std::pair<Point, Point>> arrowed_;
};

}  // namespace

}  // namespace io

void write_svg(std::ostream& stream, const Figure& figure) {
  io::Writing out(&stream);
  io::SvgWriter(out, figure).write();
  out.send();
}

}  // namespace lamina
